"""晷漏 and 中星: the noon shadow, day and night, and the stars due south."""
