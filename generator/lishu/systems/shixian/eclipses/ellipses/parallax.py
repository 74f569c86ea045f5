"""The sun and moon as an observer on the earth's surface sees them, at any moment of a solar eclipse."""

from math import floor, hypot
from typing import NamedTuple

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.shixian.angles import ARC, CIRCLE, CORRECTION, LONGITUDE, QUADRANT, cos, signed, sin
from lishu.systems.shixian.clock import HOUR, TIME
from lishu.systems.shixian.eclipses.ellipses.constants import (
    GLARE,
    SUN_PARALLAX,
)
from lishu.systems.shixian.eclipses.ellipses.passage import Passage, Sizes, passage, sizes
from lishu.systems.shixian.eclipses.ellipses.syzygy import Syzygy
from lishu.systems.shixian.eclipses.horizon import Course, Observer
from lishu.systems.shixian.sun.lodges import IN_LODGE, InLodge, in_equatorial_lodge, in_lodge

FIND_DISCS = Step(
    "推地平高下差及日月視徑", "The parallax and the discs", HOUBIAN.at(6, "12a"), "solar-eclipses#discs"
)
FIND_SUN_PLACE = Step(
    "推食甚太陽黃赤經緯宿度及黃赤二經交角", "The sun's place", HOUBIAN.at(6, "14b"), "solar-eclipses#place"
)
FIND_VIEW = Step(
    "求兩心視相距",
    "The centres as they are seen",
    HOUBIAN.at(6, "48a"),
    "solar-eclipses#parallax",
    printed="求用時兩心視相距",
)


class Discs(Result, step=FIND_DISCS):
    sizes: Sizes
    parallax: float = quantity("地平高下差", ARC, "the moon's horizontal parallax less the sun's")
    sun_radius: float = quantity("太陽實半徑", ARC, "the sun's radius without its glare")
    touching: float = quantity("併徑", ARC, "the two radii together")

    def magnitude(self, distance: float) -> float:
        """求食分: the share of the sun's diameter that is covered when the centres are so far apart."""
        return (self.touching - distance) / (2 * self.sun_radius)


class SunPlace(Result, step=FIND_SUN_PLACE):
    longitude: float = quantity("食甚太陽黃道經度", LONGITUDE, "the sun's longitude")
    lodge: InLodge = quantity("食甚太陽黃道宿度", IN_LODGE, "its lodge")
    ascension: float = quantity("食甚太陽赤道經度", LONGITUDE, "its right ascension")
    equatorial_lodge: InLodge = quantity("食甚太陽赤道宿度", IN_LODGE, "its lodge on the equator")
    declination: float = quantity("食甚太陽赤道緯度", CORRECTION, "its declination, north (+)")
    from_pole: float = quantity("太陽距北極", ARC, "its distance from the pole")
    ecliptic_lean: float = quantity(
        "黃赤二經交角", CORRECTION, "the ecliptic's north, east (+) of true north"
    )
    track_lean: float = quantity(
        "赤白二經交角", CORRECTION, "the north of the moon's track, east (+) of true north"
    )


class View(Result, step=FIND_VIEW):
    label: str = quantity("時", TEXT, "the moment that is tried")
    moment: float = quantity("時刻", TIME, "its time")
    hour_angle: float = quantity("太陽距午赤道度", CORRECTION, "the sun west (+) of the meridian")
    hour_circle: float = quantity("赤經高弧交角", CORRECTION, "true north, west (+) of the vertical")
    from_zenith: float = quantity("太陽距天頂", ARC, "the sun from the zenith")
    tilt: float = quantity(
        "白經高弧交角", CORRECTION, "the north of the moon's track, west (+) of the vertical"
    )
    parallax: float = quantity("高下差", ARC, "how far parallax lowers the moon")
    east_shift: float = quantity("東西差", CORRECTION, "parallax along the moon's track, eastward (+)")
    north_shift: float = quantity("南北差", CORRECTION, "parallax across the moon's course, northward (+)")
    along: float = quantity("實距弧", CORRECTION, "the true moon east (+) of its nearest point")
    east: float = quantity("視距弧", CORRECTION, "the moon as seen, east (+) of the sun")
    north: float = quantity("視緯", CORRECTION, "the moon as seen, north (+) of the sun")
    distance: float = quantity("兩心視相距", ARC, "the distance of the centres as seen")


class Scene(NamedTuple):
    """All that is fixed through a solar eclipse at one place."""

    track: Passage
    discs: Discs
    sun: SunPlace
    course: Course


@works(FIND_DISCS)
def discs(size: Sizes) -> Discs:
    """推地平高下差及日月視徑."""
    sun_radius = size.sun_radius - GLARE
    return Discs(size, size.parallax - SUN_PARALLAX, sun_radius, sun_radius + size.moon_radius)


@works(FIND_SUN_PLACE)
def sun_place(syzygy: Syzygy, track: Passage) -> SunPlace:
    """推食甚太陽黃赤經緯宿度及黃赤二經交角."""
    longitude = (syzygy.sun.longitude + track.sun_hourly * track.interval / HOUR) % CIRCLE
    rules, jdn = syzygy.rules, floor(syzygy.true.mean_moment)
    north, lean = rules.sphere.declination(longitude), rules.sphere.ecliptic_lean(longitude)
    ascension = rules.sphere.right_ascension(longitude)
    return SunPlace(
        longitude, in_lodge(rules, longitude, jdn), ascension, in_equatorial_lodge(rules, ascension, jdn),
        north, QUADRANT - north, lean, lean - track.slant,
    )  # fmt: skip


def set_scene(syzygy: Syzygy, place: Observer) -> Scene:
    track = passage(syzygy, place)
    sun = sun_place(syzygy, track)
    return Scene(track, discs(sizes(syzygy)), sun, Course(sun.declination, place.pole, culminates=0.5))


@works(FIND_VIEW)
def view(scene: Scene, moment: float, label: str = "") -> View:
    """求兩心視相距: push the moon down from the zenith, and split the push along its track and across."""
    hour_angle = scene.course.hour_angle(moment)
    hour_circle, from_zenith = scene.course.vertical(hour_angle)
    tilt = signed(hour_circle - scene.sun.track_lean)
    parallax = scene.discs.parallax * sin(from_zenith)
    east_shift, north_shift = -parallax * sin(tilt), -parallax * cos(tilt)
    along = scene.track.along(moment)
    east, north = along + east_shift, scene.track.least + north_shift
    return View(
        label, moment, hour_angle, hour_circle, from_zenith, tilt, parallax, east_shift, north_shift,
        along, east, north, hypot(east, north),
    )  # fmt: skip
