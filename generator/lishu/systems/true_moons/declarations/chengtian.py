"""成天曆, 陳鼎's system."""

from dataclasses import replace
from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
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

MULTIPLIER = Printed(roles.TERM_MULTIPLIER, "乘法", 325, at("5b"))
DIVISOR = Printed(roles.TERM_DIVISOR, "除法", 4946, at("5b"))
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 71758147, at("1a")),
    Printed(roles.DAY, "日法", 7420, at("1b")),
    Printed(roles.YEAR, "歲率", 2710101, at("1b")),
    Printed(roles.TERM, "氣策", span(15, 1620, 7, 8), at("1b")),
    Printed(roles.MONTH, "朔率", 219117, at("1b")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 3937), at("2a")),
    Printed(roles.HALF_MONTH, "望策", span(14, 5678, 4, 8), at("2a"), "14 days 5671 parts 4 秒"),
    Printed(roles.YEAR_EXCESS, "歲閏", 80697, at("2b")),
    Printed(roles.MONTHLY_EXCESS, "月閏", span(0, 6724, 6, 8), at("2b")),
    Printed(roles.MO_LIMIT, "沒限", span(0, 5799, 1, 8), at("2b")),
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉周分", span(0, 204455, 1641, 10000), at("14a")),
    Printed(roles.CYCLE_IN_DAYS, "轉策", span(27, 4115, 1641, 10000), at("14b")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 7241, 8359, 10000), at("14b")),
)

SUN = PrintedTable("chengtian-sun", at("5b"), ONE_WITNESS)
MOON = PrintedTable("chengtian-moon", at("15b"), ONE_WITNESS)

EMENDATIONS = (
    Emendation(
        "歲率",
        printed="2710201",
        adopted="2710101",
        why="古今律歷考 卷19 has this, and 氣策 and 歲閏 agree.",
        citation=at("1b"),
    ),
    Emendation(
        "轉周分",
        printed="204455 parts 2641 秒",
        adopted="204455 parts 1641 秒",
        why="轉策 and 朔差日 both give it.",
        citation=at("14a"),
    ),
    Emendation(
        "刻法",
        printed="1173",
        adopted="1113",
        why="A third of it is the 371 by which a double hour exceeds eight 刻, on leaf 24a.",
        citation=at("4b"),
    ),
    tongtian.PRESUMED,
)

TREATISE = replace(
    jiyuan.TREATISE,
    base_year=1271,
    epoch_day=0,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(DIVISOR.number, MULTIPLIER.number)),
    moon=ByDays(MOON),
    hours=HalfHours(1113),
    lodges=DayLodges("箕", at("4a")),
    steps=tongtian.TREATISE.steps,
    follows=tongtian.TREATISE.follows,
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="chengtian",
    name="成天曆",
    pinyin="Chengtian",
    summary="陳鼎's system, the last to be issued at 臨安.",
    survival="constants",
)
