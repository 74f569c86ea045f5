"""晝夜 and 中星: sunrise, twilight and the stars of the south, at the capital and elsewhere."""
