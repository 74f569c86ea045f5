"""The moon on its own path (白道): an ellipse that changes its shape, and three equations more."""

from math import hypot, sqrt

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import (
    CIRCLE,
    CORRECTION,
    DEGREE,
    HALF_CIRCLE,
    LENGTH,
    LONGITUDE,
    QUADRANT,
    RADIUS,
    angle_facing,
    cos,
    scale_tangent,
    signed,
    sin,
)
from lishu.systems.shixian.moon.ellipses import constants
from lishu.systems.shixian.moon.ellipses.mean import MeanMoon, by_sun_distance
from lishu.systems.shixian.sun.place import Sun

APOGEE_EQUATION = Step("求最高實均", "The apogee's equation", HOUBIAN.at(4, "20a"), "inequalities#apogee")
ECCENTRICITY = Step("求本天心距地數", "The eccentricity", HOUBIAN.at(4, "20b"), "inequalities#apogee")
TRUE_APOGEE = Step("求最高實行", "The true apogee", HOUBIAN.at(4, "20b"), "inequalities#anomaly")
ANOMALY = Step("求太陰引數", "The moon's anomaly", HOUBIAN.at(4, "21a"), "inequalities#anomaly")
FIRST_EQUATION = Step("求初均", "The equation of the ellipse", HOUBIAN.at(4, "21a"), "inequalities#first")
FIRST_TRUE = Step("求初實行", "The first true moon", HOUBIAN.at(4, "21b"), "inequalities#first")
ELONGATION = Step("求月距日", "The moon from the sun", HOUBIAN.at(4, "21b"), "inequalities#second")
VARIATION = Step("求二均數", "The variation", HOUBIAN.at(4, "22a"), "inequalities#second")
SECOND_TRUE = Step("求二實行", "The second true moon", HOUBIAN.at(4, "22b"), "inequalities#second-applied")
TRUE_ELONGATION = Step(
    "求實月距日", "The true elongation", HOUBIAN.at(4, "23a"), "inequalities#second-applied"
)
SUN_APOGEE = Step("求太陽最高", "The sun's apogee", HOUBIAN.at(4, "23a"), "inequalities#apogees")
APOGEES_APART = Step(
    "求日月最高相距", "One apogee from the other", HOUBIAN.at(4, "23a"), "inequalities#apogees"
)
SUM_OF_DISTANCES = Step(
    "求相距總數", "The two distances summed", HOUBIAN.at(4, "23a"), "inequalities#apogees"
)
THIRD_EQUATION = Step("求三均數", "The third equation", HOUBIAN.at(4, "23b"), "inequalities#third")
THIRD_TRUE = Step("求三實行", "The third true moon", HOUBIAN.at(4, "23b"), "inequalities#third")
LAST_EQUATION = Step("求末均數", "The last equation", HOUBIAN.at(4, "24a"), "inequalities#last")
ON_PATH = Step("求白道實行", "The moon on its path", HOUBIAN.at(4, "24b"), "inequalities#last")


class OnPath(Result, step=ON_PATH):
    apogee_equation: float = quantity("最高實均", CORRECTION, "the apogee's swing", APOGEE_EQUATION)
    eccentricity: float = quantity("本天心距地數", LENGTH, "the orbit's eccentricity now", ECCENTRICITY)
    apogee: float = quantity("最高實行", LONGITUDE, "the true apogee", TRUE_APOGEE)
    anomaly: float = quantity("太陰引數", LONGITUDE, "the corrected mean moon from its true apogee", ANOMALY)
    circle_anomaly: float = quantity("平圓引數", LONGITUDE, "the true anomaly on a circle", FIRST_EQUATION)
    true_anomaly: float = quantity("實引", LONGITUDE, "the true anomaly, on the ellipse", FIRST_EQUATION)
    first_equation: float = quantity("初均", CORRECTION, "the equation of the ellipse", FIRST_EQUATION)
    first_true: float = quantity("初實行", LONGITUDE, "the moon with its first equation", FIRST_TRUE)
    elongation: float = quantity("月距日", LONGITUDE, "the 初實行 from the sun", ELONGATION)
    variation: float = quantity("二均", CORRECTION, "the variation", VARIATION)
    second_true: float = quantity("二實行", LONGITUDE, "the moon with the variation", SECOND_TRUE)
    true_elongation: float = quantity("實月距日", LONGITUDE, "the 二實行 from the sun", TRUE_ELONGATION)
    sun_apogee: float = quantity("太陽最高", LONGITUDE, "the sun's apogee", SUN_APOGEE)
    apogees_apart: float = quantity(
        "日月最高相距", LONGITUDE, "the moon's apogee from the sun's", APOGEES_APART
    )
    distances: float = quantity(
        "相距總數", LONGITUDE, "the 日月最高相距 and the elongation, summed", SUM_OF_DISTANCES
    )
    third_equation: float = quantity("三均", CORRECTION, "the third equation", THIRD_EQUATION)
    third_true: float = quantity("三實行", LONGITUDE, "the moon with its third equation", THIRD_TRUE)
    last_equation: float = quantity("末均", CORRECTION, "the equation by the elongation", LAST_EQUATION)
    longitude: float = quantity("白道實行", LONGITUDE, "the true moon on its own path")


