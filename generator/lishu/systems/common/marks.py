"""The notes that the chapters on 氣朔 and 發斂 add to the days of an almanac, worded once."""

from collections.abc import Iterable
from typing import NamedTuple

from lishu.core.calendar import Mark, NoteKind
from lishu.core.procedure import Step
from lishu.core.system import System
from lishu.systems.common.seasons import EARTH


class Wording(NamedTuple):
    """A kind of note, apart from the treatise that computes it."""

    key: str
    name: str
    gloss: str
    in_head: bool = False

    def of(self, system: System, step: Step) -> NoteKind:
        return system.note_kind(self.key, self.name, self.gloss, step, in_head=self.in_head)


PENTAD = Wording("pentad", "七十二候", "A third of a term, named for a sign of the season.", in_head=True)
HEXAGRAM = Wording("hexagram", "卦", "The hexagram that takes charge, with its rank.")
EARTH_REIGN = Wording("earth-reign", "土王用事", "Earth takes charge of the end of a season.")
ELEMENT_REIGN = Wording("element-reign", "五行用事", "Wood, fire, metal or water takes charge of its season.")
MO = Wording("mo", "沒", "A day by which the terms have outrun fifteen days each.")
MIE = Wording("mie", "滅", "A day by which the months have fallen short of thirty days each.")
# Before 大衍, 滅 days are counted from the terms and not from the months.
OLD_MIE = MIE._replace(gloss="A 沒 day whose count leaves no remainder.")


def reign_mark(element: str, jdn: int, *, earth: NoteKind, others: NoteKind) -> Mark:
    return Mark(earth, earth.name, jdn) if element == EARTH else Mark(others, f"{element}用事", jdn)


def on_days(marks: Iterable[Mark], first_jdn: int, last_jdn: int) -> list[Mark]:
    """Keep the marks of these days, both included, in order. Those of one day stay as they were given."""
    return sorted((mark for mark in marks if first_jdn <= mark.jdn <= last_jdn), key=lambda mark: mark.jdn)
