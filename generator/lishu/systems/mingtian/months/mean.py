"""步氣朔: the mean solstice, terms and lunar phases, and the 沒 and 滅 days."""

from functools import lru_cache

from lishu.core.books import SONGSHI
from lishu.core.calendar import TERM_NAMES
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, NUMBER, YEARS
from lishu.systems.common import vanishing
from lishu.systems.common.count import Count
from lishu.systems.mingtian.units import DATE, DAY_PARTS, DAYS, PART_SECONDS, PARTS, SPAN, in_days

CONSTANTS = Constants()
_add = CONSTANTS.add
BASE_YEAR = 1064
BASE_COUNT = _add("積年", 711760, YEARS, "from the epoch (上元) to 治平元年, 1064", SONGSHI.at(74, "19a"))
_add("元法", DAY_PARTS, PARTS, "one day", SONGSHI.at(74, "19a"))
YEAR = _add("歲周", 14244500, PARTS, "the year, from solstice to solstice", SONGSHI.at(74, "19b"))
MONTH = _add("朔實", 1151693, PARTS, "the mean month", SONGSHI.at(74, "19b"))
COUNT = Count(day=DAY_PARTS, year=YEAR, month=MONTH, base_year=BASE_YEAR, base_count=BASE_COUNT)
_add("朔策", MONTH, SPAN, "the mean month, in days", SONGSHI.at(74, "19b"))
_add("望策", Fraction(MONTH, 2), SPAN, "half a month", SONGSHI.at(74, "19b"))
_add("弦策", COUNT.quarter, SPAN, "a quarter of a month", SONGSHI.at(74, "19b"))
TERM = _add("氣策", COUNT.term, SPAN, "from one term to the next", SONGSHI.at(74, "19b"))
TERM_SURPLUS = _add(
    "中盈分", 2 * TERM - 30 * DAY_PARTS, SPAN, "two terms less 30 days", SONGSHI.at(74, "20a")
)
MONTH_DEFICIT = _add(
    "朔虛分", vanishing.month_deficit(COUNT), PARTS, "30 days less a month", SONGSHI.at(74, "20a")
)
MONTHLY_EXCESS = _add(
    "月閏", TERM_SURPLUS + MONTH_DEFICIT, SPAN, "two terms less a month", SONGSHI.at(74, "20a")
)
LEAP_LIMIT = _add(
    "閏限", MONTH - MONTHLY_EXCESS, SPAN, "the 閏餘 that foretells a leap month", SONGSHI.at(74, "20a")
)
_add("歲閏", YEAR - 12 * MONTH, PARTS, "a year less twelve months", SONGSHI.at(74, "20a"))
_add("沒限", vanishing.mo_limit(COUNT), SPAN, "the least 小餘 of a term with a 沒 day", SONGSHI.at(74, "20a"))
_add("紀法", 60, DAYS, "the cycle of day names", SONGSHI.at(74, "20a"))
_add("秒母", PART_SECONDS, NUMBER, "the 秒 in one part", SONGSHI.at(74, "20a"))
MO_DAY = _add(
    "沒日實", PART_SECONDS * TERM / 15, NUMBER, "a fifteenth of a term, in 秒", SONGSHI.at(74, "21a")
)
MO_DIVISOR = _add(
    "沒日法",
    MO_DAY - PART_SECONDS * DAY_PARTS,
    NUMBER,
    "a fifteenth of a term less one day, in 秒",
    SONGSHI.at(74, "21a"),
)

YEAR_DAYS = in_days(YEAR)

EMENDATIONS = (
    Emendation(
        "治平元年 天正經朔",
        printed="小餘 31000, 閏餘 883990",
        adopted="小餘 30110, 閏餘 883890",
        why="The rule gives these from the printed 積年, 歲周 and 朔實. The two printed figures do not even "
        "agree with each other: that 閏餘 would leave 30010.",
        citation=SONGSHI.at(74, "6a"),
    ),
    Emendation(
        "中盈分 and 月閏 in the 義略",
        printed="17040 秒12; 35345 秒13",
        adopted="17041 秒12; 35348 秒12",
        why="The list of constants has these, and they follow from 歲周 and 朔實.",
        citation=SONGSHI.at(74, "5a"),
    ),
    Emendation(
        "弦策",
        printed="7 days 14923, with the count of 秒 missing",
        adopted="7 days 14923 秒4½",
        why="A quarter of 朔實. The punctuated edition has it.",
        citation=SONGSHI.at(74, "19b"),
    ),
    Emendation(
        "滅日",
        printed="減日",
        adopted="滅日",
        why="The two characters look alike. The rule is the one that other systems give for 滅 days.",
        citation=SONGSHI.at(74, "21a"),
    ),
)

