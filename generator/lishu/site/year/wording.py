"""How a leaf words its entries, and how the margin puts them in English."""

from collections.abc import Iterable
from math import floor

from lishu.almanac.book import Almanac
from lishu.almanac.days import Day, solar_year
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes.cycles import solar_month_of
from lishu.core.calendar import Mark, NoteKind, Term
from lishu.core.exact import Moment
from lishu.core.numerals import day_name, reign_year_name
from lishu.history.earlier_eras import reign_years
from lishu.history.year_start import civil_month_name

ORDINALS = (
    "First", "Second", "Third", "Fourth", "Fifth", "Sixth",
    "Seventh", "Eighth", "Ninth", "Tenth", "Eleventh", "Twelfth",
)  # fmt: skip
_ADVANCED = {11: "Opening", 12: "La"}


def month_in_english(month: AlmanacMonth) -> str:
    name = (_ADVANCED[month.number] if month.advanced else ORDINALS[month.number - 1]) + " month"
    return f"Leap {name.lower()}" if month.leap else name


def year_in_english(year: int) -> str:
    """Name a year as Wànlì 48 and Tàichāng 1."""
    *earlier, last = (f"{name.era.pinyin} {name.number}" for name in reign_years(year))
    return f"{', '.join(earlier)} and {last}" if earlier else last


def reign_of(day: Day) -> str:
    return f"{day.era}{reign_year_name(day.era_year or 0)}"


def day_heading(day: Day) -> str:
    """Spell a day as 初三日庚辰."""
    return f"{day_name(day.day)}日{day.ganzhi}"


def day_and_time(almanac: Almanac, day: Day, moment: Moment) -> str:
    """Spell 初三日庚辰酉初三刻. Where the record has another day, 推 brings in the computed one."""
    return day_heading(day) + ("" if floor(moment) == day.jdn else "推") + almanac.time_on(day.jdn, moment)


def term_role(month: AlmanacMonth, term: Term) -> str:
    """Say which month a term belongs to: 正月節, 正月中."""
    number = solar_month_of(term)
    return civil_month_name(solar_year(month, number), number, False) + ("節" if term.place % 2 else "中")


def head_marks(days: Iterable[Day]) -> dict[NoteKind, list[tuple[Day, Mark]]]:
    """Gather, kind by kind, the notes that a month's head lists."""
    found: dict[NoteKind, list[tuple[Day, Mark]]] = {}
    for day in days:
        for mark in day.marks:
            if mark.kind.in_head:
                found.setdefault(mark.kind, []).append((day, mark))
    return found