@works(APOGEE_EQUATION, ECCENTRICITY)
def orbit_centre(sun_from_apogee: float) -> tuple[float, float]:
    """求最高實均 and 本天心距地數: the direction and the distance of the orbit's centre from the earth.

    The treatise has the distance by the rule of sines, which is 0/0 with the sun on an axis of the
    orbit. It is the third side of the same triangle, and is found here from the other two.
    """
    wheel, epicycle, turn = constants.APOGEE_WHEEL, constants.APOGEE_EPICYCLE, 2 * sun_from_apogee
    equation = angle_facing(epicycle, wheel, HALF_CIRCLE - turn)
    return equation, hypot(wheel + epicycle * cos(turn), epicycle * sin(turn))


@works(FIRST_EQUATION)
def true_anomalies(anomaly: float, eccentricity: float) -> tuple[float, float]:
    """求初均: the 平圓引數 from two triangles with the same two sides, and from it the 實引."""
    included = HALF_CIRCLE - anomaly
    included += angle_facing(eccentricity, RADIUS, included)
    on_circle = angle_facing(RADIUS, eccentricity, included) % CIRCLE
    return on_circle, scale_tangent(on_circle, sqrt(1 - (eccentricity / RADIUS) ** 2))


@works(VARIATION)
def variation(elongation: float, cube: float) -> float:
    """求二均數: added while twice the elongation is under half a circle."""
    return by_sun_distance(constants.VARIATION_FAR, constants.VARIATION_NEAR, cube) * sin(2 * elongation)


@works(THIRD_EQUATION)
def third_equation(distances: float) -> float:
    """求三均數: added while the 相距總數 is under half a circle."""
    return constants.THIRD_EQUATION * sin(distances)


@works(LAST_EQUATION)
def last_equation(apogees_apart: float, true_elongation: float) -> float:
    """求末均數: subtracted from new moon to full. Its size goes by the angle between the two orbits' axes."""
    sizes = constants.LAST_EQUATIONS
    tens = (QUADRANT - abs(apogees_apart % HALF_CIRCLE - QUADRANT)) / (10 * DEGREE)
    row = min(int(tens), len(sizes) - 2)
    return -(sizes[row] + (sizes[row + 1] - sizes[row]) * (tens - row)) * sin(true_elongation)


@works(
    TRUE_APOGEE, ANOMALY, FIRST_TRUE, ELONGATION, SECOND_TRUE, TRUE_ELONGATION,
    SUN_APOGEE, APOGEES_APART, SUM_OF_DISTANCES, THIRD_TRUE, ON_PATH,
)  # fmt: skip
def on_path(mean: MeanMoon, sun: Sun) -> OnPath:
    """From 求最高實均 to 求白道實行."""
    apogee_equation, eccentricity = orbit_centre(mean.sun_from_apogee)
    apogee = (mean.working_apogee + apogee_equation) % CIRCLE
    anomaly = (mean.working_moon - apogee) % CIRCLE
    circle_anomaly, true_anomaly = true_anomalies(anomaly, eccentricity)
    first = signed(true_anomaly - anomaly)
    first_true = (mean.working_moon + first) % CIRCLE

    elongation = (first_true - sun.longitude) % CIRCLE
    second = variation(elongation, mean.cube_difference)
    second_true = (first_true + second) % CIRCLE
    true_elongation = (elongation + second) % CIRCLE

    sun_apogee = (sun.perigee + HALF_CIRCLE) % CIRCLE
    apogees_apart = (apogee - sun_apogee) % CIRCLE
    distances = (true_elongation + apogees_apart) % CIRCLE
    third = third_equation(distances)
    third_true = (second_true + third) % CIRCLE

    last = last_equation(apogees_apart, true_elongation)
    return OnPath(
        apogee_equation, eccentricity, apogee, anomaly, circle_anomaly, true_anomaly, first, first_true,
        elongation, second, second_true, true_elongation,
        sun_apogee, apogees_apart, distances, third, third_true,
        last, longitude=(third_true + last) % CIRCLE,
    )  # fmt: skip
