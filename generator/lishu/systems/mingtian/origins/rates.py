"""調日法: the parts of the day, the precession and the moon's cycle, from the motions of sun and moon."""

from math import gcd
from typing import NamedTuple

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, YEARS, YES_NO, Unit
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.moon import inequality as moon
from lishu.systems.mingtian.sun import inequality as sun
from lishu.systems.mingtian.units import DAY_PARTS, DAYS, FIGURE, PARTS, SIGNED_DEGREES, SIGNED_PARTS


class Ratios(NamedTuple):
    """A fraction that is too great (強) and one that is too small (弱)."""

    strong: Fraction
    weak: Fraction


RATIOS = Unit("", lambda ratios: f"{ratios.strong} and {ratios.weak}")

CONSTANTS = Constants()
_add = CONSTANTS.add
MONTH_RATIOS = _add(
    "朔餘強弱率",
    Ratios(Fraction(26, 49), Fraction(9, 17)),
    RATIOS,
    "何承天's bounds for the month's fraction of a day",
    SONGSHI.at(74, "2b"),
)
HE_DIVISOR = _add("承天日法", 752, PARTS, "何承天's parts of the day", SONGSHI.at(74, "2b"))
YEAR_REMAINDER = _add("斗分", 9500, PARTS, "the year, beyond 365 days", SONGSHI.at(74, "2b"))
MOON_REMAINDER = _add(
    "月行之餘", 2301000, NUMBER, "the moon's daily motion, beyond 13 degrees", SONGSHI.at(74, "3a")
)
SUN_REMAINDER = _add("日行之餘", 1600447, NUMBER, "the circle, beyond 365 degrees", SONGSHI.at(74, "3a"))
CYCLE_RATIOS = _add(
    "轉分強弱率",
    Ratios(Fraction(5, 9), Fraction(56, 101)),
    RATIOS,
    "the old bounds for the fraction of a day in the moon's cycle",
    SONGSHI.at(74, "10a"),
)

EMENDATIONS = (
    Emendation(
        "斗分, in ten-thousandths",
        printed="2425½ and a little more",
        adopted="2435½ and a little more",
        why="That is 9500 ÷ 39000, and the printed figure lies outside the range that it is said to satisfy.",
        citation=SONGSHI.at(74, "4a"),
    ),
    Emendation(
        "The moon's cycle, in millionths",
        printed="27 days 554626",
        adopted="27 days 554620",
        why="That is 轉終分 ÷ 轉法. The figure is an illustration, and no rule uses it.",
        citation=SONGSHI.at(74, "10a"),
    ),
)

WEIGH = Step(
    "強弱率", "Strong and weak ratios", SONGSHI.at(74, "2b"), "derivations#ratios", printed="強弱之際"
)
TUNE_DAY = Step("調日法", "The parts of the day", SONGSHI.at(74, "1b"), "derivations#day")
FIND_PRECESSION = Step("日度歲差", "The precession", SONGSHI.at(74, "6a"), "derivations#precession")
FIND_CYCLE = Step("轉度母", "The moon's cycle of speed", SONGSHI.at(74, "10a"), "derivations#cycle")
TRY_RATES = Step("中平之率", "The accepted range", SONGSHI.at(74, "4a"), "derivations#range")
FIND_EXTREMES = Step("盈縮之極", "The greatest corrections", SONGSHI.at(74, "7b"), "derivations#extremes")


class Mixture(Result, step=WEIGH):
    strong: int = quantity("強數", NUMBER, "how many times the strong ratio is taken")
    weak: int = quantity("弱數", NUMBER, "how many times the weak one")
    divisor: int = quantity("日法", NUMBER, "the sum of their denominators")
    remainder: int = quantity("朔餘", NUMBER, "the sum of their numerators")


class DayDivisor(Result, step=TUNE_DAY):
    circle: int = quantity("周天分", NUMBER, "the circle, in parts of a degree")
    surplus: int = quantity("盈", NUMBER, "what the moon has gained beyond a circle in 30 days")
    deficit: int = quantity("不足", NUMBER, "what the moon lacks of a lap on the sun after 29 days")
    divisor: int = quantity("一朔之法", NUMBER, "their sum")
    dividend: int = quantity("一朔之實", NUMBER, "30 times the deficit and 29 times the surplus")
    common: int = quantity("等數", NUMBER, "their greatest common divisor")
    day: int = quantity("元法", PARTS, "the parts of a day")
    month: int = quantity("朔實", PARTS, "the mean month, in parts")
    month_remainder: int = quantity("朔餘", PARTS, "the deficit, reduced: the month beyond 29 days")
    month_deficit: int = quantity("朔虛分", PARTS, "the surplus, reduced: the month short of 30")


class Precession(Result, step=FIND_PRECESSION):
    year: int = quantity("歲周", PARTS, "365 days and 斗分")
    base: int = quantity("本母", NUMBER, "the parts of a day times those of a degree")
    difference: int = quantity("歲差本數", NUMBER, "the circle less the year, over that denominator")
    common: int = quantity("等數", NUMBER, "the greatest common divisor")
    precession: int = quantity("歲差", NUMBER, "the solstice's yearly retreat")
    degree: int = quantity("度母", NUMBER, "the parts of a degree")
    years: Fraction = quantity("退一度", YEARS, "the time in which it retreats a degree")


