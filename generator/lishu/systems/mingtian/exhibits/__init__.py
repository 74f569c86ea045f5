"""Figures, tables, examples and comparisons, a module for each method page. No chapter imports them."""
