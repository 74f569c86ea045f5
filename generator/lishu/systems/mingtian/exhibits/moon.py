"""The moon's inequality, the true phases and the first days: tables, figures and examples."""

from lishu.core.calendar import PHASE_NAMES
from lishu.core.drawing import Axis, Chart, Note, Point, Series
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable, Examples
from lishu.core.units import show_moment
from lishu.core.western import iso_date
from lishu.systems.common.axes import hours_axis
from lishu.systems.mingtian import calendar
from lishu.systems.mingtian.exhibits.sample import (
    MONTHS,
    NEW_YEAR,
    SAMPLE_YEAR,
    SEASONS,
    YEARS_OF_USE,
    curve,
    in_hours,
    through_year,
)
from lishu.systems.mingtian.months import first_days, mean
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.moon import inequality as moon

MONTHS_OF_USE = [month for year in YEARS_OF_USE for month in calendar.months(year)]
PUT_OFF = [month for month in MONTHS_OF_USE if month.first_jdn > month.conjunction]


def examples() -> Examples:
    phases = {name: true_phase(NEW_YEAR.lunation, quarter) for quarter, name in enumerate(PHASE_NAMES)}
    openings = {
        "1066, month 1": MONTHS[0],
        "1066, month 2": MONTHS[1],
        "1064, month 4": calendar.months(1064)[3],
    }
    return {
        "inequality": {name: phase.moon for name, phase in phases.items()},
        "phases": {name: phases[name] for name in ("合朔", "望")},
        "advance": {label: first_days.advance(month.lunation) for label, month in openings.items()},
    }


def lunar_table() -> DataTable:
    rows = [
        (degrees, decimal(each.degrees, 4), each.correction, decimal(each.speed, 2))
        for degrees, each in enumerate(map(moon.lunar_inequality, range(93)))
    ]
    caption = "The first quadrant of the moon's inequality, as the table (立成) that a note allows"
    return DataTable(
        ("入轉度", "遲疾差度, 度", "遲疾定差, parts", "月行定分, 分"), rows, caption, "lunar-table"
    )


def entered_phases() -> DataTable:
    phases = ((month, phase) for month in MONTHS[:3] for phase in calendar.phases(month)[1:])
    rows = [
        (month.number, phase.name, show_moment(phase.moment), iso_date(phase.jdn)) for month, phase in phases
    ]
    caption = f"The phases of the first three months of {SAMPLE_YEAR}"
    return DataTable(("Month", "Phase", "Falls at", "Entered under"), rows, caption)


def moons_inequality() -> Chart:
    return Chart(
        "The cycle opens where the moon is slowest. In the half called 疾 it gathers speed, but all the "
        "while it is behind its mean place, so the new moon comes late.",
        Axis(
            "入轉度",
            (0, 369),
            [
                (float(quarter * moon.QUADRANT), name)
                for quarter, name in enumerate(("slowest", "象度", "fastest", "", "轉終"))
            ],
        ),
        Axis("the true moon less the mean, 度", (-6, 6)),
        [Series("遲疾差度", curve(lambda x: moon.lunar_inequality(x).degrees, range(0, 369, 2)), "blue")],
        [Note((92, -2.5), "疾: behind"), Note((276, 2.5), "遲: ahead")],
    )


def advancing_new_moons() -> Chart:
    points: dict[bool, list[Point]] = {False: [], True: []}
    for month in MONTHS_OF_USE:
        days = float(mean.mean_phase(month.lunation).since_solstice)
        points[month.first_jdn > month.conjunction].append((days, float(24 * (month.conjunction % 1))))
    return Chart(
        "Every new moon of the years of use, by season and hour. Those above the line opened their month "
        "on the next day.",
        SEASONS,
        hours_axis("hour", 0, 24, 6),
        [
            Series("the limit", through_year(lambda jdn: in_hours(first_days.advance_limit(jdn)))),
            Series("進朔", points[True], "red", "dots"),
            Series("on its own day", points[False], "grey", "dots"),
        ],
    )
