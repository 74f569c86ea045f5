"""乾元曆, 吳昭素's system."""

from functools import partial

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.daylight.by_table import ByChangingRate
from lishu.systems.true_moons.daylight.hours import WholeHours
from lishu.systems.true_moons.declarations import yingtian
from lishu.systems.true_moons.declare import declare
from lishu.systems.true_moons.months.limits import FULL_BEFORE_SUNRISE
from lishu.systems.true_moons.moon.by_table import ByDays
from lishu.systems.true_moons.printed import Printed, in_units, span
from lishu.systems.true_moons.sun.by_table import ByDailyRates
from lishu.systems.true_moons.tables import TWO_WITNESSES, PrintedTable
from lishu.systems.true_moons.terms import MEAN_TERMS
from lishu.systems.true_moons.treatise import Treatise

at = partial(SONGSHI.at, 68)
later = partial(SONGSHI.at, 69)

CONSTANTS = (
    Printed(roles.YEARS, "歲積", 30543977, at("11a")),
    Printed(roles.DAY, "元率", 2940, at("11a")),
    Printed(roles.YEAR, "歲周", in_units(214764, 5), at("11a")),
    Printed(roles.MONTH, "會周", in_units(17364, 5), at("18a")),
    Printed(roles.MONTH_IN_DAYS, "朔策", span(29, 1560), at("11b")),
    Printed(roles.QUARTER, "弦策", span(7, 1125), at("11b")),
    Printed(roles.HALF_MONTH, "望策", span(14, 2250), at("12a"), "14 days 2257 parts"),
    Printed(roles.TERM, "氣策", span(15, exact("642.5")), at("12a")),
    Printed(roles.MONTH_DEFICIT, "朔虛分", 1380, at("12a")),
    Printed(roles.MO_LIMIT, "沒限", exact("2297.5"), at("12a")),
    Printed(roles.HEXAGRAM, "卦位", span(6, 257), at("15a")),
    Printed(roles.CYCLE, "轉分", in_units(exact("16202.1204"), 5), later("1a")),
    Printed(roles.CYCLE_IN_DAYS, "轉曆", span(27, 1630, 6020, 10000), later("1a")),
    Printed(roles.turn(1), "七日初數", 2612, later("4b")),
    Printed(roles.turn(2), "十四日初數", 2285, later("4b")),
    Printed(roles.turn(3), "二十一日初數", 1958, later("4b")),
)

SUN = PrintedTable("qianyuan-sun", at("20a"), "From the punctuated edition, compared with 柯棋瀚's 赫赫曆藏.")
MOON = PrintedTable("qianyuan-moon", later("2b"), f"{TWO_WITNESSES} The two differ by up to three parts.")
DAWNS = PrintedTable("qianyuan-night", later("12b"), f"{TWO_WITNESSES} The two differ by up to six parts.")
# 以一百二十乘之，以一千八百二十六除之, on leaf 22a.
TERM_DAYS = Fraction(1826, 120)

EMENDATIONS = (
    Emendation(
        "元率",
        printed="940, in both witnesses",
        adopted="2940",
        why="元史 卷53 has this, and the other constants need it.",
        citation=at("11a"),
    ),
    Emendation(
        "轉分",
        printed="16200 and 1204 秒, in both witnesses",
        adopted="16202 and 1204 秒",
        why="It is a fifth of 轉曆, and the three 初數 follow from it.",
        citation=later("1a"),
    ),
    Emendation(
        "The moon's table",
        printed="陰陽差 72 on day 12 and 843 on day 25, as they are reported",
        adopted="702 and 850",
        why="These keep the differences smooth. Another modern reading of day 12 is 692.",
        citation=later("2b"),
        reconstructed=True,
    ),
    yingtian.DAYS_OF_DAWN,
    yingtian.WINTER_LIMIT,
)

TREATISE = Treatise(
    base_year=981,
    constants=CONSTANTS,
    sun=ByDailyRates(SUN, TERM_DAYS),
    moon=ByDays(MOON),
    night=ByChangingRate(DAWNS, Fraction(2940, 100), MEAN_TERMS),
    hours=WholeHours(147),
    advance=yingtian.ADVANCE,
    retreat=FULL_BEFORE_SUNRISE,
    runs=None,
    steps=yingtian.TREATISE.steps,
    names={"中積分": "歲積分", "閏餘": "朔餘", "入氣朓朒": "日躔陰陽差", "入轉朓朒": "月離陰陽差"},
    follows=f"It is printed as notes to 應天曆, whose rules it has where it gives none ({at('11a')}).",
    emendations=EMENDATIONS,
)

SYSTEM = declare(
    TREATISE,
    id="qianyuan",
    name="乾元曆",
    pinyin="Qianyuan",
    summary="吳昭素's system, with the longest year of any in the family.",
    survival="whole",
)
