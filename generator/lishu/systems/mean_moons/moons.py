"""推朔: the months gone by, and the mean new moons. A lunation is numbered from the epoch."""

from functools import lru_cache

from lishu.core.procedure import Result, quantity, works
from lishu.core.units import DAY, NUMBER, YES_NO
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.cycles import enter_cycle
from lishu.systems.mean_moons.measures import RECKONING, Reckoning
from lishu.systems.mean_moons.treatise import Treatise


class MonthCount(Result, step=steps.MONTHS):
    months: int = quantity("積月", NUMBER, "whole months in those years")
    excess: int = quantity("閏餘", NUMBER, "what is left of a month, in 章歲 parts")
    has_leap: bool = quantity("有閏", YES_NO, "this year's excess will make it a whole month")
    lunation: int


class OpeningMoon(Result, step=steps.NEW_MOON):
    days: int = quantity("積日", NUMBER, "whole days in those months")
    date: Reckoning = quantity("朔大小餘", RECKONING, "the new moon")
    jdn: int = quantity("朔日", DAY, "its day")


class NewMoon(Result, step=steps.NEXT_MOON):
    date: Reckoning = quantity("朔大小餘", RECKONING, "the new moon")
    jdn: int = quantity("朔日", DAY, "the month's first day")
    long: bool = quantity("月大", YES_NO, "the next 小餘 will carry, so the month has thirty days")


@works(steps.MONTHS)
@lru_cache(maxsize=256)
def count_months(treatise: Treatise, year: int) -> MonthCount:
    """推積月: turn the years gone by into months."""
    entry = enter_cycle(treatise, year)
    months, excess = divmod(entry.years * treatise.zhang_months, treatise.zhang_years)
    has_leap = excess >= treatise.zhang_years - treatise.zhang_leaps
    return MonthCount(months, excess, has_leap, entry.head_lunation + months)


@works(steps.NEW_MOON)
@lru_cache(maxsize=256)
def opening_moon(treatise: Treatise, year: int) -> OpeningMoon:
    """推朔: turn those months into days, for the last new moon at or before the year's opening term."""
    days, parts = divmod(count_months(treatise, year).months * treatise.month, treatise.month_parts)
    jdn = enter_cycle(treatise, year).head_jdn + days
    return OpeningMoon(days, Reckoning(days % 60, parts, treatise.month_parts, jdn), jdn)


def year_of(treatise: Treatise, lunation: int) -> int:
    """Return the year in whose count a lunation is reached: the last that opens with it or before it."""
    years = ((lunation + 1) * treatise.zhang_years - 1) // treatise.zhang_months
    return years - treatise.count.years_elapsed(0)


@works(steps.NEXT_MOON)
def new_moon(treatise: Treatise, lunation: int) -> NewMoon:
    """求次月: add a month at a time to the new moon that opens the count."""
    year = year_of(treatise, lunation)
    months = lunation - count_months(treatise, year).lunation
    date = opening_moon(treatise, year).date.plus(months * treatise.month)
    return NewMoon(date, date.jdn, date.parts >= 30 * treatise.month_parts - treatise.month)
