"""推月食法: the moon in the earth's shadow."""

from math import floor, hypot

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.sky import Eclipse
from lishu.core.units import TEXT
from lishu.systems.shixian.angles import (
    ARC,
    CIRCLE,
    CORRECTION,
    HALF_CIRCLE,
    LONGITUDE,
    QUADRANT,
    asin,
    atan2,
    signed,
    sin,
    to_foot,
)
from lishu.systems.shixian.clock import DAY_AND_TIME, HOUR, TIME, TIME_DIFFERENCE
from lishu.systems.shixian.eclipses.announcement import (
    MAGNITUDE,
)
from lishu.systems.shixian.eclipses.ellipses.constants import (
    SHADOW_DIVISOR,
    SUN_PARALLAX,
)
from lishu.systems.shixian.eclipses.ellipses.passage import Passage, Sizes, other_leg, passage, sizes
from lishu.systems.shixian.eclipses.ellipses.syzygy import Syzygy, within_limits
from lishu.systems.shixian.eclipses.horizon import Course, Observer, bearing
from lishu.systems.shixian.eclipses.prediction import prediction
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.lodges import IN_LODGE, InLodge, in_equatorial_lodge, in_lodge

FIND_MAGNITUDE = Step("推食分", "The magnitude", HOUBIAN.at(5, "14b"), "lunar-eclipses#magnitude")
FIND_CONTACTS = Step(
    "推初虧復圓時刻", "First and last contact", HOUBIAN.at(5, "17b"), "lunar-eclipses#contacts"
)
FIND_TOTALITY = Step(
    "推食既生光時刻", "Totality", HOUBIAN.at(5, "18b"), "lunar-eclipses#contacts", printed="推食旣生光時刻"
)
ON_ECLIPTIC = Step("推食甚太陰黃道經緯宿度", "The moon's place", HOUBIAN.at(5, "19b"), "lunar-eclipses#place")
ON_EQUATOR = Step(
    "推食甚太陰赤道經緯宿度", "The same on the equator", HOUBIAN.at(5, "21a"), "lunar-eclipses#place"
)
FIND_BEARING = Step("推月食方位", "The bearings", HOUBIAN.at(5, "24a"), "lunar-eclipses#bearings")
AT_HORIZON = Step(
    "推月食帶食法", "Rising or setting in eclipse", HOUBIAN.at(5, "56a"), "lunar-eclipses#horizon"
)
ELSEWHERE = Step("推各省月食法", "In the provinces", HOUBIAN.at(5, "55a"), "lunar-eclipses#provinces")


class Shadow(Result, step=FIND_MAGNITUDE):
    bare_radius: float = quantity("影半徑", ARC, "the radius of the earth's shadow at the moon")
    widening: float = quantity("影差", ARC, "what the air adds")
    radius: float = quantity("實影半徑", ARC, "the shadow's full radius")
    touching: float = quantity("併徑", ARC, "the two radii together")
    within: float = quantity("兩徑較", ARC, "the shadow's radius less the moon's")
    magnitude: float = quantity("食分", MAGNITUDE, "how deep the moon goes, in tenths of its diameter")


class Contacts(Result, step=FIND_CONTACTS):
    arc: float = quantity("初虧復圓距弧", ARC, "the moon's way from first contact to greatest eclipse")
    interval: float = quantity("初虧復圓距時", TIME_DIFFERENCE, "the same as time")
    first: float = quantity("初虧時刻", DAY_AND_TIME, "first contact")
    last: float = quantity("復圓時刻", DAY_AND_TIME, "last contact")
    duration: float = quantity("食限總時", TIME, "the whole length of the eclipse")


class Totality(Result, step=FIND_TOTALITY):
    arc: float = quantity("食既生光距弧", ARC, "the moon's way from the start of totality to its middle")
    interval: float = quantity("食既生光距時", TIME_DIFFERENCE, "the same as time")
    begins: float = quantity("食既時刻", DAY_AND_TIME, "totality begins")
    ends: float = quantity("生光時刻", DAY_AND_TIME, "totality ends")


