"""The quick method, which the treatise offers for almanacs: the moon on the ecliptic at each midnight."""

from functools import lru_cache
from itertools import pairwise
from math import floor

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY
from lishu.systems.common.lodges import Position
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.moon.inequality import CYCLE, MEAN_MOTION, anomaly_at, lunar_inequality
from lishu.systems.mingtian.moon.stages import Stage, stage
from lishu.systems.mingtian.sun.inequality import CIRCLE
from lishu.systems.mingtian.sun.lodges import POSITION, carried, on_ecliptic
from lishu.systems.mingtian.units import DEGREES, SIGNED_DEGREES, cut, in_days

CONSTANTS = Constants()
_add = CONSTANTS.add
# By the days of the month: the mean moon's motion in it, less the whole circle or the whole cycle.
MEAN_GAINS = {
    30: _add(
        "大月平行加度",
        exact("35.8061"),
        DEGREES,
        "the mean moon's gain in a long month",
        SONGSHI.at(75, "14b"),
    ),
    29: _add(
        "小月平行加度",
        exact("22.43735"),
        DEGREES,
        "the mean moon's gain in a short month",
        SONGSHI.at(75, "14b"),
    ),
}
ANOMALY_GAINS = {
    30: _add(
        "大月入轉加度", exact("32.6917"), DEGREES, "the gain of 入轉度 in a long month", SONGSHI.at(75, "15b")
    ),
    29: _add(
        "小月入轉加度",
        exact("19.32295"),
        DEGREES,
        "the gain of 入轉度 in a short month",
        SONGSHI.at(75, "15b"),
    ),
}

FIND_MEAN = Step("求天正十一月定朔夜半平行", "The mean moon", SONGSHI.at(75, "14b"), "moon-path#mean")
CARRY_MEAN = Step(
    "求次月定朔之日夜半平行月", "The mean moon in later months", SONGSHI.at(75, "14b"), "moon-path#mean"
)
FIND_PHASE_MEAN = Step(
    "求定弦望夜半平行月", "The mean moon at the other phases", SONGSHI.at(75, "15a"), "moon-path#mean"
)
FIND_ANOMALY = Step(
    "求天正定朔夜半入轉度", "The cycle of speed at midnight", SONGSHI.at(75, "15a"), "moon-path#anomaly"
)
CARRY_ANOMALY = Step(
    "求次月定朔及弦望夜半入轉度", "The cycle at later phases", SONGSHI.at(75, "15b"), "moon-path#anomaly"
)
FIND_TRUE = Step("求定朔弦望夜半定月", "The true moon at midnight", SONGSHI.at(75, "16a"), "moon-path#true")
FIND_EACH_MIDNIGHT = Step("求每日月離宿次", "Each midnight", SONGSHI.at(75, "16b"), "moon-path#quick-stages")


class MidnightMoon(Result, step=FIND_TRUE):
    jdn: int = quantity("定日", DAY, "the day on which the phase falls", FIND_MEAN)
    mean_moon: Fraction = quantity("夜半平行月", DEGREES, "the mean moon, from the solstice", FIND_MEAN)
    anomaly: Fraction = quantity("夜半入轉度", DEGREES, "degrees into the cycle of speed", FIND_ANOMALY)
    inequality: Fraction = quantity("遲疾定度", SIGNED_DEGREES, "the true moon less the mean")
    degrees: Fraction = quantity("夜半定月", DEGREES, "the true moon, from the solstice")
    position: Position = quantity("夜半月離宿次", POSITION, "its lodge on the ecliptic")


@lru_cache(maxsize=128)
def _day(lunation: int, quarter: int = 0) -> int:
    """定日: the day on which a true phase falls, whichever day the almanac enters it under."""
    return floor(true_phase(lunation, quarter).moment)


def _to_first_midnight(year: int) -> Fraction:
    """The mean motion from the 天正經朔 back to its midnight, and on to that of the true new moon."""
    opening = mean.opening_moon(year)
    jdn, part = divmod(opening.moment, 1)
    return (_day(opening.lunation) - jdn) * MEAN_MOTION - cut(part * MEAN_MOTION)


