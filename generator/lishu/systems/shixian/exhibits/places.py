"""The page on places outside the capital."""

from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.systems.shixian.angles import show_degrees
from lishu.systems.shixian.clock import duration
from lishu.systems.shixian.daylight.gazetteer import FIRST_TABLES_YEAR, Gazetteer, Locality
from lishu.systems.shixian.daylight.places import SHIFT_TERMS, term_shift, terms_table
from lishu.systems.shixian.declarations.shixian import PLACES, RULES
from lishu.systems.shixian.exhibits import place_checks
from lishu.systems.shixian.exhibits.figures import seasons as draw
from lishu.systems.shixian.exhibits.sample import YEAR
from lishu.systems.shixian.months.terms import terms

__all__ = ["FIRST_TABLES_YEAR", "SHIFT_TERMS", "YEAR", "draw"]

SPRING = terms_table(PLACES.localities()[:2], [terms(RULES, YEAR)[3]], "").rows


def _offset(locality: Locality) -> str:
    return show_degrees(locality.offset) + (" E" if locality.offset > 0 else " W" if locality.offset else "")


def localities(gazetteer: Gazetteer = PLACES) -> DataTable:
    rows = [
        (each.name, show_degrees(each.pole), _offset(each), each.first_year or "undated", each.citation.leaf)
        for each in gazetteer.localities()
    ]
    headings = "Place", "北極高", "偏度", "From", f"Leaf of 卷{gazetteer.capital.citation.juan}"
    return DataTable(headings, rows, "The places, to the minute of arc.", csv="places")


def additions() -> DataTable:
    """Count the places by the first almanac that listed them."""
    years = [each.first_year for each in PLACES.localities()[1:]]
    rows = [(year or "undated", years.count(year)) for year in sorted(set(years), key=lambda year: year or 0)]
    return DataTable(("First almanac", "Places added"), rows)


def with_own_figure() -> int:
    return sum(not each.locality.same_day_as for each in place_checks.longest_days())


def missed_days(*, borrowed: bool) -> DataTable:
    """List the places that the rule misses: those with a figure of their own, or those that borrow one."""
    rows = [
        (
            each.locality.name,
            show_degrees(each.locality.pole),
            duration(each.printed),
            duration(each.worked),
            decimal(each.printed - each.worked, 0, signed=True),
            each.verdict,
        )
        for each in place_checks.longest_days()
        if each.verdict != "agrees" and bool(each.locality.same_day_as) == borrowed
    ]
    caption = (
        "Places that borrow a neighbour's longest day, where it is not their own."
        if borrowed
        else "Longest days that differ from the rule, and the printed less the worked."
    )
    return DataTable(("Place", "北極高", "Printed", "By the rule", "Minutes", "Verdict"), rows, caption)


def widest_shared_miss() -> int:
    return max(
        abs(each.printed - each.worked) for each in place_checks.longest_days() if each.verdict == "shared"
    )


def discordant_shifts() -> DataTable:
    rows = [
        (
            each.name,
            _offset(each),
            decimal(printed, 0, signed=True),
            decimal(term_shift(each), 1, signed=True),
        )
        for each, printed in place_checks.discordant_shifts().items()
    ]
    return DataTable(("Place", "偏度", "Printed shift", "From the 偏度"), rows, "Shifts in minutes of time.")
