"""The hours and the special days of 1588."""

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Diagram, Line, Note, Series
from lishu.core.exact import Fraction
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.systems.datong.calendar import months
from lishu.systems.datong.constants import (
    SURPLUS_LIMIT,
)
from lishu.systems.datong.exhibits.axes import level
from lishu.systems.datong.months import special_days as days
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.roots import mean_term
from lishu.systems.datong.months.syzygies import true_phase
from lishu.systems.datong.variants import DATONG

TIMES_OF_1677 = {TERM_NAMES[place]: mean_term(1677, place, DATONG) for place in (3, 4)}

_TERMS = {TERM_NAMES[place]: mean_term(1588, place, DATONG) for place in range(24)}
_NEW_MOONS = {
    month_name(each.number, each.leap): true_phase(each.lunation, 0, DATONG) for each in months(1588)[:6]
}
_HALF_YEAR = list(_TERMS.items())[3:15]

EARTH = {name: days.earth_reign(_TERMS[name]) for name in ("穀雨", "大暑")}
SURPLUS = {name: day for name, term in _HALF_YEAR if (day := days.surplus_day(term))}
MO = {name: mo for name, term in _HALF_YEAR if (mo := days.mo_day(term))}
VOID = {name: void for name, moon in _NEW_MOONS.items() if (void := days.void_day(moon.mean))}
MIE = {name: mie for name, moon in _NEW_MOONS.items() if (mie := days.mie_day(moon.mean))}
LODGES = {name: days.month_lodge(_NEW_MOONS[name]) for name in ("正月", "二月")}


def pentads() -> DataTable:
    rows = [
        (name, *(cell for sign, jdn in days.pentads(place, term) for cell in (sign, day_ganzhi(jdn))))
        for place, (name, term) in enumerate(_TERMS.items())
    ]
    headings = ("Term", "初候", "Day", "次候", "Day", "末候", "Day")
    return DataTable(headings, rows, "The 72 候, with their first days from the solstice that opens 1588")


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
    parts = [(place, mean_term(year, place, DATONG).moment % 1) for place in range(25)]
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
