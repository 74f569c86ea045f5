"""A day's dawn, sunrise, sunset and dusk, looked up as each book directs."""

from functools import lru_cache
from math import ceil, floor
from typing import NamedTuple

from lishu.core.calendar import Daylight
from lishu.core.exact import Fraction
from lishu.core.numerals import chinese
from lishu.systems.datong.constants import DAY_PARTS, HALF_YEAR
from lishu.systems.datong.daylight.clepsydra import City, DawnAndDusk, dawn_table, hours_at
from lishu.systems.datong.digits import rounded
from lishu.systems.datong.months.syzygies import TruePhase
from lishu.systems.datong.origins.day_length import KE_IN_DAY
from lishu.systems.datong.rules import Hours, Variant
from lishu.systems.datong.sun.course import midnight_sun

CITIES = {
    Hours.BEIJING_BY_DEGREES: City.BEIJING,
    Hours.BEIJING_BY_DAYS: City.BEIJING,
    Hours.NANJING_BY_DAYS: City.NANJING,
}
_LAST_ROW = floor(HALF_YEAR)  # a solstice falls within this day


class DayTimes(NamedTuple):
    """A row of the table, with its times as fractions of a day."""

    row: DawnAndDusk

    @property
    def dawn(self) -> Fraction:
        return self.row.dawn / DAY_PARTS

    @property
    def sunrise(self) -> Fraction:
        return self.row.sunrise / DAY_PARTS

    @property
    def sunset(self) -> Fraction:
        return self.row.sunset / DAY_PARTS

    @property
    def dusk(self) -> Fraction:
        return self.row.dusk / DAY_PARTS


@lru_cache(maxsize=512)
def on_day(jdn: int, variant: Variant) -> DawnAndDusk:
    """Return the hours of a day of the almanac. In a table by days, a solstice's day takes the first row."""
    city = CITIES[variant.hours]
    if variant.hours is Hours.BEIJING_BY_DEGREES:
        halves, sun = divmod(midnight_sun(jdn, variant).since_solstice, HALF_YEAR)
        return hours_at(halves % 2 == 0, sun, city)
    # The tables by days belong to rules without 消長, whose solstices follow at even steps.
    epoch = variant.origin_jdn + variant.solstice_offset
    halves = ceil((jdn + 1 - epoch) / HALF_YEAR) - 1
    return dawn_table(halves % 2 == 0, city)[jdn - floor(epoch + halves * HALF_YEAR)]


def day_times(jdn: int, after_winter: bool, days: Fraction, variant: Variant, later: int = 0) -> DayTimes:
    """Return the times of a phase's day, or so many days later.

    A table by days is entered with `days`, the phase's 盈曆 (`after_winter`) or its 縮曆.
    """
    if variant.hours is Hours.BEIJING_BY_DEGREES:
        return DayTimes(on_day(jdn + later, variant))
    row = floor(days) + later
    if row >= _LAST_ROW and days + later >= HALF_YEAR:
        after_winter, row = not after_winter, floor(days + later - HALF_YEAR)
    return DayTimes(dawn_table(after_winter, CITIES[variant.hours])[row])


def times_of_phase(phase: TruePhase, variant: Variant) -> DayTimes:
    return day_times(floor(phase.moment), phase.sun.ahead, phase.sun.days, variant)


def daylight(jdn: int, variant: Variant) -> Daylight:
    """Return a day's sunrise and sunset, with its day and night to the nearest whole 刻."""
    times = DayTimes(on_day(jdn, variant))
    day = int(rounded(times.row.day, 0))
    return Daylight(
        jdn + times.sunrise, jdn + times.sunset, f"{chinese(day)}刻", f"{chinese(KE_IN_DAY - day)}刻"
    )
