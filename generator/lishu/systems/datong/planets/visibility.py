"""A planet and the sun: their meetings (定合), and the planet's setting (伏) and return (見) around each."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import floor
from typing import NamedTuple

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, TEXT
from lishu.systems.datong.planets.course import period, period_on
from lishu.systems.datong.planets.formulas import TrueMeeting, TrueSighting, true_meetings, true_sightings
from lishu.systems.datong.planets.planet import Gait, Planet
from lishu.systems.datong.rules import Variant, Visibility
from lishu.systems.datong.sun.course import day_of_year, midnight_arcs
from lishu.systems.datong.sun.solstice import HALF_CIRCLE
from lishu.systems.datong.units import DEGREES, SIGNED_DEGREES

FIND_MEETING = Step(
    "徑求五星合伏定日", "The true conjunction", YUANSHI.at(55, "33b"), "planets-daily#conjunction"
)
FIND_VISIBILITY = Step(
    "推五星伏見", "First and last visibility", MINGSHI.at(36, "23b"), "planets-daily#visibility"
)

# The rule looks for the planet a quarter of a day after midnight, or three quarters.
MORNING, EVENING = Fraction(1, 4), Fraction(3, 4)

EMENDATIONS = (
    Emendation(
        "水星 伏見",
        printed="one limit for appearing and another for vanishing, and no word on falling short of them",
        adopted="short of the first it is not seen at all; short of the second it vanishes as it turns back",
        why="The rule asks for a distance above the limit at 見, and below the limit at 伏.",
        citation=MINGSHI.at(36, "23b"),
        reconstructed=True,
    ),
)


class Meeting(Result, step=FIND_MEETING):
    name: str = quantity("合", TEXT, "going forward (定合) or back (退定合)")
    before: Fraction = quantity(
        "本日相距", SIGNED_DEGREES, "the planet east of the sun, at the midnight before"
    )
    after: Fraction = quantity("次日相距", SIGNED_DEGREES, "the same at the midnight after")
    moment: Fraction = quantity("定合日辰", MOMENT, "when the distance is nothing")


class Sighting(Result, step=FIND_VISIBILITY):
    appears: bool
    moment: Fraction
    name: str = quantity("伏見", TEXT, "morning (晨) or evening (夕); seen again (見) or lost (伏)")
    jdn: int = quantity("日辰", DAY, "the first day on which it is so")
    limit: Exact = quantity("伏見度", DEGREES, "the least distance from the sun at which it is seen")
    distance: Fraction = quantity("晨昏伏見度", DEGREES, "its distance that morning or evening")


@lru_cache(maxsize=256)
def elongation(planet: Planet, jdn: int, variant: Variant) -> Fraction:
    """Return the planet's degrees east of the sun at a day's opening midnight."""
    course, (year, day) = period_on(planet, jdn, variant), day_of_year(jdn, variant)
    own, suns = course.midnights, midnight_arcs(year, variant)
    east = own.parts[jdn - course.first_jdn] * suns.divisor - suns.parts[day] * own.divisor
    divisor = own.divisor * suns.divisor
    half = HALF_CIRCLE.numerator * divisor // HALF_CIRCLE.denominator
    return Fraction((east + half) % (2 * half) - half, divisor)


def _meeting(planet: Planet, jdn: int, backward: bool, variant: Variant) -> Meeting:
    """Walk from a day near a conjunction to the day in which it falls."""
    passing = 1 if planet.inner and not backward else -1  # the planet's way past the sun
    while passing * elongation(planet, jdn, variant) > 0:
        jdn -= 1
    while passing * elongation(planet, jdn + 1, variant) <= 0:
        jdn += 1
    before, after = elongation(planet, jdn, variant), elongation(planet, jdn + 1, variant)
    return Meeting("退定合" if backward else "定合", before, after, jdn + before / (before - after))


@works(FIND_MEETING)
@lru_cache(maxsize=32)
def meetings(planet: Planet, number: int, variant: Variant) -> tuple[Meeting, ...]:
    """徑求五星合伏定日: the conjunction near a period's 合伏, and an inner planet's near its 合退伏."""
    course = period(planet, number, variant)
    found = [_meeting(planet, course.first_jdn, backward=False, variant=variant)]
    if planet.inner:
        middle = next(leg.start for leg in course.legs if leg.start.phase.gait is Gait.BACK_FROM_FASTEST)
        found.append(_meeting(planet, middle.jdn, backward=True, variant=variant))
    return tuple(found)


def _distance(planet: Planet, jdn: int, hour: Fraction, variant: Variant) -> Fraction:
    """晨昏伏見度: the planet's degrees west of the sun in the morning, or east of it in the evening."""
    today = elongation(planet, jdn, variant)
    east = today + hour * (elongation(planet, jdn + 1, variant) - today)
    return east if hour == EVENING else -east


def _walk_out(
    planet: Planet, meeting: Meeting, hour: Fraction, way: int, variant: Variant
) -> tuple[int, Exact]:
    """Find the day nearest a conjunction, later or earlier, that is clear of the sun, or else the widest."""
    limit = planet.far_limit if meeting.name == "定合" else planet.near_limit
    # Begin where the pace of the conjunction would bring it to the limit, and walk on from there.
    jdn = floor(meeting.moment + way * limit / abs(meeting.after - meeting.before))
    distance = _distance(planet, jdn, hour, variant)
    while distance >= limit and (nearer := _distance(planet, jdn - way, hour, variant)) >= limit:
        jdn, distance = jdn - way, nearer
    while distance < limit and (further := _distance(planet, jdn + way, hour, variant)) > distance:
        jdn, distance = jdn + way, further
    return jdn, limit


def _sighting(
    planet: Planet, jdn: int, limit: Exact, hour: Fraction, appears: bool, variant: Variant
) -> Sighting:
    name = ("夕" if hour == EVENING else "晨") + ("見" if appears else "伏")
    return Sighting(appears, jdn + hour, name, jdn, limit, _distance(planet, jdn, hour, variant))


@works(FIND_VISIBILITY)
@lru_cache(maxsize=32)
def sightings(planet: Planet, number: int, variant: Variant) -> tuple[Sighting, ...]:
    """推五星伏見: when the planet appears after each conjunction, and vanishes before the next."""
    found: list[Sighting] = []
    for opening, following in pairwise(
        (*meetings(planet, number, variant), meetings(planet, number + 1, variant)[0])
    ):
        rises = EVENING if opening.after > 0 else MORNING
        first = _sighting(
            planet, *_walk_out(planet, opening, rises, 1, variant), rises, appears=True, variant=variant
        )
        if first.distance < first.limit:
            continue
        sets = rises if planet.inner else EVENING
        last_seen, limit = _walk_out(planet, following, sets, -1, variant)
        found += (first, _sighting(planet, last_seen + 1, limit, sets, appears=False, variant=variant))
    return tuple(found)


class Finders(NamedTuple):
    """A book's rules for the conjunctions of a numbered period, and for its appearances and vanishings."""

    meetings: Callable[[Planet, int, Variant], Sequence[Meeting | TrueMeeting]]
    sightings: Callable[[Planet, int, Variant], Sequence[Sighting | TrueSighting]]


FINDERS = {
    Visibility.BY_COURSE: Finders(meetings, sightings),
    Visibility.BY_FORMULA: Finders(true_meetings, true_sightings),
}
