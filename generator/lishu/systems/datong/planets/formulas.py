"""授時's conjunctions, appearances and vanishings: the start of a phase, corrected by formula."""

from functools import lru_cache
from itertools import pairwise

from lishu.core.books import YUANSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, NUMBER, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import HALF_YEAR, YEAR
from lishu.systems.datong.months.inequalities import solar_inequality
from lishu.systems.datong.planets.course import Leg, period
from lishu.systems.datong.planets.planet import Gait, Planet
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.lodges import ECLIPTIC, POSITION
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.units import DAYS, DEGREES, SIGNED_DAYS, SIGNED_DEGREES


def _step(name: str, english: str, leaf: str, anchor: str) -> Step:
    return Step(name, english, YUANSHI.at(55, leaf), f"planets-daily#{anchor}")


SUN_THEN = _step("求五星平合見伏入盈縮曆", "The sun as the phase begins", "31b", "by-formula")
SPEED_GAP = _step("求五星平合見伏行差", "How fast the two part", "31b", "by-formula")
FIRST_GUESS = _step("求五星定合定見定伏汎積", "A first figure for the day", "32a", "by-formula")
TRUE_MEETING = _step("求五星定合定積定星", "授時's true conjunction", "32b", "by-formula")
OUTER_SIGHTING = _step(
    "求木火土三星定見伏定積日", "授時's first and last visibility", "33b", "seen-by-formula"
)
INNER_SIGHTING = _step("求金水二星定見伏定積日", "The same for Venus and Mercury", "34a", "seen-by-formula")

CONSTANTS = Constants()
SEASON = CONSTANTS.add("象策", exact("91.3106"), DAYS, "a season; the name is ours", YUANSHI.at(55, "33b"))
GENTLE = CONSTANTS.add(
    "緩法", 75, NUMBER, "divides a square of days; the name is ours", YUANSHI.at(55, "34a")
)
SHARP = CONSTANTS.add(
    "急法", 18, NUMBER, "the same where the ecliptic lies flat; the name is ours", YUANSHI.at(55, "34b")
)
STANDARD_LIMIT = CONSTANTS.add(
    "見伏法", 15, DEGREES, "the 伏見 for which those two hold; the name is ours", YUANSHI.at(55, "34a")
)

EMENDATIONS = (
    Emendation(
        "退合 距合差日",
        printed="added in 盈, and taken away in 縮",
        adopted="taken away in 盈, and added in 縮",
        why="The punctuated edition has it so. A sun that is ahead meets a planet coming backward sooner.",
        citation=YUANSHI.at(55, "33a"),
    ),
)


class Approach(Result, step=FIRST_GUESS):
    """`solstice` is the moment from which the days count. `gain` is 行差, with the planet's side of it."""

    solstice: Fraction
    gain: Fraction
    phase: str = quantity("段目", TEXT, "the phase from whose start it is found", SUN_THEN)
    start: Fraction = quantity("定積", DAYS, "from the solstice to that start", SUN_THEN)
    sun_lead: Fraction = quantity("太陽盈縮積", SIGNED_DEGREES, "the sun's inequality that day", SUN_THEN)
    parting: Fraction = quantity("行差", DEGREES, "how far planet and sun part in a day", SPEED_GAP)
    rough: Fraction = quantity("汎積", DAYS, "the start, with the rest of the planet's inequality")

    @property
    def sun_delay(self) -> Fraction:
        """距合差日: the days that the sun's inequality adds."""
        return self.sun_lead / self.gain


class TrueMeeting(Result, step=TRUE_MEETING):
    approach: Approach
    name: str = quantity("合", TEXT, "going forward (定合) or back (退定合)")
    delay: Fraction = quantity("距合差日", SIGNED_DAYS, "what the sun's inequality adds")
    moment: Fraction = quantity("定合日辰", MOMENT, "when the two are together")
    position: Position = quantity("定合宿度", POSITION, "where")


class TrueSighting(Result, step=OUTER_SIGHTING):
    appears: bool
    approach: Approach
    name: str = quantity("伏見", TEXT, "morning (晨) or evening (夕); seen again (見) or lost (伏)")
    usual: Fraction | None = quantity("常積", DAYS, "汎積, with the sun's inequality", INNER_SIGHTING)
    slant: Fraction = quantity("見伏差", SIGNED_DAYS, "what the season adds; the name is ours")
    moment: Fraction = quantity("定見伏日辰", MOMENT, "when it is so")


