"""推月食用數 and 推日食用數: the constants of eclipses, and the limits within which one can happen."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.constants import Constants, Emendation
from lishu.core.units import DAYS, NUMBER
from lishu.systems.shixian.angles import SECONDS, STATED_ARC, STATED_LONGITUDE, arc
from lishu.systems.shixian.clock import KE
from lishu.systems.shixian.eclipses.limits import Limits

CONSTANTS = Constants()
MONTH = CONSTANTS.add("朔策", 29.53059053, DAYS, "the mean month", HOUBIAN.at(5, "2a"))
NEW_MOON_OFFSET = CONSTANTS.add(
    "朔應",
    15.12633,
    DAYS,
    "from the midnight after the epoch to the first mean new moon",
    HOUBIAN.at(5, "4a"),
)
NODE_GAIN = CONSTANTS.add(
    "太陰交周朔策",
    110413.92441334,
    SECONDS,
    "what the moon gains on its node in a month",
    HOUBIAN.at(5, "3a"),
)
HALF_NODE_GAIN = CONSTANTS.add(
    "太陰交周望策",
    arc(15, 20, 6, 58, signs=6),
    STATED_LONGITUDE,
    "its way from the node in half a month",
    HOUBIAN.at(5, "3b"),
)
NODE_OFFSET = CONSTANTS.add(
    "首朔太陰交周應",
    arc(23, 36, 52, 49, signs=6),
    STATED_LONGITUDE,
    "the moon from its node at that first new moon",
    HOUBIAN.at(5, "4b"),
)
MOON_PARALLAX = CONSTANTS.add(
    "中距太陰地半徑差",
    arc(0, 57, 30),
    STATED_ARC,
    "the moon's horizontal parallax at mean distance",
    HOUBIAN.at(5, "3b"),
)
SUN_PARALLAX = CONSTANTS.add(
    "太陽地半徑差", 10, STATED_ARC, "the sun's horizontal parallax", HOUBIAN.at(5, "3b")
)
SUN_RADIUS = CONSTANTS.add(
    "中距太陽視半徑", arc(0, 16, 6), STATED_ARC, "the sun's radius at mean distance", HOUBIAN.at(5, "3b")
)
MOON_RADIUS = CONSTANTS.add(
    "中距太陰視半徑",
    arc(0, 15, 40, 30),
    STATED_ARC,
    "the moon's radius at mean distance",
    HOUBIAN.at(5, "3b"),
)
SHADOW_DIVISOR = CONSTANTS.add(
    "影差除數", 69, NUMBER, "the air widens the shadow by one such part of the parallax", HOUBIAN.at(5, "16b")
)
GLARE = CONSTANTS.add(
    "太陽光分", 15, STATED_ARC, "by how much its glare widens the sun's radius", HOUBIAN.at(6, "2b")
)
NIGHT_MARGIN = CONSTANTS.add(
    "日出前日入後限", 5, KE, "a new moon deeper in the night than this is not worked", HOUBIAN.at(6, "10a")
)


def _limit(name: str, degrees: int, minutes: int, gloss: str, juan: int, leaf: str) -> float:
    return CONSTANTS.add(name, arc(degrees, minutes), STATED_ARC, gloss, HOUBIAN.at(juan, leaf))


_MEAN_FULL = _limit("平望可食之限", 15, 9, "the farthest from a node at mean full moon", 5, "9a")
_TRUE_FULL = _limit("實望可食之限", 12, 17, "and at true full moon", 5, "11a")
MEAN_LUNAR_LIMITS, TRUE_LUNAR_LIMITS = Limits(_MEAN_FULL, _MEAN_FULL), Limits(_TRUE_FULL, _TRUE_FULL)
MEAN_SOLAR_LIMITS = Limits(
    north=_limit(
        "黃道北平朔可食之限", 21, 18, "the farthest at mean new moon, north of the ecliptic", 6, "7a"
    ),
    south=_limit("黃道南平朔可食之限", 9, 14, "and south of it", 6, "7a"),
)
TRUE_SOLAR_LIMITS = Limits(
    north=_limit(
        "黃道北實朔可食之限", 18, 26, "the farthest at true new moon, north of the ecliptic", 6, "7a"
    ),
    south=_limit("黃道南實朔可食之限", 6, 22, "and south of it", 6, "6b"),
)

EMENDATIONS = (
    Emendation(
        "黃赤大距, in 求食甚太陽赤道經度",
        printed="23°39′",
        adopted="23°29′",
        why="So in the chapter's constants and in every other rule of it.",
        citation=HOUBIAN.at(6, "15b"),
    ),
    Emendation(
        "日全徑, in the example of 1731",
        printed="32′46″, the sun's diameter with its glare",
        adopted="Twice the 太陽實半徑, without the glare",
        why="So the rule has it (卷6, 33b and 85b), and so the recorded magnitudes come out.",
        citation=HOUBIAN.at(3, "117b"),
    ),
)
