"""Tables in xlsx workbooks, read and written by openpyxl."""

import datetime
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from itertools import islice
from typing import IO, Any
from xml.parsers import expat
from zipfile import ZipFile

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.utils import range_boundaries

from lishu.core.errors import LishuError
from lishu.dates.inputs import MEGABYTE
from lishu.dates.tables.table import MOST_ROWS, Converted, DateCell, Row, check_size, letters

MOST_UNPACKED_BYTES = 200 * MEGABYTE
# openpyxl makes an object of each cell in a merged or linked range, however few bytes name the range.
MOST_SPANNED_CELLS = 1_000_000
MOST_CELL_CHARACTERS = 32_767
ADDED_COLUMN_WIDTH = 16
BATCH_ROWS = 100

# XML cannot hold these, so a workbook spells them as _x000B_.
_UNFIT = re.compile("[\0-\b\v\f\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SPELT_OUT = re.compile("_x(00[01][0-9A-F]|005F|FFF[EF])_")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\[[^]]*]|\\.')
_DRAWINGS = ("xl/media/", "xl/drawings/drawing")
_REMEDY = "Save the table again as xlsx or CSV."


@contextmanager
def _reading() -> Iterator[None]:
    """openpyxl meets a damaged file with errors of every kind, prints some, and warns of what it skips."""
    with warnings.catch_warnings(action="ignore"), redirect_stdout(None):
        try:
            yield
        except (LishuError, MemoryError):
            raise
        except Exception as error:
            raise LishuError(f"The file is damaged, or is not an xlsx workbook. {_REMEDY}") from error


class _Contents:
    """What a workbook holds that we must know of before openpyxl is given it."""

    def __init__(self, file: IO[bytes]) -> None:
        self.spanned_cells = 0
        self.has_formulas = False
        with ZipFile(file) as archive:
            # zipfile unpacks no more of a member than the size that it declares.
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise LishuError(
                    f"The workbook unpacks to more than {MOST_UNPACKED_BYTES // MEGABYTE} MB. "
                    "Save its table as CSV, or split it into parts."
                )
            self.has_drawings = any(name.startswith(_DRAWINGS) for name in archive.namelist())
            for member in archive.infolist():
                with archive.open(member) as part:
                    self._look_through(part)

    def _look_through(self, part: IO[bytes]) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EntityDeclHandler = self._note, self._refuse_entity
        try:
            parser.ParseFile(part)
        except expat.ExpatError:
            # A picture, or else a damaged part, which openpyxl reports if it matters.
            return

    def _note(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "f":
            self.has_formulas = True
        elif tag in ("mergeCell", "hyperlink", "comment") and "ref" in attributes:
            left, top, right, bottom = range_boundaries(attributes["ref"])
            columns, rows = (right or MOST_ROWS) - (left or 1), (bottom or MOST_ROWS) - (top or 1)
            self.spanned_cells += (abs(columns) + 1) * (abs(rows) + 1)

    @staticmethod
    def _refuse_entity(*_: object) -> None:
        raise LishuError(f"The workbook declares XML entities, which no spreadsheet does. {_REMEDY}")


def _date_text(value: datetime.date, number_format: str) -> DateCell:
    """Spell a date as exactly as it is shown: one typed as March 1905 is held as the 1st."""
    shown = _LITERAL_IN_FORMAT.sub("", number_format).lower()
    text = value.isoformat().removesuffix("T00:00:00")
    if "y" in shown and "d" not in shown and text.endswith("-01") and "T" not in text:
        return DateCell(text[:-3] if "m" in shown or not text.endswith("-01-01") else text[:-6])
    return DateCell(text)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return _SPELT_OUT.sub(lambda code: chr(int(code[1], 16)), value) if "_x" in value else value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.date):
        return _date_text(value, cell.number_format)
    if isinstance(value, int) and not cell.number_format.strip("0"):
        return str(value).zfill(len(cell.number_format))
    # An array formula is an object that holds its text.
    return str(getattr(value, "text", value))


@dataclass(frozen=True)
class Sheet:
    """A worksheet. Its `layers` are its values and, where it has any, its formulas."""

    book: "Workbook"
    name: str
    layers: tuple[Any, ...]

    def _stored_rows(self) -> Iterator[Row]:
        """A formula gives the value that was saved with it, or failing that its own text."""
        for layer in self.layers:
            # Some programs declare a wrong size.
            layer.reset_dimensions()
        layers = zip(*(layer.iter_rows() for layer in self.layers), strict=True)
        while True:
            with _reading():
                batch = [
                    [
                        _text(formula if value.value is None and value.data_type == "n" else value)
                        for value, formula in zip(cells[0], cells[-1], strict=True)
                    ]
                    for cells in islice(layers, BATCH_ROWS)
                ]
            if not batch:
                return
            yield from batch

    def rows(self) -> Iterator[Row]:
        """Leave out the cells to the right of the table and below it, which have only a format."""
        empty_rows = cells = 0
        for number, row in enumerate(self._stored_rows(), 1):
            cells += len(row)
            check_size(number, 0, cells)
            while row and not row[-1]:
                row.pop()
            if row:
                yield from ([] for _ in range(empty_rows))
                yield row
            empty_rows = 0 if row else empty_rows + 1


class Workbook:
    def __init__(self, file: IO[bytes]) -> None:
        self.file = file
        with _reading():
            self.contents = _Contents(file)
            kinds = (True, False) if self.contents.has_formulas else (True,)
            books = [openpyxl.load_workbook(file, read_only=True, data_only=kind) for kind in kinds]
            self.sheets = [
                Sheet(self, layers[0].title, layers)
                for layers in zip(*(book.worksheets for book in books), strict=True)
            ]


def _fill(target: Any, value: str | int) -> Any:
    """Put a value in a cell. Text stays text, even if it opens with = or reads #N/A."""
    if isinstance(value, int):
        target.value = value
        return target
    value = _UNFIT.sub(lambda found: f"_x{ord(found[0]):04X}_", value)
    if len(value) > MOST_CELL_CHARACTERS:
        raise LishuError(
            f"The cell that opens {value[:20]!r} is longer than the {MOST_CELL_CHARACTERS:,} characters "
            "that xlsx allows. Give --out a name that ends in .csv."
        )
    target.value, target.data_type = value, "s"
    # Else Excel would take it for a formula, a date or a number as soon as it was edited.
    target.number_format = "@" if len(value) < 256 else "General"
    return target


def write_new_workbook(rows: Converted, out: IO[bytes]) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Dates")
    try:
        for row, added in rows:
            values: list[str | int] = [*row, *added]
            sheet.append([None if each == "" else _fill(WriteOnlyCell(sheet), each) for each in values])
    finally:
        # Saving is also what removes openpyxl's temporary file.
        book.save(out)


def write_extended_workbook(source: Sheet, rows: Converted, out: IO[bytes], width: int) -> None:
    """Copy a workbook with its formats, formulas and other sheets, and add the columns to one sheet."""
    if source.book.contents.spanned_cells > MOST_SPANNED_CELLS:
        raise LishuError(
            f"The workbook's merged and linked ranges cover more than {MOST_SPANNED_CELLS:,} cells. "
            "Unmerge them, or give --out a name that ends in .csv."
        )
    with _reading():
        book = openpyxl.load_workbook(source.book.file, rich_text=True)
        sheet = book[source.name]
        first = max([width, *(each.max_col for each in sheet.merged_cells.ranges)]) + 1
    most = 0
    for number, (_, added) in enumerate(rows, 1):
        most = max(most, len(added))
        for column, value in enumerate(added, first):
            if value != "":
                _fill(sheet.cell(number, column), value)
    # Columns that share a width are held as one, and another width among them would damage the file.
    if all((each.max or 0) < first for each in sheet.column_dimensions.values()):
        for column in range(first - 1, first - 1 + most):
            sheet.column_dimensions[letters(column)].width = ADDED_COLUMN_WIDTH
    try:
        book.save(out)
    except (AttributeError, IndexError, KeyError, TypeError, ValueError) as error:
        raise LishuError(f"The workbook has a part that cannot be copied. {_REMEDY}") from error
