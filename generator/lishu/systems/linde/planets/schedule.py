"""Amounts that depend on the season in which a planet's phase begins (計日損益)."""

from typing import NamedTuple

from lishu.core.exact import Exact, Fraction
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.units import DAY, YEAR, rounded


class From(NamedTuple):
    """From `day` days into a mean term, an amount is `value`, and changes by `change` in `every` days."""

    term: str
    value: Exact
    change: Exact = 0
    every: Exact = 1
    day: int = 0

    @property
    def start(self) -> Exact:
        """Its time from the winter solstice."""
        return TERM_NAMES.index(self.term) * TERM + self.day * DAY


class Schedule:
    """An amount round the year. Each row holds until the next, and the first is at 冬至."""

    def __init__(self, *rows: From) -> None:
        self.rows = rows

    def at(self, time: Exact) -> Exact:
        """各依所入恆氣，計日損益: the row's value, with its change for each whole day since it began."""
        in_year = time % YEAR
        row = next(row for row in reversed(self.rows) if row.start <= in_year)
        return row.value + Fraction((in_year - row.start) // DAY * row.change, row.every)

    def whole(self, time: Exact) -> int:
        """The same in whole days or degrees."""
        return rounded(self.at(time))


def within(time: Exact, first: str, last: str) -> bool:
    """Say whether a time lies from the start of one mean term to the end of another (入…畢…)."""
    start = TERM_NAMES.index(first)
    return (time // TERM - start) % 24 <= (TERM_NAMES.index(last) - start) % 24
