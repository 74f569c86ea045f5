"""步中星: day and night, the watches, and the stars on the meridian."""
