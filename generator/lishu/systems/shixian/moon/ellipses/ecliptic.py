"""From the moon's path to the ecliptic: the node, the inclination, the latitude and the longitude."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import (
    ARC,
    CIRCLE,
    CORRECTION,
    LONGITUDE,
    asin,
    scale_tangent,
    signed,
    sin,
    to_foot,
    versine,
)
from lishu.systems.shixian.moon.ellipses import constants
from lishu.systems.shixian.moon.ellipses.mean import MeanMoon
from lishu.systems.shixian.moon.ellipses.path import OnPath

NODE_EQUATION = Step("求正交實均", "The node's equation", HOUBIAN.at(4, "24b"), "latitude#node")
TRUE_NODE = Step("求正交實行", "The true node", HOUBIAN.at(4, "25a"), "latitude#node")
FROM_NODE = Step("求月距正交", "The moon from the node", HOUBIAN.at(4, "25b"), "latitude#node")
TILT_LOSS = Step(
    "求交角減分", "What the inclination loses", HOUBIAN.at(4, "25b"), "latitude#syzygy-inclination"
)
SYZYGY_TILT = Step(
    "求距限", "The inclination at new and full moon", HOUBIAN.at(4, "26a"), "latitude#syzygy-inclination"
)
QUARTER_GAIN = Step("求距交加差", "The gain at the quarters", HOUBIAN.at(4, "26a"), "latitude#inclination")
TILT_GAIN = Step("求距日加分", "The gain at this phase", HOUBIAN.at(4, "26a"), "latitude#inclination")
INCLINATION = Step("求黃白大距", "The inclination", HOUBIAN.at(4, "26b"), "latitude#inclination")
FIND_LATITUDE = Step("求黃道緯度", "The latitude", HOUBIAN.at(4, "26b"), "latitude#latitude")
REDUCTION = Step("求升度差", "The reduction to the ecliptic", HOUBIAN.at(4, "27a"), "latitude#longitude")
FIND_LONGITUDE = Step("求黃道實行", "The moon's longitude", HOUBIAN.at(4, "27b"), "latitude#longitude")


class OnEcliptic(Result, step=FIND_LONGITUDE):
    node_equation: float = quantity("正交實均", CORRECTION, "the node's swing", NODE_EQUATION)
    node: float = quantity("正交實行", LONGITUDE, "the true ascending node", TRUE_NODE)
    from_node: float = quantity(
        "月距正交", LONGITUDE, "the moon from the true node, along its path", FROM_NODE
    )
    tilt_loss: float = quantity("交角減分", ARC, "lost as the sun leaves the node", TILT_LOSS)
    syzygy_tilt: float = quantity("距限", ARC, "the inclination at new or full moon", SYZYGY_TILT)
    quarter_gain: float = quantity("距交加差", ARC, "what a quarter moon would add", QUARTER_GAIN)
    tilt_gain: float = quantity("距日加分", ARC, "what this phase adds", TILT_GAIN)
    inclination: float = quantity("黃白大距", ARC, "the path's inclination to the ecliptic", INCLINATION)
    latitude: float = quantity("黃道緯度", CORRECTION, "north (+) or south of the ecliptic", FIND_LATITUDE)
    reduction: float = quantity("升度差", CORRECTION, "from the path to the ecliptic", REDUCTION)
    longitude: float = quantity("黃道實行", LONGITUDE, "the true moon, from the winter solstice")


@works(NODE_EQUATION)
def node_equation(sun_from_node: float) -> float:
    """求正交實均: by the difference and the sum of the two radii. It is added just after the node."""
    wheel, epicycle = constants.NODE_WHEEL, constants.NODE_EPICYCLE
    return signed(sun_from_node - scale_tangent(sun_from_node, (wheel - epicycle) / (wheel + epicycle)))


@works(TILT_LOSS, QUARTER_GAIN, TILT_GAIN)
def tilt_terms(sun_from_node: float, true_elongation: float) -> tuple[float, float, float]:
    """Return the 交角減分, the 距交加差 and the 距日加分, each by the versine of a doubled angle."""
    from_node = versine(2 * sun_from_node)
    quarter_gain = from_node * constants.QUARTER_TILT / 2
    return from_node * constants.TILT_SWING, quarter_gain, versine(2 * true_elongation) * quarter_gain / 2


@works(TRUE_NODE, FROM_NODE, SYZYGY_TILT, INCLINATION, FIND_LATITUDE, REDUCTION, FIND_LONGITUDE)
def on_ecliptic(mean: MeanMoon, path: OnPath) -> OnEcliptic:
    """From 求正交實均 to 求黃道實行."""
    equation = node_equation(mean.sun_from_node)
    node = (mean.working_node + equation) % CIRCLE
    from_node = (path.longitude - node) % CIRCLE

    tilt_loss, quarter_gain, tilt_gain = tilt_terms(mean.sun_from_node, path.true_elongation)
    syzygy_tilt = constants.GREATEST_TILT - tilt_loss
    inclination = syzygy_tilt + tilt_gain

    latitude = asin(sin(inclination) * sin(from_node))
    reduction = to_foot(from_node, inclination)
    return OnEcliptic(
        equation, node, from_node, tilt_loss, syzygy_tilt, quarter_gain, tilt_gain, inclination,
        latitude, reduction, longitude=(path.longitude + reduction) % CIRCLE,
    )  # fmt: skip
