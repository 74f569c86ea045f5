"""Finds a table's dates when the user has named no column."""

from lishu.core.errors import LishuError
from lishu.dates.tables.layout import BY_PARTS, Field, Layout, NoDates, Sample, quoted
from lishu.dates.tables.lookup import is_date, is_era
from lishu.dates.tables.parts import PARTS, make_a_date, part_named
from lishu.dates.tables.table import Row, cell


def _parts_in(headings: Row) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for column, heading in enumerate(headings):
        if (part := part_named(heading)) and not is_date(heading):
            found.setdefault(part, []).append(column)
    return found


def _split_layout(sample: Sample) -> Layout | None:
    for header, headings in sample.possible_headers.items():
        parts = _parts_in(headings)
        whole = [column for column in parts.pop("date", []) if column not in sample.dated]
        # Beside an era, or an era and a year, 日期 holds the rest of the date.
        if whole and parts.keys() == {"era"} and not sample.dated:
            parts["year"], whole = whole, []
        if not make_a_date(parts):
            continue
        if whole and "day" not in parts and ("era" in parts or not sample.dated):
            parts["day"] = whole
        used = {column for part in ("era", "year") for column in parts.get(part, [])}
        rivals = [column for column in sample.dated if column not in used]
        if rivals and not {"era", "day"} <= parts.keys():
            return None
        if rivals:
            raise LishuError(
                f"There are dates both in {quoted(sample.name(header, each) for each in rivals)} and split "
                f"over columns. Choose with --column. {BY_PARTS}"
            )
        for part, columns in parts.items():
            if columns[1:]:
                names = quoted(sample.name(header, each) for each in columns)
                raise LishuError(f"Each of {names} may be the {part}. {BY_PARTS}")
        columns_of = {part: parts[part][0] for part in PARTS if part in parts}
        return Layout(header, headings, [sample.split_field(header, columns_of)])
    return None


def _by_heading(sample: Sample) -> list[int]:
    """Return the columns that only their headings show to be dates, as years and day numbers are."""
    for part in ("date", "year"):
        for headings in sample.possible_headers.values():
            if columns := _parts_in(headings).get(part):
                return (
                    [] if any(sample.share(each, is_era) > 1 / 2 for each in range(sample.width)) else columns
                )
    return []


def _header_naming(sample: Sample, column: int) -> int:
    rows = sample.possible_headers.items()
    return next(number for number, row in rows if part_named(cell(row, column)) in ("date", "year"))


def detect(sample: Sample) -> Layout:
    if split := _split_layout(sample):
        return split
    columns = sample.dated or _by_heading(sample)
    if not columns:
        raise NoDates(f"No column holds dates that lishu reads. Name one with --column. {BY_PARTS}")
    header = sample.header_over(columns[0]) if sample.dated else _header_naming(sample, columns[0])
    names = [sample.name(header, column) for column in columns]
    if columns[1:]:
        raise LishuError(f"The columns {quoted(names)} all hold dates. Name one or more with --column.")
    return Layout(header, sample.headings(header), [Field(names[0], {"date": columns[0]})])
