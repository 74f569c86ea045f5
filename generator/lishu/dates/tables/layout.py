"""Finds a table's header and the columns that hold its dates."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import islice
from statistics import median_low
from typing import NamedTuple

from lishu.core.errors import LishuError
from lishu.dates.spelling import standard
from lishu.dates.tables.lookup import is_date, is_era
from lishu.dates.tables.parts import PARTS, part_named, plain_heading, says_lunar
from lishu.dates.tables.table import Row, Survey, cell, letters

# So many of a column's cells show what it holds, and so many rows may stand above a header.
TELLING_CELLS, TITLE_ROWS = 40, 30
LONGEST_HEADING = 40
MOST_LISTED = 12

_BY_PARTS = (
    "If a date is split over columns, name each, as in --column era=A --column year=B --column month=C."
)


class NoDates(LishuError):
    """Nothing in the table looks like a column of dates."""


class Field(NamedTuple):
    """One date of each row: the column of each of its parts, or under "date" that of the whole."""

    name: str
    columns: dict[str, int]
    lunar: bool = False


class Layout(NamedTuple):
    """`header` is the number of the header's row, or 0 if there is none."""

    header: int
    headings: Row
    fields: list[Field]


def quoted(names: Iterable[str]) -> str:
    shown = [f"“{' '.join(name.split())[:LONGEST_HEADING]}”" for name in islice(names, MOST_LISTED + 1)]
    return ", ".join(shown[:MOST_LISTED]) + (" and more" if shown[MOST_LISTED:] else "")


def _filled(row: Row) -> int:
    return sum(bool(text.strip()) for text in row)


def _parts_in(headings: Row) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for column, heading in enumerate(headings):
        if (part := part_named(heading)) and not is_date(heading):
            found.setdefault(part, []).append(column)
    return found


def _make_a_date(parts: Iterable[str]) -> bool:
    return len({"era", "year", "month"} & set(parts)) > 1


def _headed(headings: Row, name: str) -> list[int]:
    """Return the columns with this heading: exactly if any is, or else but for case, script and spacing."""
    exact = [column for column, heading in enumerate(headings) if heading == name]
    plain = standard(plain_heading(name))
    return exact or [n for n, each in enumerate(headings) if plain and standard(plain_heading(each)) == plain]


