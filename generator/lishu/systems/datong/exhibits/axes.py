"""What several charts share."""

from lishu.core.drawing import Series
from lishu.systems.datong.constants import SUMMER_QUARTER, WINTER_QUARTER, YEAR

SEASON_TICKS = (
    (0, "冬至"),
    (float(WINTER_QUARTER), "春正"),
    (float(WINTER_QUARTER + SUMMER_QUARTER), "夏至"),
    (float(YEAR - WINTER_QUARTER), "秋正"),
    (float(YEAR), "冬至"),
)


def level(label: str, height: float, first: float, last: float) -> Series:
    """Draw a limit or a mean as a level line."""
    return Series(label, [(first, height), (last, height)], "grey", "dashed")
