"""欽天曆, 王朴's system. Its rules survive, and its tables do not."""

from functools import partial

from lishu.core.books import XIN_WUDAISHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.hours import WholeHours
from lishu.systems.true_moons.declarations import chongxuan
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import (
    BEFORE_SUNRISE,
    AtSunset,
)
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.treatise import Treatise

at = partial(XIN_WUDAISHI.at, 58)

CONSTANTS = (
    Printed(roles.YEARS, "積年", 72698452, at("7a")),
    Printed(roles.DAY, "統法", 7200, at("7a")),
    Printed(roles.YEAR, "歲率", span(0, 2629760, 40, 100), at("7b")),
    Printed(roles.MONTH, "朔率", span(0, 212620, 28, 100), at("7b")),
    Printed(roles.YEAR_IN_DAYS, "歲策", span(365, 1760, 40, 100), at("7b")),
    Printed(roles.HALF_YEAR, "歲中", span(182, 4480, 20, 100), at("7b")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 3820, 28, 100), at("8a")),
    Printed(roles.TERM, "氣策", span(15, 1573, 35, 100), at("8a")),
    Printed(roles.QUARTER, "象策", span(7, 2755, 7, 100), at("8a")),
    Printed(roles.CYCLE, "離率", span(0, 198393, 9, 100), at("14a")),
    Printed(roles.CYCLE_IN_DAYS, "離策", span(27, 3993, 9, 100), at("14b")),
    Printed(roles.HALF_MONTH, "望策", span(14, 5510, 14, 100), at("14b")),
    Printed(roles.CYCLE_GAIN, "離朔", span(1, 7027, 19, 100), at("14b")),
    Printed(roles.PENTAD, "候策", span(5, 524, 45, 100), at("35a")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 629, 34, 100), at("35a")),
    Printed(roles.EARTH_BEFORE, "外策", span(3, 314, 67, 100), at("35a")),
    Printed(roles.EARTH_AFTER, "維策", span(12, 1258, 68, 100), at("35a")),
    Printed(roles.TERM_SURPLUS, "氣盈", span(0, 1573, 35, 100), at("35b")),
    Printed(roles.MONTH_DEFICIT, "朔虛", span(0, 3379, 72, 100), at("35b")),
)

SCALE = Fraction(7200, chongxuan.TREATISE.count.day)

EMENDATIONS = (
    Emendation(
        "象策",
        printed="7 days 1755 parts 7 秒; 2757 in 舊五代史",
        adopted="7 days 2755 parts 7 秒",
        why="A quarter of 朔率. The punctuated edition has it.",
        citation=at("8a"),
    ),
    Emendation(
        "朔虛",
        printed="3399 parts 72 秒",
        adopted="3379 parts 72 秒",
        why="Thirty days less 朔策.",
        citation=at("35b"),
    ),
    Emendation(
        "The sun's daily table",
        printed="lost",
        adopted="崇玄曆's daily rates, turned into this system's parts",
        why="The rule reads a table day by day from the solstice. The system before it gives one.",
        citation=at("10a"),
        reconstructed=True,
    ),
    Emendation(
        "The moon's table of 248 限",
        printed="lost",
        adopted="崇玄曆's table of 28 days, turned into this system's parts and entered half a cycle on",
        why="Its constants start the cycle where the moon is fastest, and 崇玄曆's where it is slowest.",
        citation=at("15a"),
        reconstructed=True,
    ),
    Emendation(
        "The table of dawn at 岳臺",
        printed="lost",
        adopted="崇玄曆's formula",
        why="It is for 陽城, which lies at nearly the same latitude.",
        citation=at("12a"),
        reconstructed=True,
    ),
)

LEAVES = {
    steps.SOLSTICE: (at("9a"), "置歲率以演紀上元"),
    steps.TERMS: (at("9a"), "以氣策累加之"),
    steps.NEW_MOON: (at("9a"), "置氣積以朔率去之"),
    steps.PHASES: (at("9b"), "以象策累加之"),
    steps.SUN: (at("9b"), "日躔朓朒"),
    steps.DAWN: (at("12a"), "晨昏分"),
    steps.SUNRISE: (at("12a"), "日出入辰刻"),
    steps.HOURS: (at("12a"), "各以辰則除為辰數"),
    steps.MOON: (at("15a"), "置入曆分以日躔"),
    steps.TRUE_PHASES: (at("15b"), "朔弦望定日"),
    steps.ADVANCE: (at("15b"), "定朔加時日入後"),
    steps.RETREAT: (at("15b"), "弦望加時日未出"),
    steps.PENTADS: (at("38b"), "各置中節即初候也"),
    steps.HEXAGRAMS: (at("38b"), "六十四卦"),
    steps.ELEMENTS: (at("39a"), "五行用事"),
    steps.MO: (at("39a"), "沒日"),
    steps.MIE: (at("39b"), "滅日"),
}

TREATISE = Treatise(
    base_year=956,
    constants=CONSTANTS,
    sun=ByDailyRates(chongxuan.SUN, chongxuan.TERM_DAYS).lent("崇玄曆", SCALE),
    moon=ByDays(chongxuan.MOON.lent("崇玄曆", SCALE), after_sun=True, half_on=True),
    night=chongxuan.NIGHT,
    hours=WholeHours(72),
    advance=AtSunset(),
    retreat=BEFORE_SUNRISE,
    runs=None,
    steps=steps.own_leaves(LEAVES),
    names={
        "中積分": "氣積",
        "天正經朔": "天正常朔",
        "入氣朓朒": "日躔朓朒",
        "入轉": "月離入曆",
        "入轉朓朒": "月離朓朒",
    },
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="qintian",
    name="欽天曆",
    pinyin="Qintian",
    summary="王朴's system, made for the Later Zhou and kept by the Song at first.",
    survival="constants",
    caveat="Its tables are lost: the two corrections and the daylight are borrowed from 崇玄曆.",
)
