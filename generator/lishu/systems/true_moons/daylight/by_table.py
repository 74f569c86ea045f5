"""Three ways to find a day's dawn from a table of the 24 terms."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import accumulate

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.daylight import TWILIGHT
from lishu.systems.true_moons.interpolation import Slope, slope
from lishu.systems.true_moons.measures import KE
from lishu.systems.true_moons.tables import PrintedTable
from lishu.systems.true_moons.terms import Terms

SPRING_EQUINOX, SUMMER_SOLSTICE = 6, 12


@dataclass(frozen=True, eq=False)
class TableOfDawns:
    """The dawn of each term's first day, in 分, of which `ke_parts` make a 刻.

    A table has the columns 刻 and 分, or else 晨分, or 日出分 for the sunrise.
    """

    table: PrintedTable
    ke_parts: Exact
    terms: Terms

    @cached_property
    def dawns(self) -> Sequence[Fraction]:
        if "晨分" in self.table.cells[0]:
            return [parts * KE / self.ke_parts for parts in self.table["晨分"]]
        if "日出分" in self.table.cells[0]:
            return [parts * KE / self.ke_parts - TWILIGHT for parts in self.table["日出分"]]
        rows = zip(self.table["刻"], self.table["分"], strict=True)
        return [(ke + Fraction(parts, self.ke_parts)) * KE for ke, parts in rows]

    @cached_property
    def gains(self) -> Sequence[Fraction]:
        return [self.dawns[(place + 1) % 24] - self.dawns[place] for place in range(24)]

    @property
    def equinox_dawn(self) -> Exact:
        return self.dawns[SPRING_EQUINOX]


class ByFifteenths(TableOfDawns):
    """Each day adds a fifteenth of the difference to the next term."""

    summary = "a table of the terms, in a straight line"

    @works(steps.DAWN)
    def dawn(self, count: Count, jdn: int) -> Exact:
        term, days = self.terms.enter_day(count, jdn)
        return self.dawns[term % 24] + self.gains[term % 24] * days / 15


class ByChangingRate(TableOfDawns):
    """The difference to the next term is spread over the days as the sun's is."""

    summary = "a table of the terms, at a rate that changes from day to day"

    @works(steps.DAWN)
    def dawn(self, count: Count, jdn: int) -> Exact:
        term, days = self.terms.enter_day(count, jdn)
        return self.dawns[term % 24] + _slope(self, count, term % 24).sum_of(days)


@lru_cache(maxsize=1024)
def _slope(night: TableOfDawns, count: Count, place: int) -> Slope:
    return slope(night.gains, place, partial(night.terms.length, count))


@dataclass(frozen=True, eq=False)
class ByRunningSums(TableOfDawns):
    """The night changes each day by 消息衰, and that by hundredths of 陟降率.

    In the terms that `uneven` names, 陟降率 changes daily too, by an amount that holds for three days.
    """

    uneven: Mapping[str, Sequence[int]]
    summary = "a table of the terms, with its daily differences summed"

    @cached_property
    def _sums(self) -> Sequence[Sequence[Exact]]:
        """For each term, the change in 分 after each of its days."""
        sums = []
        for name, rate, first in zip(
            self.table.labels, self.table["陟降率"], self.table["消息衰"], strict=True
        ):
            changes = [change for change in self.uneven.get(name, (0,) * 5) for _ in range(3)]
            rates = (Fraction(each, 100) for each in accumulate(changes, initial=rate))
            sums.append([0, *accumulate(accumulate(rates, initial=first))])
        return sums

    @works(steps.DAWN)
    def dawn(self, count: Count, jdn: int) -> Exact:
        term, days = self.terms.enter_day(count, jdn)
        place = term % 24
        change = self._sums[place][days] * KE / self.ke_parts
        # 息減消加: the night shortens from the winter solstice, and lengthens from the summer one.
        return self.dawns[place] + (-change if place < SUMMER_SOLSTICE else change)
