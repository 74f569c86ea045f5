"""Puts a year's almanac together."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from lishu.almanac.collation import collation_notes
from lishu.almanac.contents import Contents
from lishu.almanac.days import lay_out_days
from lishu.almanac.months import AlmanacMonth, months_of
from lishu.almanac.notes import seasons, winter_feast
from lishu.almanac.records import almanac_record
from lishu.almanac.terms import AlmanacTerm, recorded_terms
from lishu.almanac.titles import almanac_title
from lishu.core.calendar import Mark, Phase
from lishu.history.imprints import Imprint


class Almanac(Contents):
    """A court's almanac for a year, or a system's bare computation of it."""

    def to_dict(self) -> dict[str, Any]:
        """Return what `lishu year --json` prints."""
        return almanac_record(self)


def _phases(month: AlmanacMonth) -> list[Phase]:
    new_moon, *others = month.engine.calendar.phases(month.computed)
    # The first day carries the new moon, even where 進朔 or the record has parted them.
    return [new_moon._replace(jdn=month.first_jdn), *others]


def _own_marks(months: Sequence[AlmanacMonth]) -> Iterator[Mark]:
    """Yield the notes that the treatise of each month's system computes."""
    for engine, run in groupby(months, key=lambda month: month.engine):
        own = list(run)
        yield from engine.annotations.marks(own[0].first_jdn, own[-1].last_jdn)


def make_almanac(imprint: Imprint) -> Almanac:
    year, months = imprint.year, months_of(imprint)
    first, last = months[0].first_jdn, months[-1].last_jdn
    moves = recorded_terms(imprint)
    terms = list(moves)
    phases = [phase for month in months for phase in _phases(month)]
    marks = [mark for mark in _own_marks(months) if year in mark.kind.years]
    marks += seasons.marks(year, first, last, terms) + winter_feast.marks(imprint, months, terms)
    return Almanac(
        imprint=imprint,
        title=almanac_title(imprint),
        months=months,
        terms=tuple(
            AlmanacTerm(
                *term, month.engine.calendar.time_of_day(term.moment), move and move.evidence(term.moment)
            )
            for month in months
            for term, move in moves.items()
            if month.first_jdn <= term.jdn < month.first_jdn + month.days
        ),
        days=lay_out_days(imprint, months, terms, phases, marks),
        eclipses=tuple(
            each
            for month in months
            if "eclipses" in month.engine.worked
            for each in month.engine.eclipses.predicted(month.computed)
        ),
        omens=seasons.year_omens(year, first),
        collation=tuple(collation_notes(imprint, moves)) if imprint.court else (),
    )
