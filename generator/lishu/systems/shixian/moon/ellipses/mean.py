"""The three corrections (平均) that the sun makes to the mean moon, apogee and node."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import decimal_unit
from lishu.systems.shixian.angles import CIRCLE, CORRECTION, LENGTH, LONGITUDE, cos, sin
from lishu.systems.shixian.moon.ellipses import constants
from lishu.systems.shixian.moon.roots import MeanPlaces
from lishu.systems.shixian.sun.ellipse import ECCENTRICITY, SEMI_MAJOR
from lishu.systems.shixian.sun.place import Sun

FIRST_MEAN = Step("求一平均", "The annual terms", HOUBIAN.at(4, "16a"), "moon#annual")
SECOND_MEAN_MOON = Step(
    "求二平行", "The moon with its annual term", HOUBIAN.at(4, "17a"), "moon#annual-applied"
)
WORKING_APOGEE = Step("求用最高", "The corrected apogee", HOUBIAN.at(4, "17b"), "moon#annual-applied")
WORKING_NODE = Step("求用正交", "The corrected node", HOUBIAN.at(4, "17b"), "moon#annual-applied")
SUN_FROM_APOGEE = Step(
    "求日距月最高", "The sun from the moon's apogee", HOUBIAN.at(4, "17b"), "moon#arguments"
)
SUN_FROM_NODE = Step("求日距正交", "The sun from the node", HOUBIAN.at(4, "18a"), "moon#arguments")
SUN_DISTANCE = Step("求日距地心數", "The sun's distance", HOUBIAN.at(4, "18a"), "moon#distance")
CUBE_DIFFERENCE = Step("求立方較", "The difference of cubes", HOUBIAN.at(4, "18b"), "moon#distance")
SECOND_MEAN = Step("求二平均", "The term of the sun and the apogee", HOUBIAN.at(4, "19a"), "moon#second-mean")
THIRD_MEAN = Step("求三平均", "The term of the sun and the node", HOUBIAN.at(4, "19b"), "moon#third-mean")
WORKING_MOON = Step("求用平行", "The corrected mean moon", HOUBIAN.at(4, "20a"), "moon#third-mean")

# The cube of a distance has 22 places, of which the treatise keeps seven.
_CUBE_UNIT = 10**15


class MeanMoon(Result, step=WORKING_MOON):
    annual: float = quantity("一平均", CORRECTION, "the moon's annual term", FIRST_MEAN)
    apogee_annual: float = quantity("最高平均", CORRECTION, "the apogee's annual term", FIRST_MEAN)
    node_annual: float = quantity("正交平均", CORRECTION, "the node's annual term", FIRST_MEAN)
    second_moon: float = quantity("二平行", LONGITUDE, "the moon with its annual term", SECOND_MEAN_MOON)
    working_apogee: float = quantity("用最高", LONGITUDE, "the apogee with its term", WORKING_APOGEE)
    working_node: float = quantity("用正交", LONGITUDE, "the node with its term", WORKING_NODE)
    sun_from_apogee: float = quantity(
        "日距月最高", LONGITUDE, "the sun from the moon's apogee", SUN_FROM_APOGEE
    )
    sun_from_node: float = quantity("日距正交", LONGITUDE, "the sun from the moon's node", SUN_FROM_NODE)
    sun_distance: float = quantity("日距地心數", LENGTH, "the sun's distance", SUN_DISTANCE)
    cube_difference: float = quantity(
        "立方較",
        decimal_unit("", 0),
        "the cube of the sun's distance, taken from the greatest",
        CUBE_DIFFERENCE,
    )
    second_mean: float = quantity("二平均", CORRECTION, "the term of the sun and the apogee", SECOND_MEAN)
    third_mean: float = quantity("三平均", CORRECTION, "the term of the sun and the node", THIRD_MEAN)
    working_moon: float = quantity("用平行", LONGITUDE, "the mean moon with all three terms")


@works(FIRST_MEAN)
def annual_terms(sun_equation: float) -> tuple[float, float, float]:
    """求一平均: the terms of the moon, the apogee and the node, in proportion to the sun's equation."""
    share = sun_equation / constants.SUN_EQUATION
    return -share * constants.ANNUAL_MOON, share * constants.ANNUAL_APOGEE, -share * constants.ANNUAL_NODE


@works(SUN_DISTANCE)
def sun_distance(true_anomaly: float) -> float:
    """求日距地心數: the sun's distance, from the right triangle that joins it to the two foci."""
    leg = 2 * ECCENTRICITY * sin(true_anomaly)
    sum_of_others = 2 * SEMI_MAJOR + 2 * ECCENTRICITY * cos(true_anomaly)
    hypotenuse = (sum_of_others + leg * leg / sum_of_others) / 2
    return 2 * SEMI_MAJOR - hypotenuse


@works(CUBE_DIFFERENCE)
def cube_difference(distance: float) -> float:
    """求立方較: how far the cube of the sun's distance falls short of the greatest."""
    return constants.FARTHEST_CUBE - distance**3 / _CUBE_UNIT


def by_sun_distance(far: float, near: float, cube: float) -> float:
    """Go from a term's size with the sun farthest towards its size with the sun nearest, by the 立方較."""
    return far + (near - far) * cube / constants.CUBE_RANGE


@works(SECOND_MEAN)
def second_mean_term(sun_from_apogee: float, cube: float) -> float:
    """求二平均: subtracted while twice the sun's distance from the apogee is under half a circle."""
    greatest = by_sun_distance(constants.SECOND_MEAN_FAR, constants.SECOND_MEAN_NEAR, cube)
    return -greatest * sin(2 * sun_from_apogee)


@works(THIRD_MEAN)
def third_mean_term(sun_from_node: float) -> float:
    """求三平均: subtracted while twice the sun's distance from the node is under half a circle."""
    return -constants.THIRD_MEAN * sin(2 * sun_from_node)


@works(SECOND_MEAN_MOON, WORKING_APOGEE, WORKING_NODE, SUN_FROM_APOGEE, SUN_FROM_NODE, WORKING_MOON)
def mean_moon(places: MeanPlaces, sun: Sun) -> MeanMoon:
    """From 求一平均 to 求用平行. `sun` is the sun at the same moment."""
    annual, apogee_annual, node_annual = annual_terms(sun.equation)
    second_moon = (places.moon + annual) % CIRCLE
    working_apogee = (places.apogee + apogee_annual) % CIRCLE
    working_node = (places.node + node_annual) % CIRCLE

    sun_from_apogee = (sun.longitude - working_apogee) % CIRCLE
    sun_from_node = (sun.longitude - working_node) % CIRCLE
    distance = sun_distance(sun.anomaly + sun.equation)
    cube = cube_difference(distance)
    second_mean = second_mean_term(sun_from_apogee, cube)
    third_mean = third_mean_term(sun_from_node)
    return MeanMoon(
        annual, apogee_annual, node_annual, second_moon, working_apogee, working_node,
        sun_from_apogee, sun_from_node, distance, cube, second_mean, third_mean,
        working_moon=(second_moon + second_mean + third_mean) % CIRCLE,
    )  # fmt: skip
