"""The days that a reading names, while they are still being weighed and remarked on."""

from typing import Literal, NamedTuple, TypeAlias

from lishu.almanac.months import AlmanacMonth
from lishu.core.western import Style

Unit: TypeAlias = Literal["era", "year", "season", "month", "days", "range"]


class Options(NamedTuple):
    """The calendar in which to read a Western date, and the court whose readings are wanted."""

    style: Style | None = None
    court: str | None = None


class Found(NamedTuple):
    """A day, or with a `unit` a run of days, with the month of each end.

    `guest` is the court whose era the text used, where another's almanac dates it.
    """

    first: int
    last: int
    month: AlmanacMonth
    last_month: AlmanacMonth
    unit: Unit | None = None
    remarks: tuple[str, ...] = ()
    guest: str = ""

    def remarked(self, *remarks: str) -> "Found":
        return self._replace(remarks=self.remarks + remarks) if remarks else self


def whole_months(unit: Unit, first: AlmanacMonth, last: AlmanacMonth) -> Found:
    return Found(first.first_jdn, last.last_jdn, first, last, unit)
