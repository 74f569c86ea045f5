"""An almanac's solar terms, on the days that the record gives them."""

from typing import NamedTuple

from lishu.almanac.computed import terms_around
from lishu.core.calendar import Term
from lishu.core.exact import Moment
from lishu.history.departures import Departure, Evidence, by_computed_day
from lishu.history.imprints import Imprint


class AlmanacTerm(NamedTuple):
    """A term on its recorded day, with its computed moment. `place` counts from 冬至, which is 0."""

    place: int
    name: str
    jdn: int
    moment: Moment
    time: str
    departure: Evidence | None


def recorded_terms(imprint: Imprint) -> dict[Term, Departure | None]:
    """Return the terms of three years about an almanac's, in order, each with what moved it."""
    found: dict[Term, Departure | None] = {}
    for term, adoption in terms_around(imprint):
        move = by_computed_day(adoption.court, "term").get(term.jdn)
        found[term._replace(jdn=move.recorded_jdn) if move else term] = move
    return found
