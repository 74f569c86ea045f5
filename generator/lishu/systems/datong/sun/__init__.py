"""步日躔: the sun among the lodges."""
