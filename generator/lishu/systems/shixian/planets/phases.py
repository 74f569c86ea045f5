"""推五星伏見及交宮同度法: what the planets do, read from their places at successive midnights."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, pairwise
from math import floor
from typing import NamedTuple

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.sky import PLANETS, EventKind, SkyEvent
from lishu.core.units import DAY
from lishu.systems.shixian.angles import ARC, HALF_CIRCLE, QUADRANT, SIGN, SIGN_NAMES, arc, signed
from lishu.systems.shixian.clock import TIME
from lishu.systems.shixian.planets.constants import FIVE, Planet
from lishu.systems.shixian.planets.daily import planets_on
from lishu.systems.shixian.planets.visibility import Twilight, twilight
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import ApparentTime, apparent_time
from lishu.systems.shixian.sun.place import sun_at

_SYZYGIES, _STAGES = "planets-phases#conjunction", "planets-phases#stations"
OUTER_CONJUNCTION = Step("求土木火三星合伏時刻", "Conjunction", XIABIAN.at(9, "16a"), _SYZYGIES)
OPPOSITION = Step("求土木火三星退衝時刻", "Opposition", XIABIAN.at(9, "16b"), _SYZYGIES)
INNER_CONJUNCTION = Step("求金水二星合伏時刻", "Superior conjunction", XIABIAN.at(9, "18a"), _SYZYGIES)
INFERIOR_CONJUNCTION = Step("求金水二星合退伏時刻", "Inferior conjunction", XIABIAN.at(9, "18b"), _SYZYGIES)
OUTER_STAGES = Step("求土木火三星晨夕伏見段目", "The stages of a round", XIABIAN.at(9, "17a"), _STAGES)
INNER_STAGES = Step("求金水二星晨夕伏見段目", "Those of Venus and Mercury", XIABIAN.at(9, "19b"), _STAGES)
FIND_INGRESS = Step("求五星交宮時刻", "A planet enters a 宮", XIABIAN.at(9, "20b"), "planets-phases#ingress")
FIND_MEETING = Step("求五星同度時刻", "Two planets meet", XIABIAN.at(9, "20b"), "planets-phases#meeting")

# No planet nears its limit of visibility so fast as this in a day, so days far from it can be passed over.
_FASTEST_INNER, _FASTEST_OUTER = arc(4), arc(2)


class Crossing(Result, step=OUTER_CONJUNCTION):
    jdn: int = quantity("本日", DAY, "the last day at whose opening midnight it is still to come")
    daily: float = quantity("一日之實行", ARC, "by how much the gap closes from that midnight to the next")
    remaining: float = quantity("相距", ARC, "the gap at that midnight")
    mean_moment: float = quantity("時刻", TIME, "the time by proportion, which is mean time")
    apparent: ApparentTime


class Worked(NamedTuple):
    """An event, with its working where the treatise has one."""

    event: SkyEvent
    working: Crossing | Twilight | None = None


class Meeting(NamedTuple):
    """同度: two planets, by their Chinese names, at one longitude."""

    names: tuple[str, str]
    working: Crossing


def _crossing(rules: Rules, jdn: int, today: float, tomorrow: float) -> Crossing:
    """Find when a gap that changes its sign between two midnights is nothing."""
    mean_moment = jdn + today / (today - tomorrow)
    sun = sun_at(rules, mean_moment)
    apparent = apparent_time(rules.sphere, mean_moment, sun.equation, sun.longitude)
    return Crossing(jdn, abs(today - tomorrow), abs(today), mean_moment, apparent)


def _timed(planet: Planet, kind: EventKind, name: str, crossing: Crossing) -> Worked:
    return Worked(SkyEvent(planet.key, kind, name, crossing.apparent.moment), crossing)


def _sign_changes(gaps: dict[int, float]) -> Iterator[tuple[int, float, float]]:
    """Yield each day over which a gap changes its sign, with the gap at its two midnights."""
    for jdn, (today, tomorrow) in zip(gaps, pairwise(gaps.values()), strict=False):
        if (today < 0) != (tomorrow < 0):
            yield jdn, today, tomorrow


@works(OUTER_CONJUNCTION, OPPOSITION, INNER_CONJUNCTION, INFERIOR_CONJUNCTION)
def syzygies(rules: Rules, planet: Planet, longitudes: dict[int, float]) -> Iterator[Worked]:
    """合伏, 合退伏 and 退衝, from the planet's distance east of the sun at each midnight."""
    elongations = {jdn: signed(now - sun_at(rules, jdn).longitude) for jdn, now in longitudes.items()}
    for jdn, today, tomorrow in _sign_changes(elongations):
        if abs(today) < QUADRANT:
            name = "合退伏" if planet.inner and tomorrow < today else "合伏"
            yield _timed(planet, "conjunction", name, _crossing(rules, jdn, today, tomorrow))
        else:
            crossing = _crossing(rules, jdn, signed(today + HALF_CIRCLE), signed(tomorrow + HALF_CIRCLE))
            yield _timed(planet, "opposition", "退衝", crossing)
            # The treatise calls the planet an evening star from the next day, though it was never hidden.
            yield Worked(SkyEvent(planet.key, "first_visible", "夕見", floor(crossing.apparent.moment) + 1))


