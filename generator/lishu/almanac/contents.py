"""What an almanac holds, and the ways to look things up in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import floor

from lishu.almanac.collation import CollationNote
from lishu.almanac.days import Day
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes.kinds import in_force
from lishu.almanac.terms import AlmanacTerm
from lishu.almanac.volume import Volume
from lishu.core.calendar import Daylight, Mark, NoteKind
from lishu.core.exact import Moment
from lishu.core.ganzhi import day_ganzhi
from lishu.core.sky import Eclipse
from lishu.core.system import System


@dataclass(frozen=True, repr=False)
class Contents(Volume):
    terms: Sequence[AlmanacTerm]
    days: Sequence[Day]
    eclipses: Sequence[Eclipse]
    omens: Sequence[Mark]
    collation: Sequence[CollationNote]

    @property
    def reconstructed(self) -> list[NoteKind]:
        """Return the kinds of note in it whose rule, or whose presence in its year, is our inference."""
        kinds = [*in_force(self.imprint).values(), *(mark.kind for day in self.days for mark in day.marks)]
        return list({kind.key: kind for kind in kinds if kind.reconstructed}.values())

    def days_of(self, month: AlmanacMonth) -> Sequence[Day]:
        start = month.first_jdn - self.days[0].jdn
        return self.days[start : start + month.days]

    def engine_on(self, jdn: int) -> System:
        """Return the system that computes a day."""
        for month in reversed(self.months):
            if month.first_jdn <= jdn or month.adoption == self.months[0].adoption:
                break
        return month.engine

    def daylight(self, jdn: int) -> Daylight | None:
        return self.engine_on(jdn).annotations.daylight(jdn)

    def time_on(self, jdn: int, moment: Moment) -> str:
        """Name a time. One that falls outside the day under which it stands is given with its own 干支."""
        time = self.engine_on(jdn).calendar.time_of_day(moment)
        return time if floor(moment) == jdn else day_ganzhi(floor(moment)) + time
