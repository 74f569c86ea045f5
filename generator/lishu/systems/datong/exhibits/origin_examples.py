"""The worked examples of the 法原."""

from lishu.systems.datong.daylight.clepsydra import nanjing_pole
from lishu.systems.datong.exhibits.diagrams import SAMPLE_ARC
from lishu.systems.datong.months import tables
from lishu.systems.datong.origins import day_length, differences, gnomon, observations
from lishu.systems.datong.origins.arcs import QUADRANT, find_sagitta
from lishu.systems.datong.origins.crossing import greatest_crossing
from lishu.systems.datong.origins.differences import accumulation, from_steady_difference, three_differences
from lishu.systems.datong.origins.equator import ROUND_OBLIQUITY, declination_table, equator_table

ONE_DEGREE, TILT = find_sagitta(1), find_sagitta(ROUND_OBLIQUITY)
SIGHTINGS = {"冬至": gnomon.sighting(gnomon.WINTER_ALTITUDE), "夏至": gnomon.sighting(gnomon.SUMMER_ALTITUDE)}
POLE = gnomon.pole_height()
# In our degrees, for comparison alone.
POLE_IN_DEGREES = float(POLE.pole * 90 / QUADRANT)

EQUATOR_ARCS = {
    "一度": equator_table()[1],
    "二十四度": equator_table()[24],
    "四十四度": equator_table()[SAMPLE_ARC],
}
DECLINATIONS = {"at a solstice": declination_table()[0], "四十四度": declination_table()[SAMPLE_ARC]}
CROSSING = greatest_crossing()

SOLSTICE_ARCS = {
    "北京": day_length.solstice_arc(day_length.BEIJING_POLE, 2),
    "南京": day_length.solstice_arc(nanjing_pole()),
}
_DAYS = day_length.day_length_table(day_length.BEIJING_ARC)
DAY_LENGTHS = {"at a solstice": _DAYS[0], "四十四度": _DAYS[SAMPLE_ARC], "at an equinox": _DAYS[-1]}

OBSERVED = {
    "winter": observations.SUN_WINTER,
    "summer": observations.SUN_SUMMER,
    "moon": observations.MOON,
    "jupiter": observations.JUPITER,
    "mars": observations.MARS_LOSING,
}
DERIVED = {
    body: (from_steady_difference if observed is observations.MARS_LOSING else three_differences)(observed)
    for body, observed in OBSERVED.items()
}
WINTER_CUBIC, SUMMER_CUBIC = tables.WINTER_CUBIC, tables.SUMMER_CUBIC
SAMPLE_CUBIC, SAMPLE_STEPS = differences.SAMPLE_CUBIC, differences.SAMPLE_STEPS
SAMPLES = {
    "the first step": accumulation(1),
    "the second": accumulation(2),
    "the last": accumulation(SAMPLE_STEPS),
}
