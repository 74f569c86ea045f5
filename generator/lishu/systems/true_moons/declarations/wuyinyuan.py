"""戊寅曆, 傅仁均's system, as 崔善為 revised it in 626."""

from functools import partial

from lishu.core.books import JIU_TANGSHU, XIN_TANGSHU, YUANSHI
from lishu.core.constants import Emendation
from lishu.core.exact import exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_table import ByFifteenths
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.moon.by_table import OverRelativeSpeed
from lishu.systems.true_moons.printed import Printed, in_other_parts, span
from lishu.systems.true_moons.sun.by_table import ByWholeDays
from lishu.systems.true_moons.tables import WIKISOURCE, PrintedTable
from lishu.systems.true_moons.terms import MEAN_TERMS, OLD_TERM_NAMES
from lishu.systems.true_moons.treatise import OLD_NOTES, MeanMoonsFrom, Treatise

at = partial(XIN_TANGSHU.at, 25)

# The months, the terms and the moon's cycle each cut the day in their own way.
TERM_PARTS = Printed(roles.own("one day, for the terms", "parts"), "氣法", 9464, at("6a"))
CYCLE_PARTS = Printed(roles.own("one day, for the moon's cycle", "parts"), "曆法", 28968, at("6a"))
SUN_SPEED = Printed(
    roles.own("the sun's daily motion, in the unit of the moon's 行分"), "行分法", 676, at("6a")
)
CONSTANTS = (
    Printed(roles.YEARS, "積年", 164348, at("5b")),
    Printed(roles.DAY, "日法", 13006, at("6a")),
    Printed(roles.MONTH, "月法", 384075, at("6a")),
    TERM_PARTS,
    Printed(roles.YEAR, "歲分", in_other_parts(0, 3456675, 9464), at("6a")),
    Printed(roles.YEAR_SURPLUS, "餘數", in_other_parts(0, 49635, 9464), at("6b")),
    CYCLE_PARTS,
    Printed(roles.CYCLE, "曆周", in_other_parts(0, 798200, 28968), at("6a")),
    Printed(roles.CYCLE_IN_DAYS, "曆日", in_other_parts(27, 16064, 28968), at("6a")),
    SUN_SPEED,
    Printed(roles.MONTH_IN_DAYS, "次朔", span(29, 6901), at("6b")),
    Printed(roles.QUARTER, "弦", span(7, 4976, 3, 4), at("6b")),
    Printed(roles.TERM, "次氣", in_other_parts(15, exact("2068.125"), 9464), at("7a")),
    Printed(roles.EARTH_AFTER, "土王", in_other_parts(12, exact("1654.5"), 9464), at("7a")),
)

SUN = PrintedTable("wuyinyuan-sun", at("7a"), WIKISOURCE)
MOON = PrintedTable("wuyinyuan-moon", at("9a"), f"{WIKISOURCE} The sums were checked against 行分.")
DAWNS = PrintedTable(
    "wuyinyuan-night", JIU_TANGSHU.at(32, "19a"), "Its times of sunrise, less the twilight of 2½ 刻."
)

EMENDATIONS = (
    Emendation(
        "The years 619 to 626",
        printed="傅仁均 counted from 618, and added an offset to each motion",
        adopted="the count from the 上元, for every year",
        why="His offsets are lost. The treatise keeps only the revision of 626, which did without them.",
        citation=at("4b"),
        reconstructed=True,
    ),
    Emendation(
        "滅",
        printed="餘分盡為減",
        adopted="餘分盡為滅",
        why="The two characters look alike, and the older systems have this rule for a 滅 day.",
        citation=at("7a"),
    ),
    Emendation(
        "The moon's table",
        printed="行分 8555 on day 18; 盈縮積分 21441226 on day 2; small slips in eight more cells",
        adopted="8557; 11341226; the figures of our table",
        why="Each 損益率 and each 盈縮積分 follows from the 行分 before it.",
        citation=at("9a"),
    ),
    Emendation(
        "The table of sunrise",
        printed="rows are missing and miscopied in autumn",
        adopted="the rows of spring, in reverse order",
        why="A second table, three leaves on, pairs each term with its mirror in this way.",
        citation=JIU_TANGSHU.at(32, "20a"),
    ),
    Emendation(
        "日法 in 元史",
        printed="13600",
        adopted="13006",
        why="新唐書 has this, and its month of 29 days 6901 parts needs it.",
        citation=YUANSHI.at(53, "34a"),
    ),
)

LEAVES = {
    steps.SOLSTICE: (at("6b"), "餘數乘年"),
    steps.TERMS: (at("6b"), "加大餘十五"),
    steps.NEW_MOON: (at("6b"), "章月乘年"),
    steps.PHASES: (at("6b"), "加大餘二十九"),
    steps.ELEMENTS: (at("7a"), "加四季之節"),
    steps.HOURS: (at("7a"), "凡節氣小餘三之"),
    steps.MO: (at("7a"), "置冬至小餘八之"),
    steps.MIE: (at("7a"), "餘分盡為"),
    steps.SUN: (at("8b"), "以平朔弦望入氣日"),
    steps.MOON: (at("10a"), "各置平朔弦望加時"),
    steps.TRUE_PHASES: (at("10a"), "置平朔弦望小餘"),
    steps.DAWN: (JIU_TANGSHU.at(32, "22b"), "二十七刻"),
    steps.SUNRISE: (JIU_TANGSHU.at(32, "20a"), "求日出入所在術"),
}

TREATISE = Treatise(
    base_year=626,
    constants=CONSTANTS,
    term_parts=int(TERM_PARTS.number),
    term_names=OLD_TERM_NAMES,
    sun=ByWholeDays(SUN),
    moon=OverRelativeSpeed(MOON, CYCLE_PARTS.number, SUN_SPEED.number),
    night=ByFifteenths(DAWNS, 24, MEAN_TERMS),
    hours=HalfHours(24),
    advance=None,
    retreat=None,
    runs=None,
    notes=OLD_NOTES,
    revision=MeanMoonsFrom(645, at("5b")),
    steps=steps.own_leaves(LEAVES),
    names={
        "天正經朔": "天正平朔",
        "經日": "平朔弦望",
        "入氣朓朒": "定盈縮分",
        "入轉": "入曆",
        "入轉朓朒": "定盈縮積分",
    },
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="wuyinyuan",
    name="戊寅曆",
    pinyin="Wuyin",
    summary="傅仁均's system, which began its months at the true new moon until a decree forbade it.",
    survival="whole",
)
