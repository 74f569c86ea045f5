"""推月食法, by the rules of 1684: the moon in the earth's shadow."""

from math import floor

from lishu.core.procedure import Result, quantity, works
from lishu.core.sky import Eclipse
from lishu.core.units import TEXT
from lishu.systems.shixian.angles import (
    ARC,
    CIRCLE,
    CORRECTION,
    HALF_CIRCLE,
    LONGITUDE,
    asin,
    atan2,
    tan,
    to_foot,
)
from lishu.systems.shixian.clock import DAY_AND_TIME, HOUR, TIME_DIFFERENCE
from lishu.systems.shixian.eclipses.announcement import MAGNITUDE
from lishu.systems.shixian.eclipses.circles.constants import EARTH_RADIUS, IN_SPACE, INCLINATION, LIGHT_RADIUS
from lishu.systems.shixian.eclipses.circles.syzygy import (
    Nearest,
    Syzygy,
    latitude_at,
    lunar_step,
    within_limits,
)
from lishu.systems.shixian.eclipses.circles.triangles import along_path, centres_apart, rise_of, stance
from lishu.systems.shixian.eclipses.horizon import Course, Observer, bearing
from lishu.systems.shixian.eclipses.prediction import prediction
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.lodges import IN_LODGE, InLodge, in_equatorial_lodge, in_lodge

FIND_MAGNITUDE = lunar_step("推食分", "The shadow and the magnitude", "24b", "magnitude")
FIND_CONTACTS = lunar_step("推初虧復圓時刻", "The contacts", "26b", "contacts")
FIND_TOTALITY = lunar_step("推食既生光時刻", "Totality", "27b", "contacts")
FIND_PLACE = lunar_step("推太陰經緯宿度", "The moon's place", "28b", "place")
FIND_BEARING = lunar_step("推月食方位及食限總時", "The bearings", "30b", "bearings")
AT_HORIZON = lunar_step("推月食帶食法", "Rising or setting in eclipse", "54a", "horizon")
ELSEWHERE = lunar_step("推各省月食法", "In the provinces", "54a", "horizon")


class Shadow(Result, step=FIND_MAGNITUDE):
    length: float = quantity("地影之長", IN_SPACE, "from the earth to the tip of its shadow")
    width: float = quantity("地影之闊", IN_SPACE, "the shadow's radius where the moon is")
    radius: float = quantity("地影半徑", ARC, "the shadow's apparent radius")
    touching: float = quantity("併徑", ARC, "the two radii together")
    magnitude: float = quantity("食分", MAGNITUDE, "how deep the moon goes, in tenths of its diameter")


class Span(Result, step=FIND_CONTACTS):
    phases: str = quantity("限", TEXT, "the two phases")
    arc: float = quantity("距弧", ARC, "the moon's way from either to greatest eclipse")
    interval: float = quantity("距時", TIME_DIFFERENCE, "the 距弧 as time")
    begins: float = quantity("前時刻", DAY_AND_TIME, "the earlier")
    ends: float = quantity("後時刻", DAY_AND_TIME, "the later")


class MoonPlace(Result, step=FIND_PLACE):
    longitude: float = quantity("太陰黃道經度", LONGITUDE, "the moon's longitude at greatest eclipse")
    lodge: InLodge = quantity("太陰黃道宿度", IN_LODGE, "its lodge")
    latitude: float = quantity("太陰黃道緯度", CORRECTION, "its latitude, north (+)")
    ascension: float = quantity("太陰赤道經度", LONGITUDE, "its right ascension")
    declination: float = quantity("太陰赤道緯度", CORRECTION, "its declination, north (+)")
    equatorial_lodge: InLodge = quantity("太陰赤道宿度", IN_LODGE, "its lodge on the equator")


class Bite(Result, step=FIND_BEARING):
    phase: str = quantity("限", TEXT, "the phase of the eclipse")
    half: str = quantity("太陰距限", TEXT, "east or west of the ecliptic's highest point")
    ecliptic: float = quantity("黃道高弧交角", ARC, "between the vertical and the ecliptic")
    latitude: float = quantity("距緯", CORRECTION, "the moon north (+) of the ecliptic at this phase")
    rise: float = quantity("緯差角", CORRECTION, "between the ecliptic and the line of centres")
    angle: float = quantity("定交角", ARC, "between the line of centres and the vertical")
    name: str = quantity("方位", TEXT, "where the shadow lies on the moon, as one looks at it")


