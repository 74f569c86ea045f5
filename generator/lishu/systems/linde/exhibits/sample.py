"""The year that most examples follow, and what several exhibits share."""

from typing import Protocol

from lishu.core.calendar import Month
from lishu.core.drawing import Axis
from lishu.systems.common import axes
from lishu.systems.linde import calendar
from lishu.systems.linde.months.mean import TERM_NAMES
from lishu.systems.linde.units import COUNT, day_of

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
    return axes.terms_axis(COUNT, label, TERM_NAMES)
