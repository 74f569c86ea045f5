"""日躔: the sun's place among the lodges. Arcs are counted from the last winter solstice."""

from functools import lru_cache

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.linde.months.mean import TERM
from lishu.systems.linde.sun.inequality import PACE, TERM_SHIFTS, SolarDay, solar_day, true_term
from lishu.systems.linde.sun.lodges import IN_LODGE
from lishu.systems.linde.units import DAY, FEN, old

FIND_SOLSTICE_SUN = Step("推日躔", "The sun at the solstice", old("18b"), "places#term")
FIND_TERM_SUN = Step(
    "求每定氣初日夜半日所在定度", "The sun as each term's day opens", old("18b"), "places#term"
)
FIND_MIDNIGHT_SUN = Step("求次日夜半日所在定度", "The sun at each midnight", old("19a"), "places#sun")
FIND_PHASE_SUN = Step("求朔弦望定日夜辰所加日度", "The sun at a time of day", old("19a"), "places#sun")


class TermSun(Result, step=FIND_TERM_SUN):
    at_term: Exact = quantity("加時日度", IN_LODGE, "the sun at the moment of the true term")
    pace: Exact = quantity("初日躔差率", PACE, "what it goes more, or less, than a degree that day")
    since_midnight: Exact = quantity("夜半後分", FEN, "the sun's motion since midnight")
    midnight: Exact = quantity("夜半日度", IN_LODGE, "the sun at that midnight")


class MidnightSun(Result, step=FIND_MIDNIGHT_SUN):
    day: SolarDay
    arc: Exact = quantity("夜半日度", IN_LODGE, "the sun as the day opens")
    pace: Exact


def _opening_pace(term: int) -> Exact:
    """當平行一度: on the day of an equinox, where 進 turns to 退 or back, the sun goes just one degree."""
    return 0 if term % 12 == 6 else _listed_pace(term)


@lru_cache(maxsize=64)
def _listed_pace(term: int) -> Exact:
    return solar_day(true_term(term).time // DAY * DAY).pace


def _motion(parts: Exact, pace: Exact) -> Exact:
    """Return the sun's motion, in 分, in part of a day (進加退減)."""
    return parts + Fraction(parts * pace, DAY)


@works(FIND_SOLSTICE_SUN, FIND_TERM_SUN)
@lru_cache(maxsize=64)
def term_sun(term: int) -> TermSun:
    """推日躔: at each true term the sun has gone another 24th of the circle. Take it back to midnight."""
    time = true_term(term).time
    pace = _opening_pace(term)
    since_midnight = _motion(time % DAY, pace)
    gone = term % 24 * TERM
    return TermSun(gone / DAY, pace, since_midnight, (gone - since_midnight) / DAY)


@works(FIND_MIDNIGHT_SUN)
def midnight_sun(midnight: int) -> MidnightSun:
    """求次日夜半日所在: add a degree, and the day's 躔差率, for each day since the term's first."""
    day = solar_day(midnight)
    start = term_sun(day.term)
    if not day.days:
        return MidnightSun(day, start.midnight, start.pace)
    paces = TERM_SHIFTS[day.term % 24] - day.term_shift - _listed_pace(day.term) + start.pace
    return MidnightSun(day, start.midnight + day.days + Fraction(paces, DAY), day.pace)


@works(FIND_PHASE_SUN)
def sun_at(time: Exact) -> Exact:
    """求辰所加日度: the sun at midnight, and its motion since."""
    sun = midnight_sun(time // DAY * DAY)
    return sun.arc + Fraction(_motion(time % DAY, sun.pace), DAY)