@works(SUN_THEN, SPEED_GAP, FIRST_GUESS)
def approach(planet: Planet, leg: Leg, *, at_rest: bool = False) -> Approach:
    """求五星定合定見定伏汎積. Mercury vanishes and appears `at_rest`, and its own motion is then left out."""
    start = leg.start
    sun = solar_inequality(start.time)
    sun_motion = 1 + (sun.gain if sun.quarter in ("盈初", "縮末") else -sun.gain)
    gain = (0 if at_rest else start.phase.direction * leg.speeds.first) - sun_motion
    # 定積 holds the inequality once, but the place of Venus holds it twice and that of Mercury three times.
    rough = start.time - (planet.multiple - 1) * start.inequality.lead / gain
    sun_lead = sun.total if sun.ahead else -sun.total
    return Approach(start.moment - start.time, gain, start.phase.name, start.time, sun_lead, abs(gain), rough)


@works(TRUE_MEETING)
@lru_cache(maxsize=32)
def true_meetings(planet: Planet, number: int, variant: Variant) -> tuple[TrueMeeting, ...]:
    """求五星定合定積定星: the conjunction of a period's 合伏, and that of an inner planet's 合退伏."""
    found = []
    for leg in period(planet, number, variant).legs:
        backward = planet.inner and leg.start.phase.gait is Gait.BACK_FROM_FASTEST
        if backward or leg.start.phase.gait is Gait.FROM_CONJUNCTION:
            near = approach(planet, leg)
            time = near.rough + near.sun_delay
            position = ECLIPTIC.locate(
                solstice_place(leg.start.year, variant).ecliptic + time + near.sun_lead
            )
            name = "退定合" if backward else "定合"
            found.append(TrueMeeting(near, name, near.sun_delay, near.solstice + time, position))
    return tuple(found)


def _slant_days(from_least: Fraction, divisor: int, limit: Exact, near: Approach) -> Fraction:
    """Square the days from the season that needs no correction; the quotient is in 分 of a degree."""
    return from_least**2 / divisor / 100 * limit / STANDARD_LIMIT / near.parting


@works(OUTER_SIGHTING)
def _outer_sighting(planet: Planet, leg: Leg, name: str) -> TrueSighting:
    near, appears = approach(planet, leg), name == "晨見"
    days = (near.rough + (SEASON if appears else -SEASON)) % YEAR
    size = _slant_days(min(days, YEAR - days), GENTLE, planet.far_limit, near)
    slant = size if appears else -size
    return TrueSighting(appears, near, name, None, slant, near.solstice + near.rough + slant)


@works(INNER_SIGHTING)
def _inner_sighting(planet: Planet, leg: Leg, name: str) -> TrueSighting:
    near_side = name in ("夕伏", "晨見")
    beside_station = leg.start.phase.first_speed == 0
    near = approach(planet, leg, at_rest=beside_station)
    usual = near.rough + near.sun_delay
    halves, days = divmod(usual, HALF_YEAR)
    after_winter = halves % 2 == 0
    divisor = SHARP if after_winter == name.startswith("晨") else GENTLE
    limit = planet.near_limit if near_side else planet.far_limit
    size = _slant_days(days if days <= SEASON else HALF_YEAR - days, divisor, limit, near)
    slant = size if after_winter == near_side else -size
    return TrueSighting(name.endswith("見"), near, name, usual, slant, near.solstice + usual + slant)


@lru_cache(maxsize=32)
def true_sightings(planet: Planet, number: int, variant: Variant) -> tuple[TrueSighting, ...]:
    """Return a period's 定見 and 定伏. Each is found where a hidden phase (伏) ends or begins."""
    find = _inner_sighting if planet.inner else _outer_sighting
    found = []
    for before, leg in pairwise(period(planet, number, variant).legs):
        was_hidden, hidden = before.start.phase.name.endswith("伏"), leg.start.phase.name.endswith("伏")
        if was_hidden != hidden:
            found.append(find(planet, leg, leg.start.phase.name[0] + ("伏" if hidden else "見")))
    return tuple(found)
