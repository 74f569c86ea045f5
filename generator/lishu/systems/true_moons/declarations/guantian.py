"""觀天曆, 皇居卿's system."""

from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_formula import FromSolstice, Season, at_noon
from lishu.systems.true_moons.daylight.hours import WholeHours
from lishu.systems.true_moons.declarations import chongtian
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import BEFORE_SUNRISE, ThreeQuarters
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_formula import Arc, ByParabolas
from lishu.systems.true_moons.tables import ONE_WITNESS, PrintedTable
from lishu.systems.true_moons.treatise import Treatise

at = partial(SONGSHI.at, 77)

WINTER_ARC = Printed(
    roles.own("from the winter solstice to a true equinox"), "盈初縮末限日", span(88, 10958), at("5b")
)
SUMMER_ARC = Printed(
    roles.own("from the summer solstice to a true equinox"), "縮初盈末限日", span(93, 8552), at("5b")
)
NIGHT_DIVISOR = Printed(
    roles.own("divides the square of the sun's degrees from a solstice"), "消息法", 9703, at("22b")
)
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 5944808, at("1a")),
    Printed(roles.DAY, "統法", 12030, at("1a")),
    Printed(roles.YEAR, "歲周", 4393880, at("1b")),
    Printed(roles.MONTH, "朔實", 355253, at("1b")),
    Printed(roles.YEAR_SURPLUS, "歲餘", 63080, at("1b")),
    Printed(roles.TERM, "氣策", span(15, 2628, 12, 36), at("1b")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 6383), at("1b")),
    Printed(roles.HALF_MONTH, "望策", span(14, 9206, 18, 36), at("1b")),
    Printed(roles.QUARTER, "弦策", span(7, 4603, 9, 36), at("1b")),
    Printed(roles.YEAR_EXCESS, "歲閏", 130844, at("2a")),
    Printed(roles.TWO_TERMS_SURPLUS, "中盈分", span(0, 5256, 24, 36), at("2a")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 5647, at("2a")),
    Printed(roles.MO_LIMIT, "沒限分", 9402, at("2a")),
    Printed(roles.LEAP_LIMIT, "閏限", span(0, 344349, 12, 36), at("2a")),
    Printed(roles.PENTAD, "候策", span(5, 876, 4, 36), at("3b")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 1051, 12, 36), at("3b"), "6 days 1051 parts 11 秒"),
    Printed(roles.EARTH_BEFORE, "土王策", span(3, 525, 24, 36), at("3b")),
    Printed(roles.HALF_YEAR, "二至限日", span(182, 7480), at("5b")),
    WINTER_ARC,
    SUMMER_ARC,
    Printed(roles.CYCLE, "轉周分", span(0, 331482, 389, 10000), at("11b")),
    Printed(roles.CYCLE_IN_DAYS, "轉周日", span(27, 6672, 389, 10000), at("12a")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 11740, 9611, 10000), at("12a")),
    Printed(roles.turn(1), "七日初數", 10690, at("12a")),
    Printed(roles.turn(2), "十四日初數", 9351, at("12a")),
    Printed(roles.turn(3), "二十一日初數", 8011, at("12b")),
    NIGHT_DIVISOR,
)

DAY = 12030
# The divisors stand in the rule, on leaf 6a.
SUN = ByParabolas(
    Arc(Fraction(WINTER_ARC.in_parts(DAY), DAY), for_parts=Fraction(366, 100), for_degrees=3294),
    Arc(Fraction(SUMMER_ARC.in_parts(DAY), DAY), for_parts=Fraction(407, 100), for_degrees=3659),
)
MOON = PrintedTable("guantian-moon", at("13a"), ONE_WITNESS)
# The other figures stand in the rules, on leaves 24b to 25b, which take the square 700 times.
WINTER = Season(dawn=exact("3308.25"), divisor=Fraction(NIGHT_DIVISOR.number, 700), easing=2670)
NIGHT = FromSolstice(
    WINTER,
    WINTER._replace(dawn=exact("2105.25")),
    swing=exact("601.5"),
    day_parts=DAY,
    reckoning=at_noon,
    lead=SUN.lead,
)
ADVANCE = ThreeQuarters(Fraction(1, 3))

EMENDATIONS = (
    Emendation(
        "The count of years",
        printed="每年加二, in both witnesses",
        adopted="每年加一",
        why="Each later year adds one, as each earlier year takes one away.",
        citation=at("1a"),
    ),
    Emendation(
        "The divisors of the sun's correction",
        printed="各退二位: the product is moved two places down",
        adopted="the divisors are moved two places down",
        why="Only so does the correction match the sun's lead, divided by the moon's speed.",
        citation=at("6a"),
    ),
    Emendation(
        "刻法",
        printed="1303 here, and 1202 on leaf 23a",
        adopted="1203",
        why="A 刻 is a hundredth of the day, counted in tenths of a part.",
        citation=at("4a"),
    ),
    Emendation(
        "The dawn of the summer solstice",
        printed="2100¼, in both witnesses",
        adopted="2105¼",
        why="With the swing of 601½ it must meet the winter's 3308¼ at the equinox.",
        citation=at("25b"),
    ),
)

LEAVES = {
    steps.SOLSTICE: (at("2a"), "推天正冬至"),
    steps.TERMS: (at("2b"), "求次氣"),
    steps.NEW_MOON: (at("2b"), "推天正經朔"),
    steps.PHASES: (at("3a"), "求弦望及次朔經日"),
    steps.MO: (at("3a"), "求沒日"),
    steps.MIE: (at("3b"), "求滅日"),
    steps.PENTADS: (at("4a"), "推七十二候"),
    steps.HEXAGRAMS: (at("4a"), "求六十四卦"),
    steps.ELEMENTS: (at("4b"), "推五行用事"),
    steps.HOURS: (at("5a"), "加時倍所求小餘"),
    steps.SUN: (at("6a"), "求經朔弦望入盈縮限"),
    steps.MOON: (at("15a"), "求朔弦望入轉"),
    steps.TRUE_PHASES: (at("15b"), "求朔弦望定日"),
    steps.ADVANCE: (at("15b"), "觀定朔小餘"),
    steps.RETREAT: (at("16a"), "弦望定小餘不滿日出分"),
    steps.RUNS: (at("16a"), "使不過三大二小"),
    steps.DAWN: (at("24b"), "求每日午中消息定數"),
    steps.SUNRISE: (at("25b"), "求每日晨昏分及日出入分"),
}

TREATISE = Treatise(
    base_year=1092,
    constants=CONSTANTS,
    sun=SUN,
    moon=ByDays(MOON),
    night=NIGHT,
    hours=WholeHours(1203),
    advance=ADVANCE,
    retreat=BEFORE_SUNRISE,
    runs=chongtian.RUNS,
    steps=steps.own_leaves(LEAVES),
    names={**chongtian.TREATISE.names, "入氣": "入盈縮限", "入氣朓朒": "入限朏朒"},
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="guantian",
    name="觀天曆",
    pinyin="Guantian",
    summary="皇居卿's system, with parabolas for the sun and the limit of 進朔 that later systems kept.",
    survival="whole",
)
