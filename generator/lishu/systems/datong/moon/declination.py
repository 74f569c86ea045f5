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
from lishu.systems.datong.sun.solstice import HALF_CIRCLE, QUADRANT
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


@works(MOON_FROM_EQUATOR)
def moon_declination(path: Path, along: Fraction) -> MoonDeclination:
    """求月離出入赤道內外白道去極度, at so many degrees along a path."""
    path, along = settle(path, along)
    tilt, rate = _tilt(path.count, path.variant)
    halves, since = divmod(along, HALF_CIRCLE)
    arc = abs(QUADRANT - since)
    sagitta = _sagittas()(arc)
    size = (_RADIUS - sagitta) * rate
    north = -size if path.crossing.near_autumn == (halves % 2 == 0) else size
    return MoonDeclination(tilt, rate, arc, sagitta, north, QUADRANT - north)


def daily_declinations(count: int, variant: Variant) -> dict[int, MoonDeclination]:
    """Return the moon's at each dusk or dawn from the day of a phase to the eve of the next, by day."""
    course = leg(count, variant)
    path = moon_path(course.path, variant)
    return {course.first_jdn + day: moon_declination(path, course.places[day]) for day in range(course.days)}
