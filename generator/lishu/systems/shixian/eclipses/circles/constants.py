"""推月食用數 and 推日食用數, by the rules of 1684."""

from typing import NamedTuple

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.constants import Constants, Emendation
from lishu.core.units import DAYS, Unit
from lishu.systems.shixian.angles import CIRCLE, LENGTH, SECONDS, STATED_ARC, STATED_LONGITUDE, arc
from lishu.systems.shixian.clock import KE
from lishu.systems.shixian.eclipses.limits import Limits

EARTH_RADIUS = 100
IN_SPACE = Unit(
    "分", lambda value: f"{value:,.1f}".removesuffix(".0"), part="hundredths of the earth's radius"
)

CONSTANTS = Constants()
_add = CONSTANTS.add
MONTH = _add("朔策", 29.530593, DAYS, "the mean month", XIABIAN.at(3, "2a"))
NEW_MOON_OFFSET = _add(
    "朔應",
    26.3852666,
    DAYS,
    "from the midnight after the epoch to the first mean new moon",
    XIABIAN.at(3, "5b"),
)


class Cycle(NamedTuple):
    """A mean motion: its place at the epoch's first new moon, and its way in a month, in half, in an hour."""

    offset: float
    monthly: float
    half: float
    hourly: float

    def at(self, lunation: int, full: bool = False) -> float:
        return (self.offset + lunation * self.monthly + full * self.half) % CIRCLE


def _cycle(name: str, what: str, cycle: Cycle, monthly_leaf: str, hourly_leaf: str = "4a") -> Cycle:
    _add(
        f"首朔{name}應",
        cycle.offset,
        STATED_LONGITUDE,
        f"{what} at the epoch's first new moon",
        XIABIAN.at(3, "6b"),
    )
    _add(f"{name}朔策", cycle.monthly, SECONDS, f"{what}: the gain in a month", XIABIAN.at(3, monthly_leaf))
    _add(f"{name}望策", cycle.half, STATED_LONGITUDE, f"{what}: the way in half a month", XIABIAN.at(3, "3b"))
    _add(f"一小時{name}", cycle.hourly, SECONDS, f"{what}: the way in an hour", XIABIAN.at(3, hourly_leaf))
    return cycle


SUN = _cycle(
    "太陽平行",
    "the mean sun",
    Cycle(arc(26, 20, 42, 57), 104784.304324, arc(14, 33, 12, 9), 147.8471049),
    "2b",
    "3b",
)
SUN_ANOMALY = _cycle(
    "太陽引數",
    "the sun's anomaly",
    Cycle(arc(19, 10, 27, 21), 104779.358865, arc(14, 33, 9, 41), 147.840127),
    "2b",
)
MOON_ANOMALY = _cycle(
    "太陰引數",
    "the moon's anomaly",
    Cycle(arc(18, 34, 26, 16, signs=9), 92940.24859, arc(12, 54, 30, 7, signs=6), 1959.7476542),
    "3a",
)
FROM_NODE = _cycle(
    "太陰交周",
    "the moon from its node",
    Cycle(arc(0, 30, 55, 14, signs=6), 110414.016574, arc(15, 20, 7, signs=6), 1984.402549),
    "3a",
)
HOURLY_ELONGATION = _add(
    "一小時月距日平行",
    1828.6121108,
    SECONDS,
    "what the mean moon gains on the sun in an hour",
    XIABIAN.at(3, "4a"),
)
INCLINATION = _add(
    "黃白大距", arc(4, 58, 30), STATED_ARC, "the tilt of its path at new and full", XIABIAN.at(3, "5b")
)

SUN_FARTHEST = _add("太陽最高距地", 10_179_208, LENGTH, "the sun's greatest distance", XIABIAN.at(3, "5a"))
SUN_FARTHEST_IN_SPACE = _add("太陽地半徑比例數", 116_200, IN_SPACE, "the same", XIABIAN.at(3, "5a"))
MOON_FARTHEST = _add("太陰最高距地", 10_172_500, LENGTH, "the moon's, at new and full", XIABIAN.at(3, "5a"))
MOON_FARTHEST_IN_SPACE = _add("太陰地半徑比例數", 5816, IN_SPACE, "the same", XIABIAN.at(3, "5a"))
MOON_RADIUS = _add("太陰實半徑", 27, IN_SPACE, "the moon's radius", XIABIAN.at(3, "5a"))
SUN_RADIUS = _add("太陽實半徑", 507, IN_SPACE, "the sun's", XIABIAN.at(4, "3b"))
LIGHT_RADIUS = _add(
    "太陽光分半徑", 637, IN_SPACE, "the sun's with its glare, which casts the shadow", XIABIAN.at(3, "4b")
)
NIGHT_MARGIN = _add(
    "日出前日入後限",
    5,
    KE,
    "a new moon deeper in the night than this is not worked",
    XIABIAN.at(4, "15b"),
)


def _limits(name: str, north: float, south: float, when: str, juan: int, leaf: str) -> Limits:
    source = XIABIAN.at(juan, leaf)
    if north == south:
        _add(f"{name}可食之限", north, STATED_ARC, f"the farthest from a node at {when}", source)
    else:
        _add(
            f"黃道北{name}可食之限",
            north,
            STATED_ARC,
            f"the farthest at {when}, north of the ecliptic",
            source,
        )
        _add(f"黃道南{name}可食之限", south, STATED_ARC, "and south of it", source)
    return Limits(north, south)


MEAN_LUNAR_LIMITS = _limits("平望", arc(14, 54), arc(14, 54), "mean full moon", 3, "12b")
TRUE_LUNAR_LIMITS = _limits("實望", arc(12, 16, 55), arc(12, 16, 55), "true full moon", 3, "19a")
MEAN_SOLAR_LIMITS = _limits("平朔", arc(20, 52), arc(8, 51), "mean new moon", 4, "8b")
TRUE_SOLAR_LIMITS = _limits("實朔", arc(18, 15), arc(6, 14), "true new moon", 4, "13b")

EMENDATIONS = (
    Emendation(
        "太陽均輪半徑, among the constants of lunar eclipses",
        printed="9604",
        adopted="89604",
        why="So in the chapters on the sun and on solar eclipses.",
        citation=XIABIAN.at(3, "4b"),
    ),
    Emendation(
        "一小時太陽引數, in 求太陽引弧",
        printed="147.840172″",
        adopted="147.840127″",
        why="So among the constants, and so the daily motions give it.",
        citation=XIABIAN.at(3, "16a"),
    ),
    Emendation(
        "求帶食兩心相距",
        printed="Cotangents (餘切線) of the arc and of the distance",
        adopted="Cosines (餘弦)",
        why="As printed, the moon's latitude would count for nothing. The note says that this is the "
        "triangle of the contacts, which goes by cosines.",
        citation=XIABIAN.at(3, "55a"),
    ),
    Emendation(
        "The times of an eclipse by the rules of 1684, as announced",
        printed="No rule of rounding is given",
        adopted="To the nearest minute",
        why="The predictions on record are in whole minutes, and the sequel rounds so.",
        citation=XIABIAN.at(3, "24b"),
        reconstructed=True,
    ),
)
