"""A treatise's tables (立成), which lie as CSV files in `declarations/tables/`."""

import csv
import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from lishu.core.citation import Citation
from lishu.core.errors import LishuError
from lishu.core.exact import Exact, exact

_FOLDER = Path(__file__).parent / "declarations" / "tables"
_CELL = re.compile(r"(-?[0-9]+(\.[0-9]+)?)?")
_TERMS, _DAYS = 24, 28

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
        try:
            text = (_FOLDER / f"{self.file}.csv").read_text(encoding="utf-8-sig")
        except FileNotFoundError:
            raise self._fault("is missing. Add it, or mend its name in the declaration") from None
        cells = list(csv.reader(text.strip().splitlines()))
        if len(cells) - 1 not in (_TERMS, _DAYS):
            raise self._fault(
                f"must have its headings, then a row for each of {_TERMS} terms or {_DAYS} days"
            )
        for line, row in enumerate(cells[1:], start=2):
            if len(row) != len(cells[0]) or not all(map(_CELL.fullmatch, row[1:])):
                raise self._fault(f"must have on line {line} a cell for each heading: 12, -1.5 or empty")
        return cells

    def _fault(self, words: str) -> LishuError:
        return LishuError(f"The table {_FOLDER / self.file}.csv {words}.")

    @cached_property
    def labels(self) -> tuple[str, ...]:
        return tuple(row[0] for row in self.cells[1:])

    @cached_property
    def _columns(self) -> dict[str, tuple[Exact, ...]]:
        _, *columns = zip(*self.cells, strict=True)
        return {name: tuple(_number(cell) * self.scale for cell in cells) for name, *cells in columns}

    def __getitem__(self, heading: str) -> tuple[Exact, ...]:
        """Return a column. An empty cell is 0."""
        try:
            return self._columns[heading]
        except KeyError:
            raise self._fault(f"needs a column headed {heading}, which the declared rule reads") from None
