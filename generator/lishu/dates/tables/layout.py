"""Where a table's header and dates are, and what its first rows show of that."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import islice
from statistics import median_low
from typing import NamedTuple

from lishu.core.errors import LishuError
from lishu.dates.tables.lookup import is_date
from lishu.dates.tables.parts import part_named, says_lunar
from lishu.dates.tables.table import Row, Survey, cell, letters

# So many of a column's cells show what it holds, and so many rows may stand above a header.
TELLING_CELLS, TITLE_ROWS = 40, 30
LONGEST_HEADING = 40
MOST_LISTED = 12
_UNDATED = re.compile(r"\b(?:no|not|unknown|missing|lost)\b|[不無无未缺]", re.IGNORECASE)

BY_PARTS = (
    "If a date is split over columns, name each, as in --column era=A --column year=B --column month=C."
)


class NoDates(LishuError):
    """Nothing in the table looks like a column of dates."""


class Field(NamedTuple):
    """One date of each row: the column of each of its parts, or under "date" that of the whole."""

    name: str
    columns: dict[str, int]
    lunar: bool = False

    @property
    def holds_years(self) -> bool:
        return part_named(self.name) == "year"


class Layout(NamedTuple):
    """`header` is the number of the header's row, or 0 if there is none."""

    header: int
    headings: Row
    fields: list[Field]


def quoted(names: Iterable[str]) -> str:
    shown = [f"“{' '.join(name.split())[:LONGEST_HEADING]}”" for name in islice(names, MOST_LISTED + 1)]
    return ", ".join(shown[:MOST_LISTED]) + (" and more" if shown[MOST_LISTED:] else "")


def filled(row: Row) -> int:
    return sum(bool(text.strip()) for text in row)


def _names_dates(heading: str) -> bool:
    return len(heading) <= LONGEST_HEADING and part_named(heading) == "date" and not _UNDATED.search(heading)


class Sample:
    """A table's first rows by their numbers, and the number of its `header` if the user has given it."""

    def __init__(self, survey: Survey, header: int | None) -> None:
        if not survey.sample:
            raise NoDates("The table is empty. Give one with a column of dates.")
        if header and header not in survey.sample:
            raise NoDates(
                f"Row {header} has no headings. Give --header the number of their row, or 0 for none."
            )
        self.rows, self.width, self.header = survey.sample, survey.width, header
        self.top = dict(islice(self.rows.items(), TITLE_ROWS + 1))
        if header is not None:
            self.top = {header: self.rows[header]} if header else {}
        self.is_wide = median_low(map(filled, self.rows.values())) > 1
        # A title fills the first cell alone, and so heads only a table of one column.
        self.possible_headers = {
            number: row
            for number, row in self.top.items()
            if header or filled(row) > self.is_wide or (self.width == 2 and cell(row, 1).strip())
        }

    def headings(self, header: int) -> Row:
        return self.rows.get(header, [])

    def name(self, header: int, column: int) -> str:
        return cell(self.headings(header), column).strip() or letters(column)

    def share(self, column: int, test: Callable[[str], bool] = is_date) -> float:
        """Return the share of a column's first cells that pass a test, leaving out titles and headings."""
        rows = (row for number, row in self.rows.items() if number > (self.header or 0))
        rows = (row for row in rows if filled(row) > self.is_wide) if column == 0 else rows
        cells = list(islice((text for row in rows if (text := cell(row, column)).strip()), TELLING_CELLS))
        passed = list(map(test, cells))
        return sum(passed) / (len(passed) - (not passed[0])) if any(passed) else 0

    @cached_property
    def dated(self) -> list[int]:
        """The columns that are mostly dates or, if there are none, those with a few."""
        shares = {column: self.share(column) for column in range(self.width)}
        mostly = [column for column, share in shares.items() if share >= 1 / 2]
        return mostly or [column for column, share in shares.items() if share >= 1 / 5]

    def header_over(self, column: int) -> int:
        """Return the row that calls a column dates, or else the fullest of those above its first date."""
        if self.header is not None:
            return self.header
        ranks: dict[int, tuple[bool, int, bool]] = {}
        dates_seen = fullest = 0
        for number, row in self.possible_headers.items():
            text = cell(row, column)
            if is_date(text):
                dates_seen += 1
            elif text.strip():
                is_wordy, is_named = not any(each.strip().isdigit() for each in row), _names_dates(text)
                # A title may be a date, or have one beside it, but then the header must be plain.
                is_plain = (
                    dates_seen == 1 and is_wordy and (filled(row) > fullest or (is_named and not ranks))
                )
                if is_plain or not dates_seen:
                    ranks[number] = (is_wordy or is_named, filled(row), is_named)
            fullest = max(fullest, filled(row))
        # Of rows that are alike, the first heads a wide table. Over one column, the first is its title.
        return max(ranks if self.is_wide else reversed(ranks), key=ranks.__getitem__, default=0)

    def split_field(self, header: int, columns: dict[str, int]) -> Field:
        names = [self.name(header, column) for column in columns.values()]
        return Field(" + ".join(names), columns, any(map(says_lunar, names)))
