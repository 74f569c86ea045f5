"""Months that another witness gives otherwise than the record does."""

from functools import cache
from typing import NamedTuple

from lishu.core.western import iso_to_jdn
from lishu.history.tables import read_rows


class Dispute(NamedTuple):
    """Another reading of a month: its first day, its name, or both. What is None is as in the record.

    `settled` says that a surviving almanac or the annals decide for the record.
    """

    first_jdn: int | None
    name: str | None
    source: str
    settled: bool


@cache
def _by_month() -> dict[tuple[str | None, int], tuple[Dispute, ...]]:
    found: dict[tuple[str | None, int], tuple[Dispute, ...]] = {}
    for row in read_rows("disputes.csv"):
        key = row["court"], iso_to_jdn(row["month_from"])
        first_jdn = iso_to_jdn(row["other_first_day"]) if row["other_first_day"] else None
        dispute = Dispute(first_jdn, row["other_name"] or None, row["source"], bool(row["settled"]))
        found[key] = (*found.get(key, ()), dispute)
    return found


def disputes_of(court: str | None, first_jdn: int) -> tuple[Dispute, ...]:
    """Return the other readings of the court's month that the record begins on this day."""
    return _by_month().get((court, first_jdn), ())
