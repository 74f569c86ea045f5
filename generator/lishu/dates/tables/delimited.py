"""Tables in text files: CSV with commas or semicolons, and TSV."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from typing import IO

from lishu.core.errors import LishuError
from lishu.dates.inputs import encoding_of
from lishu.dates.showing import as_text
from lishu.dates.tables.lookup import is_date
from lishu.dates.tables.table import Converted, Row, is_empty

MOST_ROW_CHARACTERS = 1_000_000
SAMPLE_ROWS = 200
# Where two part the rows equally well, the one that is rarer in prose is the delimiter.
DELIMITERS = "\t;,|"
DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";"}
# Excel's own way to name a file's delimiter, on its first line.
_DECLARATION = re.compile('"?sep=([^"\r\n])"?[\r\n]+')


@dataclass(frozen=True)
class Delimited:
    """A text file read in one way. It is `spaced` if a space stands before each quoted cell."""

    file: IO[bytes]
    encoding: str
    delimiter: str = ","
    spaced: bool = False
    quoted: bool = True

    def lines(self) -> Iterator[str]:
        self.file.seek(0)
        # Closing this reader leaves the file open for the next.
        with open(self.file.fileno(), encoding=self.encoding, newline="", closefd=False) as text:
            text.seek(0)
            yield text.readline(MOST_ROW_CHARACTERS + 1).removeprefix("\ufeff")
            yield from iter(lambda: text.readline(MOST_ROW_CHARACTERS + 1), "")

    def rows(self) -> Iterator[Row]:
        first_line, length = 1, 0

        def bounded_lines() -> Iterator[str]:
            nonlocal length
            for number, line in enumerate(self.lines()):
                length += len(line)
                if length > MOST_ROW_CHARACTERS:
                    raise csv.Error("limit")
                if number or not _DECLARATION.fullmatch(line):
                    yield line

        reader = csv.reader(
            bounded_lines(),
            delimiter=self.delimiter,
            skipinitialspace=self.spaced,
            quoting=csv.QUOTE_MINIMAL if self.quoted else csv.QUOTE_NONE,
            strict=True,
        )
        try:
            for row in reader:
                yield row
                first_line, length = reader.line_num + 1, 0
        except csv.Error as error:
            fault = (
                f"is too long: a cell may have {csv.field_size_limit():,} characters, and a row "
                f"{MOST_ROW_CHARACTERS:,}. Shorten it, or close its quotation marks"
                if "limit" in str(error)
                else 'has a quoted cell that does not end in a quotation mark. Write one within a cell as ""'
            )
            raise LishuError(f"The row that starts on line {first_line:,} {fault}.") from None

    def sample(self) -> list[Row]:
        """Return the first rows that are not empty, as far as they can be read."""
        rows: list[Row] = []
        with suppress(LishuError):
            for row in islice(self.rows(), 10 * SAMPLE_ROWS):
                rows += [] if is_empty(row) else [row]
                if len(rows) == SAMPLE_ROWS or len(row) * len(rows) > MOST_ROW_CHARACTERS:
                    break
        return rows

    def is_well_formed(self) -> bool:
        try:
            return all(True for _ in self.rows())
        except LishuError:
            return False


def _regularity(table: Delimited) -> tuple[int, int]:
    """Count the rows that are parted into several cells, and those that are parted alike."""
    widths = Counter(len(row) for row in table.sample() if len(row) > 1)
    return widths.total() + max(widths.values(), default=0), -table.spaced


def _is_a_list(table: Delimited) -> bool:
    """Say whether the file is one column of dates with bare commas in them: March 27, 1588."""
    first, *rows = table.sample()
    parted = [row for row in rows if row[1:]]
    has_one_heading = len(first) == 1 or is_date(",".join(first))
    return bool(table.delimiter == "," and parted and has_one_heading) and all(
        row[1].startswith(" ") and not is_date(row[0]) and is_date(",".join(row)) for row in parted
    )


def open_delimited(file: IO[bytes], encoding: str | None, delimiter: str | None) -> Delimited:
    """Find how a text file is encoded, parted and quoted, so far as the user has not said."""
    plain = Delimited(file, encoding_of(file, encoding))
    first_line = next(plain.lines())
    if "\0" in first_line:
        raise LishuError("The file is not text. Save the table as CSV, TSV or xlsx.")
    if delimiter is not None:
        delimiter = DELIMITER_NAMES.get(delimiter.lower(), delimiter)
        if len(delimiter) != 1 or delimiter in '"\r\n\0':
            raise LishuError(f"{delimiter!r} cannot part cells. Give --delimiter one character, or “tab”.")
    elif declared := _DECLARATION.fullmatch(first_line):
        delimiter = declared[1]
    ways = [replace(plain, delimiter=each) for each in delimiter or DELIMITERS]
    ways += [replace(each, spaced=True) for each in ways if each.delimiter != " "]
    # Many programs write TSV without quoting, so that a quotation mark is only a character.
    ways += [replace(each, quoted=False) for each in ways[:1] if each.delimiter == "\t"]
    table = max(ways, key=_regularity)
    if not delimiter and not _regularity(table)[0]:
        return plain
    if table.delimiter == "\t" and not table.is_well_formed():
        return replace(table, quoted=False)
    return replace(plain, delimiter="\t") if not delimiter and _is_a_list(table) else table


def write_delimited(rows: Converted, out: IO[bytes], delimiter: str, *, from_workbook: bool) -> None:
    """Write UTF-8 with the mark that Excel needs. A text file's own cells are written as they came."""
    text = io.TextIOWrapper(out, encoding="utf-8-sig", newline="")
    writer = csv.writer(text, delimiter=delimiter)
    try:
        for row, added in rows:
            writer.writerow(
                [*(map(as_text, row) if from_workbook else row), *(as_text(str(each)) for each in added)]
            )
    finally:
        text.detach()
