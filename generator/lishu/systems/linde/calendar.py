"""The calendar that 麟德 computes: months, mean terms and true phases."""

from functools import lru_cache

from lishu.core.calendar import PHASE_NAMES, Month, Phase, Term
from lishu.core.exact import Exact, Moment
from lishu.core.procedure import Step, works
from lishu.systems.common.years import between_solstices, from_new_year, lunations_around
from lishu.systems.linde.daylight.clepsydra import clock_parts, dawn
from lishu.systems.linde.months.first_days import LONGEST_RUN, first_day
from lishu.systems.linde.months.hours import hour_name
from lishu.systems.linde.months.mean import TERM_NAMES
from lishu.systems.linde.months.new_year import is_eclipsed, spare_new_year
from lishu.systems.linde.months.phases import true_phase
from lishu.systems.linde.units import COUNT, DAY, day_of, new, old

NUMBER_MONTHS = Step("求定朔月大小", "Long, short and leap months", old("16b"), "months#lengths")
ENTER_PHASE = Step("注曆", "The day under which a phase is entered", new("8a"), "months#before-dawn")


@lru_cache(maxsize=16)
def terms(year: int) -> tuple[Term, ...]:
    """Return the 24 mean terms from the 天正冬至. The true terms serve only the computation."""
    return COUNT.almanac_terms(year, TERM_NAMES)


@works(NUMBER_MONTHS)
@lru_cache(maxsize=128)  # several method pages go through all the system's years
def months_between_solstices(year: int) -> tuple[Month, ...]:
    """求定朔月大小: the months from the 天正 month of a year. One without a 中氣 is a leap month."""
    span = lunations_around(COUNT, year, margin=LONGEST_RUN)
    lunations = [first_day(lunation) for lunation in span]
    numbered = between_solstices(year, lunations, terms)
    new_year = next(month for month in numbered if month.year == year)
    if not is_eclipsed(new_year):
        return numbered
    return between_solstices(year, spare_new_year(lunations, span.index(new_year.lunation)), terms)


def months(year: int) -> tuple[Month, ...]:
    """Return the 12 or 13 months from the 寅 month of the year."""
    return from_new_year(year, months_between_solstices)


@works(ENTER_PHASE)
def entered_under(time: Exact) -> int:
    """注曆: a quarter or a full moon before the day's 晨前刻 is entered under the day before."""
    jdn = day_of(time)
    return jdn - (clock_parts(time) < dawn(jdn).sunrise)


def phases(month: Month) -> tuple[Phase, ...]:
    """Return the month's 合朔, 上弦, 望 and 下弦."""
    later = {name: true_phase(4 * month.lunation + at) for at, name in enumerate(PHASE_NAMES) if at}
    return (
        Phase(PHASE_NAMES[0], month.first_jdn, month.conjunction),
        *(Phase(name, entered_under(phase.time), phase.moment) for name, phase in later.items()),
    )


def time_of_day(moment: Moment) -> str:
    """Name a moment's time by its 辰 and twelfths: 卯少強."""
    return hour_name(moment % 1 * DAY)
