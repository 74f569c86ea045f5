"""The mean moon, apogee and node: their roots for the year, and their places on a day."""

from functools import lru_cache
from math import floor

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAYS
from lishu.systems.shixian.angles import CIRCLE, LONGITUDE
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.place import opening

COUNT_DAYS = Step("求積日", "Whole days from the epoch", HOUBIAN.at(4, "13b"), "moon#days")
MOON_ROOT = Step("求太陰年根", "The moon's root", HOUBIAN.at(4, "14a"), "moon#roots")
APOGEE_ROOT = Step("求最高年根", "The apogee's root", HOUBIAN.at(4, "14b"), "moon#roots")
NODE_ROOT = Step("求正交年根", "The node's root", HOUBIAN.at(4, "15a"), "moon#roots")
MOON_MOTION = Step("求太陰日數", "The moon's motion", HOUBIAN.at(4, "15a"), "moon#motions")
APOGEE_MOTION = Step("求最高日數", "The apogee's motion", HOUBIAN.at(4, "15b"), "moon#motions")
NODE_MOTION = Step("求正交日數", "The node's motion", HOUBIAN.at(4, "15b"), "moon#motions")
MEAN_MOON = Step("求太陰平行", "The mean moon", HOUBIAN.at(4, "16a"), "moon#mean")
MEAN_APOGEE = Step("求最高平行", "The mean apogee", HOUBIAN.at(4, "16a"), "moon#mean")
MEAN_NODE = Step("求正交平行", "The mean node", HOUBIAN.at(4, "16a"), "moon#mean")


class MoonRoots(Result, step=MOON_ROOT):
    first_jdn: int
    days: int = quantity("積日", DAYS, "whole days from the epoch to the year's solstice", COUNT_DAYS)
    moon: float = quantity("太陰年根", LONGITUDE, "the mean moon at the midnight after the solstice")
    apogee: float = quantity(
        "最高年根", LONGITUDE, "the mean apogee at the year's first midnight", APOGEE_ROOT
    )
    node: float = quantity(
        "正交年根", LONGITUDE, "the mean ascending node at the year's first midnight", NODE_ROOT
    )


class MeanPlaces(Result, step=MEAN_MOON):
    moon_motion: float = quantity("太陰日數", LONGITUDE, "the moon's motion since its root", MOON_MOTION)
    apogee_motion: float = quantity(
        "最高日數", LONGITUDE, "the apogee's motion since its root", APOGEE_MOTION
    )
    node_motion: float = quantity("正交日數", LONGITUDE, "the node's retreat since its root", NODE_MOTION)
    moon: float = quantity("太陰平行", LONGITUDE, "the mean moon")
    apogee: float = quantity("最高平行", LONGITUDE, "the mean apogee", MEAN_APOGEE)
    node: float = quantity("正交平行", LONGITUDE, "the mean node", MEAN_NODE)


@lru_cache(maxsize=64)
@works(COUNT_DAYS, MOON_ROOT, APOGEE_ROOT, NODE_ROOT)
def roots(rules: Rules, year: int) -> MoonRoots:
    """The three 年根: the mean moon, apogee and node at the midnight after the year's opening solstice."""
    first_jdn, moon = opening(rules, year).first_jdn, rules.moon
    days = first_jdn - rules.epoch.first_jdn
    return MoonRoots(first_jdn, days, moon.mean.after(days), moon.apogee.after(days), moon.node.after(days))


@works(MOON_MOTION, APOGEE_MOTION, NODE_MOTION, MEAN_MOON, MEAN_APOGEE, MEAN_NODE)
def mean_places(rules: Rules, when: float) -> MeanPlaces:
    """From 求太陰日數 to 求正交平行, at a moment of mean time."""
    root, moon = roots(rules, rules.epoch.reckoning_year(floor(when))), rules.moon
    days = when - root.first_jdn
    moon_motion = days * moon.mean.daily % CIRCLE
    apogee_motion = days * moon.apogee.daily
    node_motion = days * -moon.node.daily
    return MeanPlaces(
        moon_motion,
        apogee_motion,
        node_motion,
        moon=(root.moon + moon_motion) % CIRCLE,
        apogee=(root.apogee + apogee_motion) % CIRCLE,
        node=(root.node - node_motion) % CIRCLE,
    )
