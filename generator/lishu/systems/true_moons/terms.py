"""The terms by which a table is entered: the mean ones, or those that the true sun reaches."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from lishu.core.calendar import TERM_NAMES
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.tables import PrintedTable

# Until 大衍曆, 啟蟄 is the 中氣 of the first month.
OLD_TERM_NAMES = (*TERM_NAMES[:4], "啟蟄", "雨水", *TERM_NAMES[6:])


class Terms:
    """常氣: the year in 24 equal parts."""

    kind = "mean"
    # The terms by which these may be ahead of the mean ones. Three days is the most that a true term is.
    may_lead = 0

    def start(self, count: Count, term: int) -> Exact:
        return count.term_time(term)

    def length(self, count: Count, term: int) -> Fraction:
        """Return a term's length in days."""
        return count.term / count.day

    def enter(self, count: Count, time: Exact) -> tuple[int, Exact]:
        """入氣: return the term in which a time falls, and the parts since it began."""
        term = count.term_at(time) + self.may_lead
        while (elapsed := time - self.start(count, term)) < 0:
            term -= 1
        return term, elapsed

    def enter_day(self, count: Count, jdn: int) -> tuple[int, int]:
        """Return the last term on or before a day, and the days since the term's own."""
        term = count.term_at(count.midnight_of(jdn + 1)) + 1
        while (days := jdn - count.day_of(self.start(count, term))) < 0:
            term -= 1
        return term, days


@dataclass(frozen=True)
class TrueTerms(Terms):
    """定氣: each mean term, moved by the table's 先後數, which is in units of `unit` parts."""

    table: PrintedTable
    unit: Exact = 1
    kind = "true"
    may_lead = 1

    def _lead(self, term: int) -> Exact:
        return self.table["先後數"][term % 24] * self.unit

    def length(self, count: Count, term: int) -> Fraction:
        return (count.term + (self._lead(term) - self._lead(term + 1))) / count.day

    @works(steps.TRUE_TERMS)
    def start(self, count: Count, term: int) -> Exact:
        """先減後加: a sun that is ahead reaches the term early."""
        return count.term_time(term) - self._lead(term)


class TermsOfGivenLength(TrueTerms):
    """定氣 from a table that gives each term's length (定日), and not its lead."""

    @cached_property
    def _leads(self) -> Sequence[Exact]:
        lengths = self.table["定日"]
        mean = Fraction(sum(lengths), 24)
        return list(accumulate((mean - each for each in lengths), initial=0))

    def _lead(self, term: int) -> Exact:
        return self._leads[term % 24]


MEAN_TERMS = Terms()
