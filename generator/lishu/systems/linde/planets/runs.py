"""A planet from one appearance to the next, and its place at each midnight."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.systems.linde.planets import giants, inner, mars
from lishu.systems.linde.planets.appearance import appearance, last_mean_appearance
from lishu.systems.linde.planets.legs import Itinerary, Leg, first_motion
from lishu.systems.linde.sun.lodges import short_way
from lishu.systems.linde.units import midnight_of, old

# In the order of each planet's apparitions.
_RULES: dict[str, tuple[Callable[[Itinerary], None], ...]] = {
    "mercury": (inner.evening_mercury, inner.morning_mercury),
    "venus": (inner.evening_venus, inner.morning_venus),
    "mars": (mars.mars,),
    "jupiter": (giants.jupiter,),
    "saturn": (giants.saturn,),
}
HIDDEN = "伏"

EMENDATIONS = (
    Emendation(
        "A hidden planet",
        "no motion is given from a planet's disappearance to its next appearance",
        "it moves evenly from the one place to the other, and 合 is when it passes the sun",
        "The treatise lets the hidden days absorb every remainder. The daily ephemeris needs a "
        "place for them.",
        old("48a"),
        reconstructed=True,
    ),
)


@lru_cache(maxsize=128)
def _seen_legs(body: str, number: int) -> tuple[Leg, ...]:
    way = Itinerary(appearance(body, number))
    _RULES[body][number % len(_RULES[body])](way)
    return tuple(way.legs)


@lru_cache(maxsize=128)
def run(body: str, number: int) -> tuple[Leg, ...]:
    """Return the phases that follow an appearance. The last is the hidden one, up to the next."""
    legs, following = _seen_legs(body, number), _seen_legs(body, number + 1)[0]
    jdn, arc = legs[-1].jdn + legs[-1].days, legs[-1].arc + legs[-1].degrees
    days, degrees = following.jdn - jdn, short_way(following.arc - arc)
    return (*legs, Leg(HIDDEN, jdn, arc, days, degrees, Fraction(0), first_motion(days, degrees, 0)))


def runs_between(body: str, first_jdn: int, last_jdn: int) -> range:
    """Return the numbers of the appearances whose runs hold these days."""

    def holder(jdn: int) -> int:
        number = last_mean_appearance(body, midnight_of(jdn)) + 1
        while _seen_legs(body, number)[0].jdn > jdn:
            number -= 1
        return number

    return range(holder(first_jdn), holder(last_jdn) + 1)


def arcs(body: str, first_jdn: int, last_jdn: int) -> Iterator[Exact]:
    """Yield a planet's place at the opening midnight of each of these days."""
    for number in runs_between(body, first_jdn, last_jdn):
        for leg in run(body, number):
            if days := range(max(first_jdn, leg.jdn), min(last_jdn + 1, leg.jdn + leg.days)):
                yield from leg.arcs_on(days)
