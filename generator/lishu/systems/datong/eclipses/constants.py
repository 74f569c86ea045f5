"""The constants of 步交食."""

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.constants import Constants
from lishu.core.exact import Fraction, decimal, exact
from lishu.core.units import NUMBER, Unit, decimal_unit
from lishu.systems.datong.constants import NODE_CIRCLE, NODE_MONTH, STEP_DAYS
from lishu.systems.datong.units import DAYS, DEGREES

NOON = Fraction(1, 2)
TENTHS = decimal_unit("分", 4, part="tenths of the eclipsed body's diameter")
_SPANS = Unit("日", lambda spans: ", ".join(f"{decimal(low, 2)}–{decimal(high, 6)}" for low, high in spans))

CONSTANTS = Constants()


def _degrees(name: str, value: Fraction, gloss: str, leaf: str) -> Fraction:
    return CONSTANTS.add(name, value, DEGREES, gloss, MINGSHI.at(36, leaf))


def _days(name: str, value: Fraction, gloss: str, leaf: str) -> Fraction:
    return CONSTANTS.add(name, value, DAYS, gloss, MINGSHI.at(36, leaf))


_degrees("交中度", NODE_CIRCLE / 2, "from one node to the other", "1b")
DESCENDING = _degrees("正交度", exact("357.64"), "the descending node, as parallax makes it seem", "1b")
ASCENDING = _degrees("中交度", exact("188.05"), "the ascending node, as parallax makes it seem", "1b")
BEFORE_NODE = _degrees("前準", exact("166.3968"), "from here on, a full moon is near the next node", "1b")
AFTER_NODE = _degrees("後準", exact("15.5"), "up to here, a full moon is near the last node", "1b")
SOUTH_LIMIT = _degrees("日食陽曆限", exact("6"), "how far from the node a southern moon covers the sun", "2a")
NORTH_LIMIT = _degrees("日食陰曆限", exact("8"), "the same for a northern moon", "2a")
LUNAR_LIMIT = _degrees("月食限", exact("13.05"), "how far from the node the moon meets the shadow", "2a")
LUNAR_DIVISOR = _degrees("月食定法", exact("0.87"), "degrees to one tenth of the moon's diameter", "2a")
SOLAR_WINDOWS = CONSTANTS.add(
    "陽食限",
    ((Fraction(0), exact("0.6")), (exact("13.1"), exact("15.2")), (exact("25.6"), NODE_MONTH)),
    _SPANS,
    "the days since the node at which a new moon is tried",
    MINGSHI.at(36, "2a"),
)
LUNAR_WINDOWS = CONSTANTS.add(
    "陰食限",
    ((Fraction(0), exact("1.2")), (exact("12.4"), exact("14.8")), (exact("26.05"), NODE_MONTH)),
    _SPANS,
    "the same for a full moon",
    MINGSHI.at(36, "2b"),
)
NIGHT_MARGIN = _days(
    "日食在夜", exact("0.002"), "a new moon this far into the night need not be worked", "2b"
)
DAY_MARGIN = _days("月食在晝", exact("0.082"), "a full moon this far into the day need not be worked", "2b")
TIME_DIVISOR = _days("時差法", exact("0.96"), "the divisor of 時差; the name is ours", "4a")
GREATEST_PARALLAX = _degrees("南北極差", exact("4.46"), "南北汎差 at a solstice; the name is ours", "4b")
PARALLAX_DIVISOR = _degrees("汎差法", exact("1870"), "the divisor of both 汎差; the name is ours", "4b")
SOLAR_FACTOR = _days(
    "日食定用率", exact("0.00574"), "turns tenths of the sun into time; the name is ours", "6b"
)
# The two books' factors are six and seven times this.
FACTOR_STEP = STEP_DAYS / 100
_days("月食定用率", 6 * FACTOR_STEP, "turns tenths of the moon into time; the name is ours", "8b")
LUNAR_TIME_DIVISOR = CONSTANTS.add(
    "月食時差法",
    exact("4.78"),
    NUMBER,
    "the divisor of 授時's lunar 時差; the name is ours",
    YUANSHI.at(55, "12b"),
)
