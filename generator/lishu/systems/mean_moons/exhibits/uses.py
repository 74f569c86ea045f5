"""When the systems were in force. An engine does not know, so a page hands in the site's `use_of`."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, Protocol

from lishu.core.system import System
from lishu.systems.mean_moons.declare import PACKAGE


class Court(Protocol):
    @property
    def name(self) -> str: ...


class Spell(Protocol):
    @property
    def court(self) -> Court: ...
    @property
    def years(self) -> range: ...


class Use(Protocol):
    @property
    def spells(self) -> Sequence[Spell]: ...
    @property
    def years(self) -> Sequence[int]: ...


class Reform(NamedTuple):
    year: int
    court: str
    old: System
    new: System


class Uses:
    """The family's systems in order of time, each with the year that it came in, and those never in force."""

    def __init__(self, systems: Iterable[System], use_of: Callable[[str], Use]) -> None:
        self._uses = {each: use_of(each.id) for each in systems if each.package == PACKAGE}
        firsts = ((each, use.spells[0].years[0]) for each, use in self._uses.items() if use.spells)
        self.begun = dict(sorted(firsts, key=lambda pair: pair[1]))
        self.never_in_force = [each for each in self._uses if each not in self.begun]

    def years(self, system: System) -> Sequence[int]:
        return self._uses[system].years

    def reforms(self) -> list[Reform]:
        """List each change that a court made from one surviving system to another."""
        by_court: dict[Court, list[tuple[int, System]]] = {}
        for system, use in self._uses.items():
            for spell in use.spells:
                by_court.setdefault(spell.court, []).append((spell.years[0], system))
        found = [
            Reform(year, court.name, old, new)
            for court, spells in by_court.items()
            for (_, old), (year, new) in pairwise(sorted(spells, key=lambda pair: pair[0]))
            if old is not new and old.worked and new.worked
        ]
        return sorted(found, key=lambda reform: reform.year)
