"""Reads a date as people write it, Chinese or Western, and finds its day in the recorded calendar."""

from lishu.almanac.coverage import NotCovered, court_named
from lishu.core.errors import LishuError
from lishu.core.western import Style
from lishu.dates.errors import NoSuchDate, UnreadableDate
from lishu.dates.finding import matches
from lishu.dates.found import Options
from lishu.dates.match import DateMatch, Span
from lishu.dates.reading import read

__all__ = ["DateMatch", "NoSuchDate", "NotCovered", "Span", "UnreadableDate", "find_date", "options_for"]

_STYLES: dict[str, Style] = {"julian": "Julian", "gregorian": "Gregorian"}


def options_for(calendar: str | None, court: str | None) -> Options:
    """Check the names of a calendar and a court."""
    style = _STYLES.get(str(calendar).lower())
    if calendar is not None and style is None:
        raise LishuError(f"There is no calendar {calendar!r}. Choose from {', '.join(_STYLES)}.")
    return Options(style, None if court is None else court_named(str(court)).id)


def find_date(text: str, *, calendar: str | None = None, court: str | None = None) -> list[DateMatch]:
    """Return every reading of a Chinese date, a Western date or a Julian Day Number, or only a court's.

    A Western date is Julian up to 1582-10-04 and Gregorian from 1582-10-15, unless `calendar` is
    "julian" or "gregorian". The list is never empty: the error is `UnreadableDate`, `NoSuchDate`
    or `NotCovered`.
    """
    if not isinstance(text, str):
        raise UnreadableDate(f"A date is given as text, such as '1588-03-27', not as {type(text).__name__}.")
    options = options_for(calendar, court)
    return matches(read(text), options)
