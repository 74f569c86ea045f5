"""Makes a system of a treatise, and finds the treatise again."""

from importlib import import_module
from typing import Any

from lishu.core.exact import Fraction
from lishu.core.system import Door, System
from lishu.systems.mean_moons.treatise import Treatise

PACKAGE = "lishu.systems.mean_moons"
METHODS = "mean-moons"
_RULES_LOST = "Its rules are lost: we work its constants by those that the other systems of its time share."


def declare(treatise: Treatise, *, id: str, name: str, pinyin: str, summary: str, caveat: str = "") -> System:
    """Make the system that works a treatise."""

    def open_door(door: Door) -> Any:
        if door not in ("calendar", "annotations", "working"):
            raise TypeError(f"we work only the calendar of {name}, and not its {door}")
        return getattr(import_module(f"{PACKAGE}.{door}"), door.capitalize())(treatise)

    return System(
        id=id,
        name=name,
        pinyin=pinyin,
        summary=summary,
        survival="whole" if treatise.headings else "constants",
        package=PACKAGE,
        methods=METHODS,
        open_door=open_door,
        worked=("calendar",),
        mean_year=Fraction(treatise.year, treatise.year_parts),
        mean_month=Fraction(treatise.month, treatise.month_parts),
        caveat=caveat or ("" if treatise.headings else _RULES_LOST),
    )


def treatise_of(system_id: str) -> Treatise:
    """Return the treatise that a declaration of this family holds."""
    treatise: Treatise = import_module(f"{PACKAGE}.declarations.{system_id}").TREATISE
    return treatise