class OnHorizon(Result, step=AT_HORIZON):
    moment: float = quantity("日出入時分", DAY_AND_TIME, "sunrise or sunset")
    arc: float = quantity("帶食距弧", ARC, "the moon's way between sunrise or sunset and greatest eclipse")
    distance: float = quantity("帶食兩心相距", ARC, "the distance of the centres")
    magnitude: float = quantity("帶食分秒", MAGNITUDE, "the magnitude on the horizon")


@works(FIND_MAGNITUDE)
def shadow(near: Nearest) -> Shadow:
    """推食分: cut the cone of the shadow at the moon's distance. Below zero there is no eclipse."""
    length = near.sun_distance * EARTH_RADIUS / (LIGHT_RADIUS - EARTH_RADIUS)
    width = tan(asin(EARTH_RADIUS / length)) * (length - near.moon_distance)
    radius = atan2(width, near.moon_distance)
    touching = radius + near.moon_radius
    return Shadow(length, width, radius, touching, (touching - abs(near.least)) / (2 * near.moon_radius))


@works(FIND_CONTACTS, FIND_TOTALITY)
def span(phases: str, near: Nearest, distance: float) -> Span:
    """Find the two moments at which the centres are so far apart."""
    arc = along_path(distance, near.least)
    interval = near.time_for(arc)
    return Span(phases, arc, interval, near.moment - interval, near.moment + interval)


@works(FIND_PLACE)
def moon_place(syzygy: Syzygy) -> MoonPlace:
    """推太陰經緯宿度: go on from the point opposite the sun."""
    rules, near, jdn = syzygy.rules, syzygy.nearest, floor(syzygy.true.mean_moment)
    longitude = (syzygy.true.sun + HALF_CIRCLE + near.arc + to_foot(near.from_node, INCLINATION)) % CIRCLE
    latitude = latitude_at(near.from_node)
    ascension, declination = rules.sphere.to_equator(longitude, latitude)
    return MoonPlace(
        longitude, in_lodge(rules, longitude, jdn), latitude,
        ascension, declination, in_equatorial_lodge(rules, ascension, jdn),
    )  # fmt: skip


@works(FIND_BEARING)
def bites(syzygy: Syzygy, longitude: float, outer: Span, dark: Shadow) -> list[Bite]:
    """推月食方位. The ecliptic is taken to stand at both contacts as it does at greatest eclipse."""
    sky = stance(syzygy, syzygy.nearest.moment, longitude)
    found = []
    for phase, side in (("初虧", -1), ("復圓", 1)):
        latitude = latitude_at(syzygy.nearest.from_node + side * outer.arc)
        rise = rise_of(latitude, dark.touching)
        angle, name = bearing(sky.tilt, -rise, eastern=side < 0)
        found.append(Bite(phase, "限西" if sky.tilt > 0 else "限東", sky.angle, latitude, rise, angle, name))
    return found


@works(AT_HORIZON)
def on_horizon(moment: float, near: Nearest, dark: Shadow) -> OnHorizon:
    """推月食帶食法: the moon rises as the sun sets, and sets as it rises."""
    arc = abs(moment - near.moment) / HOUR * near.hourly
    distance = centres_apart(arc, near.least)
    return OnHorizon(moment, arc, distance, (dark.touching - distance) / (2 * near.moon_radius))


@works(ELSEWHERE)
def lunar_eclipse(rules: Rules, lunation: int, place: Observer) -> Eclipse | None:
    """推月食法. The treatise passes over one that falls wholly by day; we work it, and mark it unseen."""
    syzygy = within_limits(rules, lunation, True, place)
    if syzygy is None or (dark := shadow(syzygy.nearest)).magnitude <= 0:
        return None
    near, moon = syzygy.nearest, moon_place(syzygy)
    outer = span("初虧・復圓", near, dark.touching)
    results: list[Result] = [syzygy.mean, syzygy.true, near, dark, outer]
    worked = {"first": outer.begins, "greatest": near.moment, "last": outer.ends}
    if (within := dark.radius - near.moon_radius) >= abs(near.least):
        results.append(inner := span("食既・生光", near, within))
        worked |= {"total_from": inner.begins, "total_to": inner.ends}
    first, last = bites(syzygy, moon.longitude, outer, dark)
    course = Course(rules.sphere.declination(syzygy.true.sun + HALF_CIRCLE), place.pole, culminates=0)
    crossing = course.crossing(outer.begins, outer.ends)
    low = [on_horizon(crossing.moment, near, dark)] if crossing else []
    return prediction(
        "lunar",
        magnitude=dark.magnitude,
        worked=worked,
        course=course,
        on_horizon=low[0].magnitude if low else 0,
        moon_north=near.least > 0,
        bearings=(first.name, last.name),
        lodge=moon.lodge,
        results=[*results, moon, first, last, *low],
    )
