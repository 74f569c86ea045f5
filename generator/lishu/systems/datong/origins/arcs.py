"""弧矢割圓: arc, half-chord and sagitta on the circle of the sky.

Two relations bind them. The half-chord and the sagitta obey the right triangle, which is exact.
The half-arc exceeds the half-chord by sagitta² ÷ diameter, which is an approximation.
"""

from collections.abc import Sequence

from lishu.core.books import MINGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import decimal_unit
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.digits import TO_MIAO, TO_WEI, square_root, to_miao
from lishu.systems.datong.units import DEGREES, cut

LONG_NUMBER = decimal_unit("", 14)

CONSTANTS = Constants()
DIAMETER = CONSTANTS.add(
    "周天徑", exact("121.75"), DEGREES, "the sky's diameter, a third of its circuit", MINGSHI.at(32, "3a")
)
RADIUS = CONSTANTS.add("半徑", DIAMETER / 2, DEGREES, "the sky's radius", MINGSHI.at(32, "3a"))
QUADRANT = CONSTANTS.add("象限", CIRCLE / 4, DEGREES, "a quarter of the sky's circuit", MINGSHI.at(32, "18a"))
# Three diameters fall a little short of the circuit, so the tables end just before the quadrant.
LAST_ARC = 3 * DIAMETER / 4
TABLE_ARCS: tuple[Exact, ...] = (*range(int(LAST_ARC) + 1), LAST_ARC)

FIND_SAGITTA = Step("割圓求矢術", "The sagitta of an arc", MINGSHI.at(32, "3b"), "origins#sagitta")


class Quartic(Result, step=FIND_SAGITTA):
    arc: Exact = quantity("半弧背", DEGREES, "the half-arc")
    square_term: Exact = quantity("上廉", LONG_NUMBER, "diameter²")
    dividend: Exact = quantity("正實", LONG_NUMBER, "diameter² × half-arc²")
    linear_term: Exact = quantity("益從方", LONG_NUMBER, "diameter³")
    arc_term: Exact = quantity("下廉", LONG_NUMBER, "twice the half-arc × diameter")


class Digit(Result, step=FIND_SAGITTA):
    digit: Exact = quantity("商", DEGREES, "the digit tried, at its place")
    linear_part: Exact = quantity("從方", LONG_NUMBER, "the larger part of the divisor")
    cubic_part: Exact = quantity("從廉", LONG_NUMBER, "the smaller part")
    divisor: Exact = quantity("下法", LONG_NUMBER, "their sum")
    remainder: Exact = quantity("餘實", LONG_NUMBER, "what is left when divisor × digit is taken away")


class Sagitta(Result, step=FIND_SAGITTA):
    quartic: Quartic
    digits: Sequence[Digit]
    sagitta: Exact = quantity("矢度", DEGREES, "the sagitta: the sum of the digits")


def try_digit(quartic: Quartic, root: Exact, digit: Exact, remainder: Exact) -> Digit:
    """商: work one more digit of the root. It is too large if the remainder comes out negative."""
    span = 2 * root + digit
    squares = cut((root + digit) ** 2, TO_WEI) + cut(root**2, TO_WEI)
    linear_part = quartic.linear_term - span * quartic.square_term
    cubic_part = (quartic.arc_term - squares) * span
    divisor = linear_part + cubic_part
    return Digit(digit, linear_part, cubic_part, divisor, remainder - divisor * digit)


@works(FIND_SAGITTA)
def find_sagitta(arc: Exact) -> Sagitta:
    """割圓求矢術: the sagitta of a half-arc of up to a quadrant, digit by digit down to the 秒."""
    quartic = Quartic(arc, DIAMETER**2, DIAMETER**2 * arc**2, DIAMETER**3, 2 * arc * DIAMETER)
    root: Exact = 0
    remainder = quartic.dividend
    digits = []
    for power in range(1, -TO_MIAO - 1, -1):
        best = None
        for figure in range(1, 10):
            trial = try_digit(quartic, root, figure * Fraction(10) ** power, remainder)
            if trial.remainder < 0:
                break
            best = trial
        if best:
            digits.append(best)
            root, remainder = root + best.digit, best.remainder
    return Sagitta(quartic, tuple(digits), root)


def arc_excess(sagitta: Exact) -> Fraction:
    """半背弦差: by how much a half-arc is longer than its half-chord."""
    return to_miao(sagitta**2 / DIAMETER)


def other_side(side: Exact) -> Fraction:
    """弦股別句: the third side of a right triangle whose hypotenuse is the radius."""
    return square_root(RADIUS**2 - side**2)


def half_chord(arc: Exact) -> Fraction:
    """半弧弦: the half-chord of a half-arc."""
    return arc - arc_excess(find_sagitta(arc).sagitta)


def half_arc(chord: Exact) -> Fraction:
    """半弧背: the half-arc over a half-chord."""
    return chord + arc_excess(RADIUS - other_side(chord))
