"""盈縮 of Jupiter, Mars and Saturn. Venus and Mercury keep with the sun, and have none of their own."""

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Fraction, exact
from lishu.core.procedure import Step, works
from lishu.systems.mingtian.eclipses.nodes import HALF_CIRCLE
from lishu.systems.mingtian.planets.elements import MARS, Anomaly
from lishu.systems.mingtian.sun.inequality import CIRCLE
from lishu.systems.mingtian.units import FIGURE, cut, fold, subtract_and_multiply

CONSTANTS = Constants()
MARS_LOWER = CONSTANTS.add(
    "火星盈縮下位", exact("273.93"), FIGURE, "the lower number of its parabola", SONGSHI.at(75, "30b")
)

EMENDATIONS = (
    Emendation(
        "The inequality of Mars",
        printed="滿百為度",
        adopted="a hundred make a 分, and a hundred 分 a degree",
        why="So it is for Jupiter and Saturn, and only so does it reach the stated 22.51 degrees.",
        citation=SONGSHI.at(75, "30b"),
    ),
    Emendation(
        "留退差",
        printed="水土三因之; 在盈益減損加，在縮損減益加",
        adopted="木土三因之; taken from a rising inequality and added to a falling one, with 縮 as negative",
        why="Mercury has no such correction. The signs are read as in the rule for 初日定行分, so that the "
        "correction holds back the change of the inequality in both halves alike.",
        citation=SONGSHI.at(75, "31a"),
        reconstructed=True,
    ),
)

FIND_INEQUALITY = Step(
    "求木土火三星諸段盈縮定差", "The planet's inequality", SONGSHI.at(75, "30a"), "planets#inequality"
)
FIND_LAG = Step(
    "求木火土三星留退差", "The correction while it goes back", SONGSHI.at(75, "30b"), "planets#lag"
)


@works(FIND_INEQUALITY)
def inequality(anomaly: Anomaly, degrees: Fraction) -> Fraction:
    """求盈縮定差, so many degrees into the cycle. That of Mars rises three times as fast as it falls."""
    behind, entered = divmod(degrees % CIRCLE, HALF_CIRCLE)
    first, argument = fold(entered, HALF_CIRCLE, HALF_CIRCLE - anomaly.turn if behind else anomaly.turn)
    lower = HALF_CIRCLE
    if anomaly is MARS.anomaly:
        lower = MARS_LOWER
        argument *= 3 if first != behind else 1
    amount = cut(Fraction(subtract_and_multiply(argument, lower) * anomaly.factor, 10000))
    return -amount if behind else amount


def slope(anomaly: Anomaly, degrees: Fraction) -> Fraction:
    """損益差: the change of the inequality over the next degree."""
    return inequality(anomaly, degrees + 1) - inequality(anomaly, degrees)


@works(FIND_LAG)
def lag(anomaly: Anomaly, degrees: Fraction) -> Fraction:
    """求留退差, in full. It is greatest where the inequality is half of its extreme."""
    size = abs(inequality(anomaly, degrees))
    amount = cut(Fraction(subtract_and_multiply(size, anomaly.greatest) * anomaly.lag_factor, 100))
    return -amount if slope(anomaly, degrees) > 0 else amount
