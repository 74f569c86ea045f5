"""Places for the daily sky, where the exact arithmetic ends."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import lru_cache

from lishu.core.sky import Place
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.lodges import ECLIPTIC
from lishu.systems.datong.sun.solstice import solstice_place

FLOAT_CIRCLE = float(CIRCLE)
_STARTS = tuple(map(float, ECLIPTIC.starts.values()))


def named(arcs: Iterable[float], longitudes: Iterable[float]) -> list[Place]:
    """Name points of the ecliptic, given less than a circle from the start of 箕, by their lodges."""
    # A year has four thousand places, and `Place(...)` would take three times as long over each.
    new, names = tuple.__new__, ECLIPTIC.names
    return [
        new(Place, (names[at := bisect_right(_STARTS, arc) - 1], arc - _STARTS[at], longitude, None))
        for arc, longitude in zip(arcs, longitudes, strict=True)
    ]


@lru_cache(maxsize=8)
def _frame(year: int, variant: Variant) -> tuple[float, float]:
    """Return the solstice's place, and the degrees of 360 in one 度."""
    solstice = solstice_place(year, variant)
    return float(solstice.ecliptic), float(90 / solstice.quadrant)


def places(year: int, since_solstice: Sequence[float], variant: Variant) -> list[Place]:
    """Name the points of the ecliptic that lie so many degrees east of the year's 天正冬至."""
    origin, scale = _frame(year, variant)
    return named(
        [(origin + arc) % FLOAT_CIRCLE for arc in since_solstice],
        [(270 + arc * scale) % 360 for arc in since_solstice],
    )
