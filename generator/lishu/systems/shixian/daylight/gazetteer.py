"""A book's list of places outside the capital.

Each CSV file has a place's figures with their leaf. `tongkao.csv` is from 皇朝文獻通考 卷261, and has from
卷256 the first almanac that listed it; its longest day and shift of the terms, in minutes, serve only as
checks. `kaocheng.csv` is from 曆象考成下編 卷1.
"""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lishu.core.citation import Citation
from lishu.systems.shixian.angles import arc

# The almanac for 1645 was the first with tables for the provinces, which 卷256 does not name.
FIRST_TABLES_YEAR = 1645


class Locality(NamedTuple):
    """A place. `offset` is its 偏度 east of the capital, and `first_year` None if the book gives no date.

    `longest_day` is None where the book says only that it is the same as at `same_day_as`, and
    `term_shift` where it says the like of the terms.
    """

    name: str
    pole: float
    offset: float
    citation: Citation
    first_year: int | None = None
    longest_day: int | None = None
    same_day_as: str = ""
    term_shift: int | None = None


class Gazetteer(NamedTuple):
    """The capital, and the file of the other places of the same 卷. `remark` goes under their tables."""

    capital: Locality
    file: str
    remark: str = ""

    def localities(self) -> tuple[Locality, ...]:
        """Return the capital and the other places, in the book's order."""
        return self.capital, *_read(self.file, self.capital.citation)

    def listed_in(self, year: int) -> tuple[Locality, ...]:
        """Return the places of a year's almanac. An undated one is taken to be there from the first."""
        return tuple(each for each in self.localities() if (each.first_year or FIRST_TABLES_YEAR) <= year)

    def note(self) -> str:
        names = "、".join(each.name for each in self.localities() if each.first_year is None)
        return self.remark or f"Our source does not say from which year these places were listed: {names}."


def _locality(row: dict[str, str], source: Citation) -> Locality:
    def angle(name: str) -> float:
        return arc(int(row[f"{name}_degrees"]), int(row[f"{name}_minutes"]), int(row[f"{name}_seconds"]))

    def if_given(name: str) -> int | None:
        return int(row[name]) if row.get(name) else None

    return Locality(
        name=row["name"],
        pole=angle("pole"),
        offset=angle("offset") if row["side"] == "east" else -angle("offset"),
        citation=source._replace(leaf=row["leaf"]),
        first_year=if_given("first_year"),
        longest_day=if_given("longest_day"),
        same_day_as=row.get("same_day_as", ""),
        term_shift=if_given("term_shift"),
    )


@cache
def _read(file: str, source: Citation) -> tuple[Locality, ...]:
    with Path(__file__).with_name(file).open(encoding="utf-8", newline="") as table:
        return tuple(_locality(row, source) for row in csv.DictReader(table))
