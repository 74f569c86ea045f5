"""The spherical triangles of an eclipse: of the two centres, and of the ecliptic against the horizon."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import (
    ARC,
    CIRCLE,
    CORRECTION,
    HALF_CIRCLE,
    LONGITUDE,
    QUADRANT,
    asin,
    atan2,
    cos,
    scale_tangent,
    signed,
    sin,
)
from lishu.systems.shixian.eclipses.circles.syzygy import Syzygy

FIND_SUMMIT = Step(
    "黃平象限",
    "The ecliptic's highest point",
    XIABIAN.at(4, "20b"),
    "../jiaziyuan/solar-eclipses#summit",
    printed="求用時黃平象限宮度",
)


class Stance(Result, step=FIND_SUMMIT):
    tilt: float
    equinox: float = quantity("春分距午赤道度", LONGITUDE, "the spring equinox west of the meridian")
    south: float = quantity("正午黃道宮度", LONGITUDE, "the degree of the ecliptic that is due south")
    south_height: float = quantity("正午黃道高", ARC, "the ecliptic's height in the south")
    summit: float = quantity("黃平象限宮度", LONGITUDE, "the degree that stands highest")
    summit_height: float = quantity("限距地高", ARC, "the height of the ecliptic's highest point")
    from_summit: float = quantity("月距限", CORRECTION, "the moon east (+) of the highest point")
    height: float = quantity("太陰高弧", ARC, "the moon's height")
    angle: float = quantity("黃道高弧交角", ARC, "between the vertical and the ecliptic, at the moon")


def _acos(ratio: float) -> float:
    return QUADRANT - asin(ratio)


def along_path(distance: float, latitude: float) -> float:
    """距弧: the way from the nearest point to where the centres are so far apart."""
    return _acos(cos(distance) / cos(latitude))


def centres_apart(arc: float, latitude: float) -> float:
    """兩心相距: the same triangle, solved for its hypotenuse."""
    return _acos(cos(arc) * cos(latitude))


def rise_of(latitude: float, touching: float) -> float:
    """緯差角: between the ecliptic and the line of centres at a contact. A graze makes it a right angle."""
    return asin(max(-1, min(1, sin(latitude) / sin(touching))))


@works(FIND_SUMMIT)
def stance(syzygy: Syzygy, moment: float, longitude: float) -> Stance:
    """From 求春分距午赤道度 to 求黃道高弧交角, for the moon at a longitude.

    The `tilt` is the ecliptic's north from the vertical, positive west of the highest point.
    """
    sphere = syzygy.rules.sphere
    equinox = (syzygy.true.sun_ascension - QUADRANT + moment % 1 * CIRCLE + HALF_CIRCLE) % CIRCLE
    south = (scale_tangent(equinox, 1 / sphere.cosine) + QUADRANT) % CIRCLE
    south_height = QUADRANT - syzygy.place.pole + sphere.declination(south)
    with_meridian = _acos(sphere.sine * cos(equinox))
    summit = (south + atan2(cos(with_meridian) * cos(south_height), sin(south_height))) % CIRCLE
    summit_height = _acos(sin(with_meridian) * cos(south_height))
    from_summit = signed(longitude - summit)
    tilt = -atan2(sin(from_summit) * sin(summit_height), cos(summit_height))
    return Stance(
        tilt, equinox, south, south_height, summit, summit_height, from_summit,
        height=asin(sin(summit_height) * cos(from_summit)),
        angle=abs(QUADRANT - abs(tilt)),
    )  # fmt: skip
