"""正交: where the moon crosses the ecliptic southward, and where its path then crosses the equator."""

from functools import cache, lru_cache

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import (
    CIRCLE,
    HALF_YEAR,
    MOON_MOTION,
    NODE_MONTH,
    STEP_DAYS,
    YEAR,
)
from lishu.systems.datong.months.hours import NAME_TIME, time_of_day
from lishu.systems.datong.months.inequalities import lunar_inequality
from lishu.systems.datong.months.syzygies import lunation_at, mean_phase
from lishu.systems.datong.moon.constants import GREATEST_SHIFT, MEAN_LIMIT, MEASURES
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.lodges import ECLIPTIC, EQUATOR, POSITION
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.units import DAYS, DEGREES, SIGNED_DAYS

MEAN_NODE = Step("推朔後平交日", "The mean node", MINGSHI.at(35, "16a"), "moon#node")
NODE_ANOMALY = Step("推平交入轉遲疾曆", "The moon's cycle of speed then", MINGSHI.at(35, "16b"), "moon#node")
NODE_INEQUALITY = Step("推平交入限遲疾差", "Its inequality then", MINGSHI.at(35, "16b"), "moon#node")
NODE_CORRECTION = Step("推平交加減定差", "From the mean node to the true", MINGSHI.at(35, "17a"), "moon#node")
NEW_MOON_ARC = Step("推經朔加時中積", "The place of the mean new moon", MINGSHI.at(35, "17a"), "moon#node")
NODE_PLACE = Step("推正交距冬至加時黃道積度及宿次", "The node's place", MINGSHI.at(35, "17b"), "moon#node")
NODE_TIME = Step("推正交日辰時刻", "The node's day and time", MINGSHI.at(35, "18a"), "moon#node")
CARDINAL_EQUATOR = Step(
    "推四正赤道宿次", "The equinoxes on the equator", MINGSHI.at(35, "18b"), "moon#crossing"
)
NODE_ARGUMENT = Step(
    "推正交黃道在二至後初末限", "The node's distance from a solstice", MINGSHI.at(35, "19a"), "moon#crossing"
)
FIND_SHIFT = Step("推定差度", "That distance, scaled", MINGSHI.at(35, "19b"), "moon#crossing")
FIND_OFFSET = Step("推距差度", "From the equinox to the crossing", MINGSHI.at(35, "20a"), "moon#crossing")
FIND_LIMIT = Step("推定限度", "How steep the path is", MINGSHI.at(35, "20a"), "moon#crossing")
FIND_CROSSING = Step(
    "推月道與赤道正交宿度", "Where it crosses the equator", MINGSHI.at(35, "20a"), "moon#crossing"
)


class Node(Result, step=NODE_PLACE):
    year: int
    mean_moment: Fraction
    after_new_moon: Fraction = quantity(
        "朔後平交日", DAYS, "from the mean new moon to the mean node", MEAN_NODE
    )
    half: str = quantity("遲疾", TEXT, "the half of the moon's cycle of speed", NODE_ANOMALY)
    in_half: Fraction = quantity("平交入轉", DAYS, "time since that half began", NODE_ANOMALY)
    inequality: Fraction = quantity("遲疾差", DEGREES, "the moon's inequality then", NODE_INEQUALITY)
    correction: Fraction = quantity("平交定差", SIGNED_DAYS, "that, as time", NODE_CORRECTION)
    new_moon_arc: Fraction = quantity("經朔加時中積", DEGREES, "from 冬至 to the mean new moon", NEW_MOON_ARC)
    arc: Fraction = quantity("正交黃道積度", DEGREES, "from 冬至 to the node")
    position: Position = quantity("正交月離", POSITION, "the node, on the ecliptic")
    moment: Fraction = quantity("正交日辰", MOMENT, "when the moon reaches it", NODE_TIME)
    time: str = quantity("正交時刻", TEXT, "the time of day", NAME_TIME)


