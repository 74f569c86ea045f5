"""How a leaf words its entries, and how the margin puts them in English."""

from collections.abc import Iterable
from math import floor

from lishu.almanac.book import Almanac
from lishu.almanac.days import Day, solar_year
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes.cycles import solar_month_of
from lishu.almanac.titles import distinct_names
from lishu.core.calendar import Mark, NoteKind, Term
from lishu.core.exact import Moment
from lishu.core.numerals import day_name
from lishu.history.imprints import Imprint
from lishu.history.year_starts import reckoning_of, reforms_of


def month_in_english(month: AlmanacMonth) -> str:
    return month.english


def year_in_english(imprint: Imprint) -> str:
    """Name a year as Wànlì 48 and Tàichāng 1."""
    *earlier, last = (f"{name.era.pinyin} {name.number}" for name in distinct_names(imprint))
    return f"{', '.join(earlier)} and {last}" if earlier else last


def reign_of(day: Day) -> str:
    return str(day.reign or "")


def day_heading(day: Day) -> str:
    """Spell a day as 初三日庚辰."""
    return f"{day_name(day.day)}日{day.ganzhi}"


def day_and_time(almanac: Almanac, day: Day, moment: Moment) -> str:
    """Spell 初三日庚辰酉初三刻. Where the record has another day, 推 brings in the computed one."""
    return day_heading(day) + ("" if floor(moment) == day.jdn else "推") + almanac.time_on(day.jdn, moment)


def term_role(month: AlmanacMonth, term: Term) -> str:
    """Say which month a term belongs to: 正月節, 正月中."""
    number = solar_month_of(term)
    reckoning = reckoning_of(reforms_of({month.court}), solar_year(month, number), number)
    return reckoning.month_name(number, False) + ("節" if term.place % 2 else "中")


def head_marks(days: Iterable[Day]) -> dict[NoteKind, list[tuple[Day, Mark]]]:
    """Gather, kind by kind, the notes that a month's head lists."""
    found: dict[NoteKind, list[tuple[Day, Mark]]] = {}
    for day in days:
        for mark in day.marks:
            if mark.kind.in_head:
                found.setdefault(mark.kind, []).append((day, mark))
    return found
