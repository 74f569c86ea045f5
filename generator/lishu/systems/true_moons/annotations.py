"""What a system of the family itself adds to the days of the almanac."""

from collections.abc import Iterator
from functools import partial

from lishu.core.calendar import Daylight, Mark, NoteKind, ProvinceTable
from lishu.core.procedure import Step
from lishu.core.system import System
from lishu.systems.common.seasons import EARTH
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.daylight import light_of
from lishu.systems.true_moons.months import seasons
from lishu.systems.true_moons.treatise import Treatise

# Secular terms carry a term or a new moon some days from where the plain count has it.
MARGIN_DAYS = 15


def _kind(treatise: Treatise, system: System, key: str, name: str, gloss: str, step: Step) -> NoteKind:
    return system.note_kind(key, name, gloss, treatise.step(step), in_head=step == steps.PENTADS)


class Annotations:
    def __init__(self, treatise: Treatise, system: System) -> None:
        self._treatise = treatise
        kind = partial(_kind, treatise, system)
        mie = (
            "A day by which the months have fallen short of thirty days each."
            if treatise.notes.monthly_mie
            else "A 沒 day whose count leaves no remainder."
        )
        self._pentad = kind(
            "pentad", "七十二候", "A third of a term, named for a sign of the season.", steps.PENTADS
        )
        self._hexagram = kind(
            "hexagram", "卦", "The hexagram that takes charge, with its rank.", steps.HEXAGRAMS
        )
        self._element = kind(
            "element-reign",
            "五行用事",
            "Wood, fire, metal or water takes charge of its season.",
            steps.ELEMENTS,
        )
        self._earth = kind(
            "earth-reign", "土王用事", "Earth takes charge of the end of a season.", steps.ELEMENTS
        )
        self._mo = kind("mo", "沒", "A day by which the terms have outrun fifteen days each.", steps.MO)
        self._mie = kind("mie", "滅", mie, steps.MIE)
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
            kind, text = (self._earth, self._earth.name) if name == EARTH else (self._element, f"{name}用事")
            yield Mark(kind, text, day_of(time))
        if mo := seasons.mo_day(treatise, term):
            kind = self._mie if seasons.is_old_mie(treatise, mo) else self._mo
            yield Mark(kind, kind.name, mo.jdn)

    def marks(self, first_jdn: int, last_jdn: int) -> list[Mark]:
        count, about = self._treatise.count, (first_jdn - MARGIN_DAYS, last_jdn + MARGIN_DAYS)
        found = [mark for term in count.terms_touching(*about) for mark in self._marks_of_term(term)]
        mie_days = (seasons.mie_day(self._treatise, each) for each in count.lunations_touching(*about))
        found += [Mark(self._mie, self._mie.name, mie.jdn) for mie in mie_days if mie]
        return sorted(
            (mark for mark in found if first_jdn <= mark.jdn <= last_jdn), key=lambda mark: mark.jdn
        )

    def day_lodge(self, jdn: int) -> None:
        """No treatise of the family is worked for a cycle of lodges."""

    def daylight(self, jdn: int) -> Daylight:
        treatise = self._treatise
        count = treatise.count_on(jdn)
        sunrise = light_of(treatise.night, count, jdn).sunrise / count.day
        length = treatise.hours.length
        return Daylight(jdn + sunrise, jdn + 1 - sunrise, length(1 - 2 * sunrise), length(2 * sunrise))

    def province_tables(self, year: int) -> tuple[ProvinceTable, ...]:
        return ()
