"""盈縮: how far the sun runs ahead of its mean place, or behind it."""

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, TEXT
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.units import (
    DATE,
    DEGREES,
    FIGURE,
    SIGNED_DEGREES,
    SIGNED_PARTS,
    cut,
    fold,
    limb_name,
    subtract_and_multiply,
)

CONSTANTS = Constants()
_add = CONSTANTS.add
DEGREE_PARTS = _add("日度母", 6240000, NUMBER, "the parts of one degree (度)", SONGSHI.at(74, "23a"))
CIRCLE_PARTS = _add(
    "周天分", 2279200447, NUMBER, "the circle of the sky, in parts of a degree", SONGSHI.at(74, "23a")
)
CIRCLE = _add(
    "周天",
    Fraction(CIRCLE_PARTS, DEGREE_PARTS),
    DEGREES,
    "the circle of the sky, in degrees",
    SONGSHI.at(74, "23a"),
)
PRECESSION = _add(
    "歲差", 80447, NUMBER, "the solstice's yearly retreat, in parts of a degree", SONGSHI.at(74, "23a")
)
HALF_YEAR = _add("二至限", mean.YEAR_DAYS / 2, DEGREES, "from solstice to solstice", SONGSHI.at(74, "23a"))
QUADRANT = _add("一象度", mean.YEAR_DAYS / 4, DEGREES, "from solstice to equinox", SONGSHI.at(74, "23a"))
LOWER = _add("盈縮下位", 200, NUMBER, "the lower number of the 盈縮 parabola", SONGSHI.at(74, "23b"))
DEGREE_DIVISOR = _add("盈縮差法", 4135, NUMBER, "turns its product into degrees", SONGSHI.at(74, "23b"))
TIME_RATE = _add(
    "盈縮定差率", Fraction(400, 567), FIGURE, "400 ÷ 567: turns it into parts of a day", SONGSHI.at(74, "24a")
)

EMENDATIONS = (
    Emendation(
        "盈縮差, the lower number",
        printed="列二至於下",
        adopted="列二百於下",
        why="Only 200 gives the greatest correction, 7001 parts, that the 義略 states. 周琮's earlier rule "
        "for shadows, in 卷76, has the same formula with 二百.",
        citation=SONGSHI.at(74, "23b"),
    ),
    Emendation(
        "周天, the remainder",
        printed="1640447",
        adopted="1600447",
        why="周天分 less 365 degrees. The table of lodges and the 義略 both have it.",
        citation=SONGSHI.at(74, "23a"),
    ),
)

ENTER = Step("求朔弦望入盈縮度", "The place in the sun's cycle", SONGSHI.at(74, "23a"), "sun#cycle")
FIND_INEQUALITY = Step(
    "求朔弦望盈縮差及定差", "The sun's inequality", SONGSHI.at(74, "23b"), "sun#inequality"
)
FIND_TRUE_TERM = Step("求定氣日", "The true terms", SONGSHI.at(74, "24a"), "sun#true-terms")


class SolarInequality(Result, step=FIND_INEQUALITY):
    entered: Fraction = quantity("入盈縮度", DEGREES, "mean motion since the last solstice", ENTER)
    limb: str = quantity("盈縮初末", TEXT, "盈 after midwinter, 縮 after midsummer; first or last limb")
    argument: Fraction = quantity("初末度", DEGREES, "distance from the nearer solstice")
    product: Exact = quantity("積數", FIGURE, "the product of the parabola")
    degrees: Fraction = quantity("盈縮差", SIGNED_DEGREES, "the true sun less the mean")
    correction: int = quantity(
        "盈縮定差", SIGNED_PARTS, "the time that the moon needs to cover the sun's inequality"
    )


class TrueTerm(Result, step=FIND_TRUE_TERM):
    mean_term: mean.MeanTerm
    degrees: Fraction = quantity("盈縮差", SIGNED_DEGREES, "the true sun less the mean")
    moment: Fraction = quantity("定氣", DATE, "the true term")


@works(ENTER, FIND_INEQUALITY)
def solar_inequality(since_solstice: Exact) -> SolarInequality:
    """求盈縮差及定差: the sun's inequality so many days after a winter solstice."""
    halves, entered = divmod(Fraction(since_solstice), HALF_YEAR)
    half, sign = ("縮", -1) if halves % 2 else ("盈", 1)
    first, distance = fold(entered, HALF_YEAR, QUADRANT)
    argument = cut(distance)
    product = subtract_and_multiply(argument, LOWER)
    return SolarInequality(
        entered=cut(entered),
        limb=limb_name(half, first),
        argument=argument,
        product=product,
        degrees=sign * cut(Fraction(product, DEGREE_DIVISOR)),
        correction=sign * int(product * TIME_RATE),
    )


def true_sun(since_solstice: Exact) -> Fraction:
    """定日: the sun's degrees from a winter solstice, so many days after it."""
    return since_solstice + solar_inequality(since_solstice).degrees


@works(FIND_TRUE_TERM)
def true_term(year: int, place: int) -> TrueTerm:
    """求定氣日: when the true sun reaches a term. A sun that is ahead arrives early."""
    term = mean.mean_term(year, place)
    degrees = solar_inequality(place * mean.YEAR_DAYS / 24).degrees
    return TrueTerm(term, degrees, term.moment - degrees)
