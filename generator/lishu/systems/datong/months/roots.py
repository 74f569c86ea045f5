"""步氣朔, first part: the year's roots at the 天正冬至, and its mean terms."""

from functools import lru_cache
from math import floor

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, NUMBER, TEXT, YEARS, YES_NO
from lishu.systems.datong.constants import (
    ANOMALY_MONTH,
    CYCLE,
    HALF_ANOMALY,
    LEAP_LIMIT,
    MONTH,
    MONTHLY_EPACT,
    NODE_MONTH,
    YEAR,
)
from lishu.systems.datong.months.hours import NAME_TIME, time_of_day
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.units import CYCLE_DAYS, DAYS

FIND_SOLSTICE = Step("推天正冬至", "The solstice that opens the year", MINGSHI.at(35, "5a"), "year#solstice")
FIND_EPACT = Step("推天正閏餘", "The moon's age at the solstice", MINGSHI.at(35, "5b"), "year#epact")
FIRST_NEW_MOON = Step("推天正經朔", "The mean new moon before it", MINGSHI.at(35, "5b"), "year#epact")
FIRST_SOLAR = Step("推天正盈縮", "The sun's cycle at that new moon", MINGSHI.at(35, "6a"), "year#cycles")
FIRST_LUNAR = Step("推天正遲疾", "The moon's cycle of speed", MINGSHI.at(35, "6a"), "year#cycles")
FIRST_NODE = Step("推天正入交", "The moon's cycle of latitude", MINGSHI.at(35, "6b"), "year#cycles")
FIND_TERMS = Step("推各恆氣", "The mean terms", MINGSHI.at(35, "7a"), "year#terms", printed="推冬恆氣")
ESTIMATE_LEAP = Step("推閏在何月", "Where the leap month should fall", MINGSHI.at(35, "7a"), "year#leap")
FIND_TERM_AGE = Step("推中氣去經朔", "From each new moon to its 中氣", YUANSHI.at(54, "7b"), "year#term-age")


class Solstice(Result, step=FIND_SOLSTICE):
    years: int = quantity("距算", YEARS, "whole years since the epoch")
    year_length: Fraction = quantity("歲周", DAYS, "the length of the year")
    elapsed: Fraction = quantity("中積", DAYS, "time since the epoch's solstice")
    total: Fraction = quantity("通積", DAYS, "time since the 甲子 midnight before the epoch")
    in_cycle: Fraction = quantity("天正冬至", CYCLE_DAYS, "the solstice, in the cycle of sixty days")
    moment: Fraction = quantity("冬至日辰", MOMENT, "the same as a Western date")


class YearRoots(Result, step=FIND_EPACT):
    solstice: Solstice
    lunation: int  # mean months from the epoch's 天正經朔 to this year's
    epact: Fraction = quantity("天正閏餘", DAYS, "from the mean new moon to the solstice")
    new_moon: Fraction = quantity("天正經朔", CYCLE_DAYS, "that mean new moon", FIRST_NEW_MOON)
    leap_year: bool = quantity("有閏", YES_NO, "whether 閏餘 reaches 閏限", FIRST_NEW_MOON)
    solar: Fraction = quantity("天正縮曆", DAYS, "time since the summer solstice", FIRST_SOLAR)
    anomaly: Fraction = quantity("天正入轉", DAYS, "time since the moon was fastest", FIRST_LUNAR)
    half: str = quantity("遲疾", TEXT, "ahead of its mean place (疾) or behind (遲)", FIRST_LUNAR)
    in_half: Fraction = quantity("天正遲疾曆", DAYS, "time since that half began", FIRST_LUNAR)
    node: Fraction = quantity("天正入交汎日", DAYS, "time since the moon crossed to the south", FIRST_NODE)


class MeanTerm(Result, step=FIND_TERMS):
    moment: Fraction
    in_cycle: Fraction = quantity("恆氣", CYCLE_DAYS, "the term, in the cycle of sixty days")
    jdn: int = quantity("日辰", DAY, "its day")
    time: str = quantity("加時", TEXT, "its time", NAME_TIME)


