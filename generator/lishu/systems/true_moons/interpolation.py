"""The daily table within a term, whose rate changes by the same amount (日差) from day to day."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from lishu.core.exact import Exact, Fraction


class Slope(NamedTuple):
    """A term's rate on its first day (初定率), and the change in it from each day to the next (日差)."""

    first: Fraction
    change: Fraction

    def rate_on(self, days: int) -> Fraction:
        return self.first + days * self.change

    def sum_of(self, days: int) -> Fraction:
        """Add up the rates of so many whole days."""
        return days * self.first + days * (days - 1) // 2 * self.change

    def gained(self, days: int, share: Fraction) -> Fraction:
        """Add up the rates of so many whole days, and of a share of the next."""
        return self.sum_of(days) + self.rate_on(days) * share


def slope(gains: Sequence[Exact], term: int, length: Callable[[int], Exact]) -> Slope:
    """Spread a term's gain over its days, by comparing its mean rate with the next term's.

    The gains turn sharply at an equinox or a solstice, so the term before one is compared with the last.
    """
    earlier = term - 1 if term % 6 == 5 else term

    def mean_rate(of: int) -> Fraction:
        return Fraction(gains[of % 24], length(of))

    change = 2 * (mean_rate(earlier + 1) - mean_rate(earlier)) / (length(earlier) + length(earlier + 1))
    return Slope(mean_rate(term) - change * (length(term) - 1) / 2, change)
