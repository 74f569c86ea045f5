"""晷景: the noon shadow of the eight-foot gnomon at 岳臺, in the capital, and at other places."""

from collections.abc import Sequence

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.mingtian.daylight.clepsydra import HALF_YEAR, QUADRANT, Waxing
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.hours import KE_PARTS
from lishu.systems.mingtian.sun.inequality import solar_inequality
from lishu.systems.mingtian.units import CHI, DAYS, FEN, FIGURE, KE, PARTS, cut, fold, limb_name

CONSTANTS = Constants()
_add = CONSTANTS.add
WINTER_SHADOW = _add("冬至岳臺晷景常數", exact("12.85"), CHI, "the longest shadow", SONGSHI.at(75, "1b"))
SUMMER_SHADOW = _add("夏至岳臺晷景常數", exact("1.57"), CHI, "the shortest shadow", SONGSHI.at(75, "1b"))
WINTER_LIMB = _add("冬至後初限", exact("45.62"), DAYS, "the reach of the winter rule", SONGSHI.at(75, "2a"))
SUMMER_LIMB = _add("夏至後初限", 137, DAYS, "the reach of the summer rule", SONGSHI.at(75, "2a"))
WINTER_RATE = _add(
    "冬至汎差", exact("1937.5"), FIGURE, "the winter rule's first factor", SONGSHI.at(75, "2a")
)
SUMMER_RATE = _add(
    "夏至汎差", exact("485.25"), FIGURE, "the summer rule's first factor", SONGSHI.at(75, "2b")
)
GREATEST_INEQUALITY = _add("盈縮極數", 240, FEN, "the sun's greatest inequality", SONGSHI.at(75, "2b"))
NIGHT_RANGE = _add("岳臺二至差刻", 20, KE, "the longest night less the shortest", SONGSHI.at(75, "6b"))

EMENDATIONS = (
    Emendation(
        "九服晷景, south of the capital",
        printed="如夏至前後日數多於距差日，乃減岳臺夏至常晷",
        adopted="if the amount to be taken off exceeds the summer shadow, the shadow falls to the south",
        why="The condition is copied from the next sentence, which gives it a different outcome.",
        citation=SONGSHI.at(75, "6a"),
        reconstructed=True,
    ),
)

FIND_DAYS = Step("求岳臺晷景入二至後日數", "From the solstice to noon", SONGSHI.at(75, "2a"), "gnomon#shadow")
FIND_SHADOW = Step("求岳臺晷景午中定數", "The noon shadow", SONGSHI.at(75, "2a"), "gnomon#shadow")
FIND_OFFSET = Step("求九服距差日", "Another place's offset in days", SONGSHI.at(75, "5a"), "gnomon#elsewhere")
FIND_LOCAL_SHADOW = Step("求九服晷景", "The shadow at other places", SONGSHI.at(75, "5b"), "gnomon#elsewhere")
FIND_LOCAL_NIGHT = Step(
    "求九服所在晝夜漏刻", "Day and night at other places", SONGSHI.at(75, "6a"), "gnomon#local-night"
)


class Shadow(Result, step=FIND_SHADOW):
    days: Fraction = quantity("午中積數", DAYS, "from the last solstice to noon", FIND_DAYS)
    limb: str = quantity("初末限", TEXT, "after which solstice, and in which limb")
    argument: Fraction = quantity("入限日", DAYS, "from the solstice that governs this limb")
    inequality: Fraction = quantity("盈縮積", FEN, "the sun's inequality, in hundredths of a degree")
    plain_rate: Fraction = quantity("汎差", FIGURE, "the factor, before the sun's inequality")
    rate: Fraction = quantity("定差", FIGURE, "the factor that multiplies the square of the days")
    length: Fraction = quantity("午中晷景", CHI, "the noon shadow")


class LocalShadow(Result, step=FIND_LOCAL_SHADOW):
    offset: int = quantity(
        "距差日", DAYS, "days until the place's shadow is the capital's at the solstice", FIND_OFFSET
    )
    days: Exact = quantity("二至前後日數", DAYS, "from that solstice")
    length: Fraction = quantity("其地中晷", CHI, "its noon shadow; − falls to the south")


class LocalNight(Result, step=FIND_LOCAL_NIGHT):
    difference: Exact = quantity("二至差刻", KE, "the place's longest night less its shortest")
    amount: Fraction = quantity("其地消息定數", PARTS, "the capital's 消息, scaled to the place")
    night: Fraction = quantity("夜刻", KE, "the place's night")
    day: Fraction = quantity("晝刻", KE, "the place's day")


@works(FIND_SHADOW)
def shadow_after(days: Fraction, *, winter: bool) -> Shadow:
    """求岳臺晷景午中定數: a solstice's shadow, changed by the square of the days times a shifting factor."""
    first, argument = fold(days, HALF_YEAR, WINTER_LIMB if winter else SUMMER_LIMB)
    inequality = 100 * abs(solar_inequality(days).degrees)
    if first == winter:
        plain = WINTER_RATE - argument
        rate = plain - argument * inequality * 5 / 100
        length = WINTER_SHADOW - argument * argument * rate / 1000000
    else:
        plain = SUMMER_RATE - argument / 3
        lack = GREATEST_INEQUALITY - inequality
        rate = plain + lack / 4 if argument <= QUADRANT else plain - lack * (argument - QUADRANT) / 600
        length = SUMMER_SHADOW + argument * argument * rate / 1000000
    limb = limb_name("冬至後" if winter else "夏至後", first)
    return Shadow(days, limb, argument, inequality, plain, rate, cut(length))


@works(FIND_DAYS)
def noon_shadow(jdn: int) -> Shadow:
    """求岳臺晷景入二至後日數: the shadow on a day."""
    noon = jdn + Fraction(1, 2)
    halves, days = divmod(noon - mean.winter_solstice(mean.year_at(noon)).moment, mean.YEAR_DAYS / 2)
    return shadow_after(cut(days, 2), winter=halves == 0)


@works(FIND_OFFSET)
def day_offset(measured: Sequence[Fraction], *, north: bool) -> int:
    """求九服距差日: the day on which a place's shadow comes nearest to the capital's at the solstice.

    `measured` are its daily shadows from the winter solstice, or for a place in the south, the summer one.
    """
    target = WINTER_SHADOW if north else SUMMER_SHADOW
    return min(range(len(measured)), key=lambda day: abs(measured[day] - target))


@works(FIND_LOCAL_SHADOW)
def local_shadow(offset: int, days: Exact, *, north: bool) -> LocalShadow:
    """求九服晷景: the capital's curve, put off by the offset, and mirrored for the days before it."""
    length = shadow_after(abs(Fraction(days - offset)), winter=north).length
    if days < offset:
        length = 2 * (WINTER_SHADOW if north else SUMMER_SHADOW) - length
    return LocalShadow(offset, days, length)


@works(FIND_LOCAL_NIGHT)
def local_night(season: Waxing, winter_night: Exact, summer_night: Exact) -> LocalNight:
    """求九服所在晝夜漏刻, from the place's own nights at the two solstices, in 刻."""
    difference = winter_night - summer_night
    amount = season.amount * difference / NIGHT_RANGE
    change = 2 * amount / KE_PARTS
    night = summer_night + change if season.summer else winter_night - change
    return LocalNight(difference, amount, night, 100 - night)
