"""Charts for the pages on the 法原 and the clepsydra. Modern trigonometry appears here only to compare."""

from math import asin, atan2, cos, sin

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Note, Point, Series
from lishu.systems.datong.constants import DAY_PARTS, TERM
from lishu.systems.datong.daylight.clepsydra import WATCHES, City, DawnAndDusk, dawn_table, watches
from lishu.systems.datong.exhibits.diagrams import radians
from lishu.systems.datong.exhibits.legible import agreement
from lishu.systems.datong.origins.arcs import RADIUS
from lishu.systems.datong.origins.differences import stretches, three_differences
from lishu.systems.datong.origins.equator import OBLIQUITY, declination_table, equator_table
from lishu.systems.datong.origins.observations import SUN_WINTER

FROM_SOLSTICE = Axis("度 of the ecliptic from a solstice")
THROUGH_YEAR = Axis(
    "the year, by its mean terms",
    ticks=[(float(place * TERM), TERM_NAMES[place % 24]) for place in range(0, 25, 3)],
)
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


def _year(city: City) -> list[DawnAndDusk]:
    return [*dawn_table(True, city), *dawn_table(False, city)]


def day_lengths() -> Chart:
    """The length of the day in the two capitals."""
    lengths = {city: [(day, float(row.day)) for day, row in enumerate(_year(city))][::2] for city in City}
    return Chart(
        "The day in the two capitals. The court moved north, and its almanac kept the southern curve.",
        THROUGH_YEAR,
        Axis("晝刻"),
        [
            Series("南京", lengths[City.NANJING], "red"),
            Series("北京", lengths[City.BEIJING], "blue", "dashed"),
        ],
    )


def night_watches() -> Chart:
    """The five watches through the year."""
    rows = list(enumerate(_year(City.NANJING)))[::5]

    def boundary(watch: int) -> list[Point]:
        return [(day, float((row.dusk + watch * watches(row).watch) * 24 / DAY_PARTS)) for day, row in rows]

    lines = [boundary(watch) for watch in range(WATCHES + 1)]
    labels = [
        Note((14, (opening[3][1] + closing[3][1]) / 2), f"{number}更")
        for number, opening, closing in zip("一二三四五", lines, lines[1:], strict=False)
    ]
    return Chart(
        "The watches stretch and shrink with the night. Midnight always falls in the middle of the third.",
        THROUGH_YEAR,
        Axis("hour", (31, 17), [(hour, f"{hour % 24:02d}:00") for hour in range(18, 31, 2)]),
        [
            Series("昏 dusk", lines[0], "blue"),
            *(Series("", line, "grey") for line in lines[1:-1]),
            Series("晨 dawn", lines[-1], "red"),
        ],
        labels,
    )


def rebuilt_against_printed() -> Chart:
    """The rebuilt table for 南京, less each legible entry."""
    half_year = len(dawn_table(True))
    errors = [
        (each.day + (0 if each.after_winter else half_year), float(each.error))
        for each in agreement().residuals
    ]
    return Chart(
        "The rebuilt dawn less the printed one, at each legible entry. The table counts in hundredths.",
        THROUGH_YEAR,
        Axis("分 of a day", (-0.05, 0.05)),
        [Series("", errors, "red", "dots")],
        aspect=0.36,
    )
