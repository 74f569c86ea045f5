"""Figures, tables and examples for the method pages."""
