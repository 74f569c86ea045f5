"""乾道曆, the first of 劉孝榮's three systems."""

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

MULTIPLIER = Printed(roles.TERM_MULTIPLIER, "乘法", 87, at("6a"))
DIVISOR = Printed(roles.TERM_DIVISOR, "除法", 1324, at("6a"))
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 91645823, at("1a")),
    Printed(roles.DAY, "元法", 30000, at("1b")),
    Printed(roles.YEAR, "朞實", 10957308, at("1b")),
    Printed(roles.YEAR_IN_DAYS, "歲周", span(365, 7308), at("1b")),
    Printed(roles.TERM, "氣策", span(15, exact("6554.5")), at("1b")),
    Printed(roles.MONTH, "朔實", span(0, 885917, 76, 100), at("2a")),
    Printed(roles.YEAR_EXCESS, "歲閏", span(0, 326294, 88, 100), at("2a")),
    Printed(roles.LEAP_LIMIT, "閏限", span(0, 858726, 52, 100), at("2a")),
    Printed(roles.MONTHLY_EXCESS, "月閏", span(0, 27191, 24, 100), at("2a")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 15917, 76, 100), at("2a")),
    Printed(roles.HALF_MONTH, "望策", span(14, 22958, 88, 100), at("2b"), "14 days 12958 parts 88 秒"),
    Printed(roles.QUARTER, "弦策", span(7, 11479, 44, 100), at("2b")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", 13109, at("2b")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", span(0, 14082, 24, 100), at("2b")),
    Printed(roles.PENTAD, "候策", span(5, 2184, 25, 30), at("4b")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 2621, 24, 30), at("4b")),
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉周分", span(0, 826637, 7395, 10000), at("14b")),
    Printed(roles.CYCLE_IN_DAYS, "轉周日", span(27, 16637, 7395, 10000), at("14b")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 29280, 205, 10000), at("15a"), "1 day 29280 parts 200 秒"),
    Printed(roles.turn(1), "七日初數", 26659, at("25a")),
)

SUN = PrintedTable("qiandao-sun", at("6b"), ONE_WITNESS)
MOON = PrintedTable("qiandao-moon", at("16a"), ONE_WITNESS)

EMENDATIONS = (
    Emendation(
        "朔實",
        printed="883917 parts 76 秒",
        adopted="885917 parts 76 秒",
        why="The punctuated edition has this, and 朔策 agrees.",
        citation=at("2a"),
    ),
    tongyuan.PRESUMED,
)

TREATISE = replace(
    tongyuan.TREATISE,
    base_year=1167,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(DIVISOR.number, MULTIPLIER.number)),
    moon=ByDays(MOON),
    hours=HalfHours(300),
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="qiandao",
    name="乾道曆",
    pinyin="Qiandao",
    summary="The first of 劉孝榮's three systems, with a round number of parts to the day.",
    survival="constants",
)
