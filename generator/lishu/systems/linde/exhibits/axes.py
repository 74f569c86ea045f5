"""Axes and sample years that several figures share."""

from lishu.core.drawing import Axis
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.units import COUNT, DAY, day_of

SAMPLE_YEAR = 724
SOLSTICE_TIME = COUNT.terms_of(SAMPLE_YEAR)[0] * TERM
SOLSTICE_JDN = day_of(SOLSTICE_TIME)
YEAR_DAYS = range(366)


def terms_axis(label: str = "mean terms") -> Axis:
    """Days from the winter solstice, marked at every third term."""
    ticks = [(float(place * TERM / DAY), TERM_NAMES[place % 24]) for place in range(0, 25, 3)]
    return Axis(label, (0, YEAR_DAYS.stop), ticks)


def hours_axis(label: str, first: int = 0, last: int = 24, step: int = 6) -> Axis:
    return Axis(label, (first, last), [(hour, f"{hour}:00") for hour in range(first, last + 1, step)])
