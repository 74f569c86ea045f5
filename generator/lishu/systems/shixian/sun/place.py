"""推日躔法: the mean sun, its anomaly, and the true sun."""

from functools import lru_cache
from math import floor

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit
from lishu.systems.shixian.angles import ARC, CIRCLE, LONGITUDE
from lishu.systems.shixian.rules import Perigee, Rules, SunEquation
from lishu.systems.shixian.sun.solstice import Solstice, TableYear

FIND_ROOT = Step("求年根", "The year's root", HOUBIAN.at(4, "5b"), "sun#root")
COUNT_MOTION = Step("求日數", "Motion since the root", HOUBIAN.at(4, "6b"), "sun#mean")
FIND_MEAN = Step("求平行", "The mean sun", HOUBIAN.at(4, "7a"), "sun#mean")
FIND_PERIGEE = Step("求最卑平行", "The perigee", HOUBIAN.at(4, "7a"), "sun#anomaly")
FIND_ANOMALY = Step("求引數", "The anomaly", HOUBIAN.at(4, "7b"), "sun#anomaly")
FIND_TRUE = Step("求實行", "The true sun", HOUBIAN.at(4, "8a"), "sun#true")

_DAY_COUNT = Unit("days", lambda days: f"{days:.5f}".rstrip("0").rstrip("."))


class SunRoots(Result, step=FIND_ROOT):
    first_jdn: int
    mean: float = quantity("年根", ARC, "the mean sun at the midnight after the solstice")
    perigee: float = quantity("最卑", LONGITUDE, "the perigee at that midnight", FIND_PERIGEE)


class Sun(Result, step=FIND_TRUE):
    days: float = quantity("距冬至次日", _DAY_COUNT, "days since the year's first midnight", COUNT_MOTION)
    motion: float = quantity("日數", LONGITUDE, "mean motion since the year's first midnight", COUNT_MOTION)
    mean: float = quantity("平行", LONGITUDE, "the mean sun, from the winter solstice", FIND_MEAN)
    perigee: float = quantity("最卑平行", LONGITUDE, "where the sun is nearest", FIND_PERIGEE)
    anomaly: float = quantity("引數", LONGITUDE, "the mean sun, from the perigee", FIND_ANOMALY)
    construction: SunEquation
    equation: float
    longitude: float = quantity("實行", LONGITUDE, "the true sun, from the winter solstice")


@lru_cache(maxsize=64)
def opening(rules: Rules, year: int) -> Solstice | TableYear:
    return rules.epoch.opening(year)


@lru_cache(maxsize=64)
@works(FIND_ROOT, FIND_PERIGEE)
def roots(rules: Rules, year: int, perigee: Perigee) -> SunRoots:
    """求年根: the mean sun and its perigee at the midnight after the year's opening solstice."""
    start = opening(rules, year)
    return SunRoots(
        start.first_jdn, start.root, (perigee.offset + (year - perigee.year) * perigee.yearly) % CIRCLE
    )


@lru_cache(maxsize=1024, typed=True)
@works(COUNT_MOTION, FIND_MEAN, FIND_PERIGEE, FIND_ANOMALY, FIND_TRUE)
def sun_at(rules: Rules, when: float) -> Sun:
    """推日躔法: the sun at a moment of mean time. A whole JDN is that day's opening midnight."""
    in_force = rules.perigee_on(when)
    root = roots(rules, rules.epoch.reckoning_year(floor(when)), in_force)
    days = when - root.first_jdn
    motion = days * rules.epoch.daily
    mean = (root.mean + motion) % CIRCLE
    perigee = (root.perigee + days * in_force.daily) % CIRCLE
    anomaly = (mean - perigee) % CIRCLE
    construction = rules.sun_equation(anomaly)
    equation = construction.equation
    return Sun(days, motion, mean, perigee, anomaly, construction, equation, (mean + equation) % CIRCLE)
