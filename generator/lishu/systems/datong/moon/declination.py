"""授時's distance of the moon from the equator, which 大統 does not work."""

from functools import cache, lru_cache

from lishu.core.books import YUANSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.moon.course import leg
from lishu.systems.datong.moon.path import Path, moon_path, settle
from lishu.systems.datong.origins.arcs import TABLE_ARCS
from lishu.systems.datong.origins.equator import OBLIQUITY, equator_table
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Proportion
from lishu.systems.datong.sun.solstice import QUADRANT
from lishu.systems.datong.units import DEGREES, NORTH_SOUTH

PATH_TILT = Step(
    "求月離赤道正交後半交白道出入赤道內外度及定差",
    "How far the path strays from the equator",
    YUANSHI.at(54, "29b"),
    "moon#declination",
    printed="求月離赤道正交後半交白道",
)
MOON_FROM_EQUATOR = Step(
    "求月離出入赤道內外白道去極度", "授時's moon and the equator", YUANSHI.at(54, "30a"), "moon#declination"
)

EMENDATIONS = (
    Emendation(
        "月離赤道內外",
        printed="the moon is south of the equator after 正交, and north after 中交",
        adopted="so it is where the crossing is near 秋正; near 春正, the reverse",
        why=(
            "The moon is never more than six degrees from the ecliptic, which goes north at 春正. "
            "The rule's own smaller tilt for that case supposes the same."
        ),
        citation=YUANSHI.at(54, "30a"),
        reconstructed=True,
    ),
)

_RADIUS = CIRCLE / 6  # 周天六之一


class MoonDeclination(Result, step=MOON_FROM_EQUATOR):
    tilt: Fraction = quantity(
        "半交白道出入赤道內外度", DEGREES, "the path's farthest from the equator", PATH_TILT
    )
    rate: Fraction = quantity("定差", NUMBER, "that, over the radius", PATH_TILT)
    arc: Fraction = quantity("白道積", DEGREES, "from the moon to the path's farthest point")
    sagitta: Fraction = quantity("積差", DEGREES, "the sagitta of that arc, from the sun's table")
    north: Fraction = quantity("月離赤道內外度", NORTH_SOUTH, "north (內) or south (外) of the equator")
    from_pole: Fraction = quantity("白道去極度", DEGREES, "from the north pole")


@cache
def _sagittas() -> Proportion:
    return Proportion(zip(TABLE_ARCS, (row.sagitta for row in equator_table()), strict=True))


@works(PATH_TILT)
@lru_cache(maxsize=4)
def _tilt(count: int, variant: Variant) -> tuple[Fraction, Fraction]:
    """Return 半交白道出入赤道內外度 and 定差, for the path of a node."""
    crossing = moon_path(count, variant).crossing
    tilt = OBLIQUITY + (1 if crossing.near_autumn else -1) * crossing.shift * 25 / 61
    return tilt, tilt / _RADIUS


def _side_and_arc(path: Path, parts: int, divisor: int) -> tuple[int, int, int]:
    """Return 1 north of the equator or −1 south, and the parts and divisor of 白道積."""
    quadrant = QUADRANT.numerator * divisor
    halves, since = divmod(parts * QUADRANT.denominator, 2 * quadrant)
    side = -1 if path.crossing.near_autumn == (halves % 2 == 0) else 1
    return side, abs(quadrant - since), QUADRANT.denominator * divisor


@works(MOON_FROM_EQUATOR)
def _degrees_north(path: Path, parts: int, divisor: int) -> Fraction:
    """月離赤道內外度, so many parts along a path: the radius less 積差, times 定差."""
    if not 0 <= parts * path.starts.divisor < path.starts.parts[-1] * divisor:
        path, along = settle(path, Fraction(parts, divisor))
        parts, divisor = along.numerator, along.denominator
    side, *arc = _side_and_arc(path, parts, divisor)
    (sagitta, own), rate = _sagittas().ratio(*arc), _tilt(path.count, path.variant)[1]
    rest = _RADIUS.numerator * own - sagitta * _RADIUS.denominator
    return Fraction(side * rest * rate.numerator, _RADIUS.denominator * own * rate.denominator)


def daily_norths(count: int, variant: Variant) -> dict[int, Fraction]:
    """Return 月離赤道內外度 at each dusk or dawn from the day of a phase to the eve of the next, by day."""
    course = leg(count, variant)
    path, places = moon_path(course.path, variant), course.places
    days = enumerate(places.parts[:-1], course.first_jdn)
    return {jdn: _degrees_north(path, parts, places.divisor) for jdn, parts in days}


def daily_declinations(count: int, variant: Variant) -> dict[int, MoonDeclination]:
    """求月離出入赤道內外白道去極度: the same, with the working."""
    course, found = leg(count, variant), {}
    for (jdn, north), place in zip(daily_norths(count, variant).items(), course.places, strict=False):
        path, along = settle(moon_path(course.path, variant), place)
        arc = Fraction(*_side_and_arc(path, along.numerator, along.denominator)[1:])
        tilt, rate = _tilt(path.count, variant)
        found[jdn] = MoonDeclination(tilt, rate, arc, _sagittas()(arc), north, QUADRANT - north)
    return found
