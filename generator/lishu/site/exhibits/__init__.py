"""Figures and finished tables for the prose pages that belong to no engine."""
