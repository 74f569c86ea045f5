"""西洋新法 with the epoch 戊辰 (1628), from 新法算書, and its revision in 康熙永年表."""

from lishu.core.books import KAOCHENG_SHANGBIAN as SHANGBIAN
from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import QINGSHIGAO, WENXIAN_TONGKAO
from lishu.core.books import XINFA_SUANSHU as XINFA
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Fraction
from lishu.core.procedure import Step
from lishu.core.units import DAYS, NUMBER
from lishu.core.western import to_jdn
from lishu.systems.shixian.angles import (
    CIRCLE,
    HALF_CIRCLE,
    LENGTH,
    SECONDS,
    STATED_ARC,
    STATED_LONGITUDE,
    arc,
)
from lishu.systems.shixian.declare import declare
from lishu.systems.shixian.months import phases, terms
from lishu.systems.shixian.moon import circles, roots
from lishu.systems.shixian.rules import Motion, Perigee, Rules
from lishu.systems.shixian.sphere import Sphere
from lishu.systems.shixian.sun import place, solstice
from lishu.systems.shixian.sun.apparent_time import TimeTable
from lishu.systems.shixian.sun.eccentric import two_triangles

SUN, MOON = Constants(), Constants()
_at, _HISTORY = XINFA.at, QINGSHIGAO.at(45)

YEAR = SUN.add("歲實", 365 + Fraction(5 * 3600 + 48 * 60 + 45, 86400), DAYS, "the year", _at(25, "17b"))
EPOCH = solstice.FromRoot(
    year=SUN.add(
        "曆元", 1628, NUMBER, "the year 崇禎元年戊辰, whose first midnight is the epoch", _at(25, "17b")
    ),
    first_jdn=to_jdn(1627, 12, 23),  # 己卯
    lodge_day=21,  # 井
    length=YEAR,
    root=SUN.add("平行根", 53 * 60 + 35 + Fraction(39, 60), STATED_ARC, "the mean sun then", _at(25, "17b")),
    daily=SUN.add("日平行", float(CIRCLE / YEAR), SECONDS, "the mean sun's motion in a day", _at(25, "17b")),
)


def _perigee(year: int, offset: float, yearly: float, first_jdn: int = 0) -> Perigee:
    return Perigee(year, offset, yearly, yearly / float(YEAR), first_jdn)


REVISION_YEAR = 1680
PERIGEES = (
    _perigee(
        EPOCH.year,
        SUN.add("最高衝", arc(5, 59, 59), STATED_ARC, "the perigee at the epoch", _HISTORY),
        SUN.add("最高一年行", 45, SECONDS, "its motion in a year", _HISTORY),
    ),
    _perigee(
        SUN.add("永年表戊午", 1678, NUMBER, "the year of the revised perigee", SHANGBIAN.at(4, "57b")),
        SUN.add("永年表最高衝", arc(7, 4, 4), STATED_ARC, "the perigee in that year", SHANGBIAN.at(4, "57b")),
        SUN.add("永年表最高行", arc(0, 1, 1, 10), STATED_ARC, "its motion in a year", SHANGBIAN.at(4, "57b")),
        first_jdn=to_jdn(REVISION_YEAR, 1, 31),  # 康熙十九年正月初一
    ),
)
OBLIQUITY = SUN.add(
    "兩道距度", arc(23, 31, 30), STATED_ARC, "the ecliptic's inclination to the equator", _at(24, "15a")
)
POLE = SUN.add("北極出地", arc(39, 55), STATED_ARC, "the height of the pole at the capital", _at(28, "37a"))

# 日差, in minutes at each term from 冬至: 新法算書 卷25, 12a to 13a.
TIME_TABLE = TimeTable(
    (8, 1.5, -5, -8, -7, -5, 0, 4.5, 8.5, 11, 12, 10, 6.5, 4, 2, 3, 6, 10.5, 16, 20.5, 24, 24, 21, 15.5)
)

_MEAN = Motion(
    MOON.add(
        "月平行根", arc(1, 50, 54, 46, signs=6), STATED_LONGITUDE, "the mean moon at the epoch", _HISTORY
    ),
    MOON.add(
        "一年平行", arc(4809, 23, 3, 19), STATED_ARC, "the mean moon's motion in 365 days", _at(28, "14a")
    )
    / 365,
)
_ANOMALY = Motion(
    MOON.add("自行根", arc(25, 32, 15, 34, signs=6), STATED_LONGITUDE, "the same from its apogee", _HISTORY),
    MOON.add("一年自行", arc(4768, 43, 7, 45), STATED_ARC, "that motion in 365 days", _at(28, "14b")) / 365,
)
THEORY = circles.Circles(
    mean=_MEAN,
    apogee=Motion(_MEAN.offset - _ANOMALY.offset, _MEAN.daily - _ANOMALY.daily),
    node=Motion(
        HALF_CIRCLE
        + MOON.add("正交根", arc(0, 0, 14, signs=1), STATED_LONGITUDE, "the descending node then", _HISTORY),
        -MOON.add("一年交行", arc(19, 19, 43), STATED_ARC, "the node's retreat in 365 days", _at(30, "28b"))
        / 365,
    ),
    first=MOON.add("本輪半徑", 580_000, LENGTH, "the radius of the first circle", _at(29, "10b")),
    equalizer=MOON.add("均輪半徑", 290_000, LENGTH, "the radius of the second circle", _at(29, "10b")),
    second=MOON.add("次輪半徑", 217_000, LENGTH, "the radius of the third circle", _at(29, "10b")),
    third=MOON.add("次均輪半徑", 117_500, LENGTH, "of a fourth, which we borrow", XIABIAN.at(2, "3a")),
    syzygy_tilt=MOON.add(
        "兩道小距", arc(4, 58, 30), STATED_ARC, "the path's tilt at new and full moon", _at(29, "25b")
    ),
    quarter_tilt=MOON.add("兩道大距", arc(5, 17, 30), STATED_ARC, "and at the quarters", _at(29, "25b")),
    time_difference="ascension",
)

