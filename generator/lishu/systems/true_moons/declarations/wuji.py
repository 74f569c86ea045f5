"""五紀曆, 郭獻之's system: 大衍曆's rules, on 麟德曆's year and month."""

from functools import partial

from lishu.core.books import XIN_TANGSHU
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_table import ByRunningSums
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import dayan
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import (
    BEFORE_DAWN,
    AfterDusk,
)
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, in_seconds, span
from lishu.systems.true_moons.sun.by_table import InProportion
from lishu.systems.true_moons.tables import WIKISOURCE, PrintedTable
from lishu.systems.true_moons.terms import TrueTerms
from lishu.systems.true_moons.treatise import Treatise

at = partial(XIN_TANGSHU.at, 29)

CONSTANTS = (
    Printed(roles.YEARS, "積算", 269978, at("4a")),
    Printed(roles.DAY, "通法", 1340, at("4a")),
    Printed(roles.YEAR, "策實", 489428, at("4a")),
    Printed(roles.MONTH, "揲法", 39571, at("4b")),
    Printed(roles.YEAR_SURPLUS, "策餘", 7028, at("4b")),
    Printed(roles.LEAP_LIMIT, "掛限", 38357, at("4b")),
    Printed(roles.TERM, "三元之策", span(15, 292, 5, 6), at("4b")),
    Printed(roles.MONTH_IN_DAYS, "四象之策", span(29, 711), at("4b")),
    Printed(roles.QUARTER, "一象之策", span(7, exact("512.75")), at("4b")),
    Printed(roles.PENTAD, "天中之策", span(5, 97, 11, 18), at("4b")),
    Printed(roles.HEXAGRAM, "地中之策", span(6, 117, 4, 30), at("4b")),
    Printed(roles.EARTH_BEFORE, "貞悔之策", span(3, 58, 17, 30), at("4b")),
    Printed(roles.CYCLE, "轉終分", in_seconds(1366156, 37), at("6b")),
    Printed(roles.CYCLE_IN_DAYS, "轉終日", span(27, 743, 5, 37), at("6b")),
)

SUN = PrintedTable("wuji-sun", at("5a"), WIKISOURCE)
MOON = PrintedTable("wuji-moon", at("6b"), WIKISOURCE)
DAWNS = dayan.DAWNS.lent("大衍曆")

EMENDATIONS = (
    Emendation(
        "地中之策",
        printed="6 days 119 parts 4 秒",
        adopted="6 days 117 parts 4 秒",
        why="It is a sixtieth of the year, and twice 貞悔之策.",
        citation=at("4b"),
    ),
    Emendation(
        "夜半漏",
        printed="the units of the water clock, and no table",
        adopted="大衍曆's table, entered by this system's true terms",
        why="The units are 大衍曆's, and no new table is among the nine differences that are listed.",
        citation=at("7b"),
        reconstructed=True,
    ),
)

TREATISE = Treatise(
    base_year=762,
    constants=CONSTANTS,
    sun=InProportion(SUN, TrueTerms(SUN)),
    moon=ByDays(MOON),
    night=ByRunningSums(DAWNS, 480, TrueTerms(SUN), dayan.UNEVEN),
    hours=HalfHours(480),
    advance=AfterDusk(delay=Fraction(10, 100)),
    retreat=BEFORE_DAWN,
    runs=dayan.RUNS,
    steps=steps.own_leaves(
        {steps.ADVANCE: (at("1b"), "當視定朔小餘"), steps.DAWN: (at("1b"), "以三萬二千一百六十乘")}
    ),
    names=dayan.TREATISE.names,
    follows=f"The constants are from {at('4a')}. The rules are 大衍曆's, but for nine points ({at('1b')}).",
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="wuji",
    name="五紀曆",
    pinyin="Wuji",
    summary="郭獻之's system, which put 麟德曆's year and month under 大衍曆's rules.",
    survival="constants",
    caveat="Its table of night lengths is not preserved: daylight and the limit of 進朔 use 大衍曆's.",
)
