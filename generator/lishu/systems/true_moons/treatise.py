"""What a declaration fills in: one system's constants, and its choice among the variants of each rule."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from lishu.core.calendar import TERM_NAMES
from lishu.core.citation import Citation
from lishu.core.constants import Emendation
from lishu.core.errors import LishuError
from lishu.core.exact import Exact
from lishu.core.procedure import Step
from lishu.systems.common.count import Count
from lishu.systems.common.vanishing import Vanishing, mo_day
from lishu.systems.true_moons import roles
from lishu.systems.true_moons.daylight import Night
from lishu.systems.true_moons.daylight.hours import HalfHours, WholeHours
from lishu.systems.true_moons.months.limits import Advance, Retreat, Runs
from lishu.systems.true_moons.moon import Moon
from lishu.systems.true_moons.printed import Printed, Role
from lishu.systems.true_moons.sun import Sun


class Notes(NamedTuple):
    """The notes that a treatise computes, besides 土王 and 沒.

    `divisions` are the 候, the hexagrams and the other four elements. Without `monthly_mie`, a 滅 is a 沒
    that leaves no remainder.
    """

    summary: str
    divisions: bool
    monthly_mie: bool
    find_mo: Callable[[Count, int], Vanishing | None] = mo_day


OLD_NOTES = Notes("土王, and 沒 and 滅 from the year alone", divisions=False, monthly_mie=False)
YIXING_NOTES = Notes(
    "候, 卦, 五行, 沒 from the terms and 滅 from the months", divisions=True, monthly_mie=True
)


class MeanMoonsFrom(NamedTuple):
    """A decree that drops both corrections from the first month of a year on."""

    year: int
    citation: Citation


class DayLodges(NamedTuple):
    """直日之星: the 28 lodges take the days in turn, and the `first` has the day of the epoch."""

    first: str
    citation: Citation


@dataclass(frozen=True, eq=False, kw_only=True)
class Treatise:
    """A system's arithmetic. Its 積年 runs to `base_year`, from an epoch on the 干支 `epoch_day`.

    `steps` has its own leaves, where they are not 大衍's, and `names` its own words for quantities.
    `follows` is a sentence on whose rules it takes, where it prints none of its own.
    `term_parts` is the day of the terms, where that is not the day of the months.
    `restored` has the parts of any constant that no book prints, and `made` the system's own year, where
    its 積年 is known only to another. `secular` gives the count as it stands in a year, for a system
    whose mean motions change.
    """

    base_year: int
    constants: Sequence[Printed]
    sun: Sun
    moon: Moon
    night: Night
    hours: HalfHours | WholeHours
    advance: Advance | None
    retreat: Retreat | None
    runs: Runs | None
    notes: Notes = YIXING_NOTES
    lodges: DayLodges | None = None
    revision: MeanMoonsFrom | None = None
    epoch_day: int = 0
    term_names: Sequence[str] = TERM_NAMES
    term_parts: int = 0
    secular: Callable[[Count, int], Count] | None = None
    restored: Mapping[Role, Exact] = field(default_factory=dict)
    made: int | None = None
    steps: Mapping[Step, Step] = field(default_factory=dict)
    names: Mapping[str, str] = field(default_factory=dict)
    follows: str = ""
    emendations: Sequence[Emendation] = ()

    @property
    def own_year(self) -> int:
        return self.made or self.base_year

    @cached_property
    def _parts(self) -> Mapping[Role, Exact]:
        given = {*(each.role for each in self.constants), *self.restored}
        if missing := [role.gloss for role in roles.NEEDED if role not in given]:
            raise LishuError(
                f"The declaration lacks a constant for {'; '.join(missing)}. Add it: see roles.py."
            )
        day = next(int(each.number) for each in self.constants if each.role is roles.DAY)
        return {**{each.role: each.in_parts(day) for each in self.constants}, **self.restored}

    @cached_property
    def count(self) -> Count:
        """The mean count from the epoch, before any secular term."""
        parts = self._parts
        return Count(
            int(parts[roles.DAY]),
            parts[roles.YEAR],
            parts[roles.MONTH],
            self.base_year,
            int(parts[roles.YEARS]),
            self.epoch_day,
            term_offset=-parts.get(roles.SOLSTICE_LEAD, 0),
            moon_offset=parts.get(roles.MOON_LAG, 0),
        )

    @cached_property
    def cycle(self) -> Exact:
        """轉終: the moon's cycle of speed, in parts."""
        return self._parts[roles.CYCLE]

    def count_in(self, year: int) -> Count:
        """Return the count that serves from a year's 天正冬至, and from the new moon before it."""
        return self.secular(self.count, year) if self.secular else self.count

    def count_of_term(self, term: int) -> Count:
        return self.count_in(term // 24 - self.count.years_elapsed(0)) if self.secular else self.count

    def count_of_month(self, lunation: int) -> Count:
        if not self.secular:
            return self.count
        # The secular terms move the solstice and the new moons by less than half a year.
        year = self.count.year_at(self.count.new_moon(lunation) + 12 * self.count.term)
        count = self.count_in(year)
        return count if lunation >= count.opening_moon(year)[0] else self.count_in(year - 1)

    def count_on(self, jdn: int) -> Count:
        return self.count_in(self.count.year_at(self.count.midnight_of(jdn))) if self.secular else self.count

    def step(self, step: Step) -> Step:
        """Return one of the family's steps, with this treatise's leaf."""
        return self.steps.get(step, step)