class Crossing(Result, step=FIND_CROSSING):
    """`equatorial` counts from the start of 箕, and `from_node` eastward from the node."""

    node: Node
    equatorial: Fraction
    from_node: Fraction
    near_autumn: bool
    quarter: str = quantity("二至後", TEXT, "the solstice before the node; first or last part", NODE_ARGUMENT)
    argument: Fraction = quantity("初末限", DEGREES, "from the node to the nearer solstice", NODE_ARGUMENT)
    shift: Fraction = quantity("定差度", DEGREES, "that, scaled from a quadrant to 極差", FIND_SHIFT)
    offset: Fraction = quantity("距差度", DEGREES, "from the equinox to the crossing", FIND_OFFSET)
    limit: Fraction = quantity("定限度", DEGREES, "larger when the path is steeper", FIND_LIMIT)
    equinox: Position = quantity("春秋正赤道宿次", POSITION, "the equinox near the node", CARDINAL_EQUATOR)
    position: Position = quantity("月道與赤道正交宿度", POSITION, "where the path crosses the equator")


@cache
def _first_node(variant: Variant) -> Fraction:
    return variant.origin_jdn + variant.solstice_offset - variant.node_offset


def node_before(moment: Fraction | int, variant: Variant) -> int:
    """Return the count, from the epoch, of the last mean node at or before a moment."""
    return (moment - _first_node(variant)) // NODE_MONTH


@works(MEAN_NODE, NODE_ANOMALY, NODE_INEQUALITY, NODE_CORRECTION, NEW_MOON_ARC, NODE_PLACE, NODE_TIME)
def descending_node(count: int, variant: Variant) -> Node:
    """推正交: find a node from the mean new moon before it. Once a year a month holds two (重交)."""
    mean_moment = _first_node(variant) + count * NODE_MONTH
    new_moon = mean_phase(lunation_at(mean_moment, variant), 0, variant)
    after = mean_moment - new_moon.moment
    moon = lunar_inequality(new_moon.anomaly + after)
    correction = -moon.lead * STEP_DAYS / moon.motion
    arc = (new_moon.since_solstice + after * MOON_MOTION) % YEAR
    return Node(
        year=new_moon.year,
        mean_moment=mean_moment,
        after_new_moon=after,
        half=moon.half,
        in_half=moon.days,
        inequality=moon.size,
        correction=correction,
        new_moon_arc=new_moon.since_solstice,
        arc=arc,
        position=ECLIPTIC.locate(solstice_place(new_moon.year, variant).ecliptic + arc),
        moment=mean_moment + correction,
        time=time_of_day(mean_moment + correction),
    )


@works(CARDINAL_EQUATOR, NODE_ARGUMENT, FIND_SHIFT, FIND_OFFSET, FIND_LIMIT, FIND_CROSSING)
@lru_cache(maxsize=64)
def equator_crossing(count: int, variant: Variant) -> Crossing:
    """推月道與赤道正交宿度: the path meets the equator near the equinox that is nearer to its node."""
    node = descending_node(count, variant)
    quadrant, shift_rate, limit_rate = MEASURES[variant.moon_quadrant]
    after_summer, since = divmod(node.arc, HALF_YEAR)
    early = since <= quadrant
    argument = since if early else HALF_YEAR - since
    shift = argument * shift_rate
    offset = GREATEST_SHIFT - shift
    equinox = (3 if after_summer else 1) * quadrant
    arc = equinox + (offset if early != bool(after_summer) else -offset)
    solstice = solstice_place(node.year, variant).equatorial
    return Crossing(
        node=node,
        equatorial=(solstice + arc) % CIRCLE,
        from_node=arc - node.arc,
        near_autumn=bool(after_summer),
        quarter=f"{'夏' if after_summer else '冬'}至後{'初' if early else '末'}限",
        argument=argument,
        shift=shift,
        offset=offset,
        limit=MEAN_LIMIT + (shift if after_summer else -shift) * limit_rate,
        equinox=EQUATOR.locate(solstice + equinox),
        position=EQUATOR.locate(solstice + arc),
    )
