"""白道交周: how far from an equinox the moon's path can cross the equator."""

from lishu.core.books import MINGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER
from lishu.systems.datong.digits import TO_FEN, rounded, square_root, to_miao
from lishu.systems.datong.origins.arcs import RADIUS, half_arc, other_side
from lishu.systems.datong.origins.equator import OBLIQUITY_CHORD
from lishu.systems.datong.units import DEGREES, cut

CONSTANTS = Constants()
LUNAR_TILT = CONSTANTS.add(
    "白道出入黃道", 6, DEGREES, "the moon's greatest distance from the ecliptic", MINGSHI.at(32, "21a")
)

FIND_CROSSING = Step(
    "推白赤道正交距黃赤道正交極數",
    "The moon's crossing of the equator, at its farthest from the equinox",
    MINGSHI.at(32, "21a"),
    "origins-sphere#moon",
)


class Crossing(Result, step=FIND_CROSSING):
    beyond: Exact = quantity("股弦和", DEGREES, "radius² ÷ the tilt")
    diameter: Exact = quantity(
        "大圓徑", DEGREES, "of the circle that stands for the moon's path, seen edge on"
    )
    great_leg: Exact = quantity("大股", DEGREES, "the radius less the sagitta of the ecliptic's tilt")
    slope: Exact = quantity("度差", NUMBER, "大股 ÷ 大句: length for each degree of width")
    width: Exact = quantity("容闊", DEGREES, "of the oblong of that shape that fits under the path")
    half_length: Exact = quantity("容半長", DEGREES, "half its length")
    chord: Exact = quantity("小弦", DEGREES, "from its centre line's foot to its corner, along the equator")
    arc: Exact = quantity("極數", DEGREES, "the arc over that half-chord")


def _inscribed_width(diameter: Exact, slope: Exact) -> Fraction:
    """容闊, which the text finds "by the method": the oblong's corner must lie on the great circle.

    With the centre `depth` below the chord, (depth + width)² + (slope × width)² = (diameter ÷ 2)².
    """
    depth = Fraction(diameter, 2) - LUNAR_TILT
    steepness = 1 + slope**2
    return (square_root(depth**2 + steepness * RADIUS**2) - depth) / steepness


@works(FIND_CROSSING)
def greatest_crossing() -> Crossing:
    """推白赤道正交距黃赤道正交極數, for a moon whose nodes lie at the solstices."""
    beyond = rounded(RADIUS**2 / LUNAR_TILT, TO_FEN)
    diameter = beyond + LUNAR_TILT
    great_leg = RADIUS - rounded(RADIUS - other_side(OBLIQUITY_CHORD), TO_FEN)
    slope = to_miao(great_leg / OBLIQUITY_CHORD)
    width = cut(_inscribed_width(diameter, slope), TO_FEN)
    chord = cut(RADIUS * width / OBLIQUITY_CHORD, TO_FEN)
    arc = rounded(half_arc(chord), TO_FEN)
    return Crossing(beyond, diameter, great_leg, slope, width, to_miao(slope * width), chord, arc)
