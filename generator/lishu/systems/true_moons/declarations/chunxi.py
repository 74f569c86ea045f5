"""淳熙曆, the second of 劉孝榮's three systems."""

from dataclasses import replace
from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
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
    Printed(roles.YEARS, "歲積", 52421972, at("1a")),
    Printed(roles.DAY, "元法", 5640, at("1b")),
    Printed(roles.YEAR, "歲實", 2059974, at("1b")),
    Printed(roles.YEAR_IN_DAYS, "歲周日", span(365, 1374), at("1b")),
    Printed(roles.TERM, "氣策", span(15, 1232, 25, 100), at("2a"), "15 days 1222 parts 25 秒"),
    Printed(roles.MONTH, "朔實", span(0, 166552, 56, 100), at("2a")),
    Printed(roles.MO_LIMIT, "沒限", span(0, 4407, 75, 100), at("2a")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 2992, 56, 100), at("2a"), "29 days 3992 parts 56 秒"),
    Printed(roles.HALF_MONTH, "望策", span(14, 4316, 28, 100), at("2b")),
    Printed(roles.QUARTER, "弦策", span(7, 2158, 14, 100), at("2b")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", span(0, 2464, 50, 100), at("2b")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", span(0, 2647, 44, 100), at("2b")),
    Printed(roles.PENTAD, "候策", span(5, 410, 75, 100), at("4b")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 492, 90, 100), at("4b")),
    Printed(roles.MONTHLY_EXCESS, "月閏", span(0, 5111, 94, 100), at("5a")),
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉周分", span(0, 155407, 9740, 10000), at("14b")),
    Printed(
        roles.CYCLE_IN_DAYS, "轉周日", span(27, 3127, 9740, 10000), at("14b"), "27 days 3127 parts 9704 秒"
    ),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 5504, 5860, 10000), at("15a"), "1 day 5540 parts 5860 秒"),
)

SUN = PrintedTable("chunxi-sun", at("6b"), ONE_WITNESS)
MOON = PrintedTable("chunxi-moon", at("16a"), ONE_WITNESS)

EMENDATIONS = (
    Emendation(
        "歲實 and 朔實",
        printed="5059974; 166512 parts 56 秒",
        adopted="2059974; 166552 parts 56 秒",
        why="The punctuated edition and 古今律歷考 卷19 have these, and the other constants agree.",
        citation=at("1b"),
    ),
    Emendation(
        "除法",
        printed="1822; 1812 in the punctuated edition",
        adopted="1811",
        why="Over 乘法 it must give the days of a term. 紀元曆 and 會元曆 have this with the same 乘法.",
        citation=at("6a"),
    ),
    tongyuan.PRESUMED,
)

TREATISE = replace(
    tongyuan.TREATISE,
    base_year=1176,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(DIVISOR.number, MULTIPLIER.number)),
    moon=ByDays(MOON),
    hours=HalfHours(564),
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="chunxi",
    name="淳熙曆",
    pinyin="Chunxi",
    summary="The second of 劉孝榮's three systems.",
    survival="constants",
)
