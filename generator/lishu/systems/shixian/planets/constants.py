"""The five planets' circles and mean motions, which the rules of 1723 keep from those of 1684."""

from functools import cache
from typing import NamedTuple

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import QINGSHIGAO, WENXIAN_TONGKAO
from lishu.core.citation import Citation
from lishu.core.constants import Constants, Emendation
from lishu.core.units import DAY
from lishu.core.western import to_jdn
from lishu.systems.shixian.angles import HALF_CIRCLE, LENGTH, SECONDS, STATED_ARC, STATED_LONGITUDE, arc
from lishu.systems.shixian.rules import Motion

CONSTANTS = Constants()
EPOCH_JDN = CONSTANTS.add(
    "曆元次日",
    to_jdn(1683, 12, 22),
    DAY,
    "the day after the solstice that opens 1684: each 應 is a place at its midnight",
    WENXIAN_TONGKAO.at(256, "15b"),
)
MARS_OWN_RANGE = CONSTANTS.add(
    "本天高卑大差", 258_500, LENGTH, "what Mars's 次輪 gains at its own apogee", XIABIAN.at(7, "3a")
)
MARS_SOLAR_RANGE = CONSTANTS.add(
    "太陽高卑大差", 235_000, LENGTH, "what Mars's 次輪 gains with the sun at apogee", XIABIAN.at(7, "3a")
)
VENUS_NODE_LAG = CONSTANTS.add(
    "金星正交距最高", arc(16), STATED_ARC, "from Venus's ascending node on to its apogee", XIABIAN.at(8, "7a")
)


def _mercury_tilt(name: str, tilt: float, where: str) -> float:
    return CONSTANTS.add(name, tilt, STATED_ARC, f"Mercury's tilt {where}", XIABIAN.at(9, "3a"))


# By whether the ascending node is the nearer, and whether the planet is north of the ecliptic.
MERCURY_TILTS = {
    (True, True): _mercury_tilt("正交北交角", arc(5, 5, 10), "at the ascending node, northern half"),
    (True, False): _mercury_tilt("正交南交角", arc(6, 31, 2), "at the ascending node, southern half"),
    (False, True): _mercury_tilt("中交北交角", arc(6, 16, 50), "at the descending node, northern half"),
    (False, False): _mercury_tilt("中交南交角", arc(4, 55, 32), "at the descending node, southern half"),
}

EMENDATIONS = (
    Emendation(
        "火星太陽高卑差, the first term of the proportion",
        printed="The radius of the sun's 本輪, called twenty million",
        adopted="Its diameter",
        why="Twenty million is the diameter, as in the rule just before. 清史稿 卷48 has 全徑.",
        citation=XIABIAN.at(7, "8a"),
    ),
    Emendation(
        "水星初均數",
        printed="Found as for Saturn",
        adopted="From the far point of the 均輪, by three times the anomaly",
        why="The summary passes over the rule of 曆象考成下編 (卷9, 8a) and 清史稿 卷48.",
        citation=WENXIAN_TONGKAO.at(262, "23a"),
    ),
    Emendation(
        "次均數 of Saturn, Jupiter and Mars",
        printed="Its sign is opposite to the 初均's",
        adopted="Added while the 次引 is under half a circle",
        why="The two equations have different arguments, so neither sign can follow from the other. "
        "曆象考成下編 (卷5, 8a) and 皇朝文獻通考 (卷262, 8b) have the rule adopted.",
        citation=QINGSHIGAO.at(48),
    ),
)


class Circles(NamedTuple):
    """The radii of the 本輪, the 均輪 and the 次輪, where the 本天 has ten million."""

    first: int
    equalizer: int
    second: int


class Planet(NamedTuple):
    """A planet's 用數. `constants` holds the same values with their names and leaves.

    The `third` motion is an outer planet's node (正交), and an `inner` one's way round its 次輪 (伏見行).
    The latter's ascending node keeps `node_lag` behind its apogee. `depression` is the 伏見限度.
    """

    key: str
    constants: Constants
    mean: Motion
    apogee: Motion
    third: Motion
    circles: Circles
    tilt: float
    depression: float
    inner: bool = False
    node_lag: float = 0


