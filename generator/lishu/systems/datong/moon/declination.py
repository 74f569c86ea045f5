"""授時's distance of the moon from the equator, which 大統 does not work."""

from functools import cache

from lishu.core.books import YUANSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.moon.course import leg
from lishu.systems.datong.moon.path import Path, moon_path, settle
from lishu.systems.datong.origins.arcs import TABLE_ARCS
from lishu.systems.datong.origins.equator import OBLIQUITY, equator_table, read_between
from lishu.systems.datong.rules import Variant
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
def _sagittas() -> list[Exact]:
    return [row.sagitta for row in equator_table()]


@works(PATH_TILT, MOON_FROM_EQUATOR)
def moon_declination(path: Path, along: Fraction) -> MoonDeclination:
    """求月離出入赤道內外白道去極度, at so many degrees along a path."""
    path, along = settle(path, along)
    steep = path.crossing.near_autumn
    tilt = OBLIQUITY + (1 if steep else -1) * path.crossing.shift * 25 / 61
    halves, since = divmod(along, 2 * QUADRANT)
    arc = abs(QUADRANT - since)
    sagitta = read_between(arc, TABLE_ARCS, _sagittas())
    size = (_RADIUS - sagitta) * tilt / _RADIUS
    north = -size if steep == (halves % 2 == 0) else size
    return MoonDeclination(tilt, tilt / _RADIUS, arc, sagitta, north, QUADRANT - north)


def daily_declinations(count: int, variant: Variant) -> dict[int, MoonDeclination]:
    """Return the moon's at each dusk or dawn from the day of a phase to the eve of the next, by day."""
    course = leg(count, variant)
    path = moon_path(course.path, variant)
    return {stage.moment // 1: moon_declination(path, stage.along) for stage in course.stages}
