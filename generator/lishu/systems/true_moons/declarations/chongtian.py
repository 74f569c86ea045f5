"""崇天曆, the system of 宋行古, which the Northern Song used longest."""

from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_formula import FromSolstice, Season, at_noon
from lishu.systems.true_moons.daylight.hours import WholeHours
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import BEFORE_SUNRISE, AtSunset, Runs
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import ONE_WITNESS, PrintedTable
from lishu.systems.true_moons.treatise import Treatise

at = partial(SONGSHI.at, 71)
later = partial(SONGSHI.at, 72)

MULTIPLIER = Printed(roles.TERM_MULTIPLIER, "乘法", 32, later("1b"))
DIVISOR = Printed(roles.TERM_DIVISOR, "除法", 487, later("1b"))
NIGHT_DIVISOR = Printed(
    roles.own("divides the square of the days from a solstice"), "消息法", 7873, later("20a")
)
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 97556340, at("21a")),
    Printed(roles.DAY, "樞法", 10590, at("21a")),
    Printed(roles.YEAR, "歲周", 3867940, at("21a")),
    Printed(roles.MONTH, "朔實", 312729, at("21a")),
    Printed(roles.YEAR_SURPLUS, "歲餘", 55540, at("21a")),
    Printed(roles.TERM, "氣策", span(15, 2314, 6, 36), at("21a"), "15 days 5314 parts 6 秒"),
    Printed(roles.YEAR_EXCESS, "歲閏", 115192, at("21a")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 5619), at("21b")),
    Printed(roles.HALF_MONTH, "望策", span(14, 8104, 18, 36), at("21b")),
    Printed(roles.QUARTER, "弦策", span(7, 4052, 9, 36), at("21b")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", span(0, 4628, 12, 36), at("21b")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 4971, at("21b")),
    Printed(roles.LEAP_LIMIT, "閏限", span(0, 303129, 24, 36), at("21b")),
    Printed(roles.PENTAD, "候策", span(5, 771, 14, 36), at("23a")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 925, 24, 36), at("23a")),
    Printed(roles.EARTH_BEFORE, "土王策", span(3, 462, 30, 36), at("23a")),
    MULTIPLIER,
    DIVISOR,
    Printed(roles.CYCLE, "轉周分", span(0, 291803, 594, 10000), later("9a")),
    Printed(roles.CYCLE_IN_DAYS, "轉周日", span(27, 5873, 594, 10000), later("9a")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 10335, 9406, 10000), later("9a")),
    Printed(roles.turn(1), "七日初數", 9411, later("9b"), "9441"),
    Printed(roles.turn(2), "十四日初數", 8232, later("9b")),
    Printed(roles.turn(3), "二十一日初數", 7052, later("9b")),
    NIGHT_DIVISOR,
)

SUN = PrintedTable("chongtian-sun", later("1b"), ONE_WITNESS)
MOON = PrintedTable("chongtian-moon", later("10b"), ONE_WITNESS)
# The other figures stand in the rules, on leaves 22a and 22b, which take the square 500 times.
WINTER = Season(dawn=exact("2912.25"), divisor=Fraction(NIGHT_DIVISOR.number, 500), easing=2350)
NIGHT = FromSolstice(
    WINTER, WINTER._replace(dawn=exact("1853.25")), swing=exact("529.5"), day_parts=10590, reckoning=at_noon
)
RUNS = Runs(long=3, short=2)

EMENDATIONS = (
    Emendation(
        "The moon's table",
        printed="朏 2934 on day 18 in one modern reading, and 2924 in another",
        adopted="2934",
        why="It fits the moon's speed on that day.",
        citation=later("10b"),
        reconstructed=True,
    ),
    Emendation(
        "The hour by which a day's dawn is reckoned",
        printed="not stated",
        adopted="noon",
        why="The shadows of the same chapter are for noon, and 觀天曆 says so of this rule too.",
        citation=later("22a"),
        reconstructed=True,
    ),
)

LEAVES = {
    steps.SOLSTICE: (at("22a"), "推天正冬至"),
    steps.TERMS: (at("22a"), "求次氣"),
    steps.NEW_MOON: (at("22a"), "推天正十一月經朔"),
    steps.PHASES: (at("22b"), "求弦望及次朔經日"),
    steps.MO: (at("22b"), "求沒日"),
    steps.MIE: (at("23a"), "求減日"),
    steps.PENTADS: (at("23b"), "推七十二候"),
    steps.HEXAGRAMS: (at("23b"), "求六十四卦"),
    steps.ELEMENTS: (at("24a"), "推五行用事日"),
    steps.HOURS: (at("24b"), "加時置小餘"),
    steps.SUN: (later("4a"), "求經朔弦望入氣"),
    steps.MOON: (later("12b"), "求朔弦望入轉"),
    steps.TRUE_PHASES: (later("12b"), "求朔望定日"),
    steps.ADVANCE: (later("13a"), "觀朔小餘如日入分"),
    steps.RETREAT: (later("13a"), "弦望定小餘不滿日出分"),
    steps.RUNS: (later("13a"), "不過三大二小"),
    steps.DAWN: (later("22a"), "求每日消息定數"),
    steps.SUNRISE: (later("22b"), "求每日晨昏分日出入分"),
}

TREATISE = Treatise(
    base_year=1024,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(DIVISOR.number, MULTIPLIER.number)),
    moon=ByDays(MOON),
    night=NIGHT,
    hours=WholeHours(1059),
    advance=AtSunset(),
    retreat=BEFORE_SUNRISE,
    runs=RUNS,
    steps=steps.own_leaves(LEAVES),
    names={"中積分": "氣積分", "入氣朓朒": "入氣朏朒", "入轉朓朒": "入轉朏朒"},
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="chongtian",
    name="崇天曆",
    pinyin="Chongtian",
    summary="宋行古's system, which the Northern Song used longest, and went back to once.",
    survival="whole",
)