class LeapEstimate(Result, step=ESTIMATE_LEAP):
    shortfall: Fraction = quantity("實", DAYS, "what 閏餘 lacks of a whole month")
    months: int = quantity("得數", NUMBER, "whole 月閏 in that")
    follows: int = quantity("所閏之月", NUMBER, "the month that the leap month follows, by mean motions")


class TermAge(Result, step=FIND_TERM_AGE):
    age: Fraction = quantity("中氣去經朔", DAYS, "from the mean new moon to the 中氣")
    after_leap: bool = quantity(
        "置閏", YES_NO, "whether it has just filled a month, which is then the leap month"
    )


@works(FIND_SOLSTICE)
def winter_solstice(year: int, variant: Variant) -> Solstice:
    """推天正冬至: the solstice in the December before the year opens."""
    years, year_length = year - variant.epoch_year, variant.year_length(year)
    elapsed = years * year_length
    total = elapsed + variant.solstice_offset
    return Solstice(years, year_length, elapsed, total, total % CYCLE, variant.origin_jdn + total)


@works(FIND_EPACT, FIRST_NEW_MOON, FIRST_SOLAR, FIRST_LUNAR, FIRST_NODE)
@lru_cache(maxsize=64)
def year_roots(year: int, variant: Variant) -> YearRoots:
    """Find where each cycle stands at the 天正經朔, the last mean new moon before the solstice."""
    solstice = winter_solstice(year, variant)
    lunation, epact = divmod(solstice.elapsed + variant.leap_offset, MONTH)
    anomaly = (solstice.elapsed + variant.anomaly_offset - epact) % ANOMALY_MONTH
    return YearRoots(
        solstice=solstice,
        lunation=lunation,
        epact=epact,
        new_moon=(solstice.in_cycle - epact) % CYCLE,
        leap_year=epact >= LEAP_LIMIT,
        solar=solstice.year_length / 2 - epact,
        anomaly=anomaly,
        half="疾" if anomaly < HALF_ANOMALY else "遲",
        in_half=anomaly % HALF_ANOMALY,
        node=(solstice.elapsed - epact + variant.node_offset) % NODE_MONTH,
    )


def latest_year(jdn: int, variant: Variant) -> int:
    """Estimate the year of the last 天正冬至 before a day. It is right, or one too late."""
    # The origin lies some weeks before the epoch's solstice, and 消長 moves a solstice by days at most.
    return variant.epoch_year + (jdn - variant.origin_jdn) * YEAR.denominator // YEAR.numerator


def year_of(moment: Fraction | int, variant: Variant) -> int:
    """Return the year whose 天正冬至 is the last one at or before a moment."""
    year = latest_year(floor(moment), variant)
    return year if year_roots(year, variant).solstice.moment <= moment else year - 1


@works(FIND_TERMS)
def mean_term(year: int, place: int, variant: Variant) -> MeanTerm:
    """推各恆氣: the term that comes `place` terms after the 天正冬至."""
    solstice = year_roots(year, variant).solstice
    since = solstice.year_length * place / 24
    moment = solstice.moment + since
    return MeanTerm(moment, (solstice.in_cycle + since) % CYCLE, floor(moment), time_of_day(moment))


@works(ESTIMATE_LEAP)
def leap_estimate(year: int, variant: Variant) -> LeapEstimate | None:
    """推閏在何月: a first guess from mean motions, or None in a year without a leap month."""
    roots = year_roots(year, variant)
    if not roots.leap_year:
        return None
    shortfall = MONTH - roots.epact
    months = shortfall // MONTHLY_EPACT
    return LeapEstimate(shortfall, months, (10 + months) % 12 + 1)


@works(FIND_TERM_AGE)
def term_age(year: int, months: int, variant: Variant) -> TermAge:
    """推中氣去經朔, for the 中氣 that comes so many after the 天正冬至."""
    age = (year_roots(year, variant).epact + months * MONTHLY_EPACT) % MONTH
    return TermAge(age, age < MONTHLY_EPACT)
