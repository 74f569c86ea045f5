"""消息: the one seasonal quantity from which the sun's height, dawn and the length of night all follow."""

from functools import lru_cache

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, TEXT, YES_NO
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.hours import HOUR_NAME, KE_PARTS
from lishu.systems.mingtian.sun.inequality import true_sun
from lishu.systems.mingtian.units import (
    DAY_PARTS,
    DEGREES,
    FIGURE,
    KE,
    PARTS,
    SIGNED_DEGREES,
    cut,
    fold,
    in_days,
    limb_name,
    subtract_and_multiply,
)

CONSTANTS = Constants()
_add = CONSTANTS.add
HALF_YEAR = _add("二至限", exact("182.62"), DEGREES, "from solstice to solstice", SONGSHI.at(75, "1a"))
QUADRANT = _add("一象度", exact("91.31"), DEGREES, "from solstice to equinox", SONGSHI.at(75, "1a"))
DIVISOR = _add("消息法", 10689, NUMBER, "divides the square of the sun's place", SONGSHI.at(75, "1a"))
TWILIGHT = _add("昏明刻分", 975, PARTS, "twilight, two and a half 刻", SONGSHI.at(75, "1b"))
GREATEST = _add("消息極數", 1950, PARTS, "the 消息 at an equinox", SONGSHI.at(75, "3a"))
SECOND_DIVISOR = _add("消息副法", 8650, NUMBER, "divides the second term of 消息", SONGSHI.at(75, "3a"))
POLAR_RATE = _add(
    "去極率", Fraction(4, 325), FIGURE, "4 ÷ 325: turns 消息 into degrees", SONGSHI.at(75, "3b")
)
SUMMER_POLAR = _add("夏至去極度", exact("67.31"), DEGREES, "the sun from the pole", SONGSHI.at(75, "3b"))
WINTER_POLAR = _add("冬至去極度", exact("115.31"), DEGREES, "the sun from the pole", SONGSHI.at(75, "3b"))
SUMMER_DAWN = _add("夏至晨分", 6825, PARTS, "the earliest dawn", SONGSHI.at(75, "4a"))
WINTER_DAWN = _add("冬至晨分", 10725, PARTS, "the latest dawn", SONGSHI.at(75, "4a"))
EQUINOX_DAWN = SUMMER_DAWN + GREATEST

EMENDATIONS = (
    Emendation(
        "二至限 in 步晷漏",
        printed="181.62",
        adopted="182.62",
        why="It is half the year, twice 一象度, and the sum of the two limbs of the shadow rule.",
        citation=SONGSHI.at(75, "1a"),
    ),
    Emendation(
        "消息, the argument",
        printed="所求日中日度分",
        adopted="the true sun's degrees from the solstice at noon",
        why="The words can also mean the mean sun. The rule yields the sun's distance from the pole, which "
        "depends on its true place, and the rule for shadows before it is worked for noon.",
        citation=SONGSHI.at(75, "3a"),
        reconstructed=True,
    ),
)

FIND_WAXING = Step("求每日消息定數", "The seasonal quantity", SONGSHI.at(75, "3a"), "gnomon#waxing")
FIND_POLAR = Step(
    "求每日黃道去極度及赤道內外度", "The sun's distance from the pole", SONGSHI.at(75, "3b"), "gnomon#pole"
)
FIND_DAWN = Step(
    "求每日晨昏分及日出入分", "Dawn, sunrise, sunset and dusk", SONGSHI.at(75, "3b"), "gnomon#dawn"
)
FIND_HALF_NIGHT = Step("求每日夜半定漏", "From midnight to dawn", SONGSHI.at(75, "4a"), "gnomon#clock")
FIND_LENGTHS = Step(
    "求每日晝夜刻及日出入辰刻", "The lengths of day and night", SONGSHI.at(75, "4b"), "gnomon#clock"
)


