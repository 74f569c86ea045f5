"""The moon in the first month of 1588."""

from itertools import pairwise
from math import pi, sin
from typing import NamedTuple

from lishu.core.drawing import Axis, Chart, Colour, Diagram, Dot, Line, Note, Point, Series
from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.systems.datong.calendar import months
from lishu.systems.datong.constants import (
    CIRCLE,
    QUARTER_YEAR,
    YEAR,
)
from lishu.systems.datong.exhibits.columns import fixed
from lishu.systems.datong.moon import constants
from lishu.systems.datong.moon.constants import DAILY_MOTIONS, GREATEST_SHIFT, LIMIT_RATE, MEAN_LIMIT
from lishu.systems.datong.moon.course import daily_moons, leg, palace_entries, table_motions
from lishu.systems.datong.moon.declination import daily_declinations
from lishu.systems.datong.moon.nodes import equator_crossing
from lishu.systems.datong.moon.path import THOUSANDTHS, PathPoint, boundaries, moon_path, path_difference
from lishu.systems.datong.moon.phases import phase_place, twilight_place
from lishu.systems.datong.origins.equator import OBLIQUITY
from lishu.systems.datong.sun.lodges import EQUATOR
from lishu.systems.datong.variants import DATONG, SHOUSHI_REVISED

DAILY_MOTION_SOURCE = constants.DAILY_MOTION_SOURCE

LUNATION = months(1588)[0].lunation
_COUNT = 4 * LUNATION
NEW, FULL = phase_place(_COUNT, DATONG), phase_place(_COUNT + 2, DATONG)
PATH, NEXT_PATH = moon_path(FULL.path, DATONG), moon_path(FULL.path + 1, DATONG)
LAST_LODGE = PathPoint(PATH, PATH.lodges[-1].start)
TWILIGHTS = {
    "望, at dawn": twilight_place(_COUNT + 2, DATONG, at_dusk=False),
    "望, at dusk": twilight_place(_COUNT + 2, DATONG, at_dusk=True),
}
LEGS = {"合朔 to 上弦": leg(_COUNT, DATONG), "望 to 下弦": leg(_COUNT + 2, DATONG)}
DAYS = dict(zip(("初一", "初二", "初三"), daily_moons(_COUNT, DATONG).values(), strict=False))
BOUNDARIES = {each.station.name: each for each in boundaries(PATH.count, DATONG)[:3]}
ENTRIES = {each.station.name: each for each in palace_entries(_COUNT, DATONG)[:2]}
_YUAN_DUSKS = daily_declinations(4 * months(1300, SHOUSHI_REVISED)[0].lunation, SHOUSHI_REVISED)
DECLINATIONS = dict(zip(("初一", "初三", "初五"), list(_YUAN_DUSKS.values())[::2], strict=False))


class LodgeEnd(NamedTuple):
    """Where a lodge ends: its degrees of the equator after the crossing, and the 定差 there."""

    name: str
    arc: Fraction
    difference: Fraction


_ARC = EQUATOR.ends_after(PATH.crossing.position)[PATH.names[1]]
SECOND_LODGE = LodgeEnd(PATH.names[1], _ARC, PATH.starts[2] - _ARC)


def path_lodges() -> DataTable:
    rows = [
        (name, decimal(EQUATOR.widths[name], 4), decimal(end - start, 4), PathPoint(PATH, end).spell())
        for (name, start), (_, end) in pairwise(PATH.lodges)
    ]
    headings = ("Lodge", "On the equator", "On the path", "Ends at 月道定積度")
    return DataTable(headings, rows, "The lodges on the example's path, in 度")


def daily_motions() -> DataTable:
    rows = [
        [cell for day in range(first, 28, 7) for cell in (day, decimal(DAILY_MOTIONS[day], 4))]
        for first in range(7)
    ]
    return DataTable(
        ("Day", "轉定度") * 4, rows, "遲疾轉定度鈐: the moon's motion on each day since it was fastest"
    )


def motion_sums() -> DataTable:
    rows = [
        (day, *(fixed(sum(table_motions(day, (day + days) % 28, days, DATONG)), 4) for days in (6, 7, 8)))
        for day in range(28)
    ]
    headings = ("晨昏日", "距後六日", "距後七日", "距後八日")
    caption = "轉定積度鈐: the moon's 度 in six, seven and eight days, from each day of its cycle"
    return DataTable(headings, rows, caption, "motion-sums")


