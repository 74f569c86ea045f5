"""How often a system's bare computation gives the recorded calendar, over all its courts and years."""

from functools import cache
from typing import NamedTuple

from lishu.almanac.collation import almanacs_with_notes, collation_by_cause
from lishu.almanac.months import AlmanacMonth, recorded_months
from lishu.almanac.terms import recorded_terms
from lishu.history.adoptions import Spell, use_of
from lishu.history.imprints import Imprint, imprint

# In days, near enough to count the months or the terms between two of them.
_MONTH, _TERM = 29.5306, 15.2185


class Agreement(NamedTuple):
    months: int
    month_starts_met: int
    month_names_met: int
    terms: int
    terms_met: int


def almanacs_by(system_id: str) -> list[Imprint]:
    """Return the almanacs in all or part of which a system was in force, in order of time."""
    found = (imprint(year, spell.court.id) for spell in use_of(system_id).spells for year in spell.years)
    return sorted(dict.fromkeys(found), key=lambda each: each.key)


def months_by(system_id: str) -> list[AlmanacMonth]:
    """Return the recorded months in which a system was in force."""
    return [
        month
        for each in almanacs_by(system_id)
        for month in recorded_months(each)
        if month.system == system_id
    ]


def _ends(spell: Spell) -> tuple[AlmanacMonth, AlmanacMonth]:
    """Return a spell's first month and its last."""
    almanacs = (imprint(year, spell.court.id) for year in (spell.years[0], spell.years[-1]))
    months = [
        month for each in almanacs for month in recorded_months(each) if month.adoption == spell.adoption
    ]
    return months[0], months[-1]


def _terms_from(first: AlmanacMonth, last: AlmanacMonth) -> int:
    opening, closing = (recorded_terms(imprint(month.year, month.court)) for month in (first, last))
    earliest = min(term.jdn for term in opening if term.jdn >= first.first_jdn)
    latest = max(term.jdn for term in closing if term.jdn <= last.last_jdn)
    return round((latest - earliest) / _TERM) + 1


@cache
def agreement(system_id: str) -> Agreement:
    """Count from the ends of each spell, and work only the years in which the record departs."""
    ends = [_ends(spell) for spell in use_of(system_id).spells]
    months = sum(round((last.first_jdn - first.first_jdn) / _MONTH) + 1 for first, last in ends)
    terms = sum(_terms_from(first, last) for first, last in ends)
    noted = [
        month
        for each in almanacs_with_notes(system_id)
        for month in recorded_months(each)
        if month.system == system_id
    ]
    notes = (note for same_cause in collation_by_cause(system_id).values() for note in same_cause)
    return Agreement(
        months=months,
        month_starts_met=months - sum(each.first_jdn != each.computed.first_jdn for each in noted),
        month_names_met=months
        - sum((m.number, m.leap) != (m.computed.number, m.computed.leap) for m in noted),
        terms=terms,
        terms_met=terms - sum(note.departure.kind == "term" for note in notes),
    )
