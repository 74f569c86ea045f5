"""A table as rows of text, whatever kind of file it came from, and the limits on its size."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol, TypeAlias

from lishu.core.errors import LishuError
from lishu.dates.inputs import MEGABYTE

MOST_BYTES = 1000 * MEGABYTE
# A spreadsheet's own limit, and one that leaves it room for the added columns.
MOST_ROWS, MOST_COLUMNS = 1_048_576, 10_000
MOST_CELLS = 100_000_000
# The header and the columns of dates are sought in the first rows that are not empty.
SAMPLE_ROWS, SAMPLE_CELLS, SAMPLE_CHARACTERS = 1000, 100_000, 2_000_000

Row: TypeAlias = list[str]
# Each row with the cells to add at its right. A row above the header has none.
Converted: TypeAlias = Iterator[tuple[Row, list[str | int]]]


class DateCell(str):
    """A cell that a spreadsheet holds as a date and not as text, spelt in ISO form."""


class Table(Protocol):
    def rows(self) -> Iterator[Row]:
        """Yield every row from the first, the empty ones too."""


class Survey(NamedTuple):
    """A table's size, and a `sample` of its rows by their numbers from 1."""

    height: int
    width: int
    sample: dict[int, Row]


def is_empty(row: Row) -> bool:
    return not "".join(row).strip()


def cell(row: Row, column: int) -> str:
    return row[column] if column < len(row) else ""


def letters(column: int) -> str:
    """Name a column as a spreadsheet does: A for 0, AA for 26."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def check_size(height: int, width: int, cells: int) -> None:
    if height > MOST_ROWS or width > MOST_COLUMNS or cells > MOST_CELLS:
        raise LishuError(
            f"At row {height:,} the table passes the limit of {MOST_ROWS:,} rows, {MOST_COLUMNS:,} "
            f"columns or {MOST_CELLS:,} cells. Split it into parts."
        )


def survey(table: Table) -> Survey:
    """Read a table through, so that any fault in it is found before a date is converted."""
    height = width = characters = 0
    sample: dict[int, Row] = {}
    for height, row in enumerate(table.rows(), 1):
        width = max(width, len(row))
        check_size(height, width, height * width)
        has_room = (
            len(sample) < min(SAMPLE_ROWS, SAMPLE_CELLS / (width or 1)) and characters < SAMPLE_CHARACTERS
        )
        if has_room and not is_empty(row):
            sample[height] = row
            characters += sum(map(len, row))
    return Survey(height, width, sample)
