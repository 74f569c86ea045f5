"""A treatise's constants as it prints them, each under its own name and with its role in the family."""

from collections.abc import Callable
from typing import NamedTuple

from lishu.core.citation import Citation
from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction, decimal
from lishu.systems.common.count import Count


class Amount(NamedTuple):
    """A span of time in days and parts of a day, and its spelling."""

    days: Exact
    parts: Exact
    text: str


def _spell(value: Exact) -> str:
    return decimal(value, 4)


def span(days: int, parts: Exact, seconds: Exact = 0, per: int = 1) -> Amount:
    """Days, parts and 秒, of which `per` make a part."""
    words = [f"{days} days" if days else "", f"{_spell(parts)} parts"]
    words.append(f"{_spell(seconds)} 秒 of {per}" if seconds else "")
    return Amount(days, parts + Fraction(seconds, per), " ".join(words).strip())


def in_seconds(seconds: Exact, per: int) -> Amount:
    """A total in 秒, of which `per` make a part."""
    return Amount(0, Fraction(seconds, per), f"{_spell(seconds)} 秒, at {per} to a part")


def in_units(total: Exact, of: int) -> Amount:
    """A total that the treatise shortens, by counting in units of so many parts."""
    return Amount(0, total * of, f"{_spell(total)} units of {of} parts")


def in_other_parts(days: int, parts: Exact, day_parts: Exact) -> Amount:
    """Days and parts, where the day is cut otherwise than the system's month cuts it."""
    text = f"{span(days, parts).text}, at {_spell(day_parts)} to a day"
    return Amount(days + Fraction(parts, day_parts), 0, text)


class Role(NamedTuple):
    """What a constant is. One that `follows` from the count and the moon's cycle is only a check on them.

    `slack` is the parts by which the treatises round it off.
    """

    gloss: str
    follows: Callable[[Count, Exact], Exact] | None = None
    unit: str = "parts"
    slack: Exact = 0


class Printed(NamedTuple):
    """One constant. A bare number is in its role's unit.

    `misprint` is what the leaf has instead, for a constant that follows from the others.
    """

    role: Role
    name: str
    value: Exact | Amount
    citation: Citation
    misprint: str = ""

    def in_parts(self, day_parts: int) -> Exact:
        """Return its value, as an integer if it is one."""
        value = self.value
        parts = value.days * day_parts + value.parts if isinstance(value, Amount) else value
        return parts.numerator if parts.denominator == 1 else parts

    @property
    def number(self) -> Exact:
        """Its value, for a constant that is a bare number."""
        if isinstance(self.value, Amount):
            raise TypeError(f"{self.name} is a span of time: ask for it in parts")
        return self.value

    @property
    def text(self) -> str:
        if isinstance(self.value, Amount):
            return self.value.text
        return f"{_spell(self.value)} {self.role.unit}".strip()

    @property
    def emendation(self) -> Emendation:
        why = f"It is {self.role.gloss}, and so follows from the other constants. No result depends on it."
        return Emendation(self.name, self.misprint, self.text, why, self.citation)
