"""Charts for the pages on the 法原 and the clepsydra. Modern trigonometry appears here only to compare."""

from math import asin, atan2, cos, sin

from lishu.core.drawing import Axis, Chart, Series
from lishu.systems.datong.exhibits.diagrams import radians
from lishu.systems.datong.origins.arcs import RADIUS
from lishu.systems.datong.origins.differences import stretches, three_differences
from lishu.systems.datong.origins.equator import OBLIQUITY, declination_table, equator_table
from lishu.systems.datong.origins.observations import SUN_WINTER

FROM_SOLSTICE = Axis("度 of the ecliptic from a solstice")
PARTS_IN_FEN = 10**4


def arc_rule_error() -> Chart:
    """How far the rule for the arc falls short."""
    radius = float(RADIUS)
    shortfalls = []
    for row in equator_table()[1:]:
        true_arc = radius * atan2(float(row.chord), float(row.slant))
        shortfalls.append((float(row.ecliptic), 100 * (1 - float(row.ecliptic) / true_arc)))
    return Chart(
        "The rule's arc falls short of the true arc over the same chord. At a quadrant the shortfall is that "
        "of 3 from π, which the treatise's diameter cancels by being too long in the same measure.",
        Axis("half-arc, 度"),
        Axis("shortfall, %"),
        [Series("", shortfalls, "red")],
        aspect=0.4,
    )


def equator_difference() -> Chart:
    """黃赤道差, by the treatise and by spherical trigonometry."""
    squash, degree = cos(radians(OBLIQUITY)), radians(1)
    table = [(float(row.ecliptic), float(row.equator - row.ecliptic)) for row in equator_table()]
    true = [(arc, atan2(sin(arc * degree), squash * cos(arc * degree)) / degree - arc) for arc, _ in table]
    return Chart(
        "From a solstice the equator's arc draws ahead of the ecliptic's, and falls back by the equinox.",
        FROM_SOLSTICE,
        Axis("黃赤道差, 度"),
        [Series("the treatise", table, "red"), Series("spherical trigonometry", true, "grey", "dashed")],
    )


def declination() -> Chart:
    """內外度, by the treatise and by spherical trigonometry."""
    height, degree = sin(radians(OBLIQUITY)), radians(1)
    table = [(float(row.ecliptic), float(row.declination)) for row in declination_table()]
    true = [(arc, asin(height * cos(arc * degree)) / degree) for arc, _ in table]
    return Chart(
        "The sun's distance from the equator, from a solstice to an equinox.",
        FROM_SOLSTICE,
        Axis("內外度, 度"),
        [Series("the treatise", table, "red"), Series("spherical trigonometry", true, "grey", "dashed")],
    )


def solar_means() -> Chart:
    """The sun's means, and the parabola that carries them back to the solstice."""
    found, rows = three_differences(SUN_WINTER), stretches(SUN_WINTER)
    curve = [
        (float(day), float(found.linear - (found.square + found.cube * day) * day) / PARTS_IN_FEN)
        for day in range(0, 91, 3)
    ]
    means = [(float(row.days), float(row.mean) / PARTS_IN_FEN) for row in rows]
    return Chart(
        "Each dot is the sun's lead divided by the days since the winter solstice. The steps between dots "
        "grow evenly, so one more can be taken backward, to the solstice itself.",
        Axis("days since the winter solstice"),
        Axis("mean gain in a day, ten-thousandths of a 度", (250, 540)),
        [
            Series("the parabola", curve, "grey", "dashed"),
            Series("日平差, observed", means, "blue", "dots"),
            Series("定差, derived", curve[:1], "red", "dots"),
        ],
    )
