"""The moon's nodes, and its distance from them at the greatest phase of an eclipse."""

from math import floor

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, TEXT
from lishu.systems.mingtian.months.hours import HOUR_NAME
from lishu.systems.mingtian.months.phases import TruePhase
from lishu.systems.mingtian.sun.inequality import CIRCLE, CIRCLE_PARTS, DEGREE_PARTS, true_sun
from lishu.systems.mingtian.units import (
    DATE,
    DAY_PARTS,
    DAYS,
    DEGREES,
    FEN,
    PARTS,
    SIGNED_PARTS,
    cut,
    fold,
    in_days,
    remainder,
)

CONSTANTS = Constants()
_add = CONSTANTS.add
_add("交度母", DEGREE_PARTS, NUMBER, "the parts of one degree", SONGSHI.at(75, "17a"))
MONTHLY_RETREAT = _add(
    "朔差", 9901159, NUMBER, "the node's monthly retreat, in parts of 交度母", SONGSHI.at(75, "17a")
)
_add(
    "望差",
    Fraction(MONTHLY_RETREAT, 2 * DEGREE_PARTS),
    DEGREES,
    "the node's retreat in half a month",
    SONGSHI.at(75, "17a"),
)
HALF_CIRCLE = _add("半周天", CIRCLE / 2, DEGREES, "from one node to the other", SONGSHI.at(75, "17b"))
MEAN_SPEED = _add("月平行分", 1337, FEN, "the moon's mean daily motion, rounded", SONGSHI.at(75, "18a"))

FIND_NODE = Step("求交初度", "The nodes", SONGSHI.at(75, "17b"), "eclipses#nodes")
FIND_GREATEST = Step(
    "求日月食甚小餘及加時辰刻", "The greatest phase", SONGSHI.at(75, "18a"), "eclipses#greatest"
)
FIND_PLACES = Step(
    "求朔望加時日月度", "The sun and moon at that time", SONGSHI.at(75, "18b"), "eclipses#places"
)
FIND_DISTANCE = Step(
    "求朔望日月加時去交度分", "The distance from the node", SONGSHI.at(75, "19a"), "eclipses#distance"
)


class Nodes(Result, step=FIND_NODE):
    descending: Fraction = quantity("交初度", DEGREES, "where the moon crosses southward, from the solstice")
    ascending: Fraction = quantity("交中度", DEGREES, "where the moon crosses northward")


class Greatest(Result, step=FIND_GREATEST):
    mean_phase: Fraction = quantity("經朔望", DATE, "the mean new or full moon")
    lunar: int = quantity("遲疾定差", SIGNED_PARTS, "the moon's correction")
    speed: Fraction = quantity("月行定分", FEN, "the moon's daily motion")
    scaled: int = quantity("月行差數", PARTS, "the corrected 小餘, scaled by the moon's speed")
    solar: int = quantity("盈縮定差", SIGNED_PARTS, "the sun's correction")
    moment: Fraction = quantity("食甚", DATE, "the greatest phase")
    time: Exact = quantity("食甚辰刻", HOUR_NAME, "its time of day")
    after_noon: Fraction = quantity("午前後分", SIGNED_PARTS, "before (−) or after (+) noon")


class Approach(Result, step=FIND_DISTANCE):
    nodes: Nodes
    greatest: Greatest
    since_solstice: Fraction = quantity("加時中日", DAYS, "time since the winter solstice", FIND_PLACES)
    sun: Fraction = quantity("加時定日", DEGREES, "the sun, from the solstice", FIND_PLACES)
    moon: Fraction = quantity("加時定月", DEGREES, "the moon, from the solstice", FIND_PLACES)
    node: str = quantity("所近之交", TEXT, "the nearer node")
    distance: int = quantity("去交分", FEN, "the moon's distance from the nearer node")
    side: str = quantity("陰陽曆", TEXT, "north (陰) or south (陽) of the ecliptic")

    @property
    def north(self) -> bool:
        return self.side == "陰曆"


@works(FIND_NODE)
def nodes_at(lunation: int, quarter: int = 0) -> Nodes:
    """求交初度: the nodes at a mean phase. They slide backward from the winter solstice."""
    retreat = (lunation + Fraction(quarter, 4)) * MONTHLY_RETREAT
    descending = -retreat % CIRCLE_PARTS / DEGREE_PARTS
    return Nodes(descending, (descending + HALF_CIRCLE) % CIRCLE)


@works(FIND_GREATEST)
def greatest_phase(phase: TruePhase) -> Greatest:
    """求日月食甚小餘: the whole time since midnight is scaled by the moon's speed, as the text has it."""
    jdn = floor(phase.mean.moment)
    parts = remainder(phase.mean.moment) + phase.moon.correction
    # The note borrows a day for a sum below zero, but carries none from a sum above a day.
    if parts < 0:
        jdn, parts = jdn - 1, parts + DAY_PARTS
    scaled = parts * MEAN_SPEED // phase.moon.speed
    moment = jdn + in_days(scaled + phase.sun.correction)
    return Greatest(
        mean_phase=phase.mean.moment,
        lunar=phase.moon.correction,
        speed=phase.moon.speed,
        scaled=scaled,
        solar=phase.sun.correction,
        moment=moment,
        time=remainder(moment),
        after_noon=remainder(moment) - DAY_PARTS // 2,
    )


@works(FIND_PLACES, FIND_DISTANCE)
def approach(phase: TruePhase) -> Approach:
    """求朔望日月加時去交度分: how near to a node the moon stands at a new or full moon."""
    nodes = nodes_at(phase.mean.lunation, phase.mean.quarter)
    greatest = greatest_phase(phase)
    since_solstice = cut(phase.mean.since_solstice + greatest.moment - phase.mean.moment)
    sun = true_sun(since_solstice) % CIRCLE
    moon = (sun + CIRCLE * phase.mean.quarter / 4) % CIRCLE
    north, past_node = divmod((moon - nodes.descending) % CIRCLE, HALF_CIRCLE)
    after, distance = fold(past_node, HALF_CIRCLE, HALF_CIRCLE / 2)
    node = "交中" if bool(north) == after else "交初"
    side = "陰曆" if north else "陽曆"
    return Approach(nodes, greatest, since_solstice, sun, moon, node, floor(100 * distance), side)
