"""儀天曆, 史序's system."""

from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_formula import FromSolstice, Season, in_whole_days
from lishu.systems.true_moons.daylight.hours import WholeHours
from lishu.systems.true_moons.declarations import yingtian
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import FULL_BEFORE_SUNRISE
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, in_units, span
from lishu.systems.true_moons.sun.by_formula import Arc, ByParabolas
from lishu.systems.true_moons.tables import TWO_WITNESSES, PrintedTable
from lishu.systems.true_moons.treatise import Treatise

at = partial(SONGSHI.at, 68)
later = partial(SONGSHI.at, 69)

WINTER_ARC = Printed(
    roles.own("from the winter solstice to a true equinox"),
    "盈初縮末限日",
    span(88, 8899, 50, 100),
    at("18a"),
)
SUMMER_ARC = Printed(
    roles.own("from the summer solstice to a true equinox"),
    "縮初盈末限日",
    span(93, 7485, 50, 100),
    at("18a"),
)
LEAD = Printed(roles.own("the sun's greatest lead, in 10100ths of a degree"), "盈縮積", 24543, at("18a"))
GREATEST = Printed(roles.own("the sun's greatest correction", "parts"), "進退率", 1836, at("18a"))
WINTER_DIVISOR = Printed(
    roles.own("divides the square of the days from the winter solstice"), "昇法", 156428, later("17a")
)
SUMMER_DIVISOR = Printed(roles.own("the same for the summer solstice"), "平法", 174003, later("17a"))
CONSTANTS = (
    Printed(roles.YEARS, "歲積", 716497, at("11a")),
    Printed(roles.DAY, "宗法", 10100, at("11a")),
    Printed(roles.YEAR, "歲周", in_units(368897, 10), at("11b")),
    Printed(roles.MONTH, "合率", 298259, at("11b")),
    Printed(roles.YEAR_SURPLUS, "歲餘", 52970, at("11b")),
    Printed(roles.MONTH_IN_DAYS, "會日", span(29, 5359), at("11b"), "29 days 5357 parts"),
    Printed(roles.QUARTER, "弦策", span(7, 3864, 27, 36), at("11b")),
    Printed(roles.HALF_MONTH, "望策", span(14, 7729, 18, 36), at("12a"), "14 days 7227 parts 18 秒"),
    Printed(roles.TERM, "氣策", span(15, 2207, 3, 36), at("12a"), "15 days 3207 parts 3 秒"),
    Printed(roles.TWO_TERMS_SURPLUS, "氣盈", span(0, 4414, 6, 36), at("12a")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 4741, at("12a")),
    Printed(roles.PENTAD, "候率", span(5, 735, 25, 36), at("15a")),
    WINTER_ARC,
    SUMMER_ARC,
    LEAD,
    GREATEST,
    Printed(roles.CYCLE, "曆終分", span(0, 278301, 165, 10000), later("1a")),
    Printed(roles.CYCLE_IN_DAYS, "曆周", span(27, 5601, 165, 10000), later("1b")),
    Printed(roles.HALF_CYCLE, "曆中", span(13, 7850, exact("5082.5"), 10000), later("1b")),
    Printed(
        roles.QUARTER_CYCLE,
        "象限",
        span(6, 8975, exact("2541.25"), 10000),
        later("1b"),
        "6 days 8975 parts 3541.25 秒",
    ),
    Printed(roles.CYCLE_GAIN, "會差日", span(1, 9857, 9835, 10000), later("1b")),
    WINTER_DIVISOR,
    SUMMER_DIVISOR,
)

DAY = 10100
WINTER, SUMMER = (
    Arc.reaching(Fraction(arc.in_parts(DAY), DAY), GREATEST.number, Fraction(LEAD.number, DAY))
    for arc in (WINTER_ARC, SUMMER_ARC)
)
MOON = PrintedTable("yitian-moon", later("4b"), TWO_WITNESSES)
# The other figures stand in the rules, on leaves 19a and 20a, which count the days in hundredths.
NIGHT = FromSolstice(
    Season(dawn=2777, divisor=Fraction(WINTER_DIVISOR.number, 100**2), easing=2850),
    Season(dawn=1768, divisor=Fraction(SUMMER_DIVISOR.number, 100**2), easing=5552),
    swing=505,
    day_parts=DAY,
    reckoning=in_whole_days,
    winter_days=WINTER.days,
)

EMENDATIONS = (
    Emendation(
        "平法",
        printed="177003",
        adopted="174003",
        why="The punctuated edition has this, and with it the two halves of the year meet at the equinox.",
        citation=later("17a"),
    ),
    yingtian.WINTER_LIMIT,
)

LEAVES = {
    **yingtian.LEAVES,
    steps.SUN: (at("22b"), "若求朔弦望盈縮限日"),
    steps.DAWN: (later("18b"), "求每日晷漏損益數"),
}

TREATISE = Treatise(
    base_year=1001,
    constants=CONSTANTS,
    sun=ByParabolas(WINTER, SUMMER),
    moon=ByDays(MOON, sections=("遲初", "遲末", "疾初", "疾末")),
    night=NIGHT,
    hours=WholeHours(303),
    advance=yingtian.ADVANCE,
    retreat=FULL_BEFORE_SUNRISE,
    runs=None,
    steps=steps.own_leaves(LEAVES),
    names={
        "中積分": "歲積分",
        "入氣": "入盈縮限",
        "入氣朓朒": "日躔昇平",
        "入轉": "入遲疾曆",
        "入轉朓朒": "月離昇平",
        "晨分": "晷漏母",
    },
    follows=f"It is printed as notes to 應天曆, whose rules it has where it gives none ({at('11a')}).",
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="yitian",
    name="儀天曆",
    pinyin="Yitian",
    summary="史序's system, which finds the sun's correction by a formula.",
    survival="whole",
)
