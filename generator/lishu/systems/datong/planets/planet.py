"""What 步五星 knows of a planet."""

from dataclasses import dataclass
from typing import NamedTuple

from lishu.core.citation import Citation
from lishu.core.exact import Exact, Fraction
from lishu.core.sky import PLANETS as NAMES
from lishu.systems.datong.months.tables import Cubic
from lishu.systems.datong.rules import Choice


class Gait(Choice):
    """The rule by which a phase's speed changes from its first day to its last."""

    ORDINARY = "汎差"
    FROM_CONJUNCTION = "前伏"
    TO_CONJUNCTION = "後伏"
    TO_STATION = "前遲"
    FROM_STATION = "後遲"
    STATION = "留"
    BACK_TO_FASTEST = "退, quickening"
    BACK_FROM_FASTEST = "退, slowing"
    BACK_FROM_STATION = "前退"
    BACK_TO_STATION = "後退"


BACKWARD = {Gait.BACK_TO_FASTEST, Gait.BACK_FROM_FASTEST, Gait.BACK_FROM_STATION, Gait.BACK_TO_STATION}


class Phase(NamedTuple):
    """A row of a planet's table: 段目, 段日, 平度, 限度 and 初行率. Degrees and speeds are unsigned."""

    name: str
    days: Fraction
    degrees: Fraction
    anomaly: Fraction
    first_speed: Fraction
    gait: Gait

    @property
    def direction(self) -> int:
        return -1 if self.gait in BACKWARD else 1


@dataclass(frozen=True, eq=False)
class Planet:
    """A planet's constants, in days and degrees. The two offsets are those of 授時's epoch, 1281."""

    key: str
    citation: Citation
    period: Fraction  # 周率
    anomaly_period: Fraction  # 曆率
    days_per_degree: Exact  # 度率
    conjunction_offset: Fraction  # 合應
    anomaly_offset: Fraction  # 曆應
    far_limit: Exact  # 伏見, on either side of 合伏
    near_limit: Exact  # 伏見, on either side of an inner planet's 合退伏
    gaining: Cubic  # 盈初
    losing: Cubic  # 縮初
    phases: tuple[Phase, ...]
    backward_spread: Fraction  # 增減差 as a share of 平行分, on either side of the fastest 退
    turning_sector: int  # the 盈 half is at its greatest after so many 曆策
    multiple: int  # 金星倍之，水星三之

    @property
    def name(self) -> str:
        return NAMES[self.key]

    @property
    def inner(self) -> bool:
        """Say whether the planet goes round with the sun, and meets it twice in a period."""
        return self.days_per_degree == 1
