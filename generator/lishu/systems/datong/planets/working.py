"""The part of a year's working (細草) that belongs to the planets and the 四餘."""

from collections.abc import Callable, Iterable
from itertools import islice
from typing import TypeAlias

from lishu.core.working import Case, Section, Table
from lishu.systems.datong.planets.course import opening_of, period, period_on, periods, planet_day
from lishu.systems.datong.planets.elements import PLANETS
from lishu.systems.datong.planets.formulas import TrueMeeting, TrueSighting
from lishu.systems.datong.planets.ingress import Ingress, ingresses
from lishu.systems.datong.planets.phases import conjunctions, in_month
from lishu.systems.datong.planets.planet import Planet
from lishu.systems.datong.planets.remainders import followed, remainder_year, station_entries
from lishu.systems.datong.planets.visibility import FINDERS, Meeting, Sighting
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.course import solstice_day

PHASES_SHOWN = 6


def _month_of_conjunction(planet: Planet, year: int, variant: Variant) -> Case:
    start = opening_of(planet, conjunctions(planet, year, variant).count, variant)
    return Case(f"{planet.name} {start.year}", in_month(start.year, start.time, variant))


def _phases(planet: Planet, jdn: int, variant: Variant) -> Table:
    opening = period_on(planet, jdn, variant)
    legs = (
        leg for number in (opening.number, opening.number + 1) for leg in period(planet, number, variant).legs
    )
    coming = (leg for leg in legs if leg.start.jdn + leg.speeds.days > jdn)
    return Table(
        f"{planet.name}: {PHASES_SHOWN} phases, from the one in course at the solstice",
        [Case(leg.start.phase.name, leg) for leg in islice(coming, PHASES_SHOWN)],
    )


Event: TypeAlias = Ingress | Meeting | TrueMeeting | Sighting | TrueSighting


def _firsts(
    year: int, find: Callable[[Planet, int, Variant], Iterable[Event]], variant: Variant
) -> list[Case]:
    """List each planet's first event of one kind between two solstices, if it has one."""
    first, end = solstice_day(year, variant), solstice_day(year + 1, variant)
    cases: list[Case] = []
    for planet in PLANETS:
        numbers = (each.number for each in periods(planet, first, end, variant))
        events = (event for number in numbers for event in find(planet, number, variant))
        cases += islice((Case(planet.name, event) for event in events if first <= event.moment < end), 1)
    return cases


def _ingresses(planet: Planet, number: int, variant: Variant) -> Iterable[Ingress]:
    return ingresses(period(planet, number, variant)) if variant.has_palaces else ()


def _planets(year: int, variant: Variant) -> tuple[Table, ...]:
    jdn, finders = solstice_day(year, variant), FINDERS[variant.visibility]
    cast_out = " In the tables that follow, each time and place has had whole years cast out of it."
    return (
        Table(
            "The mean conjunctions around the solstice",
            [Case(planet.name, conjunctions(planet, year, variant)) for planet in PLANETS],
        ),
        Table(
            "The month of the coming 合伏",
            [_month_of_conjunction(planet, year, variant) for planet in PLANETS],
            "Months count from the 天正經朔 of the year in the heading." + cast_out * variant.casts_out_years,
        ),
        *(_phases(planet, jdn, variant) for planet in PLANETS),
        Table(
            "The day of the solstice", [Case(each.name, planet_day(each, jdn, variant)) for each in PLANETS]
        ),
        Table("The first entry into a 宮", _firsts(year, _ingresses, variant)),
        Table("The first true conjunction", _firsts(year, finders.meetings, variant)),
        Table("The first appearance or vanishing", _firsts(year, finders.sightings, variant)),
    )


def _remainders(year: int, variant: Variant) -> tuple[Table, ...]:
    jdn = solstice_day(year, variant)
    return (
        Table(
            "From the solstice to the next lodge",
            [Case(each.name, remainder_year(each, year, variant)) for each in followed(variant)],
        ),
        Table(
            "The next entry into a 宮",
            [
                Case(each.name, next(station_entries(each, jdn, jdn + int(each.period), variant)))
                for each in followed(variant)
            ],
        ),
    )


def sections(year: int, variant: Variant) -> tuple[Section, ...]:
    """Return the working of 步五星 and 步四餘."""
    return (
        Section("planets", "步五星: the five planets", _planets(year, variant)),
        Section("remainders", "步四餘: the four unseen points", _remainders(year, variant)),
    )
