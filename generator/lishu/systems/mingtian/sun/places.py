"""The sun's place on the ecliptic at each midnight, and at the moment of each phase."""

from functools import lru_cache
from math import floor

from lishu.core.books import SONGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.common.lodges import Position
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.sun.inequality import solar_inequality, true_sun
from lishu.systems.mingtian.sun.lodges import POSITION, on_ecliptic
from lishu.systems.mingtian.units import DAYS, DEGREES, SIGNED_DEGREES, cut

FIND_FIRST_MIDNIGHT = Step(
    "求冬至之日晨前夜半日度", "The midnight before the solstice", SONGSHI.at(74, "27b"), "sun#first-midnight"
)
FIND_MONTH_MIDNIGHT = Step(
    "求逐月定朔之日晨前夜半黃道日度", "The first midnight of a month", SONGSHI.at(74, "28a"), "sun#midnights"
)
FIND_EACH_MIDNIGHT = Step("求每日晨前夜半黃道日度", "Each midnight", SONGSHI.at(74, "28a"), "sun#midnights")


class FirstMidnight(Result, step=FIND_FIRST_MIDNIGHT):
    fraction: Fraction = quantity("冬至約餘", DAYS, "from midnight to the solstice")
    gain: Fraction = quantity("升分", DEGREES, "what the sun gains on its mean motion on the solstice's day")
    degrees: Fraction = quantity("夜半距冬至", SIGNED_DEGREES, "the sun at midnight, from the solstice")
    position: Position = quantity("冬至夜半日度", POSITION, "its lodge")


class MidnightSun(Result, step=FIND_MONTH_MIDNIGHT):
    year: int
    days: int = quantity("距冬至日數", DAYS, "whole days since the day of the solstice")
    inequality: Fraction = quantity("盈縮積", SIGNED_DEGREES, "the inequality after so many days")
    degrees: Fraction = quantity("夜半日積度", DEGREES, "the sun, from the solstice")
    position: Position = quantity("夜半黃道日度", POSITION, "its lodge")
    gain: Fraction = quantity(
        "升降分", SIGNED_DEGREES, "the day's motion, less one degree", FIND_EACH_MIDNIGHT
    )


@lru_cache(maxsize=512)
def daily_gain(days: int) -> Fraction:
    """升降分: the change of the inequality in one day."""
    return true_sun(days + 1) - true_sun(days) - 1


@works(FIND_FIRST_MIDNIGHT)
@lru_cache(maxsize=16)
def first_midnight(year: int) -> FirstMidnight:
    """求冬至之日晨前夜半日度: go back from the solstice at that day's speed."""
    fraction = cut(mean.winter_solstice(year).moment % 1)
    gain = daily_gain(0)
    degrees = -cut((1 + gain) * fraction)
    return FirstMidnight(fraction, gain, degrees, on_ecliptic(year, degrees))


@works(FIND_MONTH_MIDNIGHT, FIND_EACH_MIDNIGHT)
def midnight_sun(jdn: int) -> MidnightSun:
    """求夜半黃道日度. Adding each day's 升降分 to a month's first place gives the same as this rule."""
    year = mean.year_on(jdn)
    days = jdn - floor(mean.winter_solstice(year).moment)
    inequality = solar_inequality(days).degrees
    degrees = first_midnight(year).degrees + days + inequality
    return MidnightSun(year, days, inequality, degrees, on_ecliptic(year, degrees), daily_gain(days))
