"""Where the recorded calendar (頒曆) departs from the computed one: one file a court in departures/."""

from functools import cache
from typing import NamedTuple

from lishu.core.exact import Moment
from lishu.core.units import clock
from lishu.core.western import iso_to_jdn
from lishu.history.tables import read_rows, read_toml


class Cause(NamedTuple):
    """A cause as causes/ words it. Departures are listed together under its `label`."""

    label: str
    reason: str
    source: str


class Evidence(NamedTuple):
    """Why the record differs from the computation, and who says so."""

    reason: str
    source: str


@cache
def causes() -> dict[str, Cause]:
    return {key: Cause(**cause) for file in read_toml("causes/*.toml") for key, cause in file.items()}


class Departure(NamedTuple):
    """One difference. `source` and `remark` are what its row adds to its cause.

    `kind` is "month" for a month's first day, "term" for a term's day, and "leap" where the record
    makes another month the leap month; the two days are then those months' first days.
    """

    kind: str
    computed_jdn: int
    recorded_jdn: int
    cause: str
    source: str
    remark: str

    @property
    def label(self) -> str:
        return causes()[self.cause].label

    def evidence(self, moment: Moment) -> Evidence:
        """Word it, given the computed moment of its new moon or term."""
        cause = causes()[self.cause]
        side = "before" if self.recorded_jdn < self.computed_jdn else "after"
        reason = cause.reason.format(time=clock(moment), side=side)
        return Evidence(f"{reason} {self.remark}".strip(), self.source or cause.source)


@cache
def departures(court: str | None) -> tuple[Departure, ...]:
    """Return a court's departures in order of time. A bare computation has none."""
    found = (
        Departure(
            row["kind"],
            iso_to_jdn(row["computed"]),
            iso_to_jdn(row["recorded"]),
            row["cause"],
            row["source"],
            row["remark"],
        )
        for row in (read_rows(f"departures/{court}.csv") if court else ())
    )
    return tuple(sorted(found, key=lambda departure: departure.recorded_jdn))


@cache
def by_computed_day(court: str | None, kind: str) -> dict[int, Departure]:
    return {each.computed_jdn: each for each in departures(court) if each.kind == kind}
