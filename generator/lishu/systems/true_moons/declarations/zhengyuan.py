"""正元曆, the system of 徐承嗣 and 楊景風."""

from functools import partial

from lishu.core.books import XIN_TANGSHU
from lishu.core.constants import Emendation
from lishu.core.exact import exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_table import ByRunningSums
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import dayan, wuji
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import (
    BEFORE_DAWN,
)
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, in_seconds, span
from lishu.systems.true_moons.sun.by_table import InProportion
from lishu.systems.true_moons.tables import WIKISOURCE, PrintedTable
from lishu.systems.true_moons.terms import TrueTerms
from lishu.systems.true_moons.treatise import Treatise

at = partial(XIN_TANGSHU.at, 29)

CONSTANTS = (
    Printed(roles.YEARS, "積算", 402900, at("13b")),
    Printed(roles.DAY, "通法", 1095, at("13b")),
    Printed(roles.YEAR, "策實", 399943, at("13b")),
    Printed(roles.MONTH, "揲法", 32336, at("14a")),
    Printed(roles.YEAR_EXCESS, "章閏", 11911, at("14a")),
    Printed(roles.YEAR_SURPLUS, "策餘", 5743, at("14a")),
    Printed(roles.LEAP_LIMIT, "掛限", 31343, at("14a")),
    Printed(roles.TERM, "三元之策", span(15, 239, 7, 24), at("14a")),
    Printed(roles.MONTH_IN_DAYS, "四象之策", span(29, 581), at("14a")),
    Printed(roles.QUARTER, "一象之策", span(7, 419), at("14a")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", span(0, 478, 14, 24), at("14a")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 514, at("14a")),
    Printed(roles.PENTAD, "天中之策", span(5, 79, 55, 72), at("14a")),
    Printed(roles.HEXAGRAM, "地中之策", span(6, 95, 43, 60), at("14a")),
    Printed(roles.EARTH_BEFORE, "貞悔之策", span(3, 47, exact("51.5"), 60), at("14a")),
    Printed(roles.CYCLE, "轉終分", in_seconds(301720132, 10000), at("15a")),
    Printed(roles.CYCLE_IN_DAYS, "轉終日", span(27, 607, 132, 10000), at("15a")),
)

SUN = PrintedTable("zhengyuan-sun", at("14b"), WIKISOURCE)
MOON = PrintedTable("zhengyuan-moon", at("15b"), WIKISOURCE)

EMENDATIONS = (
    Emendation(
        "揲法",
        printed="33336, in both witnesses",
        adopted="32336",
        why="The month is also given as 29 days 581 parts, and 章閏 and 朔虛分 agree with that.",
        citation=at("14a"),
    ),
    Emendation(
        "地中之策",
        printed="6 days 99 parts 43 秒",
        adopted="6 days 95 parts 43 秒",
        why="It is a sixtieth of the year. The punctuated edition has it.",
        citation=at("14a"),
    ),
    Emendation(
        "夜半漏",
        printed="a rule to turn the table's 分 into its own, and no table",
        adopted="大衍曆's table, entered by this system's true terms",
        why="The treatise follows 五紀曆 here, which has no table of its own either.",
        citation=at("13a"),
        reconstructed=True,
    ),
)

LEAVES = {steps.HOURS: (at("12b"), "加時無辰法"), steps.DAWN: (at("13a"), "其軌漏夜半刻分")}

TREATISE = Treatise(
    base_year=784,
    constants=CONSTANTS,
    sun=InProportion(SUN, TrueTerms(SUN)),
    moon=ByDays(MOON),
    night=ByRunningSums(wuji.DAWNS, 480, TrueTerms(SUN), dayan.UNEVEN),
    hours=HalfHours(219),
    advance=wuji.TREATISE.advance,
    retreat=BEFORE_DAWN,
    runs=dayan.RUNS,
    steps={**wuji.TREATISE.steps, **steps.own_leaves(LEAVES)},
    names=dayan.TREATISE.names,
    follows=f"Constants are from {at('13b')}. The rules are 五紀曆's ({at('12b')}), and so 大衍曆's.",
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="zhengyuan",
    name="正元曆",
    pinyin="Zhengyuan",
    summary="The system of 徐承嗣 and 楊景風, which kept 五紀曆's rules and renewed its constants.",
    survival="constants",
    caveat="Its table of night lengths is not preserved: daylight and the limit of 進朔 use 大衍曆's.",
)
