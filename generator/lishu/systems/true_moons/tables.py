"""A treatise's tables (立成), which lie as CSV files in `declarations/tables/`."""

import csv
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from lishu.core.citation import Citation
from lishu.core.exact import Exact, exact

_FOLDER = Path(__file__).parent / "declarations" / "tables"

# The transcriptions of the 四庫全書 leave most tables blank.
WIKISOURCE = "From Wikisource's text, at second hand, compared with 須賀隆's when_exe and 柯棋瀚's 赫赫曆藏."
ONE_WITNESS = (
    "From 柯棋瀚's 赫赫曆藏 alone, since our copies of the treatise have lost the figures. "
    "Each sum leads to the next, and the last back to the first."
)
TWO_WITNESSES = "At second hand, from 柯棋瀚's 赫赫曆藏, compared with lhttjdr's calendar library."


def _number(cell: str) -> Exact:
    return exact(cell) if "." in cell else int(cell or 0)


@dataclass(frozen=True, eq=False)
class PrintedTable:
    """A table whose first column names its rows. `witnesses` is a sentence on where its figures come from.

    A table that another system lends keeps its own figures, and `scale` turns them into the borrower's parts.
    """

    file: str
    citation: Citation
    witnesses: str
    lender: str = ""
    scale: Exact = 1

    def lent(self, lender: str, scale: Exact = 1) -> "PrintedTable":
        return replace(self, lender=lender, scale=scale)

    @cached_property
    def cells(self) -> list[list[str]]:
        """The headings, then the rows."""
        with (_FOLDER / f"{self.file}.csv").open(encoding="utf-8", newline="") as file:
            return list(csv.reader(file))

    @cached_property
    def labels(self) -> tuple[str, ...]:
        return tuple(row[0] for row in self.cells[1:])

    @cached_property
    def _columns(self) -> dict[str, tuple[Exact, ...]]:
        _, *columns = zip(*self.cells, strict=True)
        return {name: tuple(_number(cell) * self.scale for cell in cells) for name, *cells in columns}

    def __getitem__(self, heading: str) -> tuple[Exact, ...]:
        """Return a column. An empty cell is 0."""
        return self._columns[heading]
