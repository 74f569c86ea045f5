"""An almanac's months: the computed ones, with the record's departures and the court's names."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from lishu.almanac.computed import Computed, months_around
from lishu.core.calendar import Month
from lishu.core.ganzhi import GANZHI, month_index
from lishu.core.system import Survival, System
from lishu.history.adoptions import Adoption
from lishu.history.departures import Departure, Evidence, by_computed_day
from lishu.history.disputes import Dispute, disputes_of
from lishu.history.imprints import Imprint
from lishu.history.year_starts import USUAL, Reckoning, reckoning_of, reforms_of
from lishu.systems import SYSTEMS

# The record and the computation never begin the same month farther apart than this.
SAME_MONTH = 3


class AlmanacMonth(NamedTuple):
    """A month as its almanac gives it, with the computed month behind it.

    `year` is the year in which it was counted, and `number` counts from the 寅 month.
    `advanced` says that it comes before the 寅 month of its year.
    """

    year: int
    name: str
    number: int
    leap: bool
    first_jdn: int
    days: int
    computed: Month
    adoption: Adoption
    departures: tuple[Departure, ...] = ()
    advanced: bool = False
    reckoning: Reckoning = USUAL

    @property
    def court(self) -> str | None:
        return self.adoption.court

    @property
    def system(self) -> str:
        """The id of the system in force."""
        return self.adoption.system

    @property
    def stand_in(self) -> str | None:
        return self.adoption.stand_in

    @property
    def survival(self) -> Survival:
        return SYSTEMS[self.system].survival

    @property
    def engine(self) -> System:
        """The system that computes it: the one in force, or its stand-in."""
        return SYSTEMS[self.adoption.computed_by]

    @property
    def departure(self) -> Evidence | None:
        found = [each.evidence(self.computed.conjunction) for each in self.departures]
        if not found:
            return None
        reasons, sources = (dict.fromkeys(part) for part in zip(*found, strict=True))
        return Evidence(" ".join(reasons), "; ".join(sources))

    @property
    def disputes(self) -> tuple[Dispute, ...]:
        return disputes_of(self.court, self.first_jdn)

    @property
    def unsettled(self) -> bool:
        return any(not each.settled for each in self.disputes)

    @property
    def last_jdn(self) -> int:
        return self.first_jdn + self.days - 1

    @property
    def plain_year(self) -> int:
        """Its year if years open with the 寅 month."""
        return self.year - self.advanced

    @property
    def size(self) -> str:
        return "大" if self.days == 30 else "小"

    @property
    def english(self) -> str:
        return self.reckoning.month_in_english(self.number, self.leap)

    @property
    def anchor(self) -> str:
        """Its permanent anchor: m3, m6b for a leap month, m11a for an advanced one."""
        return f"m{self.number}{'a' if self.advanced else ''}{'b' if self.leap else ''}"

    @property
    def ganzhi(self) -> str | None:
        """月建. A leap month has none of its own."""
        return None if self.leap else GANZHI[month_index(self.plain_year, self.number)]


def _leap_moves(computed: Sequence[Computed]) -> list[Departure]:
    """Return the moves of a leap month whose two ends lie among these months."""
    span = range(computed[0].month.first_jdn - SAME_MONTH, computed[-1].month.first_jdn + SAME_MONTH + 1)
    return [
        move
        for court in dict.fromkeys(each.adoption.court for each in computed)
        for move in by_computed_day(court, "leap").values()
        if move.computed_jdn in span and move.recorded_jdn in span
    ]


def _is_leap(month: Month, moves: Sequence[Departure]) -> bool:
    for move in moves:
        if abs(move.recorded_jdn - month.first_jdn) <= SAME_MONTH:
            return True
        if abs(move.computed_jdn - month.first_jdn) <= SAME_MONTH:
            return False
    return month.leap


def recorded_around(imprint: Imprint) -> list[AlmanacMonth]:
    """Return the recorded months of three years, since a leap month can move across New Year."""
    computed = months_around(imprint)
    moved = [by_computed_day(adoption.court, "month").get(month.first_jdn) for month, adoption in computed]
    starts = [
        move.recorded_jdn if move else each.month.first_jdn
        for each, move in zip(computed, moved, strict=True)
    ]
    leap_moves, reforms = _leap_moves(computed), reforms_of({each.adoption.court for each in computed})

    months, count = [], 12 * (imprint.year - 1) - 1
    for (month, adoption), move, start, end in zip(computed, moved, starts, starts[1:], strict=False):
        leap = _is_leap(month, leap_moves)
        count += not leap
        plain_year, number = count // 12, count % 12 + 1
        found: tuple[Departure, ...] = (move,) if move else ()
        if (number, leap) != (month.number, month.leap) and leap_moves:
            found += (min(leap_moves, key=lambda move: abs(move.recorded_jdn - start)),)
        reckoning = reckoning_of(reforms, plain_year, number)
        year = reckoning.civil_year(plain_year, number)
        if year != plain_year and adoption.court != imprint.neighbour(year).court:
            # 王莽's first month is the last of the Han's computed year.
            adoption = imprint.neighbour(year).adoptions[0]
        name, days = reckoning.month_name(number, leap), end - start
        months.append(
            AlmanacMonth(
                year, name, number, leap, start, days, month, adoption, found, year != plain_year, reckoning
            )
        )
    return months


def _bare_months(imprint: Imprint) -> tuple[AlmanacMonth, ...]:
    year, adoption = imprint.year, imprint.adoption
    return tuple(
        AlmanacMonth(
            year,
            USUAL.month_name(each.number, each.leap),
            each.number,
            each.leap,
            each.first_jdn,
            each.days,
            each,
            adoption,
        )
        for each in SYSTEMS[adoption.system].calendar.months(year)
    )


# Enough for every almanac, so that a long list of dates works each year once.
@lru_cache(maxsize=4096)
def recorded_months(imprint: Imprint) -> tuple[AlmanacMonth, ...]:
    """Return an almanac's months as documents were dated by them."""
    return tuple(month for month in recorded_around(imprint) if month.year == imprint.year)


def months_of(imprint: Imprint) -> tuple[AlmanacMonth, ...]:
    """Return a court's recorded months, or a bare computation's own, from the 寅 month."""
    return recorded_months(imprint) if imprint.court else _bare_months(imprint)
