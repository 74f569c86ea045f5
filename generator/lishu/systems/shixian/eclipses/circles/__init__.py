"""Eclipses by the rules of 1684, from 曆象考成下編 卷3–4."""
