"""Four ways to read the sun's correction from a table of the 24 terms."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.interpolation import Slope, slope
from lishu.systems.true_moons.measures import Entry, nearest
from lishu.systems.true_moons.sun import SunPart
from lishu.systems.true_moons.tables import PrintedTable
from lishu.systems.true_moons.terms import MEAN_TERMS, Terms


@dataclass(frozen=True)
class ByWholeDays:
    """A fifteenth of the term's gain for each whole day of the mean term that has passed."""

    table: PrintedTable
    terms = MEAN_TERMS
    summary = "by whole days of the mean term, in a straight line"

    @works(steps.SUN)
    def correction(self, count: Count, time: Exact) -> SunPart:
        term, elapsed = self.terms.enter(count, time)
        place, days = term % 24, elapsed // count.day
        gained = nearest(Fraction(days * self.table["損益率"][place], 15))
        return SunPart(Entry(self.table.labels[place], days), nearest(self.table["盈縮數"][place]) + gained)


@dataclass(frozen=True)
class InProportion:
    """The share of the term's gain that the time since its start is of its length."""

    table: PrintedTable
    terms: Terms

    @property
    def summary(self) -> str:
        return f"through the {self.terms.kind} term, in a straight line"

    @works(steps.SUN)
    def correction(self, count: Count, time: Exact) -> SunPart:
        term, elapsed = self.terms.enter(count, time)
        place = term % 24
        gained = nearest(self.table["損益率"][place] * elapsed / (self.terms.length(count, term) * count.day))
        entered = Entry(self.table.labels[place], *divmod(elapsed, count.day))
        return SunPart(entered, nearest(self.table["朓朒積"][place] + gained))


@dataclass(frozen=True)
class BackFromNextTerm:
    """The next term's sum, undone for the days still to go. A day's rate is a hundred less the 損益準."""

    table: PrintedTable
    terms: Terms
    summary = "back from the next true term, in a straight line"

    @works(steps.SUN)
    def correction(self, count: Count, time: Exact) -> SunPart:
        term, elapsed = self.terms.enter(count, time)
        place = term % 24
        days_to_go = self.terms.length(count, term) - Fraction(elapsed, count.day)
        rate = 100 - self.table["損益準"][place]
        # The correction falls from 春分 to 秋分, and rises in the other half of the year.
        to_gain = nearest(days_to_go * (-rate if 6 <= place < 18 else rate))
        entered = Entry(self.table.labels[place], *divmod(elapsed, count.day))
        return SunPart(entered, nearest(self.table["朓朒積"][(place + 1) % 24]) - to_gain)


@dataclass(frozen=True)
class ByDailyRates:
    """A rate for each day of the mean term, changing evenly. `term_days` is the rule's length of a term."""

    table: PrintedTable
    term_days: Exact
    terms = MEAN_TERMS
    summary = "through the mean term, at a rate that changes from day to day"

    def lent(self, lender: str, scale: Exact) -> "ByDailyRates":
        """Return the same rule for a system whose day has `scale` times as many parts."""
        return replace(self, table=self.table.lent(lender, scale))

    def _slopes(self, gains: str) -> Sequence[Slope]:
        return [slope(self.table[gains], place, lambda _: self.term_days) for place in range(24)]

    @cached_property
    def _of_correction(self) -> Sequence[Slope]:
        return self._slopes("損益率")

    @cached_property
    def _of_lead(self) -> Sequence[Slope]:
        return self._slopes("盈縮分")

    @works(steps.SUN)
    def correction(self, count: Count, time: Exact) -> SunPart:
        term, elapsed = self.terms.enter(count, time)
        place, (days, parts) = term % 24, divmod(elapsed, count.day)
        gained = self._of_correction[place].gained(days, Fraction(parts, count.day))
        entered = Entry(self.table.labels[place], days, parts)
        return SunPart(entered, nearest(self.table["朓朒積"][place] + gained))

    def lead(self, count: Count, time: Exact) -> Exact:
        """先後數: the degrees by which the sun is ahead of its mean place. The table has 10000ths."""
        term, elapsed = self.terms.enter(count, time)
        place, (days, parts) = term % 24, divmod(elapsed, count.day)
        gained = self._of_lead[place].gained(days, Fraction(parts, count.day))
        return (self.table["先後數"][place] + gained) / 10000
