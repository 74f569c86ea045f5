"""統元曆, 陳得一's system, with which the history prints the next three."""

from dataclasses import replace
from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import jiyuan
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import ONE_WITNESS, PrintedTable

at = partial(SONGSHI.at, 83)

MULTIPLIER = Printed(roles.TERM_MULTIPLIER, "乘法", 55, at("6a"))
DIVISOR = Printed(roles.TERM_DIVISOR, "除法", 837, at("6a"))
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 94251591, at("1a")),
    Printed(roles.DAY, "元法", 6930, at("1b")),
    Printed(roles.YEAR, "歲周", 2531138, at("1b")),
    Printed(roles.YEAR_IN_DAYS, "歲周日", span(365, 1688), at("1b")),
    Printed(roles.TERM, "氣策", span(15, 1514, 15, 180), at("1b")),
    Printed(roles.MONTH, "朔實", 204647, at("2a")),
    Printed(roles.YEAR_EXCESS, "歲閏", 75374, at("2a")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 3677), at("2a"), "29 days 36077 parts"),
    Printed(roles.HALF_MONTH, "望策", span(14, exact("5303.5")), at("2b")),
    Printed(roles.QUARTER, "弦策", span(7, exact("2651.75")), at("2b")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", span(0, 3028, 30, 180), at("2b"), "3328 parts 30 秒"),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 3253, at("2b")),
    Printed(roles.PENTAD, "候策", span(5, 504, 125, 180), at("4b")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 605, 114, 180), at("4b")),
    Printed(roles.EARTH_BEFORE, "土王策", span(3, 302, 147, 180), at("5a")),
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉周分", span(0, 190953, 2563, 10000), at("14b")),
    Printed(roles.CYCLE_IN_DAYS, "轉周日", span(27, 3843, 2563, 10000), at("14b")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 6763, 7437, 10000), at("15a")),
    Printed(roles.turn(1), "七日初數", 6158, at("15a")),
    Printed(roles.turn(2), "十四日初數", 5387, at("15b")),
    Printed(roles.turn(3), "二十一日初數", 4615, at("15b")),
)

SUN = PrintedTable("tongyuan-sun", at("6b"), ONE_WITNESS)
MOON = PrintedTable("tongyuan-moon", at("16a"), ONE_WITNESS)

PRESUMED = Emendation(
    "進朔, runs of months and daylight",
    printed="法同前曆: as in the system before",
    adopted="紀元曆's rules, with its formula for the daylight of 岳臺",
    why="The history prints no rule of these, and does not say which system it means. The disputes of the "
    "time confirm the limit of three quarters of the day.",
    citation=at("26a"),
    reconstructed=True,
)

EMENDATIONS = (
    PRESUMED,
    Emendation(
        "The formula for dawn",
        printed="消息法 12211, and none of the formula's other figures",
        adopted="紀元曆's formula, which is of another kind",
        why="The system had a formula like 崇天曆's, but one divisor is not enough to work it.",
        citation=at("26a"),
        reconstructed=True,
    ),
)

LEAVES = {
    **jiyuan.LEAVES,
    steps.SOLSTICE: (at("3a"), "推天正冬至"),
    steps.TERMS: (at("3a"), "求次氣"),
    steps.NEW_MOON: (at("3b"), "求天正經朔"),
    steps.PHASES: (at("4a"), "求弦望及"),
    steps.MO: (at("4a"), "求沒日"),
    steps.MIE: (at("4a"), "求減日"),
    steps.HOURS: (at("5b"), "加時置所求小餘"),
}

TREATISE = replace(
    jiyuan.TREATISE,
    base_year=1135,
    epoch_day=0,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(DIVISOR.number, MULTIPLIER.number)),
    moon=ByDays(MOON),
    hours=HalfHours(693),
    steps=steps.own_leaves(LEAVES),
    follows=f"The constants are from {at('1a')}. Rules that it does not print are 紀元曆's.",
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="tongyuan",
    name="統元曆",
    pinyin="Tongyuan",
    summary="陳得一's system, the first of the Southern Song.",
    survival="constants",
)
