"""時憲曆 with the epoch 甲子 (1684), from 曆象考成下編."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import exact
from lishu.core.procedure import Step
from lishu.core.units import DAYS, NUMBER
from lishu.core.western import to_jdn
from lishu.systems.shixian.angles import LENGTH, SECONDS, STATED_ARC, STATED_LONGITUDE, arc
from lishu.systems.shixian.daylight.gazetteer import FIRST_TABLES_YEAR, Gazetteer, Locality
from lishu.systems.shixian.declare import declare
from lishu.systems.shixian.moon import roots
from lishu.systems.shixian.moon.circles import Circles
from lishu.systems.shixian.planets import remainders
from lishu.systems.shixian.rules import Motion, Perigee, Rules, Sky
from lishu.systems.shixian.sphere import Sphere
from lishu.systems.shixian.sun import lodges, place, solstice, stars
from lishu.systems.shixian.sun.apparent_time import TwoParts
from lishu.systems.shixian.sun.circles import on_circles

SUN, MOON = Constants(), Constants()
_at = XIABIAN.at

EPOCH = solstice.FromSolstice(
    year=SUN.add(
        "曆元", 1684, NUMBER, "the year 康熙二十三年甲子, whose opening solstice is the epoch", _at(1, "2a")
    ),
    first_jdn=to_jdn(1683, 12, 22),
    length=SUN.add("周歲", exact("365.2421875"), DAYS, "the year, from solstice to solstice", _at(1, "2b")),
    solstice_offset=SUN.add(
        "氣應", exact("7.656374926"), DAYS, "from the start of a 甲子 day to the epoch", _at(1, "3b")
    ),
    lodge_offset=SUN.add(
        "宿應", exact("5.656374926"), DAYS, "from the start of a 角 day to the epoch", _at(1, "4b")
    ),
    daily=SUN.add("太陽每日平行", 3548.3305169, SECONDS, "the sun's mean motion in a day", _at(1, "3a")),
)
PERIGEE = Perigee(
    year=EPOCH.year,
    offset=SUN.add(
        "最卑應", arc(7, 10, 11, 10), STATED_ARC, "the perigee at the midnight after the epoch", _at(1, "4b")
    ),
    yearly=SUN.add("最卑每歲平行", 61.16666, SECONDS, "the perigee's motion in a year", _at(1, "3a")),
    daily=SUN.add("最卑每日平行", 0.167469, SECONDS, "the perigee's motion in a day", _at(1, "3b")),
)
OBLIQUITY = SUN.add(
    "黃赤大距", arc(23, 29, 30), STATED_ARC, "the ecliptic's inclination to the equator", _at(1, "14a")
)
POLE = SUN.add("京師北極高", arc(39, 55), STATED_ARC, "the height of the pole at the capital", _at(1, "16b"))

THEORY = Circles(
    mean=Motion(
        MOON.add(
            "太陰平行應",
            arc(8, 40, 57, 16, signs=1),
            STATED_LONGITUDE,
            "the mean moon at the midnight after the epoch",
            _at(2, "3b"),
        ),
        MOON.add("太陰每日平行", 47435.021177, SECONDS, "the moon's mean motion in a day", _at(2, "2a")),
    ),
    apogee=Motion(
        MOON.add("月孛應", arc(4, 49, 54, 9, signs=3), STATED_LONGITUDE, "the apogee then", _at(2, "3b")),
        MOON.add("月孛每日平行", 401.077477, SECONDS, "its advance in a day", _at(2, "2b")),
    ),
    node=Motion(
        MOON.add(
            "正交應",
            arc(27, 13, 37, 48, signs=6),
            STATED_LONGITUDE,
            "the ascending node at the epoch",
            _at(2, "3b"),
        ),
        -MOON.add("正交每日平行", 190.64, SECONDS, "the node's retreat in a day", _at(2, "2b")),
    ),
    first=MOON.add("太陰本輪半徑", 580_000, LENGTH, "the radius of the first circle", _at(2, "2b")),
    equalizer=MOON.add("太陰均輪半徑", 290_000, LENGTH, "the radius of the second circle", _at(2, "2b")),
    second=MOON.add("次輪半徑", 217_000, LENGTH, "the radius of the third circle", _at(2, "3a")),
    third=MOON.add(
        "次均輪半徑", 117_500, LENGTH, "the radius of the fourth circle, which bears the moon", _at(2, "3a")
    ),
    syzygy_tilt=MOON.add(
        "朔望黃白大距", arc(4, 58, 30), STATED_ARC, "the path's tilt at new and full moon", _at(2, "3a")
    ),
    quarter_tilt=MOON.add("兩弦黃白大距", arc(5, 17, 30), STATED_ARC, "and at the quarters", _at(2, "3a")),
    time_difference="both",
)

PLACES = Gazetteer(
    Locality("京師", POLE, 0, _at(1, "16b"), FIRST_TABLES_YEAR),
    "kaocheng.csv",
    remark="These are the places of 曆象考成. It lacks the Mongol places that the almanac had too.",
)

EMENDATIONS = (
    Emendation(
        "最卑每歲平行, in the note",
        printed="1′02″10‴",
        adopted="1′01″10‴",
        why="The same line gives it as 61.16666″.",
        citation=_at(1, "3a"),
    ),
    Emendation(
        "最卑每日平行, in 求最卑平行",
        printed="0.167466″",
        adopted="0.167469″",
        why="So among the constants, and so the yearly motion gives it.",
        citation=_at(1, "9a"),
    ),
    Emendation(
        "太陰平行應 and 月孛應, in the steps for the roots",
        printed="They end in 15‴ and 7‴",
        adopted="16‴ and 9‴",
        why="So among the constants, where they are derived from the eclipse of 1721.",
        citation=_at(2, "7b"),
    ),
)


def _own(juan: int, *leaves: tuple[Step, str]) -> dict[Step, Step]:
    """Cite this book for steps that the sequel repeats. It calls the apogee 月孛."""
    return {
        step: step._replace(name=step.name.replace("最高", "月孛"), citation=_at(juan, leaf), printed="")
        for step, leaf in leaves
    }


STEPS = _own(
    1,
    (solstice.COUNT_YEARS, "6a"), (solstice.COUNT_ELAPSED, "6a"), (solstice.COUNT_TOTAL, "6b"),
    (solstice.FIND_SOLSTICE, "6b"), (place.FIND_ROOT, "7a"), (solstice.FIND_FIRST_DAY, "7b"),
    (solstice.FIND_DAY_LODGE, "7b"), (place.COUNT_MOTION, "8a"), (place.FIND_MEAN, "8b"),
    (place.FIND_PERIGEE, "8b"), (place.FIND_ANOMALY, "9a"), (place.FIND_TRUE, "9b"),
    (lodges.FIND_LODGE, "10a"),
) | _own(
    2,
    (roots.COUNT_DAYS, "6b"), (roots.MOON_ROOT, "7a"), (roots.APOGEE_ROOT, "7b"), (roots.NODE_ROOT, "8a"),
    (roots.MOON_MOTION, "8b"), (roots.APOGEE_MOTION, "8b"), (roots.NODE_MOTION, "8b"),
    (roots.MEAN_MOON, "9a"), (roots.MEAN_APOGEE, "9a"), (roots.MEAN_NODE, "9a"),
    (lodges.FIND_MOON_LODGE, "16b"), (remainders.FIND_YUEBEI, "17a"),
    )  # fmt: skip
STEPS |= {
    remainders.FIND_LUOHOU: remainders.FIND_LUOHOU._replace(name="求正交宿度", citation=_at(2, "17a")),
    remainders.FIND_JIDU: remainders.FIND_JIDU._replace(name="求中交宿度", citation=_at(2, "17a")),
}

RULES = Rules(
    epoch=EPOCH,
    perigees=(PERIGEE,),
    sun_equation=on_circles,
    sphere=Sphere(OBLIQUITY),
    term_time=TwoParts(),
    moon=THEORY,
    pole=POLE,
    places=PLACES,
    sky=Sky(catalogues=(stars.EARLY,), eclipses="circles", ascending_node="luohou"),
    steps=STEPS,
    names={f"最高{word}": f"月孛{word}" for word in ("年根", "日數", "平行")},
)

SYSTEM = declare(
    RULES,
    id="jiaziyuan",
    name="甲子元",
    pinyin="Jiaziyuan",
    summary="The Qing system of 曆象考成: Tycho's circles measured afresh, from the epoch 甲子.",
    mean_year=EPOCH.length,
)
