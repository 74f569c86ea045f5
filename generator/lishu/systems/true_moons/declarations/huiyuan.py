"""會元曆, the last of 劉孝榮's three systems."""

from dataclasses import replace
from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import tongyuan
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import ONE_WITNESS, PrintedTable

at = partial(SONGSHI.at, 83)

MULTIPLIER = Printed(roles.TERM_MULTIPLIER, "乘法", 119, at("6a"))
DIVISOR = Printed(roles.TERM_DIVISOR, "除法", 1811, at("6a"))
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 25494767, at("1a")),
    Printed(roles.DAY, "統率", 38700, at("1b")),
    Printed(roles.YEAR, "氣率", 14134932, at("1b")),
    Printed(roles.TERM, "氣策", span(15, exact("8455.5")), at("2a")),
    Printed(roles.MONTH, "朔率", 1142834, at("2a")),
    Printed(roles.YEAR_EXCESS, "歲閏", 420924, at("2a")),
    Printed(roles.MO_LIMIT, "沒限", exact("30244.5"), at("2a")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 20534), at("2a")),
    Printed(roles.HALF_MONTH, "望策", span(14, 29617), at("2b")),
    Printed(roles.QUARTER, "弦策", span(7, exact("14808.5")), at("2b")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", 16911, at("2b")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 18166, at("3a")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 3382, 20, 100), at("4b")),
    Printed(roles.EARTH_BEFORE, "土王策", span(3, 1691, 10, 100), at("5a")),
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉率", span(0, 1066361, 7310, 10000), at("14b")),
    Printed(
        roles.CYCLE_IN_DAYS, "轉周日", span(27, 21461, 7310, 10000), at("14b"), "27 days 31411 parts 7310 秒"
    ),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 37772, 2690, 10000), at("15a"), "1 day 37772 parts 2610 秒"),
)

SUN = PrintedTable("huiyuan-sun", at("6b"), ONE_WITNESS)
MOON = PrintedTable("huiyuan-moon", at("16a"), ONE_WITNESS)

EMENDATIONS = (
    Emendation(
        "The year to which 歲積 runs",
        printed="紹熙三年辛亥",
        adopted="紹熙二年辛亥, 1191",
        why="The second year was 辛亥, and the 積年 of 元史 卷53 agrees.",
        citation=at("1a"),
    ),
    Emendation(
        "氣率 and 朔率",
        printed="14124932 and 1142814",
        adopted="14134932 and 1142834",
        why="古今律歷考 卷19 has these, and 氣策 and 朔策 agree.",
        citation=at("1b"),
    ),
    tongyuan.PRESUMED,
)

TREATISE = replace(
    tongyuan.TREATISE,
    base_year=1191,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(DIVISOR.number, MULTIPLIER.number)),
    moon=ByDays(MOON),
    hours=HalfHours(387),
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="huiyuan",
    name="會元曆",
    pinyin="Huiyuan",
    summary="The last of 劉孝榮's three systems.",
    survival="constants",
)
