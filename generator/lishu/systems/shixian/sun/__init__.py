"""日躔: the year's roots, the sun's place, the equation of time and the lodges."""
