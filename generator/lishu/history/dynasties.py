"""Dynasties and their rulers. A dynasty is not a court: 武周 is a dynasty within the court of the 唐.

The rulers' names and years follow the annals and Daniel Patrick Morgan's `sanmiao`.
"""

from functools import cache
from typing import NamedTuple

from lishu.history.tables import read_rows


class Dynasty(NamedTuple):
    """A ruling house. `key` is a name that no other has: 武周 for 周, and 北宋 and 南宋 for 宋.

    `title` opens an almanac's title, and `follows` is the court that counted the years before it.
    A house that stands `within` another is indexed under it. Where houses share a name, the bare name
    means the `default` one. A claimant has no `court`.
    """

    key: str
    name: str
    english: str = ""
    title: str = ""
    court: str = ""
    follows: str = ""
    within: str = ""
    default: bool = False
    other_names: tuple[str, ...] = ()


class Ruler(NamedTuple):
    """A ruler of the dynasty with this key, by the usual name and those that sources also use."""

    dynasty: str
    name: str
    other_names: tuple[str, ...]
    years: range


def listed(cell: str) -> tuple[str, ...]:
    """Take apart a cell that holds several names."""
    return tuple(cell.split("; ")) if cell else ()


DYNASTIES = {
    row["key"]: Dynasty(
        row["key"],
        row["name"],
        row["english"],
        row["title"],
        row["court"],
        row["follows"],
        row["within"],
        bool(row["default"]),
        listed(row["other_names"]),
    )
    for row in read_rows("dynasties.csv")
}


@cache
def rulers() -> tuple[Ruler, ...]:
    """Return the rulers of all the courts, and of the better-known claimants."""
    return tuple(
        Ruler(
            row["dynasty"],
            row["name"],
            listed(row["other_names"]),
            range(int(row["first_year"]), int(row["last_year"]) + 1),
        )
        for row in read_rows("rulers.csv")
    )
