"""The sample site that the tests share."""

# Each form of book, with the long years of 太初 and 武則天 and a year of two eras.
YEARS = (-103, 700, 1066, 1588, 1620, 1780)
# As `lishu build` is asked for them, with a rival's almanac: that of 北魏 for 500.
ALMANACS = ("104BCE", *YEARS[1:], "北魏景明元年")
SITE_URL = "https://example.org/almanacs/"
SUB_PATH = "almanacs"
