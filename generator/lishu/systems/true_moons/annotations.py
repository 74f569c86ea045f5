"""What a system of the family itself adds to the days of the almanac."""

from collections.abc import Iterator

from lishu.core.calendar import Daylight, Mark, NoteKind, ProvinceTable
from lishu.core.procedure import Step
from lishu.core.system import System
from lishu.systems.common import marks as shared
from lishu.systems.common.lodges import LODGE_NAMES
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.daylight import light_of
from lishu.systems.true_moons.months import seasons
from lishu.systems.true_moons.treatise import Treatise

# Secular terms carry a term or a new moon some days from where the plain count has it.
MARGIN_DAYS = 15


class Annotations:
    def __init__(self, treatise: Treatise, system: System) -> None:
        self._treatise = treatise

        def kind(wording: shared.Wording, step: Step) -> NoteKind:
            return wording.of(system, treatise.step(step))

        self._pentad = kind(shared.PENTAD, steps.PENTADS)
        self._hexagram = kind(shared.HEXAGRAM, steps.HEXAGRAMS)
        self._element = kind(shared.ELEMENT_REIGN, steps.ELEMENTS)
        self._earth = kind(shared.EARTH_REIGN, steps.ELEMENTS)
        self._mo = kind(shared.MO, steps.MO)
        self._mie = kind(shared.MIE if treatise.notes.monthly_mie else shared.OLD_MIE, steps.MIE)
        divisions = (self._pentad, self._hexagram, self._element) if treatise.notes.divisions else ()
        self.KINDS = (*divisions, self._earth, self._mo, self._mie)

    def _marks_of_term(self, term: int) -> Iterator[Mark]:
        treatise = self._treatise
        day_of = treatise.count.day_of
        for name, time in seasons.pentads(treatise, term):
            yield Mark(self._pentad, name, day_of(time))
        for name, time in seasons.hexagrams(treatise, term):
            yield Mark(self._hexagram, name, day_of(time))
        for name, time in seasons.reigns(treatise, term):
            yield shared.reign_mark(name, day_of(time), earth=self._earth, others=self._element)
        if mo := seasons.mo_day(treatise, term):
            kind = self._mie if seasons.is_old_mie(treatise, mo) else self._mo
            yield Mark(kind, kind.name, mo.jdn)

    def marks(self, first_jdn: int, last_jdn: int) -> list[Mark]:
        margin = MARGIN_DAYS if self._treatise.secular else 0
        count, about = self._treatise.count, (first_jdn - margin, last_jdn + margin)
        found = [mark for term in count.terms_touching(*about) for mark in self._marks_of_term(term)]
        mie_days = (seasons.mie_day(self._treatise, each) for each in count.lunations_touching(*about))
        found += [Mark(self._mie, self._mie.name, mie.jdn) for mie in mie_days if mie]
        return shared.on_days(found, first_jdn, last_jdn)

    def day_lodge(self, jdn: int) -> str | None:
        lodges = self._treatise.lodges
        if lodges is None:
            return None
        return LODGE_NAMES[(LODGE_NAMES.index(lodges.first) + jdn - self._treatise.count.epoch_jdn) % 28]

    def daylight(self, jdn: int) -> Daylight:
        treatise = self._treatise
        count = treatise.count_on(jdn)
        sunrise = light_of(treatise.night, count, jdn).sunrise / count.day
        length = treatise.hours.length
        return Daylight(jdn + sunrise, jdn + 1 - sunrise, length(1 - 2 * sunrise), length(2 * sunrise))

    def province_tables(self, year: int) -> tuple[ProvinceTable, ...]:
        return ()
