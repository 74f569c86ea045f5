"""日躔: the sun's uneven pace, the lodges, and its place among them."""
