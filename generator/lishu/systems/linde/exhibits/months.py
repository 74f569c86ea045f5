"""Figures for the calendar's own chapters."""

from collections.abc import Mapping

from lishu.core.drawing import Axis, Chart, Diagram, Line, Note, Point, Series
from lishu.systems.linde import calendar
from lishu.systems.linde.exhibits.axes import SOLSTICE_JDN, YEAR_DAYS, hours_axis, terms_axis
from lishu.systems.linde.months.advance import TANG_PRACTICE
from lishu.systems.linde.months.hours import FIRST_HALF, SECOND_HALF
from lishu.systems.linde.months.mean import TERM
from lishu.systems.linde.months.phases import true_phase
from lishu.systems.linde.moon import inequality as lunar
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.units import DAY, MONTH, YEAR, YEARS_TO_664, day_of, midnight_of


def twelfths() -> Diagram:
    names = [name or "卯" for name in (*FIRST_HALF, *SECOND_HALF)]
    return Diagram(
        "The twelve parts of one 辰, here 卯. Each lasts ten minutes, and is named after the 辰: "
        "卯少, 卯半, 卯太強.",
        [
            Line([(0, 0), (12, 0), (12, 1), (0, 1), (0, 0)]),
            *(Line([(at, 0), (at, 1)], "grey" if at % 3 else "ink") for at in range(1, 12)),
            *(
                Note((at + 0.5, 0.5), name, colour="ink" if at % 3 else "red")
                for at, name in enumerate(names)
            ),
            *(Note((at, 0), f"{5 + at // 6}:{at % 6 * 10:02d}", "below", "grey") for at in range(0, 13, 3)),
        ],
    )


def solar_pace() -> Chart:
    days = [solar.solar_day(midnight_of(SOLSTICE_JDN + day)) for day in YEAR_DAYS]
    return Chart(
        "躔差率 through a year. The sun is fast from 秋分 to 春分 and slow in the other half. In "
        "the sky its pace "
        "passes smoothly through the mean at the equinoxes; in the table it leaps across.",
        terms_axis(),
        Axis("分 a day, more or less than a degree"),
        [Series("", [(at, float(day.pace)) for at, day in enumerate(days)], "red")],
        [Note((45, 20), "進 fast"), Note((183, -20), "退 slow"), Note((320, 20), "進 fast")],
    )


def solar_shift() -> Chart:
    rows = [
        (float((place * TERM + solar.TERM_SHIFTS[place % 24]) / DAY), solar.PHASE_SHIFTS[place % 24])
        for place in range(25)
    ]
    curve = [(day, solar.full_shift(day * DAY).shift) for day in YEAR_DAYS]
    return Chart(
        "盈朒積. When the sun is ahead of its mean place, the moon needs longer to catch it, and "
        "the phase is late.",
        terms_axis(),
        Axis("分 added to the mean phase"),
        [Series("read in full", curve, "blue"), Series("the table, at each true term", rows, "ink", "dots")],
    )


def lunar_lead() -> Chart:
    entries = range(0, int(lunar.ANOMALY), DAY // 10)
    return Chart(
        "遲速積 through the moon's cycle of speed. The lead grows while the moon is faster than its mean.",
        Axis("days since perigee", (0, 28)),
        Axis("分"),
        [
            Series("the quick way", [(at / DAY, lunar.quick_lead(at).lead) for at in entries], "blue"),
            Series("the table", [(day, lead) for day, (_, lead) in enumerate(lunar.TABLE)], "ink", "dots"),
        ],
        [Note((7, 200), "速: the phase is early"), Note((20.6, -200), "遲: it is late")],
    )


def two_ways() -> Chart:
    entries = range(0, int(lunar.ANOMALY), DAY // 14)
    gaps = [(at / DAY, lunar.full_lead(at).lead - lunar.quick_lead(at).lead) for at in entries]
    return Chart(
        "What the full way adds to the moon's lead. Its last correction grows through each day and starts "
        "afresh with the next, so the difference is a row of teeth. One 分 is a little over a minute.",
        Axis("days since perigee", (0, 28)),
        Axis("full less quick, in 分"),
        [Series("", gaps, "red")],
        aspect=0.4,
    )


def lunation_lengths(year: int) -> Chart:
    months = [month for each in range(year - 1, year + 2) for month in calendar.months(each)]
    times = [true_phase(4 * lunation).time for lunation in range(months[0].lunation, months[-1].lunation + 2)]
    lengths = [(at, float(times[at + 1] - times[at]) / DAY) for at in range(len(months))]
    ticks = [(at, f"正月 {month.year}") for at, month in enumerate(months) if month.number == 1]
    return Chart(
        "The time from one true new moon to the next, and the whole days that the months are given. "
        "Long months come together when the new moons fall near apogee.",
        Axis("months", (-1, len(months)), ticks),
        Axis("days", (28.9, 30.1), [(29, "29"), (29.5, "29½"), (30, "30")]),
        [
            Series("new moon to new moon", lengths, "blue"),
            Series("the mean", [(0, MONTH / DAY), (len(months) - 1, MONTH / DAY)], "grey", "dashed"),
            Series("the month's days", [(at, month.days) for at, month in enumerate(months)], "red", "dots"),
        ],
    )


def late_new_moons(recorded: Mapping[int, int]) -> Chart:
    """Plot the new moons after 15:00, by whether the first days, given by lunation, put them off."""
    kept: list[Point] = []
    put_off: list[Point] = []
    for lunation, jdn in recorded.items():
        time = true_phase(4 * lunation).time
        point = (float(time / YEAR) - YEARS_TO_664 + 664, float(time % DAY * 24 / DAY))
        if point[1] >= 15:
            (kept if jdn == day_of(time) else put_off).append(point)
    start, stop, hour = TANG_PRACTICE.years.start, TANG_PRACTICE.years.stop, TANG_PRACTICE.limit * 24 / DAY
    return Chart(
        "Every late new moon of the system's years, and what the modern tables do with it. Inside the dashed "
        "corner our computation puts them all off; the tables put off about half.",
        Axis("year", (665, stop + 1)),
        hours_axis("time of the new moon", 15, 24, 3),
        [
            Series("the month opens that day", kept, "ink", "dots"),
            Series("it opens the next day", put_off, "red", "dots"),
            Series("進朔 as computed", [(start, 24), (start, hour), (stop, hour)], "blue", "dashed"),
        ],
        aspect=0.6,
    )