def _wave(start: float, first: float, last: float, colour: Colour) -> Line:
    """Draw part of a path that crosses the equator at `start`, with its tilt doubled."""
    arcs = (first + (last - first) * step / 48 for step in range(49))
    return Line([(start + arc, 48 * sin(2 * pi * arc / float(YEAR))) for arc in arcs], colour)


def node_and_crossing() -> Diagram:
    """Draw a node a third of the way from the winter solstice to the equinox."""
    equinox = float(QUARTER_YEAR)
    node, arcs = equinox / 3, [4.0 * step for step in range(37)]

    def ecliptic(arc: float) -> float:
        return float(OBLIQUITY) * sin(2 * pi * (arc - equinox) / float(YEAR))

    def path(arc: float) -> float:
        return ecliptic(arc) - 6 * sin(2 * pi * (arc - node) / float(YEAR))

    crossing = next(arc for arc in (equinox + step / 10 for step in range(200)) if path(arc) >= 0)
    return Diagram(
        "A node in the first quadrant after 冬至. From there the moon runs south of the ecliptic, and so "
        "reaches the equator east of the equinox. The nearer the node is to the solstice, the wider the gap.",
        [
            Line([(0, 0), (arcs[-1], 0)], "grey"),
            Line([(arc, ecliptic(arc)) for arc in arcs], "red"),
            Line([(arc, path(arc)) for arc in arcs], "blue", arrow=True),
            Line([(0, 6), (0, ecliptic(0))], "grey", dashed=True),
            Line([(node, 6), (node, ecliptic(node))], "grey", dashed=True),
            Line([(0, 6), (node, 6)], "ochre"),
            Line([(equinox, 0), (crossing, 0)], "green"),
            Line([(equinox, 0), (equinox, 12), (crossing, 12), (crossing, 0)], "green", dashed=True),
            Dot((node, ecliptic(node)), "blue"),
            Dot((equinox, 0), "red"),
            Dot((crossing, 0), "blue"),
            Note((0, ecliptic(0)), "冬至", "below", "red"),
            Note((node, ecliptic(node) - 2), "the node", "below", "blue"),
            Note((node / 2, 6), "初末限", "above", "ochre"),
            Note((equinox - 6, 0), "春正", "above", "red"),
            Note(((equinox + crossing) / 2, 12), "距差度", "above", "green"),
            Note((crossing + 10, 0), "the crossing", "below", "blue"),
            Note((node + 20, 0), "equator", "above", "grey"),
            Note((arcs[-1], ecliptic(arcs[-1])), "ecliptic", "right", "red"),
            Note((arcs[-1], path(arcs[-1])), "月道", "right", "blue"),
        ],
    )


def two_paths() -> Diagram:
    quadrant, span = float(QUARTER_YEAR), float(PATH.span)
    names = ("正交後", "前半交後", "中交後", "活象限")
    return Diagram(
        "One path, unrolled along the equator, and the start of the next. Three quadrants are fixed. "
        "The fourth, in red, is whatever is left until the next crossing.",
        [
            Line([(-12, 0), (span + 62, 0)], "grey"),
            _wave(0, 0, 3 * quadrant, "blue"),
            _wave(0, 3 * quadrant, span, "red"),
            _wave(span, 0, 55, "green"),
            *(
                Line([(at, -58), (at, 52)], "grey", dashed=True)
                for at in (0, quadrant, 2 * quadrant, 3 * quadrant, span)
            ),
            *(
                Note(((at + 0.5) * quadrant, -54), name, "below", "red" if at == 3 else "blue")
                for at, name in enumerate(names)
            ),
            Dot((0, 0), "blue"),
            Dot((span, 0), "green"),
            Note((0, 52), "this crossing", "above", "blue"),
            Note((span, 52), "the next", "above", "green"),
            Note((quadrant / 2 + 8, 0), "equator", "below", "grey"),
        ],
    )


