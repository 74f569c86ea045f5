"""How the 法原 shortens a number: it drops what is below the 秒, and now and then rounds (就整)."""

from math import floor, isqrt

from lishu.core.exact import Exact, Fraction
from lishu.systems.datong.units import cut

# Decimal places of a degree.
TO_FEN = 2
TO_MIAO = 4
TO_WEI = 6


def to_miao(value: Exact) -> Fraction:
    """Drop what is below the 秒."""
    return cut(value, TO_MIAO)


def rounded(value: Exact, places: int) -> Fraction:
    """就整: round a positive number to `places` decimals, a half upward."""
    return cut(value + Fraction(1, 2 * 10**places), places)


def square_root(value: Exact, places: int = TO_MIAO) -> Fraction:
    """開平方: the root, as far as `places` decimals."""
    return Fraction(isqrt(floor(value * 100**places)), 10**places)
