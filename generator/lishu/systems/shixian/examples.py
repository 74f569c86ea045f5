"""The worked examples and the lists that the method pages show, all taken from the engine."""

from collections.abc import Sequence
from functools import cache
from itertools import count
from math import floor
from typing import NamedTuple, TypeAlias

from lishu.core.calendar import Month
from lishu.core.exact import decimal
from lishu.core.numerals import month_name
from lishu.core.procedure import Result, Step, quantities
from lishu.core.units import show_day
from lishu.core.western import iso_date
from lishu.systems.shixian import calendar, place_checks, places
from lishu.systems.shixian import pentads as seasons
from lishu.systems.shixian.angles import (
    DEGREE,
    QUADRANT,
    SIGN,
    SIGN_BRANCHES,
    SIGN_NAMES,
    show_degrees,
    signed,
)
from lishu.systems.shixian.clock import DAY_AND_TIME, duration, show_time
from lishu.systems.shixian.lodges import REORDER_YEAR, TABLE_YEAR, lodge_table
from lishu.systems.shixian.moon import constants
from lishu.systems.shixian.moon.path import true_anomalies
from lishu.systems.shixian.phases import ASCENTS, Ingress, TruePhase, ascent, moon_ingress, true_phase

Rows: TypeAlias = list[Sequence[object]]

# One month serves all the pages: 光緒三十二年四月, whose new moon falls within minutes of midnight.
YEAR = 1906
MONTH = calendar.months(YEAR)[3]
DAY = true_phase(MONTH.lunation, 0).jdn


class _Survey(NamedTuple):
    hard_years: dict[int, dict[Month, list[str]]]
    new_moons: dict[Month, TruePhase]


def lines(result: Result, *steps: Step) -> Rows:
    """Pick from a long result what some steps yield: each quantity's name, value and meaning."""
    return [
        (each.name, f"{each.unit.show(value)} {each.unit.name}".strip(), each.gloss)
        for each, value in quantities(result)
        if each.step in steps
    ]


def _in_sign(longitude: float) -> str:
    return f"{SIGN_NAMES[int(longitude // SIGN) % 12]} {show_degrees(longitude % SIGN)}"


def lodges(year: int) -> Rows:
    """List where each lodge begins in the year of the table, and in a later year."""
    later = {lodge: start for start, lodge in lodge_table(year, year >= REORDER_YEAR)}
    return [
        (lodge, _in_sign(start), _in_sign(later[lodge])) for start, lodge in lodge_table(TABLE_YEAR, False)
    ]


def signs() -> Rows:
    majors = calendar.terms(YEAR)[::2]
    return [(sign, SIGN_NAMES[sign], SIGN_BRANCHES[sign], term.name) for sign, term in enumerate(majors)]


def pentads() -> Rows:
    entries = [f"{name} {iso_date(jdn)[5:]}" for name, jdn in seasons.pentads(YEAR)]
    return [(term.name, *entries[3 * term.place : 3 * term.place + 3]) for term in calendar.terms(YEAR)]


def greatest_first_equation() -> str:
    """Find the largest 初均, that of the longest orbit, to the minute."""
    longest = constants.GREATEST_ECCENTRICITY
    anomalies = range(QUADRANT, QUADRANT + 10 * DEGREE, DEGREE // 2)
    return show_degrees(max(each - true_anomalies(each, longest)[1] for each in anomalies))


def next_ingress() -> Ingress:
    return next(filter(None, map(moon_ingress, count(DAY))))


def ascents() -> Rows:
    starts = (0, *(end for end, _ in ASCENTS))
    return [
        (_in_sign(start), _in_sign(end), name) for start, (end, name) in zip(starts, ASCENTS, strict=False)
    ]


def ascents_in_doubt() -> int:
    """Count the published months whose 升 would be another with the moon taken at the conjunction."""

    def at_conjunction(phase: TruePhase) -> float:
        return phase.moon_today + phase.mean_moment % 1 * signed(phase.moon_tomorrow - phase.moon_today)

    return sum(each.ascent != ascent(at_conjunction(each)) for each in _survey().new_moons.values())


@cache
def _survey() -> _Survey:
    """Go once through the published years, each from one solstice's month to the next."""
    survey = _Survey({}, {})
    for year in range(1734, 1912):
        months = calendar.solstice_months(year)
        majors = {month: [term.name for term in calendar.major_terms(month)] for month in months}
        odd = {month: names for month, names in majors.items() if len(names) != 1}
        if not all(month.leap for month in odd):
            survey.hard_years[year] = odd
        survey.new_moons.update({month: true_phase(month.lunation, 0) for month in calendar.months(year)})
    return survey


def hard_years() -> Rows:
    """List each run of months in which one has two 中氣, or one without a 中氣 is no leap month."""

    def name(month: Month) -> str:
        return f"{month.year} {month_name(month.number, month.leap)}"

    return [
        (
            year,
            len(calendar.solstice_months(year)),
            "; ".join(f"{name(month)} ({'、'.join(names)})" for month, names in odd.items() if names) or "–",
            "; ".join(name(month) for month, names in odd.items() if not names) or "–",
        )
        for year, odd in _survey().hard_years.items()
    ]


def moved_months() -> Rows:
    """List the months whose new moon the equation of time carries across midnight."""
    return [
        (
            f"{month.year} {month_name(month.number, month.leap)}",
            DAY_AND_TIME.show(phase.mean_moment),
            show_time(phase.apparent.moment),
            show_day(month.first_jdn),
        )
        for month, phase in _survey().new_moons.items()
        if floor(phase.mean_moment) != month.first_jdn
    ]


def _offset(locality: places.Locality) -> str:
    return show_degrees(locality.offset) + (" E" if locality.offset > 0 else " W" if locality.offset else "")


def localities() -> Rows:
    return [
        (each.name, show_degrees(each.pole), _offset(each), each.first_year or "undated", each.citation.leaf)
        for each in places.localities()
    ]


def additions() -> Rows:
    """Count the places by the first almanac that listed them."""
    years = [each.first_year for each in places.localities()[1:]]
    return [(year or "undated", years.count(year)) for year in sorted(set(years), key=lambda year: year or 0)]


def longest_days(*verdicts: place_checks.Verdict, borrowed: bool) -> Rows:
    """List the places with these verdicts: those with a figure of their own, or those that borrow one."""
    return [
        (
            each.locality.name,
            show_degrees(each.locality.pole),
            duration(each.printed),
            duration(each.worked),
            decimal(each.printed - each.worked, 0, signed=True),
            each.verdict,
        )
        for each in place_checks.longest_days()
        if each.verdict in verdicts and bool(each.locality.same_day_as) == borrowed
    ]


def widest_shared_miss() -> int:
    return max(
        abs(each.printed - each.worked) for each in place_checks.longest_days() if each.verdict == "shared"
    )


def discordant_shifts() -> Rows:
    return [
        (
            each.name,
            _offset(each),
            decimal(printed, 0, signed=True),
            decimal(places.term_shift(each), 1, signed=True),
        )
        for each, printed in place_checks.discordant_shifts().items()
    ]
