"""The months, terms and phases, as the almanacs give them."""

from lishu.core.calendar import PHASE_NAMES, Month, Phase, Term
from lishu.core.exact import Moment
from lishu.core.procedure import works
from lishu.systems.datong.doors import Bound
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.numbering import months, terms
from lishu.systems.datong.months.syzygies import TRUE_PHASES, true_phase
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.variants import DATONG

__all__ = ["Calendar", "months", "phases", "terms", "time_of_day"]


@works(TRUE_PHASES)
def phases(month: Month, variant: Variant = DATONG) -> tuple[Phase, ...]:
    """Return the month's true phases. A quarter or full moon before sunrise goes under the day before."""
    # Converting a date needs no phases, and should not wait for the geometry behind the sunrise table.
    from lishu.systems.datong.daylight.day_times import times_of_phase

    found = []
    for quarter, name in enumerate(PHASE_NAMES):
        phase = true_phase(month.lunation, quarter, variant)
        jdn, part = divmod(phase.moment, 1)
        before_sunrise = quarter > 0 and part <= times_of_phase(phase, variant).sunrise
        found.append(Phase(name, jdn - before_sunrise, phase.moment))
    return tuple(found)


class Calendar(Bound):
    def months(self, year: int) -> tuple[Month, ...]:
        return months(year, self.rules.of_year(year))

    def terms(self, year: int) -> tuple[Term, ...]:
        return terms(year, self.rules.of_year(year))

    def phases(self, month: Month) -> tuple[Phase, ...]:
        return phases(month, self.rules.of_year(month.year))

    def time_of_day(self, moment: Moment) -> str:
        return time_of_day(moment)
