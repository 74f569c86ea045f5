"""The year that most examples follow, and what several exhibits share."""

from collections.abc import Callable, Iterable
from math import floor

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Point
from lishu.core.exact import Exact, Number
from lishu.core.ganzhi import day_ganzhi
from lishu.systems.common.axes import terms_axis
from lishu.systems.mingtian import calendar
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.units import DAY_PARTS, remainder

YEARS_OF_USE = range(1065, 1068)
SAMPLE_YEAR = 1066
MONTHS = calendar.months(SAMPLE_YEAR)
NEW_YEAR = MONTHS[0]
TERMS = {name: mean.mean_term(SAMPLE_YEAR, place) for place, name in enumerate(TERM_NAMES)}
SEASONS = terms_axis(mean.COUNT, "the year, by its terms")


def curve(function: Callable[[int], Number], arguments: Iterable[int]) -> list[Point]:
    return [(each, float(function(each))) for each in arguments]


def through_year(function: Callable[[int], Number]) -> list[Point]:
    """Follow a function of the JDN from the sample year's solstice."""
    solstice = floor(TERMS["冬至"].moment)
    return curve(lambda days: function(solstice + days), range(0, 366, 3))


def in_words(moment: Exact) -> str:
    """Spell a moment for a sentence, to the whole part."""
    return f"{floor(remainder(moment))} parts into the day {day_ganzhi(floor(moment))}"


def in_hours(parts: Number) -> float:
    return float(24 * parts / DAY_PARTS)
