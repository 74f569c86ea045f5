"""Converts one cell, and spells the answer as the added columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal, TypeAlias

from lishu.core.errors import LishuError
from lishu.dates import DateMatch, NoSuchDate, NotCovered, UnreadableDate, find_date, options_for
from lishu.dates.errors import error_kind
from lishu.dates.showing import as_cells
from lishu.dates.tables.table import DateCell

Order: TypeAlias = Literal["dmy", "mdy"]
Added: TypeAlias = tuple[str | int, ...]

HEADINGS = ("western_date", "calendar", "reign_date", "ganzhi", "jdn", "url", "remarks")
BLANK: Added = ("",) * len(HEADINGS)
FIRST_GREGORIAN_DAY = "1582-10-15"
# Spreadsheets count days from here, and the almanacs end on day 4431.
SERIAL_EPOCH, LAST_SERIAL = date(1899, 12, 30), 4431

_YEAR_LAST = re.compile(r"\s*([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{3,4})(?![0-9])")
_NUMBER = re.compile(r"\s*[-+−]?[0-9]+(?:[.,][0-9]+|(?:[, ][0-9]{3})+(?:[.][0-9]+)?)?\s*")
# A date has at least one of these, unless it is a bare era or 干支.
_MAY_BE_DATE = re.compile(r"\d|[年載载歲岁月]|\S\S\s*[甲乙丙丁戊己庚辛壬癸][子丑寅卯辰巳午未申酉戌亥]")
_WHOLE_NUMBER = re.compile(r"^\s*([0-9]+)[.,]0+\s*$")

EITHER_ORDER = "Settle the order of day and month with --order dmy or --order mdy."
MAY_BE_SERIAL = "It is read as a year. If it is a spreadsheet's number for {date}, format the cell as a date."
TURNED_INTO_DATE = (
    "The spreadsheet holds this cell as a date. If it was typed as something else, "
    "format the column as text and type it again."
)


def without_decimals(text: str) -> str:
    """A column of whole numbers that has gaps is often saved as 16.0, 17.0."""
    return _WHOLE_NUMBER.sub(r"\1", text).strip()


def _answer(text: str, calendar: str | None = None, court: str | None = None) -> list[DateMatch] | LishuError:
    try:
        return find_date(text, calendar=calendar, court=court)
    except (UnreadableDate, NoSuchDate, NotCovered) as error:
        return error


def is_date(text: str) -> bool:
    """Say whether a text is plainly a date of our centuries, be it one that never was.

    A bare number, name or 干支 is not: it may be a sum, a place or a day.
    """
    if _NUMBER.fullmatch(text) or not _MAY_BE_DATE.search(text):
        return False
    return not isinstance(_answer(text), UnreadableDate | NotCovered)


def is_era(text: str) -> bool:
    answer = _answer(text)
    return isinstance(answer, list) and all(each.span and each.span.unit == "era" for each in answer)


def on_serial_number(text: str) -> tuple[str, ...]:
    """Warn that 1890 may be no year, but what is left of 1905-03-04 when its cell loses its format."""
    number = without_decimals(text)
    if not (number.isascii() and number.isdigit() and len(number) in (3, 4)) or int(number) > LAST_SERIAL:
        return ()
    return (MAY_BE_SERIAL.format(date=SERIAL_EPOCH + timedelta(int(number))),)


def failure(error: LishuError, *remarks: str) -> Added:
    return (*BLANK[1:], " ".join([f"{error_kind(error)}: {error}", *remarks]))


def _success(matches: Sequence[DateMatch], remarks: Sequence[str], site_url: str) -> Added:
    *cells, jdn = as_cells(matches)
    root = site_url and site_url.rstrip("/") + "/"
    count = [f"{len(matches)} readings."] if matches[1:] else []
    notes = dict.fromkeys([*count, *(remark for match in matches for remark in match.remarks), *remarks])
    urls = " | ".join(root + match.url for match in matches)
    return (*cells, jdn if matches[1:] else int(jdn), urls, " ".join(notes))


@dataclass(frozen=True)
class Lookup:
    """How the cells are to be read, and the address of the site that they are to link to."""

    calendar: str | None = None
    court: str | None = None
    order: Order | None = None
    site_url: str = ""

    def __post_init__(self) -> None:
        if self.order not in (None, "dmy", "mdy"):
            raise LishuError(f"There is no order {self.order!r}. Choose from dmy, mdy.")
        options_for(self.calendar, self.court)

    def convert(self, text: str, remarks: tuple[str, ...] = ()) -> Added:
        return _convert(self, text, isinstance(text, DateCell), remarks) if text.strip() else BLANK


@lru_cache(maxsize=1024)
def _convert(lookup: Lookup, text: str, held_as_date: bool, remarks: tuple[str, ...]) -> Added:
    text, figures = without_decimals(text), _YEAR_LAST.match(text)
    if figures and lookup.order:
        day, month = (figures[1], figures[2]) if lookup.order == "dmy" else (figures[2], figures[1])
        text = f"{figures[3]}/{month}/{day}{figures.string[figures.end() :]}"
    elif held_as_date and len(text) == len(FIRST_GREGORIAN_DAY) and text < FIRST_GREGORIAN_DAY:
        # Spreadsheets differ on whether such a day is Julian, and a timestamp is read in both ways.
        text += "T00:00:00"
    answer = _answer(text, lookup.calendar, lookup.court)
    if isinstance(answer, LishuError):
        return failure(answer, *remarks, *[TURNED_INTO_DATE] * held_as_date)
    if figures and not lookup.order and len({match.jdn for match in answer}) > 1:
        remarks += (EITHER_ORDER,)
    return _success(answer, remarks, lookup.site_url)
