"""The 晨昏分 table as the chapters on the moon and on eclipses read it: by 盈縮曆, in parts of a day."""

from math import floor
from typing import NamedTuple

from lishu.core.exact import Fraction
from lishu.systems.datong.constants import DAY_PARTS, HALF_YEAR
from lishu.systems.datong.daylight.clepsydra import City, DawnAndDusk, dawn_and_dusk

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


def day_times(after_winter: bool, days: Fraction, days_later: int = 0, city: City = City.NANJING) -> DayTimes:
    """Read the row for the whole days of a 盈曆 or a 縮曆, or for so many days after it."""
    row = floor(days) + days_later
    if row >= _LAST_ROW and days + days_later >= HALF_YEAR:
        after_winter, row = not after_winter, floor(days + days_later - HALF_YEAR)
    return DayTimes(dawn_and_dusk(after_winter, row, city))
