"""Makes a `System` of a treatise, or of a name that is all that is left of one."""

from functools import cache
from importlib import import_module
from typing import Any

from lishu.core.exact import Fraction
from lishu.core.system import Door, Survival, System
from lishu.systems.true_moons.treatise import Treatise

ENGINE, METHODS = "lishu.systems.true_moons", "true-moons"


def declare(
    treatise: Treatise, *, id: str, name: str, pinyin: str, summary: str, survival: Survival, caveat: str = ""
) -> System:
    def open_door(door: Door) -> Any:
        """A door is the class of its own name, in the module of that name."""
        return getattr(import_module(f"{ENGINE}.{door}"), door.capitalize())(treatise, system)

    count = treatise.count
    system = System(
        id=id,
        name=name,
        pinyin=pinyin,
        summary=summary,
        survival=survival,
        package=ENGINE,
        methods=METHODS,
        open_door=open_door,
        worked=("calendar",),
        mean_year=Fraction(count.year, count.day),
        mean_month=Fraction(count.month, count.day),
        caveat=caveat,
    )
    return system


def declare_lost(*, id: str, name: str, pinyin: str, summary: str) -> System:
    return System(
        id=id, name=name, pinyin=pinyin, summary=summary, survival="lost", package=ENGINE, methods=METHODS
    )


@cache
def treatise_of(system: System) -> Treatise:
    treatise: Treatise = import_module(f"{ENGINE}.declarations.{system.id}").TREATISE
    return treatise
