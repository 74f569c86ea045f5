"""交食: lunar and solar eclipses, on circles or on ellipses."""

from functools import lru_cache
from importlib import import_module
from typing import NamedTuple

from lishu.core.calendar import Month
from lishu.core.sky import Eclipse
from lishu.systems.shixian.eclipses.horizon import Observer
from lishu.systems.shixian.rules import Rules


@lru_cache(maxsize=64)
def predicted(rules: Rules, month: Month, place: Observer | None = None) -> tuple[Eclipse, ...]:
    """Return the eclipses at the month's new and full moon, by the sundial of a place or of the capital."""
    method, place = f"{__name__}.{rules.worked_sky.eclipses}", place or Observer(rules.pole)
    solar = import_module(f"{method}.solar").solar_eclipse(rules, month.lunation, place)
    lunar = import_module(f"{method}.lunar").lunar_eclipse(rules, month.lunation, place)
    return tuple(eclipse for eclipse in (solar, lunar) if eclipse)


class Eclipses(NamedTuple):
    rules: Rules

    def predicted(self, month: Month) -> tuple[Eclipse, ...]:
        return predicted(self.rules, month)
