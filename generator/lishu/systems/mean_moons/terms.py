"""推二十四氣: the term that opens a year's count, and the mean terms that follow it."""

from functools import lru_cache

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, NUMBER
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.cycles import enter_cycle
from lishu.systems.mean_moons.measures import RECKONING, Reckoning
from lishu.systems.mean_moons.moons import count_months, opening_moon
from lishu.systems.mean_moons.treatise import Treatise
from lishu.systems.mean_moons.variants import FirstTerm


class OpeningTerm(Result, step=steps.FIRST_TERM):
    surplus_days: int | None = quantity("積沒", NUMBER, "whole days beyond 360 a year")
    after_moon: int | None = quantity("去朔日", NUMBER, "days after the new moon's")
    date: Reckoning = quantity("氣大小餘", RECKONING, "the term")
    jdn: int = quantity("氣日", DAY, "its day")


class MeanTerm(Result, step=steps.TERMS):
    name: str
    date: Reckoning = quantity("氣大小餘", RECKONING, "the term")
    jdn: int = quantity("氣日", DAY, "its day")


def _from_years(treatise: Treatise, year: int) -> OpeningTerm:
    """360 days bring the same day name round, so only each year's surplus over them need be counted."""
    entry = enter_cycle(treatise, year)
    days, parts = divmod(entry.years * treatise.year_surplus, treatise.year_parts)
    jdn = entry.head_jdn + 360 * entry.years + days
    return OpeningTerm(days, None, Reckoning(days % 60, parts, treatise.year_parts, jdn), jdn)


def _from_new_moon(treatise: Treatise, year: int) -> OpeningTerm:
    """The 閏餘 is the moon's age at the term, so turn it into days and add it to the new moon."""
    moon, divisor = opening_moon(treatise, year).date, treatise.zhang_years * treatise.month_parts
    total = treatise.month * count_months(treatise, year).excess + treatise.zhang_years * moon.parts
    days, rest = divmod(total, divisor)
    parts = rest * treatise.year_parts // divisor
    date = Reckoning((moon.days + days) % 60, parts, treatise.year_parts, moon.jdn + days)
    return OpeningTerm(None, days, date, date.jdn)


@works(steps.FIRST_TERM)
@lru_cache(maxsize=256)
def opening_term(treatise: Treatise, year: int) -> OpeningTerm:
    """推冬至: the solstice before the year opens, or the year's 雨水 where the count begins with that."""
    find = _from_years if treatise.first_term is FirstTerm.FROM_YEARS else _from_new_moon
    return find(treatise, year)


def after_opening(treatise: Treatise, year: int, parts: Exact, step: Step) -> Reckoning:
    """Date a time so many of the year's parts after its opening term, in the units that a step uses."""
    date = opening_term(treatise, year).date.plus(parts)
    if per_day := treatise.finer_parts.get(step):
        return date._replace(parts=date.parts * Fraction(per_day, date.per_day), per_day=per_day)
    subparts = treatise.numbers.term_subparts
    return date._replace(per_part=subparts.value) if subparts else date


@works(steps.TERMS)
def mean_term(treatise: Treatise, year: int, place: int) -> MeanTerm:
    """求次氣: the term so many places after a year's 天正冬至. Each adds a 24th of the year."""
    years, terms = divmod(place - treatise.opening_place, 24)
    date = after_opening(treatise, year + years, terms * treatise.count.term, steps.TERMS)
    return MeanTerm(treatise.term_names[place % 24], date, date.jdn)
