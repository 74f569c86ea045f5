"""The times of a solar eclipse by the treatise's second method (又法), which leaves nothing to choice."""

from math import hypot, sqrt
from typing import NamedTuple, Protocol

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.shixian.angles import ARC, CORRECTION, QUADRANT, atan2
from lishu.systems.shixian.clock import DAY_AND_TIME, TIME, TIME_DIFFERENCE
from lishu.systems.shixian.eclipses.announcement import (
    MAGNITUDE,
)
from lishu.systems.shixian.eclipses.ellipses.parallax import Scene, View, view
from lishu.systems.shixian.eclipses.ellipses.passage import other_leg
from lishu.systems.shixian.eclipses.horizon import bearing

_GREATEST, _CONTACTS = "solar-eclipses#greatest", "solar-eclipses#contacts"
NEAR_GREATEST = Step("推食甚近時", "Greatest eclipse, nearly", HOUBIAN.at(6, "44b"), _GREATEST)
TRUE_GREATEST = Step("推食甚真時", "More nearly", HOUBIAN.at(6, "49a"), _GREATEST)
SETTLED_GREATEST = Step(
    "推食甚考定真時及食分", "Greatest eclipse and magnitude", HOUBIAN.at(6, "52b"), _GREATEST
)
NEAR_FIRST = Step("推初虧近時", "First contact, nearly", HOUBIAN.at(6, "56b"), _CONTACTS)
TRUE_FIRST = Step("推初虧真時", "More nearly", HOUBIAN.at(6, "61a"), _CONTACTS)
SETTLED_FIRST = Step("推初虧考定真時", "First contact", HOUBIAN.at(6, "64a"), _CONTACTS)
NEAR_LAST = Step("推復圓近時", "Last contact, nearly", HOUBIAN.at(6, "67b"), _CONTACTS)
TRUE_LAST = Step("推復圓真時", "More nearly", HOUBIAN.at(6, "71a"), _CONTACTS)
SETTLED_LAST = Step("推復圓考定真時", "Last contact", HOUBIAN.at(6, "74b"), _CONTACTS)
FIND_BEARING = Step("推日食方位及食限總時", "The bearings", HOUBIAN.at(6, "77b"), "solar-eclipses#bearings")

# The treatise carries two decimals of a second of arc, so distances nearer than this are equal.
EQUAL = 0.005


class Trial(Protocol):
    """A moment that was tried, and the distance of the centres at it."""

    @property
    def moment(self) -> float: ...

    @property
    def distance(self) -> float: ...


class Chord(NamedTuple):
    """視行, the moon's seen path between two moments, and the foot of the perpendicular from the sun."""

    length: float
    to_foot: float
    least: float
    moment: float


class Greatest(Result, step=SETTLED_GREATEST):
    views: tuple[View, ...]
    near_chord: float = quantity(
        "近時視行", ARC, "the moon's seen path from the 用時 to the 近時", TRUE_GREATEST
    )
    near_foot: float = quantity(
        "真時視行", CORRECTION, "along that line to its point nearest the sun", TRUE_GREATEST
    )
    chord: float = quantity("考真時視行", ARC, "its seen path from the 近時 to the 真時")
    to_foot: float = quantity("定真時視行", CORRECTION, "along that line to its point nearest the sun")
    distance: float = quantity("定真時兩心視相距", ARC, "the least distance of the centres")
    interval: float = quantity("定真時距分", TIME_DIFFERENCE, "from the 近時 to greatest eclipse")
    moment: float = quantity("食甚定真時", DAY_AND_TIME, "greatest eclipse")
    magnitude: float = quantity("食分", MAGNITUDE, "the magnitude, in tenths of the sun's diameter")


class HalfSpan(Result, step=NEAR_FIRST):
    arc: float = quantity("初虧復圓平距", ARC, "the moon's seen way from a contact to greatest eclipse")
    interval: float = quantity("初虧復圓用時距分", TIME_DIFFERENCE, "the same as time, at its pace there")


