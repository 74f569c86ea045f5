"""時憲曆 with the epoch 癸卯 (1723), from 曆象考成後編."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import QINGSHIGAO, WENXIAN_TONGKAO
from lishu.core.citation import Citation
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import exact
from lishu.core.units import DAYS, NUMBER
from lishu.core.western import to_jdn
from lishu.systems.shixian.angles import SECONDS, STATED_ARC, STATED_LONGITUDE, arc
from lishu.systems.shixian.daylight.gazetteer import FIRST_TABLES_YEAR, Gazetteer, Locality
from lishu.systems.shixian.declare import declare
from lishu.systems.shixian.moon.ellipses import Ellipses
from lishu.systems.shixian.rules import Motion, Perigee, Rules, Sky, Ziqi
from lishu.systems.shixian.sphere import Sphere
from lishu.systems.shixian.sun import stars
from lishu.systems.shixian.sun.apparent_time import TwoParts
from lishu.systems.shixian.sun.ellipse import on_ellipse
from lishu.systems.shixian.sun.solstice import DAY_CYCLE, LODGE_CYCLE, FromSolstice

YEAR, SUN, MOON, HORIZON, STARS, PLANETS, ZIQI = (Constants() for _ in range(7))


def _at(leaf: str) -> Citation:
    return HOUBIAN.at(4, leaf)


EPOCH = FromSolstice(
    year=YEAR.add(
        "法元", 1723, NUMBER, "the year 雍正元年癸卯, whose opening solstice is the epoch", _at("2a")
    ),
    first_jdn=to_jdn(1722, 12, 23),
    length=YEAR.add("周歲", exact("365.24233442"), DAYS, "the year, from solstice to solstice", _at("2a")),
    solstice_offset=YEAR.add(
        "氣應", exact("32.12254"), DAYS, "from the start of a 甲子 day to the epoch", _at("3a")
    ),
    lodge_offset=YEAR.add(
        "宿應", exact("26.12254"), DAYS, "from the start of a 角 day to the epoch", _at("3b")
    ),
    daily=SUN.add("太陽每日平行", 3548.3290897, SECONDS, "the sun's mean motion in a day", _at("2a")),
)
YEAR.add("紀法", DAY_CYCLE, DAYS, "the cycle of the 干支", _at("2a"))
YEAR.add("宿法", LODGE_CYCLE, DAYS, "the cycle of the lodges of the days", _at("2a"))

PERIGEE = Perigee(
    year=EPOCH.year,
    yearly=SUN.add("最卑每歲平行", 62.9975, SECONDS, "the perigee's motion in a year", _at("2b")),
    daily=SUN.add("最卑每日平行", 0.17248, SECONDS, "the perigee's motion in a day", _at("2b")),
    offset=SUN.add(
        "最卑應", arc(8, 7, 32, 22), STATED_ARC, "the perigee at the midnight after the epoch", _at("3b")
    ),
)

THEORY = Ellipses(
    mean=Motion(
        MOON.add(
            "太陰平行應",
            arc(26, 27, 48, 53, signs=5),
            STATED_LONGITUDE,
            "the mean moon at the midnight after the epoch",
            _at("12a"),
        ),
        MOON.add("太陰每日平行", 47435.0234086, SECONDS, "the moon's mean motion in a day", _at("9a")),
    ),
    apogee=Motion(
        MOON.add(
            "最高應", arc(1, 15, 45, 38, signs=8), STATED_LONGITUDE, "the apogee at the epoch", _at("12a")
        ),
        MOON.add("最高每日平行", 401.070226, SECONDS, "the apogee's advance in a day", _at("9b")),
    ),
    node=Motion(
        MOON.add(
            "正交應",
            arc(22, 57, 37, 33, signs=5),
            STATED_LONGITUDE,
            "the ascending node at the epoch",
            _at("12a"),
        ),
        -MOON.add("正交每日平行", 190.63863, SECONDS, "the node's retreat in a day", _at("9b")),
    ),
)

OBLIQUITY = HORIZON.add(
    "黃赤大距", arc(23, 29), STATED_ARC, "the ecliptic's inclination to the equator", HOUBIAN.at(5, "4a")
)
POLE = HORIZON.add(
    "京師北極高", arc(39, 55), STATED_ARC, "the height of the pole at the capital", XIABIAN.at(1, "16b")
)
PLACES = Gazetteer(Locality("京師", POLE, 0, WENXIAN_TONGKAO.at(261, "2b"), FIRST_TABLES_YEAR), "tongkao.csv")

NEW_STARS_YEAR = STARS.add(
    "觜前參後",
    1754,
    NUMBER,
    "the first year of the later table, in which 觜 precedes 參 again",
    WENXIAN_TONGKAO.at(256, "25a"),
)
NEW_STARS_JDN = to_jdn(NEW_STARS_YEAR, 1, 23)  # 乾隆十九年正月初一

SKY = Sky(
    catalogues=(stars.EARLY, stars.LATE._replace(first_jdn=NEW_STARS_JDN)),
    eclipses="ellipses",
    ascending_node="jidu",
    ziqi=Ziqi(
        ZIQI.add(
            "紫氣法元", 1744, NUMBER, "the year whose opening solstice is 紫氣's epoch", QINGSHIGAO.at(50)
        ),
        Motion(
            ZIQI.add(
                "紫氣應",
                arc(17, 50, 14, 53, signs=7),
                STATED_LONGITUDE,
                "its place at the epoch's first midnight",
                QINGSHIGAO.at(50),
            ),
            ZIQI.add("紫氣日行", 126.720777, SECONDS, "its motion in a day", QINGSHIGAO.at(50)),
        ),
    ),
    saturn_reduction=PLANETS.add(
        "土星平行應減分",
        arc(0, 30),
        STATED_ARC,
        "what was later taken from Saturn's 平行應",
        QINGSHIGAO.at(50),
    ),
)

EMENDATIONS = (
    Emendation(
        "宿應",
        printed="27.12254",
        adopted="26.12254",
        why="The printed figure breaks the cycle of the days' lodges by one day. The 宿應 of the earlier "
        "rules, carried forward, gives 26, and so does the book's own example in 卷7, where the day after "
        "the solstice that opens 1736 has the lodge 婁.",
        citation=_at("3b"),
    ),
    Emendation(
        "土星平行應減分, its first year",
        printed="The reduction is told after the events of 1752, with no date",
        adopted="It is made in every year",
        why="卷50 gives it as part of the rules of 1723, and we know no year from which to begin. The "
        "almanacs of the first decades probably had Saturn half a degree farther on than we do.",
        citation=QINGSHIGAO.at(45),
        reconstructed=True,
    ),
)

RULES = Rules(
    epoch=EPOCH,
    perigees=(PERIGEE,),
    sun_equation=on_ellipse,
    sphere=Sphere(OBLIQUITY),
    term_time=TwoParts(),
    moon=THEORY,
    pole=POLE,
    places=PLACES,
    sky=SKY,
    own_pentads=True,
    zi_first_jdn=NEW_STARS_JDN,
)

SYSTEM = declare(
    RULES,
    id="shixian",
    name="時憲曆",
    pinyin="Shixian",
    summary="The Qing system of ellipses and true solar terms, from the epoch 癸卯.",
    mean_year=EPOCH.length,
)
