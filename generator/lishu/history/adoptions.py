"""Who used which system, from which month, and under what title. The spans are the standard tables'."""

from functools import cache
from typing import NamedTuple

from lishu.history.courts import COURTS, Court
from lishu.history.tables import read_rows


class Adoption(NamedTuple):
    """A court takes up a system, from a month counted from 寅, until it takes up another.

    `stand_in` computes for a system that is lost. `title` is what the almanac was called.
    `court` is None in a bare computation.
    """

    court: str | None
    year: int
    month: int
    system: str
    stand_in: str | None
    title: str
    note: str = ""

    @property
    def computed_by(self) -> str:
        return self.stand_in or self.system


def _adoptions() -> dict[str, list[Adoption]]:
    found: dict[str, list[Adoption]] = {}
    for row in read_rows("adoptions.csv"):
        start = int(row["year"]), int(row["month"])
        adoption = Adoption(
            row["court"], *start, row["system"], row["stand_in"] or None, row["title"], row["note"]
        )
        found.setdefault(row["court"], []).append(adoption)
    return found


ADOPTIONS = _adoptions()


def in_force(court: str, year: int) -> tuple[Adoption, ...]:
    """Return the adoption under which a court's year opens, and any that falls within it."""
    own = ADOPTIONS[court]
    opening = next((each for each in own[::-1] if (each.year, each.month) <= (year, 1)), own[0])
    return opening, *(each for each in own if each.year == year and each.month > 1)


class Spell(NamedTuple):
    """The years in all or part of which a court kept to one adoption."""

    court: Court
    adoption: Adoption
    years: range


class Use(NamedTuple):
    """A system's spells of use in order of time, and those in which it stands in for a lost one."""

    spells: tuple[Spell, ...]
    standing_in: tuple[Spell, ...]

    @property
    def years(self) -> list[int]:
        """Return its years in the main line, or else those of the rivals that used it."""
        used = [(year, each.court.main_line_from) for each in self.spells for year in each.years]
        main = {year for year, main_from in used if main_from is not None and year >= main_from}
        return sorted(main or {year for year, _ in used})

    @property
    def stand_ins(self) -> list[str]:
        return list(dict.fromkeys(each.adoption.stand_in for each in self.spells if each.adoption.stand_in))


@cache
def spells() -> tuple[Spell, ...]:
    """Return every court's spells, in order of time."""
    found = []
    for court in COURTS.values():
        for adoption, following in zip(ADOPTIONS[court.id], [*ADOPTIONS[court.id][1:], None], strict=True):
            stop = next(span.stop for span in court.spans if adoption.year in span)
            if following:
                stop = min(stop, following.year + (following.month > 1))
            found.append(Spell(court, adoption, range(adoption.year, stop)))
    return tuple(sorted(found, key=lambda spell: spell.years.start))


@cache
def use_of(system: str) -> Use:
    return Use(
        tuple(each for each in spells() if each.adoption.system == system),
        tuple(each for each in spells() if each.adoption.stand_in == system),
    )


def first_use(system: str) -> float:
    """Give a key that sorts systems in order of time, and last any that was never in force."""
    return min((each.years.start for each in use_of(system).spells), default=float("inf"))
