"""The sun's equation from a circle with its eccentricity halved, as 新法算書 has it."""

from lishu.core.books import XINFA_SUANSHU as XINFA
from lishu.core.constants import Constants
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit
from lishu.systems.shixian.angles import CORRECTION, asin, atan2, cos, sin

_LENGTH = Unit("units", "{:,.0f}".format, part="hundred-thousandths of the radius of the sun's circle")

CONSTANTS = Constants()
RADIUS = CONSTANTS.add("全數", 100_000, _LENGTH, "the radius of the sun's circle", XINFA.at(26, "14a"))
ECCENTRICITY = CONSTANTS.add(
    "兩心差", 3584, _LENGTH, "from that circle's centre to the earth", XINFA.at(26, "14a")
)

FIND_EQUATION = Step(
    "算加減表", "The equation, from two triangles", XINFA.at(26, "14a"), "../xinfa/sun#equation"
)


class TwoTriangles(Result, step=FIND_EQUATION):
    first: float = quantity(
        "丙乙辛角", CORRECTION, "the half of the eccentricity next to the centre, as an angle"
    )
    second: float = quantity("辛乙戊角", CORRECTION, "the half next to the earth, as an angle")
    equation: float = quantity("均數", CORRECTION, "the true sun's lead on the mean")


@works(FIND_EQUATION)
def two_triangles(anomaly: float) -> TwoTriangles:
    """算加減表: the anomaly, from the perigee, is an angle at the point that halves the eccentricity."""
    across, along = ECCENTRICITY / 2 * sin(anomaly), ECCENTRICITY / 2 * cos(anomaly)
    first = asin(across / RADIUS)
    reach = RADIUS * cos(first) - along
    second = atan2(across, reach - along)
    return TwoTriangles(first, second, first + second)
