"""The time in force in a text, and a word's move from one time to another.

A move has a cost, which is a rough logarithm of its rarity: each 1 makes it about three times less likely.
"""

from functools import cache
from typing import NamedTuple

from lishu.almanac.months import AlmanacMonth
from lishu.core.errors import LishuError
from lishu.dates.almanacs import months_of
from lishu.dates.names import all_reigns
from lishu.dates.years import NamedYear, host
from lishu.history.courts import YEARS
from lishu.history.eras import Era, reign_years

# Few 干支 are slips, while half of them fit a wrong month by chance.
SLIP = 3.0
# A day that cannot be checked is worth less than one that fits, and more than one that does not.
UNCHECKED = 1.4
DAYS_IN_MONTH = 29.5


class Time(NamedTuple):
    """The time in force, as far as it is known. `month` is a place in the year's list of months.

    `day` is the last one named in the month, and `numbered` says that it was named by its number.
    With `month_lost`, the last month named was one that the year did not have.
    """

    reign: int | None = None
    court: str = ""
    year: int | None = None
    month: int | None = None
    season: str = ""
    day: int | None = None
    numbered: bool = False
    month_lost: bool = False

    @property
    def its_year(self) -> "Time":
        return Time(self.reign, self.court, self.year)

    @property
    def named_year(self) -> NamedYear:
        assert self.year is not None
        return NamedYear(self.year, self.court, None if self.reign is None else all_reigns()[self.reign])

    @property
    def almanac_month(self) -> AlmanacMonth | None:
        return (
            None if self.year is None or self.month is None else months_of(self.court, self.year)[self.month]
        )


class Move(NamedTuple):
    """A reading of a word: the time in force after it, and any `error` that it is to be reported with."""

    cost: float
    time: Time
    remarks: tuple[str, ...] = ()
    error: LishuError | None = None
    without_era: bool = False


@cache
def reign_numbers() -> dict[Era, int]:
    return {era: number for number, reign in enumerate(all_reigns()) for era in reign.spells}


def year_at_court(now: Time, year: int) -> Time | None:
    """Return another year of the same state, under the era that it then had."""
    reign = now.named_year.reign
    if reign is None or year not in YEARS:
        return None
    court = host(reign.era, year)
    if year not in reign.years:
        names = reign_years(reign.era.court, year) if reign.era.court else ()
        return Time(reign_numbers()[(names or reign_years(court, year))[0].era], court, year)
    return Time(now.reign, court, year)


def months_between(now: Time, to: Time) -> int:
    """Count the months from one time to another, or 0 if either has no month."""
    first, last = now.almanac_month, to.almanac_month
    return round((last.first_jdn - first.first_jdn) / DAYS_IN_MONTH) if first and last else 0
