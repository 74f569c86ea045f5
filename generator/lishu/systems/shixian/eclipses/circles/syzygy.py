"""The eight stages that both kinds of eclipse share: from the mean new or full moon to the nearest approach.

The chapter on the sun repeats them word for word, so the leaves are those of the chapter on the moon.
"""

from math import floor
from typing import NamedTuple

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAYS, NUMBER
from lishu.systems.shixian.angles import (
    ARC,
    CIRCLE,
    CORRECTION,
    LONGITUDE,
    as_time,
    asin,
    sin,
    to_foot,
)
from lishu.systems.shixian.clock import DAY_AND_TIME, HOUR, TIME_DIFFERENCE
from lishu.systems.shixian.eclipses.circles import constants
from lishu.systems.shixian.eclipses.circles.constants import (
    FROM_NODE,
    IN_SPACE,
    MOON_ANOMALY,
    SUN,
    SUN_ANOMALY,
)
from lishu.systems.shixian.eclipses.horizon import Observer
from lishu.systems.shixian.moon.circles import Circles
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import ApparentTime, apparent_time
from lishu.systems.shixian.sun.circles import on_circles
from lishu.systems.shixian.sun.place import opening


def lunar_step(name: str, english: str, leaf: str, anchor: str) -> Step:
    """Name a step of the 卷 on lunar eclipses."""
    return Step(name, english, XIABIAN.at(3, leaf), f"../jiaziyuan/eclipses#{anchor}")


FIRST_NEW_MOON = lunar_step("推首朔諸平行及入交", "The year's first new moon", "8a", "mean")
MEAN_SYZYGY = lunar_step("推平望諸平行", "The mean new or full moon", "12b", "mean")
FIRST_GAP = lunar_step("推日月相距", "The gap between sun and moon", "14b", "true")
TRUE_ANOMALIES = lunar_step("推實引", "The anomalies at the true time", "16a", "true")
TRUE_SYZYGY = lunar_step("推實望", "The true new or full moon", "17a", "true")
TRUE_FROM_NODE = lunar_step("推實交周", "The true moon from its node", "18a", "true")
TRUE_SUN = lunar_step("推太陽實經", "The true sun", "19b", "true")
NEAREST = lunar_step("推食甚距緯食甚時刻", "The nearest approach", "22a", "nearest")
DISTANCES = lunar_step("求太陰距地", "The two distances", "25a", "nearest")


class FirstNewMoon(Result, step=FIRST_NEW_MOON):
    total: float = quantity("通朔", DAYS, "from the epoch's first new moon to the year's first midnight")
    lunation: int = quantity("積朔", NUMBER, "months from the epoch's first new moon to the year's")
    days: float = quantity("首朔", DAYS, "from the year's first midnight to its first mean new moon")
    sun: float = quantity("首朔太陽平行", LONGITUDE, "the mean sun then")
    sun_anomaly: float = quantity("首朔太陽引數", LONGITUDE, "the same from its perigee")
    moon_anomaly: float = quantity("首朔太陰引數", LONGITUDE, "the mean moon from its apogee")
    from_node: float = quantity("首朔太陰交周", LONGITUDE, "and from its ascending node")


class MeanSyzygy(Result, step=MEAN_SYZYGY):
    first: FirstNewMoon
    months: int = quantity("入交月數", NUMBER, "whole months since the year's first new moon")
    moment: float = quantity("平朔望", DAY_AND_TIME, "the mean new or full moon")
    sun: float = quantity("太陽平行", LONGITUDE, "the mean sun then")
    sun_anomaly: float = quantity("太陽引數", LONGITUDE, "the mean sun from its perigee")
    moon_anomaly: float = quantity("太陰引數", LONGITUDE, "the mean moon from its apogee")
    from_node: float = quantity("太陰交周", LONGITUDE, "the mean moon from its ascending node")


class Gap(Result, step=FIRST_GAP):
    sun_equation: float = quantity("太陽均數", CORRECTION, "the sun's equation at the mean time")
    moon_equation: float = quantity("太陰均數", CORRECTION, "the moon's first equation")
    arc: float = quantity("距弧", CORRECTION, "what the moon has still to gain")
    interval: float = quantity("距時", TIME_DIFFERENCE, "the time in which the mean moon gains the 距弧")


