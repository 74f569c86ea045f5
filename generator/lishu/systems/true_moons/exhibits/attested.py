"""Results that old books state for a system, beside ours. Each system's are in `attested/ID.csv`.

A row's `event` is a term of the Chinese `year`, or the 朔 (first day), 定朔 or 經朔 of its `month`.
Its time of day, if it has one, is in `ke`, in `parts`, or a named `hour`. A row with `less` gives instead
the `ke` by which the event is later than by that system. Its `source` is "元史 52 20a", or any other words.
"""

import csv
from collections.abc import Mapping
from importlib import import_module
from math import floor
from pathlib import Path
from typing import NamedTuple

from lishu.core import books
from lishu.core.citation import Book, Citation
from lishu.core.exact import Fraction, decimal, exact
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.sheet import Attested
from lishu.core.system import System
from lishu.core.western import year_text
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declare import ENGINE, treatise_of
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
    month = next(
        each for each in system.calendar.months(year) if "閏" * each.leap + str(each.number) == number
    )
    phase = true_phase(treatise, month.lunation)
    return {"朔": Fraction(month.first_jdn), "定朔": phase.date.moment, "經朔": phase.mean.moment}[event]


def _source(text: str) -> Citation | str:
    title, *place = text.split()
    return _BOOKS[title].at(int(place[0]), "".join(place[1:])) if title in _BOOKS else text


def _as_dated(system: System, moment: Fraction, row: Mapping[str, str]) -> tuple[str, str, bool]:
    """Return the stated day and time, ours in the same terms, and whether they agree."""
    day, share = day_ganzhi(floor(moment)), moment % 1
    stated, computed, met = "", "", True
    if row["ke"]:
        stated, computed = f"{row['ke']} 刻", f"{decimal(share * 100, 1)} 刻"
        met = abs(share * 100 - exact(row["ke"])) <= KE_TOLERANCE
    elif row["parts"]:
        stated, computed = f"{row['parts']} parts", f"{floor(share * treatise_of(system).count.day)} parts"
        met = stated == computed
    elif row["hour"]:
        # The writers of the Southern Song name every system's times by half hours.
        stated, computed = row["hour"], HalfHours(100).name(moment)
        met = computed.startswith(stated)
    return f"{row['day']} {stated}".strip(), f"{day} {computed}".strip(), met and row["day"] in ("", day)


def _as_difference(moment: Fraction, row: Mapping[str, str]) -> tuple[str, str, bool]:
    other = import_module(f"{ENGINE}.declarations.{row['less']}").SYSTEM
    stated = exact(row["ke"])
    late = (moment - _moment(other, int(row["year"]), row["event"], row["month"])) * 100
    words = f"{decimal(stated, 0, signed=True)} 刻 from {other.name}'s"
    return words, f"{decimal(late, 1, signed=True)} 刻", abs(late - stated) <= KE_TOLERANCE


def _compare(system: System, row: Mapping[str, str]) -> Comparison:
    year, event, month = int(row["year"]), row["event"], row["month"]
    moment = _moment(system, year, event, month)
    verdict = _as_difference(moment, row) if row["less"] else _as_dated(system, moment, row)
    what = month_name(int(month.lstrip("閏")), month.startswith("閏")) + event if month else event
    return Comparison(year, what, *verdict, _source(row["source"]), row["note"])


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
