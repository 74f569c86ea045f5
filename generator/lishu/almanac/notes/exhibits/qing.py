"""For the page on the notes of the Qing.

`qing_entries.csv` has the whole entries that github.com/lhttjdr/calendar quotes from five almanacs.
"""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lishu.almanac.book import Almanac, make_almanac
from lishu.almanac.notes import mourning, sunrise_lines
from lishu.almanac.notes.advice import ADVICE
from lishu.almanac.notes.advice.printed import ALMANACS_READ, CAUTIONS, FESTIVE, SHARING_HOUR
from lishu.almanac.notes.exhibits.cells import date_of, day_of, words
from lishu.almanac.notes.mourning import LIST_CITATION, MOURNING
from lishu.almanac.notes.sunrise_lines import SUNRISE_LINES
from lishu.almanac.printed import Printed
from lishu.core.calendar import TERM_NAMES
from lishu.core.exhibit import DataTable
from lishu.core.numerals import day_name, month_name
from lishu.history.imprints import imprint

__all__ = ["ADVICE", "ALMANACS_READ", "FESTIVE", "LIST_CITATION", "MOURNING", "SHARING_HOUR", "SUNRISE_LINES"]

# The one almanac that has been read through: its entries of 不宜, and the days that have any.
YEAR, REAL_ENTRIES, REAL_DAYS = 1765, 244, 169
LINES = len(sunrise_lines.lines())
TERMS_WITHOUT_A_LINE = [
    name
    for place, name in enumerate(TERM_NAMES)
    if place * sunrise_lines.DEGREES_A_TERM not in sunrise_lines.lines()
]


@cache
def _almanac(year: int) -> Almanac:
    return make_almanac(imprint(year))


def leaf() -> Printed:
    return Printed(_almanac(YEAR))


def leap_line() -> str:
    return "".join(map(leaf().leap_line, _almanac(YEAR).months))


def cautions() -> DataTable:
    return DataTable(["不宜", "On a day with"], [(each.word, words(each.signs)) for each in CAUTIONS])


def lengths() -> DataTable:
    rulings = [day.advice for day in _almanac(YEAR).days if day.advice]
    lists = {
        "The manual's full ruling": [each.bad for each in rulings],
        "Our leaf": [each.printed.bad for each in rulings],
    }
    rows = [(name, f"{sum(map(len, found)):,}", sum(map(bool, found))) for name, found in lists.items()]
    return DataTable(
        [f"不宜 in {YEAR}", "Entries", "Days"], [*rows, ("The almanac", REAL_ENTRIES, REAL_DAYS)]
    )


class Agreement(NamedTuple):
    compared: int
    same: int
    differences: DataTable


def agreement() -> Agreement:
    with Path(__file__).with_name("qing_entries.csv").open(encoding="utf-8", newline="") as file:
        entries = list(csv.DictReader(file))
    rows = []
    for entry in entries:
        day, read = (
            day_of(_almanac(int(entry["year"])), entry["month"], int(entry["day"])),
            entry["entry"].split(),
        )
        ours = list(getattr(day.advice.printed, entry["list"])) if day.advice else []
        if ours != read:
            name = "宜" if entry["list"] == "good" else "不宜"
            rows.append((entry["year"], date_of(day), name, words(read), words(ours)))
    table = DataTable(["Year", "Day", "List", "The almanac", "Our leaf"], rows, "The entries that differ.")
    return Agreement(len(entries), len(entries) - len(rows), table)


def death_days() -> DataTable:
    cells = [(month_name(each.month) + day_name(each.day), each.person) for each in mourning.DEATH_DAYS]
    half = len(cells) // 2
    return DataTable(
        ["Day", "Of"] * 2, [left + right for left, right in zip(cells, cells[half:], strict=False)]
    )


def sunrise_table() -> DataTable:
    lines = sunrise_lines.lines()
    return DataTable(
        ["Degrees past 春分", "The line"],
        [(degrees, lines[90 + degrees]) for degrees in sunrise_lines.MINUTES_FROM_SIX],
        "From 春分 to 夏至. The summer runs back through these lines. The winter exchanges day and night.",
        "sunrise-lines",
    )


def disputed_time() -> tuple[str, int]:
    """Return our name for the time of 立秋 in 1800, and the seconds by which it falls short of 卯初."""
    term = next(term for term in _almanac(1800).terms if term.name == "立秋")
    return term.time, round((SHARING_HOUR / 24 - float(term.moment - term.jdn)) * 86400)
