"""An eclipse against the observer's horizon: which way is up, what is in view, and the bearings' names."""

from math import floor, hypot
from typing import Literal, NamedTuple

from lishu.systems.shixian.angles import (
    CIRCLE,
    MINUTE,
    QUADRANT,
    as_time,
    atan2,
    cos,
    signed,
    sin,
)
from lishu.systems.shixian.daylight.sunrise import rising_gain


class Observer(NamedTuple):
    """A place's 北極高, and its 偏度 east of the capital."""

    pole: float
    offset: float = 0


class Vertical(NamedTuple):
    """赤經高弧交角, positive west of the meridian, and 距天頂."""

    angle: float
    from_zenith: float


class Crossing(NamedTuple):
    event: Literal["rises", "sets"]
    moment: float


class Course(NamedTuple):
    """The daily course of the eclipsed disc, `north` of the equator, under a pole so high.

    It `culminates` at a fraction of the day: the sun at noon, and the shadow at midnight.
    """

    north: float
    pole: float
    culminates: float

    def hour_angle(self, moment: float) -> float:
        """距午赤道度, positive west of the meridian."""
        return signed((moment - self.culminates) % 1 * CIRCLE)

    def vertical(self, hour_angle: float) -> Vertical:
        """Solve the triangle of the pole, the zenith and the disc, by a perpendicular from the zenith."""
        across = cos(self.pole) * sin(hour_angle)
        toward_meridian = cos(self.pole) * cos(hour_angle)
        up = sin(self.pole) * cos(self.north) - toward_meridian * sin(self.north)
        out = sin(self.pole) * sin(self.north) + toward_meridian * cos(self.north)
        return Vertical(atan2(across, up), atan2(hypot(across, up), out))

    def rising_and_setting(self, moment: float) -> tuple[float, float]:
        """求日出入時分, on either side of the culmination nearest to a moment."""
        half_arc = as_time(QUADRANT + rising_gain(self.north, self.pole))
        culmination = floor(moment - self.culminates + 0.5) + self.culminates
        return culmination - half_arc, culmination + half_arc

    def in_view(self, first: float, last: float) -> bool:
        """Say whether the disc is above the horizon at any time between two moments."""
        rises, sets = self.rising_and_setting((first + last) / 2)
        return rises < last and first < sets

    def crossing(self, first: float, last: float) -> Crossing | None:
        """Return the disc's rising or setting between two moments, if there is one."""
        rises, sets = self.rising_and_setting((first + last) / 2)
        if first < rises < last:
            return Crossing("rises", rises)
        return Crossing("sets", sets) if first < sets < last else None


class Bearing(NamedTuple):
    """定交角, from the top or the bottom of the disc, and the treatise's name for that bearing."""

    angle: float
    name: str


def bearing(tilt: float, rise: float, eastern: bool) -> Bearing:
    """求方位: name a point of the disc's edge as the observer sees it, with the zenith above.

    The point is on the `eastern` or the western half, `rise` north of a line through the centre: the
    ecliptic, or the moon's track. That line's north is `tilt` from the vertical, positive in the west
    of the sky (限西). The angle is counted from the end of the vertical towards which the line runs.
    """
    from_top = eastern == (tilt > 0)
    angle = signed(QUADRANT - abs(tilt) + (-rise if from_top else rise))
    side = "左" if eastern == (angle > 0) else "右"
    near, far = "上下" if from_top else "下上"
    minutes = round(abs(angle) / MINUTE) * MINUTE
    if minutes in (0, QUADRANT):
        return Bearing(abs(angle), f"正{side if minutes else near}")
    if minutes <= QUADRANT / 2:
        return Bearing(abs(angle), f"{near}偏{side}")
    return Bearing(abs(angle), f"{side}偏{near if minutes < QUADRANT else far}")
