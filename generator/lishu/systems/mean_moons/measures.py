"""A date as the treatises hold it on the counting board, and its spelling."""

from typing import NamedTuple

from lishu.core.exact import Exact, Fraction
from lishu.core.units import Unit

_SIGNS = {"1/4": "¼", "1/2": "½", "3/4": "¾"}


class Reckoning(NamedTuple):
    """大餘 and 小餘: days after the head of the cycle with sixties cast out, and `parts` of `per_day`.

    `per_part` is the 小分 to a part, where the treatise has them. `jdn` is the day that the 大餘 names.
    """

    days: int
    parts: Exact
    per_day: int
    jdn: int
    per_part: int = 0

    @property
    def moment(self) -> Fraction:
        return self.jdn + Fraction(self.parts, self.per_day)

    def plus(self, parts: Exact) -> "Reckoning":
        """Add parts to the 小餘, carry whole days to the 大餘, and cast out sixty."""
        days, rest = divmod(self.parts + parts, self.per_day)
        return Reckoning((self.days + days) % 60, rest, self.per_day, self.jdn + days, self.per_part)


def mixed(number: Exact) -> str:
    """Spell a whole number and its fraction: 359¾, 9 3/5."""
    whole, rest = divmod(number, 1)
    if not rest:
        return str(whole)
    return f"{whole or ''}{_SIGNS.get(str(rest), f' {rest}')}".lstrip()


def spell_parts(parts: Exact, per_part: int = 0) -> str:
    """Spell a 小餘, with its 小分 if the treatise has them: 402 小分11."""
    whole, rest = divmod(parts, 1)
    return f"{whole} 小分{mixed(rest * per_part)}" if rest and per_part else mixed(parts)


RECKONING = Unit("大餘 · 小餘", lambda date: f"{date.days} · {spell_parts(date.parts, date.per_part)}")
