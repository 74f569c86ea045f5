"""The table of all the systems."""

from markupsafe import Markup

from lishu.almanac.agreement import agreement
from lishu.almanac.coverage import systems_in_order
from lishu.history.adoptions import use_of
from lishu.site.rendering import macro


def all_systems() -> Markup:
    rows = [(system, use_of(system.id), agreement(system.id)) for system in systems_in_order()]
    return macro("parts/systems.html", "all_systems")(rows, "../")
