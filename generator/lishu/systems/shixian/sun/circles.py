"""The sun's equation from two epicycles, as the rules of 1684 have it."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.constants import Constants
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import CORRECTION, HALF_CIRCLE, LENGTH, RADIUS
from lishu.systems.shixian.epicycles import on_two_circles

CONSTANTS = Constants()
CONSTANTS.add("太陽本天半徑", RADIUS, LENGTH, "the radius of the sun's great circle", XIABIAN.at(1, "3b"))
FIRST = CONSTANTS.add(
    "太陽本輪半徑", 268_812, LENGTH, "the radius of the sun's epicycle", XIABIAN.at(1, "3b")
)
EQUALIZER = CONSTANTS.add(
    "太陽均輪半徑",
    89_604,
    LENGTH,
    "the radius of the small circle that rides on the epicycle",
    XIABIAN.at(1, "3b"),
)

FIND_EQUATION = Step(
    "求均數", "The equation, from two circles", XIABIAN.at(1, "9b"), "../jiaziyuan/sun#equation"
)


class OnCircles(Result, step=FIND_EQUATION):
    distance: float = quantity("太陽距地心", LENGTH, "from the earth to the sun")
    equation: float = quantity("均數", CORRECTION, "the true sun's lead on the mean")


@works(FIND_EQUATION)
def on_circles(anomaly: float) -> OnCircles:
    """求均數. The sun's anomaly is counted from its perigee."""
    equation, distance = on_two_circles(FIRST, EQUALIZER, anomaly + HALF_CIRCLE)
    return OnCircles(distance, equation)