class _Finder:
    def __init__(self, survey: Survey, header: int | None) -> None:
        self.sample, self.width, self.header = survey.sample, survey.width, header
        self.top = dict(islice(self.sample.items(), TITLE_ROWS + 1))
        if header is not None:
            self.top = {header: self.sample[header]} if header else {}
        self.is_wide = median_low(map(_filled, self.sample.values())) > 1
        # A title fills one cell, and so heads only a table of one column.
        self.possible_headers = {
            number: row for number, row in self.top.items() if header or _filled(row) > self.is_wide
        }

    def headings(self, header: int) -> Row:
        return self.sample.get(header, [])

    def name(self, header: int, column: int) -> str:
        return cell(self.headings(header), column).strip() or letters(column)

    def share(self, column: int, test: Callable[[str], bool] = is_date) -> float:
        """Return the share of a column's first cells that pass a test, leaving out titles and headings."""
        rows = (row for number, row in self.sample.items() if number > (self.header or 0))
        rows = (row for row in rows if _filled(row) > self.is_wide) if column == 0 else rows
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
        above: dict[int, int] = {}
        dates_seen = 0
        for number, row in self.possible_headers.items():
            text = cell(row, column)
            # A title may be a date, or have one beside it.
            dates_seen += is_date(text)
            if dates_seen > 1:
                break
            if text.strip() and not is_date(text):
                is_named = part_named(text) == "date" and len(text) <= LONGEST_HEADING
                if is_named or not dates_seen or _filled(row) > max(map(_filled, self.rows_above(number))):
                    above[number] = 2 * _filled(row) + is_named
        best = max(above.values(), default=0)
        tied = [number for number, rank in above.items() if rank == best] or [0]
        return tied[0] if self.is_wide else tied[-1]

    def rows_above(self, number: int) -> list[Row]:
        return [row for each, row in self.top.items() if each < number]

    def split_field(self, header: int, columns: dict[str, int]) -> Field:
        names = [self.name(header, column) for column in columns.values()]
        return Field(" + ".join(names), columns, any(map(says_lunar, names)))

    def split_layout(self) -> Layout | None:
        for header, headings in self.possible_headers.items():
            parts = _parts_in(headings)
            whole = [column for column in parts.pop("date", []) if column not in self.dated]
            if not _make_a_date(parts):
                continue
            # Beside an era and a year, 日期 holds the rest of the date.
            if whole and "day" not in parts and ("era" in parts or not self.dated):
                parts["day"] = whole
            used = {column for part in ("era", "year") for column in parts.get(part, [])}
            rivals = [column for column in self.dated if column not in used]
            if rivals and not {"era", "day"} <= parts.keys():
                return None
            if rivals:
                raise LishuError(
                    f"There are dates both in {quoted(self.name(header, each) for each in rivals)} and split "
                    f"over columns. Choose with --column. {_BY_PARTS}"
                )
            for part, columns in parts.items():
                if columns[1:]:
                    names = quoted(self.name(header, each) for each in columns)
                    raise LishuError(f"Each of {names} may be the {part}. {_BY_PARTS}")
            columns_of = {part: parts[part][0] for part in PARTS if part in parts}
            return Layout(header, headings, [self.split_field(header, columns_of)])
        return None

    def by_heading(self) -> list[int]:
        """Return the columns that only their headings show to be dates, as years and day numbers are."""
        for part in ("date", "year"):
            for headings in self.possible_headers.values():
                if columns := _parts_in(headings).get(part):
                    return (
                        [] if any(self.share(each, is_era) > 1 / 2 for each in range(self.width)) else columns
                    )
        return []

    def detect(self) -> Layout:
        if split := self.split_layout():
            return split
        columns = self.dated or self.by_heading()
        if not columns:
            raise NoDates(f"No column holds dates that lishu reads. Name one with --column. {_BY_PARTS}")
        header = self.header_over(columns[0]) if self.dated else self.header_naming(columns[0])
        names = [self.name(header, column) for column in columns]
        if columns[1:]:
            raise LishuError(f"The columns {quoted(names)} all hold dates. Name one or more with --column.")
        return Layout(header, self.headings(header), [Field(names[0], {"date": columns[0]})])

    def header_naming(self, column: int) -> int:
        rows = self.possible_headers.items()
        return next(number for number, row in rows if part_named(cell(row, column)) in ("date", "year"))

    def column_named(self, header: int, name: str) -> int:
        found = _headed(self.headings(header), name)
        if found[1:]:
            places = " or ".join(map(letters, found[:MOST_LISTED]))
            raise LishuError(f"More than one column is headed {quoted([name])}. Give --column {places}.")
        found += self.columns_at(name)
        if not found:
            fullest = self.headings(header) or max(self.top.values(), key=_filled, default=[])
            raise NoDates(
                f"No column is headed {quoted([name])}. Give --column a column's letter, or one of "
                f"{quoted(filter(str.strip, fullest)) or 'its headings'}."
            )
        return found[0]

    def is_heading(self, row: Row, name: str) -> bool:
        """B or 2 may be the value of a cell in a row of dates, and then it heads nothing."""
        if not _headed(row, name):
            return False
        return not self.columns_at(name) or not any(is_date(text) or is_era(text) for text in row)

    def columns_at(self, name: str) -> list[int]:
        return [each for each in range(self.width) if name.upper() in (letters(each), str(each + 1))]

    def as_named(self, words: Sequence[str]) -> Layout:
        """Follow --column: each word is a heading, a letter or a number, or is PART=NAME."""
        named = []
        for word in dict.fromkeys(words):
            part, _, name = word.partition("=")
            is_heading = any(word in row for row in self.top.values())
            named.append(
                (part.lower(), name) if part.lower() in PARTS and name and not is_heading else ("", word)
            )
        hits = {
            number: (sum(self.is_heading(row, name) for _, name in named), _filled(row))
            for number, row in self.top.items()
        }
        header = max((number for number in hits if hits[number][0]), key=hits.__getitem__, default=0)
        columns = [(part, self.column_named(header, name)) for part, name in named]
        if not header:
            numbered = [column for part, column in columns if part == "year"]
            header = self.header_over_years(numbered[0]) if numbered else self.header_over(columns[0][1])
        return Layout(header, self.headings(header), self.fields(header, columns))

    def header_over_years(self, column: int) -> int:
        if self.header is not None:
            return self.header
        rows = self.possible_headers.items()
        first = next(((number, cell(row, column)) for number, row in rows if cell(row, column).strip()), None)
        return 0 if first is None or is_date(f"康熙{first[1].strip().removesuffix('年')}年") else first[0]

    def fields(self, header: int, columns: list[tuple[str, int]]) -> list[Field]:
        """Columns whose headings name different parts make one date, even without PART=."""
        guessed = [(part or part_named(cell(self.headings(header), each)), each) for part, each in columns]
        parts = [(part, column) for part, column in guessed if part in PARTS]
        if not _make_a_date(dict(parts)) or len(dict(parts)) < len(parts):
            if any(part for part, _ in columns) or (
                columns[1:] and self.share(columns[0][1], is_era) > 1 / 2
            ):
                raise LishuError(
                    f"A split date needs two of era, year and month, and no part twice. {_BY_PARTS}"
                )
            parts = []
        wholes = [column for _, column in columns if column not in dict(parts).values()]
        fields = [Field(self.name(header, column), {"date": column}) for column in dict.fromkeys(wholes)]
        return [self.split_field(header, dict(parts)), *fields] if parts else fields


def find_layout(survey: Survey, columns: Sequence[str], header: int | None) -> Layout:
    """Find what the user has not said of the `columns` and the `header`, or say which option is wanted."""
    if not survey.sample:
        raise NoDates("The table is empty. Give one with a column of dates.")
    if header and header not in survey.sample:
        raise NoDates(f"Row {header} has no headings. Give --header the number of their row, or 0 for none.")
    finder = _Finder(survey, header)
    return finder.as_named(columns) if columns else finder.detect()
