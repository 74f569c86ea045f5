"""推土星法, 推木星法 and 推火星法: the planets whose 次輪 turns with the sun."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import (
    CIRCLE,
    CORRECTION,
    HALF_CIRCLE,
    LENGTH,
    LONGITUDE,
    asin,
    sin,
    to_foot,
    versine,
)
from lishu.systems.shixian.planets.constants import MARS, MARS_OWN_RANGE, MARS_SOLAR_RANGE, Planet
from lishu.systems.shixian.planets.mean import SECOND_EQUATION, Centre, centre, second_equation
from lishu.systems.shixian.sun.place import Sun

FROM_SUN = Step("求星距日次引", "The second anomaly", XIABIAN.at(5, "7b"), "planets#second-equation")
OWN_GAIN = Step("求本天高卑差", "Mars's own part", XIABIAN.at(7, "7b"), "planets#mars")
SOLAR_GAIN = Step("求太陽高卑差", "The sun's part", XIABIAN.at(7, "7b"), "planets#mars")
MARS_RADIUS = Step("求次輪半徑", "The radius of Mars's 次輪", XIABIAN.at(7, "8a"), "planets#mars")
ON_PATH = Step("求本道實行", "The planet on its own path", XIABIAN.at(5, "8a"), "planets#outer-longitude")
FROM_NODE = Step("求距交實行", "The centre from the node", XIABIAN.at(5, "8a"), "planets#outer-longitude")
FIND_LONGITUDE = Step(
    "求三星黃道實行", "The longitude", XIABIAN.at(5, "8b"), "planets#outer-longitude", printed="求黃道實行"
)
FIRST_LATITUDE = Step("求初緯", "The centre's latitude", XIABIAN.at(5, "8b"), "planets#outer-latitude")
FIND_HEIGHT = Step("求星距黃道線", "The height", XIABIAN.at(5, "9a"), "planets#outer-latitude")
FIND_LATITUDE = Step("求視緯", "The latitude seen", XIABIAN.at(5, "9a"), "planets#outer-latitude")


class OuterPlanet(Result, step=FIND_LONGITUDE):
    centre: Centre
    from_sun: float = quantity("星距日次引", LONGITUDE, "the true sun, from the 次輪's centre", FROM_SUN)
    own_gain: float | None = quantity("本天高卑差", LENGTH, "what Mars's anomaly adds to its 次輪", OWN_GAIN)
    solar_gain: float | None = quantity("太陽高卑差", LENGTH, "what the sun's anomaly adds", SOLAR_GAIN)
    radius: float = quantity("次輪半徑", LENGTH, "the radius of the 次輪", MARS_RADIUS)
    equation: float = quantity("次均數", CORRECTION, "the second equation", SECOND_EQUATION)
    distance: float = quantity("星距地心", LENGTH, "from the earth to the planet", SECOND_EQUATION)
    on_path: float = quantity("本道實行", LONGITUDE, "the planet on its own path", ON_PATH)
    from_node: float = quantity("距交實行", LONGITUDE, "the centre, from the ascending node", FROM_NODE)
    reduction: float = quantity("升度差", CORRECTION, "from the path to the ecliptic")
    longitude: float = quantity("黃道實行", LONGITUDE, "the true planet, from the winter solstice")
    first_latitude: float = quantity("初緯", CORRECTION, "the centre's latitude, north (+)", FIRST_LATITUDE)
    height: float = quantity("星距黃道線", LENGTH, "the height above the ecliptic's plane", FIND_HEIGHT)
    latitude: float = quantity("視緯", CORRECTION, "the planet's latitude, north (+)", FIND_LATITUDE)


@works(OWN_GAIN, SOLAR_GAIN)
def mars_gains(anomaly: float, sun_anomaly: float) -> tuple[float, float]:
    """Return the 本天高卑差 and the 太陽高卑差. Each goes by the versine of an arc from a perigee."""
    return MARS_OWN_RANGE * versine(HALF_CIRCLE - anomaly) / 2, MARS_SOLAR_RANGE * versine(sun_anomaly) / 2


@works(FROM_SUN, MARS_RADIUS, ON_PATH, FROM_NODE, FIND_LONGITUDE, FIRST_LATITUDE, FIND_HEIGHT, FIND_LATITUDE)
def outer_planet(planet: Planet, days: int, sun: Sun) -> OuterPlanet:
    """Work Saturn, Jupiter or Mars for the midnight some days from the epoch."""
    hub = centre(planet, days)
    from_sun = (sun.longitude - hub.longitude) % CIRCLE
    radius: float = planet.circles.second
    own_gain = solar_gain = None
    if planet is MARS:
        own_gain, solar_gain = mars_gains(hub.anomaly, sun.anomaly)
        radius += own_gain + solar_gain
    equation, distance = second_equation(hub.distance, radius, from_sun)
    on_path = (hub.longitude + equation) % CIRCLE

    from_node = (hub.longitude - planet.third.after(days)) % CIRCLE
    reduction = to_foot(from_node, planet.tilt)
    rise = sin(planet.tilt) * sin(from_node)
    height = rise * hub.distance
    return OuterPlanet(
        hub, from_sun, own_gain, solar_gain, radius, equation, distance, on_path, from_node, reduction,
        (on_path + reduction) % CIRCLE, asin(rise), height, asin(height / distance),
    )  # fmt: skip
