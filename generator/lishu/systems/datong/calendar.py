"""The months, terms and phases of 大統, as its almanacs give them."""

from functools import lru_cache
from math import floor

from lishu.core.calendar import PHASE_NAMES, TERM_NAMES, Lunation, Month, Phase, Term, number_months
from lishu.core.procedure import works
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.roots import mean_term, year_roots
from lishu.systems.datong.months.syzygies import TRUE_PHASES, true_phase
from lishu.systems.datong.variants import DATONG, Variant

__all__ = ["months", "phases", "terms", "time_of_day"]


@lru_cache(maxsize=32)
def terms(year: int, variant: Variant = DATONG) -> tuple[Term, ...]:
    """Return the 24 mean terms from the 天正冬至."""
    found = (mean_term(year, place, variant) for place in range(24))
    return tuple(Term(place, TERM_NAMES[place], term.jdn, term.moment) for place, term in enumerate(found))


@works(TRUE_PHASES)
@lru_cache(maxsize=32)
def _months_between_solstices(year: int, variant: Variant) -> tuple[Month, ...]:
    first = year_roots(year, variant).lunation
    conjunctions = {count: true_phase(count, 0, variant).moment for count in range(first - 1, first + 16)}
    lunations = [Lunation(count, floor(moment), moment) for count, moment in conjunctions.items()]
    return number_months(year, lunations, (*terms(year, variant), terms(year + 1, variant)[0]))


def months(year: int, variant: Variant = DATONG) -> tuple[Month, ...]:
    """Return the year's months. Each begins on the day of its true new moon."""
    around = _months_between_solstices(year, variant) + _months_between_solstices(year + 1, variant)
    return tuple(month for month in around if month.year == year)


@works(TRUE_PHASES)
def phases(month: Month) -> tuple[Phase, ...]:
    """Return the month's true phases. A quarter or full moon before sunrise goes under the day before."""
    # Converting a date needs no phases, and should not wait for the geometry behind the sunrise table.
    from lishu.systems.datong.daylight.twilight import day_times

    found = []
    for quarter, name in enumerate(PHASE_NAMES):
        phase = true_phase(month.lunation, quarter, DATONG)
        jdn, part = divmod(phase.moment, 1)
        before_sunrise = quarter > 0 and part <= day_times(phase.sun.ahead, phase.sun.days).sunrise
        found.append(Phase(name, jdn - before_sunrise, phase.moment))
    return tuple(found)