class SpeedCycle(Result, step=FIND_CYCLE):
    common: int = quantity("等數", NUMBER, "the divisor that takes 本母 to 轉度母")
    daily: int = quantity("轉法", NUMBER, "the moon's motion in a day")
    monthly: int = quantity("會周", NUMBER, "the moon's motion in a month: the circle, and the sun's")
    cycle: int = quantity("轉終分", NUMBER, "the cycle of speed: 會周 less 朔差")
    days: Fraction = quantity("轉日", DAYS, "the cycle in days")


class Trial(Result, step=TRY_RATES):
    scale: int = quantity("母", NUMBER, "the denominator of the comparison")
    least: Exact = quantity("弱限", FIGURE, "the least that older systems allow")
    value: Fraction = quantity("新曆", FIGURE, "the fraction of a day in 明天曆")
    most: Exact = quantity("強限", FIGURE, "the most that they allow")
    within: bool = quantity("得中平", YES_NO, "it lies between them")


class Extremes(Result, step=FIND_EXTREMES):
    solar: int = quantity("盈縮之極", SIGNED_PARTS, "the sun's greatest correction to a phase")
    lunar: int = quantity("遲疾之極", SIGNED_PARTS, "the moon's")
    degrees: Fraction = quantity("遲疾極度", SIGNED_DEGREES, "the moon's, in degrees")


@works(WEIGH)
def mixture(divisor: int, ratios: Ratios = MONTH_RATIOS, remainder: int | None = None) -> Mixture | None:
    """強弱率: the counts of the two ratios that add up to a divisor, and to a remainder if one is given.

    Where several mixtures would do, this is the one with the fewest weak ratios.
    """
    strong, weak = ratios
    for weak_count in range(1, divisor // weak.denominator + 1):
        strong_count, left = divmod(divisor - weak_count * weak.denominator, strong.denominator)
        numerators = strong_count * strong.numerator + weak_count * weak.numerator
        if not left and remainder in (None, numerators):
            return Mixture(strong_count, weak_count, divisor, numerators)
    return None


@works(TUNE_DAY)
def day_divisor() -> DayDivisor:
    """調日法: find the month between 29 and 30 days by excess and deficit (盈不足), and reduce it."""
    circle = 365 * sun.DEGREE_PARTS + SUN_REMAINDER
    daily_gain = (13 - 1) * sun.DEGREE_PARTS + MOON_REMAINDER
    surplus, deficit = 30 * daily_gain - circle, circle - 29 * daily_gain
    divisor, dividend = surplus + deficit, 30 * deficit + 29 * surplus
    common = gcd(divisor, dividend)
    reduced = (number // common for number in (divisor, dividend, deficit, surplus))
    return DayDivisor(circle, surplus, deficit, divisor, dividend, common, *reduced)


@works(FIND_PRECESSION)
def precession() -> Precession:
    """歲差: bring the circle and the year to one denominator, and take the one from the other."""
    tuned = day_divisor()
    year = 365 * tuned.day + YEAR_REMAINDER
    base = tuned.day * sun.DEGREE_PARTS
    difference = tuned.circle * tuned.day - year * sun.DEGREE_PARTS
    common = gcd(base, difference)
    return Precession(
        year, base, difference, common, difference // common, base // common, Fraction(base, difference)
    )


@works(FIND_CYCLE)
def speed_cycle() -> SpeedCycle:
    """會周, 轉終分 and 轉法. The text takes 轉度母 and 朔差 as given, and so must we."""
    tuned = day_divisor()
    common = precession().base // moon.DEGREE_PARTS
    daily = (13 * sun.DEGREE_PARTS + MOON_REMAINDER) * tuned.day // common
    monthly = (tuned.circle * tuned.day + tuned.month * sun.DEGREE_PARTS) // common
    cycle = monthly - moon.MONTHLY_GAIN
    return SpeedCycle(common, daily, monthly, cycle, Fraction(cycle, daily))


def _trial(days: Fraction, scale: int, least: Exact, most: Exact) -> Trial:
    value = days % 1 * scale
    return Trial(scale, least, value, most, least <= value <= most)


@works(TRY_RATES)
def trials() -> dict[str, Trial]:
    """中平之率: hold the year, the month and the moon's cycle against the range of the older systems."""
    million = 1000000
    return {
        "斗分": _trial(mean.YEAR_DAYS, 10000, 2428, 2500),
        "朔餘": _trial(Fraction(mean.MONTH, DAY_PARTS), million, 530570, 530600),
        "轉分": _trial(moon.CYCLE_DAYS, million, CYCLE_RATIOS.weak * million, CYCLE_RATIOS.strong * million),
    }


@works(FIND_EXTREMES)
def extremes() -> Extremes:
    """盈縮之極 and 遲疾之極: the two inequalities at the end of their first quadrant."""
    slowed = moon.lunar_inequality(moon.QUADRANT)
    return Extremes(sun.solar_inequality(sun.QUADRANT).correction, slowed.correction, slowed.degrees)
