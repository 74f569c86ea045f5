"""Adds the converted dates to a table: the work of `lishu convert`."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, TYPE_CHECKING, NamedTuple

from lishu.core.errors import LishuError
from lishu.dates import UnreadableDate
from lishu.dates.inputs import OLD_OFFICE, ZIP, opened
from lishu.dates.tables.delimited import Delimited, open_delimited, write_delimited
from lishu.dates.tables.detection import detect
from lishu.dates.tables.layout import Field, Layout, NoDates, Sample, quoted
from lishu.dates.tables.lookup import HEADINGS, Added, Lookup, failure, on_serial_number
from lishu.dates.tables.naming import as_named
from lishu.dates.tables.output import check_destination, whole
from lishu.dates.tables.parts import joined
from lishu.dates.tables.table import MOST_BYTES, Converted, Row, Survey, cell, is_empty, survey

if TYPE_CHECKING:
    from lishu.dates.tables.workbook import Sheet

Progress = Callable[[Iterable[Row], int], Iterable[Row]]

OVERFULL = "The row has more cells than the header, so its columns may have shifted."
DRAWINGS_LOST = "The workbook's pictures, shapes and charts may not be in the copy. Its cells all are."


class Hints(NamedTuple):
    """What the user says of a file. The rest is found from the file itself."""

    columns: Sequence[str] = ()
    header: int | None = None
    sheet: str | None = None
    encoding: str | None = None
    delimiter: str | None = None


@dataclass
class Conversion:
    """What was done: the `columns` read, and how many dates were `converted` and how many `failed`.

    Of those converted, the `ambiguous` have more than one reading.
    """

    columns: tuple[str, ...]
    converted: int = 0
    ambiguous: int = 0
    failed: int = 0
    first_failed_row: int | None = None
    remarks: tuple[str, ...] = ()

    def count(self, added: Added, row: int) -> None:
        if added[0]:
            self.converted += 1
            self.ambiguous += "|" in str(added[0])
        elif added[-1]:
            self.failed += 1
            self.first_failed_row = self.first_failed_row or row


class _Source(NamedTuple):
    table: "Delimited | Sheet"
    survey: Survey
    layout: Layout


def _examined(table: "Delimited | Sheet", hints: Hints) -> _Source:
    found = survey(table)
    sample = Sample(found, hints.header)
    return _Source(table, found, as_named(sample, hints.columns) if hints.columns else detect(sample))


def _sheet_of_dates(file: IO[bytes], hints: Hints) -> _Source:
    # openpyxl takes longer to load than a small table takes to convert.
    from lishu.dates.tables.workbook import Workbook

    sheets = Workbook(file).sheets
    names = quoted(sheet.name for sheet in sheets)
    if hints.sheet is not None:
        sheets = [sheet for sheet in sheets if sheet.name.casefold() == hints.sheet.casefold()]
        if not sheets:
            raise LishuError(f"There is no sheet {quoted([hints.sheet])}. Give --sheet one of {names}.")
    dated: dict[str, _Source | LishuError] = {}
    lack = NoDates("The workbook has no sheet of cells. Give one with a column of dates.")
    for sheet in reversed(sheets):
        try:
            dated[sheet.name] = _examined(sheet, hints)
        except NoDates as error:
            lack = error
        except LishuError as error:
            dated[sheet.name] = error
    if len(dated) > 1:
        raise LishuError(f"The sheets {quoted(reversed(dated))} may all hold dates. Name one with --sheet.")
    found = next(iter(dated.values()), lack)
    if isinstance(found, LishuError):
        raise found
    return found


def _open_table(file: IO[bytes], hints: Hints) -> _Source:
    """A file is known by its first bytes, as its name may say anything."""
    signature = file.read(len(ZIP))
    if signature == OLD_OFFICE:
        raise LishuError("The file is an old .xls workbook, or has a password. Save it as plain xlsx or CSV.")
    if signature == ZIP:
        return _sheet_of_dates(file, hints)
    return _examined(open_delimited(file, hints.encoding, hints.delimiter), hints)


def _added_headings(layout: Layout) -> list[str | int]:
    """Name the added columns, after their source if there are several, and never as another is named."""
    taken, names = set(layout.headings), []
    for field in layout.fields:
        prefix = f"{field.name}_" if layout.fields[1:] else ""
        while any(prefix + heading in taken for heading in HEADINGS):
            prefix = f"lishu_{prefix}"
        names += [prefix + heading for heading in HEADINGS]
        taken.update(names)
    return [*names]


def _convert_field(field: Field, row: Row, lookup: Lookup, remarks: tuple[str, ...]) -> Added:
    cells = {part: cell(row, column) for part, column in field.columns.items()}
    if "date" in cells:
        doubts = () if field.holds_years else on_serial_number(cells["date"])
        return lookup.convert(cells["date"], doubts + remarks)
    try:
        text, more = joined(cells, lunar=field.lunar)
    except UnreadableDate as error:
        return failure(error, *remarks)
    return lookup.convert(text, more + remarks)


def _converted(source: _Source, rows: Iterable[Row], lookup: Lookup, done: Conversion) -> Converted:
    layout, width = source.layout, source.survey.width
    # Only in a text file can a stray delimiter shift the cells.
    expected = len(layout.headings) if layout.header and isinstance(source.table, Delimited) else width
    for number, row in enumerate(rows, 1):
        if number < layout.header or is_empty(row):
            yield row, []
            continue
        padded = row + [""] * (width - len(row))
        if number == layout.header:
            yield padded, _added_headings(layout)
            continue
        remarks = () if is_empty(row[expected:]) else (OVERFULL,)
        results = [_convert_field(field, row, lookup, remarks) for field in layout.fields]
        for added in results:
            done.count(added, number)
        yield padded, [value for added in results for value in added]


def _write(source: _Source, rows: Converted, draft: IO[bytes], suffix: str) -> tuple[str, ...]:
    """Write in the format that the suffix names, or with none in the input's, and return any remarks."""
    table = source.table
    if suffix != ".xlsx":
        own = table.delimiter if isinstance(table, Delimited) else ","
        # Whoever saves CSV with semicolons has a spreadsheet that expects them.
        delimiter = {".tsv": "\t", ".csv": ";" if own == ";" else ","}.get(suffix, own)
        write_delimited(rows, draft, delimiter, from_workbook=not isinstance(table, Delimited))
        return ()
    from lishu.dates.tables import workbook

    if isinstance(table, Delimited):
        workbook.write_new_workbook(rows, draft)
        return ()
    workbook.write_extended_workbook(table, rows, draft, source.survey.width)
    return (DRAWINGS_LOST,) if table.book.contents.has_drawings else ()


def convert_table(
    file: Path | IO[bytes],
    out: Path | IO[bytes],
    hints: Hints,
    lookup: Lookup,
    progress: Progress = lambda rows, _: rows,
) -> Conversion:
    """Copy a table to `out` with columns added for each of its dates. Text is read a row at a time."""
    if isinstance(out, Path):
        check_destination(out, file)
    with opened(file, MOST_BYTES) as data:
        source = _open_table(data, hints)
        done = Conversion(tuple(field.name for field in source.layout.fields))
        with whole(out) as draft:
            rows = _converted(source, progress(source.table.rows(), source.survey.height), lookup, done)
            done.remarks = _write(source, rows, draft, out.suffix.lower() if isinstance(out, Path) else "")
    return done
