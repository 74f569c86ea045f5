"""A year's working page (細草)."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from lishu.almanac.book import Almanac
from lishu.almanac.months import AlmanacMonth
from lishu.core.calendar import Month
from lishu.core.system import System, Working
from lishu.core.working import Case, Section, Table
from lishu.history.adoptions import ADOPTIONS, first_use
from lishu.site.edition import Edition, root_from
from lishu.site.rendering import render_page
from lishu.site.result_tables import PageOfTables
from lishu.site.year.almanac_page import PlacedEclipse, page_values
from lishu.systems import SYSTEMS


class Comparison(NamedTuple):
    """A month of the almanac, and the month that each system would begin nearest to it."""

    month: AlmanacMonth
    computed: dict[str, Month]


def _near(system: System, months: Sequence[AlmanacMonth]) -> list[Month]:
    """Return a system's months about these. A neighbouring year is worked only if it is needed."""
    year = months[-1].plain_year
    found = list(system.calendar.months(year))
    if found[0].first_jdn > months[0].first_jdn + 15:
        found += system.calendar.months(year - 1)
    if max(each.first_jdn for each in found) < months[-1].first_jdn - 15:
        found += system.calendar.months(year + 1)
    return found


def systems_compared(almanac: Almanac) -> list[System]:
    """Choose the systems to set beside a year's own.

    Those worked whole are compared with each other, one from each engine. Any other is compared with
    the systems before and after it at its court, and with its rivals'.
    """
    imprint = almanac.imprint
    if "sky" in almanac.worked:
        others = [each.id for each in _whole_systems()]
    else:
        own = ADOPTIONS[imprint.court or ""]
        at = own.index(imprint.adoption)
        near = [*own[max(at - 1, 0) : at + 2], *(rival.adoption for rival in imprint.rivals)]
        others = [each.computed_by for each in near]
    return [
        SYSTEMS[each]
        for each in sorted({almanac.engine.id, *others}, key=lambda each: (first_use(each), each))
    ]


@cache
def _whole_systems() -> list[System]:
    return [system for system in SYSTEMS.values() if system.id == system.methods]


def compare_systems(systems: Sequence[System], months: Sequence[AlmanacMonth]) -> list[Comparison]:
    candidates = {system.id: _near(system, months) for system in systems}

    def nearest(found: Sequence[Month], jdn: int) -> Month:
        return min(found, key=lambda each: abs(each.first_jdn - jdn))

    return [
        Comparison(month, {name: nearest(found, month.first_jdn) for name, found in candidates.items()})
        for month in months
    ]


def _eclipse_sections(eclipses: Sequence[PlacedEclipse]) -> Iterator[Section]:
    for eclipse, day, anchor in eclipses:
        title = f"{eclipse.kind.capitalize()} eclipse, {day.date}"
        # A step that is run several times, as for each contact, has its runs side by side.
        runs = [list(run) for _, run in groupby(eclipse.results, key=type)]
        tables = [
            Table("", [Case(str(at) if run[1:] else "", result) for at, result in enumerate(run, start=1)])
            for run in runs
        ]
        yield Section(
            anchor, title, [each._replace(steps=eclipse.steps, names=eclipse.names) for each in tables]
        )


def _of_each(engines: Sequence[System], part: Callable[[Working], Sequence[Section]]) -> list[Section]:
    """Gather a part of the working. In a year of two systems, the earlier's anchors take its id."""
    return [
        section._replace(
            anchor=section.anchor if engine is engines[-1] else f"{section.anchor}-{engine.id}",
            title=f"{section.title}, by {engine.name}" if engines[1:] else section.title,
        )
        for engine in engines
        for section in part(engine.working)
    ]


def working_page(almanac: Almanac, edition: Edition) -> str:
    values, systems = page_values(almanac), systems_compared(almanac)
    path = f"{almanac.imprint.path}working/"
    engines = list(dict.fromkeys(month.engine for month in almanac.months))
    return render_page(
        "year/working.html",
        path,
        edition,
        opening=_of_each(engines, lambda working: working.opening(almanac.year)),
        months=[(month, month.engine.working.of_month(month.computed)) for month in almanac.months],
        closing=[
            *_of_each(engines, lambda working: working.closing(almanac.year)),
            *_eclipse_sections(values["eclipses"]),
        ],
        comparisons=compare_systems(systems, almanac.months),
        systems=systems,
        table_html=PageOfTables(f"{root_from(path)}methods/{almanac.engine.methods}/"),
        **values,
    )
