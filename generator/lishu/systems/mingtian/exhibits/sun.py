"""The sun's inequality and the lodges: tables, figures and examples."""

from math import cos, pi, sin

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Diagram, Dot, Line, Note, Series
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable, Examples
from lishu.systems.mingtian.exhibits.sample import MONTHS, NEW_YEAR, SAMPLE_YEAR, SEASONS, curve
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.sun import lodges, places
from lishu.systems.mingtian.sun.inequality import LOWER, solar_inequality, true_term

SOLSTICE = lodges.solstice_place(SAMPLE_YEAR)
FIRST_MIDNIGHT = places.first_midnight(SAMPLE_YEAR)
_BASE_SOLSTICE = lodges.solstice_place(mean.BASE_YEAR).equator


def examples() -> Examples:
    months = {f"Month {month.number}": month for month in MONTHS[::3]}
    ends = lodges.lodge_ends(_BASE_SOLSTICE)
    return {
        "inequality": {label: true_phase(month.lunation, 0).sun for label, month in months.items()},
        "terms": {name: true_term(SAMPLE_YEAR, TERM_NAMES.index(name)) for name in ("立春", "春分", "秋分")},
        "ends": {name: ends[name] for name in "斗虛奎心"},
        "midnights": {label: places.midnight_sun(month.first_jdn) for label, month in months.items()},
    }


def solar_table() -> DataTable:
    quadrant = [solar_inequality(day) for day in range(92)]
    gains = [*(decimal(places.daily_gain(day), 4) for day in range(len(quadrant) - 1)), ""]
    rows = [(day, decimal(each.degrees, 4), gains[day], each.correction) for day, each in enumerate(quadrant)]
    headings = ("Degrees from the solstice", "盈縮差, 度", "升降分, 度", "盈縮定差, parts")
    return DataTable(headings, rows, "The sun's inequality, degree by degree", "solar-table")


def lodge_table() -> DataTable:
    circles = (
        lodges.EQUATOR.widths,
        lodges.ecliptic_widths(_BASE_SOLSTICE),
        lodges.ecliptic_ring(mean.BASE_YEAR).widths,
    )
    rows = [
        (name, *(decimal(widths[name], 2) for widths in circles), f"{printed:g}")
        for name, printed in lodges.PRINTED_WIDTHS.items()
    ]
    headings = ("Lodge", "Equator", "Ecliptic, by the rule", "Rounded", "As printed")
    return DataTable(headings, rows, f"The widths of the lodges in {mean.BASE_YEAR}, in 度", "lodges")


def subtract_and_multiply() -> Diagram:
    sun = true_phase(NEW_YEAR.lunation, 0).sun
    x, whole = float(sun.argument), LOWER
    return Diagram(
        "相減相乘 as an area. The fixed number is cut in two, and one piece is stood on end. The rectangle "
        "grows quickly while x is small, and ever more slowly as it nears a square.",
        [
            Line([(x, 0), (whole, 0), (whole, x), (x, x), (x, 0)], "red", filled=True),
            Line([(0, 0), (x, 0)]),
            Line(
                [(x - x * cos(pi * at / 24), x * sin(pi * at / 24)) for at in range(13)], "grey", dashed=True
            ),
            *(Dot((at, 0)) for at in (0, x, whole)),
            Note((x / 2, 0), f"x = {decimal(sun.argument, 2)}", "below"),
            Note(((x + whole) / 2, 0), f"{whole} − x", "below"),
            Note(((x + whole) / 2, x / 2), f"積數 = {decimal(sun.product, 0)}", colour="red"),
        ],
    )


def suns_inequality() -> Chart:
    return Chart(
        "Four arcs of one parabola. Each stops a little short of its summit, which leaves a slight corner "
        "at the equinoxes.",
        SEASONS,
        Axis("the true sun less the mean, 度", (-3, 3)),
        [Series("盈縮差", curve(lambda days: solar_inequality(days).degrees, range(366)), "red")],
        [Note((91, 1.2), "盈: ahead"), Note((274, -1.2), "縮: behind")],
    )


def lodge_widths() -> Chart:
    widths = lodges.ecliptic_widths(lodges.solstice_place(mean.BASE_YEAR).equator)
    equator = lodges.EQUATOR.widths
    computed = [(at, float(widths[name] - equator[name])) for at, name in enumerate(equator)]
    printed = [(at, float(lodges.PRINTED_WIDTHS[name] - equator[name])) for at, name in enumerate(equator)]
    return Chart(
        "Lodges near a solstice are narrower on the ecliptic, and those near an equinox wider. Only 心 is "
        "printed far from what the rule gives.",
        Axis("lodge", (-1, 28), list(enumerate(equator))),
        Axis("ecliptic less equator, 度"),
        [Series("by the rule", computed, "grey", "bars"), Series("as printed", printed, "red", "dots")],
    )
