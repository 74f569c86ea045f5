"""月道: the lodges and the twelve 宮, measured along the moon's path from one crossing to the next.

The treatise starts its count again at each quadrant. We count on from the crossing, and name the
quadrant when a value is shown, so that its many cases of adding 氣象限 become one subtraction.
"""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction, decimal
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT, Unit
from lishu.systems.common.lodges import Position, as_position
from lishu.systems.datong.constants import CIRCLE, MOON_MOTION
from lishu.systems.datong.moon.constants import MEASURES
from lishu.systems.datong.moon.nodes import Crossing, equator_crossing, node_before
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Run
from lishu.systems.datong.sun.lodges import EQUATOR, POSITION, STATIONS, Station
from lishu.systems.datong.sun.solstice import QUADRANT
from lishu.systems.datong.units import DEGREES, OF_CIRCLE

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
THOUSANDTHS = 1000  # 定差 is a product of degrees, set back three places

_LODGE_STARTS = Run.of(list(EQUATOR.starts.values()))
_PALACE_STARTS = Run.of([EQUATOR.measure(station.on_equator) for station in STATIONS])

Figure = TypeVar("Figure", int, Fraction)


class PathLodge(NamedTuple):
    """A lodge, and how far along the path it begins. The first begins before the crossing."""

    name: str
    start: Fraction


class Path(Result, step=LIVE_QUADRANT):
    """From this crossing to the next there are `span` degrees of the equator, and `length` of the path.

    `starts` has the start of each lodge in `names`, and then the path's end.
    """

    count: int
    variant: Variant
    crossing: Crossing
    quadrant: Fraction
    names: Sequence[str]
    starts: Run
    span: Fraction
    length: Fraction
    live_quadrant: Fraction = quantity(
        "活象限", DEGREES, "the last quadrant, which ends at the next crossing"
    )

    @property
    def lodges(self) -> list[PathLodge]:
        return list(map(PathLodge, self.names, self.starts))


