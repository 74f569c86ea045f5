"""Exact numbers, and their decimal spelling."""

from decimal import Decimal
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from fractions import Fraction
else:
    # The standard library's Fraction, compiled: the same results, nearly three times as fast.
    from quicktions import Fraction

__all__ = ["Exact", "Fraction", "Moment", "Number", "decimal", "exact"]

Exact: TypeAlias = int | Fraction
Number: TypeAlias = int | Fraction | float

# Its whole part is the day's JDN, and its fraction the time since the capital's midnight.
Moment: TypeAlias = Number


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
    sign = "−" if value < 0 else "+" if signed and value else ""
    if isinstance(value, float):
        return f"{sign}{abs(value):.{places}f}"
    scaled, lost = divmod(abs(value.numerator) * 10**places, value.denominator)
    whole, part = divmod(scaled, 10**places)
    digits = f"{part:0{places}d}" if places else ""
    if not lost:
        digits = digits.rstrip("0")
    return f"{sign}{whole}{'.' if digits else ''}{digits}{'…' if lost else ''}"
