"""The months, terms and phases of a system of the family."""

from functools import lru_cache

from lishu.core.calendar import PHASE_NAMES, Lunation, Month, Phase, Term
from lishu.core.exact import Moment
from lishu.systems.common import years
from lishu.systems.mean_moons.hours import hour_name
from lishu.systems.mean_moons.moons import new_moon
from lishu.systems.mean_moons.terms import mean_term
from lishu.systems.mean_moons.treatise import Treatise


class Calendar:
    def __init__(self, treatise: Treatise) -> None:
        self._treatise = treatise
        self._terms = lru_cache(maxsize=16)(self._work_terms)
        self._between_solstices = lru_cache(maxsize=16)(self._work_months)

    def _work_terms(self, year: int) -> tuple[Term, ...]:
        found = (mean_term(self._treatise, year, place) for place in range(24))
        return tuple(Term(place, term.name, term.jdn, term.date.moment) for place, term in enumerate(found))

    def _work_months(self, year: int) -> tuple[Month, ...]:
        moons = {
            each: new_moon(self._treatise, each)
            for each in years.lunations_around(self._treatise.count, year)
        }
        lunations = [Lunation(each, moon.jdn, moon.date.moment) for each, moon in moons.items()]
        return years.between_solstices(year, lunations, self._terms)

    def months(self, year: int) -> tuple[Month, ...]:
        return years.from_new_year(year, self._between_solstices)

    def terms(self, year: int) -> tuple[Term, ...]:
        return self._terms(year)

    def phases(self, month: Month) -> tuple[Phase, ...]:
        # Only the phases need the water clock, and converting a date should not wait for it to load.
        from lishu.systems.mean_moons.phases import mean_phase

        found = (mean_phase(self._treatise, month.lunation, quarter) for quarter in range(4))
        return tuple(
            Phase(name, phase.jdn, phase.date.moment) for name, phase in zip(PHASE_NAMES, found, strict=True)
        )

    def time_of_day(self, moment: Moment) -> str:
        return hour_name(self._treatise.hours, moment)
