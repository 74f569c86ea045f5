"""The computed months and terms about an almanac's year, each by the system then in force."""

from functools import lru_cache
from typing import NamedTuple

from lishu.core.calendar import Month, Term
from lishu.history.adoptions import Adoption
from lishu.history.departures import by_computed_day
from lishu.history.imprints import Imprint
from lishu.systems import SYSTEMS

# Two systems may begin one month a few days apart, but never this many.
HALF_MONTH = 15


class Computed(NamedTuple):
    month: Month
    adoption: Adoption


def _by(adoption: Adoption, year: int) -> list[Computed]:
    return [Computed(month, adoption) for month in SYSTEMS[adoption.computed_by].calendar.months(year)]


def _handed_over(
    before: list[Computed], after: list[Computed], year: int, adoption: Adoption
) -> list[Computed]:
    """Join two runs of months. The later decides, so a leap month that only the earlier has is lost.

    But one that the record keeps stays with the almanac that issued it, as that of 982 does.
    """
    closing = before[-1].month
    moves = by_computed_day(adoption.court, "leap").values()
    if closing.leap and any(move.recorded_jdn == closing.first_jdn for move in moves):
        return before + [each for each in after if each.month.first_jdn > closing.first_jdn + HALF_MONTH]
    kept = [each for each in before if each.month.first_jdn < after[0].month.first_jdn - HALF_MONTH]
    last = kept[-1].month
    if after[0].month.first_jdn - last.first_jdn - last.days > HALF_MONTH:
        kept.append(Computed(_by(adoption, year - 1)[-1].month, kept[-1].adoption))
    return kept + after


@lru_cache(maxsize=8)
def months_around(imprint: Imprint) -> tuple[Computed, ...]:
    """Return the months of three years about an almanac's, from a 寅 month."""
    found: list[Computed] = []
    for year in range(imprint.year - 1, imprint.year + 2):
        for at, adoption in enumerate(imprint.neighbour(year).adoptions):
            months = [each for each in _by(adoption, year) if not at or each.month.number >= adoption.month]
            found = _handed_over(found, months, year, adoption) if found else months
    return tuple(found)


def terms_around(imprint: Imprint) -> list[tuple[Term, Adoption]]:
    """Return the terms of three years about an almanac's, from a 冬至, each by the system of its month.

    At a change of system the earlier keeps the terms that it puts before the day of the change.
    """
    years = range(imprint.year - 1, imprint.year + 2)
    if imprint.court is None:
        starts = {imprint.adoption: 0}
    else:
        starts = {adoption: month.first_jdn for month, adoption in months_around(imprint)[::-1]}
    found: list[tuple[Term, Adoption]] = []
    for adoption in sorted(starts, key=starts.__getitem__):
        calendar = SYSTEMS[adoption.computed_by].calendar
        kept = [each for each in found if each[0].jdn < starts[adoption]]
        found = kept + [(term, adoption) for year in years for term in calendar.terms(year)][len(kept) :]
    return found