class MoonPlace(Result, step=ON_ECLIPTIC):
    motion: float = quantity("距時月實行", CORRECTION, "the moon's motion from full moon to greatest eclipse")
    on_path: float = quantity("食甚太陰白道經度", LONGITUDE, "the moon's place on its own path")
    from_node: float = quantity("食甚月距正交", LONGITUDE, "the same from the ascending node")
    reduction: float = quantity("黃白升度差", CORRECTION, "from the path to the ecliptic")
    longitude: float = quantity("食甚太陰黃道經度", LONGITUDE, "the moon's longitude")
    lodge: InLodge = quantity("食甚太陰黃道宿度", IN_LODGE, "its lodge")
    latitude: float = quantity("食甚太陰黃道緯度", CORRECTION, "the moon's latitude, north (+)")
    ascension: float = quantity("食甚太陰赤道經度", LONGITUDE, "its right ascension", ON_EQUATOR)
    declination: float = quantity(
        "食甚太陰赤道緯度", CORRECTION, "the moon's declination, north (+)", ON_EQUATOR
    )
    equatorial_lodge: InLodge = quantity("食甚太陰赤道宿度", IN_LODGE, "its lodge on the equator", ON_EQUATOR)


class Bite(Result, step=FIND_BEARING):
    phase: str = quantity("限", TEXT, "the phase of the eclipse")
    hour_angle: float = quantity("影距正午赤道度", CORRECTION, "the shadow west (+) of the meridian")
    hour_circle: float = quantity("赤經高弧交角", CORRECTION, "from the vertical to the pole's direction")
    half: str = quantity("限東西", TEXT, "east or west of the ecliptic's highest point")
    ecliptic: float = quantity("黃道高弧交角", ARC, "between the vertical and the ecliptic")
    from_least: float = quantity(
        "併徑交實緯角", ARC, "between the line of centres and that at greatest eclipse"
    )
    rise: float = quantity(
        "併徑黃道交角", CORRECTION, "between the line of centres and the ecliptic, the moon north (+)"
    )
    angle: float = quantity("併徑高弧交角", ARC, "between the line of centres and the vertical")
    name: str = quantity("方位", TEXT, "where the shadow lies on the moon, as one looks at it")


class LunarHorizon(Result, step=AT_HORIZON):
    moment: float = quantity(
        "日出入時分", DAY_AND_TIME, "the moon rises as the sun sets, and sets as it rises"
    )
    interval: float = quantity("帶食距時", TIME_DIFFERENCE, "from greatest eclipse")
    arc: float = quantity("帶食距弧", CORRECTION, "the moon's way from greatest eclipse to sunrise or sunset")
    distance: float = quantity("帶食兩心相距", ARC, "the distance of the centres")
    magnitude: float = quantity("帶食分秒", MAGNITUDE, "the magnitude on the horizon")


@works(FIND_MAGNITUDE)
def shadow(size: Sizes, least: float) -> Shadow:
    """推食分: the shadow's size, and how far into it the moon goes. Below zero there is no eclipse."""
    bare_radius = size.parallax + SUN_PARALLAX - size.sun_radius
    widening = size.parallax / SHADOW_DIVISOR
    radius = bare_radius + widening
    touching = radius + size.moon_radius
    magnitude = (touching - abs(least)) / (2 * size.moon_radius)
    return Shadow(bare_radius, widening, radius, touching, radius - size.moon_radius, magnitude)


@works(FIND_CONTACTS)
def contacts(track: Passage, dark: Shadow) -> Contacts:
    """推初虧復圓時刻: the moments at which the centres are the sum of the radii apart."""
    arc = other_leg(dark.touching, track.least)
    interval = track.time_for(arc)
    return Contacts(arc, interval, track.moment - interval, track.moment + interval, 2 * interval)


@works(FIND_TOTALITY)
def totality(track: Passage, dark: Shadow) -> Totality | None:
    """推食既生光時刻: the moments at which they are the difference apart, if they come so near."""
    if abs(track.least) > dark.within:
        return None
    arc = other_leg(dark.within, track.least)
    interval = track.time_for(arc)
    return Totality(arc, interval, track.moment - interval, track.moment + interval)


