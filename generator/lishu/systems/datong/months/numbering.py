"""The almanac's terms and months, and the days on which a system's revisions take effect."""

from collections.abc import Iterator
from functools import cache, lru_cache
from math import floor

from lishu.core.calendar import TERM_NAMES, Lunation, Month, Term
from lishu.core.procedure import works
from lishu.systems.common.years import between_solstices, from_new_year
from lishu.systems.datong.months.roots import mean_term, year_roots
from lishu.systems.datong.months.syzygies import TRUE_PHASES, true_phase
from lishu.systems.datong.rules import Rulebook, Variant
from lishu.systems.datong.variants import DATONG


@lru_cache(maxsize=32)
def terms(year: int, variant: Variant = DATONG) -> tuple[Term, ...]:
    """Return the 24 mean terms from the 天正冬至."""
    found = (mean_term(year, place, variant) for place in range(24))
    return tuple(Term(place, TERM_NAMES[place], term.jdn, term.moment) for place, term in enumerate(found))


@works(TRUE_PHASES)
@lru_cache(maxsize=32)
def _months_between_solstices(year: int, variant: Variant) -> tuple[Month, ...]:
    first = year_roots(year, variant).lunation
    conjunctions = {count: true_phase(count, 0, variant).moment for count in range(first - 1, first + 16)}
    lunations = [Lunation(count, floor(moment), moment) for count, moment in conjunctions.items()]
    return between_solstices(year, lunations, lambda each: terms(each, variant))


def months(year: int, variant: Variant = DATONG) -> tuple[Month, ...]:
    """Return the year's months. Each begins on the day of its true new moon."""
    return from_new_year(year, lambda each: _months_between_solstices(each, variant))


@cache
def _new_year(year: int, variant: Variant) -> int:
    return months(year, variant)[0].first_jdn


def spans(rules: Rulebook, first_jdn: int, last_jdn: int) -> Iterator[tuple[int, int, Variant]]:
    """Cut these days, both included, at the New Year of each revision."""
    variant = rules.first
    for year, revised in sorted(rules.revisions.items()):
        new_year = _new_year(year, revised)
        if new_year > last_jdn:
            break
        if new_year > first_jdn:
            yield first_jdn, new_year - 1, variant
            first_jdn = new_year
        variant = revised
    yield first_jdn, last_jdn, variant
