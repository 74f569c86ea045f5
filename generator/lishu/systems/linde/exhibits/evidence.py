"""What the method pages weigh: the dated documents on 進朔, and what each rule adds to the agreement."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import NamedTuple

from lishu.core.calendar import Month
from lishu.core.exact import Exact
from lishu.systems.common.runs import Opening
from lishu.systems.linde import calendar
from lishu.systems.linde.months.advance import TANG_PRACTICE, Practice
from lishu.systems.linde.months.first_days import LONGEST_RUN, opening_at, run_shift
from lishu.systems.linde.months.phases import reckon, true_phase
from lishu.systems.linde.units import DAY

# Eight in the evening: about the hour of 進朔 that would suit the modern tables best. No text gives it.
LATE_LIMIT = 5 * DAY // 6


class Document(NamedTuple):
    """A text that fixes the first day of a month whose new moon fell in the last quarter of the day."""

    year: int
    number: int
    first_day: str
    source: str

    @property
    def month(self) -> Month:
        return next(each for each in calendar.months(self.year) if each.number == self.number)


# As github.com/lhttjdr/calendar collects and reads them.
DOCUMENTS = (
    Document(705, 3, "庚辰", "an inscription at the 岱岳觀"),
    Document(705, 5, "己卯", "two patents of investiture, 全唐文 卷17"),
    Document(706, 3, "甲辰", "a date in the annals of both Tang histories"),
    Document(709, 5, "丁巳", "an ordination covenant from Dunhuang, P.2347"),
    Document(710, 4, "壬午", "colophons to two translations by 義淨"),
    Document(710, 6, "辛巳", "the lament for 中宗, 文苑英華 卷836"),
    Document(710, 11, "戊申", "the same lament, whose second day is the 己酉 of the annals, misspelt"),
    Document(713, 4, "甲午", "a date in the annals of 舊唐書"),
    Document(726, 4, "己酉", "the lament for 惠文太子"),
    Document(726, 11, "甲戌", "a date in the annals of 舊唐書"),
)


class Trial(NamedTuple):
    """One choice of rules. `new_moon` gives the time of a quarter's true phase."""

    label: str
    new_moon: Callable[[int], Exact]
    practice: Practice
    limits_runs: bool

    def agreement(self, recorded: Mapping[int, int]) -> int:
        """Count the first days, given by lunation, that these rules reproduce."""
        due: dict[int, Opening] = {
            lunation: opening_at(self.new_moon(4 * lunation), self.practice.day_turns_at(lunation))
            for lunation in range(min(recorded) - LONGEST_RUN - 1, max(recorded) + LONGEST_RUN + 2)
        }
        return sum(
            due[lunation].jdn + (run_shift(lunation, due.__getitem__) if self.limits_runs else 0) == jdn
            for lunation, jdn in recorded.items()
        )


def _reckoned(quarter: int, *, in_full: bool) -> Exact:
    return reckon(quarter, in_full=in_full).time


def trials(years: range) -> list[Trial]:
    """Return the rules added one by one up to the site's own, then four choices that it does not make."""
    quick, full = cache(partial(_reckoned, in_full=False)), partial(_reckoned, in_full=True)
    both = cache(lambda quarter: true_phase(quarter).time)
    never, always = TANG_PRACTICE._replace(years=range(0)), TANG_PRACTICE._replace(years=years)
    late = TANG_PRACTICE._replace(limit=LATE_LIMIT)
    return [
        Trial("The quick way alone", quick, never, False),
        Trial("With 進朔 in its years", quick, TANG_PRACTICE, False),
        Trial("And the full way where the treatise demands it", both, TANG_PRACTICE, False),
        Trial("And no four like months in a row: this site's computation", both, TANG_PRACTICE, True),
        Trial("The same, but never the full way", quick, TANG_PRACTICE, True),
        Trial("The same, but always the full way", full, TANG_PRACTICE, True),
        Trial("The same, but with 進朔 in every year", both, always, True),
        Trial("The same, but with 進朔 from 20:00, fitted to the tables", both, late, True),
    ]
