"""Results that old books state for a system, beside ours. Each system's are in `attested/ID.csv`.

A row's `event` is a term of the Chinese `year`, or the 朔 (first day), 定朔 or 經朔 of its `month`.
Its time of day, if it has one, is in `ke` or in `parts`. Its `source` is "元史 52 20a", or any other words.
"""

import csv
from collections.abc import Mapping
from math import floor
from pathlib import Path
from typing import NamedTuple

from lishu.core import books
from lishu.core.citation import Book, Citation
from lishu.core.exact import Fraction, decimal, exact
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import GANZHI, day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.sheet import Attested
from lishu.core.system import System
from lishu.core.western import year_text
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.months.phases import true_phase

_FOLDER = Path(__file__).with_name("attested")
_BOOKS = {book.title: book for book in vars(books).values() if isinstance(book, Book)}

# The books give whole 刻, some cut and some rounded, from constants that they have rounded too.
KE_TOLERANCE = exact("1.5")
# The place after 冬至 of 立春, the first term of a Chinese year.
SPRING = 3


class Comparison(NamedTuple):
    year: int
    what: str
    stated: str
    computed: str
    met: bool
    source: Citation | str
    note: str


def _moment(system: System, year: int, event: str, number: str) -> Fraction:
    treatise = treatise_of(system)
    if not number:
        place = treatise.term_names.index(event)
        return Fraction(system.calendar.terms(year + (place < SPRING))[place].moment)
    month = next(each for each in system.calendar.months(year) if each.number == int(number))
    phase = true_phase(treatise, month.lunation)
    return {"朔": Fraction(month.first_jdn), "定朔": phase.date.moment, "經朔": phase.mean.moment}[event]


def _source(text: str) -> Citation | str:
    title, *place = text.split()
    return _BOOKS[title].at(int(place[0]), "".join(place[1:])) if title in _BOOKS else text


def _compare(system: System, row: Mapping[str, str]) -> Comparison:
    year, event, month = int(row["year"]), row["event"], row["month"]
    moment = _moment(system, year, event, month)
    stated, computed = row["day"], day_ganzhi(floor(moment))
    days_late = (GANZHI.index(computed) - GANZHI.index(stated) + 30) % 60 - 30
    met = days_late == 0
    if row["ke"]:
        ke = moment % 1 * 100
        met = met and abs(ke - exact(row["ke"])) <= KE_TOLERANCE
        stated, computed = f"{stated} {row['ke']} 刻", f"{computed} {decimal(ke, 1)} 刻"
    elif row["parts"]:
        parts = floor(moment % 1 * treatise_of(system).count.day)
        met = met and parts == int(row["parts"])
        stated, computed = f"{stated} {row['parts']} parts", f"{computed} {parts} parts"
    what = month_name(int(month)) + event if month else event
    return Comparison(year, what, stated, computed, met, _source(row["source"]), row["note"])


def comparisons(system: System) -> list[Comparison]:
    file = _FOLDER / f"{system.id}.csv"
    if not file.exists():
        return []
    with file.open(encoding="utf-8", newline="") as rows:
        return [_compare(system, row) for row in csv.DictReader(rows)]


def attested(system: System) -> Attested | None:
    found = comparisons(system)
    if not found:
        return None
    rows = [
        (
            year_text(each.year),
            each.what,
            each.stated,
            each.computed,
            "met" if each.met else "missed",
            each.source,
        )
        for each in found
    ]
    caption = f"A time in 刻, hundredths of a day, is met if ours is within {decimal(KE_TOLERANCE, 1)} of it."
    misses = [
        f"{each.what} of {year_text(each.year)}: {each.stated}, where we have {each.computed}. {each.note}"
        for each in found
        if not each.met
    ]
    return Attested(
        DataTable(("Year", "Event", "Stated", "Computed", "Verdict", "Source"), rows, caption), misses
    )