def two_crossings() -> Diagram:
    lodge, into = NEXT_PATH.crossing.position
    new, width = float(into), float(EQUATOR.widths[lodge])
    old = new + float(CIRCLE - PATH.span)
    unit = width / 10
    return Diagram(
        f"The end of that path, much enlarged. Its own table leads as far as the start of {lodge}. "
        "From there the new crossing's own degrees into the lodge complete the 活象限.",
        [
            Line([(-6 * unit, 0), (width + unit, 0)], "grey"),
            *(Line([(edge, -0.3 * unit), (edge, 0.3 * unit)]) for edge in (0, width)),
            Line([(-6 * unit, 1.2 * unit), (0, 1.2 * unit)], "blue", arrow=True),
            Line([(0, 1.2 * unit), (new, 1.2 * unit)], "red", arrow=True),
            Line([(new, 0), (new, 2.4 * unit)], "green", dashed=True),
            Line([(old, 0), (old, -1.4 * unit)], "blue", dashed=True),
            Dot((new, 0), "green"),
            Dot((old, 0), "blue"),
            Note((-3 * unit, 1.2 * unit), "月道定積度", "above", "blue"),
            Note((new / 2, 1.2 * unit), "正交後宿次", "above", "red"),
            Note((new, 2.4 * unit), "the next crossing", "above", "green"),
            Note((old, -1.4 * unit), "this crossing, a circle on", "below", "blue"),
            Note((0, -0.3 * unit), f"{lodge} begins", "below"),
            Note((width, 0.3 * unit), f"{lodge} ends", "above"),
        ],
    )


def crossings(first_node: int) -> Chart:
    """Follow the crossing through one turn of the node, which takes about 249 draconic months."""
    points: dict[bool, list[Point]] = {False: [], True: []}
    for crossing in (equator_crossing(count, DATONG) for count in range(first_node, first_node + 249, 4)):
        arc = crossing.node.arc + crossing.from_node
        autumn = arc > 2 * QUARTER_YEAR
        points[autumn].append((float(crossing.node.arc), float(arc - (3 if autumn else 1) * QUARTER_YEAR)))
    names = ("冬至", "春正", "夏至", "秋正", "冬至")
    return Chart(
        "The node goes round the ecliptic in about nineteen years, from right to left here. The crossing of "
        "the equator only swings about an equinox. At each solstice it passes to the other (換交).",
        Axis(
            "the node's place",
            (0, float(YEAR)),
            [(float(at * QUARTER_YEAR), name) for at, name in enumerate(names)],
        ),
        Axis("crossing east of the equinox, 度"),
        [
            Series("near 春正", points[False], "green", "dots"),
            Series("near 秋正", points[True], "ochre", "dots"),
        ],
    )


def path_differences() -> Chart:
    arcs = [QUARTER_YEAR * Fraction(step, 16) for step in range(65)]
    swing = GREATEST_SHIFT * LIMIT_RATE

    def curve(limit: Fraction) -> list[Point]:
        return [
            (float(arc), float(path_difference(arc, limit, QUARTER_YEAR)[1] / THOUSANDTHS)) for arc in arcs
        ]

    names = ("正交", "半交", "中交", "半交", "正交")
    return Chart(
        "A path that slants across the equator is longer than the equator's arc near a crossing, and makes "
        "it up where it runs level. The steeper the path, the greater the difference.",
        Axis(
            "along the equator",
            (0, float(YEAR)),
            [(float(at * QUARTER_YEAR), name) for at, name in enumerate(names)],
        ),
        Axis("定差, 度"),
        [
            Series("steepest: node at 秋正", curve(MEAN_LIMIT + swing), "ochre"),
            Series("flattest: node at 春正", curve(MEAN_LIMIT - swing), "green"),
        ],
    )


def moon_motion(lunation: int) -> Chart:
    legs = [leg(4 * lunation + quarter, DATONG) for quarter in range(4)]
    days = [
        (day, motion, each.share)
        for each in legs
        for day, motion in enumerate(each.places.steps(), each.first_jdn - legs[0].first_jdn + 1)
    ]
    return Chart(
        "The moon's daily motion through one month. Each quarter's run of the table is raised or lowered "
        "as a whole, so that it ends on the next phase.",
        Axis("day of the month"),
        Axis("度 a day"),
        [
            Series(
                "轉定度, from the table",
                [(day, float(motion - share)) for day, motion, share in days],
                "grey",
                "dashed",
            ),
            Series("行定度", [(day, float(motion)) for day, motion, _ in days], "blue", "dots"),
        ],
    )
