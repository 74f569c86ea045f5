"""How often a system's bare computation gives the recorded calendar, over all its courts and years."""

from functools import cache
from typing import NamedTuple

from lishu.almanac.collation import collation_by_cause
from lishu.almanac.coverage import is_published
from lishu.almanac.months import AlmanacMonth, recorded_months
from lishu.almanac.terms import recorded_terms
from lishu.history.adoptions import use_of
from lishu.history.imprints import Imprint, imprint


class Agreement(NamedTuple):
    months: int
    month_starts_met: int
    month_names_met: int
    terms: int
    terms_met: int


def almanacs_by(system_id: str) -> list[Imprint]:
    """Return the almanacs in all or part of which a system was in force, in order of time."""
    found = (imprint(year, spell.court.id) for spell in use_of(system_id).spells for year in spell.years)
    return sorted(filter(is_published, dict.fromkeys(found)), key=lambda each: each.key)


def months_by(system_id: str) -> list[AlmanacMonth]:
    """Return the recorded months in which a system was in force."""
    return [
        month
        for each in almanacs_by(system_id)
        for month in recorded_months(each)
        if month.system == system_id
    ]


def _terms_in(almanac: Imprint, system_id: str) -> int:
    months = [month for month in recorded_months(almanac) if month.system == system_id]
    return sum(months[0].first_jdn <= term.jdn <= months[-1].last_jdn for term in recorded_terms(almanac))


@cache
def agreement(system_id: str) -> Agreement:
    months = months_by(system_id)
    terms = sum(_terms_in(each, system_id) for each in almanacs_by(system_id))
    notes = (note for same_cause in collation_by_cause(system_id).values() for note in same_cause)
    return Agreement(
        months=len(months),
        month_starts_met=sum(each.first_jdn == each.computed.first_jdn for each in months),
        month_names_met=sum((m.number, m.leap) == (m.computed.number, m.computed.leap) for m in months),
        terms=terms,
        terms_met=terms - sum(note.departure.kind == "term" for note in notes),
    )