class Waxing(Result, step=FIND_WAXING):
    sun: Fraction = quantity("日中日度", DEGREES, "the true sun at noon, from the winter solstice")
    limb: str = quantity("消息初末", TEXT, "息 while the days lengthen, 消 while they shorten")
    summer: bool = quantity("春分後", YES_NO, "between the spring and the autumn equinox")
    plain: Fraction = quantity("消息常數", PARTS, "the first term, a square")
    amount: Fraction = quantity("消息定數", PARTS, "how far dawn has moved since the nearer solstice")


class PolarDistance(Result, step=FIND_POLAR):
    from_pole: Fraction = quantity("黃道去極度", DEGREES, "the sun's distance from the north pole")
    north: Fraction = quantity("赤道內外度", SIGNED_DEGREES, "north (內) or south (外) of the equator")


class Twilight(Result, step=FIND_DAWN):
    waxing: Waxing
    dawn: Fraction = quantity("晨分", PARTS, "dawn, after midnight")
    sunrise: Fraction = quantity("日出分", PARTS, "sunrise")
    sunset: Fraction = quantity("日入分", PARTS, "sunset")
    dusk: Fraction = quantity("昏分", PARTS, "dusk")


class WaterClock(Result, step=FIND_LENGTHS):
    half_night: Fraction = quantity("夜半定漏", KE, "from midnight to dawn", FIND_HALF_NIGHT)
    night: Fraction = quantity("夜刻", KE, "from sunset to sunrise")
    day: Fraction = quantity("晝刻", KE, "from sunrise to sunset")
    sunrise: Exact = quantity("日出辰刻", HOUR_NAME, "the time of sunrise")
    sunset: Exact = quantity("日入辰刻", HOUR_NAME, "the time of sunset")


@works(FIND_WAXING)
def waxing(jdn: int) -> Waxing:
    """求每日消息定數: a square of the sun's distance from the solstice, with a parabola added to it."""
    noon = jdn + Fraction(1, 2)
    sun = cut(true_sun(noon - mean.winter_solstice(mean.year_at(noon)).moment), 2)
    half, entered = ("息", sun) if sun <= HALF_YEAR else ("消", sun - HALF_YEAR)
    first, argument = fold(entered, HALF_YEAR, QUADRANT)
    plain = cut(Fraction(argument * argument * 10000, 4 * DIVISOR), 2)
    amount = cut(plain + Fraction(subtract_and_multiply(plain, GREATEST), SECOND_DIVISOR), 2)
    return Waxing(sun, limb_name(half, first), first == (half == "消"), plain, amount)


@works(FIND_POLAR)
def polar_distance(season: Waxing) -> PolarDistance:
    """求每日黃道去極度及赤道內外度: the same quantity, scaled from parts of a day to degrees."""
    moved = cut(season.amount * POLAR_RATE, 2)
    from_pole = SUMMER_POLAR + moved if season.summer else WINTER_POLAR - moved
    return PolarDistance(from_pole, QUADRANT - from_pole)


@works(FIND_DAWN)
@lru_cache(maxsize=1024)
def twilight(jdn: int) -> Twilight:
    """求每日晨昏分及日出入分: the four turning points of a day, in parts after midnight."""
    season = waxing(jdn)
    dawn = SUMMER_DAWN + season.amount if season.summer else WINTER_DAWN - season.amount
    dusk = DAY_PARTS - dawn
    return Twilight(season, dawn, dawn + TWILIGHT, dusk - TWILIGHT, dusk)


def sunrise_and_sunset(jdn: int) -> tuple[Fraction, Fraction]:
    """Return the two as moments."""
    light = twilight(jdn)
    return jdn + in_days(light.sunrise), jdn + in_days(light.sunset)


@works(FIND_HALF_NIGHT, FIND_LENGTHS)
def water_clock(light: Twilight) -> WaterClock:
    """求每日晝夜刻: the night is twice the time to dawn, and the five 刻 of the two twilights."""
    half_night = light.dawn / KE_PARTS
    night = 2 * half_night + 5
    return WaterClock(half_night, night, 100 - night, light.sunrise, light.sunset)
