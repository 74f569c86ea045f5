"""Eclipses by the rules of 1723, from 曆象考成後編 卷5–6."""
