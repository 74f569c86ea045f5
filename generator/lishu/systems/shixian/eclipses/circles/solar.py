"""推日食法, by the rules of 1684: parallax is found from the ecliptic's highest point, at five moments."""

from math import floor

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.sky import Eclipse
from lishu.core.units import TEXT
from lishu.systems.shixian.angles import (
    ARC,
    CORRECTION,
    QUADRANT,
    angle_facing,
    as_time,
    asin,
    atan2,
    cos,
    sin,
    tan,
)
from lishu.systems.shixian.clock import DAY_AND_TIME, MINUTES_IN_DAY, MINUTES_IN_KE, TIME, TIME_DIFFERENCE
from lishu.systems.shixian.eclipses.announcement import MAGNITUDE
from lishu.systems.shixian.eclipses.circles.constants import (
    EARTH_RADIUS,
    INCLINATION,
    NIGHT_MARGIN,
    SUN_RADIUS,
)
from lishu.systems.shixian.eclipses.circles.syzygy import Syzygy, latitude_at, within_limits
from lishu.systems.shixian.eclipses.circles.triangles import (
    Stance,
    along_path,
    centres_apart,
    rise_of,
    stance,
)
from lishu.systems.shixian.eclipses.horizon import Course, Observer, bearing
from lishu.systems.shixian.eclipses.prediction import prediction
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.lodges import IN_LODGE, InLodge, in_equatorial_lodge, in_lodge


def _step(name: str, english: str, leaf: str, anchor: str) -> Step:
    return Step(name, english, XIABIAN.at(4, leaf), f"../jiaziyuan/solar-eclipses#{anchor}")


FIND_PARALLAX = _step("求用時高下差", "The three parallaxes", "23a", "parallax")
NEAR_GREATEST = _step("推食甚近時", "Greatest eclipse, nearly", "17b", "greatest")
TRUE_GREATEST = _step("推食甚真時", "Greatest eclipse", "24a", "greatest")
FIND_MAGNITUDE = _step("推食分", "The magnitude", "29b", "magnitude")
FIRST_CONTACT = _step("推初虧真時", "The contacts", "35b", "contacts")
LAST_CONTACT = _step("推復圓真時", "Last contact", "42a", "contacts")
FIND_PLACE = _step("推太陽宿度", "The sun's lodge", "48a", "magnitude")
FIND_BEARING = _step("推日食方位及食限總時", "The bearings", "48b", "contacts")
AT_HORIZON = _step("推日食帶食法", "Rising or setting in eclipse", "80b", "horizon")
ELSEWHERE = _step("推各省日食法", "In the provinces", "80a", "horizon")

_NIGHT_MARGIN = NIGHT_MARGIN * MINUTES_IN_KE / MINUTES_IN_DAY


class View(Result, step=FIND_PARALLAX):
    label: str = quantity("時", TEXT, "the moment that is tried")
    moment: float = quantity("時刻", TIME, "its time")
    sky: Stance
    angle: float = quantity("白道高弧交角", ARC, "between the vertical and the moon's path")
    parallax: float = quantity("高下差", ARC, "how far parallax lowers the moon against the sun")
    east_shift: float = quantity("東西差", CORRECTION, "parallax along the moon's path, eastward (+)")
    north_shift: float = quantity("南北差", CORRECTION, "parallax across the moon's course, northward (+)")


class Greatest(Result, step=TRUE_GREATEST):
    views: tuple[View, View, View]
    near_interval: float = quantity("近時距分", TIME_DIFFERENCE, "the first 東西差 as time", NEAR_GREATEST)
    seen_motion: float = quantity("食甚視行", ARC, "how far the moon is seen to go in the 近時距分")
    interval: float = quantity("真時距分", TIME_DIFFERENCE, "the time for the first 東西差, at the seen pace")
    moment: float = quantity("食甚真時", DAY_AND_TIME, "greatest eclipse")
    latitude: float = quantity("食甚視緯", CORRECTION, "the moon seen north (+) of the sun", FIND_MAGNITUDE)
    sun_radius: float = quantity("太陽半徑", ARC, "the sun's apparent radius", FIND_MAGNITUDE)
    touching: float = quantity("併徑", ARC, "the two radii together", FIND_MAGNITUDE)
    magnitude: float = quantity("食分", MAGNITUDE, "in tenths of the sun's diameter", FIND_MAGNITUDE)


class Contact(Result, step=FIRST_CONTACT):
    view: View
    pace: float
    phase: str = quantity("限", TEXT, "the phase of the eclipse")
    arc: float = quantity("初虧復圓距弧", ARC, "the moon's way from a contact to greatest eclipse")
    interval: float = quantity("初虧復圓距時", TIME_DIFFERENCE, "the 距弧 as time, at the moon's true pace")
    seen_motion: float = quantity("視行", ARC, "how far the moon is seen to go in the 距時")
    moment: float = quantity("真時", TIME, "the contact, by the seen pace")
    latitude: float = quantity("視緯", CORRECTION, "the moon seen north (+) then", FIND_BEARING)
    rise: float = quantity("緯差角", CORRECTION, "from the ecliptic to the line of centres", FIND_BEARING)
    angle: float = quantity("定交角", ARC, "between the line of centres and the vertical", FIND_BEARING)
    name: str = quantity("方位", TEXT, "where the moon lies on the sun, as one looks at it", FIND_BEARING)


class SunPlace(Result, step=FIND_PLACE):
    lodge: InLodge = quantity("太陽黃道宿度", IN_LODGE, "the sun's lodge")
    equatorial_lodge: InLodge = quantity("太陽赤道宿度", IN_LODGE, "the same on the equator")


