"""定合 and 定見伏: conjunctions and first and last sightings, corrected for the sun's own inequality."""

from collections.abc import Iterator

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.sky import EventKind, SkyEvent
from lishu.core.units import MOMENT
from lishu.systems.common.lodges import Position
from lishu.systems.mingtian.planets.cycle import Cycle, Start
from lishu.systems.mingtian.planets.elements import Planet
from lishu.systems.mingtian.sun.inequality import solar_inequality
from lishu.systems.mingtian.sun.lodges import POSITION, on_ecliptic
from lishu.systems.mingtian.units import SIGNED_DAYS, SIGNED_DEGREES, cut

EMENDATIONS = (
    Emendation(
        "定合 of Venus and Mercury",
        printed="再合: 差日 盈加縮減. Both conjunctions: 差度 is 差日 less the sun's inequality",
        adopted="再合: 盈減縮加. 差度 is the planet's own motion in 差日",
        why="崇天曆 has the same rule with these signs (卷73, 21b and 25b), and so has the next rule here, "
        "for 晨見 and 夕伏. As printed, planet and sun would not stand together at their conjunction.",
        citation=SONGSHI.at(75, "34b"),
    ),
)

FIND_SUN = Step(
    "求太陽盈縮度", "The sun's inequality that day", SONGSHI.at(75, "32b"), "planets#conjunctions"
)
FIND_CONJUNCTION = Step(
    "求五星定合定日", "The true conjunction", SONGSHI.at(75, "34a"), "planets#conjunctions"
)
FIND_SIGHTING = Step("求五星定見伏", "First and last sight", SONGSHI.at(75, "35a"), "planets#sightings")


class TrueConjunction(Result, step=FIND_CONJUNCTION):
    sun: Fraction = quantity("太陽盈縮分", SIGNED_DEGREES, "the true sun less the mean", FIND_SUN)
    days: Fraction = quantity(
        "距合差日", SIGNED_DAYS, "the time in which the planet makes up the sun's inequality"
    )
    degrees: Fraction = quantity("距合差度", SIGNED_DEGREES, "the planet's motion meanwhile")
    moment: Fraction = quantity("定合", MOMENT, "the true conjunction")
    position: Position = quantity("定合宿次", POSITION, "its lodge")


class Sighting(Result, step=FIND_SIGHTING):
    sun: Fraction = quantity("太陽盈縮分", SIGNED_DEGREES, "the true sun less the mean")
    days: Fraction = quantity("見伏差日", SIGNED_DAYS, "the time in which that gap closes")
    moment: Fraction = quantity("見伏定日", MOMENT, "the first or last sight")


@works(FIND_SUN)
def _gap(start: Start) -> tuple[Fraction, Fraction]:
    """The sun's inequality, and the days that the planet needs to gain so much on the sun.

    With signs, the text's three cases are one: slower than the sun, faster, and going backward.
    """
    sun = solar_inequality(start.days).degrees
    return sun, cut(sun * 100 / (start.speed - 100))


@works(FIND_CONJUNCTION)
def true_conjunction(year: int, start: Start) -> TrueConjunction:
    """求五星定合定日, for a phase that begins at a conjunction."""
    sun, days = _gap(start)
    degrees = days + sun
    return TrueConjunction(sun, days, degrees, start.moment + days, on_ecliptic(year, start.place + degrees))


@works(FIND_SIGHTING)
def sighting(start: Start) -> Sighting:
    """求五星定見伏, for a phase that begins with the planet's appearing or vanishing."""
    sun, days = _gap(start)
    return Sighting(sun, days, start.moment + days)


def conjunctions(planet: Planet, cycle: Cycle) -> dict[str, TrueConjunction]:
    """The conjunction that opens a cycle, and for Venus and Mercury the one in its middle."""
    starts = {"合": cycle.stretches[0].start}
    if not planet.anomaly:
        starts["再合"] = cycle.stretches[len(cycle.stretches) // 2].start
    return {name: true_conjunction(cycle.year, start) for name, start in starts.items()}


def sightings(planet: Planet, cycle: Cycle) -> dict[str, Sighting]:
    """An outer planet appears at dawn and vanishes at dusk. An inner one shows at dusk, then at dawn."""
    middle = len(cycle.stretches) // 2
    places = {"晨見": 1, "夕伏": -1}
    if not planet.anomaly:
        places = {"夕見": 1, "夕伏": middle - 1, "晨見": middle + 1, "晨伏": -1}
    return {name: sighting(cycle.stretches[at].start) for name, at in places.items()}


def events_of(planet: Planet, cycle: Cycle) -> Iterator[SkyEvent]:
    """Yield all that a planet does in one cycle."""
    for name, conjunction in conjunctions(planet, cycle).items():
        yield SkyEvent(planet.body, "conjunction", name, conjunction.moment)
    for name, sight in sightings(planet, cycle).items():
        kind: EventKind = "first_visible" if name.endswith("見") else "last_visible"
        yield SkyEvent(planet.body, kind, name, sight.moment)
    starts = [each.start for each in cycle.stretches]
    first, second = (at for at, start in enumerate(starts) if not start.phase.degrees)
    yield SkyEvent(planet.body, "station", "前留", starts[first].moment)
    yield SkyEvent(planet.body, "retrograde", "退", starts[first + 1].moment)
    if planet.anomaly:
        yield SkyEvent(planet.body, "opposition", "與日相望", starts[len(starts) // 2].moment)
    yield SkyEvent(planet.body, "station", "後留", starts[second].moment)
    yield SkyEvent(planet.body, "direct", "順", starts[second + 1].moment)
