"""日中影: the gnomon's noon shadow on every day, by the mean terms. Lengths are in 分, 100 to the 尺."""

from functools import lru_cache

from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction, decimal
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit, decimal_unit
from lishu.systems.linde.interpolation import differences, ramp, summed
from lishu.systems.linde.months.mean import TERM
from lishu.systems.linde.units import DAY, FIGURE, HALF_DAY, day_of, midnight_of, old, sided

_HALF_YEAR = (1275, 1228, 1115, 962, 807, 654, 533, 424, 330, 249, 198, 164, 149)  # from 冬至 to 夏至
SHADOWS = (*_HALF_YEAR, *_HALF_YEAR[-2:0:-1])
RATES = differences(SHADOWS)  # 陟降率: 陟, the sun climbing, shortens the shadow

EMENDATIONS = (
    Emendation(
        "The noon shadows",
        "啟蟄 8.70 尺, 清明 and 白露 4.34, 立夏 3.49, 處暑 3.03, 大雪 10.28",
        "8.07, 4.24, 2.49, 3.30, 12.28",
        "The two halves of the year mirror each other, and each shadow is the last with its 陟降率.",
        old("4b"),
    ),
    Emendation(
        "陟降率",
        "冬至 0.41 尺, 小寒 3.13, 大寒 1.52, 雨水 2.21",
        "0.47, 1.13, 1.53, 1.21",
        "They are the differences of the shadows, and the autumn half has them right.",
        old("4a"),
    ),
    Emendation(
        "限差",
        "the same as 別差",
        "half of 別差",
        "Only so do a term's daily changes add up to its 陟降率.",
        old("7a"),
        reconstructed=True,
    ),
)

FIND_ROUGH_CHANGE = Step(
    "求恆氣初日影汎差", "The shadow's rate as a term opens", old("7a"), "clepsydra#shadow-rate"
)
FIND_FIRST_CHANGE = Step(
    "求恆氣初日影定差", "The shadow's change on that day", old("7a"), "clepsydra#shadow-rate"
)
FIND_NEXT_CHANGE = Step("求次日影差", "The shadow's daily change", old("7b"), "clepsydra#shadow")
FIND_TERM_SHADOW = Step(
    "求恆氣日中影定數", "The shadow on the term's day", old("7b"), "clepsydra#shadow-rate"
)
FIND_SHADOW = Step("求次日中影", "The shadow at each noon", old("8a"), "clepsydra#shadow")

OF_FOOT = "hundredths of a foot (尺)"
FEET = Unit("尺", lambda length: decimal(Fraction(length, 100), 3), part="feet")
CHANGE = sided("降", "陟", OF_FOOT)
SECOND_CHANGE = decimal_unit("分", 2, signed=True, part=OF_FOOT)


class TermShadow(Result, step=FIND_TERM_SHADOW):
    listed: int = quantity("氣影", FEET, "the table's shadow, at the moment of the mean term")
    days: int = quantity("氣日數", FIGURE, "the days of this term, 15 or 16", FIND_NEXT_CHANGE)
    opening_rate: Exact = quantity("汎初率", CHANGE, "the daily rate as the term opens", FIND_ROUGH_CHANGE)
    daily_change: Exact = quantity(
        "別差", SECOND_CHANGE, "the change of the daily rate in a day", FIND_FIRST_CHANGE
    )
    first_change: Exact = quantity("初日影定差", CHANGE, "the change over the first day", FIND_FIRST_CHANGE)
    after_noon: Exact = quantity("中前後分", sided("中後", "中前"), "from noon to the moment of the term")
    noon: Exact = quantity("日中定影", FEET, "the shadow at noon on the term's day")


class Shadow(Result, step=FIND_SHADOW):
    days: int = quantity("入恆氣日", FIGURE, "days since the mean term's own")
    change: Exact = quantity("影定差", CHANGE, "the change from this noon to the next", FIND_NEXT_CHANGE)
    length: Exact = quantity("日中影", FEET, "the shadow at noon")


@works(FIND_ROUGH_CHANGE, FIND_FIRST_CHANGE, FIND_TERM_SHADOW)
@lru_cache(maxsize=64)
def term_shadow(term: int) -> TermShadow:
    """求恆氣日中影定數: carry the table's shadow from the moment of the term to that day's noon."""
    place, days = term % 24, day_of((term + 1) * TERM) - day_of(term * TERM)
    spread = ramp(RATES, place, days)
    first_change = spread.first + spread.daily_change / 2
    after_noon = term * TERM % DAY - HALF_DAY
    # No noon can pass a solstice's extreme, on whichever side of it the solstice falls.
    to_noon = abs(after_noon) if place % 12 == 0 else -after_noon
    noon = SHADOWS[place] + to_noon * first_change / DAY
    return TermShadow(SHADOWS[place], days, spread.first, spread.daily_change, first_change, after_noon, noon)


def term_on(jdn: int) -> int:
    """Return the number of the last mean term that falls on or before a day."""
    return -(-midnight_of(jdn + 1) // TERM) - 1


@works(FIND_NEXT_CHANGE, FIND_SHADOW)
def noon_shadow(jdn: int) -> Shadow:
    """求次日中影: add the daily changes since the day of the mean term."""
    term = term_on(jdn)
    start, days = term_shadow(term), jdn - day_of(term * TERM)
    change = start.first_change + days * start.daily_change
    return Shadow(days, change, start.noon + summed(start.first_change, start.daily_change, days))
