"""What a system of the family adds to the days of the almanac."""

from collections.abc import Iterator

from lishu.core.calendar import Daylight, Mark, NoteKind, ProvinceTable
from lishu.systems.common.seasons import EARTH
from lishu.systems.mean_moons import seasons, steps
from lishu.systems.mean_moons.daylight import daylight_on
from lishu.systems.mean_moons.declare import METHODS
from lishu.systems.mean_moons.treatise import Treatise
from lishu.systems.mean_moons.vanishing import mo_days
from lishu.systems.mean_moons.variants import Reigns

_NOTES = {
    "pentad": (steps.PENTADS, "七十二候", "A third of a term, named for a sign of the season."),
    "hexagram": (steps.HEXAGRAMS, "卦", "The hexagram that takes charge."),
    "earth-reign": (steps.REIGNS, "土王用事", "Earth takes charge of the end of a season."),
    "element-reign": (steps.REIGNS, "五行用事", "Wood, fire, metal or water takes charge of its season."),
    "mo": (steps.MO, "沒", "A day by which the terms have outrun fifteen days each."),
    "mie": (steps.MO, "滅", "A 沒 day that is complete at midnight, with no remainder."),
}


def _kinds(treatise: Treatise) -> Iterator[NoteKind]:
    """Yield the kinds of note that a treatise computes, each with its own leaf."""
    for key, (step, name, gloss) in _NOTES.items():
        if treatise.has(step) and (key != "element-reign" or treatise.reigns is Reigns.FIVE_ELEMENTS):
            citation = treatise.own_step(step).citation
            yield NoteKind(key, name, gloss, citation, f"methods/{METHODS}/{step.address}")


class Annotations:
    def __init__(self, treatise: Treatise) -> None:
        self._treatise = treatise
        self.KINDS = tuple(_kinds(treatise))
        self._kind = {kind.key: kind for kind in self.KINDS}

    def _marks_of_term(self, term: int) -> Iterator[Mark]:
        treatise, kind, day_of = self._treatise, self._kind, self._treatise.count.day_of
        for name, time in seasons.pentads(treatise, term):
            yield Mark(kind["pentad"], name, day_of(time))
        for name, time in seasons.hexagrams(treatise, term):
            yield Mark(kind["hexagram"], f"{name}卦", day_of(time))
        for name, time in seasons.reigns(treatise, term):
            if name == EARTH:
                yield Mark(kind["earth-reign"], kind["earth-reign"].name, day_of(time))
            else:
                yield Mark(kind["element-reign"], f"{name}用事", day_of(time))

    def marks(self, first_jdn: int, last_jdn: int) -> list[Mark]:
        count = self._treatise.count
        found = [
            mark for term in count.terms_touching(first_jdn, last_jdn) for mark in self._marks_of_term(term)
        ]
        # A year's count of 沒 days can begin before its solstice, and end after the next.
        first_year, last_year = (count.year_at(count.midnight_of(jdn)) for jdn in (first_jdn, last_jdn))
        for year in range(first_year - 1, last_year + 2):
            for day in mo_days(self._treatise, year):
                found.append(Mark(self._kind["mo" if day.name == "沒" else "mie"], day.name, day.jdn))
        return sorted(
            (mark for mark in found if first_jdn <= mark.jdn <= last_jdn), key=lambda mark: mark.jdn
        )

    def day_lodge(self, jdn: int) -> None:
        """No treatise of the family has a cycle of lodges for the days."""

    def daylight(self, jdn: int) -> Daylight | None:
        return daylight_on(self._treatise, jdn)

    def province_tables(self, year: int) -> tuple[ProvinceTable, ...]:
        return ()
