"""五星: the five planets on Tycho's epicycles, from 曆象考成下編, and the 四餘."""
