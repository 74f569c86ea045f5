"""The 立成 of the sun's and the moon's inequalities, generated from the 平立定三差."""

from functools import cache
from itertools import accumulate
from typing import NamedTuple

from lishu.core.books import GUJIN_LULIKAO, MINGSHI
from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Step, works
from lishu.core.units import Unit
from lishu.systems.datong.constants import HALF_ANOMALY, MOON_MOTION
from lishu.systems.datong.units import DAYS, cut

LAY_OUT_SOLAR = Step("布立成", "The solar table", MINGSHI.at(33, "7b"), "phases#solar-table")
LAY_OUT_LUNAR = Step("布立成法", "The lunar table", MINGSHI.at(33, "11a"), "phases#lunar-table")


class Cubic(NamedTuple):
    """The three differences 定差, 平差 and 立差, in hundred-millionths of a degree."""

    linear: int
    square: int
    cube: int

    def at(self, argument: Exact) -> Fraction:
        """Return the inequality in degrees, so many days or steps from where it is nothing."""
        return Fraction((self.linear - (self.square + self.cube * argument) * argument) * argument, 10**8)


CONSTANTS = Constants()
_DIFFERENCES = Unit("10⁻⁸ 度", lambda cubic: ", ".join(map(str, cubic)))
WINTER_CUBIC = CONSTANTS.add(
    "盈初縮末三差", Cubic(5133200, 24600, 31), _DIFFERENCES, "the sun, about 冬至", MINGSHI.at(33, "3a")
)
SUMMER_CUBIC = CONSTANTS.add(
    "縮初盈末三差", Cubic(4870600, 22100, 27), _DIFFERENCES, "the sun, about 夏至", MINGSHI.at(33, "4b")
)
LUNAR_CUBIC = CONSTANTS.add(
    "遲疾三差", Cubic(11110000, 28100, 325), _DIFFERENCES, "the moon", MINGSHI.at(33, "10a")
)
TABLE_STEP = CONSTANTS.add(
    "限日率", exact("0.082008"), DAYS, "one step, as the table counts it", GUJIN_LULIKAO.at(49, "6a")
)
HALF_STEPS = 168  # 中限: the steps from the fastest moon to the slowest


class SolarRow(NamedTuple):
    """A day from the solstice: 盈縮積 at its start, and 加分, what the day adds. Both in degrees."""

    total: Fraction
    gain: Fraction


class LunarRow(NamedTuple):
    """A step (限): 日率 in days; then 遲疾積, 損益分 (損 is negative) and the two 限行度, in degrees."""

    start: Fraction
    total: Fraction
    gain: Fraction
    fast_motion: Fraction
    slow_motion: Fraction


@works(LAY_OUT_SOLAR)
@cache
def solar_table(winter: bool) -> tuple[SolarRow, ...]:
    """太陽盈縮立成: days 0 to 88 from the winter solstice, or 0 to 93 from the summer one."""
    cubic, days = (WINTER_CUBIC, 89) if winter else (SUMMER_CUBIC, 94)
    return tuple(SolarRow(cubic.at(day), cubic.at(day + 1) - cubic.at(day)) for day in range(days))


@works(LAY_OUT_LUNAR)
@cache
def lunar_table() -> tuple[LunarRow, ...]:
    """太陰遲疾立成: steps 0 to 167, which serve the fast half and the slow alike."""
    rising = [LUNAR_CUBIC.at(step + 1) - LUNAR_CUBIC.at(step) for step in range(82)]
    # The cubic turns two steps early, so the table lets the gain die away by thirds instead.
    rising += [cut(rising[-1] * thirds / 3, 8) for thirds in (2, 1)]
    gains = rising + [-gain for gain in reversed(rising)]
    mean = MOON_MOTION * HALF_ANOMALY / HALF_STEPS
    return tuple(
        LunarRow(cut(step * TABLE_STEP, 4), total, gain, cut(mean + gain, 4), cut(mean - gain, 4))
        for step, (gain, total) in enumerate(zip(gains, accumulate(gains, initial=Fraction(0)), strict=False))
    )
