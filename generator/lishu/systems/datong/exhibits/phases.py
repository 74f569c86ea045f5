"""The leap eighth month of 1596, and the two inequalities."""

from lishu.core.drawing import Axis, Chart, Note, Series
from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.systems.datong.constants import (
    ANOMALY_MONTH,
    MOON_MOTION,
    YEAR,
)
from lishu.systems.datong.exhibits.axes import SEASON_TICKS
from lishu.systems.datong.exhibits.tables import lunar
from lishu.systems.datong.months.inequalities import lunar_inequality, solar_inequality
from lishu.systems.datong.months.roots import year_roots
from lishu.systems.datong.months.syzygies import true_phase
from lishu.systems.datong.months.tables import HALF_STEPS, LUNAR_CUBIC, lunar_table, solar_table
from lishu.systems.datong.variants import DATONG

_LUNATION = year_roots(1596, DATONG).lunation + 10
NEW_MOON, FULL_MOON = (true_phase(_LUNATION, quarter, DATONG) for quarter in (0, 2))


def solar_rows() -> DataTable:
    rows = [
        (day, *(decimal(amount, 8) for amount in (*solar_table(True)[day], *solar_table(False)[day])))
        for day in (0, 1, 2, 44, 87, 88)
    ]
    headings = ("Day", "盈縮積 from 冬至", "加分", "盈縮積 from 夏至", "加分")
    return DataTable(headings, rows, "Some rows of the solar table, in 度")


def lunar_rows() -> DataTable:
    whole = lunar()
    rows = [whole.rows[step] for step in (0, 1, 81, 82, 83, 84, 116, 167)]
    return DataTable(whole.headings, rows, "Some rows of the lunar table")


def sun_inequality() -> Chart:
    days = [YEAR * step / 120 for step in range(121)]
    return Chart(
        "The sun is fastest at the winter solstice, and so runs ahead of its mean place (盈) until summer. "
        "The two quarters next to winter are the shorter ones.",
        Axis("the year", (0, float(YEAR)), SEASON_TICKS),
        Axis("true less mean, 度"),
        [Series("盈縮差", [(float(day), float(solar_inequality(day).lead)) for day in days], "red")],
        [
            Note((45, 0.6), "盈初"),
            Note((135, 0.6), "盈末"),
            Note((230, -0.6), "縮初"),
            Note((320, -0.6), "縮末"),
        ],
    )


def moon_inequality() -> Chart:
    days = [ANOMALY_MONTH * step / 112 for step in range(113)]
    return Chart(
        "The moon's cycle begins when it is fastest. It is ahead of its mean place (疾) for the first half, "
        "and behind (遲) for the second.",
        Axis("入轉, days", (0, float(ANOMALY_MONTH))),
        Axis("true less mean, 度"),
        [Series("遲疾差", [(float(day), float(lunar_inequality(day).lead)) for day in days], "blue")],
        [Note((6.9, 2), "疾"), Note((20.7, -2), "遲")],
    )


def lunar_summit() -> Chart:
    steps = range(78, 91)
    fine = [Fraction(quarter, 4) for quarter in range(4 * steps[0], 4 * steps[-1] + 1)]
    cubic = [(float(step), float(LUNAR_CUBIC.at(min(step, HALF_STEPS - step)))) for step in fine]
    return Chart(
        "The top of the moon's curve, much enlarged. The cubic turns two steps early and leaves a dent; "
        "the table bridges it.",
        Axis("step (限)"),
        Axis("遲疾積, 度"),
        [
            Series("the cubic", cubic, "grey", "dashed"),
            Series("the table", [(step, float(lunar_table()[step].total)) for step in steps], "blue", "dots"),
        ],
        aspect=0.42,
    )


def corrections(year: int) -> Chart:
    first = year_roots(year, DATONG).lunation
    phases = list(enumerate(true_phase(first + month, 0, DATONG) for month in range(38)))
    return Chart(
        f"Three years of new moons, from the eleventh month before {year}. The sun's part repeats in a year "
        "and the moon's in about fourteen months, so that they add in some years and cancel in others.",
        Axis("months"),
        Axis("true less mean, days"),
        [
            Series("加減差", [(month, float(phase.correction)) for month, phase in phases]),
            Series(
                "the sun's part",
                [(month, float(each.sun.lead / MOON_MOTION)) for month, each in phases],
                "red",
                "dashed",
            ),
            Series(
                "the moon's part",
                [(month, float(-each.moon.lead / MOON_MOTION)) for month, each in phases],
                "blue",
                "dashed",
            ),
        ],
    )
