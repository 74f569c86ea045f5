"""宣明曆, the longest used of the Tang systems."""

from functools import partial

from lishu.core.books import XIN_TANGSHU
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_table import ByChangingRate
from lishu.systems.true_moons.daylight.hours import WholeHours
from lishu.systems.true_moons.declarations import dayan
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import (
    BEFORE_DAWN,
    ThreeQuarters,
)
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import InProportion
from lishu.systems.true_moons.tables import WIKISOURCE, PrintedTable
from lishu.systems.true_moons.terms import TrueTerms
from lishu.systems.true_moons.treatise import Treatise

at = partial(XIN_TANGSHU.at, 30)

CONSTANTS = (
    Printed(roles.YEARS, "積算", 7070138, at("8a")),
    Printed(roles.DAY, "統法", 8400, at("8a")),
    Printed(roles.YEAR, "章歲", 3068055, at("8a")),
    Printed(roles.MONTH, "章月", 248057, at("8a")),
    Printed(roles.YEAR_SURPLUS, "通餘", 44055, at("8a")),
    Printed(roles.YEAR_EXCESS, "章閏", 91371, at("8a")),
    Printed(roles.LEAP_LIMIT, "閏限", span(0, 240442, 6, 8), at("8a")),
    Printed(roles.TERM, "中節", span(15, 1835, 5, 8), at("8a")),
    Printed(roles.MONTH_IN_DAYS, "合策", span(29, 4457), at("8a")),
    Printed(roles.QUARTER, "象準", span(7, exact("3214.25")), at("8a")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", span(0, 3671, 2, 8), at("8b")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 3943, at("8b")),
    Printed(roles.PENTAD, "候數", span(5, 611, 7, 8), at("8b")),
    Printed(roles.HEXAGRAM, "卦位", span(6, 734, 2, 8), at("8b")),
    Printed(roles.EARTH_AFTER, "辰數", span(12, 1468, 4, 8), at("8b")),
    Printed(roles.CYCLE, "曆周", span(0, 231458, 19, 100), at("10b")),
    Printed(roles.CYCLE_IN_DAYS, "曆周日", span(27, 4658, 19, 100), at("10b")),
    Printed(roles.HALF_CYCLE, "曆中日", span(13, 6529, exact("9.5"), 100), at("10b")),
    Printed(roles.CYCLE_GAIN, "周差日", span(1, 8198, 81, 100), at("10b")),
    Printed(roles.turn(1), "七日初數", 7465, at("11a")),
    Printed(roles.turn(2), "十四日初數", 6529, at("11a")),
)

SUN = PrintedTable("xuanming-sun", at("9a"), WIKISOURCE)
MOON = PrintedTable("xuanming-moon", at("11a"), WIKISOURCE)
DAWNS = PrintedTable(
    "xuanming-night",
    at("12a"),
    "From 柯棋瀚's 赫赫曆藏 alone. Opposite terms add up to 45 刻, as they should.",
)
# 凡百乘氣下先後數: the table counts in hundreds of parts.
TRUE_TERMS = TrueTerms(SUN, unit=100)

EMENDATIONS = (
    Emendation(
        "The names of 候策 and 卦策",
        printed="地中之策曰候策，天中之策曰卦策",
        adopted="天中之策曰候策，地中之策曰卦策",
        why="The list of constants gives the 候 five days and the hexagram six, as 大衍曆 does.",
        citation=at("1b"),
    ),
    Emendation(
        "The second half of the moon's cycle",
        printed="已下去之為退",
        adopted="已上去之為退",
        why="What is below half the cycle has just been called 進. The punctuated edition has 上.",
        citation=at("2a"),
    ),
    Emendation(
        "閏限",
        printed="240443 parts 6 秒, in both witnesses",
        adopted="240442 parts 6 秒",
        why="It is the month less 中盈分 and 朔虛分. No result depends on it.",
        citation=at("8a"),
    ),
    Emendation(
        "The daily change in 夜半漏",
        printed="from a column 屈伸, spread over the days as the sun's gain is",
        adopted="the differences of 夜半漏 itself, spread in that way",
        why="We do not have that column. The rule makes the two proportional.",
        citation=at("3b"),
        reconstructed=True,
    ),
)

LEAVES = {
    steps.SOLSTICE: (at("1b"), "章歲乘年"),
    steps.ELEMENTS: (at("1b"), "以加季月之節"),
    steps.HOURS: (at("1b"), "小餘滿辰法為辰數"),
    steps.TRUE_TERMS: (at("2a"), "凡百乘氣下先後數"),
    steps.MOON: (at("2a"), "凡入曆如曆中"),
    steps.ADVANCE: (at("2b"), "凡定朔小餘"),
    steps.RETREAT: (at("2b"), "定弦望小餘"),
    steps.DAWN: (at("3b"), "屈加伸減氣初夜半漏"),
}

TREATISE = Treatise(
    base_year=822,
    constants=CONSTANTS,
    sun=InProportion(SUN, TRUE_TERMS),
    moon=ByDays(MOON, sections=("進", "退")),
    night=ByChangingRate(DAWNS, 84, TRUE_TERMS),
    hours=WholeHours(84),
    advance=ThreeQuarters(Fraction(1, 5)),
    retreat=BEFORE_DAWN,
    runs=dayan.RUNS,
    steps=steps.own_leaves(LEAVES),
    names={"積年": "積算", "中積分": "通積分", "入轉": "入曆", "入轉朓朒": "入曆朓朒", "晨分": "昏明小餘"},
    follows=f"The constants are from {at('8a')}. Rules that it does not print are 大衍曆's ({at('1b')}).",
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="xuanming",
    name="宣明曆",
    pinyin="Xuanming",
    summary="The system that the Tang used longest: 大衍曆's rules, simplified.",
    survival="constants",
)