def _months_since_opening(year: int, lunation: int) -> list[int]:
    """Return the days of each month from a year's 天正 month up to this one."""
    days = map(_day, range(mean.opening_moon(year).lunation, lunation + 1))
    return [later - first for first, later in pairwise(days)]


def _to_phase(lunation: int, quarter: int) -> Fraction:
    return (_day(lunation, quarter) - _day(lunation)) * MEAN_MOTION


@works(FIND_MEAN)
def opening_mean_moon(year: int) -> Fraction:
    """求天正定朔夜半平行: at the mean new moon it is with the mean sun, 閏餘 short of the year's solstice."""
    return _to_first_midnight(year) - cut(in_days(mean.opening_moon(year).excess))


@works(CARRY_MEAN)
def monthly_mean_moon(year: int, lunation: int) -> Fraction:
    """求次月定朔之日夜半平行月: add a fixed amount for each long or short month."""
    gained = sum(MEAN_GAINS[days] for days in _months_since_opening(year, lunation))
    return (opening_mean_moon(year) + gained) % CIRCLE


@works(FIND_PHASE_MEAN)
def phase_mean_moon(year: int, lunation: int, quarter: int) -> Fraction:
    """求定弦望夜半平行月: add the mean motion of the days since the new moon's."""
    return (monthly_mean_moon(year, lunation) + _to_phase(lunation, quarter)) % CIRCLE


@works(FIND_ANOMALY)
def opening_anomaly(year: int) -> Fraction:
    """求天正定朔夜半入轉度: take the cycle of speed from the mean new moon to the same midnight."""
    return (cut(anomaly_at(mean.opening_moon(year).lunation)) + _to_first_midnight(year)) % CYCLE


@works(CARRY_ANOMALY)
def phase_anomaly(year: int, lunation: int, quarter: int) -> Fraction:
    """求次月定朔及弦望夜半入轉度: add a fixed amount for each month, and the mean motion for each day."""
    gained = sum(ANOMALY_GAINS[days] for days in _months_since_opening(year, lunation))
    return (opening_anomaly(year) + gained + _to_phase(lunation, quarter)) % CYCLE


@works(FIND_TRUE)
def midnight_moon(lunation: int, quarter: int) -> MidnightMoon:
    """夜半定月, from the solstice before the month's mean new moon. Quarter 4 is the next new moon."""
    named_from = mean.mean_phase(lunation).year
    lunation, quarter = lunation + quarter // 4, quarter % 4
    # A 天正 month opens before its year's solstice, and the next month after it.
    year = mean.year_at(mean.mean_phase(lunation + 1).moment - in_days(1))
    mean_moon = cut(carried(phase_mean_moon(year, lunation, quarter), year, named_from) % CIRCLE)
    anomaly = cut(phase_anomaly(year, lunation, quarter))
    inequality = lunar_inequality(anomaly).degrees
    degrees = (mean_moon + inequality) % CIRCLE
    position = on_ecliptic(named_from, degrees)
    return MidnightMoon(_day(lunation, quarter), mean_moon, anomaly, inequality, degrees, position)


def midnight_stages(lunation: int) -> list[Stage]:
    """The month's four stages, from midnight to midnight."""
    return [
        stage(first.degrees, last.degrees, last.jdn - first.jdn, first.anomaly / MEAN_MOTION)
        for first, last in pairwise(midnight_moon(lunation, quarter) for quarter in range(5))
    ]


@works(FIND_EACH_MIDNIGHT)
@lru_cache(maxsize=32)
def midnight_moons(lunation: int) -> dict[int, Fraction]:
    """求每日月離宿次: by day, the degrees from the solstice before the month's mean new moon."""
    places = (place for each in midnight_stages(lunation) for place in each.places)
    return dict(enumerate(places, _day(lunation)))
