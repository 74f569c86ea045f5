"""步五星, third part: a planet's place at each midnight."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import accumulate, pairwise, repeat
from itertools import count as count_from
from math import floor
from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.datong.planets.phases import PhaseStart, mean_conjunction, phase_starts
from lishu.systems.datong.planets.planet import Planet
from lishu.systems.datong.planets.speeds import FIND_SPANS, Span, Speeds, phase_speeds
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Run
from lishu.systems.datong.sun.lodges import ECLIPTIC, POSITION
from lishu.systems.datong.sun.solstice import shorter_way
from lishu.systems.datong.units import SIGNED_DEGREES

EACH_DAY = Step(
    "推五星每日細行", "The planet at each midnight", MINGSHI.at(36, "23a"), "planets-daily#midnight"
)


class Leg(Result, step=EACH_DAY):
    """A phase, worked through."""

    start: PhaseStart
    speeds: Speeds


class Period(NamedTuple):
    """From one 合伏 to the next.

    `midnights` are degrees from the start of 箕, with no circles cast out. They begin on `first_jdn`
    and end on the day that opens the next period.
    """

    planet: Planet
    number: int
    legs: Sequence[Leg]
    first_jdn: int
    midnights: Run

    @property
    def days(self) -> range:
        return range(self.first_jdn, self.first_jdn + len(self.midnights) - 1)


class PlanetDay(Result, step=EACH_DAY):
    jdn: int = quantity("日辰", DAY, "the day")
    phase: str = quantity("段目", TEXT, "the phase in which it falls")
    position: Position = quantity("夜半宿次", POSITION, "the planet at its opening midnight")
    motion: Fraction = quantity("行分", SIGNED_DEGREES, "its motion during the day")


@works(FIND_SPANS)
def span_between(start: PhaseStart, following: PhaseStart) -> Span:
    """推日率度率: the days and the degrees from one phase's first midnight to the next's."""
    # No phase covers half the circle, but either end may have had a circle cast out.
    eastward = shorter_way(following.midnight - start.midnight)
    return Span.of(following.jdn - start.jdn, start.phase.direction * eastward)


@lru_cache(maxsize=64)
def opening_of(planet: Planet, number: int, variant: Variant) -> PhaseStart:
    """Return the 合伏 that opens a numbered period."""
    return next(phase_starts(planet, number, variant))


def _add_up(legs: Sequence[Leg]) -> Run:
    """每日行分: each day's motion is a 日差 from the one before, and leads to the next midnight."""
    speeds = [figure for leg in legs for figure in (leg.speeds.first, leg.speeds.change)]
    given = Run.of([legs[0].start.midnight, *speeds])
    motions: list[int] = []
    for leg, first, change in zip(legs, given.parts[1::2], given.parts[2::2], strict=True):
        direction = leg.start.phase.direction
        motions += accumulate(repeat(direction * change, leg.speeds.days - 1), initial=direction * first)
    return Run(list(accumulate(motions, initial=given.parts[0])), given.divisor)


@works(EACH_DAY)
@lru_cache(maxsize=32)
def period(planet: Planet, number: int, variant: Variant) -> Period:
    """推五星每日細行: add up each day's motion, through the period that a numbered conjunction opens."""
    starts = [*phase_starts(planet, number, variant), opening_of(planet, number + 1, variant)]
    spans = [span_between(start, following) for start, following in pairwise(starts)]
    legs = [Leg(start, phase_speeds(planet, spans, index)) for index, start in enumerate(starts[:-1])]
    return Period(planet, number, tuple(legs), starts[0].jdn, _add_up(legs))


@cache
def _first_conjunction(planet: Planet, variant: Variant) -> float:
    return float(mean_conjunction(planet, 0, variant))


def _number_on(planet: Planet, jdn: int, variant: Variant) -> int:
    """Return the number of the period in which a day falls. The mean one is right within one."""
    number = floor((jdn - _first_conjunction(planet, variant)) / float(planet.period))
    if jdn < opening_of(planet, number, variant).jdn:
        return number - 1
    return number if jdn < opening_of(planet, number + 1, variant).jdn else number + 1


def period_on(planet: Planet, jdn: int, variant: Variant) -> Period:
    return period(planet, _number_on(planet, jdn, variant), variant)


def periods(planet: Planet, first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[Period]:
    """Yield the periods in which these days fall."""
    for number in count_from(_number_on(planet, first_jdn, variant)):
        if opening_of(planet, number, variant).jdn > last_jdn:
            return
        yield period(planet, number, variant)


def midnights(planet: Planet, first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[Run]:
    """Yield the planet's degrees from the start of 箕 on these days, both included, a period at a time."""
    for each in periods(planet, first_jdn, last_jdn, variant):
        end = min(last_jdn + 1, each.days.stop)
        yield each.midnights.between(max(first_jdn - each.first_jdn, 0), end - each.first_jdn)


def planet_day(planet: Planet, jdn: int, variant: Variant) -> PlanetDay:
    """Return one day of the planet's course, for the working."""
    found = period_on(planet, jdn, variant)
    day = jdn - found.first_jdn
    place, following = found.midnights.between(day, day + 2)
    leg = next(leg for leg in reversed(found.legs) if leg.start.jdn <= jdn)
    return PlanetDay(jdn, leg.start.phase.name, ECLIPTIC.locate(place), following - place)