class PathPoint(NamedTuple):
    """Degrees from a path's crossing. They are shown either by quadrant or by lodge."""

    path: Path
    degrees: Fraction

    @property
    def position(self) -> Position:
        return locate(self.path, self.degrees.numerator, self.degrees.denominator)

    def spell(self) -> str:
        passed = min(max(self.degrees // self.path.quadrant, 0), 3)
        return f"{QUADRANT_NAMES[passed]} {decimal(self.degrees - passed * self.path.quadrant, 4)}"


FROM_CROSSING = Unit("度", PathPoint.spell, part=OF_CIRCLE)
IN_PATH_LODGE = POSITION._replace(show=lambda point: POSITION.show(point.position))


class Boundary(Result, step=BOUNDARY_LODGE):
    station: Station
    branch: str = quantity("宮", TEXT, "its branch", BOUNDARY_ARCS)
    arc: PathPoint = quantity("宮界積度", FROM_CROSSING, "along the equator from the crossing", BOUNDARY_ARCS)
    along: PathPoint = quantity("宮界定積度", FROM_CROSSING, "along the path", BOUNDARY_ALONG)
    position: Position = quantity("宮界宿次", POSITION, "the same among the path's lodges")


class Palaces(NamedTuple):
    """The 宮 that begin on a path, in order, with their degrees along the equator and along the path."""

    stations: Sequence[Station]
    arcs: Run
    along: Run


@works(LODGE_ARCS, PATH_DIFFERENCE)
def path_difference(arc: Figure, limit: Figure, quadrant: Figure) -> tuple[Figure, Figure]:
    """推定差: return 初末限, and 定差 in thousandths, for a point of the equator `arc` after the crossing."""
    quadrants, since = divmod(arc, quadrant)
    argument = min(since, quadrant - since)
    size = (limit - argument) * argument
    return argument, -size if quadrants % 2 else size


def _carry_over(
    marks: Run, crossing: Crossing, span: Fraction, quadrant: Fraction
) -> tuple[list[int], Run, Run]:
    """Carry marks of the equator on to a path: which it meets, their arcs, and their degrees along it."""
    given = Run.of((crossing.equatorial, span, crossing.limit, quadrant, CIRCLE), marks.divisor)
    (origin, end, limit, quarter, circle), divisor = given.parts, given.divisor
    scale = divisor // marks.divisor
    # A path can be a little more than a circle, and then meets its first marks twice.
    met = sorted(
        (arc, index)
        for index, mark in enumerate(marks.parts)
        for arc in range((mark * scale - origin) % circle, end, circle)
    )
    finer = THOUSANDTHS * divisor
    along = [arc * finer + path_difference(arc, limit, quarter)[1] for arc, _ in met]
    return [index for _, index in met], Run([arc for arc, _ in met], divisor), Run(along, divisor * finer)


@works(PATH_LODGES, LIVE_QUADRANT)
@lru_cache(maxsize=32)
def moon_path(count: int, variant: Variant) -> Path:
    """推月道定積度及宿次: the path that belongs to a node."""
    crossing, following = equator_crossing(count, variant), equator_crossing(count + 1, variant)
    # When the node passes a solstice (換交), the next crossing is at the other equinox, half as far.
    span = (following.equatorial - crossing.equatorial - QUADRANT) % CIRCLE + QUADRANT
    quadrant = MEASURES[variant.moon_quadrant].quadrant
    met, arcs, along = _carry_over(_LODGE_STARTS, crossing, span, quadrant)
    names = [crossing.position.lodge, *(EQUATOR.names[index] for index in met)]
    length = along[-1] + span - arcs[-1]
    ends = along.whole_parts(-crossing.position.degrees), along.whole_parts(length)
    starts = Run([ends[0], *along.parts, ends[1]], along.divisor)
    live = length - (round(span / quadrant) - 1) * quadrant
    return Path(count, variant, crossing, quadrant, names, starts, span, length, live)


def settle(path: Path, along: Fraction) -> tuple[Path, Fraction]:
    """Pass a point that lies beyond either end of a path to the neighbouring path."""
    while along < 0:
        path = moon_path(path.count - 1, path.variant)
        along += path.length
    while along >= path.length:
        along -= path.length
        path = moon_path(path.count + 1, path.variant)
    return path, along


def locate(path: Path, parts: int, divisor: int) -> Position:
    """Name the point that lies so many parts along a path by its lodge."""
    starts, own = path.starts.parts, path.starts.divisor
    scaled = parts * own
    whole = scaled // divisor
    if not 0 <= whole < starts[-1]:
        return PathPoint(*settle(path, Fraction(parts, divisor))).position
    at = bisect_right(starts, whole) - 1
    return as_position((path.names[at], Fraction(scaled - starts[at] * divisor, own * divisor)))


def path_at(moment: Fraction, equatorial: Fraction, variant: Variant) -> tuple[Path, Fraction]:
    """視在何交後: find the moon's path at a moment, and its arc of the equator since the crossing."""
    path = moon_path(node_before(moment, variant), variant)
    arc = equatorial - path.crossing.equatorial
    # The mean moon only settles the whole turns, and need not be exact.
    days = float(moment) - float(path.crossing.node.mean_moment)
    mean = days * float(MOON_MOTION) - float(path.crossing.from_node)
    if turns := round((mean - float(arc)) / float(CIRCLE)):
        arc += turns * CIRCLE
    while arc < 0:
        path = moon_path(path.count - 1, variant)
        arc += path.span
    while arc >= path.span:
        arc -= path.span
        path = moon_path(path.count + 1, variant)
    return path, arc


@works(BOUNDARY_ARCS, BOUNDARY_ALONG)
@lru_cache(maxsize=32)
def palaces(count: int, variant: Variant) -> Palaces:
    """推宮界定積度, on the path of a node."""
    path = moon_path(count, variant)
    met, arcs, along = _carry_over(_PALACE_STARTS, path.crossing, path.span, path.quadrant)
    return Palaces([STATIONS[index] for index in met], arcs, along)


@works(BOUNDARY_LODGE)
def boundaries(count: int, variant: Variant) -> list[Boundary]:
    """推宮界宿次: where each 宮 begins among the lodges of a node's path, in order."""
    path, found = moon_path(count, variant), []
    for station, arc, along in zip(*palaces(count, variant), strict=True):
        point = PathPoint(path, along)
        found.append(Boundary(station, station.branch, PathPoint(path, arc), point, point.position))
    return found
