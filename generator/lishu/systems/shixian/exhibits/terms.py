"""The page on the terms."""

from lishu.core.exhibit import DataTable
from lishu.core.western import iso_date
from lishu.systems.shixian.angles import SIGN_BRANCHES, SIGN_NAMES
from lishu.systems.shixian.clock import show_time, time_of_day
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures import seasons as draw
from lishu.systems.shixian.exhibits.sample import YEAR
from lishu.systems.shixian.months import earth, mean_terms, pentads, terms
from lishu.systems.shixian.sun import apparent_time

__all__ = ["YEAR", "apparent_time", "draw", "earth", "mean_terms", "pentads", "terms"]

SPRING, AUTUMN = terms.true_term(RULES, YEAR, 3), terms.true_term(RULES, YEAR, 18)
SPRING_TIME, SPRING_NAMED = show_time(SPRING.apparent.moment), time_of_day(SPRING.apparent.moment)
QUICK_SPRING, QUICK_EQUINOX = (mean_terms.true_from_mean(RULES, YEAR, place) for place in (3, 6))
BACK_FROM_EQUINOX = mean_terms.mean_from_true(RULES, terms.true_term(RULES, YEAR, 6).apparent.moment, 6)
EARTH = {each.term: each for each in earth.earth_reigns(RULES, YEAR)}


def signs() -> DataTable:
    majors = terms.terms(RULES, YEAR)[::2]
    rows = [(sign, SIGN_NAMES[sign], SIGN_BRANCHES[sign], term.name) for sign, term in enumerate(majors)]
    return DataTable(("宮", "Station", "Branch", "Entered at"), rows)


def pentad_days() -> DataTable:
    entries = [f"{name} {iso_date(jdn)[5:]}" for name, jdn in pentads.pentads(RULES, YEAR)]
    return DataTable(
        ("Term", "First", "Second", "Third"),
        [(term.name, *entries[3 * term.place : 3 * term.place + 3]) for term in terms.terms(RULES, YEAR)],
        f"The 候 of {YEAR}, with the day on which each begins.",
    )
