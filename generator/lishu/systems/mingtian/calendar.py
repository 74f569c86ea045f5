"""The months, terms and phases of 明天曆."""

from functools import lru_cache
from math import floor

from lishu.core.calendar import PHASE_NAMES, Lunation, Month, Phase, Term
from lishu.core.exact import Fraction, Moment
from lishu.systems.common.years import between_solstices, from_new_year, lunations_around
from lishu.systems.mingtian.months import first_days
from lishu.systems.mingtian.months.hours import hour_name
from lishu.systems.mingtian.months.mean import COUNT
from lishu.systems.mingtian.units import remainder


@lru_cache(maxsize=16)
def terms(year: int) -> tuple[Term, ...]:
    return COUNT.almanac_terms(year)


def _remark(new_moon: first_days.Advance, first_jdn: int) -> str:
    if first_jdn != new_moon.jdn:
        return "The first day is moved, so that four long months do not follow one another."
    if first_jdn != floor(new_moon.moment):
        return "The new moon falls at or after the season's limit, so the month opens on the next day (進朔)."
    return ""


@lru_cache(maxsize=16)
def _between_solstices(year: int) -> tuple[Month, ...]:
    # A run of long months can reach into the year from either side.
    new_moons = list(
        map(first_days.advance, lunations_around(COUNT, year, margin=first_days.LONGEST_RUN + 1))
    )
    lunations = [
        Lunation(each.phase.mean.lunation, first_jdn, each.moment, _remark(each, first_jdn))
        for each, first_jdn in zip(new_moons, first_days.break_runs(new_moons), strict=True)
    ]
    return between_solstices(year, lunations, terms)


def months(year: int) -> tuple[Month, ...]:
    return from_new_year(year, _between_solstices)


def phases(month: Month) -> tuple[Phase, ...]:
    # Only the phases need lunar eclipses, and converting a date should not wait for them to load.
    from lishu.systems.mingtian.months.retreat import retreat

    later = (retreat(month.lunation, quarter) for quarter in (1, 2, 3))
    return (
        Phase(PHASE_NAMES[0], month.first_jdn, month.conjunction),
        *(Phase(PHASE_NAMES[each.phase.mean.quarter], each.jdn, each.moment) for each in later),
    )


def time_of_day(moment: Moment) -> str:
    return hour_name(remainder(Fraction(moment)))
