"""紀元曆, 姚舜輔's system, whose rules the Southern Song and the Jin follow."""

from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.core.ganzhi import GANZHI
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_formula import FromDeclination
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declarations import chongtian, guantian
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import BEFORE_SUNRISE
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import ONE_WITNESS, PrintedTable
from lishu.systems.true_moons.treatise import Treatise

at = partial(SONGSHI.at, 79)

MULTIPLIER = Printed(roles.TERM_MULTIPLIER, "乘法", 119, at("5b"))
DIVISOR = Printed(roles.TERM_DIVISOR, "除法", 1811, at("6a"))
QUADRANT = Printed(
    roles.own("a quarter of the sun's yearly path", "degrees"), "象限", exact("91.3109"), at("5b")
)
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 28613466, at("1a")),
    Printed(roles.DAY, "日法", 7290, at("1b")),
    Printed(roles.YEAR, "朞實", 2662626, at("1b")),
    Printed(roles.MONTH, "朔實", 215278, at("1b")),
    Printed(roles.YEAR_IN_DAYS, "歲周", span(365, 1776), at("1b")),
    Printed(roles.TERM, "氣策", span(15, exact("1592.75")), at("1b")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 3868), at("1b")),
    Printed(roles.HALF_MONTH, "望策", span(14, 5579), at("2a")),
    Printed(roles.QUARTER, "弦策", span(7, exact("2789.5")), at("2a")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", exact("3185.5"), at("2a")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 3422, at("2a")),
    Printed(roles.MO_LIMIT, "沒限", exact("5697.25"), at("2a")),
    Printed(roles.PENTAD, "候策", span(5, 530, 55, 60), at("3b")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 637, 6, 60), at("3b")),
    Printed(roles.EARTH_BEFORE, "土王策", span(3, 318, 33, 60), at("3b")),
    Printed(roles.YEAR_EXCESS, "歲閏", 79290, at("4a")),
    Printed(roles.MONTHLY_EXCESS, "月閏", exact("6607.5"), at("4a")),
    Printed(roles.LEAP_LIMIT, "閏限", exact("208670.5"), at("4a")),
    QUADRANT,
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉周分", span(0, 200873, 990, 10000), at("20b")),
    Printed(roles.CYCLE_IN_DAYS, "轉周日", span(27, 4043, 990, 10000), at("20b")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 7114, 9010, 10000), at("21a")),
    Printed(roles.turn(1), "七日初數", 6478, at("21a")),
    Printed(roles.turn(2), "十四日初數", 5666, at("21a")),
    Printed(roles.turn(3), "二十一日初數", 4854, at("21a")),
)

SUN = ByDailyRates(
    PrintedTable("jiyuan-sun", at("6a"), ONE_WITNESS), Fraction(DIVISOR.number, MULTIPLIER.number)
)
MOON = PrintedTable("jiyuan-moon", at("22a"), ONE_WITNESS)
# The other figures stand in the rules, on leaves 17a to 18a.
NIGHT = FromDeclination(
    SUN.lead,
    QUADRANT.number,
    winter_easing=517,
    summer_easing=400,
    divisor=Fraction(348856, 1000),
    per_degree=Fraction(3630, 239 * 7290),
)

EMENDATIONS = (
    Emendation(
        "象限 in the chapter on daylight",
        printed="91.2109",
        adopted="91.3109",
        why="It is half of 二至限, and leaf 5b has it so.",
        citation=at("15a"),
    ),
    Emendation(
        "The unit of the sun's distance from the equator",
        printed="如三十四萬八千八百五十六而一為秒",
        adopted="the quotient is in degrees",
        why="It then comes to 23.9 at a solstice, the figure that the rule for sunrise divides by.",
        citation=at("17b"),
    ),
)

LEAVES = {
    steps.SOLSTICE: (at("2a"), "求天正冬至"),
    steps.TERMS: (at("2b"), "求次氣"),
    steps.NEW_MOON: (at("2b"), "求天正經朔"),
    steps.PHASES: (at("3a"), "求弦望及次朔經日"),
    steps.MO: (at("3a"), "求沒日"),
    steps.MIE: (at("3b"), "求滅日"),
    steps.PENTADS: (at("4a"), "求七十二候"),
    steps.HEXAGRAMS: (at("4b"), "求六十四卦"),
    steps.ELEMENTS: (at("4b"), "求五行用事"),
    steps.HOURS: (at("5a"), "加時置所求小餘"),
    steps.SUN: (at("8a"), "求經朔弦望入氣"),
    steps.DAWN: (at("17a"), "求每日赤道內外度"),
    steps.SUNRISE: (at("18a"), "求每日日出入分"),
    steps.MOON: (at("24a"), "求朔弦望入轉"),
    steps.TRUE_PHASES: (at("24a"), "求朔弦望定日"),
    steps.ADVANCE: (at("24b"), "觀定朔小餘"),
    steps.RETREAT: (at("24b"), "弦望定小餘不滿日出分"),
    steps.RUNS: (at("24b"), "使不過三大二小"),
}

TREATISE = Treatise(
    base_year=1106,
    epoch_day=GANZHI.index("己卯"),
    constants=CONSTANTS,
    sun=SUN,
    moon=ByDays(MOON),
    night=NIGHT,
    hours=HalfHours(729),
    advance=guantian.ADVANCE,
    retreat=BEFORE_SUNRISE,
    runs=chongtian.RUNS,
    steps=steps.own_leaves(LEAVES),
    names=chongtian.TREATISE.names,
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="jiyuan",
    name="紀元曆",
    pinyin="Jiyuan",
    summary="姚舜輔's system, the model for the Southern Song and for the Jin.",
    survival="whole",
)
