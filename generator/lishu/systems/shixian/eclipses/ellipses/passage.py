"""What both kinds of eclipse share: the moon's slant past the sun or the shadow, and the discs' sizes."""

from math import sqrt

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import (
    ARC,
    CORRECTION,
    LENGTH,
    LONGITUDE,
    RADIUS,
    angle_facing,
    as_time,
    cos,
    signed,
    sin,
)
from lishu.systems.shixian.clock import DAY_AND_TIME, HOUR, TIME_DIFFERENCE
from lishu.systems.shixian.eclipses.ellipses import constants
from lishu.systems.shixian.eclipses.ellipses.syzygy import Syzygy
from lishu.systems.shixian.eclipses.horizon import Observer
from lishu.systems.shixian.moon.ellipses import moon_at
from lishu.systems.shixian.sun.place import sun_at

LUNAR_PASSAGE = Step(
    "推食甚實緯食甚時刻", "The moon's nearest approach", HOUBIAN.at(5, "13a"), "eclipses#passage"
)
SOLAR_PASSAGE = Step(
    "推食甚實緯及食甚用時", "The same at a new moon", HOUBIAN.at(6, "10b"), "eclipses#passage"
)
SUN_DISTANCE = Step("求太陽距地", "The sun's distance", HOUBIAN.at(5, "15a"), "eclipses#sizes")
MOON_DISTANCE = Step("求太陰距地", "The moon's distance", HOUBIAN.at(5, "15b"), "eclipses#sizes")


class Passage(Result, step=LUNAR_PASSAGE):
    moon_hourly: float = quantity("一小時太陰白道實行", ARC, "the moon's motion in an hour")
    sun_hourly: float = quantity("一小時太陽黃道實行", ARC, "the sun's")
    steepening: float = quantity("斜距交角差", ARC, "by how much the sun's motion steepens the moon's track")
    slant: float = quantity(
        "斜距黃道交角", CORRECTION, "the slanting track's angle with the ecliptic, northward (+)"
    )
    hourly: float = quantity("一小時兩經斜距", ARC, "the moon's motion along the slanting track in an hour")
    least: float = quantity("食甚實緯", CORRECTION, "the least distance of the centres, the moon north (+)")
    arc: float = quantity("食甚距弧", CORRECTION, "along the track from new or full to the nearest approach")
    interval: float = quantity("食甚距時", TIME_DIFFERENCE, "from new or full moon to the nearest approach")
    moment: float = quantity("食甚用時", DAY_AND_TIME, "the nearest approach, seen from the earth's centre")

    def along(self, moment: float) -> float:
        """距弧: how far east of its nearest point the moon is on its track."""
        return (moment - self.moment) / HOUR * self.hourly

    def time_for(self, arc: float) -> float:
        """距時: the days in which the moon goes so far on its track."""
        return arc / self.hourly * HOUR


class Sizes(Result, step=MOON_DISTANCE):
    sun_anomaly: float = quantity("太陽實引", LONGITUDE, "the true sun, from its perigee", SUN_DISTANCE)
    sun_distance: float = quantity("太陽距地", LENGTH, "the sun's distance", SUN_DISTANCE)
    sun_radius: float = quantity("太陽視半徑", ARC, "the sun's apparent radius", SUN_DISTANCE)
    moon_anomaly: float = quantity("太陰實引", LONGITUDE, "the true moon, from its apogee")
    moon_distance: float = quantity(
        "太陰距地", LENGTH, "the moon's distance, in parts of its own mean distance"
    )
    parallax: float = quantity("太陰地半徑差", ARC, "the moon's horizontal parallax")
    moon_radius: float = quantity("太陰視半徑", ARC, "the moon's apparent radius")


def other_leg(hypotenuse: float, leg: float) -> float:
    """Return a right triangle's second leg: the mean proportional of the others' sum and difference."""
    return sqrt((hypotenuse + leg) * (hypotenuse - leg))


@works(LUNAR_PASSAGE, SOLAR_PASSAGE)
def passage(syzygy: Syzygy, place: Observer) -> Passage:
    """推食甚實緯: hold the sun or the shadow still, and drop a perpendicular to the moon's track.

    The moment is by the sundial of `place`.
    """
    true = syzygy.true
    next_hour = true.mean_moment + HOUR
    moon_hourly = signed(moon_at(syzygy.rules, next_hour).path.longitude - syzygy.moon.path.longitude)
    sun_hourly = signed(sun_at(syzygy.rules, next_hour).longitude - syzygy.sun.longitude)
    steepening = angle_facing(sun_hourly, moon_hourly, true.inclination)
    slant = (true.inclination + steepening) * (1 if cos(true.from_node) > 0 else -1)
    hourly = sun_hourly * sin(true.inclination) / sin(steepening)
    arc = -true.latitude * sin(slant)
    interval = arc / hourly * HOUR
    moment = true.apparent.moment + interval + as_time(place.offset)
    return Passage(
        moon_hourly, sun_hourly, steepening, slant, hourly, true.latitude * cos(slant), arc, interval, moment
    )


@works(MOON_DISTANCE)
def moon_distance(true_anomaly: float, eccentricity: float) -> float:
    """求太陰距地: from the triangle of the moon and the two foci, whose two sides have a known sum."""
    return (RADIUS**2 - eccentricity**2) / (RADIUS - eccentricity * cos(true_anomaly))


@works(SUN_DISTANCE)
def sizes(syzygy: Syzygy) -> Sizes:
    """Scale the parallax and the two radii from their values at mean distance."""
    sun, path = syzygy.sun, syzygy.moon.path
    to_sun, to_moon = syzygy.moon.mean.sun_distance, moon_distance(path.true_anomaly, path.eccentricity)
    return Sizes(
        sun_anomaly=sun.anomaly + sun.equation,
        sun_distance=to_sun,
        sun_radius=constants.SUN_RADIUS * RADIUS / to_sun,
        moon_anomaly=path.true_anomaly,
        moon_distance=to_moon,
        parallax=constants.MOON_PARALLAX * RADIUS / to_moon,
        moon_radius=constants.MOON_RADIUS * RADIUS / to_moon,
    )
