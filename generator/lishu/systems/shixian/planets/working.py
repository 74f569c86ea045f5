"""The planets' part of a year's working."""

from collections.abc import Iterable

from lishu.core.sky import PLANETS, EventKind
from lishu.core.western import long_date
from lishu.core.working import Case, Section, Table, single
from lishu.systems.shixian.months.count import span
from lishu.systems.shixian.planets.constants import INNER, OUTER
from lishu.systems.shixian.planets.daily import planets_on
from lishu.systems.shixian.planets.mean import roots
from lishu.systems.shixian.planets.phases import Worked, meetings, worked_events
from lishu.systems.shixian.planets.remainders import remainders_on
from lishu.systems.shixian.rules import Rules


def first_of_each(events: Iterable[Worked], *kinds: EventKind) -> list[Case]:
    """Pick each planet's first event of these kinds that has a working."""
    cases: dict[str, Case] = {}
    for event, working in events:
        if working and event.kind in kinds:
            cases.setdefault(event.body, Case(f"{PLANETS[event.body]}{event.name}", working))
    return list(cases.values())


def planet_sections(rules: Rules, year: int) -> list[Section]:
    """Return the planets' roots, their places on New Year's Day, a sample of their events, and the 四餘."""
    first_jdn, last_jdn = span(rules, year)
    on_the_day = f"At the midnight that opens the year, {long_date(first_jdn)}."
    today, events = planets_on(rules, first_jdn), worked_events(rules, first_jdn, last_jdn)
    sample = "Each planet's first in the year. The ephemeris has them all."
    met = [Case("".join(each.names), each.working) for each in meetings(rules, first_jdn, last_jdn)]
    tables = [
        Table("The roots 五星年根", [Case(PLANETS[key], each) for key, each in roots(rules, year).items()]),
        *(
            Table(title, [Case(PLANETS[planet.key], today[planet.key]) for planet in group], on_the_day)
            for title, group in (("The outer planets 土木火", OUTER), ("The inner planets 金水", INNER))
        ),
        Table("In line with the sun 合伏退衝", first_of_each(events, "conjunction", "opposition"), sample),
        Table("Appearing and vanishing 伏見", first_of_each(events, "first_visible", "last_visible"), sample),
        Table("Entering a sign 交宮", first_of_each(events, "ingress"), sample),
        Table("Two planets meet 同度", met),
    ]
    return [
        Section("planets", "The five planets 五星", [table for table in tables if table.cases]),
        Section(
            "remainders",
            "The four unseen bodies 四餘",
            [single("Their places", remainders_on(rules, first_jdn), on_the_day)],
        ),
    ]