class Contact(Result, step=FIND_BEARING):
    views: tuple[View, ...]
    phase: str = quantity("限", TEXT, "the phase of the eclipse")
    moment: float = quantity("定真時", TIME, "the contact's settled time", SETTLED_FIRST)
    from_north: float = quantity(
        "併徑白經交角", ARC, "between the line of centres and a line across the track"
    )
    half: str = quantity("限東西", TEXT, "east or west of the highest point of the moon's path")
    angle: float = quantity("併徑高弧交角", ARC, "between the line of centres and the vertical")
    name: str = quantity("方位", TEXT, "where the moon lies on the sun, as one looks at it")


def foot_of_perpendicular(start: Trial, end: Trial, length: float) -> Chord:
    """Take the seen path between two moments as straight and even, and find its point nearest the sun."""
    if not length:
        return Chord(0, 0, start.distance, start.moment)
    to_foot = ((start.distance**2 - end.distance**2) / length + length) / 2
    least = sqrt(max(start.distance**2 - to_foot**2, 0))
    return Chord(length, to_foot, least, start.moment + (end.moment - start.moment) * to_foot / length)


def _chord(start: View, end: View) -> Chord:
    return foot_of_perpendicular(start, end, hypot(end.east - start.east, end.north - start.north))


@works(NEAR_GREATEST, TRUE_GREATEST, SETTLED_GREATEST)
def greatest_eclipse(scene: Scene) -> Greatest:
    """From 推食甚近時 to 求食分. The magnitude is below zero if the discs do not meet."""
    track = scene.track
    plain = view(scene, track.moment, "食甚用時")
    near = view(scene, track.moment - track.time_for(plain.east_shift), "食甚近時")
    rough = _chord(plain, near)
    true = view(scene, rough.moment, "食甚真時")
    fine = _chord(near, true)
    return Greatest(
        (plain, near, true), rough.length, rough.to_foot, fine.length, fine.to_foot, fine.least,
        fine.moment - near.moment, fine.moment, scene.discs.magnitude(fine.least),
    )  # fmt: skip


@works(NEAR_FIRST)
def half_span(scene: Scene, greatest: Greatest) -> HalfSpan:
    """求初虧復圓平距 and 用時距分. Where parallax left the time unmoved, the moon's true pace serves."""
    arc = other_leg(scene.discs.touching, greatest.distance)
    if not greatest.to_foot:
        return HalfSpan(arc, scene.track.time_for(arc))
    return HalfSpan(arc, arc * abs(greatest.interval / greatest.to_foot))


def between(one: Trial, other: Trial, distance: float) -> float:
    """Find by proportion, from two tried moments, when the centres are a given distance apart."""
    pace = (other.moment - one.moment) / (other.distance - one.distance)
    return other.moment + pace * (distance - other.distance)


@works(FIND_BEARING)
def with_bearing(phase: str, moment: float, views: tuple[View, ...], before: bool) -> Contact:
    """推日食方位: on which side of the sun the moon lies in the last of these views."""
    seen = views[-1]
    rise = atan2(seen.north, -seen.east if before else seen.east)
    angle, name = bearing(seen.tilt, rise, eastern=not before)
    half = "限西" if seen.tilt > 0 else "限東"
    return Contact(views, phase, moment, abs(QUADRANT - abs(rise)), half, angle, name)


@works(TRUE_FIRST, SETTLED_FIRST, NEAR_LAST, TRUE_LAST, SETTLED_LAST)
def contact(scene: Scene, greatest: Greatest, span: HalfSpan, first: bool) -> Contact:
    """Find 初虧 or 復圓 by up to three trials, each of which stands if the discs just touch at it."""
    phase, interval = ("初虧", -span.interval) if first else ("復圓", span.interval)
    touching = scene.discs.touching
    moment = greatest.moment + interval
    views: list[View] = []
    for trial in ("用時", "近時", "真時"):
        seen = view(scene, moment, phase + trial)
        views.append(seen)
        if abs(seen.distance - touching) < EQUAL:
            break
        if trial == "用時":
            moment += interval * (touching - seen.distance) / seen.distance
        else:
            moment = between(views[-2], seen, touching)
    return with_bearing(phase, moment, tuple(views), before=first)
