"""月離: the moon's uneven pace, its place, and its path about the ecliptic."""
