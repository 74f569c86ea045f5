"""Each chapter's constants, and the few bare numbers that stand in formulas."""

from lishu.systems.datong import constants, variants
from lishu.systems.datong.daylight import clepsydra, culmination
from lishu.systems.datong.eclipses import constants as eclipses
from lishu.systems.datong.months import tables
from lishu.systems.datong.moon import constants as moon
from lishu.systems.datong.origins import arcs, crossing, day_length, equator, gnomon
from lishu.systems.datong.planets import elements, formulas, remainders
from lishu.systems.datong.sun import solstice

MONTHS = constants.CONSTANTS
INEQUALITIES = tables.CONSTANTS
SUN = solstice.CONSTANTS
MOON = moon.CONSTANTS
CLEPSYDRA = clepsydra.CONSTANTS
MERIDIAN = culmination.CONSTANTS
ECLIPSES = eclipses.CONSTANTS
PLANETS = elements.CONSTANTS
SIGHTINGS = formulas.CONSTANTS
REMAINDERS = remainders.CONSTANTS
SHOUSHI = variants.CONSTANTS
ARCS = arcs.CONSTANTS
GNOMON = gnomon.CONSTANTS
SPHERE = equator.CONSTANTS
MOON_PATH = crossing.CONSTANTS
DAY_LENGTH = day_length.CONSTANTS

STEP_DAYS = constants.STEP_DAYS
HALF_STEPS = tables.HALF_STEPS
MEAN_LIMIT = moon.MEAN_LIMIT
