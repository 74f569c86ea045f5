"""The units of 授時 and 大統. Days and degrees both divide by hundreds, so their figures read as decimals."""

from math import floor

from lishu.core.exact import Exact, Fraction, decimal, hundredths
from lishu.core.ganzhi import GANZHI
from lishu.core.units import Unit, decimal_unit

DAYS = decimal_unit("日", 8)
SIGNED_DAYS = decimal_unit("日", 8, signed=True)
OF_CIRCLE = "parts of the circle, each the sun's mean motion in a day"
DEGREES = decimal_unit("度", 8, part=OF_CIRCLE)
SIGNED_DEGREES = decimal_unit("度", 8, signed=True, part=OF_CIRCLE)
STEPS = decimal_unit("限", 8, part="168ths of the time from the fastest moon to the slowest")
CYCLE_DAYS = Unit("日", lambda days: f"{decimal(days, 8)} {GANZHI[floor(days) % 60]}")


def _north_south(north: Exact) -> str:
    side = "內" if north.numerator > 0 else "外"
    return side + hundredths(abs(north.numerator) * 100 // north.denominator)


NORTH_SOUTH = Unit("度", _north_south, part=OF_CIRCLE)


def cut(value: Exact, places: int) -> Fraction:
    """Drop the decimals after `places`, as a table or a rule of the treatise does."""
    scale: int = 10**places
    return Fraction(value.numerator * scale // value.denominator, scale)
