"""Values that know their system's parts of a day, and the units that spell them."""

from typing import NamedTuple

from lishu.core.exact import Exact, Fraction, decimal
from lishu.core.ganzhi import day_ganzhi
from lishu.core.units import Unit, decimal_unit
from lishu.systems.common.count import Count

KE = Fraction(1, 100)


class Date(NamedTuple):
    """A time, to be spelt by its day in the cycle of sixty (大餘) and its parts after midnight (小餘).

    `day_parts` is given where these are not the count's own parts.
    """

    system: Count
    time: Exact
    day_parts: int = 0

    @property
    def jdn(self) -> int:
        return self.system.day_of(self.time)

    @property
    def moment(self) -> Fraction:
        return self.system.moment_of(self.time)

    @property
    def parts(self) -> Exact:
        parts = self.time % self.system.day
        return Fraction(parts * self.day_parts, self.system.day) if self.day_parts else parts

    def __str__(self) -> str:
        return f"{day_ganzhi(self.jdn)} {self.time // self.system.day % 60} · {decimal(self.parts, 1)}"


class Entry(NamedTuple):
    """How far a time is into a term or a cycle: whole days, and the parts left if they are counted."""

    name: str
    days: int
    parts: Exact | None = None

    def __str__(self) -> str:
        place = f"{self.name} {self.days}".strip()
        return place if self.parts is None else f"{place} · {decimal(self.parts, 1)}"


PARTS = decimal_unit("parts", 1)
SIGNED_PARTS = decimal_unit("parts", 1, signed=True)
DATE = Unit("大餘 · 小餘", str, label=True)
ENTRY = Unit("days · parts", str, label=True)


def nearest(value: Exact) -> int:
    """過半收為全: take a half or more as a whole part, whether it is to be added or subtracted."""
    above, below = value.numerator, value.denominator
    whole = (2 * abs(above) + below) // (2 * below)
    return whole if above >= 0 else -whole
