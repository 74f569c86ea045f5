"""應天曆, 王處訥's system, the first that the Song made."""

from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.common.vanishing import mo_day_by_sixteenths
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_table import ByChangingRate
from lishu.systems.true_moons.daylight.hours import WholeHours
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import FULL_BEFORE_SUNRISE, ThreeQuartersAtEquinox
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, in_units, span
from lishu.systems.true_moons.sun.by_table import BackFromNextTerm
from lishu.systems.true_moons.tables import TWO_WITNESSES, PrintedTable
from lishu.systems.true_moons.terms import TermsOfGivenLength
from lishu.systems.true_moons.treatise import YIXING_NOTES, Treatise

at = partial(SONGSHI.at, 68)
later = partial(SONGSHI.at, 69)

CONSTANTS = (
    Printed(roles.YEARS, "歲積", 4825558, at("11a")),
    Printed(roles.DAY, "元法", 10002, at("11a")),
    Printed(roles.YEAR, "歲盈", in_units(730635, 5), at("11a")),
    Printed(roles.MONTH, "月率", in_units(59073, 5), at("11b")),
    Printed(roles.MONTH_IN_DAYS, "會日", span(29, 5307), at("11b")),
    Printed(roles.QUARTER, "弦策", span(7, 3827, 6, 24), at("11b")),
    Printed(roles.HALF_MONTH, "望策", span(14, 7654, 12, 24), at("12a")),
    Printed(roles.TERM, "氣策", span(15, 2185, 15, 24), at("12a"), "15 days 2185 parts 24 秒"),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 4695, at("12a")),
    Printed(roles.MO_LIMIT, "沒限", span(0, 7816, 9, 24), at("12a")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 874, 6, 24), at("15a")),
    Printed(roles.EARTH_AFTER, "土王策", span(12, 1748, 12, 24), at("15a")),
    Printed(roles.CYCLE, "離總", in_units(exact("55120.1242"), 5), later("1a")),
    Printed(roles.CYCLE_IN_DAYS, "轉日", span(27, 5546, 6210, 10000), later("1a")),
    Printed(roles.HALF_CYCLE, "曆中日", span(13, 7774, 3105, 10000), later("1b")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 9762, 3790, 10000), later("1b")),
    Printed(roles.turn(1), "七日初數", 8888, later("4b")),
    Printed(roles.turn(2), "十四日初數", 7774, later("4b")),
)

SUN = PrintedTable("yingtian-sun", at("18b"), "From the punctuated edition, compared with 柯棋瀚's 赫赫曆藏.")
MOON = PrintedTable("yingtian-moon", later("2b"), TWO_WITNESSES)
DAWNS = PrintedTable("yingtian-night", later("12b"), TWO_WITNESSES)
TRUE_TERMS = TermsOfGivenLength(SUN)
ADVANCE = ThreeQuartersAtEquinox(Fraction(1, 2))

WINTER_LIMIT = Emendation(
    "進朔 in winter",
    printed="與二分相減，餘二收，用減八分之六",
    adopted="half the difference from the equinox's dawn is taken from three quarters of the day, in "
    "winter as in summer",
    why="The rule names no season and says only to subtract. The annals suggest that the office did "
    "otherwise.",
    citation=later("7b"),
    reconstructed=True,
)

DAYS_OF_DAWN = Emendation(
    "The daily change in 晨分",
    printed="自雨水後法十六，霜降後法十五: a term's change is spread over 16 days, or over 15",
    adopted="it is spread over the term's own length",
    why="No term is so long as 16 days, and with its own length each row leads to the next.",
    citation=later("14a"),
    reconstructed=True,
)
EMENDATIONS = (
    Emendation(
        "歲盈",
        printed="269365",
        adopted="730635, in units of five parts",
        why="The printed figure is a million less this one, which stands in the rule on leaf 13a.",
        citation=at("11a"),
    ),
    Emendation(
        "定日, the lengths of the true terms",
        printed="slips at 芒種, 大暑, 立秋, 白露 and 秋分",
        adopted="the length of the term that mirrors each about the solstice",
        why="The other terms are symmetrical, and with these the 24 add up to the year.",
        citation=at("18b"),
    ),
    Emendation(
        "The moon's table",
        printed="先後積 3126 on day 6 and 3300 on day 11, as they are reported",
        adopted="3536 and 3030",
        why="The printed rates lead to these.",
        citation=later("2b"),
    ),
    Emendation(
        "The moon's correction within a day",
        printed="back from the next day's sum, by the column 損益率",
        adopted="in a straight line between the two sums",
        why="We do not have that column, which gives the same line but for its rounding.",
        citation=later("6b"),
        reconstructed=True,
    ),
    Emendation(
        "晨分 at 春分 and 清明",
        printed="a hundred parts more than at 秋分 and 白露, as they are reported",
        adopted="the autumn values",
        why="The table is otherwise symmetrical, and these run smoothly.",
        citation=later("12b"),
        reconstructed=True,
    ),
    DAYS_OF_DAWN,
    WINTER_LIMIT,
    Emendation(
        "沒日",
        printed="四分之三以上者進",
        adopted="a remainder of three quarters of a day or more makes one day more",
        why="The rule does not say of what the three quarters are. It has just divided for the days.",
        citation=at("14a"),
        reconstructed=True,
    ),
)

LEAVES = {
    steps.SOLSTICE: (at("12b"), "求天正所盈之日"),
    steps.TERMS: (at("13a"), "求次氣"),
    steps.NEW_MOON: (at("13a"), "求天正十一月朔中日"),
    steps.PHASES: (at("13b"), "求次朔望中日"),
    steps.MO: (at("14a"), "推沒日"),
    steps.MIE: (at("14b"), "推滅日"),
    steps.PENTADS: (at("15a"), "求七十二候"),
    steps.HEXAGRAMS: (at("15b"), "求六十四卦"),
    steps.ELEMENTS: (at("15b"), "求五行用事"),
    steps.HOURS: (at("16a"), "求二十四氣加時辰刻"),
    steps.TRUE_TERMS: (at("14a"), "求朔弦望入氣"),
    steps.SUN: (at("22a"), "求日躔先後定數"),
    steps.MOON: (later("6b"), "月離先後度數"),
    steps.TRUE_PHASES: (later("7a"), "朔弦望定日"),
    steps.ADVANCE: (later("7b"), "又視朔所入辰分"),
    steps.RETREAT: (later("7b"), "定望小餘在日出分以下"),
    steps.DAWN: (later("14a"), "求每日晷景去極度晨分"),
    steps.SUNRISE: (later("15a"), "求日出入時刻"),
}

TREATISE = Treatise(
    base_year=962,
    constants=CONSTANTS,
    sun=BackFromNextTerm(SUN, TRUE_TERMS),
    moon=ByDays(MOON, sections=("先", "後")),
    night=ByChangingRate(DAWNS, Fraction(10002, 100), TRUE_TERMS),
    hours=WholeHours(100),
    advance=ADVANCE,
    retreat=FULL_BEFORE_SUNRISE,
    runs=None,
    notes=YIXING_NOTES._replace(
        summary=f"{YIXING_NOTES.summary}; 沒 by a shorter rule", find_mo=mo_day_by_sixteenths
    ),
    steps=steps.own_leaves(LEAVES),
    names={
        "中積分": "元積",
        "閏餘": "通餘",
        "入氣朓朒": "日躔先後",
        "入轉": "入先後曆",
        "入轉朓朒": "月離先後",
    },
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="yingtian",
    name="應天曆",
    pinyin="Yingtian",
    summary="王處訥's system, the first that the Song made.",
    survival="whole",
)
