"""Collation notes (校記): each departure of the record, with the place in the almanac that it concerns."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from lishu.almanac.months import SAME_MONTH, AlmanacMonth, recorded_around, recorded_months
from lishu.almanac.terms import recorded_terms
from lishu.core.calendar import Term
from lishu.core.exact import Moment
from lishu.core.units import show_day
from lishu.core.western import from_jdn
from lishu.history.adoptions import use_of
from lishu.history.departures import Departure, Evidence, departures
from lishu.history.imprints import Imprint, imprint


class CollationNote(NamedTuple):
    """`subject` says what differs, and `month` is the month of the record that it concerns."""

    departure: Departure
    subject: str
    computed: str
    recorded: str
    month: AlmanacMonth
    evidence: Evidence

    @property
    def anchor(self) -> str:
        return f"note-{self.departure.kind}-{self.departure.recorded_jdn}"

    @property
    def imprint(self) -> Imprint:
        return imprint(self.month.year, self.month.court)


def _note(departure: Departure, subject: str, month: AlmanacMonth, moment: Moment) -> CollationNote:
    days = show_day(departure.computed_jdn), show_day(departure.recorded_jdn)
    return CollationNote(departure, subject, *days, month, departure.evidence(moment))


def _leap_note(almanac: Imprint, departure: Departure, month: AlmanacMonth) -> CollationNote:
    """Name both leap months, which may lie in different years."""
    computed, recorded = (
        next(each for each in recorded_around(almanac) if abs(each.first_jdn - jdn) <= SAME_MONTH)
        for jdn in (departure.computed_jdn, departure.recorded_jdn)
    )
    name = computed.reckoning.month_name(computed.computed.number, computed.computed.leap)
    note = _note(departure, "The leap month", month, computed.computed.conjunction)
    return note._replace(
        computed=f"{name} from {note.computed}", recorded=f"{recorded.name} from {note.recorded}"
    )


def collation_notes(almanac: Imprint, terms: Mapping[Term, Departure | None]) -> list[CollationNote]:
    """Return the notes on a court's almanac, given its recorded terms."""
    moved = [(term, departure) for term, departure in terms.items() if departure]
    notes: list[CollationNote] = []
    for month in recorded_months(almanac):
        for departure in month.departures:
            if departure.kind == "month":
                subject = f"The first day of {month.name}"
                notes.append(_note(departure, subject, month, month.computed.conjunction))
            elif all(departure != note.departure for note in notes):
                notes.append(_leap_note(almanac, departure, month))
        for term, departure in moved:
            if month.first_jdn <= term.jdn <= month.last_jdn:
                notes.append(_note(departure, f"The day of {term.name}", month, term.moment))
    return notes


def _years_near(departure: Departure) -> set[int]:
    """Return the years in whose almanacs it may fall: one opens between mid-November and late February."""
    days = departure.computed_jdn, departure.recorded_jdn
    return {from_jdn(jdn + shift).year for jdn in days for shift in (-60, 45)}


def almanacs_with_notes(system_id: str) -> list[Imprint]:
    """Return those of a system's almanacs that may have a note."""
    found: dict[Imprint, None] = {}
    for court, _, years in use_of(system_id).spells:
        near = {year for each in departures(court.id) for year in _years_near(each)}
        found |= dict.fromkeys(imprint(year, court.id) for year in years if year in near)
    return list(found)


@cache
def collation_by_cause(system_id: str) -> Mapping[str, Sequence[CollationNote]]:
    """Return each departure once that falls while a system was in force, at any court, sorted by cause."""
    nearest: dict[tuple[str | None, Departure], CollationNote] = {}
    notes = [
        note
        for each in almanacs_with_notes(system_id)
        for note in collation_notes(each, recorded_terms(each))
    ]
    # A moved leap month has a note in each year whose months it renames.
    for note in sorted(notes, key=lambda note: abs(note.month.first_jdn - note.departure.recorded_jdn)):
        nearest.setdefault((note.month.court, note.departure), note)
    by_cause: dict[str, list[CollationNote]] = {}
    for note in sorted(nearest.values(), key=lambda note: note.departure.recorded_jdn):
        if note.month.system == system_id:
            by_cause.setdefault(note.departure.label, []).append(note)
    return by_cause