class TrueSyzygy(Result, step=TRUE_SYZYGY):
    gap: Gap
    sun_anomaly: float = quantity("太陽實引", LONGITUDE, "the sun's anomaly after that time", TRUE_ANOMALIES)
    moon_anomaly: float = quantity("太陰實引", LONGITUDE, "the moon's", TRUE_ANOMALIES)
    sun_equation: float = quantity("太陽實均", CORRECTION, "the sun's equation, worked again")
    moon_equation: float = quantity("太陰實均", CORRECTION, "the moon's equation, worked again")
    interval: float = quantity("實距時", TIME_DIFFERENCE, "from the mean new or full moon to the true")
    mean_moment: float = quantity("實朔望", DAY_AND_TIME, "the true new or full moon, in mean time")
    from_node: float = quantity(
        "實交周", LONGITUDE, "the true moon from its node, at new or full", TRUE_FROM_NODE
    )
    sun: float = quantity("太陽黃道經度", LONGITUDE, "the true sun then", TRUE_SUN)
    sun_ascension: float = quantity("太陽赤道經度", LONGITUDE, "its right ascension", TRUE_SUN)
    apparent: ApparentTime


class Nearest(Result, step=NEAREST):
    least: float = quantity("食甚距緯", CORRECTION, "the least distance of the centres, the moon north (+)")
    from_node: float = quantity("食甚交周", LONGITUDE, "the moon from its node, at the nearest approach")
    arc: float = quantity("交周升度差", CORRECTION, "the moon's way from new or full to the nearest approach")
    hourly: float = quantity("月距日實行", ARC, "what the true moon gains on the sun in an hour")
    interval: float = quantity("食甚距時", TIME_DIFFERENCE, "that way as time")
    moment: float = quantity("食甚用時", DAY_AND_TIME, "the nearest approach, seen from the earth's centre")
    sun_distance: float = quantity("太陽距地", IN_SPACE, "from the earth to the sun", DISTANCES)
    moon_distance: float = quantity("太陰距地", IN_SPACE, "from the earth to the moon", DISTANCES)
    moon_radius: float = quantity("太陰半徑", ARC, "the moon's apparent radius", DISTANCES)

    def time_for(self, arc: float) -> float:
        """距時: the days in which the moon gains so much on the sun."""
        return arc / self.hourly * HOUR


class Syzygy(NamedTuple):
    """A new or full moon within the limits, by the sundial of a place."""

    rules: Rules
    place: Observer
    mean: MeanSyzygy
    true: TrueSyzygy
    nearest: Nearest


def latitude_at(from_node: float) -> float:
    """距緯: how far north of the ecliptic the path lies, so far from its ascending node."""
    return asin(sin(constants.INCLINATION) * sin(from_node))


def _places(lunation: int, full: bool = False) -> list[float]:
    return [cycle.at(lunation, full) for cycle in (SUN, SUN_ANOMALY, MOON_ANOMALY, FROM_NODE)]


@works(FIRST_NEW_MOON)
def first_new_moon(rules: Rules, year: int) -> FirstNewMoon:
    """推首朔諸平行: the first mean new moon after the midnight that follows the year's opening solstice."""
    total = opening(rules, year).first_jdn - rules.epoch.first_jdn - constants.NEW_MOON_OFFSET
    months, rest = divmod(total, constants.MONTH)
    return FirstNewMoon(total, int(months) + 1, constants.MONTH - rest, *_places(int(months) + 1))


@works(MEAN_SYZYGY)
def mean_syzygy(rules: Rules, lunation: int, full: bool) -> MeanSyzygy:
    """推平望諸平行 and 推平朔諸平行: count the months on from the year's first new moon."""
    new_moon = rules.epoch.first_jdn + constants.NEW_MOON_OFFSET + lunation * constants.MONTH
    first = first_new_moon(rules, rules.epoch.reckoning_year(floor(new_moon)))
    moment = new_moon + full * constants.MONTH / 2
    return MeanSyzygy(first, lunation - first.lunation, moment, *_places(lunation, full))


