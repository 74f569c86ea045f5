"""The evidence on 進朔: dated documents, and what the modern tables do."""

from collections.abc import Iterable

from lishu.core.drawing import Axis, Chart, Point, Series
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.units import show_moment
from lishu.systems.common.axes import hours_axis
from lishu.systems.linde import calendar
from lishu.systems.linde.exhibits import evidence
from lishu.systems.linde.exhibits.sample import RecordedMonth
from lishu.systems.linde.months.advance import TANG_PRACTICE
from lishu.systems.linde.months.phases import true_phase
from lishu.systems.linde.units import DAY, YEAR, YEARS_TO_664, day_of

YEARS = TANG_PRACTICE.years
PUT_OFF, DECREED = calendar.months(710)[3], calendar.months(684)[0]


def documents() -> DataTable:
    rows = [
        (
            f"{each.year} {month_name(each.number)}",
            show_moment(each.month.conjunction),
            each.first_day,
            "no" if day_ganzhi(int(each.month.conjunction)) == each.first_day else "yes",
            each.source,
        )
        for each in evidence.DOCUMENTS
    ]
    headings = ("Month", "Computed new moon", "First day by the text", "Put off?", "Text")
    return DataTable(headings, rows, "Dated texts that bear on 進朔")


def late_new_moons(recorded: Iterable[RecordedMonth]) -> Chart:
    """Plot the new moons after 15:00, by whether the record puts them off."""
    kept: list[Point] = []
    put_off: list[Point] = []
    for month in recorded:
        time = true_phase(4 * month.computed.lunation).time
        point = (float(time / YEAR) - YEARS_TO_664 + 664, float(time % DAY * 24 / DAY))
        if point[1] >= 15:
            (kept if month.first_jdn == day_of(time) else put_off).append(point)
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
