"""推首朔及入交及實朔望實時: which new and full moons can be eclipsed, and their exact times."""

from math import floor
from typing import NamedTuple

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAYS, NUMBER
from lishu.systems.shixian.angles import ARC, CIRCLE, CORRECTION, HALF_CIRCLE, LONGITUDE, signed
from lishu.systems.shixian.clock import DAY_AND_TIME, HOUR, TIME
from lishu.systems.shixian.eclipses.ellipses import constants
from lishu.systems.shixian.months.phases import true_phase
from lishu.systems.shixian.moon.ellipses import Moon, moon_at
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import ApparentTime, apparent_time
from lishu.systems.shixian.sun.place import Sun, opening, sun_at

FIRST_NEW_MOON = Step(
    "求積朔及首朔", "The year's first new moon", HOUBIAN.at(5, "7b"), "eclipses#first-new-moon"
)
FIRST_FROM_NODE = Step(
    "求首朔太陰交周", "Its arc from the node", HOUBIAN.at(5, "7b"), "eclipses#first-new-moon"
)
NEAR_NODE = Step("求太陰入交月數", "The months near a node", HOUBIAN.at(5, "8b"), "eclipses#limits")
MEAN_FULL_MOON = Step("求平望", "The mean full moon", HOUBIAN.at(5, "9a"), "eclipses#limits")
MEAN_NEW_MOON = Step("求平朔", "The mean new moon", HOUBIAN.at(6, "7a"), "eclipses#limits")
TRUE_FULL_MOON = Step("求實望實時", "The true full moon", HOUBIAN.at(5, "10b"), "eclipses#true-time")
TRUE_NEW_MOON = Step("求實朔實時", "The true new moon", HOUBIAN.at(6, "8b"), "eclipses#true-time")


class FirstNewMoon(Result, step=FIRST_NEW_MOON):
    first_jdn: int
    total: float = quantity("通朔", DAYS, "from the epoch's first new moon to the year's first midnight")
    lunation: int = quantity("積朔", NUMBER, "months from the epoch's first new moon to the year's")
    days: float = quantity("首朔", DAYS, "from the year's first midnight to its first mean new moon")
    from_node: float = quantity(
        "首朔太陰交周", LONGITUDE, "the moon from its node at the year's first new moon", FIRST_FROM_NODE
    )


class MeanSyzygy(Result, step=NEAR_NODE):
    first: FirstNewMoon
    months: int = quantity("入交月數", NUMBER, "whole months since the year's first new moon")
    from_node: float = quantity("太陰交周", LONGITUDE, "the mean moon from its ascending node")
    moment: float = quantity("平朔望", DAY_AND_TIME, "the mean new or full moon", MEAN_FULL_MOON)


class TrueSyzygy(Result, step=TRUE_FULL_MOON):
    rough: float = quantity("泛時", DAY_AND_TIME, "the true new or full moon, from two midnights")
    hourly: float = quantity(
        "一小時月距日實行", ARC, "what the moon gains on the sun in the hour that holds it"
    )
    remaining: float = quantity(
        "前時月距日", CORRECTION, "what the moon had still to gain at the whole hour before"
    )
    mean_moment: float = quantity("實時", TIME, "the true new or full moon, in mean time")
    sun_longitude: float = quantity("太陽黃道實行", LONGITUDE, "the sun then")
    from_node: float = quantity("月距正交", LONGITUDE, "the moon from its ascending node")
    inclination: float = quantity("黃白大距", ARC, "the inclination of its path")
    latitude: float = quantity("黃道實緯", CORRECTION, "the moon's latitude, north (+)")
    apparent: ApparentTime


class Syzygy(NamedTuple):
    """A new or full moon within the limits, with the whole working of the sun and moon at its moment."""

    rules: Rules
    mean: MeanSyzygy
    true: TrueSyzygy
    sun: Sun
    moon: Moon


@works(FIRST_NEW_MOON, FIRST_FROM_NODE)
def first_new_moon(rules: Rules, year: int) -> FirstNewMoon:
    """求積朔及首朔: the first mean new moon after the midnight that follows the year's opening solstice."""
    first_jdn = opening(rules, year).first_jdn
    total = first_jdn - rules.epoch.first_jdn - constants.NEW_MOON_OFFSET
    months, rest = divmod(total, constants.MONTH)
    lunation = int(months) + 1
    return FirstNewMoon(first_jdn, total, lunation, constants.MONTH - rest, mean_from_node(lunation, False))


def mean_from_node(lunation: int, full: bool) -> float:
    """太陰交周: the mean moon from its ascending node, at a month's mean new or full moon."""
    return (constants.NODE_OFFSET + lunation * constants.NODE_GAIN + full * constants.HALF_NODE_GAIN) % CIRCLE


@works(MEAN_FULL_MOON, MEAN_NEW_MOON)
def mean_syzygy(rules: Rules, lunation: int, full: bool) -> MeanSyzygy:
    """求平望 and 求平朔: count the months on from the year's first new moon."""
    new_moon = rules.epoch.first_jdn + constants.NEW_MOON_OFFSET + lunation * constants.MONTH
    first = first_new_moon(rules, rules.epoch.reckoning_year(floor(new_moon)))
    months = lunation - first.lunation
    moment = first.first_jdn + first.days + (months + full / 2) * constants.MONTH
    return MeanSyzygy(first, months, mean_from_node(lunation, full), moment)


@works(TRUE_FULL_MOON, TRUE_NEW_MOON)
def true_syzygy(rules: Rules, lunation: int, full: bool) -> TrueSyzygy:
    """求實望實時 and 求實朔實時: work the sun and moon afresh at the two whole hours round the rough time."""

    def to_go(when: float) -> float:
        return signed(
            sun_at(rules, when).longitude + full * HALF_CIRCLE - moon_at(rules, when).ecliptic.longitude
        )

    rough = true_phase(rules, lunation, 2 * full).by_proportion
    before = floor(rough) + floor(rough % 1 / HOUR) * HOUR
    remaining = to_go(before)
    hourly = remaining - to_go(before + HOUR)
    moment = before + remaining / hourly * HOUR
    sun, moon = sun_at(rules, moment), moon_at(rules, moment).ecliptic
    return TrueSyzygy(
        rough, hourly, remaining, moment, sun.longitude, moon.from_node, moon.inclination, moon.latitude,
        apparent_time(rules.sphere, moment, sun.equation, sun.longitude),
    )  # fmt: skip


@works(NEAR_NODE)
def within_limits(rules: Rules, lunation: int, full: bool) -> Syzygy | None:
    """求太陰入交月數: try a month's new or full moon by the mean limits, and then by the true."""
    mean_limits = constants.MEAN_LUNAR_LIMITS if full else constants.MEAN_SOLAR_LIMITS
    if not mean_limits.admit(mean_from_node(lunation, full)):
        return None
    true = true_syzygy(rules, lunation, full)
    true_limits = constants.TRUE_LUNAR_LIMITS if full else constants.TRUE_SOLAR_LIMITS
    if not true_limits.admit(true.from_node):
        return None
    return Syzygy(
        rules,
        mean_syzygy(rules, lunation, full),
        true,
        sun_at(rules, true.mean_moment),
        moon_at(rules, true.mean_moment),
    )
