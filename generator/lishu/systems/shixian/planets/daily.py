"""The five planets at each midnight."""

from functools import lru_cache
from typing import TypeAlias

from lishu.core.sky import PLANETS, REMAINDERS
from lishu.systems.shixian.planets.constants import EPOCH_JDN, five_with
from lishu.systems.shixian.planets.inner import InnerPlanet, inner_planet
from lishu.systems.shixian.planets.outer import OuterPlanet, outer_planet
from lishu.systems.shixian.planets.remainders import remainders_on
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.place import sun_at

TruePlanet: TypeAlias = OuterPlanet | InnerPlanet


# Large enough for a leap year with its margins, which the places, the events and the working all read.
@lru_cache(maxsize=400)
def planets_on(rules: Rules, jdn: int) -> dict[str, TruePlanet]:
    """Work the five planets for a day's opening midnight."""
    days, sun = jdn - EPOCH_JDN, sun_at(rules, jdn)
    return {
        planet.key: inner_planet(planet, days) if planet.inner else outer_planet(planet, days, sun)
        for planet in five_with(rules.worked_sky.saturn_reduction)
    }


def bodies_on(rules: Rules, jdn: int) -> dict[str, tuple[float, float | None]]:
    """Return the longitude and latitude of each planet, and of those of the 四餘 that the rules have."""
    seen, unseen = planets_on(rules, jdn), remainders_on(rules, jdn)
    found: dict[str, tuple[float, float | None]] = {
        key: (seen[key].longitude, seen[key].latitude) for key in PLANETS
    }
    for key in REMAINDERS:
        if (longitude := getattr(unseen, key)) is not None:
            found[key] = longitude, None
    return found
