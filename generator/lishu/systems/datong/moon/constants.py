"""The constants of 步月離, and its table of daily motions."""

from typing import NamedTuple

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.constants import Constants
from lishu.core.exact import Fraction, exact
from lishu.core.units import NUMBER
from lishu.systems.datong.constants import (
    ANOMALY_GAIN,
    CIRCLE,
    MONTH,
    MOON_MOTION,
    NODE_CIRCLE,
    NODE_GAIN,
    QUARTER_YEAR,
    STEP_DAYS,
)
from lishu.systems.datong.months.tables import HALF_STEPS
from lishu.systems.datong.rules import Quadrant
from lishu.systems.datong.units import DAYS, DEGREES, STEPS, cut

CONSTANTS = Constants()


def _degrees(name: str, value: Fraction, gloss: str, leaf: str) -> Fraction:
    return CONSTANTS.add(name, value, DEGREES, gloss, MINGSHI.at(35, leaf))


CONSTANTS.add("周限", 2 * HALF_STEPS, STEPS, "steps in the anomalistic month", MINGSHI.at(35, "15b"))
_degrees("限平行度", cut(MOON_MOTION * STEP_DAYS, 4), "the moon's mean motion in a step", "15b")
SUN_STEP = _degrees("太陽限行", STEP_DAYS, "the sun's mean motion in a step", "16a")
_degrees("上弦", CIRCLE / 4, "from the sun to the moon at first quarter", "16a")
_degrees("望", CIRCLE / 2, "at full moon", "16a")
_degrees("下弦", CIRCLE * 3 / 4, "at last quarter", "16a")
_degrees("交終度", NODE_CIRCLE, "the moon's way from node to node", "16a")
_degrees("朔平行度", MONTH * MOON_MOTION, "the moon's way in a month", "16a")
CONSTANTS.add("交轉差", NODE_GAIN - ANOMALY_GAIN, DAYS, "轉終 less 交終", MINGSHI.at(35, "16b"))
GREATEST_SHIFT = _degrees(
    "極差", exact("14.66"), "the farthest that the path's crossing strays from an equinox", "20a"
)
SHIFT_RATE = CONSTANTS.add("象極總差", exact("0.1605508"), NUMBER, "極差 ÷ 氣象限", MINGSHI.at(35, "19b"))
LIMIT_RATE = CONSTANTS.add("定極總差", exact("1.637107"), NUMBER, "24 ÷ 極差", MINGSHI.at(35, "20a"))
MEAN_LIMIT = _degrees("定限度之中", exact("98"), "the mean value of 定限度; the name is ours", "20a")


class Measure(NamedTuple):
    """A book's quadrant, with the rates that lead from 初末限 to 定差度, and from that to 定限度."""

    quadrant: Fraction
    shift_rate: Fraction
    limit_rate: Fraction


MEASURES = {
    Quadrant.OF_YEAR: Measure(QUARTER_YEAR, SHIFT_RATE, LIMIT_RATE),
    # 元史 卷54, 28b multiplies and divides each time, where 明史 has the two rates worked out and cut short.
    Quadrant.OF_CIRCLE: Measure(CIRCLE / 4, GREATEST_SHIFT / (CIRCLE / 4), 24 / GREATEST_SHIFT),
}

# 遲疾轉定度鈐: the moon's motion on each day since it was fastest.
DAILY_MOTION_SOURCE = YUANSHI.at(54, "23b")
DAILY_MOTIONS = tuple(map(exact, (
    "14.6764", "14.5573", "14.4029", "14.2130", "13.9877", "13.7271", "13.4446",
    "13.2353", "12.9475", "12.6948", "12.4777", "12.2960", "12.1496", "12.0462",
    "12.0852", "12.2122", "12.3752", "12.5730", "12.8063", "13.0753", "13.3377",
    "13.5712", "13.8511", "14.0955", "14.3046", "14.4782", "14.6163", "14.7154",
)))  # fmt: skip
_degrees("轉定極差", DAILY_MOTIONS[-1], "the motion on the last, broken day of the anomalistic month", "27a")
