"""The times of day that put a phase under another day: 進朔 for a new moon, 退 for the others."""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

from lishu.core.exact import Exact, Fraction, decimal
from lishu.core.units import clock
from lishu.systems.common.count import Count
from lishu.systems.true_moons.daylight import TWILIGHT, Night
from lishu.systems.true_moons.measures import KE


class Advance(Protocol):
    """A rule for the fraction of a day from which a new moon counts for the next."""

    @property
    def summary(self) -> str: ...

    def limit(self, night: Night, count: Count, jdn: int) -> Exact: ...


@dataclass(frozen=True)
class AtFixedTime:
    time: Exact

    @property
    def summary(self) -> str:
        return f"from {clock(self.time)}"

    def limit(self, night: Night, count: Count, jdn: int) -> Exact:
        return self.time


@dataclass(frozen=True)
class AfterDusk:
    """From `delay` after dusk, which mirrors dawn about midnight, but `not_before` a time."""

    delay: Exact = 0
    not_before: Exact = 0

    @property
    def summary(self) -> str:
        start = f"from {decimal(self.delay / KE, 1)} 刻 after dusk" if self.delay else "from dusk"
        return start + (f", but not before {clock(self.not_before)}" if self.not_before else "")

    def limit(self, night: Night, count: Count, jdn: int) -> Exact:
        return max(1 - night.dawn(count, jdn) + self.delay, self.not_before)


@dataclass(frozen=True)
class ThreeQuarters:
    """From three quarters of the day; in summer, less `share` of the time by which dawn is early."""

    share: Fraction

    @property
    def summary(self) -> str:
        return f"from 18:00; in summer earlier, by {self.share} of what dawn is"

    def limit(self, night: Night, count: Count, jdn: int) -> Exact:
        early = night.equinox_dawn - night.dawn(count, jdn)
        return Fraction(3, 4) - max(early, 0) * self.share


@dataclass(frozen=True)
class ThreeQuartersAtEquinox:
    """From three quarters of the day, less `share` of the time by which dawn is either early or late."""

    share: Fraction

    @property
    def summary(self) -> str:
        return f"from 18:00 at an equinox; otherwise earlier, by {self.share} of the change in dawn"

    def limit(self, night: Night, count: Count, jdn: int) -> Exact:
        early = Fraction(night.equinox_dawn - night.dawn(count, jdn))
        return Fraction(3, 4) - abs(early) * self.share


class AtSunset:
    summary = "from sunset"

    def limit(self, night: Night, count: Count, jdn: int) -> Exact:
        return 1 - night.dawn(count, jdn) - TWILIGHT


class Retreat(NamedTuple):
    """One of these `quarters` goes under the day before, if it falls less than `after_dawn` after dawn.

    With `never_17th`, a full moon may not stand on the 17th of its month.
    """

    summary: str
    after_dawn: Exact
    quarters: tuple[int, ...] = (1, 2, 3)
    never_17th: bool = False


BEFORE_DAWN = Retreat("before dawn", 0)
BEFORE_SUNRISE = Retreat("before sunrise", TWILIGHT)
NEVER_17TH = Retreat("before sunrise; and no full moon stands on the 17th", TWILIGHT, never_17th=True)
FULL_BEFORE_SUNRISE = Retreat("before sunrise, for the full moon alone", TWILIGHT, quarters=(2,))


class Runs(NamedTuple):
    """The most long months, and the most short ones, that may follow one another."""

    long: int
    short: int

    @property
    def summary(self) -> str:
        return f"at most {self.long} long months, or {self.short} short"
