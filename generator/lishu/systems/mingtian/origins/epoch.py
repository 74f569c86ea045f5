"""From observation to the epoch: the solstice from shadows, and the count of years that reproduces it."""

from math import gcd
from typing import NamedTuple

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, NUMBER, YEARS, decimal_unit
from lishu.core.western import to_jdn
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.units import CHI, DAY_PARTS, DAYS, KE, PARTS, SPAN

EMENDATIONS = (
    Emendation(
        "The solstice from shadows, the multiplier",
        printed="以法乘之, with no number",
        adopted="50, half the 刻 in a day",
        why="The solstice lies midway between two equal shadows, so it moves by half the time that makes "
        "them equal. The older method that 周琮 quotes (卷76, 20b) multiplies by 100 and divides by "
        "twice the change. With 100 alone, his measurements would miss his solstice by over half a day.",
        citation=SONGSHI.at(74, "5b"),
        reconstructed=True,
    ),
)

FROM_SHADOWS = Step("天正冬至", "The solstice from shadows", SONGSHI.at(74, "5b"), "derivations#shadows")
FIND_EPOCH = Step("天正經朔", "The count of years for 治平元年", SONGSHI.at(74, "6a"), "derivations#epoch")


class Reading(NamedTuple):
    """A noon shadow in 尺."""

    jdn: int
    length: Fraction


# 周琮's measurements at 立冬 of 1051 and the next 立春, and his daily change for that season.
# They stand in 宋史 卷76, on leaves 19a, 11b and 25b.
AUTUMN_READING = Reading(to_jdn(1051, 11, 1), exact("9.79"))
SPRING_READING = Reading(to_jdn(1052, 1, 31), exact("9.675"))
DAILY_CHANGE = exact("0.1057")

# What the 義略 requires of 治平元年: the solstice's place in the cycle of sixty, and the moon's age at it.
OBSERVED_SOLSTICE = 57 * DAY_PARTS + 17000
OBSERVED_EXCESS = 883890
PRINTED_EXCESS = 883990


class ShadowSolstice(Result, step=FROM_SHADOWS):
    first_day: int = quantity("前距日辰", DAY, "the day of the first shadow")
    first: Fraction = quantity("前晷", CHI, "the shadow on the first day")
    second_day: int = quantity("後距日辰", DAY, "the day of the second")
    second: Fraction = quantity("後晷", CHI, "the shadow on the second day")
    daily_change: Fraction = quantity("晷差", CHI, "the shadow's change in a day")
    plain_days: Fraction = quantity("距至汎日", DAYS, "half the time between them")
    ke: Fraction = quantity(
        "差刻", decimal_unit("刻", 2, signed=True, part=KE.part), "the correction for their difference"
    )
    days: Fraction = quantity("定日", DAYS, "from the first noon to the solstice")
    moment: Fraction = quantity("二至加時", MOMENT, "the solstice")


class Epoch(Result, step=FIND_EPOCH):
    solstice: int = quantity("冬至大小餘", SPAN, "the solstice that must come out")
    excess: int = quantity("閏餘", PARTS, "the moon's age that must come out")
    solar_years: int = quantity(
        "氣積年", YEARS, "the least count that gives the solstice, both ends included"
    )
    period: int = quantity("氣元", YEARS, "after which the solstice repeats its day and hour")
    periods: int = quantity("入元數", NUMBER, "how many of those bring the moon right as well")
    years: int = quantity("朔積年", YEARS, "the count that gives both, both ends included")


@works(FROM_SHADOWS)
def solstice_from_shadows(
    first: Reading, second: Reading, daily_change: Fraction, *, winter: bool = True
) -> ShadowSolstice:
    """The solstice from two nearly equal shadows. In winter, a longer first shadow puts it earlier."""
    plain_days = Fraction(second.jdn - first.jdn, 2)
    ke = (second.length - first.length) * (50 if winter else -50) / daily_change
    days = plain_days + ke / 100
    return ShadowSolstice(
        *first, *second, daily_change, plain_days, ke, days, first.jdn + days + Fraction(1, 2)
    )


def _least_multiple(step: int, wanted: int, modulus: int) -> int:
    """Return the fewest steps that leave the wanted remainder."""
    common = gcd(step, modulus)
    if wanted % common:
        raise ValueError(f"no multiple of {step} leaves {wanted} over {modulus}")
    return wanted // common * pow(step // common, -1, modulus // common) % (modulus // common)


@works(FIND_EPOCH)
def epoch(solstice: int = OBSERVED_SOLSTICE, excess: int = OBSERVED_EXCESS) -> Epoch:
    """演紀: how far back lies a solstice at new moon, at the midnight that opens a 甲子 day?"""
    sixty_days = 60 * DAY_PARTS
    solar_years = _least_multiple(mean.YEAR, solstice, sixty_days)
    period = sixty_days // gcd(mean.YEAR, sixty_days)
    periods = _least_multiple(period * mean.YEAR, excess - solar_years * mean.YEAR, mean.MONTH)
    return Epoch(solstice, excess, solar_years + 1, period, periods, solar_years + periods * period + 1)
