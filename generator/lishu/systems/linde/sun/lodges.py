"""宿度: the 28 lodges on the equator and the ecliptic.

An *arc* in this package is in 度 east of the winter solstice, which 麟德 holds fixed among the stars.
"""

from bisect import bisect_right
from collections.abc import Mapping
from typing import NamedTuple

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, decimal
from lishu.core.procedure import Step, works
from lishu.core.sky import Place
from lishu.core.units import Unit
from lishu.systems.common.lodges import Position, Ring
from lishu.systems.linde.units import DAY, DU, FEN, OF_CIRCLE, YEAR, new, old

CONSTANTS = Constants()
CIRCLE = CONSTANTS.add(
    "周天", Fraction(YEAR, DAY), DU, "the circle: a degree for each day of the year", new("9a")
)
ODD_PART = CONSTANTS.add("宿分", YEAR % DAY, FEN, "the circle's odd part, which belongs to 斗", new("6b"))
SOLSTICE = CONSTANTS.add("冬至日躔", 12, DU, "how far into 斗 the winter solstice lies", old("18b"))

EMENDATIONS = (
    Emendation(
        "The 赤道 lodges",
        "畢 18, 觜 1, 井 30, 鬼 3, 柳 14, 角 13, 氐 16, in a list that adds up to 363",
        "16, 2, 33, 4, 15, 12, 15",
        f"The text says that they are the Han widths, which {SONGSHI.at(74, '8a')} lists. "
        "These also meet its own four subtotals.",
        old("17a"),
    ),
    Emendation(
        "The 黃道 lodges",
        "a list in 舊唐書 that misses its own subtotals",
        "the list in 新唐書",
        "It adds up to the circle.",
        old("17b"),
    ),
)

CHECK_LODGES = Step("檢宿度", "The widths of the lodges", old("17a"), "places#lodges")


class Width(NamedTuple):
    """A lodge's whole degrees."""

    name: str
    equator: int
    ecliptic: int


WIDTHS = tuple(
    Width(*row)
    for row in (
        ("斗", 26, 24), ("牛", 8, 7), ("女", 12, 11), ("虛", 10, 10),
        ("危", 17, 16), ("室", 16, 18), ("壁", 9, 10),
        ("奎", 16, 17), ("婁", 12, 13), ("胃", 14, 15), ("昴", 11, 11),
        ("畢", 16, 16), ("觜", 2, 2), ("參", 9, 9),
        ("井", 33, 30), ("鬼", 4, 4), ("柳", 15, 14), ("星", 7, 7),
        ("張", 18, 17), ("翼", 18, 19), ("軫", 17, 18),
        ("角", 12, 13), ("亢", 9, 10), ("氐", 15, 16), ("房", 5, 5),
        ("心", 5, 5), ("尾", 18, 18), ("箕", 11, 10),
    )
)  # fmt: skip


@works(CHECK_LODGES)
def ring(whole_degrees: Mapping[str, int]) -> Ring:
    """檢宿度: the lodges round one circle, counted from the start of 斗, which has the circle's odd part."""
    return Ring({**whole_degrees, "斗": whole_degrees["斗"] + Fraction(ODD_PART, DAY)})


def _spell(position: Position) -> str:
    return position.lodge + decimal(position.degrees, 2).removesuffix("…")


EQUATOR = ring({each.name: each.equator for each in WIDTHS})
ECLIPTIC = ring({each.name: each.ecliptic for each in WIDTHS})

IN_LODGE = Unit("度", lambda arc: _spell(ECLIPTIC.locate(arc + SOLSTICE)), part=OF_CIRCLE)
ON_EQUATOR = Unit("度", lambda degrees: _spell(EQUATOR.locate(degrees)), part=OF_CIRCLE)
MODERN_DEGREES = 360 * DAY / YEAR  # in one 度
_CIRCLE = float(CIRCLE)
_STARTS = [float(start) for start in ECLIPTIC.starts.values()]
_STRETCH = {name: Fraction(EQUATOR.widths[name], width) for name, width in ECLIPTIC.widths.items()}


def short_way(arc: Exact) -> Fraction:
    """Return an arc the short way round, with its sign."""
    return (arc + CIRCLE / 2) % CIRCLE - CIRCLE / 2


def arc_of(lodge: str, degrees: Exact) -> Exact:
    """Return the arc of a place in a lodge of the ecliptic."""
    return ECLIPTIC.starts[lodge] + degrees - SOLSTICE


def to_equator(arc: Exact) -> Exact:
    """Return the equator's degrees from the start of 斗 that lie as far through the same lodge."""
    lodge, within = ECLIPTIC.locate(arc + SOLSTICE)
    return EQUATOR.starts[lodge] + within * _STRETCH[lodge]


def longitude(degrees: float) -> float:
    """Turn 度 from the start of 斗 into degrees of 360 from the spring equinox."""
    return (270 + (degrees - SOLSTICE) * MODERN_DEGREES) % 360


def place(arc: Exact, latitude: Exact | None = None) -> Place:
    """Turn an arc, and 度 north of the ecliptic, into a place for the ephemeris."""
    degrees = (float(arc) + SOLSTICE) % _CIRCLE
    lodge = bisect_right(_STARTS, degrees) - 1
    north = None if latitude is None else float(latitude) * MODERN_DEGREES
    return Place(WIDTHS[lodge].name, degrees - _STARTS[lodge], longitude(degrees), north)
