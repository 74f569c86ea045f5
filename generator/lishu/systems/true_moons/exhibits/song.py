"""Figures and examples for the variants that the Song brought."""

from itertools import groupby

from lishu.core.drawing import Axis, Chart, Colour, Note, Series
from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.core.system import System
from lishu.core.western import year_text
from lishu.systems.true_moons.declarations import chongtian, guantian, jiyuan, tongtian, yingtian
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.exhibits.curves import YEAR_AXIS, clock_axis, sun_curve
from lishu.systems.true_moons.exhibits.figures import ADDED, limits_of
from lishu.systems.true_moons.months.mean import winter_solstice

# The days of 觀天曆's example, after the winter solstice.
DAYS = 40
WINTER_ARC, SUMMER_ARC = guantian.SUN.winter, guantian.SUN.summer
PARABOLA = {
    "winter": decimal(float(WINTER_ARC.days), 2),
    "summer": decimal(float(SUMMER_ARC.days), 2),
    "divisor": decimal(WINTER_ARC.for_parts, 2),
    "product": decimal(float(WINTER_ARC.height(DAYS)), 1),
    "parts": guantian.SUN.correction(guantian.TREATISE.count, DAYS * guantian.DAY).parts,
}
DECLINATION = {
    "quadrant": decimal(jiyuan.NIGHT.quadrant, 4),
    "winter": jiyuan.NIGHT.winter_easing,
    "summer": jiyuan.NIGHT.summer_easing,
    "divisor": decimal(jiyuan.NIGHT.divisor, 3),
    "minutes": decimal(float(jiyuan.NIGHT.per_degree * 1440), 1),
}


def parabolas() -> Chart:
    curve = sun_curve(guantian.TREATISE)
    count, series, notes = guantian.TREATISE.count, [], []
    arcs = groupby(
        curve[:-1], lambda point: guantian.SUN.correction(count, round(point[0] * count.day) + 1).entered.name
    )
    colours: tuple[Colour, ...] = ("red", "blue", "blue", "red")
    for (name, found), colour in zip(arcs, colours, strict=True):
        points = list(found)
        series.append(Series("", [*points, curve[curve.index(points[-1]) + 1]], colour))
        day, hours = points[len(points) // 2]
        notes.append(Note((day, hours / 2), name, "on", colour))
    caption = "觀天曆's four arcs. Those about the winter solstice are shorter than the summer's."
    return Chart(caption, YEAR_AXIS, ADDED, series, notes)


def _against_jiyuan(system: System, colour: Colour) -> Series:
    pairs = zip(sun_curve(treatise_of(system)), sun_curve(jiyuan.TREATISE), strict=True)
    return Series(system.name, [(day, (own - other) * 60) for (day, own), (_, other) in pairs], colour)


def differences() -> Chart:
    series = [
        _against_jiyuan(yingtian.SYSTEM, "green"),
        _against_jiyuan(chongtian.SYSTEM, "ochre"),
        _against_jiyuan(guantian.SYSTEM, "red"),
    ]
    caption = "How little the choice matters: three other corrections of the sun, less 紀元曆's."
    return Chart(caption, YEAR_AXIS, Axis("Minutes"), series)


def limits() -> Chart:
    series = [
        limits_of(yingtian.SYSTEM, "green"),
        limits_of(chongtian.SYSTEM, "ochre"),
        limits_of(jiyuan.SYSTEM, "red"),
    ]
    caption = "The three limits of the Song. From 觀天曆 on, all the treatises have 紀元曆's."
    return Chart(caption, YEAR_AXIS, clock_axis("Time of the true new moon", 16, 20), series)


def declination() -> Chart:
    count, year = jiyuan.TREATISE.count, jiyuan.TREATISE.base_year
    solstice = count.day_of(count.solstice(year))
    points = [(day, -float(jiyuan.NIGHT.south(count, solstice + day))) for day in range(0, 367, 3)]
    caption = (
        "The sun's distance from the equator by 紀元曆. The circle has a degree for each day of the year."
    )
    return Chart(caption, YEAR_AXIS, Axis("Degrees north"), [Series(jiyuan.SYSTEM.name, points, "red")])


def _days_early(year: int) -> Fraction:
    treatise = tongtian.TREATISE
    return Fraction(
        treatise.count.solstice(year) - treatise.count_in(year).solstice(year), treatise.count.day
    )


def secular() -> Chart:
    points = [(year, -float(_days_early(year))) for year in range(-1000, 3001, 50)]
    base = tongtian.TREATISE.base_year
    years = Axis("Year", (-1000, 3000), [(year, year_text(year)) for year in (-999, 1, 1000, 2000, 3000)])
    return Chart(
        "統天曆's solstice, against where a constant year would put it.",
        years,
        Axis("Days", (-6, 1)),
        [Series(tongtian.SYSTEM.name, points, "red")],
        [Note((base, 0), str(base), "above")],
    )


def secular_solstices() -> DataTable:
    treatise = tongtian.TREATISE
    rows = [
        (
            year_text(year),
            abs(year - treatise.base_year),
            tongtian.SECULAR.shortening(year - treatise.base_year),
            winter_solstice(treatise, year).date,
        )
        for year in (-654, 436, 725, 1194, 1281)
    ]
    headings = ("The solstice that opens", "距差", "Parts taken off", "大餘 · 小餘")
    return DataTable(headings, rows, f"A day has {treatise.count.day} parts.")
