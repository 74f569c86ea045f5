"""推金星法 and 推水星法: the planets whose 次輪 travels with the mean sun."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import (
    ARC,
    CIRCLE,
    CORRECTION,
    HALF_CIRCLE,
    LENGTH,
    LONGITUDE,
    QUADRANT,
    asin,
    sin,
)
from lishu.systems.shixian.planets.constants import MERCURY, MERCURY_TILTS, Planet
from lishu.systems.shixian.planets.mean import SECOND_EQUATION, Centre, centre, second_equation
from lishu.systems.shixian.planets.outer import FIND_HEIGHT, FIND_LATITUDE, FROM_NODE

MEAN_SYNODIC = Step("求伏見平行", "Mean motion on the 次輪", XIABIAN.at(8, "6b"), "planets#inner-longitude")
TRUE_SYNODIC = Step("求伏見實行", "From its far point", XIABIAN.at(8, "7b"), "planets#inner-longitude")
FIND_LONGITUDE = Step(
    "求金水黃道實行", "The longitude", XIABIAN.at(8, "8b"), "planets#inner-longitude", printed="求黃道實行"
)
FROM_SECOND_NODE = Step("求距次交實行", "From the 次輪's node", XIABIAN.at(8, "8b"), "planets#inner-latitude")
SECOND_LATITUDE = Step("求次緯", "Latitude on the 次輪", XIABIAN.at(8, "9a"), "planets#inner-latitude")
TRUE_TILT = Step("求實交角", "The tilt of Mercury's 次輪", XIABIAN.at(9, "10b"), "planets#mercury-tilt")


class InnerPlanet(Result, step=FIND_LONGITUDE):
    centre: Centre
    mean_synodic: float = quantity("伏見平行", LONGITUDE, "the planet's mean place on its 次輪", MEAN_SYNODIC)
    synodic: float = quantity(
        "伏見實行", LONGITUDE, "the planet on its 次輪, from the true far point", TRUE_SYNODIC
    )
    equation: float = quantity("次均數", CORRECTION, "the second equation", SECOND_EQUATION)
    distance: float = quantity("星距地心", LENGTH, "from the earth to the planet", SECOND_EQUATION)
    longitude: float = quantity("黃道實行", LONGITUDE, "the true planet, from the winter solstice")
    from_node: float = quantity("距交實行", LONGITUDE, "the centre, from the ascending node", FROM_NODE)
    from_second_node: float = quantity(
        "距次交實行", LONGITUDE, "the planet, from the ascending node of its 次輪", FROM_SECOND_NODE
    )
    tilt: float = quantity("實交角", ARC, "the 次輪's inclination to the ecliptic", TRUE_TILT)
    second_latitude: float = quantity("次緯", CORRECTION, "the latitude from the centre", SECOND_LATITUDE)
    height: float = quantity("星距黃道線", LENGTH, "the height above the ecliptic's plane", FIND_HEIGHT)
    latitude: float = quantity("視緯", CORRECTION, "the planet's latitude, north (+)", FIND_LATITUDE)


@works(TRUE_TILT)
def mercury_tilt(from_node: float, from_second_node: float) -> float:
    """求實交角: start from the tilt at the nearer node, and go by the sine towards the one midway."""
    ascending = not QUADRANT <= from_node < 3 * QUADRANT
    at_node = MERCURY_TILTS[ascending, from_second_node < HALF_CIRCLE]
    return at_node + (MERCURY.tilt - at_node) * abs(sin(from_node))


@works(MEAN_SYNODIC, TRUE_SYNODIC, FIND_LONGITUDE, FROM_SECOND_NODE, SECOND_LATITUDE)
def inner_planet(planet: Planet, days: int) -> InnerPlanet:
    """Work Venus or Mercury for the midnight some days from the epoch."""
    hub = centre(planet, days)
    mean_synodic = planet.third.after(days)
    synodic = (mean_synodic - hub.equation) % CIRCLE
    equation, distance = second_equation(hub.distance, planet.circles.second, synodic)

    from_node = (hub.longitude - hub.apogee + planet.node_lag) % CIRCLE
    from_second_node = (synodic + from_node) % CIRCLE
    tilt = mercury_tilt(from_node, from_second_node) if planet is MERCURY else planet.tilt
    rise = sin(tilt) * sin(from_second_node)
    height = rise * planet.circles.second
    return InnerPlanet(
        hub, mean_synodic, synodic, equation, distance, (hub.longitude + equation) % CIRCLE,
        from_node, from_second_node, tilt, asin(rise), height, asin(height / distance),
    )  # fmt: skip
