"""The months, terms and phases of a year, all in apparent time at Beijing."""

from math import floor
from typing import NamedTuple

from lishu.core.calendar import PHASE_NAMES, Month, Phase, Term
from lishu.core.exact import Moment
from lishu.systems.shixian.clock import time_of_day
from lishu.systems.shixian.months.count import months
from lishu.systems.shixian.months.phases import true_phase
from lishu.systems.shixian.months.terms import terms
from lishu.systems.shixian.rules import Rules


class Calendar(NamedTuple):
    rules: Rules

    def months(self, year: int) -> tuple[Month, ...]:
        return months(self.rules, year)

    def terms(self, year: int) -> tuple[Term, ...]:
        return terms(self.rules, year)

    def phases(self, month: Month) -> tuple[Phase, ...]:
        """Return a month's four phases. The new moon's note is 正升, 斜升 or 橫升."""
        found = (true_phase(self.rules, month.lunation, quarter) for quarter in range(4))
        return tuple(
            Phase(name, floor(phase.moment), phase.moment, phase.ascent or "")
            for name, phase in zip(PHASE_NAMES, found, strict=True)
        )

    def time_of_day(self, moment: Moment) -> str:
        return time_of_day(moment)
