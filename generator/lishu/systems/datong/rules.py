"""The points on which 授時 and 大統 differ, each with its named choices."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from lishu.core.exact import Fraction
from lishu.core.procedure import Step
from lishu.systems.datong.constants import CIRCLE, YEAR
from lishu.systems.datong.sun.lodges import Station


class Choice(Enum):
    """One of several named ways. It keys tables in the daily loops, where an enum's own hash is slow."""

    __hash__ = object.__hash__


class OddDays(Choice):
    """How the days are found by which terms outrun fifteen days, and months fall short of thirty."""

    BY_DIVISION = "沒 and 滅, by dividing exactly"
    BY_FACTORS = "盈 and 虛, by factors of four digits"


class Hours(Choice):
    """Whose sunrise is taken, and how its table is entered."""

    BEIJING_BY_DEGREES = "大都's, by the sun's degree at midnight"
    BEIJING_BY_DAYS = "北京's, by the days since a solstice"
    NANJING_BY_DAYS = "南京's, by the days since a solstice"


class Meridian(Choice):
    """From which place of the sun the stars of the night are counted.

    The book that counts from noon also gives the sun's and the moon's daily distance from the equator.
    """

    FROM_NOON = "forward from the noon sun"
    FROM_MIDNIGHT = "both ways from the midnight sun"


class Quadrant(Choice):
    """The quadrant by which the moon's chapter measures."""

    OF_CIRCLE = "象限, a quarter of the circle"
    OF_YEAR = "氣象限, a quarter of the year"


class LunarShift(Choice):
    """The 時差 of a lunar eclipse."""

    FROM_MIDNIGHT = "earlier before midnight, later after it"
    ALWAYS_LATER = "always later, as in the 通軌"
    NONE = "none"


class PlanetReading(Choice):
    """How a planet's inequality is found."""

    CUBIC = "from the three differences themselves"
    SECTORS = "from the table of 曆策"
    DEGREES = "from a table of whole degrees"


class Visibility(Choice):
    """How a planet's conjunctions, appearances and vanishings are found."""

    BY_FORMULA = "by correcting the start of a phase"
    BY_COURSE = "by comparing its daily places with the sun's"


@dataclass(frozen=True, eq=False, kw_only=True)
class Variant:
    """An epoch with its five offsets (應), and a choice on each point of difference.

    `origin_jdn` is the 甲子 day from which 氣應 counts.
    `century_change` is 消長: what the year loses, and the circle gains, with each full century.
    """

    name: str
    epoch_year: int
    origin_jdn: int
    solstice_offset: Fraction
    leap_offset: Fraction
    anomaly_offset: Fraction
    node_offset: Fraction
    sky_offset: Fraction
    century_change: Fraction

    odd_days: OddDays
    names_all_elements: bool  # 五行用事, or Earth's alone
    guesses_leap_month: bool  # 推閏在何月, or 推中氣去經朔

    stations: Sequence[Station]
    hours: Hours
    meridian: Meridian

    moon_quadrant: Quadrant
    cuts_phase_time: bool  # 小餘去秒
    drops_broken_day: bool  # 轉定極差

    node_circle: Fraction  # 交終度
    lunar_shift: LunarShift
    lunar_steps: int  # a lunar eclipse's half-chord is multiplied by so many 限
    divisor_less_sun: bool  # 定限行度 is 限行度 less the sun's motion
    spares_unseen: bool  # eclipses below the horizon need not be worked
    totality_at_horizon: bool  # 帶食 has a rule of its own for a total eclipse

    planet_reading: PlanetReading
    casts_out_years: bool
    visibility: Visibility

    has_palaces: bool  # 交宮 of the moon and the planets
    has_remainders: bool  # 四餘

    def change(self, year: int) -> Fraction:
        """消長: what the year has lost since the epoch. It is negative in the past."""
        return int((year - self.epoch_year) / 100) * self.century_change

    def year_length(self, year: int) -> Fraction:
        """歲實, in days."""
        return YEAR - self.change(year)

    def circle(self, year: int) -> Fraction:
        """周天, in degrees."""
        return CIRCLE + self.change(year)


class Wording(NamedTuple):
    """A treatise's own headings for the engine's steps, and its own names for their quantities."""

    steps: Mapping[Step, Step]
    names: Mapping[str, str]


class Rulebook(NamedTuple):
    """A system's rules, and their revisions by first year. The engine's own wording is that of 明史."""

    first: Variant
    revisions: Mapping[int, Variant]
    wording: Callable[[], Wording] = lambda: Wording({}, {})

    def of_year(self, year: int) -> Variant:
        since = [first_year for first_year in self.revisions if first_year <= year]
        return self.revisions[max(since)] if since else self.first
