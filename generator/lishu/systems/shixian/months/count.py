"""求月大小 and 求閏月: the months' lengths and numbers."""

from functools import lru_cache
from math import floor

from lishu.core.books import QINGSHIGAO
from lishu.core.calendar import Lunation, Month, Term, number_months
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, DAYS, TEXT
from lishu.systems.shixian.months.phases import lunation_before, true_phase
from lishu.systems.shixian.months.terms import term, terms_on
from lishu.systems.shixian.rules import Rules

FIND_LENGTH = Step("求月大小", "Long and short months", QINGSHIGAO.at(48), "months#length")
FIND_LEAP = Step("求閏月", "The leap month", QINGSHIGAO.at(48), "months#leap")


class MonthCount(Result, step=FIND_LENGTH):
    first_jdn: int = quantity("朔日", DAY, "the day of the new moon")
    days: int = quantity("日數", DAYS, "days to the next")
    length: str = quantity("月大小", TEXT, "long if both days have the same stem")
    major_terms: str = quantity("中氣", TEXT, "the major terms on its days", FIND_LEAP)


def _lunation(rules: Rules, count: int) -> Lunation:
    moment = true_phase(rules, count, 0).moment
    return Lunation(count, floor(moment), moment)


@lru_cache(maxsize=16)
@works(FIND_LENGTH, FIND_LEAP)
def solstice_months(rules: Rules, year: int) -> tuple[Month, ...]:
    """求閏月: the months from the one with the year's opening solstice up to the one with the next.

    Days are compared, never times: a 中氣 on the day of a new moon belongs to the new month.
    """
    majors = [term(rules, year, place) for place in range(0, 25, 2)]
    # A true new moon falls within a day of the mean one.
    first, last = lunation_before(rules, majors[0].jdn - 1), lunation_before(rules, majors[-1].jdn + 2)
    return number_months(year, [_lunation(rules, count) for count in range(first, last + 1)], majors)


def months(rules: Rules, year: int) -> tuple[Month, ...]:
    """Return the year's 12 or 13 months, from 正月."""
    both = solstice_months(rules, year) + solstice_months(rules, year + 1)
    return tuple(month for month in both if month.year == year)


def span(rules: Rules, year: int) -> tuple[int, int]:
    """Return the year's first and last day."""
    first, *_, last = months(rules, year)
    return first.first_jdn, last.first_jdn + last.days - 1


def major_terms(rules: Rules, month: Month) -> list[Term]:
    """Return the 中氣 on a month's days: one as a rule, but none or two now and then."""
    within = terms_on(rules, month.first_jdn, month.first_jdn + month.days - 1)
    return [each for each in within if each.place % 2 == 0]


def month_count(rules: Rules, month: Month) -> MonthCount:
    majors = "、".join(each.name for each in major_terms(rules, month))
    return MonthCount(month.first_jdn, month.days, "大" if month.days == 30 else "小", majors or "無")
