"""Reads a date as people write it, Chinese or Western, and finds its day in the recorded calendar."""

from lishu.core.errors import LishuError
from lishu.core.western import Style
from lishu.dates import wording
from lishu.dates.chinese import find_chinese
from lishu.dates.errors import NoSuchDate, UnreadableDate, try_each
from lishu.dates.match import DateMatch, Span
from lishu.dates.openings import read_dynasty
from lishu.dates.reading import ChineseReading, DayNumber, Reading, printable, read
from lishu.dates.released import PUBLISHED, NotCovered
from lishu.dates.western import find_day_number, find_western
from lishu.dates.years import named_years, spells_named, years_of_dynasty

__all__ = ["DateMatch", "NoSuchDate", "NotCovered", "Span", "UnreadableDate", "find_date", "reign_years"]

_STYLES: dict[str, Style] = {"julian": "Julian", "gregorian": "Gregorian"}


def find_date(text: str, *, calendar: str | None = None) -> list[DateMatch]:
    """Return every reading of a Chinese date, a Western date or a Julian Day Number.

    A Western date is Julian up to 1582-10-04 and Gregorian from 1582-10-15, unless `calendar` is
    "julian" or "gregorian". The list is never empty: the error is `UnreadableDate`, `NoSuchDate`
    or `NotCovered`.
    """
    if not isinstance(text, str):
        raise UnreadableDate(f"A date is given as text, such as '1588-03-27', not as {type(text).__name__}.")
    style = _STYLES.get(str(calendar).lower())
    if calendar is not None and style is None:
        raise LishuError(f"There is no calendar {calendar!r}. Choose from {', '.join(_STYLES)}.")
    return try_each(read(text), lambda reading: _find(reading, style))


def _find(reading: Reading, style: Style | None) -> list[DateMatch]:
    if isinstance(reading, ChineseReading):
        return find_chinese(reading)
    return [find_day_number(reading) if isinstance(reading, DayNumber) else find_western(reading, style)]


def reign_years(text: str) -> list[int]:
    """Return the published years that a dynasty, an era, or an era and a year names."""
    if dynasty := read_dynasty(text):
        if years := years_of_dynasty(dynasty):
            return years
        raise NotCovered(wording.DATE_NOT_COVERED.format(date=f"The dynasty {dynasty}"))
    reading = read(text)[0]
    if not isinstance(reading, ChineseReading) or reading.month or reading.names_a_day:
        raise UnreadableDate(f"“{printable(text)}” is not a year. Give one such as 1588 or 萬曆十六年.")
    if reading.year is None and reading.year_ganzhi is None:
        return sorted({year for era in spells_named(reading) for year in era.years if year in PUBLISHED})
    return [named.year for named in named_years(reading)]
