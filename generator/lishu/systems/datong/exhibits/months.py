"""Figures for 步氣朔 and 發斂."""

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Diagram, Line, Note, Series
from lishu.core.exact import Fraction
from lishu.systems.datong.constants import (
    ANOMALY_MONTH,
    LEAP_LIMIT,
    MOON_MOTION,
    SUMMER_QUARTER,
    SURPLUS_LIMIT,
    WINTER_QUARTER,
    YEAR,
)
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.inequalities import lunar_inequality, solar_inequality
from lishu.systems.datong.months.roots import mean_term, year_roots
from lishu.systems.datong.months.syzygies import true_phase
from lishu.systems.datong.months.tables import HALF_STEPS, LUNAR_CUBIC, lunar_table
from lishu.systems.datong.variants import SHOUSHI

SEASON_TICKS = (
    (0, "冬至"),
    (float(WINTER_QUARTER), "春正"),
    (float(WINTER_QUARTER + SUMMER_QUARTER), "夏至"),
    (float(YEAR - WINTER_QUARTER), "秋正"),
    (float(YEAR), "冬至"),
)


def level(label: str, height: float, first: float, last: float) -> Series:
    """Draw a limit or a mean as a level line."""
    return Series(label, [(first, height), (last, height)], "grey", "dashed")


def epacts(first_year: int) -> Chart:
    roots = {year: year_roots(year) for year in range(first_year, first_year + 20)}
    common = [(year, float(each.epact)) for year, each in roots.items() if not each.leap_year]
    leap = [(year, float(each.epact)) for year, each in roots.items() if each.leap_year]
    return Chart(
        "閏餘 grows by about eleven days a year. A year in which it reaches 閏限 takes a leap month, "
        "which brings it down again.",
        Axis("year", ticks=[(year, str(year)) for year in range(first_year, first_year + 20, 4)]),
        Axis("閏餘, days", (0, 30)),
        [
            Series("twelve months", common, "ink", "dots"),
            Series("thirteen months", leap, "red", "dots"),
            level("閏限", float(LEAP_LIMIT), first_year, first_year + 19),
        ],
    )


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
    first = year_roots(year).lunation
    phases = list(enumerate(true_phase(first + month, 0) for month in range(38)))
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


def double_hour() -> Diagram:
    half = 100 / 24
    shapes: list[Line | Note] = []
    for index, clock in enumerate(("11:00", "12:00")):
        start = index * half
        for ke in range(5):
            left, right = start + ke, start + min(ke + 1, half)
            box = [(left, 0), (right, 0), (right, 0.7), (left, 0.7), (left, 0)]
            shapes.append(Line(box, "red" if ke == 4 else "ink", filled=ke == 4))
            name = time_of_day(Fraction(11 + index, 24) + Fraction(ke, 100))[2:]
            shapes.append(
                Note(((left + right) / 2, 0.35), name) if ke < 4 else Note((right, 0), name, "below", "red")
            )
        shapes.append(Note((start + half / 2, 0.7), time_of_day(Fraction(11 + index, 24))[:2], "above"))
        shapes.append(Note((start, 0.7), clock, "above", "grey"))
    shapes.append(Note((2 * half, 0.7), "13:00", "above", "grey"))
    return Diagram("The double hour 午. Each half holds four whole 刻 and a sliver, the 四刻.", shapes)


def term_times(year: int) -> Chart:
    parts = [(place, mean_term(year, place).moment % 1) for place in range(25)]
    return Chart(
        f"Each term of {year} falls some five hours later in the day than the last. One past 沒限 is "
        "followed by sixteen days, not fifteen, and one of those is the 盈 day.",
        Axis("term", ticks=[(place, TERM_NAMES[place % 24]) for place in range(0, 25, 3)]),
        Axis("小餘, days", (0, 1)),
        [
            Series(
                "no 盈 day", [(at, float(part)) for at, part in parts if part < SURPLUS_LIMIT], "ink", "dots"
            ),
            Series(
                "有盈之氣", [(at, float(part)) for at, part in parts if part >= SURPLUS_LIMIT], "red", "dots"
            ),
            level("沒限", float(SURPLUS_LIMIT), 0, 24),
        ],
        aspect=0.42,
    )


def secular_change() -> Chart:
    # Each century's first and last year, so that the steps show.
    years = sorted(
        SHOUSHI.epoch_year + 100 * century + edge for century in range(-6, 7) for edge in (-1, 0, 1)
    )
    gaps = [year_roots(year).solstice.moment - year_roots(year, SHOUSHI).solstice.moment for year in years]
    return Chart(
        "What dropping 消長 does to the winter solstice. 授時 applies a century's change to all the years "
        "since its epoch at once, so the gap opens in steps.",
        Axis("year"),
        Axis("大統 later than 授時, 刻"),
        [
            Series(
                "天正冬至", [(year, float(100 * gap)) for year, gap in zip(years, gaps, strict=True)], "red"
            )
        ],
    )
