"""A count whose year and month change with the distance from the system's own time."""

from dataclasses import dataclass, replace
from functools import lru_cache

from lishu.core.exact import Exact, Fraction
from lishu.systems.common.count import Count
from lishu.systems.true_moons.measures import nearest


@dataclass(frozen=True, eq=False)
class Secular:
    """Each year from the base year (距差) takes `per_year` 10000ths of a part (斗分差) off the year.

    The new moons come `moon_per_year` parts earlier for each year after it, and later for each year before.
    """

    per_year: Exact
    moon_per_year: Exact

    def shortening(self, distance: int) -> int:
        """Return the parts by which the solstice is early, so many years before or after the base year."""
        # 躔差 is kept to the nearest 秒, a hundredth of a part.
        each_year = Fraction(nearest(Fraction(abs(distance) * self.per_year, 100)), 100)
        return nearest(each_year * abs(distance))

    def __call__(self, count: Count, year: int) -> Count:
        return _count_in(self, count, year)


@lru_cache(maxsize=64)
def _count_in(secular: Secular, count: Count, year: int) -> Count:
    distance = year - count.base_year
    return replace(
        count,
        term_offset=count.term_offset - secular.shortening(distance),
        moon_offset=count.moon_offset - distance * secular.moon_per_year,
    )