EMENDATIONS = (
    Emendation(
        "永年表, its first year",
        printed="The tables were finished in 1678; no source names the first almanac made from them",
        adopted=f"Their perigee from the almanac for {REVISION_YEAR}",
        why="The almanac for 1679 still has a term's time by the old perigee, and the recorded term days "
        "follow the new one from the next year on. We have no text of the tables, and change nothing else.",
        citation=WENXIAN_TONGKAO.at(256, "11a"),
        reconstructed=True,
    ),
    Emendation(
        "二三均數表",
        printed="The table is blank in our witness",
        adopted="The circles of 曆象考成",
        why="Its authors say that they devised their fourth circle so as to give this table. Both "
        "equations vanish at new and full moon.",
        citation=SHANGBIAN.at(5, "3a"),
        reconstructed=True,
    ),
    Emendation(
        "太陰日差表",
        printed="The table is blank in our witness",
        adopted="The sun's longitude less its right ascension, as time",
        why="The table goes by the sun's degree alone, and this gives the entries that the book's examples "
        "quote from it.",
        citation=_at(32, "6a"),
        reconstructed=True,
    ),
    Emendation(
        "正交",
        printed="Called the point where the moon goes north",
        adopted="The point opposite",
        why="At the printed place, in the book's own example too (卷32, 8a), the moon goes south. The "
        "calendar is the same either way.",
        citation=_at(32, "3a"),
    ),
    Emendation(
        "The moon's mean motion in a day",
        printed="13°10′34″58‴",
        adopted="13°10′35″01‴",
        why="So the year's motion in the same passage gives it, and so 卷30 (30b) has it.",
        citation=_at(28, "14a"),
    ),
    Emendation(
        "均數, 30° from the perigee",
        printed="1°20′30″",
        adopted="1°02′30″",
        why="It is the sum of 30′46″ and 31′44″.",
        citation=_at(26, "17b"),
    ),
)


def _own(name: str, english: str, juan: int, leaf: str, url: str, *shared: Step) -> dict[Step, Step]:
    """Put several of the later books' steps under one heading of this one."""
    return dict.fromkeys(shared, Step(name, english, _at(juan, leaf), f"../xinfa/{url}"))


STEPS = {
    **dict.fromkeys((place.FIND_ROOT, solstice.FIND_DAY_LODGE), solstice.TABULATE_ROOTS),
    **_own(
        "隨時求太陽所躔經度分", "The sun at any time", 25, "14a", "sun#place",
        place.COUNT_MOTION, place.FIND_MEAN, place.FIND_PERIGEE, place.FIND_ANOMALY, place.FIND_TRUE,
    ),
    **_own("求二十四節氣日率", "The terms", 25, "7b", "sun#terms", terms.FIND_TERM),
    **_own(
        "求月平行", "The mean moon", 32, "2a", "moon#mean",
        roots.COUNT_DAYS, roots.MOON_ROOT, roots.APOGEE_ROOT, roots.NODE_ROOT, roots.MOON_MOTION,
        roots.APOGEE_MOTION, roots.NODE_MOTION, roots.MEAN_MOON, roots.MEAN_APOGEE, roots.MEAN_NODE,
    ),
    **_own("推太陰日差", "The moon's own time", 30, "37b", "moon#time", circles.AT_SUNDIAL),
    **_own("求前均數", "The first equation", 32, "2a", "moon#equations", circles.FIRST_EQUATION),
    **_own(
        "求次均數法", "The second equation", 32, "3a", "moon#equations",
        circles.SECOND_EQUATION, circles.THIRD_EQUATION, circles.ON_PATH,
    ),
    **_own("求正交行度", "The node", 32, "3a", "moon#ecliptic", circles.INCLINATION),
    **_own("求月距黃道之緯度", "The latitude", 32, "3b", "moon#ecliptic", circles.FIND_LATITUDE),
    **_own("求太陰黃道經度", "The longitude", 32, "4a", "moon#ecliptic", circles.FIND_LONGITUDE),
    **_own("求太陰距太陽度法", "The phases", 32, "2b", "moon#phases", phases.FIND_PHASE),
}  # fmt: skip

RULES = Rules(
    epoch=EPOCH,
    perigees=PERIGEES,
    sun_equation=two_triangles,
    sphere=Sphere(OBLIQUITY),
    term_time=TIME_TABLE,
    moon=THEORY,
    pole=POLE,
    names_ascent=False,
    steps=STEPS,
    names={
        "最卑": "最高衝",
        "最卑平行": "最高衝總數",
        "時差總": "太陰日差",
        "初均數": "前均數",
        "初實行": "實平行",
        **{f"最高{word}": f"月孛{word}" for word in ("年根", "日數", "平行")},
    },
)

SYSTEM = declare(
    RULES,
    id="xinfa",
    name="新法",
    pinyin="Xinfa",
    summary="The Jesuits' Western rules, after Tycho: the first with true terms, 360 degrees and 96 刻.",
    mean_year=YEAR,
    caveat="Its tables are blank in our copy, so we work the rules behind them, and borrow the moon's "
    "smallest circle and the rules for sunrise and the 候 from its successors.",
)
