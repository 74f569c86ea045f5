"""Holds the figures that 皇朝文獻通考 卷261 prints for each place against those that its rule gives."""

from functools import cache
from itertools import groupby
from typing import Literal, NamedTuple, TypeAlias

from lishu.systems.shixian.angles import HALF_CIRCLE
from lishu.systems.shixian.daylight.gazetteer import Locality
from lishu.systems.shixian.daylight.places import term_shift
from lishu.systems.shixian.daylight.sunrise import sun_times
from lishu.systems.shixian.declarations.shixian import PLACES, RULES

Verdict: TypeAlias = Literal["agrees", "shared", "unexplained"]


class LongestDay(NamedTuple):
    """A place's longest day in minutes, as printed and as worked.

    `band` is the least and the most that the rule gives for the neighbours that have the same printed figure.
    """

    locality: Locality
    printed: int
    worked: int
    band: tuple[int, int]

    @property
    def verdict(self) -> Verdict:
        """Say "shared" of a figure that misses its own place, but is right for a latitude within its band."""
        if self.printed == self.worked:
            return "agrees"
        return "shared" if self.band[0] <= self.printed <= self.band[1] else "unexplained"


def _bands() -> list[tuple[int, list[Locality]]]:
    """Group the places that the book gives one figure: by saying 同, or by repeating it in the next entry."""
    with_figures = [(each.longest_day, each) for each in PLACES.localities() if each.longest_day is not None]
    bands = []
    for figure, entries in groupby(with_figures, key=lambda entry: entry[0]):
        names = {locality.name for _, locality in entries}
        bands.append(
            (figure, [each for each in PLACES.localities() if names & {each.name, each.same_day_as}])
        )
    return bands


@cache
def longest_days() -> tuple[LongestDay, ...]:
    """Check every place but the capital, in the book's order."""
    checks: dict[Locality, LongestDay] = {}
    for printed, band in _bands():
        worked = {each: sun_times(RULES, HALF_CIRCLE, each.pole).day for each in band}
        span = min(worked.values()), max(worked.values())
        checks |= {each: LongestDay(each, printed, day, span) for each, day in worked.items()}
    return tuple(checks[each] for each in PLACES.localities()[1:])


def discordant_shifts() -> dict[Locality, int]:
    """Return each printed shift of the terms that is over a minute from what the place's 偏度 gives."""
    printed = {each: each.term_shift for each in PLACES.localities() if each.term_shift is not None}
    return {each: shift for each, shift in printed.items() if abs(shift - term_shift(each)) > 1}
