"""The months, terms and phases of any system of the family."""

from functools import lru_cache

from lishu.core.calendar import PHASE_NAMES, Lunation, Month, Phase, Term
from lishu.core.exact import Fraction, Moment
from lishu.core.procedure import works
from lishu.core.system import System
from lishu.systems.common.runs import Opening, run_shifts
from lishu.systems.common.years import between_solstices, from_new_year, lunations_around
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.months.phases import NEW, NewMoon, later_phase, moved_for_17th, new_moon
from lishu.systems.true_moons.treatise import Treatise


def _due(treatise: Treatise, lunation: int) -> Opening:
    """Return the day on which a month opens, before any run is broken."""
    due = new_moon(treatise, lunation).due
    return Opening(due.jdn + 1, 0) if moved_for_17th(treatise, lunation) == NEW else due


def _remark(moon: NewMoon, due: Opening, shift: int) -> str:
    if shift:
        return "The first day is moved, to break a run of months of one length."
    if due != moon.due:
        return "The month opens a day later, to keep its full moon off the 17th."
    if moon.due.jdn != moon.phase.date.jdn:
        return "The new moon is late, so the month opens on the next day (進朔)."
    return ""


@works(steps.RUNS)
def first_days(treatise: Treatise, year: int) -> list[Lunation]:
    """Return the months about a year's two solstices, with any run that is too long broken at one end."""
    runs = treatise.runs
    # A run can reach into the year from either side.
    margin = runs.long + 1 if runs else 0
    numbers = lunations_around(treatise.count_in(year), year, margin)
    moons = [new_moon(treatise, lunation) for lunation in numbers]
    dues = [_due(treatise, lunation) for lunation in numbers]
    shifts = run_shifts(dues, *runs) if runs else [0] * len(moons)
    return [
        Lunation(lunation, due.jdn + shift, moon.phase.date.moment, _remark(moon, due, shift))
        for lunation, moon, due, shift in zip(numbers, moons, dues, shifts, strict=True)
    ]


class Calendar:
    def __init__(self, treatise: Treatise, system: System) -> None:
        self._treatise = treatise
        self.terms = lru_cache(maxsize=16)(self._terms)
        self.from_solstice = lru_cache(maxsize=16)(self._from_solstice)

    def _terms(self, year: int) -> tuple[Term, ...]:
        return self._treatise.count_in(year).almanac_terms(year, self._treatise.term_names)

    def _from_solstice(self, year: int) -> tuple[Month, ...]:
        """Return the months from the one that holds the year's 天正冬至, up to the next such."""
        return between_solstices(year, first_days(self._treatise, year), self.terms)

    def months(self, year: int) -> tuple[Month, ...]:
        return from_new_year(year, self.from_solstice)

    def phases(self, month: Month) -> tuple[Phase, ...]:
        later = (later_phase(self._treatise, month.lunation, quarter) for quarter in (1, 2, 3))
        return (
            Phase(PHASE_NAMES[0], month.first_jdn, month.conjunction),
            *(
                Phase(name, each.jdn, each.phase.date.moment)
                for name, each in zip(PHASE_NAMES[1:], later, strict=True)
            ),
        )

    def time_of_day(self, moment: Moment) -> str:
        return self._treatise.hours.name(Fraction(moment))
