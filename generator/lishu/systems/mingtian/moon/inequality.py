"""遲疾: the moon's place in its cycle of speed, its inequality and its daily motion."""

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, TEXT
from lishu.systems.mingtian.units import (
    DAYS,
    DEGREES,
    FEN,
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
DEGREE_PARTS = _add("轉度母", 81120000, NUMBER, "the parts of one degree", SONGSHI.at(75, "7a"))
CYCLE_PARTS = _add(
    "轉終分", 29882242251, NUMBER, "the cycle of speed, in parts of 轉度母", SONGSHI.at(75, "7a")
)
MONTHLY_GAIN = _add(
    "朔差", 2142887000, NUMBER, "a month's motion less the cycle of speed", SONGSHI.at(75, "7a")
)
DAILY_PARTS = _add("轉法", 1084473000, NUMBER, "a day's mean motion", SONGSHI.at(75, "7a"))
MONTHLY_PARTS = _add("會周", 32025129251, NUMBER, "a month's mean motion", SONGSHI.at(75, "7a"))
CYCLE = _add(
    "轉終度", Fraction(CYCLE_PARTS, DEGREE_PARTS), DEGREES, "the cycle of speed", SONGSHI.at(75, "7a")
)
CYCLE_DAYS = _add(
    "轉終日", Fraction(CYCLE_PARTS, DAILY_PARTS), DAYS, "the cycle of speed, in days", SONGSHI.at(75, "7b")
)
HALF_CYCLE = _add("中度", CYCLE / 2, DEGREES, "half of the cycle of speed", SONGSHI.at(75, "7b"))
QUADRANT = _add("象度", CYCLE / 4, DEGREES, "a quarter of the cycle of speed", SONGSHI.at(75, "7b"))
MEAN_MOTION = _add(
    "月平行", Fraction(DAILY_PARTS, DEGREE_PARTS), DEGREES, "a day's mean motion", SONGSHI.at(75, "7b")
)
_add(
    "望差", Fraction(MONTHLY_PARTS, 2 * DEGREE_PARTS), DEGREES, "half a month's motion", SONGSHI.at(75, "7b")
)
QUARTER_MOTION = _add(
    "弦差", Fraction(MONTHLY_PARTS, 4 * DEGREE_PARTS), DEGREES, "a quarter's motion", SONGSHI.at(75, "7b")
)
DAILY_CHANGE = _add("日衰", exact("18.09"), FEN, "the daily change of the moon's speed", SONGSHI.at(75, "7b"))
LOWER = _add("遲疾下位", exact("201.09"), FIGURE, "the lower number of the parabola", SONGSHI.at(75, "8a"))
DEGREE_DIVISOR = _add("遲疾差法", 1976, NUMBER, "turns its product into degrees", SONGSHI.at(75, "8b"))
TIME_DIVISOR = _add(
    "遲疾定差法", exact("6773.5"), FIGURE, "turns 10000 times it into parts of a day", SONGSHI.at(75, "8b")
)
SPEED_RANGE = _add(
    "衰差極數", 127, FEN, "the most that the speed departs from the mean", SONGSHI.at(75, "8b")
)
SPEED_DIVISOR = _add("衰差法", 739, NUMBER, "sets how fast it returns to the mean", SONGSHI.at(75, "8b"))

EMENDATIONS = (
    Emendation(
        "轉終度, the remainder",
        printed="382251",
        adopted="30082251",
        why="轉終分 less 368 degrees, and twice the remainder of 中度. The decimal beside it, 3708, agrees.",
        citation=SONGSHI.at(75, "7a"),
    ),
)

ENTER = Step("求月行入轉度", "The place in the moon's cycle", SONGSHI.at(75, "8a"), "moon#cycle")
FIND_INEQUALITY = Step(
    "求月行遲疾差度及定差", "The moon's inequality", SONGSHI.at(75, "8a"), "moon#inequality"
)
FIND_SPEED = Step("求朔弦望所直度下月行定分", "The moon's speed", SONGSHI.at(75, "8b"), "moon#speed")


class LunarInequality(Result, step=FIND_INEQUALITY):
    anomaly: Exact = quantity("入轉度", DEGREES, "mean motion since the moon was slowest", ENTER)
    limb: str = quantity("遲疾初末", TEXT, "疾 while it gathers speed, 遲 while it loses it")
    argument: Fraction = quantity("初末度", DEGREES, "distance from the slowest or the fastest point")
    product: Exact = quantity("積數", FIGURE, "the product of the parabola")
    degrees: Fraction = quantity("遲疾差度", SIGNED_DEGREES, "the true moon less the mean")
    correction: int = quantity(
        "遲疾定差", SIGNED_PARTS, "the time that the moon needs to make its inequality good"
    )
    speed: Fraction = quantity("月行定分", FEN, "the moon's daily motion", FIND_SPEED)


@works(ENTER)
def anomaly_at(lunation: int, quarter: int = 0) -> Fraction:
    """求月行入轉度: the degrees into the cycle of speed at a mean phase."""
    at_new_moon = Fraction(lunation * MONTHLY_GAIN % CYCLE_PARTS, DEGREE_PARTS)
    return (at_new_moon + quarter * QUARTER_MOTION) % CYCLE


@works(FIND_INEQUALITY, FIND_SPEED)
def lunar_inequality(anomaly: Exact) -> LunarInequality:
    """求月行遲疾差度及定差. The cycle opens at the slowest point, so in the 疾 half the moon is behind."""
    behind = anomaly <= HALF_CYCLE
    first, distance = fold(Fraction(anomaly) if behind else anomaly - HALF_CYCLE, HALF_CYCLE, QUADRANT)
    argument = cut(distance, 2)
    product = subtract_and_multiply(argument, LOWER)
    sign = -1 if behind else 1
    departure = SPEED_RANGE - argument * 100 * 10 / SPEED_DIVISOR
    return LunarInequality(
        anomaly=anomaly,
        limb=limb_name("疾" if behind else "遲", first),
        argument=argument,
        product=product,
        degrees=sign * cut(Fraction(product, DEGREE_DIVISOR)),
        correction=-sign * int(product * 10000 / TIME_DIVISOR),
        speed=cut(100 * MEAN_MOTION + (-departure if behind == first else departure), 2),
    )
