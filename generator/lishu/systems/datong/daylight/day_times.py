"""A day's dawn, sunrise, sunset and dusk, looked up as each book directs."""

from collections.abc import Sequence
from functools import lru_cache
from math import ceil, floor
from typing import NamedTuple

from lishu.core.calendar import Daylight
from lishu.core.exact import Fraction
from lishu.core.numerals import chinese
from lishu.systems.datong.constants import HALF_YEAR
from lishu.systems.datong.daylight.clepsydra import (
    MIAO_IN_DAY,
    TWILIGHT_MIAO,
    City,
    DawnAndDusk,
    hours_from,
    sunrise_table,
    sunrises_at,
    table_row,
)
from lishu.systems.datong.digits import rounded
from lishu.systems.datong.months.roots import year_roots
from lishu.systems.datong.months.syzygies import TruePhase
from lishu.systems.datong.origins.day_length import KE_IN_DAY
from lishu.systems.datong.rules import Hours, Variant
from lishu.systems.datong.sun.course import arcs_since_solstice, day_of_year, solstice_day

CITIES = {
    Hours.BEIJING_BY_DEGREES: City.BEIJING,
    Hours.BEIJING_BY_DAYS: City.BEIJING,
    Hours.NANJING_BY_DAYS: City.NANJING,
}
_LAST_ROW = floor(HALF_YEAR)  # a solstice falls within this day


class DayTimes(NamedTuple):
    """A day's times as fractions of a day. All follow from its sunrise, in 秒."""

    sunrise_miao: int

    @property
    def dawn(self) -> Fraction:
        return Fraction(twilight_miao(self.sunrise_miao, at_dusk=False), MIAO_IN_DAY)

    @property
    def sunrise(self) -> Fraction:
        return Fraction(self.sunrise_miao, MIAO_IN_DAY)

    @property
    def sunset(self) -> Fraction:
        return Fraction(MIAO_IN_DAY - self.sunrise_miao, MIAO_IN_DAY)


def twilight_miao(sunrise_miao: int, *, at_dusk: bool) -> int:
    dawn = sunrise_miao - TWILIGHT_MIAO
    return MIAO_IN_DAY - dawn if at_dusk else dawn


def rises_and_sets(days: Sequence[int], sunrises: Sequence[int]) -> tuple[list[Fraction], list[Fraction]]:
    """Turn these days' sunrises, in 秒, into the moments of sunrise and of sunset."""
    pairs = list(zip(days, sunrises, strict=True))
    return (
        [Fraction(jdn * MIAO_IN_DAY + sunrise, MIAO_IN_DAY) for jdn, sunrise in pairs],
        [Fraction((jdn + 1) * MIAO_IN_DAY - sunrise, MIAO_IN_DAY) for jdn, sunrise in pairs],
    )


def _days_to_summer(year: int, variant: Variant) -> int:
    return floor(year_roots(year, variant).solstice.moment + HALF_YEAR) - solstice_day(year, variant)


@lru_cache(maxsize=8)
def daily_sunrises(year: int, variant: Variant) -> list[int]:
    """Return sunrise, in 秒, on each day from that of the 天正冬至. A solstice's day takes the first row."""
    city = CITIES[variant.hours]
    if variant.hours is Hours.BEIJING_BY_DEGREES:
        return sunrises_at(arcs_since_solstice(year, variant), city)
    return sunrise_table(True, city)[: _days_to_summer(year, variant)] + sunrise_table(False, city)


def _sunrise_on(jdn: int, variant: Variant) -> int:
    year, day = day_of_year(jdn, variant)
    return daily_sunrises(year, variant)[day]


def on_day(jdn: int, variant: Variant) -> DawnAndDusk:
    """Return the hours of a day of the almanac, with the row or the degree at which they are read."""
    year, day = day_of_year(jdn, variant)
    if variant.hours is Hours.BEIJING_BY_DEGREES:
        return hours_from(_sunrise_on(jdn, variant), arcs_since_solstice(year, variant)[day] % HALF_YEAR)
    summer = _days_to_summer(year, variant)
    return table_row(day < summer, day if day < summer else day - summer, CITIES[variant.hours])


def sunrises_from(jdn: int, after_winter: bool, days: Fraction, count: int, variant: Variant) -> list[int]:
    """Return sunrise, in 秒, on `count` days from that of a phase.

    A table by days is entered with `days`, the phase's 盈曆 (`after_winter`) or its 縮曆.
    """
    if variant.hours is Hours.BEIJING_BY_DEGREES:
        return [_sunrise_on(day, variant) for day in range(jdn, jdn + count)]
    city, row = CITIES[variant.hours], floor(days)
    table = sunrise_table(after_winter, city)
    if row + count <= _LAST_ROW:
        return table[row : row + count]
    before_solstice = table[row : row + ceil(HALF_YEAR - days)]
    return (before_solstice + sunrise_table(not after_winter, city))[:count]


def times_of_phase(phase: TruePhase, variant: Variant) -> DayTimes:
    return DayTimes(*sunrises_from(floor(phase.moment), phase.sun.ahead, phase.sun.days, 1, variant))


def daylight(jdn: int, variant: Variant) -> Daylight:
    """Return a day's sunrise and sunset, with its day and night to the nearest whole 刻."""
    sunrise = _sunrise_on(jdn, variant)
    day = int(rounded(Fraction((MIAO_IN_DAY - 2 * sunrise) * KE_IN_DAY, MIAO_IN_DAY), 0))
    (rises,), (sets,) = rises_and_sets([jdn], [sunrise])
    return Daylight(rises, sets, f"{chinese(day)}刻", f"{chinese(KE_IN_DAY - day)}刻")
