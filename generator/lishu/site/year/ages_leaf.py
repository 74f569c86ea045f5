"""The table of years (紀年), and the fixed tables that run along its foot, a line under each year."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

from lishu.almanac.notes import ages
from lishu.almanac.notes.fixed_tables import FixedTable
from lishu.core.numerals import chinese, reign_year_name
from lishu.history.eras import year_by_era
from lishu.site.stencils import escaped, part
from lishu.site.year.leaves import Leaves

# As many characters as the lowest register holds, the spaces between entries included.
LONGEST_LINE = 20


class AgeColumn(NamedTuple):
    year: int
    html: str


@cache
def lines_of(entries: tuple[str, ...]) -> list[str]:
    """Fill lines with entries, and break none."""
    lines: list[str] = []
    for entry in entries:
        if lines and len(lines[-1]) + len(entry) < LONGEST_LINE:
            lines[-1] += f" {entry}"
        else:
            lines.append(entry)
    return lines


def _foot(leaves: Leaves, tables: Sequence[FixedTable]) -> Iterator[tuple[str, str]]:
    for table in tables:
        lines = lines_of(table.entries) + ([table.warning] if table.warning else [])
        yield from zip_longest([leaves.gloss.html(table.term, table.title)], escaped(lines), fillvalue="")


@cache
def _named(court: str, year: int) -> tuple[str, str]:
    name = year_by_era(court, year)
    return name.era.name, reign_year_name(name.number)


def age_columns(leaves: Leaves) -> list[AgeColumn]:
    rows, fill = ages.age_table(leaves.almanac.year, leaves.almanac.court), part("year/day.html", "age")
    foot = list(_foot(leaves, leaves.printed.tables))
    foot += [("", "")] * (len(rows) - len(foot))
    columns = []
    for row, under in zip(rows, foot, strict=True):
        texts = (
            *(str(row.year), *_named(row.court, row.year), row.ganzhi + row.nayin),
            *(f"{chinese(row.age)}歲{row.animal}", chinese(row.man_palace), chinese(row.woman_palace)),
            row.leap_month,
        )
        columns.append(AgeColumn(row.year, fill(*escaped(texts), *under)))
    return columns
