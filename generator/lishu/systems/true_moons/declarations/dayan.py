"""大衍曆, 一行's system, whose rules the rest of the family follows."""

from functools import partial

from lishu.core.books import JIU_TANGSHU, XIN_TANGSHU
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.daylight.by_table import ByRunningSums
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import (
    BEFORE_DAWN,
    AtFixedTime,
    Runs,
)
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, in_seconds, span
from lishu.systems.true_moons.sun.by_table import InProportion
from lishu.systems.true_moons.tables import WIKISOURCE, PrintedTable
from lishu.systems.true_moons.terms import TrueTerms
from lishu.systems.true_moons.treatise import Treatise

at = partial(XIN_TANGSHU.at, 28)
old = partial(JIU_TANGSHU.at, 34)

CONSTANTS = (
    Printed(roles.YEARS, "積算", 96961740, at("1a")),
    Printed(roles.DAY, "通法", 3040, at("1a")),
    Printed(roles.YEAR, "策實", 1110343, at("1a")),
    Printed(roles.MONTH, "揲法", 89773, at("1b")),
    Printed(roles.YEAR_SURPLUS, "策餘", 15943, at("1b")),
    Printed(roles.LEAP_LIMIT, "掛限", 87018, at("1b")),
    Printed(roles.TERM, "三元之策", span(15, 664, 7, 24), at("1b")),
    Printed(roles.MONTH_IN_DAYS, "四象之策", span(29, 1613), at("1b")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", span(0, 1328, 14, 24), at("1b")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 1427, at("1b")),
    Printed(roles.PENTAD, "天中之策", span(5, 221, 31, 72), at("2b")),
    Printed(roles.HEXAGRAM, "地中之策", span(6, 265, 86, 120), at("2b")),
    Printed(roles.EARTH_BEFORE, "貞悔之策", span(3, 132, 103, 120), at("3a")),
    Printed(roles.CYCLE, "轉終", in_seconds(6701279, 80), at("10a")),
    Printed(roles.CYCLE_IN_DAYS, "轉終日", span(27, 1685, 79, 80), at("10a")),
    Printed(roles.CYCLE_GAIN, "轉差日", span(1, 2967, 1, 80), at("10a")),
    Printed(roles.turn(1), "七日初數", 2701, at("12a")),
    Printed(roles.turn(2), "十四日初數", 2363, at("12a")),
    Printed(roles.turn(3), "二十一日初數", 2024, at("12a")),
)

BOTH = f"{WIKISOURCE} 舊唐書 卷34 has the table too, with many slips."
SUN = PrintedTable("dayan-sun", at("5a"), BOTH)
MOON = PrintedTable("dayan-moon", at("11a"), BOTH)
DAWNS = PrintedTable("dayan-night", old("74a"), "From 舊唐書, corrected by 新唐書 as Wikisource has it.")
# 新唐書 卷28, 68a, gives these daily changes in 陟降率, which is signed here: 降 adds, and 陟 subtracts.
UNEVEN = {
    "雨水": (-12, -8, -3, -2, -1),
    "清明": (-1, -2, -3, -8, -19),
    "處暑": (-19, -8, -3, -2, -1),
    "寒露": (-1, -2, -3, -8, -12),
}
# Four long months are broken up. Four short ones never occur.
RUNS = Runs(long=3, short=3)

EMENDATIONS = (
    Emendation(
        "The constants in 舊唐書",
        printed="積年 96661740; 天中之策 5 days 222; 地中之策 18 days 165",
        adopted="96961740; 5 days 221; 6 days 265",
        why="新唐書 has these. 元史 confirms the first, and the others follow from the year.",
        citation=old("1a"),
    ),
    Emendation(
        "發斂加時",
        printed="不盡者三約為分",
        adopted="不盡者五之，三刻法除之為刻，又不盡者三約為分",
        why="新唐書 has lost the step that gives the 刻. 舊唐書 has it.",
        citation=at("4b"),
    ),
    Emendation(
        "The corrections near a node",
        printed="a finer rule for a new or full moon that may be eclipsed",
        adopted="the plain rule for every phase",
        why="We do not work this system's eclipses. The finer rule moves a phase by a few minutes.",
        citation=at("7b"),
        reconstructed=True,
    ),
    Emendation(
        "Runs of months",
        printed="使不過三大三小 in 新唐書; 三大二小 in 舊唐書 and in the punctuated 新唐書",
        adopted="三大三小: a run of four long months is broken, and one of three short months is not",
        why="The witnesses disagree, and the recorded Tang calendar often has three short months in a row.",
        citation=at("12b"),
        reconstructed=True,
    ),
    Emendation(
        "進朔",
        printed="no rule",
        adopted="from 戌初, 19:00",
        why="Neither copy of the treatise has the rule. The account of 五紀曆 quotes this as 大衍曆's limit.",
        citation=XIN_TANGSHU.at(29, "1b"),
        reconstructed=True,
    ),
    Emendation(
        "夜半漏",
        printed="小寒 27 刻 135; 春分 22 刻 130; 消息衰 24.76 at 處暑 and 24.98 at 霜降",
        adopted="27 刻 145; 22 刻 240; 34.76 and 34.98",
        why="Opposite terms add up to 45 刻, and the daily differences lead from each row to the next.",
        citation=old("74a"),
    ),
)

TREATISE = Treatise(
    base_year=724,
    constants=CONSTANTS,
    sun=InProportion(SUN, TrueTerms(SUN)),
    moon=ByDays(MOON),
    night=ByRunningSums(DAWNS, 480, TrueTerms(SUN), UNEVEN),
    hours=HalfHours(480),
    advance=AtFixedTime(Fraction(19, 24)),
    retreat=BEFORE_DAWN,
    runs=RUNS,
    names={"積年": "積算", "天正冬至": "天正中氣", "閏餘": "歸餘之掛", "晨分": "晨初餘數"},
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="dayan",
    name="大衍曆",
    pinyin="Dayan",
    summary="一行's system, the model of those that followed for five centuries.",
    survival="whole",
)