@works(OUTER_STAGES, INNER_STAGES)
def stations(planet: Planet, longitudes: dict[int, float]) -> Iterator[Worked]:
    """留退初 and 留順初: the first day of backward motion, and of forward. The treatise gives no hour."""
    motions = {jdn: signed(then - now) for (jdn, now), (_, then) in pairwise(longitudes.items())}
    for jdn, _, tomorrow in _sign_changes(motions):
        if tomorrow < 0:
            yield Worked(SkyEvent(planet.key, "retrograde", "留退初", jdn + 1))
        else:
            yield Worked(SkyEvent(planet.key, "direct", "留順初", jdn + 1))


def appearances(
    rules: Rules, planet: Planet, first_jdn: int, last_jdn: int, evening: bool
) -> Iterator[Worked]:
    """夕見 and 夕不見, or 晨見 and 晨不見: the days nearest to the limit of visibility."""
    when = "夕" if evening else "晨"
    fastest = _FASTEST_INNER if planet.inner else _FASTEST_OUTER
    today = twilight(rules, planet, first_jdn, evening)
    while today.jdn < last_jdn:
        stride = max(int(abs(today.margin) // fastest), 1)
        later = twilight(rules, planet, min(today.jdn + stride, last_jdn), evening)
        # Over a longer stride the sign changes only where the planet passes opposition.
        if stride == 1 and (today.margin < 0) != (later.margin < 0):
            nearer = min(today, later, key=lambda each: abs(each.margin))
            if today.margin < 0:
                yield Worked(SkyEvent(planet.key, "first_visible", f"{when}見", nearer.jdn), nearer)
            else:
                yield Worked(SkyEvent(planet.key, "last_visible", f"{when}不見", nearer.jdn), nearer)
        today = later


@works(FIND_INGRESS)
def ingresses(rules: Rules, planet: Planet, longitudes: dict[int, float]) -> Iterator[Worked]:
    """交宮: the planet's entries into the 宮, forwards (入) or backwards (退入)."""
    for (jdn, today), (_, tomorrow) in pairwise(longitudes.items()):
        if today // SIGN != tomorrow // SIGN:
            forwards = signed(tomorrow - today) > 0
            border = (tomorrow if forwards else today) // SIGN * SIGN
            name = f"{'入' if forwards else '退入'}{SIGN_NAMES[int(tomorrow // SIGN)]}"
            crossing = _crossing(rules, jdn, signed(today - border), signed(tomorrow - border))
            yield _timed(planet, "ingress", name, crossing)


@lru_cache(maxsize=2)
def _tracks(rules: Rules, first_jdn: int, last_jdn: int) -> dict[str, dict[int, float]]:
    """Return each planet's longitude, by day."""
    # The margins serve events that the equation of time, or the rule of the next day, moves into the span.
    days = {jdn: planets_on(rules, jdn) for jdn in range(first_jdn - 2, last_jdn + 3)}
    return {key: {jdn: day[key].longitude for jdn, day in days.items()} for key in PLANETS}


@lru_cache(maxsize=2)
def worked_events(rules: Rules, first_jdn: int, last_jdn: int) -> tuple[Worked, ...]:
    """Return what each planet does on these days, both included, in order of time."""
    found: list[Worked] = []
    for planet in FIVE:
        longitudes = _tracks(rules, first_jdn, last_jdn)[planet.key]
        found += syzygies(rules, planet, longitudes)
        found += stations(planet, longitudes)
        found += appearances(rules, planet, first_jdn - 1, last_jdn + 1, evening=True)
        found += appearances(rules, planet, first_jdn - 1, last_jdn + 1, evening=False)
        found += ingresses(rules, planet, longitudes)
    inside = (each for each in found if first_jdn <= each.event.moment < last_jdn + 1)
    return tuple(sorted(inside, key=lambda each: each.event.moment))


@works(FIND_MEETING)
def meetings(rules: Rules, first_jdn: int, last_jdn: int) -> list[Meeting]:
    """求五星同度時刻: each meeting of two planets on these days, in order of time."""
    tracks = {PLANETS[planet.key]: _tracks(rules, first_jdn, last_jdn)[planet.key] for planet in FIVE}
    found = []
    for one, other in combinations(tracks, 2):
        gaps = {jdn: signed(now - tracks[other][jdn]) for jdn, now in tracks[one].items()}
        found += [
            Meeting((one, other), _crossing(rules, jdn, today, tomorrow))
            for jdn, today, tomorrow in _sign_changes(gaps)
            if abs(today) < QUADRANT
        ]
    inside = (each for each in found if first_jdn <= each.working.apparent.moment < last_jdn + 1)
    return sorted(inside, key=lambda each: each.working.mean_moment)
