"""For the page on 納音, 建除 and the solar month."""

from typing import NamedTuple

from lishu.almanac.notes import cycles
from lishu.almanac.notes.cycles import JIANCHU, JIANCHU_NAMES, NAYIN
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi, day_index
from lishu.core.western import long_date
from lishu.systems import SYSTEMS

__all__ = ["JIANCHU", "JIANCHU_NAMES", "NAYIN"]

# Its 小暑 falls in the last hour of a day.
YEAR = 1780
_CALENDAR = SYSTEMS["shixian"].calendar
TERM = _CALENDAR.terms(YEAR)[13]
TERM_TIME = _CALENDAR.time_of_day(TERM.moment)

NUMBERS = DataTable(["Stems and branches", *cycles.SIGN_NUMBERS], [["Number", *cycles.SIGN_NUMBERS.values()]])
REMAINDERS = DataTable(["Remainder", *"01234"], [["Element", *cycles.ELEMENT_BY_REMAINDER]])


class Element(NamedTuple):
    pair: tuple[str, str]
    numbers: list[int]
    element: str


def element_of_the_term() -> Element:
    index = day_index(TERM.jdn)
    return Element(cycles.pair_of(index), cycles.sign_numbers(index), cycles.nayin(TERM.jdn))


def pairs() -> DataTable:
    rows = [
        [element, *(" ".join(cycles.pair_of(at)) for at in range(0, 60, 2) if cycles.ELEMENTS[at] == element)]
        for element in "金木水火土"
    ]
    return DataTable(["Element", *"123456"], rows, "The six pairs of each element.")


def around_the_term() -> DataTable:
    first = TERM.jdn - 2
    rows = [
        (
            long_date(jdn),
            day_ganzhi(jdn),
            TERM.name if jdn == TERM.jdn else "",
            cycles.month_branch(number),
            cycles.jianchu(jdn, number),
        )
        for jdn, number in enumerate(
            cycles.solar_month_numbers(first, first + 4, _CALENDAR.terms(YEAR)), first
        )
    ]
    return DataTable(["Date", "干支", "Term", "Solar month", "建除"], rows)
