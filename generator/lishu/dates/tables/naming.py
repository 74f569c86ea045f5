"""Finds the columns that the user has named, and the header that holds their names."""

from collections.abc import Sequence

from lishu.core.errors import LishuError
from lishu.dates.spelling import standard
from lishu.dates.tables.layout import BY_PARTS, MOST_LISTED, Field, Layout, NoDates, Sample, filled, quoted
from lishu.dates.tables.lookup import is_date, is_era
from lishu.dates.tables.parts import PARTS, make_a_date, part_named, plain_heading
from lishu.dates.tables.table import Row, cell, letters


def _headed(headings: Row, name: str) -> list[int]:
    """Return the columns with this heading: exactly if any is, or else but for case, script and spacing."""
    exact = [column for column, heading in enumerate(headings) if heading == name]
    plain = standard(plain_heading(name))
    return exact or [n for n, each in enumerate(headings) if plain and standard(plain_heading(each)) == plain]


def _columns_at(sample: Sample, name: str) -> list[int]:
    return [each for each in range(sample.width) if name.upper() in (letters(each), str(each + 1))]


def _is_heading(sample: Sample, row: Row, name: str) -> bool:
    """B or 2 may be the value of a cell in a row of dates, and then it heads nothing."""
    if not _headed(row, name):
        return False
    return not _columns_at(sample, name) or not any(is_date(text) or is_era(text) for text in row)


def _column_named(sample: Sample, header: int, name: str) -> int:
    found = _headed(sample.headings(header), name)
    if found[1:]:
        places = " or ".join(map(letters, found[:MOST_LISTED]))
        raise LishuError(f"More than one column is headed {quoted([name])}. Give --column {places}.")
    found += _columns_at(sample, name)
    if not found:
        fullest = sample.headings(header) or max(sample.top.values(), key=filled, default=[])
        raise NoDates(
            f"No column is headed {quoted([name])}. Give --column a column's letter, or one of "
            f"{quoted(filter(str.strip, fullest)) or 'its headings'}."
        )
    return found[0]


def _header_over_years(sample: Sample, column: int) -> int:
    if sample.header is not None:
        return sample.header
    rows = sample.possible_headers.items()
    first = next(((number, cell(row, column)) for number, row in rows if cell(row, column).strip()), None)
    return 0 if first is None or is_date(f"康熙{first[1].strip().removesuffix('年')}年") else first[0]


def _fields(sample: Sample, header: int, columns: list[tuple[str, int]]) -> list[Field]:
    """Columns whose headings name different parts make one date, even without PART=."""
    guessed = [(part or part_named(cell(sample.headings(header), each)), each) for part, each in columns]
    parts = [(part, column) for part, column in guessed if part in PARTS]
    if not make_a_date(dict(parts)) or len(dict(parts)) < len(parts):
        if any(part for part, _ in columns) or (columns[1:] and sample.share(columns[0][1], is_era) > 1 / 2):
            raise LishuError(f"A split date needs two of era, year and month, and no part twice. {BY_PARTS}")
        parts = []
    wholes = [column for _, column in columns if column not in dict(parts).values()]
    fields = [Field(sample.name(header, column), {"date": column}) for column in dict.fromkeys(wholes)]
    return [sample.split_field(header, dict(parts)), *fields] if parts else fields


def as_named(sample: Sample, words: Sequence[str]) -> Layout:
    """Follow --column: each word is a heading, a letter or a number, or is PART=NAME."""
    named = []
    for word in dict.fromkeys(words):
        part, _, name = word.partition("=")
        is_heading = any(word in row for row in sample.top.values())
        named.append(
            (part.lower(), name) if part.lower() in PARTS and name and not is_heading else ("", word)
        )
    hits = {
        number: (sum(_is_heading(sample, row, name) for _, name in named), filled(row))
        for number, row in sample.top.items()
    }
    header = max((number for number in hits if hits[number][0]), key=hits.__getitem__, default=0)
    columns = [(part, _column_named(sample, header, name)) for part, name in named]
    if not header:
        numbered = [column for part, column in columns if part == "year"]
        header = _header_over_years(sample, numbered[0]) if numbered else sample.header_over(columns[0][1])
    return Layout(header, sample.headings(header), _fields(sample, header, columns))
