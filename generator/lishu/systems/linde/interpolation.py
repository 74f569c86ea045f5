"""Second differences: the one idea behind the treatise's readings between the rows of its tables.

A rate is taken to change steadily, by the difference between its row and a neighbouring one.
"""

from collections.abc import Sequence
from typing import NamedTuple

from lishu.core.exact import Exact, Fraction
from lishu.systems.linde.units import DAY


class Ramp(NamedTuple):
    """A daily rate that changes steadily through a term. All four are signed."""

    first: Fraction  # 初率
    last: Fraction  # 末率
    change: Fraction  # 總差
    daily_change: Fraction  # 別差


def differences(column: Sequence[Exact]) -> tuple[Exact, ...]:
    """Return what each row of a cyclic table gains by the next."""
    return tuple(column[(row + 1) % len(column)] - value for row, value in enumerate(column))


def ramp(rates: Sequence[Exact], place: int, days: Exact) -> Ramp:
    """Spread a term's rate over its days, leaning on the next term's.

    Where that has the other sign (無同率) or is the same (數同), it leans on the term before.
    """
    rate, following = rates[place], rates[(place + 1) % len(rates)]
    leans_back = rate * following < 0 or rate == following
    change = Fraction(rate - rates[place - 1] if leans_back else following - rate, days)
    last = Fraction(rate, days) + change / 2
    return Ramp(last - change, last, change, change / days)


def size(value: Exact) -> Exact:
    """Return a value without its sign."""
    return -value if value < 0 else value


def summed(first: Exact, daily_change: Exact, days: Exact) -> Exact:
    """Add up `days` daily amounts, each `daily_change` more than the last."""
    return days * (first + daily_change * Fraction(days - 1, 2))


class Stretch(NamedTuple):
    """A day of one of the moon's tables, or the part of a day before or after the table turns.

    Sizes have no sign. Where the total is `growing` (增, 進) its rate falls, and elsewhere its rate rises.
    `start` and `length` are in 分, and `rate` and `difference` (率差) are for a whole day.
    """

    start: Exact
    length: Exact
    total: Exact
    growing: bool
    rate: Exact
    difference: Exact

    @property
    def least_rate(self) -> Exact:
        """通率: the rate at the slower end."""
        return self.rate - Fraction(self.difference * self.length, 2 * DAY)

    def rate_at(self, elapsed: Exact) -> Exact:
        """The rate is the table's own at the middle of the stretch, and 通率 at its slower end."""
        twice_from_middle = self.length - 2 * elapsed if self.growing else 2 * elapsed - self.length
        return self.rate + Fraction(twice_from_middle * self.difference, 2 * DAY)

    def mean_rate(self, elapsed: Exact) -> Exact:
        """Return the mean rate so far, which is the rate half way."""
        return self.rate_at(Fraction(elapsed, 2))

    def moved(self, change: Exact) -> Exact:
        return self.total + change if self.growing else self.total - change


def stretches(rows: Sequence[tuple[Exact, Exact]], end: Exact) -> tuple[Stretch, ...]:
    """Make stretches from rows of start and total. The total comes back to nothing at `end`.

    Each leans on the next that runs the same way, or else (其後無同率) on the one before.
    """
    plain = [
        Stretch(
            start, stop - start, total, later > total, Fraction(size(later - total) * DAY, stop - start), 0
        )
        for (start, total), (stop, later) in zip(rows, [*rows[1:], (end, 0)], strict=True)
    ]
    leaning = []
    for row, each in enumerate(plain):
        following = plain[(row + 1) % len(plain)]
        neighbour = following if following.growing == each.growing else plain[row - 1]
        leaning.append(each._replace(difference=size(each.rate - neighbour.rate)))
    return tuple(leaning)
