"""The solstice's place among the lodges, from which every other place of the year is counted."""

from functools import cache, lru_cache

from lishu.core.books import MINGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import CIRCLE, YEAR
from lishu.systems.datong.months.roots import year_roots
from lishu.systems.datong.origins.equator import equator_table, to_ecliptic
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Proportion
from lishu.systems.datong.sun.lodges import ECLIPTIC, EQUATOR, POSITION
from lishu.systems.datong.units import DEGREES

CONSTANTS = Constants()
QUADRANT = CONSTANTS.add("象限", CIRCLE / 4, DEGREES, "a quarter of the circle", MINGSHI.at(35, "11a"))
CONSTANTS.add("歲差", CIRCLE - YEAR, DEGREES, "the solstice's yearly retreat", MINGSHI.at(35, "11a"))
ORIGIN = CONSTANTS.add(
    "命起",
    Position("虛", Fraction(6)),
    POSITION,
    "where 周應 begins: the seventh degree of 虛",
    MINGSHI.at(35, "11b"),
)

ON_EQUATOR = Step(
    "推天正冬至日躔赤道宿次", "The solstice on the equator", MINGSHI.at(35, "11a"), "sun#solstice"
)
ON_ECLIPTIC = Step(
    "推天正冬至日躔黃道宿次", "The solstice on the ecliptic", MINGSHI.at(35, "11b"), "sun#solstice"
)
FIND_QUADRANT = Step("推定象限度", "The year's quadrant", MINGSHI.at(35, "12b"), "sun#solstice")

HALF_CIRCLE = CIRCLE / 2


class SolsticePlace(Result, step=ON_ECLIPTIC):
    """`equatorial` and `ecliptic` count from the start of 箕."""

    equatorial: Fraction
    ecliptic: Fraction
    on_equator: Position = quantity("冬至赤道日度", POSITION, "the solstice on the equator", ON_EQUATOR)
    on_ecliptic: Position = quantity("冬至黃道日度", POSITION, "the solstice on the ecliptic")
    difference: Fraction = quantity("黃赤道差", DEGREES, "the one less the other", FIND_QUADRANT)
    quadrant: Fraction = quantity(
        "定象限度", DEGREES, "a quarter of the way to the next solstice", FIND_QUADRANT
    )


def _solstice_positions(year: int, variant: Variant) -> tuple[Position, Position]:
    from_origin = (year_roots(year, variant).solstice.elapsed + variant.sky_offset) % variant.circle(year)
    on_equator = EQUATOR.locate(EQUATOR.measure(ORIGIN) + from_origin)
    return on_equator, Position(on_equator.lodge, Fraction(to_ecliptic(on_equator.degrees)))


@works(ON_EQUATOR, ON_ECLIPTIC, FIND_QUADRANT)
@lru_cache(maxsize=32)
def solstice_place(year: int, variant: Variant) -> SolsticePlace:
    """Find the sun's place at the 天正冬至, and the quadrant that brings it to the next."""
    on_equator, on_ecliptic = _solstice_positions(year, variant)
    ecliptic = ECLIPTIC.measure(on_ecliptic)
    # The text's 氣象限 + (黃赤道差 − next year's) ÷ 4, in a form that holds when the lodge changes.
    next_ecliptic = ECLIPTIC.measure(_solstice_positions(year + 1, variant)[1])
    quadrant = (variant.circle(year) + shorter_way(next_ecliptic - ecliptic)) / 4
    difference = on_equator.degrees - on_ecliptic.degrees
    return SolsticePlace(EQUATOR.measure(on_equator), ecliptic, on_equator, on_ecliptic, difference, quadrant)


def shorter_way(arc: Fraction) -> Fraction:
    """Reduce an arc to half a circle at most, eastward or westward."""
    return (arc + HALF_CIRCLE) % CIRCLE - HALF_CIRCLE


@cache
def round_the_circle() -> Proportion:
    """Lay the table of the two circles end to end, from a quadrant before 冬至 to one after the next."""
    from_solstice = [(row.ecliptic, row.equator) for row in equator_table()]
    from_equinox = [(equator, ecliptic) for ecliptic, equator in from_solstice]
    return Proportion(
        (quadrants * QUADRANT + ecliptic, quadrants * QUADRANT + equator)
        for quadrants in range(-1, 5)
        for ecliptic, equator in (from_equinox if quadrants % 2 else from_solstice)
    )


def equatorial_arc(ecliptic: Exact) -> Fraction:
    """Turn any arc of the ecliptic from the winter solstice into the equator's."""
    turns, within = divmod(ecliptic, CIRCLE)
    arc = round_the_circle()(within)
    return arc + turns * CIRCLE if turns else arc