@works(FIRST_GAP)
def gap(moon: Circles, sun_anomaly: float, moon_anomaly: float) -> Gap:
    """推日月相距: at new and full only the moon's first equation counts."""
    sun_equation, moon_equation = on_circles(sun_anomaly).equation, moon.first_equation(moon_anomaly)[0]
    arc = sun_equation - moon_equation
    return Gap(sun_equation, moon_equation, arc, arc / constants.HOURLY_ELONGATION * HOUR)


@works(TRUE_ANOMALIES, TRUE_SYZYGY, TRUE_FROM_NODE, TRUE_SUN)
def true_syzygy(rules: Rules, moon: Circles, mean: MeanSyzygy) -> TrueSyzygy:
    """From 推日月相距 to 推實望用時: close the gap, and find it again with the anomalies of that moment."""
    first = gap(moon, mean.sun_anomaly, mean.moon_anomaly)
    sun_anomaly = (mean.sun_anomaly + first.interval / HOUR * SUN_ANOMALY.hourly) % CIRCLE
    moon_anomaly = (mean.moon_anomaly + first.interval / HOUR * MOON_ANOMALY.hourly) % CIRCLE
    second = gap(moon, sun_anomaly, moon_anomaly)
    hours, moment = second.interval / HOUR, mean.moment + second.interval
    from_node = (mean.from_node + hours * FROM_NODE.hourly + second.moon_equation) % CIRCLE
    sun = (mean.sun + hours * SUN.hourly + second.sun_equation) % CIRCLE
    return TrueSyzygy(
        first, sun_anomaly, moon_anomaly, second.sun_equation, second.moon_equation, second.interval, moment,
        from_node, sun, rules.sphere.right_ascension(sun),
        apparent_time(rules.sphere, moment, second.sun_equation, sun),
    )  # fmt: skip


@works(NEAREST, DISTANCES)
def nearest(moon: Circles, true: TrueSyzygy, place: Observer) -> Nearest:
    """推食甚距緯食甚時刻: drop a perpendicular from the sun or the shadow to the moon's path."""
    arc = to_foot(true.from_node, constants.INCLINATION)
    hour_later = moon.first_equation(true.moon_anomaly + MOON_ANOMALY.hourly)[0]
    hourly = constants.HOURLY_ELONGATION + hour_later - true.moon_equation
    interval = arc / hourly * HOUR
    to_sun = on_circles(true.sun_anomaly).distance * constants.SUN_FARTHEST_IN_SPACE / constants.SUN_FARTHEST
    # At new and full the moon is at the lowest point of its last circle.
    to_moon = moon.first_equation(true.moon_anomaly)[1] - moon.third
    to_moon *= constants.MOON_FARTHEST_IN_SPACE / constants.MOON_FARTHEST
    return Nearest(
        latitude_at(true.from_node), (true.from_node + arc) % CIRCLE, arc, hourly, interval,
        true.apparent.moment + interval + as_time(place.offset),
        to_sun, to_moon, asin(constants.MOON_RADIUS / to_moon),
    )  # fmt: skip


def within_limits(rules: Rules, lunation: int, full: bool, place: Observer) -> Syzygy | None:
    """Try a month's new or full moon by the mean limits, and then by the true."""
    mean_limits = constants.MEAN_LUNAR_LIMITS if full else constants.MEAN_SOLAR_LIMITS
    if not mean_limits.admit(FROM_NODE.at(lunation, full)):
        return None
    assert isinstance(rules.moon, Circles), "these eclipses need a moon on circles"
    mean = mean_syzygy(rules, lunation, full)
    true = true_syzygy(rules, rules.moon, mean)
    if not (constants.TRUE_LUNAR_LIMITS if full else constants.TRUE_SOLAR_LIMITS).admit(true.from_node):
        return None
    return Syzygy(rules, place, mean, true, nearest(rules.moon, true, place))
