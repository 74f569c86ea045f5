"""What people of the period computed or wrote down, beside what the engine gives.

In attested.csv a year runs from the 寅 month, a term goes by its present name, and what is stated is
a day's 干支, or a month and day such as 閏7/15. A row without a leaf is taken at second hand.
"""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lishu.core import books
from lishu.core.calendar import TERM_NAMES, Month
from lishu.core.citation import Book, Citation
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import day_name, month_name
from lishu.core.sheet import Attested
from lishu.core.system import Calendar, System
from lishu.core.western import year_text

_BOOKS = {book.title: book for book in vars(books).values() if isinstance(book, Book)}


class Statement(NamedTuple):
    system: str
    year: int
    kind: str
    which: str
    stated: str
    witness: str
    citation: Citation | None
    note: str

    @property
    def subject(self) -> str:
        if self.kind == "month":
            return f"{_month_in_words(self.which)}朔"
        return self.which or "The leap month"

    @property
    def in_words(self) -> str:
        if self.kind == "leap":
            return _month_in_words(self.stated)
        month, _, day = self.stated.partition("/")
        return _month_in_words(month) + day_name(int(day)) if day else self.stated


def _month_in_words(label: str) -> str:
    return month_name(int(label.removeprefix("閏")), label.startswith("閏"))


def _name(month: Month) -> str:
    return month_name(month.number, month.leap)


@cache
def statements() -> tuple[Statement, ...]:
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8", newline="") as table:
        return tuple(
            Statement(
                row["system"],
                int(row["year"]),
                row["kind"],
                row["which"],
                row["stated"],
                row["witness"],
                _BOOKS[row["book"]].at(int(row["juan"]), row["leaf"]) if row["book"] else None,
                row["note"],
            )
            for row in csv.DictReader(table)
        )


def computed(calendar: Calendar, statement: Statement) -> str:
    """Work what a statement speaks of, and spell it as `in_words` does."""
    year, months = statement.year, calendar.months(statement.year)
    leap = next((_name(month) for month in months if month.leap), "no leap month")
    if statement.kind == "leap":
        return leap
    if statement.kind == "month":
        wanted = _month_in_words(statement.which)
        return next(
            (day_ganzhi(month.first_jdn) for month in months if _name(month) == wanted), f"{leap} instead"
        )
    place = TERM_NAMES.index(statement.which)
    # The three terms before 立春 close the year.
    jdn = calendar.terms(year + (place < 3))[place].jdn
    if "/" not in statement.stated:
        return day_ganzhi(jdn)
    month = [each for each in (*calendar.months(year - 1), *months) if each.first_jdn <= jdn][-1]
    return _name(month) + day_name(jdn - month.first_jdn + 1)


def attested(system: System) -> Attested | None:
    """Set each statement beside what we compute, and word the misses."""
    rows, misses = [], []
    for each in statements():
        if each.system == system.id:
            ours, year = computed(system.calendar, each), year_text(each.year)
            rows.append((year, each.subject, each.in_words, ours, each.citation or each.witness))
            if ours != each.in_words:
                misses.append(f"{each.subject} of {year}: {each.in_words}, where we have {ours}. {each.note}")
    caption = (
        "Months count from 寅, and terms have their present names. "
        "Only the calendar treatises are cited at first hand."
    )
    table = DataTable(("Year", "Event", "Stated", "Computed", "Source"), rows, caption)
    return Attested(table, misses) if rows else None