FIND_SOLSTICE = Step(
    "求天正冬至", "The solstice that opens the year", SONGSHI.at(74, "20a"), "months#solstice"
)
FIND_TERMS = Step("求次氣", "The mean terms", SONGSHI.at(74, "20b"), "months#terms")
FIND_NEW_MOON = Step(
    "求天正經朔", "The mean new moon before the solstice", SONGSHI.at(74, "20b"), "months#new-moon"
)
FIND_PHASES = Step("求弦望及次朔經日", "The mean phases", SONGSHI.at(74, "21a"), "months#phases")
FIND_MO = Step("求沒日", "The 沒 days", SONGSHI.at(74, "21a"), "months#mo")
FIND_MIE = Step("求滅日", "The 滅 days", SONGSHI.at(74, "21a"), "months#mie", printed="求減日")


class Solstice(Result, step=FIND_SOLSTICE):
    years: int = quantity("積年", YEARS, "years since the epoch")
    total: Exact = quantity("氣積分", PARTS, "time since the epoch, in parts of a day")
    date: Fraction = quantity("冬至大小餘", DATE, "its day in the cycle of sixty, and its parts")
    moment: Fraction = quantity("天正冬至", MOMENT, "the solstice")


class MeanTerm(Result, step=FIND_TERMS):
    number: int
    name: str
    moment: Fraction = quantity("常氣", DATE, "the mean term")


class OpeningMoon(Result, step=FIND_NEW_MOON):
    lunation: int = quantity("積月", NUMBER, "whole months since the epoch")
    excess: Exact = quantity("閏餘", PARTS, "the age of the mean moon at the solstice")
    moment: Fraction = quantity("天正經朔", DATE, "the mean new moon")


class MeanPhase(Result, step=FIND_PHASES):
    lunation: int
    quarter: int
    year: int
    moment: Fraction = quantity("經日", DATE, "the mean phase")
    since_solstice: Fraction = quantity("中日", DAYS, "time since the last winter solstice")


class MoDay(Result, step=FIND_MO):
    term: Fraction = quantity("有沒之氣", DATE, "a term whose 小餘 reaches 沒限")
    days: int = quantity("沒日", DAYS, "whole days after the term's day")
    jdn: int = quantity("沒日日辰", DAY, "the 沒 day")


class MieDay(Result, step=FIND_MIE):
    new_moon: Fraction = quantity("有滅之朔", DATE, "a mean new moon whose 小餘 is under 朔虛分")
    days: int = quantity("滅日", DAYS, "whole days after the new moon's day")
    jdn: int = quantity("滅日日辰", DAY, "the 滅 day")


def year_at(moment: Exact) -> int:
    """Return the year opened by the last winter solstice at or before a moment."""
    return COUNT.year_at(COUNT.time_of(moment))


@lru_cache(maxsize=1024)
def year_on(jdn: int) -> int:
    """Return the year opened by the last winter solstice on or before a day."""
    return year_at(jdn + 1 - in_days(1))


def lunation_at(moment: Exact) -> int:
    """Return the count of the last mean new moon at or before a moment."""
    return COUNT.lunation_at(COUNT.time_of(moment))


@works(FIND_SOLSTICE)
@lru_cache(maxsize=64)
def winter_solstice(year: int) -> Solstice:
    """求天正冬至: the solstice that opens the year."""
    total = COUNT.solstice(year)
    moment = COUNT.moment_of(total)
    return Solstice(years=COUNT.years_elapsed(year), total=total, date=moment, moment=moment)


@works(FIND_TERMS)
def mean_term(year: int, place: int) -> MeanTerm:
    """求次氣: the term so many places after the year's solstice."""
    term = COUNT.terms_of(year).start + place
    return MeanTerm(term, TERM_NAMES[place % 24], COUNT.moment_of(COUNT.term_time(term)))


@works(FIND_NEW_MOON)
@lru_cache(maxsize=64)
def opening_moon(year: int) -> OpeningMoon:
    """求天正經朔: the last mean new moon at or before the year's solstice."""
    lunation, excess = COUNT.opening_moon(year)
    return OpeningMoon(lunation, excess, COUNT.moment_of(COUNT.new_moon(lunation)))


@works(FIND_PHASES)
@lru_cache(maxsize=128)
def mean_phase(lunation: int, quarter: int = 0) -> MeanPhase:
    """求弦望及次朔經日: a month's mean new moon, or the phase so many quarters after it."""
    moment = COUNT.moment_of(COUNT.phase_time(4 * lunation + quarter))
    year = year_at(moment)
    return MeanPhase(lunation, quarter, year, moment, moment - winter_solstice(year).moment)


@works(FIND_MO)
def mo_day(term: MeanTerm) -> MoDay | None:
    """求沒日: the day by which a term exceeds fifteen, if it has one."""
    day = vanishing.mo_day(COUNT, term.number)
    return MoDay(term.moment, day.days, day.jdn) if day else None


@works(FIND_MIE)
def mie_day(new_moon: MeanPhase) -> MieDay | None:
    """求滅日: the day by which a mean month falls short of thirty, if it has one."""
    day = vanishing.mie_day(COUNT, new_moon.lunation)
    return MieDay(new_moon.moment, day.days, day.jdn) if day else None
