"""The sun's equation from Kepler's ellipse, as the rules of 1723 have it."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.constants import Constants
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import CORRECTION, LENGTH, RADIUS, angle_facing, scale_tangent, signed

CONSTANTS = Constants()
SEMI_MAJOR = CONSTANTS.add("大半徑", RADIUS, LENGTH, "half the ellipse's long axis", HOUBIAN.at(4, "2b"))
SEMI_MINOR = CONSTANTS.add(
    "小半徑", 9_998_571.85, LENGTH._replace(show="{:,.2f}".format), "half its short axis", HOUBIAN.at(4, "2b")
)
ECCENTRICITY = CONSTANTS.add(
    "兩心差", 169_000, LENGTH, "from the ellipse's centre to the earth", HOUBIAN.at(4, "2b")
)

FIND_EQUATION = Step("求均數", "The equation, from the ellipse", HOUBIAN.at(4, "7b"), "sun#equation")


class OnEllipse(Result, step=FIND_EQUATION):
    boundary_angle: float = quantity("橢圓界角", CORRECTION, "the equation's main part")
    difference_angle: float = quantity("橢圓差角", CORRECTION, "from circle to ellipse")
    equation: float = quantity("均數", CORRECTION, "the true sun's lead on the mean")


@works(FIND_EQUATION)
def on_ellipse(anomaly: float) -> OnEllipse:
    """求均數: the 橢圓界角 and the 橢圓差角, signed so that their sum is the equation."""
    boundary = 2 * angle_facing(2 * ECCENTRICITY, 2 * SEMI_MAJOR, anomaly)
    difference = signed(scale_tangent(anomaly, SEMI_MAJOR / SEMI_MINOR) - anomaly)
    return OnEllipse(boundary, difference, boundary + difference)
