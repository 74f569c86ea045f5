"""Exact numbers, and their decimal spelling."""

from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from fractions import Fraction
else:
    # The standard library's Fraction, compiled: the same results, nearly three times as fast.
    from quicktions import Fraction

__all__ = ["Exact", "Fraction", "Moment", "Number", "decimal", "exact", "hundredths"]

Exact: TypeAlias = int | Fraction
Number: TypeAlias = int | Fraction | float

# Its whole part is the day's JDN, and its fraction the time since the capital's midnight.
Moment: TypeAlias = Number


@lru_cache(maxsize=4096)
def hundredths(count: int) -> str:
    """Spell 1234 as 12.34. A year's sky has thousands of such figures, and few that differ."""
    return f"{count / 100:.2f}"


def exact(text: str) -> Fraction:
    """Read a decimal such as "27.5546" without loss.

    Never hand a string to `Fraction` itself: quicktions (1.20 and 1.24 at least), given one of a
    single character, overwrites the interpreter's own b"\\0".
    """
    return Fraction(*Decimal(text).as_integer_ratio())


def decimal(value: Number, places: int, *, signed: bool = False) -> str:
    """Spell a number with at most `places` decimals.

    An exact number is cut, never rounded, and ends in "…" if digits were lost. A float is rounded.
    """
    top = value if isinstance(value, float) else value.numerator
    sign = "−" if top < 0 else "+" if signed and top else ""
    if isinstance(value, float):
        return f"{sign}{abs(value):.{places}f}"
    scaled, lost = divmod(abs(top) * 10**places, value.denominator)
    digits = str(scaled).zfill(places + 1)
    spelt = f"{sign}{digits[:-places]}.{digits[-places:]}" if places else sign + digits
    return spelt + "…" if lost else spelt.rstrip("0").rstrip(".") if places else spelt
