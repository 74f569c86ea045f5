"""Tycho's circles, on which the rules of 1684 carry the sun, the moon and the planets alike."""

from math import atan2, cos, hypot, sin

from lishu.systems.shixian.angles import RADIAN, RADIUS


def on_two_circles(first: float, equalizer: float, anomaly: float) -> tuple[float, float]:
    """Return the equation and the distance of a point on a 均輪 that rides on a 本輪.

    The 均輪 goes back from the apogee by the anomaly, and the point on from its near point by twice that.
    """
    short_side = (first + equalizer) * sin(anomaly / RADIAN)
    long_side = RADIUS + (first - equalizer) * cos(anomaly / RADIAN)
    return -atan2(short_side, long_side) * RADIAN, hypot(short_side, long_side)


def on_circle(distance: float, radius: float, argument: float) -> tuple[float, float]:
    """Return the angle and distance of a point that is `argument` east of a circle's far point."""
    across, along = radius * sin(argument / RADIAN), distance + radius * cos(argument / RADIAN)
    return atan2(across, along) * RADIAN, hypot(across, along)
