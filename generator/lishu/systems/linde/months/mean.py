"""氣序 and 朔端: the mean terms and the mean phases of the moon.

Terms, lunations and quarters are each numbered from the epoch, at which all three begin together.
"""

from lishu.core.calendar import TERM_NAMES as LATER_NAMES
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, YEARS
from lishu.systems.linde.months.hours import HOUR, NAME_HOUR
from lishu.systems.linde.units import COUNT, DAY, FEN, FIGURE, IN_CYCLE, SPAN, moment_of, new, old

# 啟蟄 is the 中氣 of the first month here, and 雨水 follows it.
TERM_NAMES = (*LATER_NAMES[:4], "啟蟄", "雨水", *LATER_NAMES[6:])

CONSTANTS = Constants()
TERM = CONSTANTS.add("次氣", COUNT.term, SPAN, "from one mean term to the next", old("1b"))
QUARTER = CONSTANTS.add("弦", COUNT.quarter, SPAN, "from one mean phase to the next", new("2b"))
LONGEST_MONTH = CONSTANTS.add("盈朔實", 39933, FEN, "the most from one true new moon to the next", old("2b"))
SHORTEST_MONTH = CONSTANTS.add(
    "朒朔實", 39220, FEN, "the least from one true new moon to the next", old("2b")
)

EMENDATIONS = (
    Emendation(
        "期實",
        "489,4… in 新唐書, which breaks off",
        "489,428",
        "舊唐書 has it whole, and it is 24 terms.",
        new("2a"),
    ),
    Emendation(
        "弦", "大餘 10, in 舊唐書", "大餘 7", "It is a quarter of the month, and 新唐書 has 7.", old("3a")
    ),
    Emendation("望", "小餘 125½", "小餘 1025½", "It is half of the month.", old("3b")),
)

FIND_SOLSTICE = Step("推氣序", "The solstice that opens the year", old("1a"), "mean#solstice")
FIND_TERM = Step("求恆次氣", "The mean terms", old("1b"), "mean#terms")
FIND_FIRST_MOON = Step("推朔端", "The mean new moon before the solstice", old("2b"), "mean#first-moon")
FIND_PHASE = Step("求恆弦望", "The mean phases", old("3a"), "mean#phases")


class Solstice(Result, step=FIND_SOLSTICE):
    years: int = quantity("積算", YEARS, "years since the epoch")
    total: Exact = quantity("期總", FEN, "time since the epoch")
    days: int = quantity("積日", FIGURE, "whole days since the epoch")
    in_cycle: Exact = quantity("冬至大小餘", IN_CYCLE, "days past 甲子, and the part of a day")
    moment: Fraction = quantity("天正冬至", MOMENT, "the solstice")


class MeanTerm(Result, step=FIND_TERM):
    time: Exact = quantity("恆氣大小餘", IN_CYCLE, "days past 甲子, and the part of a day")
    moment: Fraction = quantity("恆氣", MOMENT, "the term, as the almanac gives it")
    hour: Exact = quantity("加時", HOUR, "its time of day", NAME_HOUR)


class FirstMoon(Result, step=FIND_FIRST_MOON):
    lunation: int = quantity("積月", FIGURE, "mean months since the epoch")
    age: Exact = quantity("閏餘", SPAN, "the age of the mean moon at the solstice")
    time: Exact = quantity("天正恆朔", IN_CYCLE, "the mean new moon before the solstice")
    midnight: Exact = quantity("總實", FEN, "from the epoch to the midnight before 天正恆朔")


@works(FIND_SOLSTICE)
def winter_solstice(year: int) -> Solstice:
    """推氣序: the solstice that opens the year."""
    total = COUNT.solstice(year)
    return Solstice(COUNT.years_elapsed(year), total, total // DAY, total, moment_of(total))


@works(FIND_TERM)
def mean_term(term: int) -> MeanTerm:
    """求恆次氣: each term follows the last by a twenty-fourth of the year."""
    time = COUNT.term_time(term)
    return MeanTerm(time, moment_of(time), time)


@works(FIND_FIRST_MOON)
def first_moon(year: int) -> FirstMoon:
    """推朔端: cast whole months out of the time to the solstice."""
    lunation, age = COUNT.opening_moon(year)
    time = COUNT.new_moon(lunation)
    return FirstMoon(lunation, age, time, time - time % DAY)


@works(FIND_PHASE)
def mean_phase(quarter: int) -> Fraction:
    """求恆弦望: each phase follows the last by a quarter of the month. New moon is quarter 4 × lunation."""
    return COUNT.phase_time(quarter)
