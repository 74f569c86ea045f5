"""The families, and the table of all the systems."""

from typing import NamedTuple

from markupsafe import Markup

from lishu.almanac.agreement import agreement
from lishu.almanac.coverage import systems_in_order
from lishu.history.adoptions import use_of
from lishu.site.prose.sources import engines
from lishu.site.rendering import macro


class Family(NamedTuple):
    years: list[int]
    worked: str


def family(folder: str) -> Family:
    """Describe the engine whose method pages are in a folder."""
    systems = engines()[folder].systems
    years = sorted(year for each in systems for spell in use_of(each.id).spells for year in spell.years)
    whole = [each.name for each in systems if "sky" in each.worked]
    if not whole:
        return Family(years, f"the calendar of each of its {len(systems)} systems")
    if len(whole) < len(systems):
        return Family(years, f"the calendars, and the sky and eclipses of {' and '.join(whole)}")
    return Family(years, "the calendar, the sky and the eclipses")


def all_systems() -> Markup:
    rows = [(system, use_of(system.id), agreement(system.id)) for system in systems_in_order()]
    return macro("parts/systems.html", "all_systems")(rows, "../")
