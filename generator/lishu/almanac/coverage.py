"""Which almanacs there are, and which years can be computed. Bad names and years are refused here."""

from collections.abc import Iterable, Sequence

from lishu.core.calendar import ALL_YEARS
from lishu.core.errors import LishuError
from lishu.core.system import System
from lishu.core.western import year_text
from lishu.history.adoptions import first_use, use_of
from lishu.history.courts import COURTS, YEARS, Court, courts_in
from lishu.history.imprints import Imprint, bare_imprint, imprint
from lishu.systems import SYSTEMS


class NotCovered(LishuError):
    """The year or date may be a real one, but we publish no almanac for it."""


def span_text(years: Sequence[int]) -> str:
    """Spell a run of years: 1588, 1573–1620, 104–101 BCE, 104 BCE–8 CE."""
    first, last = years[0], years[-1]
    if first == last:
        return year_text(first)
    if last < 1:
        return f"{1 - first}–{year_text(last)}"
    return f"{year_text(first)}–{last} CE" if first < 1 else f"{first}–{last}"


def runs(years: Iterable[int]) -> list[range]:
    """Gather years into unbroken runs."""
    found: list[range] = []
    for year in sorted(years):
        start = found.pop().start if found and found[-1].stop == year else year
        found.append(range(start, year + 1))
    return found


def spans_text(years: Iterable[int]) -> str:
    return ", ".join(map(span_text, runs(years)))


def systems_in_order() -> list[System]:
    """Return every system, by the year of its first use."""
    return [SYSTEMS[each] for each in sorted(SYSTEMS, key=first_use)]


def court_named(court_id: str) -> Court:
    if court_id not in COURTS:
        raise LishuError(f"There is no court {court_id!r}. Choose from {', '.join(COURTS)}.")
    return COURTS[court_id]


def system_named(system_id: str) -> System:
    """Return a system that can compute."""
    if system_id not in SYSTEMS:
        choices = ", ".join(sorted(SYSTEMS, key=first_use))
        raise LishuError(f"There is no system {system_id!r}. Choose from {choices}.")
    system = SYSTEMS[system_id]
    if not system.worked:
        raise LishuError(
            f"{system.name} ({system_id}) is lost, and cannot be computed. "
            f"Its years are worked by a stand-in: name {' or '.join(use_of(system_id).stand_ins)} instead."
        )
    return system


def _not_issued(year: int, court: Court) -> NotCovered:
    others = f" That year has {', '.join(courts_in(year))}." if year in YEARS else ""
    return NotCovered(
        f"The year {year_text(year)} is not covered for {court.name} ({court.id}), "
        f"whose almanacs are those of {spans_text(court.years)}.{others}"
    )


def imprint_for(year: int, system_id: str | None = None, court_id: str | None = None) -> Imprint:
    """Return a court's almanac, the main line's if none is named, or else a system's bare computation."""
    if not isinstance(year, int) or isinstance(year, bool):
        raise LishuError(f"A year is a whole number such as 1588, not {year!r}.")
    system = None if system_id is None else system_named(system_id)
    court = None if court_id is None else court_named(court_id)
    if year not in ALL_YEARS:
        raise NotCovered(
            f"The year {year} is out of range. The almanacs are those of {span_text(YEARS)}, "
            f"and a system named with --system computes any year from {ALL_YEARS[0]} to {ALL_YEARS[-1]}."
        )
    if system:
        return bare_imprint(year, system.id, system.name)
    if court and not court.issued(year):
        raise _not_issued(year, court)
    if year not in YEARS:
        nearest = imprint(YEARS[0] if year < YEARS[0] else YEARS[-1]).adoption.system
        raise NotCovered(
            f"The year {year_text(year)} is not covered. The almanacs are those of {span_text(YEARS)}. "
            f"To compute another year, name a system: lishu year {year} --system {nearest}"
        )
    return imprint(year, court_id)