@works(ON_ECLIPTIC, ON_EQUATOR)
def moon_place(syzygy: Syzygy, track: Passage) -> MoonPlace:
    """推食甚太陰黃道經緯宿度: carry the moon on from the full to greatest eclipse."""
    true = syzygy.true
    motion = track.moon_hourly * track.interval / HOUR
    on_path = (syzygy.moon.path.longitude + motion) % CIRCLE
    from_node = (true.from_node + motion) % CIRCLE
    reduction = to_foot(from_node, true.inclination)
    longitude = (on_path + reduction) % CIRCLE
    latitude = asin(sin(true.inclination) * sin(from_node))
    rules, jdn = syzygy.rules, floor(true.mean_moment)
    ascension, declination = rules.sphere.to_equator(longitude, latitude)
    return MoonPlace(
        motion, on_path, from_node, reduction, longitude, in_lodge(rules, longitude, jdn), latitude,
        ascension, declination, in_equatorial_lodge(rules, ascension, jdn),
    )  # fmt: skip


@works(FIND_BEARING)
def bite(phase: str, moment: float, track: Passage, course: Course, ecliptic_lean: float) -> Bite:
    """推月食方位: on which side of the moon the shadow lies at a moment."""
    hour_angle = course.hour_angle(moment)
    hour_circle = course.vertical(hour_angle).angle
    tilt = signed(hour_circle - ecliptic_lean)
    along = track.along(moment)
    before = along < 0
    rise = atan2(track.least, abs(along)) + (-track.slant if before else track.slant)
    # The shadow is on the side of the moon opposite to the moon's side of the shadow.
    angle, name = bearing(tilt, -rise, eastern=before)
    return Bite(
        phase, hour_angle, hour_circle, "限西" if tilt > 0 else "限東", abs(QUADRANT - abs(tilt)),
        atan2(abs(along), abs(track.least)), rise, angle, name,
    )  # fmt: skip


@works(AT_HORIZON)
def at_horizon(moment: float, track: Passage, dark: Shadow, size: Sizes) -> LunarHorizon:
    """推月食帶食法: the magnitude at sunrise or sunset."""
    arc = track.along(moment)
    distance = hypot(arc, track.least)
    magnitude = (dark.touching - distance) / (2 * size.moon_radius)
    return LunarHorizon(moment, moment - track.moment, arc, distance, magnitude)


@works(ELSEWHERE)
def lunar_eclipse(rules: Rules, lunation: int, place: Observer) -> Eclipse | None:
    """推月食法: the eclipse at a month's full moon, if there is one, by the sundial of `place`.

    The treatise does not trouble to work one that falls wholly by day. We do, and mark it unseen.
    """
    syzygy = within_limits(rules, lunation, full=True)
    if syzygy is None:
        return None
    track, size = passage(syzygy, place), sizes(syzygy)
    dark = shadow(size, track.least)
    if dark.magnitude <= 0:
        return None
    times, total, moon = contacts(track, dark), totality(track, dark), moon_place(syzygy, track)

    longitude = syzygy.sun.longitude + HALF_CIRCLE
    course = Course(rules.sphere.declination(longitude), place.pole, culminates=0)
    lean = rules.sphere.ecliptic_lean(longitude)
    first = bite("初虧", times.first, track, course, lean)
    last = bite("復圓", times.last, track, course, lean)
    results: list[Result] = [syzygy.mean, syzygy.true, track, size, dark, times]
    worked = {"first": times.first, "greatest": track.moment, "last": times.last}
    if total:
        results.append(total)
        worked |= {"total_from": total.begins, "total_to": total.ends}
    results += [moon, first, last]

    low = 0.0
    if crossing := course.crossing(times.first, times.last):
        on_horizon = at_horizon(crossing.moment, track, dark, size)
        results += [bite("帶食", crossing.moment, track, course, lean), on_horizon]
        low = on_horizon.magnitude
    return prediction(
        "lunar",
        magnitude=dark.magnitude,
        worked=worked,
        course=course,
        on_horizon=low,
        moon_north=track.least > 0,
        bearings=(first.name, last.name),
        lodge=moon.lodge,
        results=results,
    )
