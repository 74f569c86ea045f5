"""崇玄曆, 邊岡's system."""

from functools import partial

from lishu.core.books import XIN_TANGSHU
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_formula import FromSolstice, Season, at_closing_midnight
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import dayan
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import (
    BEFORE_DAWN,
    AfterDusk,
)
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import WIKISOURCE, PrintedTable
from lishu.systems.true_moons.treatise import Treatise

at = partial(XIN_TANGSHU.at, 30)

TERM_DIVISOR = Printed(
    roles.own("a term, in 480ths of a day, for the sun's daily rates"), "除法", 7305, at("28b")
)
NIGHT_DIVISOR = Printed(
    roles.own("divides the square of the days from a solstice"), "消息法", exact("1667.5"), at("31b")
)
CONSTANTS = (
    Printed(roles.YEARS, "積算", 53947308, at("27b")),
    Printed(roles.DAY, "通法", 13500, at("27b")),
    Printed(roles.YEAR, "歲實", 4930801, at("27b")),
    Printed(roles.TERM, "氣策", span(15, 2950, 1, 24), at("27b")),
    Printed(roles.MONTH, "朔實", 398663, at("27b")),
    Printed(roles.MONTH_IN_DAYS, "平會", span(29, 7163), at("27b")),
    Printed(roles.HALF_MONTH, "望策", span(14, exact("10331.5")), at("27b")),
    Printed(roles.QUARTER, "弦策", span(7, exact("5165.75")), at("27b")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 6337, at("28a")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", span(0, 5900, 2, 24), at("28a")),
    Printed(roles.YEAR_SURPLUS, "歲餘", 70801, at("28a")),
    Printed(roles.LEAP_LIMIT, "閏限", span(0, 386425, 23, 24), at("28a")),
    Printed(roles.PENTAD, "候策", span(5, 983, 25, 72), at("28a")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 1180, 1, 60), at("28a")),
    Printed(roles.EARTH_BEFORE, "土王策", span(3, 590, 1, 120), at("28a")),
    TERM_DIVISOR,
    Printed(roles.CYCLE, "轉周分", span(0, 371986, 97, 100), at("29a")),
    Printed(roles.CYCLE_IN_DAYS, "轉終日", span(27, 7486, 97, 100), at("29a")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 13176, 3, 100), at("29a")),
    Printed(roles.turn(1), "七日初數", exact("11996.75"), at("30a")),
    Printed(roles.turn(2), "十四日初數", exact("10493.5"), at("30a")),
    Printed(roles.turn(3), "二十一日初數", exact("8990.25"), at("30a")),
    NIGHT_DIVISOR,
)

SUN = PrintedTable("chongxuan-sun", at("28b"), WIKISOURCE)
MOON = PrintedTable("chongxuan-moon", at("29a"), WIKISOURCE)
TERM_DAYS = Fraction(TERM_DIVISOR.number, 480)
# The other figures stand in the rule itself, on leaf 21a, which takes the square a hundred times.
WINTER = Season(dawn=2748, divisor=Fraction(NIGHT_DIVISOR.number, 100), easing=1800)
NIGHT = FromSolstice(
    WINTER, WINTER._replace(dawn=1752), swing=500, day_parts=10000, reckoning=at_closing_midnight
)

EMENDATIONS = (
    Emendation(
        "The sun's daily rates before an equinox or a solstice",
        printed="compare each term with the next",
        adopted="compare these four terms with the one before",
        why="The next term's rate belongs to another quarter. 大衍曆 makes this exception.",
        citation=at("18a"),
        reconstructed=True,
    ),
    Emendation(
        "The moon's table",
        printed="末率 292 on day 14, and 朒 293 on day 15",
        adopted="293, and 朓 293",
        why="The one must lead to the other, and the second half of the cycle subtracts.",
        citation=at("29a"),
    ),
)

LEAVES = {
    steps.SUN: (at("18a"), "凡升降損益"),
    steps.ADVANCE: (at("19a"), "其定朔小餘"),
    steps.DAWN: (at("21a"), "又計二至加時"),
}

TREATISE = Treatise(
    base_year=892,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, TERM_DAYS),
    moon=ByDays(MOON),
    night=NIGHT,
    hours=HalfHours(480),
    advance=AfterDusk(not_before=Fraction(29, 40)),
    retreat=BEFORE_DAWN,
    runs=dayan.RUNS,
    steps=steps.own_leaves(LEAVES),
    names={"積年": "積算", "晨分": "晨初餘數"},
    follows=f"The constants are from {at('27b')}. Rules that it does not print are 大衍曆's ({at('17b')}).",
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="chongxuan",
    name="崇玄曆",
    pinyin="Chongxuan",
    summary="邊岡's system, the last of the Tang, which began to put formulas in the place of tables.",
    survival="constants",
)
