"""Figures for 步日躔 and 步月離."""

from lishu.core.drawing import Axis, Chart, Point, Series
from lishu.core.exact import Fraction
from lishu.systems.datong.constants import QUARTER_YEAR, YEAR
from lishu.systems.datong.exhibits.months import SEASON_TICKS, level
from lishu.systems.datong.moon.constants import GREATEST_SHIFT, LIMIT_RATE, MEAN_LIMIT
from lishu.systems.datong.moon.course import leg
from lishu.systems.datong.moon.nodes import equator_crossing
from lishu.systems.datong.moon.path import path_difference
from lishu.systems.datong.sun.course import midnight_sun, solstice_day


def sun_motion(year: int) -> Chart:
    first = solstice_day(year)
    motions = [(day, float(midnight_sun(first + day).motion)) for day in range(0, 365, 2)]
    return Chart(
        f"The sun's daily motion from the solstice that opens {year}. The cubics meet in a point at each "
        "solstice, where the real sun's motion turns smoothly.",
        Axis("the year", (0, float(YEAR)), SEASON_TICKS),
        Axis("行定度, 度 a day"),
        [Series("the sun", motions, "red"), level("the mean sun", 1, 0, float(YEAR))],
    )


def crossings(first_node: int) -> Chart:
    """Follow the crossing through one turn of the node, which takes about 249 draconic months."""
    points: dict[bool, list[Point]] = {False: [], True: []}
    for crossing in map(equator_crossing, range(first_node, first_node + 249, 4)):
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
        return [(float(arc), float(path_difference(arc, limit)[1])) for arc in arcs]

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
    legs = [leg(4 * lunation + quarter) for quarter in range(4)]
    first = legs[0].stages[0].moment // 1
    days = [
        (stage.moment // 1 - first + 1, stage.motion, each.share) for each in legs for stage in each.stages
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
