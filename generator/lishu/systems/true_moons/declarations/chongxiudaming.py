"""重修大明曆, 趙知微's system, which the Jin used and then the Mongols."""

from functools import partial

from lishu.core.books import JINSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles, steps
from lishu.systems.true_moons.daylight.by_table import ByChangingRate
from lishu.systems.true_moons.daylight.hours import HalfHours
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import NEVER_17TH, Runs, ThreeQuarters
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import TWO_WITNESSES, PrintedTable
from lishu.systems.true_moons.terms import MEAN_TERMS
from lishu.systems.true_moons.treatise import Treatise

at = partial(JINSHI.at, 21)
later = partial(JINSHI.at, 22)

QUADRANT = Printed(
    roles.own("six terms, for the sun's daily rates", "days"), "象限", exact("91.3109"), at("8a")
)
CONSTANTS = (
    Printed(roles.YEARS, "積年", 88639656, at("2b")),
    Printed(roles.DAY, "日法", 5230, at("2b")),
    Printed(roles.YEAR, "歲實", 1910224, at("2b")),
    Printed(roles.YEAR_SURPLUS, "通餘", 27424, at("2b")),
    Printed(roles.MONTH, "朔實", 154445, at("2b")),
    Printed(roles.YEAR_EXCESS, "通閏", 56884, at("3a")),
    Printed(roles.YEAR_IN_DAYS, "歲策", span(365, 1274), at("3a")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 2775), at("3a")),
    Printed(roles.TERM, "氣策", span(15, 1142, 60, 90), at("3a")),
    Printed(roles.HALF_MONTH, "望策", span(14, 4002, 45, 90), at("3a")),
    Printed(roles.QUARTER, "象策", span(7, 2001, exact("22.5"), 90), at("3a"), "7 days 2002 parts 22.5 秒"),
    Printed(roles.MO_LIMIT, "沒限", span(0, 4087, 30, 90), at("3a")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 2455, at("3a")),
    Printed(roles.PENTAD, "候策", span(5, 380, 80, 90), at("5a")),
    Printed(roles.HEXAGRAM, "卦策", span(6, 457, 6, 90), at("5a")),
    Printed(roles.EARTH_BEFORE, "貞策", span(3, 228, 48, 90), at("5a")),
    QUADRANT,
    Printed(roles.CYCLE, "轉終分", span(0, 144110, 6066, 10000), later("1a")),
    Printed(roles.CYCLE_IN_DAYS, "轉終日", span(27, 2900, 6066, 10000), later("1a")),
    Printed(roles.HALF_CYCLE, "轉中日", span(13, 4065, 3033, 10000), later("1b")),
    Printed(roles.CYCLE_GAIN, "朔差日", span(1, 5104, 3934, 10000), later("1b")),
    Printed(roles.turn(1), "七日初數", 4648, later("1b")),
    Printed(roles.turn(2), "十四日初數", 4065, later("2a")),
    Printed(roles.turn(3), "二十一日初數", 3483, later("2a")),
)

WITNESSES = f"{TWO_WITNESSES} 須賀隆's when_exe agrees."
SUN = PrintedTable("chongxiudaming-sun", at("10a"), WITNESSES)
MOON = PrintedTable("chongxiudaming-moon", later("2b"), WITNESSES)
SUNRISES = PrintedTable(
    "chongxiudaming-night", at("23a"), "From 金史 as far as 立秋. The later terms mirror the earlier."
)

EMENDATIONS = (
    Emendation(
        "象限",
        printed="91 degrees 30 分 9 秒",
        adopted="91 degrees 31 分 9 秒",
        why="It is half of 中限, on leaf 19b, and a quarter of the year.",
        citation=at("8a"),
    ),
    Emendation(
        "日出分",
        printed="1485.33 at 立春, 1430.40 at 雨水 and 1124.34 at 立夏",
        adopted="1485.23, 1430.04 and 1122.34",
        why="The printed differences lead to these, and 立秋 mirrors 立夏.",
        citation=at("23a"),
    ),
    Emendation(
        "The daily change in 日出分",
        printed="from the columns 初末率, 增損差 and 加減差",
        adopted="the differences of 日出分 itself, spread over the days as the sun's gain is",
        why="Our copies have lost a third of those columns, and garble the rest.",
        citation=at("25a"),
        reconstructed=True,
    ),
)

LEAVES = {
    steps.SOLSTICE: (at("3b"), "求天正冬至"),
    steps.TERMS: (at("3b"), "求次氣"),
    steps.NEW_MOON: (at("4a"), "求天正經朔"),
    steps.PHASES: (at("4a"), "求弦望及次朔"),
    steps.MO: (at("4b"), "求沒日"),
    steps.MIE: (at("4b"), "求滅日"),
    steps.PENTADS: (at("5b"), "求七十二候"),
    steps.HEXAGRAMS: (at("5b"), "求六十四卦"),
    steps.ELEMENTS: (at("6a"), "求土王用事"),
    steps.HOURS: (at("6a"), "置小餘以六因之"),
    steps.SUN: (at("12b"), "求經朔弦望入氣"),
    steps.DAWN: (at("25a"), "求每日日出入晨昏半晝分"),
    steps.SUNRISE: (at("25a"), "求日出入辰刻"),
    steps.MOON: (later("4a"), "求朔弦望入轉"),
    steps.TRUE_PHASES: (later("4b"), "求朔望定日"),
    steps.ADVANCE: (later("5a"), "視定朔小餘"),
    steps.RETREAT: (later("5a"), "定弦望小餘在日出分"),
    steps.RUNS: (later("5b"), "使不過三大二小"),
}

TREATISE = Treatise(
    base_year=1180,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, Fraction(QUADRANT.number, 6)),
    moon=ByDays(MOON),
    night=ByChangingRate(SUNRISES, Fraction(5230, 100), MEAN_TERMS),
    hours=HalfHours(exact("313.8")),
    advance=ThreeQuarters(Fraction(1, 3)),
    retreat=NEVER_17TH,
    runs=Runs(long=3, short=2),
    steps=steps.own_leaves(LEAVES),
    names={"中積分": "通積分"},
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="chongxiudaming",
    name="重修大明曆",
    pinyin="Chongxiu Daming",
    summary="趙知微's system, which the Jin used, and then the Mongols until 授時曆.",
    survival="whole",
)