class _Chapter:
    """Declares the 用數 that open one planet's 卷."""

    def __init__(self, juan: int) -> None:
        self.juan = juan
        self.constants = Constants()

    def _at(self, leaf: str) -> Citation:
        return XIABIAN.at(self.juan, leaf)

    def mean(self, offset: float, daily: float, leaf: str = "3a") -> Motion:
        add = self.constants.add
        return Motion(
            daily=add("每日平行", daily, SECONDS, "the mean motion in a day", self._at("2a")),
            offset=add("平行應", offset, STATED_LONGITUDE, "the mean planet at the epoch", self._at(leaf)),
        )

    def motion(self, name: str, what: str, offset: float, daily: float, leaf: str = "3a") -> Motion:
        add = self.constants.add
        return Motion(
            daily=add(f"{name}每日平行", daily, SECONDS, f"the daily motion of {what}", self._at("2b")),
            offset=add(f"{name}應", offset, STATED_LONGITUDE, f"{what} at the epoch", self._at(leaf)),
        )

    def circles(self, first: int, equalizer: int, second: int, leaf: str = "2b") -> Circles:
        add = self.constants.add
        return Circles(
            add("本輪半徑", first, LENGTH, "the radius of the first epicycle", self._at("2b")),
            add("均輪半徑", equalizer, LENGTH, "of the small circle that rides on it", self._at("2b")),
            add("次輪半徑", second, LENGTH, "of the circle that bears the planet", self._at(leaf)),
        )

    def tilt(self, angle: float) -> float:
        return self.constants.add(
            "交角", angle, STATED_ARC, "the inclination to the ecliptic", self._at("3a")
        )

    def depression(self, angle: float, leaf: str) -> float:
        gloss = "how far the sun must be under the horizon for the planet to show on it"
        return self.constants.add("伏見限度", angle, STATED_ARC, gloss, XIABIAN.at(9, leaf))


def _saturn() -> Planet:
    chapter = _Chapter(5)
    return Planet(
        "saturn",
        chapter.constants,
        mean=chapter.mean(arc(23, 19, 44, 55, signs=7), 120.6022551),
        apogee=chapter.motion("最高", "the apogee", arc(28, 26, 6, 5, signs=11), 0.2195803),
        third=chapter.motion("正交", "the node", arc(21, 20, 57, 24, signs=6), 0.1146728),
        circles=chapter.circles(865_587, 296_413, 1_042_600),
        tilt=chapter.tilt(arc(2, 31)),
        depression=chapter.depression(arc(11), "17b"),
    )


def _jupiter() -> Planet:
    chapter = _Chapter(6)
    return Planet(
        "jupiter",
        chapter.constants,
        mean=chapter.mean(arc(9, 13, 13, 11, signs=8), 299.2852968),
        apogee=chapter.motion("最高", "the apogee", arc(9, 51, 59, 27, signs=9), 0.158433),
        third=chapter.motion("正交", "the node", arc(7, 21, 49, 35, signs=6), 0.03723557),
        circles=chapter.circles(705_320, 247_980, 1_929_480),
        tilt=chapter.tilt(arc(1, 19, 40)),
        depression=chapter.depression(arc(10), "17b"),
    )


def _mars() -> Planet:
    chapter = _Chapter(7)
    return Planet(
        "mars",
        chapter.constants,
        mean=chapter.mean(arc(13, 39, 52, 15, signs=2), 1886.6700358),
        apogee=chapter.motion("最高", "the apogee", arc(0, 33, 11, 54, signs=8), 0.1834399),
        third=chapter.motion("正交", "the node", arc(17, 51, 54, 7, signs=4), 0.1449723, "3b"),
        circles=chapter.circles(1_484_000, 371_000, 6_302_750, "3a"),
        tilt=chapter.tilt(arc(1, 50)),
        depression=chapter.depression(arc(11, 30), "17b"),
    )


# Both inner planets ride on the mean sun of the rules of 1684.
_MEAN_SUN = Motion(arc(0, 20, 19, 18), 3548.3305169)


def _venus() -> Planet:
    chapter = _Chapter(8)
    return Planet(
        "venus",
        chapter.constants,
        mean=chapter.mean(*_MEAN_SUN),
        apogee=chapter.motion("最高", "the apogee", arc(1, 33, 31, 4, signs=6), 0.2271095),
        third=chapter.motion("伏見", "the planet on its 次輪", arc(18, 38, 13, 6), 2219.4311886),
        inner=True,
        node_lag=VENUS_NODE_LAG,
        circles=chapter.circles(231_962, 88_852, 7_224_850),
        tilt=chapter.tilt(arc(3, 29)),
        depression=chapter.depression(arc(5), "20a"),
    )


def _mercury() -> Planet:
    chapter = _Chapter(9)
    synodic_offset = arc(1, 13, 11, 17, signs=10)
    return Planet(
        "mercury",
        chapter.constants,
        mean=chapter.mean(*_MEAN_SUN, "3b"),
        apogee=chapter.motion("最高", "the apogee", arc(3, 3, 54, 54, signs=11), 0.2881193, "3b"),
        third=chapter.motion("伏見", "the planet on its 次輪", synodic_offset, 11184.1165248, "3b"),
        inner=True,
        node_lag=HALF_CIRCLE,
        circles=chapter.circles(567_523, 114_632, 3_850_000),
        tilt=chapter.tilt(arc(5, 40)),
        depression=chapter.depression(arc(10), "20a"),
    )


SATURN, JUPITER, MARS, VENUS, MERCURY = _saturn(), _jupiter(), _mars(), _venus(), _mercury()
OUTER = (SATURN, JUPITER, MARS)
INNER = (VENUS, MERCURY)
FIVE = OUTER + INNER


@cache
def five_with(saturn_reduction: float) -> tuple[Planet, ...]:
    """Return the five planets, with so much taken from Saturn's 平行應."""
    offset, daily = SATURN.mean
    return SATURN._replace(mean=Motion(offset - saturn_reduction, daily)), *FIVE[1:]
