"""月道: the lodges and the twelve 宮, measured along the moon's path from one crossing to the next.

The treatise starts its count again at each quadrant. We count on from the crossing, and name the
quadrant when a value is shown, so that its many cases of adding 氣象限 become one subtraction.
"""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction, decimal
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT, Unit
from lishu.systems.datong.constants import CIRCLE, MOON_MOTION
from lishu.systems.datong.moon.constants import MEASURES
from lishu.systems.datong.moon.nodes import Crossing, equator_crossing, node_before
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.lodges import EQUATOR, POSITION, STATIONS, Position, Station
from lishu.systems.datong.sun.solstice import shorter_way
from lishu.systems.datong.units import DEGREES

LODGE_ARCS = Step(
    "推月道與赤道正交後積度并入初末限",
    "Each lodge's distance from the crossing",
    MINGSHI.at(35, "20b"),
    "moon#path",
    printed="推月道與赤道正交後積度",
)
PATH_DIFFERENCE = Step("推定差", "From the equator to the path", MINGSHI.at(35, "21a"), "moon#path")
PATH_LODGES = Step("推月道定積度及宿次", "The lodges on the path", MINGSHI.at(35, "21a"), "moon#path")
LIVE_QUADRANT = Step(
    "活象限例", "The quadrant that joins two paths", MINGSHI.at(35, "21a"), "moon#live-quadrant"
)
BOUNDARY_ARCS = Step(
    "推月與赤道正交後宮界積度",
    "Each 宮's distance from the crossing",
    MINGSHI.at(35, "30a"),
    "moon#boundaries",
)
BOUNDARY_ALONG = Step("推宮界定積度", "The same, along the path", MINGSHI.at(35, "30a"), "moon#boundaries")
BOUNDARY_LODGE = Step("推宮界宿次", "The lodge in which it begins", MINGSHI.at(35, "30b"), "moon#boundaries")

QUADRANT_NAMES = ("正交後", "前半交後", "中交後", "後半交後")


class PathArc(NamedTuple):
    """Degrees from the crossing, with the quadrant that is cast out when they are shown."""

    degrees: Fraction
    quadrant: Fraction

    def spell(self) -> str:
        passed = min(max(self.degrees // self.quadrant, 0), 3)
        return f"{QUADRANT_NAMES[passed]} {decimal(self.degrees - passed * self.quadrant, 4)}"


FROM_CROSSING = Unit("度", PathArc.spell)


class PathLodge(NamedTuple):
    """A lodge, and how far along the path it begins. The first begins before the crossing."""

    name: str
    start: Fraction


_START = attrgetter("start")


class Boundary(Result, step=BOUNDARY_LODGE):
    station: Station
    branch: str = quantity("宮", TEXT, "its branch", BOUNDARY_ARCS)
    arc: PathArc = quantity("宮界積度", FROM_CROSSING, "along the equator from the crossing", BOUNDARY_ARCS)
    along: PathArc = quantity("宮界定積度", FROM_CROSSING, "along the path", BOUNDARY_ALONG)
    position: Position = quantity("宮界宿次", POSITION, "the same among the path's lodges")


class Path(Result, step=LIVE_QUADRANT):
    """From this crossing to the next there are `span` degrees of the equator, and `length` of the path."""

    count: int
    variant: Variant
    crossing: Crossing
    lodges: Sequence[PathLodge]
    span: Fraction
    length: Fraction
    live_quadrant: Fraction = quantity(
        "活象限", DEGREES, "the last quadrant, which ends at the next crossing"
    )

    def arc(self, degrees: Fraction) -> PathArc:
        return PathArc(degrees, MEASURES[self.variant.moon_quadrant].quadrant)


@works(LODGE_ARCS, PATH_DIFFERENCE)
def path_difference(arc: Fraction, limit: Fraction, variant: Variant) -> tuple[Fraction, Fraction]:
    """推定差: return 初末限 and 定差 for a point of the equator, `arc` degrees after the crossing."""
    quadrant = MEASURES[variant.moon_quadrant].quadrant
    quadrants, since = divmod(arc, quadrant)
    argument = min(since, quadrant - since)
    size = (limit - argument) * argument / 1000
    return argument, -size if quadrants % 2 else size


def _along(arc: Fraction, limit: Fraction, variant: Variant) -> Fraction:
    return arc + path_difference(arc, limit, variant)[1]


@works(PATH_LODGES, LIVE_QUADRANT)
@lru_cache(maxsize=32)
def moon_path(count: int, variant: Variant) -> Path:
    """推月道定積度及宿次: the path that belongs to a node."""
    crossing, following = equator_crossing(count, variant), equator_crossing(count + 1, variant)
    # When the node passes a solstice (換交), the next crossing is at the other equinox, half as far.
    span = (following.equatorial - crossing.equatorial - CIRCLE / 4) % CIRCLE + CIRCLE / 4
    name, degrees = crossing.position
    index = EQUATOR.names.index(name)
    lodges = [PathLodge(name, -degrees)]
    arc = EQUATOR.widths[name] - degrees
    while arc <= span:
        index += 1
        name = EQUATOR.names[index % 28]
        lodges.append(PathLodge(name, _along(arc, crossing.limit, variant)))
        arc += EQUATOR.widths[name]
    length = lodges[-1].start + following.position.degrees
    quadrant = MEASURES[variant.moon_quadrant].quadrant
    whole_quadrants = round(span / quadrant) - 1
    return Path(count, variant, crossing, tuple(lodges), span, length, length - whole_quadrants * quadrant)


def settle(path: Path, along: Fraction) -> tuple[Path, Fraction]:
    """Pass a point that lies beyond either end of a path to the neighbouring path."""
    while along < 0:
        path = moon_path(path.count - 1, path.variant)
        along += path.length
    while along >= path.length:
        along -= path.length
        path = moon_path(path.count + 1, path.variant)
    return path, along


def locate(path: Path, along: Fraction) -> Position:
    """Name a point of a path by its lodge."""
    path, along = settle(path, along)
    name, start = path.lodges[bisect_right(path.lodges, along, key=_START) - 1]
    return Position(name, along - start)


def path_at(moment: Fraction, equatorial: Fraction, variant: Variant) -> tuple[Path, Fraction]:
    """視在何交後: find the moon's path at a moment, and its arc of the equator since the crossing."""
    path = moon_path(node_before(moment, variant), variant)
    # The mean moon only settles the whole turns.
    mean = (moment - path.crossing.node.mean_moment) * MOON_MOTION - path.crossing.from_node
    arc = mean + shorter_way(equatorial - path.crossing.equatorial - mean)
    while arc < 0:
        path = moon_path(path.count - 1, variant)
        arc += path.span
    while arc >= path.span:
        arc -= path.span
        path = moon_path(path.count + 1, variant)
    return path, arc


@works(BOUNDARY_ARCS, BOUNDARY_ALONG, BOUNDARY_LODGE)
@lru_cache(maxsize=32)
def boundaries(count: int, variant: Variant) -> tuple[Boundary, ...]:
    """推宮界宿次: where each 宮 begins on the path of a node, in order."""
    path = moon_path(count, variant)
    found = []
    for station in STATIONS:
        arc = (EQUATOR.degrees(station.on_equator) - path.crossing.equatorial) % CIRCLE
        # A path can be a little more than a circle, and then meets its first boundary twice.
        while arc < path.span:
            along = _along(arc, path.crossing.limit, variant)
            found.append(
                Boundary(station, station.branch, path.arc(arc), path.arc(along), locate(path, along))
            )
            arc += CIRCLE
    return tuple(sorted(found, key=lambda boundary: boundary.arc))