class OnHorizon(Result, step=AT_HORIZON):
    moment: float = quantity("日出入時分", DAY_AND_TIME, "sunrise or sunset")
    arc: float = quantity("帶食距弧", ARC, "the moon's seen way between then and greatest eclipse")
    distance: float = quantity("帶食兩心相距", ARC, "the distance of the centres as seen")
    magnitude: float = quantity("帶食分秒", MAGNITUDE, "the magnitude on the horizon")


@works(FIND_PARALLAX)
def view(syzygy: Syzygy, label: str, moment: float, east_of_sun: float = 0) -> View:
    """求高下差, 東西差 and 南北差, with the true moon so far east of the sun."""
    near = syzygy.nearest
    sky = stance(syzygy, moment, syzygy.true.sun + east_of_sun)
    tilt = sky.tilt + (INCLINATION if cos(near.from_node) > 0 else -INCLINATION)
    of_moon, of_sun = (
        angle_facing(EARTH_RADIUS, distance, QUADRANT - sky.height)
        for distance in (near.moon_distance, near.sun_distance)
    )
    parallax = of_moon - of_sun
    return View(
        label, moment, sky, abs(QUADRANT - abs(tilt)), parallax,
        east_shift=-atan2(sin(tilt) * tan(parallax), 1),
        north_shift=-asin(cos(tilt) * sin(parallax)),
    )  # fmt: skip


@works(NEAR_GREATEST, TRUE_GREATEST, FIND_MAGNITUDE)
def greatest_eclipse(syzygy: Syzygy) -> Greatest:
    """From 推食甚近時 to 求食分. The magnitude is below zero if the discs do not meet."""
    near = syzygy.nearest
    plain = view(syzygy, "食甚用時", near.moment)
    near_interval = -near.time_for(plain.east_shift)
    second = view(syzygy, "食甚近時", near.moment + near_interval, -plain.east_shift)
    seen_motion = 2 * plain.east_shift - second.east_shift
    interval = near_interval * plain.east_shift / seen_motion if seen_motion else 0
    true = view(syzygy, "食甚真時", near.moment + interval, -second.east_shift)
    latitude = near.least + true.north_shift
    sun_radius = asin(SUN_RADIUS / near.sun_distance)
    touching = sun_radius + near.moon_radius
    return Greatest(
        (plain, second, true), near_interval, abs(seen_motion), interval, true.moment,
        latitude, sun_radius, touching, (touching - abs(latitude)) / (2 * sun_radius),
    )  # fmt: skip


@works(FIRST_CONTACT, LAST_CONTACT, FIND_BEARING)
def contact(syzygy: Syzygy, greatest: Greatest, first: bool) -> Contact:
    """推初虧真時 or 推復圓真時: try the moment that the true pace gives, and go by the pace seen since."""
    phase, side = ("初虧", -1) if first else ("復圓", 1)
    near, at_greatest = syzygy.nearest, greatest.views[-1].east_shift
    arc = along_path(greatest.touching, greatest.latitude)
    interval = near.time_for(arc)
    tried = view(syzygy, f"{phase}用時", greatest.moment + side * interval, side * arc - at_greatest)
    seen_motion = arc + side * (tried.east_shift - at_greatest)
    pace = seen_motion / interval
    latitude = latitude_at(near.from_node + side * arc) + tried.north_shift
    rise = rise_of(latitude, greatest.touching)
    return Contact(
        tried, pace, phase, arc, interval, seen_motion, greatest.moment + side * arc / pace,
        latitude, rise, *bearing(tried.sky.tilt, rise, eastern=not first),
    )  # fmt: skip


@works(FIND_PLACE)
def sun_place(syzygy: Syzygy) -> SunPlace:
    """推太陽宿度, at the true new moon."""
    rules, true, jdn = syzygy.rules, syzygy.true, floor(syzygy.true.mean_moment)
    return SunPlace(in_lodge(rules, true.sun, jdn), in_equatorial_lodge(rules, true.sun_ascension, jdn))


@works(AT_HORIZON)
def on_horizon(moment: float, greatest: Greatest, first: Contact, last: Contact) -> OnHorizon:
    """推日食帶食法: go by the seen pace of that half of the eclipse, and keep the latitude of its middle."""
    arc = abs(moment - greatest.moment) * (first if moment < greatest.moment else last).pace
    distance = centres_apart(arc, greatest.latitude)
    return OnHorizon(moment, arc, distance, (greatest.touching - distance) / (2 * greatest.sun_radius))


@works(ELSEWHERE)
def solar_eclipse(rules: Rules, lunation: int, place: Observer) -> Eclipse | None:
    """推日食法. As in the treatise, a new moon well into the night is not worked."""
    syzygy = within_limits(rules, lunation, False, place)
    if syzygy is None:
        return None
    course = Course(rules.sphere.declination(syzygy.true.sun), place.pole, culminates=0.5)
    new_moon = syzygy.true.apparent.moment + as_time(place.offset)
    if not course.in_view(new_moon - _NIGHT_MARGIN, new_moon + _NIGHT_MARGIN):
        return None
    if (greatest := greatest_eclipse(syzygy)).magnitude <= 0:
        return None
    first, last, sun = contact(syzygy, greatest, True), contact(syzygy, greatest, False), sun_place(syzygy)
    crossing = course.crossing(first.moment, last.moment)
    low = [on_horizon(crossing.moment, greatest, first, last)] if crossing else []
    return prediction(
        "solar",
        magnitude=greatest.magnitude,
        worked={"first": first.moment, "greatest": greatest.moment, "last": last.moment},
        course=course,
        on_horizon=low[0].magnitude if low else 0,
        moon_north=greatest.latitude > 0,
        bearings=(first.name, last.name),
        lodge=sun.lodge,
        results=[syzygy.mean, syzygy.true, syzygy.nearest, *greatest.views, greatest, first, last, sun, *low],
    )
