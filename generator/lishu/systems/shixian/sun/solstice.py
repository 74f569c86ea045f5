"""The midnight after the mean winter solstice, from which every body is reckoned each year."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from math import floor

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.books import XINFA_SUANSHU as XINFA
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, DAYS, MOMENT, YEARS, Unit
from lishu.systems.shixian.angles import CIRCLE

DAY_CYCLE = 60
LODGE_CYCLE = 28

COUNT_YEARS = Step("求積年", "Years from the epoch", HOUBIAN.at(4, "5a"), "sun#solstice")
COUNT_ELAPSED = Step("求中積分", "Days from the epoch", HOUBIAN.at(4, "5a"), "sun#solstice")
COUNT_TOTAL = Step("求通積分", "Days from a 甲子 day", HOUBIAN.at(4, "5a"), "sun#solstice")
FIND_SOLSTICE = Step("求天正冬至", "The mean solstice", HOUBIAN.at(4, "5b"), "sun#solstice")
FIND_FIRST_DAY = Step("求紀日", "The first day of the reckoning", HOUBIAN.at(4, "6a"), "sun#first-day")
FIND_DAY_LODGE = Step(
    "求值宿", "The lodge of the day", HOUBIAN.at(4, "6a"), "sun#first-day", printed="求値宿"
)
TABULATE_ROOTS = Step("算二百恒年表根法", "The table of roots", XINFA.at(25, "17a"), "../xinfa/sun#roots")

_LODGE_DAY = Unit("days", str)


class Solstice(Result, step=FIND_SOLSTICE):
    root: float
    years: int = quantity("積年", YEARS, "years from the epoch, negative before it", COUNT_YEARS)
    elapsed: Fraction = quantity("中積分", DAYS, "days from the epoch", COUNT_ELAPSED)
    total: Fraction = quantity("通積分", DAYS, "counted from the 甲子 day before the epoch", COUNT_TOTAL)
    in_cycle: Fraction = quantity("天正冬至日分", DAYS, "the solstice within the cycle of sixty")
    moment: Fraction = quantity("天正冬至", MOMENT, "the mean solstice, in mean time")
    first_jdn: int = quantity("紀日", DAY, "the next day, whose midnight opens the count", FIND_FIRST_DAY)
    lodge_day: int = quantity(
        "值宿日分", _LODGE_DAY, "that day within the cycle of twenty-eight, from 角", FIND_DAY_LODGE
    )


class TableYear(Result, step=TABULATE_ROOTS):
    root: float
    years: int = quantity("距曆元", YEARS, "years from the epoch, negative before it")
    long_years: int = quantity("閏年", YEARS, "how many of them had 366 days, and not 365")
    first_jdn: int = quantity("紀日", DAY, "the first day to open with the mean sun past the solstice")
    lodge_day: int = quantity("宿次", _LODGE_DAY, "that day within the cycle of twenty-eight, from 角")


@dataclass(frozen=True, eq=False, kw_only=True)
class Epoch(ABC):
    """The `year` of the epoch, the day after its solstice, the year's `length`, the sun's daily motion."""

    year: int
    first_jdn: int
    length: Fraction
    daily: float

    @property
    @abstractmethod
    def solstice(self) -> Fraction:
        """The moment of the epoch's mean solstice."""

    @abstractmethod
    def opening(self, year: int) -> Solstice | TableYear:
        """Find the midnight from which a year is reckoned, and the mean sun then: its `root`."""

    def mean_solstice(self, year: int) -> Fraction:
        return self.solstice + (year - self.year) * self.length

    @cached_property
    def _in_parts(self) -> tuple[int, int, int]:
        parts = self.solstice.denominator * self.length.denominator
        return parts, int(self.solstice * parts), int(self.length * parts)

    def reckoning_year(self, jdn: int) -> int:
        """Return the year whose roots serve a day: that of the last mean solstice before its midnight."""
        parts, solstice, length = self._in_parts
        return self.year + (jdn * parts - solstice - 1) // length


@dataclass(frozen=True, eq=False, kw_only=True)
class FromSolstice(Epoch):
    """The Chinese way, by the 氣應 and the 宿應: the solstice's place in the two cycles of days."""

    solstice_offset: Fraction
    lodge_offset: Fraction

    @cached_property
    def solstice(self) -> Fraction:
        return self.first_jdn - 1 + self.solstice_offset % 1

    @works(COUNT_YEARS, COUNT_ELAPSED, COUNT_TOTAL, FIND_SOLSTICE, FIND_FIRST_DAY, FIND_DAY_LODGE)
    def opening(self, year: int) -> Solstice:
        """求天正冬至: the mean solstice before the year opens.

        Before the epoch (上考往古) the treatise subtracts where it added, and takes each remainder from
        its cycle. A negative count of years does the same.
        """
        years = year - self.year
        elapsed = years * self.length
        total = elapsed + self.solstice_offset
        moment = self.solstice + elapsed
        return Solstice(
            root=float(1 - total % 1) * self.daily,
            years=years,
            elapsed=elapsed,
            total=total,
            in_cycle=total % DAY_CYCLE,
            moment=moment,
            first_jdn=floor(moment) + 1,
            lodge_day=(floor(elapsed + self.lodge_offset) + 1) % LODGE_CYCLE,
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class FromRoot(Epoch):
    """The European way, by the mean sun at the epoch's midnight and that day's lodge."""

    root: Fraction
    lodge_day: int

    @cached_property
    def solstice(self) -> Fraction:
        return self.first_jdn - self.root * self.length / CIRCLE

    @works(TABULATE_ROOTS)
    def opening(self, year: int) -> TableYear:
        """算二百恒年表根法: add 365 days' motion a year, and a day's more whenever that falls short."""
        years, daily = year - self.year, CIRCLE / self.length
        short_by = CIRCLE - 365 * daily
        borrowed, root = divmod(self.root - years * short_by, daily)
        days = 365 * years - borrowed
        return TableYear(
            float(root), years, -borrowed, self.first_jdn + days, (self.lodge_day + days) % LODGE_CYCLE
        )
