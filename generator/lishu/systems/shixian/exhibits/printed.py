"""A figure that people of the period computed, beside ours."""

from collections.abc import Iterable
from math import floor
from typing import NamedTuple

from lishu.core.exact import Moment, decimal
from lishu.core.exhibit import DataTable
from lishu.core.western import iso_date, to_jdn
from lishu.systems.shixian.angles import show_arc, signed
from lishu.systems.shixian.clock import MINUTES_IN_DAY, show_time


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


def _dated(when: Moment) -> str:
    return f"{iso_date(floor(when))} {show_time(when)}"


def of_time(what: str, source: object, printed: float, ours: Moment) -> Check:
    # Half a second keeps a printed time from being spelt as the second before.
    told, same_day = printed + 0.5 / 86400, floor(ours) == floor(printed)
    spelt = _dated(told), show_time(ours) if same_day else _dated(ours)
    return Check(what, str(source), *spelt, (float(ours) - printed) * MINUTES_IN_DAY, " min")


def moment(year: int, month: int, day: int, hours: int, minutes: int, seconds: int = 0) -> float:
    return to_jdn(year, month, day) + (3600 * hours + 60 * minutes + seconds) / 86400


def beside(checks: Iterable[Check], caption: str) -> DataTable:
    rows = [
        (what, printed, ours, decimal(round(miss, 1) + 0.0, 1, signed=True) + unit, source)
        for what, source, printed, ours, miss, unit in checks
    ]
    return DataTable(("Figure", "Printed", "Ours", "Difference", "Source"), rows, caption)
