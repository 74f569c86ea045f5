"""Eclipses of the moon: the magnitude, the duration and the time of totality."""

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER
from lishu.systems.mingtian.eclipses.nodes import Approach
from lishu.systems.mingtian.eclipses.solar import FIND_MAGNITUDE, FIND_TRUE_DISTANCE
from lishu.systems.mingtian.units import FEN, PARTS, TENTHS, cut, subtract_and_multiply

CONSTANTS = Constants()
_add = CONSTANTS.add
LIMIT = _add("月食限", 1338, FEN, "the widest distance at which the moon is eclipsed", SONGSHI.at(75, "17b"))
TOTAL_LIMIT = _add("既限", LIMIT // 3, FEN, "a third of 月食限: the limit of totality", SONGSHI.at(75, "21a"))
FULL_DEPTH = _add("月食分法", 892, FEN, "the depth of a total eclipse", SONGSHI.at(75, "21a"))
DESCENDING_LONGEST = _add(
    "交初汎用極數", 3900, PARTS, "the longest half duration at 交初", SONGSHI.at(75, "21a")
)
ASCENDING_LONGEST = _add(
    "交中汎用極數", 3315, PARTS, "the longest half duration at 交中", SONGSHI.at(75, "21a")
)
DESCENDING_DIVISOR = _add(
    "交初汎用法", 459, NUMBER, "divides the distance squared, at 交初", SONGSHI.at(75, "21a")
)
ASCENDING_DIVISOR = _add(
    "交中汎用法", 540, NUMBER, "divides the distance squared, at 交中", SONGSHI.at(75, "21a")
)
TOTALITY_DIVISOR = _add("既內法", 170, NUMBER, "divides the parabola of totality", SONGSHI.at(75, "23a"))

FIND_DURATION = Step(
    "求月食汎用刻分", "The moon's half duration", SONGSHI.at(75, "21a"), "eclipses#lunar-duration"
)
FIND_TOTALITY = Step("求月食既內外刻分", "Totality", SONGSHI.at(75, "22b"), "eclipses#totality")


class LunarDepth(Result, step=FIND_MAGNITUDE):
    distance: int = quantity("去交定分", FEN, "the distance, which needs no correction", FIND_TRUE_DISTANCE)
    magnitude: Fraction = quantity("食分", TENTHS, "tenths of the diameter, ten at most")
    plain_duration: int = quantity("汎用刻分", PARTS, "half the duration, at mean speed", FIND_DURATION)


class Totality(Result, step=FIND_TOTALITY):
    inner: int = quantity("既內刻分", PARTS, "half the time of totality")
    outer: int = quantity("既外刻分", PARTS, "from first contact to totality")


@works(FIND_TRUE_DISTANCE, FIND_MAGNITUDE, FIND_DURATION)
def lunar_depth(near: Approach) -> LunarDepth | None:
    """求月食分 and 求月食汎用刻分. The text gives each node a duration of its own."""
    distance = near.distance
    if distance >= LIMIT:
        return None
    magnitude = cut(Fraction(10 * min(LIMIT - distance, FULL_DEPTH), FULL_DEPTH), 2)
    if near.node == "交初":
        longest, divisor = DESCENDING_LONGEST, DESCENDING_DIVISOR
    else:
        longest, divisor = ASCENDING_LONGEST, ASCENDING_DIVISOR
    return LunarDepth(distance, magnitude, longest - distance * distance // divisor)


@works(FIND_TOTALITY)
def totality(depth: LunarDepth, duration: int) -> Totality | None:
    """求月食既內外刻分: split the half duration of a total eclipse at the moment that the light goes."""
    if depth.distance > TOTAL_LIMIT:
        return None
    plain = subtract_and_multiply(TOTAL_LIMIT - depth.distance, 2 * TOTAL_LIMIT) // TOTALITY_DIVISOR
    inner = plain * duration // depth.plain_duration
    return Totality(inner, duration - inner)
