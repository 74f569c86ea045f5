"""推日食法: the moon before the sun, as it is seen from one place."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.sky import Eclipse
from lishu.core.units import TEXT
from lishu.systems.shixian.angles import ARC, as_time
from lishu.systems.shixian.clock import DAY_AND_TIME, MINUTES_IN_DAY, MINUTES_IN_KE, TIME
from lishu.systems.shixian.eclipses.announcement import (
    MAGNITUDE,
)
from lishu.systems.shixian.eclipses.ellipses.constants import (
    NIGHT_MARGIN,
)
from lishu.systems.shixian.eclipses.ellipses.parallax import Scene, View, set_scene, view
from lishu.systems.shixian.eclipses.ellipses.passage import other_leg
from lishu.systems.shixian.eclipses.ellipses.solar_times import (
    FIND_BEARING,
    Greatest,
    contact,
    greatest_eclipse,
    half_span,
    with_bearing,
)
from lishu.systems.shixian.eclipses.ellipses.syzygy import within_limits
from lishu.systems.shixian.eclipses.horizon import Crossing, Observer
from lishu.systems.shixian.eclipses.prediction import prediction
from lishu.systems.shixian.rules import Rules

AT_HORIZON = Step(
    "推日食帶食法", "Rising or setting in eclipse", HOUBIAN.at(6, "82a"), "solar-eclipses#horizon"
)
ELSEWHERE = Step("推各省日食法", "In the provinces", HOUBIAN.at(6, "81a"), "solar-eclipses#provinces")

_NIGHT_MARGIN = NIGHT_MARGIN * MINUTES_IN_KE / MINUTES_IN_DAY


class Duration(Result, step=FIND_BEARING):
    duration: float = quantity("食限總時", TIME, "the whole length of the eclipse")


class SolarHorizon(Result, step=AT_HORIZON):
    seen: View
    magnitude: float = quantity("帶食分秒", MAGNITUDE, "the magnitude on the horizon")
    angle: float = quantity("帶食視距高弧交角", ARC, "between the line of centres and the vertical")
    name: str = quantity("帶食方位", TEXT, "where the moon lies on the sun")
    contact: float | None = quantity(
        "帶食初虧復圓用時",
        DAY_AND_TIME,
        "a first trial for the one contact in view, if greatest eclipse is not",
    )


@works(AT_HORIZON)
def at_horizon(scene: Scene, crossing: Crossing, greatest: Greatest) -> SolarHorizon:
    """推日食帶食法: the eclipse at sunrise or sunset, where the parallax is whole."""
    rises, before = crossing.event == "rises", crossing.moment < greatest.moment
    seen = view(scene, crossing.moment, "日出" if rises else "日入")
    side = with_bearing("帶食", crossing.moment, (seen,), before)
    trial = None
    if rises != before:
        to_contact = other_leg(scene.discs.touching, min(abs(seen.north), scene.discs.touching))
        trial = crossing.moment + scene.track.time_for((to_contact if rises else -to_contact) - seen.east)
    return SolarHorizon(seen, scene.discs.magnitude(seen.distance), side.angle, side.name, trial)


@works(ELSEWHERE)
def solar_eclipse(rules: Rules, lunation: int, place: Observer) -> Eclipse | None:
    """推日食法: the eclipse at a month's new moon, if `place` has one, by its own sundial.

    As in the treatise, a new moon well into the night is not worked: it has no magnitude there.
    """
    syzygy = within_limits(rules, lunation, full=False)
    if syzygy is None:
        return None
    scene = set_scene(syzygy, place)
    new_moon = syzygy.true.apparent.moment + as_time(place.offset)
    if not scene.course.in_view(new_moon - _NIGHT_MARGIN, new_moon + _NIGHT_MARGIN):
        return None
    greatest = greatest_eclipse(scene)
    if greatest.magnitude <= 0:
        return None
    span = half_span(scene, greatest)
    first, last = contact(scene, greatest, span, first=True), contact(scene, greatest, span, first=False)
    results = [
        syzygy.mean, syzygy.true, scene.track, scene.discs, scene.sun, *greatest.views, greatest,
        span, *first.views, *last.views, first, last, Duration(last.moment - first.moment),
    ]  # fmt: skip
    crossing = scene.course.crossing(first.moment, last.moment)
    low = [at_horizon(scene, crossing, greatest)] if crossing else []
    return prediction(
        "solar",
        magnitude=greatest.magnitude,
        worked={"first": first.moment, "greatest": greatest.moment, "last": last.moment},
        course=scene.course,
        on_horizon=low[0].magnitude if low else 0,
        moon_north=greatest.views[-1].north > 0,
        bearings=(first.name, last.name),
        lodge=scene.sun.lodge,
        results=[*results, *low],
    )
