"""The treatise's first method for a solar eclipse (本法), in which the computer chooses the moments to try.

It solves one triangle where the second method splits the parallax in two. The predictions use the second.
"""

from math import hypot

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import ARC, CORRECTION, angle_facing, atan2, cos, signed, sin
from lishu.systems.shixian.clock import TIME
from lishu.systems.shixian.eclipses.ellipses.parallax import Scene, view
from lishu.systems.shixian.eclipses.ellipses.solar_times import Chord, between, foot_of_perpendicular

_URL = "solar-eclipses#first-method"
BY_TRIANGLE = Step("推食甚用時兩心視相距", "The centres, by one triangle", HOUBIAN.at(6, "17b"), _URL)
TRY_GREATEST = Step("推食甚設時兩心視相距及食甚真時", "Greatest eclipse by trial", HOUBIAN.at(6, "21b"), _URL)
TRY_FIRST = Step("推初虧前設時兩心視相距", "First contact by trial", HOUBIAN.at(6, "33b"), _URL)
TRY_LAST = Step("推復圓前設時兩心視相距", "Last contact by trial", HOUBIAN.at(6, "39b"), _URL)


class Triangle(Result, step=BY_TRIANGLE):
    moment: float = quantity("時刻", TIME, "the moment that is tried")
    along: float = quantity("距弧", CORRECTION, "the true moon east (+) of its nearest point")
    facing_along: float = quantity("對距弧角", ARC, "the angle at the sun that faces this arc")
    true_distance: float = quantity("兩心實相距", ARC, "the centres apart, seen from the earth's centre")
    parallax: float = quantity("高下差", ARC, "how far parallax lowers the moon")
    tilt: float = quantity("白經高弧交角", CORRECTION, "the track's north, west (+) of the vertical")
    facing_seen: float = quantity("對兩心視相距角", CORRECTION, "the true moon, left (+) of the vertical")
    facing_true: float = quantity("對兩心實相距角", CORRECTION, "the moon as seen, left (+) of straight down")
    distance: float = quantity("兩心視相距", ARC, "the distance of the centres as seen")


class TriedGreatest(Result, step=TRY_GREATEST):
    chosen: float = quantity("食甚設時", TIME, "the moment chosen for trial")
    chord: float = quantity("設時視行", ARC, "the moon's seen path from the 用時 to it")
    to_foot: float = quantity("真時視行", CORRECTION, "along that line to its point nearest the sun")
    true: float = quantity("食甚真時", TIME, "when the moon is there")
    distance: float = quantity(
        "定真時兩心視相距", ARC, "the least distance, by the path from the 設時 to then"
    )
    moment: float = quantity("食甚定真時", TIME, "greatest eclipse")


class TriedContact(Result, step=TRY_FIRST):
    former: float = quantity("前設時兩心視相距", ARC, "the centres apart at the first moment chosen")
    latter: float = quantity("後設時兩心視相距", ARC, "and at the second")
    true: float = quantity("真時", TIME, "when, by proportion, the discs touch")
    tested: float = quantity("考真時兩心視相距", ARC, "the centres apart then")
    moment: float = quantity("定真時", TIME, "the contact, by proportion with the better of the two")


def _third_side(one: float, other: float, included: float) -> float:
    return hypot(one * sin(included), other - one * cos(included))


@works(BY_TRIANGLE)
def triangle(scene: Scene, moment: float) -> Triangle:
    """Solve the triangle whose sides are the true distance of the centres, the parallax, and the seen."""
    sky, least = view(scene, moment), scene.track.least
    true_distance = hypot(sky.along, least)
    facing_seen = signed(atan2(sky.along, least) - sky.tilt)
    return Triangle(
        moment, sky.along, atan2(abs(sky.along), abs(least)), true_distance, sky.parallax, sky.tilt,
        facing_seen, angle_facing(true_distance, sky.parallax, facing_seen),
        _third_side(true_distance, sky.parallax, facing_seen),
    )  # fmt: skip


def _chord(start: Triangle, end: Triangle) -> Chord:
    """Find the seen path from the two distances and the angle between them (對視行角)."""
    included = (end.tilt - start.tilt) - (end.facing_true - start.facing_true)
    return foot_of_perpendicular(start, end, _third_side(start.distance, end.distance, included))


@works(TRY_GREATEST)
def tried_greatest(scene: Scene, chosen: float) -> TriedGreatest:
    """Find greatest eclipse from a 設時: earlier than the 用時 in the east of the sky, later in the west."""
    trial = triangle(scene, chosen)
    rough = _chord(triangle(scene, scene.track.moment), trial)
    fine = _chord(trial, triangle(scene, rough.moment))
    return TriedGreatest(chosen, rough.length, rough.to_foot, rough.moment, fine.least, fine.moment)


@works(TRY_FIRST, TRY_LAST)
def tried_contact(scene: Scene, former: float, latter: float) -> TriedContact:
    """Find 初虧 or 復圓 from two moments chosen near it, the 前設時 and the 後設時."""
    touching = scene.discs.touching
    trials = triangle(scene, former), triangle(scene, latter)
    tested = triangle(scene, between(*trials, touching))
    better = min(trials, key=lambda each: abs(each.distance - touching))
    settled = between(better, tested, touching)
    return TriedContact(trials[0].distance, trials[1].distance, tested.moment, tested.distance, settled)
