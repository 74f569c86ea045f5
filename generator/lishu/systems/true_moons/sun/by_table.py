"""Three ways to read the sun's correction from a table of the 24 terms."""

from dataclasses import dataclass

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.interpolation import slope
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
class ByDailyRates:
    """A rate for each day of the mean term, changing evenly. `term_days` is the rule's length of a term."""

    table: PrintedTable
    term_days: Exact
    terms = MEAN_TERMS
    summary = "through the mean term, at a rate that changes from day to day"

    @works(steps.SUN)
    def correction(self, count: Count, time: Exact) -> SunPart:
        term, elapsed = self.terms.enter(count, time)
        place, (days, parts) = term % 24, divmod(elapsed, count.day)
        daily = slope(self.table["損益率"], term, lambda _: self.term_days)
        total = self.table["朓朒積"][place] + daily.sum_of(days) + daily.rate_on(days) * parts / count.day
        return SunPart(Entry(self.table.labels[place], days, parts), nearest(total))
