"""True terms (定氣): the moments at which the true sun reaches a given degree."""

from collections.abc import Callable
from functools import lru_cache
from math import floor

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.calendar import TERM_NAMES, Term
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY
from lishu.systems.shixian.angles import ARC, CIRCLE, DEGREE, LONGITUDE, signed
from lishu.systems.shixian.clock import TIME
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import ApparentTime, TableTime
from lishu.systems.shixian.sun.place import opening, sun_at

FIND_TERM = Step("推節氣時刻法", "The time of a term", XIABIAN.at(1, "13a"), "terms#time")

TERM_ARC = 15 * DEGREE


class SunCrossing(Result, step=FIND_TERM):
    goal: float = quantity("節氣宮度", LONGITUDE, "the degree that the sun must reach")
    jdn: int = quantity("本日", DAY, "the last day at whose opening midnight it has not passed it")
    today: float = quantity("本日實行", LONGITUDE, "the true sun at the day's opening midnight")
    tomorrow: float = quantity("次日實行", LONGITUDE, "the true sun at the next midnight")
    daily: float = quantity("一日之行度", ARC, "its motion between them")
    remaining: float = quantity("距節氣之度", ARC, "what it had still to go")
    mean_moment: float = quantity("節氣時刻", TIME, "the term's time by proportion, which is mean time")
    apparent: ApparentTime | TableTime


def last_day_short(to_go: Callable[[int], float], guess: int) -> int:
    """本日: the last day at whose opening midnight a body has not passed its goal.

    `to_go` gives the arc that is left at a day's midnight, and falls from day to day.
    """
    jdn = guess
    while to_go(jdn) < 0:
        jdn -= 1
    while to_go(jdn + 1) >= 0:
        jdn += 1
    return jdn


@lru_cache(maxsize=512)
@works(FIND_TERM)
def sun_reaches(rules: Rules, year: int, goal: int) -> SunCrossing:
    """推節氣時刻法: when the sun stands `goal` seconds of arc past the solstice that opens the year."""
    near = opening(rules, year).first_jdn + int(goal / rules.epoch.daily)
    near += round(signed(goal - sun_at(rules, near).longitude) / rules.epoch.daily)
    jdn = last_day_short(lambda day: signed(goal - sun_at(rules, day).longitude), near)
    today, tomorrow = sun_at(rules, jdn), sun_at(rules, jdn + 1)
    daily = (tomorrow.longitude - today.longitude) % CIRCLE
    remaining = signed(goal - today.longitude)
    mean_moment = jdn + remaining / daily
    apparent = rules.term_time.apparent(rules.sphere, mean_moment, today.equation, goal)
    return SunCrossing(
        goal % CIRCLE, jdn, today.longitude, tomorrow.longitude, daily, remaining, mean_moment, apparent
    )


def true_term(rules: Rules, year: int, place: int) -> SunCrossing:
    """Work a term, counted from the solstice that opens the year."""
    years, place = divmod(place, 24)
    return sun_reaches(rules, year + years, place * TERM_ARC)


def term(rules: Rules, year: int, place: int) -> Term:
    moment = true_term(rules, year, place).apparent.moment
    return Term(place % 24, TERM_NAMES[place % 24], floor(moment), moment)


@lru_cache(maxsize=16)
def terms(rules: Rules, year: int) -> tuple[Term, ...]:
    """Return the 24 true terms, from the solstice before the year opens."""
    return tuple(term(rules, year, place) for place in range(24))


def years_around(rules: Rules, first_jdn: int, last_jdn: int) -> range:
    """Return the years whose terms may fall on these days. The true solstice is within days of the mean."""
    return range(rules.epoch.reckoning_year(first_jdn - 3), rules.epoch.reckoning_year(last_jdn + 3) + 1)


def terms_on(rules: Rules, first_jdn: int, last_jdn: int) -> list[Term]:
    """Return the terms that fall on these days, both included."""
    years = years_around(rules, first_jdn, last_jdn)
    return [each for year in years for each in terms(rules, year) if first_jdn <= each.jdn <= last_jdn]
