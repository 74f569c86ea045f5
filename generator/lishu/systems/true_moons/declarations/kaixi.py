"""開禧曆, 鮑澣之's system."""

from dataclasses import replace
from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import jiyuan, tongtian
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import ONE_WITNESS, PrintedTable
from lishu.systems.true_moons.treatise import DayLodges

at = partial(SONGSHI.at, 84)

MULTIPLIER = Printed(roles.TERM_MULTIPLIER, "乘法", 206, at("5b"))
DIVISOR = Printed(roles.TERM_DIVISOR, "除法", 3135, at("5b"))
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 7848183, at("1a")),
    Printed(roles.DAY, "日法", 16900, at("1b")),
    Printed(roles.YEAR, "歲率", 6172608, at("1b")),
    Printed(roles.TERM, "氣策", span(15, 3692), at("1b")),
    Printed(roles.MONTH, "朔率", 499067, at("1b")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 8967), at("2a"), "29 days 8987 parts"),
    Printed(roles.HALF_MONTH, "望策", span(14, exact("12933.5")), at("2a"), "14 days 11933.5 parts"),
    Printed(roles.QUARTER, "弦策", span(7, exact("6466.75")), at("2a")),
    Printed(roles.YEAR_EXCESS, "歲閏", 183804, at("2a")),
    Printed(roles.MONTHLY_EXCESS, "月閏", 15317, at("2a")),
    Printed(roles.MO_LIMIT, "沒限", 13208, at("2b")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", 7384, at("3a")),
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉率", span(0, 465672, 5396, 10000), at("14a")),
    Printed(roles.CYCLE_IN_DAYS, "轉策", span(27, 9372, 5396, 10000), at("14b")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 16494, 4604, 10000), at("14b")),
)

SUN = PrintedTable("kaixi-sun", at("5b"), ONE_WITNESS)
MOON = PrintedTable("kaixi-moon", at("15b"), ONE_WITNESS)

EMENDATIONS = (
    Emendation(
        "歲率",
        printed="6272608",
        adopted="6172608",
        why="古今律歷考 卷19 and 數學九章 卷2 have this, and 氣策 agrees.",
        citation=at("1b"),
    ),
    Emendation(
        "轉率",
        printed="465673 parts 5396 秒; 465671 in 古今律歷考",
        adopted="465672 parts 5396 秒",
        why="轉策 and 朔差日 both give it.",
        citation=at("14a"),
    ),
    tongtian.PRESUMED,
)

TREATISE = replace(
    jiyuan.TREATISE,
    base_year=1207,
    epoch_day=0,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(DIVISOR.number, MULTIPLIER.number)),
    moon=ByDays(MOON),
    hours=HalfHours(507),
    lodges=DayLodges("箕", at("4a")),
    steps=tongtian.TREATISE.steps,
    follows=tongtian.TREATISE.follows,
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="kaixi",
    name="開禧曆",
    pinyin="Kaixi",
    summary="鮑澣之's system, which went back to a remote epoch, and which the Southern Song used longest.",
    survival="constants",
)
