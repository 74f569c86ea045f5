"""統天曆, 楊忠輔's system, with which the history prints the next two."""

from dataclasses import replace
from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import jiyuan
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.secular import Secular
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import ONE_WITNESS, PrintedTable

at = partial(SONGSHI.at, 84)

MULTIPLIER = Printed(roles.TERM_MULTIPLIER, "乘法", 380, at("5b"))
DIVISOR = Printed(roles.TERM_DIVISOR, "除法", 5783, at("5b"))
SHORTENING = Printed(
    roles.own("10000ths of a part, by which each year of distance changes the year"), "斗分差", 127, at("2b")
)
CYCLE_LAG = Printed(
    roles.own("by this the moon's first cycle follows the epoch", "parts"), "轉差", 188800, at("14b")
)
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 3830, at("1a")),
    Printed(roles.DAY, "策法", 12000, at("1b")),
    Printed(roles.YEAR, "歲分", 4382910, at("1b")),
    Printed(roles.YEAR_SURPLUS, "歲餘", 62910, at("1b")),
    Printed(roles.TERM, "氣策", span(15, exact("2621.25")), at("1b")),
    Printed(roles.MONTH, "朔實", 354368, at("1b")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 6368), at("2a")),
    Printed(roles.HALF_MONTH, "望策", span(14, 9184), at("2a")),
    Printed(roles.QUARTER, "弦策", span(7, 4592), at("2a")),
    Printed(roles.SOLSTICE_LEAD, "氣差", 237811, at("2a")),
    Printed(roles.MOON_LAG, "閏差", 21704, at("2a")),
    SHORTENING,
    Printed(roles.MO_LIMIT, "沒限", exact("9378.75"), at("2b")),
    Printed(roles.MONTH_DEFICIT, "滅限", 5632, at("2b"), "5633"),
    Printed(roles.PENTAD, "候策", span(5, exact("873.75")), at("4a")),
    Printed(roles.HEXAGRAM, "卦策", span(6, exact("1048.5")), at("4a")),
    Printed(roles.EARTH_BEFORE, "土王策", span(3, exact("524.25")), at("4b")),
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉實", 330655, at("14a")),
    CYCLE_LAG,
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 11713), at("14b")),
    Printed(roles.turn(1), "七日初數", 10664, at("15a")),
    Printed(roles.turn(2), "十四日初數", 9328, at("15a")),
    Printed(roles.turn(3), "二十一日初數", 7992, at("15a")),
)

SUN = PrintedTable("tongtian-sun", at("5b"), ONE_WITNESS)
MOON = PrintedTable("tongtian-moon", at("15b"), ONE_WITNESS)

PRESUMED = Emendation(
    "進朔, runs of months and daylight",
    printed="法同前曆: as in the system before",
    adopted="紀元曆's rules, with its formula for the daylight of 岳臺",
    why="The history prints no rule of these, and does not say which system it means. The disputes of the "
    "time confirm the limit of three quarters of the day.",
    citation=at("22b"),
    reconstructed=True,
)
# 以百五乘距差，退位減之, on leaf 3b.
SECULAR = Secular(SHORTENING.number, moon_per_year=Fraction(105, 10))

EMENDATIONS = (
    Emendation(
        "轉實",
        printed="320655",
        adopted="330655",
        why="古今律歷考 卷19 has this, and 朔差日 and the three 初數 agree.",
        citation=at("14a"),
    ),
    Emendation(
        "轉差",
        printed="no rule for it is printed",
        adopted="it is taken from the time, before the moon's cycles are cast out",
        why="The rules on leaves 3a and 3b take 氣差 and 閏差 away in the same manner.",
        citation=at("14b"),
        reconstructed=True,
    ),
    PRESUMED,
)

LEAVES = {
    **jiyuan.LEAVES,
    steps.SOLSTICE: (at("3a"), "求天正冬至"),
    steps.TERMS: (at("3a"), "因求次氣"),
    steps.NEW_MOON: (at("3b"), "求天正經朔"),
    steps.PHASES: (at("3b"), "因求弦望及次朔"),
}

TREATISE = replace(
    jiyuan.TREATISE,
    base_year=1194,
    epoch_day=0,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(DIVISOR.number, MULTIPLIER.number)),
    moon=ByDays(MOON, offset=CYCLE_LAG.number),
    hours=HalfHours(120),
    secular=SECULAR,
    names={**jiyuan.TREATISE.names, "中積分": "氣定積"},
    steps=steps.own_leaves(LEAVES),
    follows=f"The constants are from {at('1a')}. Rules that it does not print are 紀元曆's.",
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="tongtian",
    name="統天曆",
    pinyin="Tongtian",
    summary="楊忠輔's system, with a near epoch and a year that slowly shortens.",
    survival="constants",
)
