"""Figures, printed tables, examples and comparisons. Only the method pages use them."""
