"""A figure that people of the period computed, beside ours."""

from collections.abc import Iterable
from typing import NamedTuple

from lishu.core.exact import Moment, decimal
from lishu.core.exhibit import DataTable
from lishu.core.western import to_jdn
from lishu.systems.shixian.angles import show_arc, signed
from lishu.systems.shixian.clock import DAY_AND_TIME, MINUTES_IN_DAY


class Check(NamedTuple):
    """`miss` is ours less the printed figure: in minutes for a time, in seconds for an arc."""

    what: str
    source: str
    printed: str
    ours: str
    miss: float
    unit: str


def of_arc(what: str, source: object, printed: float, ours: float) -> Check:
    return Check(what, str(source), show_arc(printed), show_arc(ours), signed(ours - printed), "″")


def of_time(what: str, source: object, printed: float, ours: Moment) -> Check:
    # Half a second keeps a printed time from being spelt as the second before.
    spelt = DAY_AND_TIME.show(printed + 0.5 / 86400), DAY_AND_TIME.show(ours)
    return Check(what, str(source), *spelt, (float(ours) - printed) * MINUTES_IN_DAY, " min")


def moment(year: int, month: int, day: int, hours: int, minutes: int, seconds: int = 0) -> float:
    return to_jdn(year, month, day) + (3600 * hours + 60 * minutes + seconds) / 86400


def beside(checks: Iterable[Check], caption: str) -> DataTable:
    rows = [
        (what, printed, ours, decimal(round(miss, 1) + 0.0, 1, signed=True) + unit, source)
        for what, source, printed, ours, miss, unit in checks
    ]
    return DataTable(("Figure", "Printed", "Ours", "Difference", "Source"), rows, caption)
