"""Examples of the true phases, and of the rules that turn them into months."""

from collections.abc import Iterable

from lishu.core.calendar import PHASE_NAMES, Month
from lishu.core.drawing import Axis, Chart, Series
from lishu.core.exact import Exact, Moment
from lishu.core.exhibit import DataTable, Examples
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.units import show_moment
from lishu.core.western import iso_date
from lishu.systems.linde import calendar, eclipses
from lishu.systems.linde.exhibits.sample import NEW_MOON, SAMPLE_YEAR, SEVENTH_MONTH
from lishu.systems.linde.interpolation import size
from lishu.systems.linde.months import phases
from lishu.systems.linde.months.phases import true_phase
from lishu.systems.linde.units import DAY, MONTH


def _month(year: int, number: int, *, leap: bool = False) -> Month:
    return next(each for each in calendar.months(year) if (each.number, each.leap) == (number, leap))


BROKEN_RUN = _month(708, 9, leap=True)
SPARED_NEW_YEAR = _month(762, 1)


def examples() -> Examples:
    near_midnight, too_long = 4 * _month(687, 3).lunation, _month(672, 11).lunation
    return {
        "true_phases": {PHASE_NAMES[at]: true_phase(NEW_MOON + at) for at in (0, 1)},
        "rework": {
            "The quick way": phases.reckon(near_midnight, in_full=False),
            "In full": phases.reckon(near_midnight, in_full=True),
        },
        "check": {
            "724, 七月": phases.interval(SEVENTH_MONTH.lunation),
            "672, 十一月": phases.interval(too_long),
        },
    }


def excesses(years: Iterable[int]) -> list[Exact]:
    """Return by how much each month passes a bound, of those that do."""
    found = (phases.interval(month.lunation).excess for year in years for month in calendar.months(year))
    return [size(excess) for excess in found if excess]


def spared_eclipse() -> Moment | None:
    eclipse = eclipses.solar_eclipse(SPARED_NEW_YEAR.lunation)
    return eclipse.greatest if eclipse else None


def leap_year(year: int) -> DataTable:
    majors = (*calendar.terms(year), *calendar.terms(year + 1))[::2]
    rows = [
        (
            month_name(month.number, month.leap),
            show_moment(month.conjunction),
            day_ganzhi(month.first_jdn),
            month.days,
            " ".join(term.name for term in majors if 0 <= term.jdn - month.first_jdn < month.days) or "none",
        )
        for month in calendar.months(year)
    ]
    caption = f"The computed months of {year}. New moons from 18:00 on are put off by 進朔."
    return DataTable(("Month", "True new moon", "First day", "Days", "中氣"), rows, caption)


def entered_phases() -> DataTable:
    found = (phase for month in calendar.months(SAMPLE_YEAR)[:2] for phase in calendar.phases(month)[1:])
    rows = [(phase.name, show_moment(phase.moment), iso_date(phase.jdn)) for phase in found]
    return DataTable(("Phase", "Falls at", "Entered under"), rows, f"The first two months of {SAMPLE_YEAR}")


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
