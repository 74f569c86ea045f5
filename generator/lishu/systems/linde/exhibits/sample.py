"""The year that most examples follow, and what several exhibits share."""

from typing import Protocol

from lishu.core.calendar import Month
from lishu.core.drawing import Axis
from lishu.systems.linde import calendar
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.units import COUNT, DAY, day_of

SAMPLE_YEAR = 724
TERMS = COUNT.terms_of(SAMPLE_YEAR)
SOLSTICE_JDN = day_of(COUNT.solstice(SAMPLE_YEAR))
YEAR_DAYS = range(366)
NEW_YEAR, SEVENTH_MONTH = calendar.months(SAMPLE_YEAR)[0:7:6]
NEW_MOON = 4 * SEVENTH_MONTH.lunation


class RecordedMonth(Protocol):
    """A month of the record, as a page hands it in."""

    @property
    def name(self) -> str: ...
    @property
    def first_jdn(self) -> int: ...
    @property
    def computed(self) -> Month: ...


def terms_axis(label: str = "mean terms") -> Axis:
    """Days from the winter solstice, marked at every third term."""
    ticks = [(float(place * TERM / DAY), TERM_NAMES[place % 24]) for place in range(0, 25, 3)]
    return Axis(label, (0, YEAR_DAYS.stop), ticks)


def hours_axis(label: str, first: int = 0, last: int = 24, step: int = 6) -> Axis:
    return Axis(label, (first, last), [(hour, f"{hour}:00") for hour in range(first, last + 1, step)])
