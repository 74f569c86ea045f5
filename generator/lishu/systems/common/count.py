"""The count from a 上元: mean terms and mean phases of the moon, and their tie to our own days.

A *time* is a number of the system's parts of a day, from the midnight that opens its epoch.
Terms, lunations and quarters are numbered from the epoch too. A term's number leaves its place after
冬至 when divided by 24, and the new moon of a lunation is quarter 4 × lunation.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from lishu.core.calendar import TERM_NAMES, Term
from lishu.core.errors import LishuError
from lishu.core.exact import Exact, Fraction
from lishu.core.ganzhi import day_index

# No system's solstice is so many days from the true one in its own time, unless a constant is miscopied.
_MOST_DAYS_ASTRAY = 10


def _near_solstice(year: int) -> int:
    """Return a day close to the solstice that opens a year. It only chooses among cycles of sixty days."""
    return 2451535 + (year - 2000) * 3652426 // 10000


@dataclass(frozen=True)
class Count:
    """A system's day, year and month, all in its own parts, and the years from its epoch to `base_year`.

    `base_year` lies in the system's own time, and `base_count` (積年) leaves that year itself out (算外).
    `epoch_day` is the 干支 of the epoch, and `epoch_term` the place after 冬至 of the term that opens it.
    `term_offset` and `moon_offset` are added to every term and every phase, where the two do not start level.
    """

    day: int
    year: Exact
    month: Exact
    base_year: int
    base_count: int
    epoch_day: int = 0
    epoch_term: int = 0
    term_offset: Exact = 0
    moon_offset: Exact = 0

    @cached_property
    def term(self) -> Fraction:
        """氣策: from one mean term to the next."""
        return Fraction(self.year, 24)

    @cached_property
    def quarter(self) -> Fraction:
        """弦策: from one mean phase to the next."""
        return Fraction(self.month, 4)

    @cached_property
    def epoch_jdn(self) -> int:
        """The day of the epoch. A treatise names days only by their 干支, and the season settles the rest."""
        guess = _near_solstice(self.base_year) - self.solstice(self.base_year) // self.day
        astray = (self.epoch_day - day_index(guess) + 30) % 60 - 30
        if abs(astray) > _MOST_DAYS_ASTRAY:
            raise LishuError(
                f"these constants put the solstice of {self.base_year} {abs(astray)} days from its season: "
                "check the 積年, the year and the 干支 of the epoch"
            )
        return guess + astray

    def day_of(self, time: Exact) -> int:
        """Return the JDN of the day in which a time falls."""
        return self.epoch_jdn + time // self.day

    def midnight_of(self, jdn: int) -> int:
        """Return the time at which a day opens."""
        return (jdn - self.epoch_jdn) * self.day

    def moment_of(self, time: Exact) -> Fraction:
        return self.epoch_jdn + Fraction(time, self.day)

    def time_of(self, moment: Exact) -> Exact:
        return (moment - self.epoch_jdn) * self.day

    def years_elapsed(self, year: int) -> int:
        """積年: the years from the epoch to the opening of a year."""
        return self.base_count + year - self.base_year

    def solstice(self, year: int) -> Exact:
        """天正冬至: the time of the solstice before a year opens. An integer, if the constants allow."""
        if self.epoch_term:
            return self.term_time(24 * self.years_elapsed(year))
        return self.years_elapsed(year) * self.year + self.term_offset

    def terms_of(self, year: int) -> range:
        """Return the numbers of the 24 terms from a year's 天正冬至."""
        return range(24 * self.years_elapsed(year), 24 * self.years_elapsed(year + 1))

    def term_time(self, term: int) -> Fraction:
        """常氣: the time of a mean term."""
        return (term - self.epoch_term) * self.term + self.term_offset

    def term_at(self, time: Exact) -> int:
        """Return the number of the last mean term at or before a time."""
        return (time - self.term_offset) * 24 // self.year + self.epoch_term

    def year_at(self, time: Exact) -> int:
        """Return the year opened by the last solstice at or before a time."""
        return self.term_at(time) // 24 - self.base_count + self.base_year

    def new_moon(self, lunation: int) -> Exact:
        """經朔: the time of a mean new moon. An integer, if the constants allow."""
        return lunation * self.month + self.moon_offset

    def phase_time(self, quarter: int) -> Fraction:
        """經朔弦望: the time of a mean phase."""
        return quarter * self.quarter + self.moon_offset

    def lunation_at(self, time: Exact) -> int:
        """Return the number of the last mean new moon at or before a time."""
        return (time - self.moon_offset) // self.month

    def opening_moon(self, year: int) -> tuple[int, Exact]:
        """積月 and 閏餘: the last mean new moon at or before a year's solstice, and its age then."""
        lunation, age = divmod(self.solstice(year) - self.moon_offset, self.month)
        return lunation, age

    def terms_touching(self, first_jdn: int, last_jdn: int) -> range:
        """Return the terms whose notes can fall on these days. A 中氣's hexagrams run on through its 節."""
        first, last = self.midnight_of(first_jdn), self.midnight_of(last_jdn + 1)
        return range(self.term_at(first) - 1, self.term_at(last) + 1)

    def lunations_touching(self, first_jdn: int, last_jdn: int) -> range:
        """Return the mean months that have any part in these days."""
        first, last = self.midnight_of(first_jdn), self.midnight_of(last_jdn + 1)
        return range(self.lunation_at(first), self.lunation_at(last) + 1)

    def almanac_terms(self, year: int, names: Sequence[str] = TERM_NAMES) -> tuple[Term, ...]:
        """Return the 24 mean terms from a year's 天正冬至, as an almanac gives them."""
        times = map(self.term_time, self.terms_of(year))
        return tuple(
            Term(place, names[place], self.day_of(time), self.moment_of(time))
            for place, time in enumerate(times)
        )
