"""The months that decrees overrode."""

from collections.abc import Iterable

from lishu.core.exhibit import DataTable
from lishu.core.numerals import month_name
from lishu.core.units import show_day
from lishu.systems.linde import calendar
from lishu.systems.linde.exhibits.sample import RecordedMonth
from lishu.systems.linde.months import phases
from lishu.systems.linde.moon.nodes import NodeDistance

SOLSTICE_OF_697 = calendar.terms(698)[0]


def compared(recorded: Iterable[RecordedMonth]) -> DataTable:
    rows = [
        (
            month_name(each.computed.number, each.computed.leap),
            show_day(each.computed.first_jdn),
            each.name,
            show_day(each.first_jdn),
        )
        for each in recorded
    ]
    headings = ("Computed month", "Opens", "Recorded month", "Opens")
    return DataTable(headings, rows, "Computed months are numbered from the 寅 month")


def new_year_of_725() -> NodeDistance:
    return phases.reckon(4 * calendar.months(725)[0].lunation, in_full=True).from_node()
