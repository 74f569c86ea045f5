"""What the five planets share: the mean motions, and the two equations."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAYS
from lishu.systems.shixian.angles import CIRCLE, CORRECTION, LENGTH, LONGITUDE, RADIUS
from lishu.systems.shixian.epicycles import on_circle, on_two_circles
from lishu.systems.shixian.planets.constants import EPOCH_JDN, MERCURY, Planet, five_with
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.place import opening

COUNT_DAYS = Step("求五星積日", "Days from 1684", XIABIAN.at(5, "4b"), "planets#roots", printed="求積日")
FIND_ROOTS = Step(
    "求五星年根", "The year's roots", XIABIAN.at(5, "5a"), "planets#roots", printed="求土星年根"
)
FIND_MEAN = Step("求五星平行", "The mean planet", XIABIAN.at(5, "6b"), "planets#mean", printed="求土星平行")
FIND_ANOMALY = Step("求五星引數", "Its anomaly", XIABIAN.at(5, "6b"), "planets#mean", printed="求引數")
FIRST_EQUATION = Step("求初均數", "The first equation", XIABIAN.at(5, "7a"), "planets#first-equation")
MERCURY_EQUATION = Step(
    "求水星初均數", "Mercury's", XIABIAN.at(9, "8a"), "planets#first-equation", printed="求初均數"
)
FIRST_TRUE = Step("求初實行", "The centre of the 次輪", XIABIAN.at(5, "7a"), "planets#first-equation")
SECOND_EQUATION = Step("求次均數", "The second equation", XIABIAN.at(5, "7b"), "planets#second-equation")


class Roots(Result, step=FIND_ROOTS):
    days: int = quantity("積日", DAYS, "from the planets' epoch to the year's first midnight", COUNT_DAYS)
    mean: float = quantity("年根", LONGITUDE, "the mean planet at that midnight")
    apogee: float = quantity("最高年根", LONGITUDE, "its apogee")
    node: float | None = quantity("正交年根", LONGITUDE, "an outer planet's ascending node")
    synodic: float | None = quantity("伏見年根", LONGITUDE, "an inner planet's place on its 次輪")


class Centre(Result, step=FIRST_TRUE):
    mean: float = quantity("平行", LONGITUDE, "the mean planet, from the winter solstice", FIND_MEAN)
    apogee: float = quantity("最高平行", LONGITUDE, "the planet's apogee", FIND_MEAN)
    anomaly: float = quantity("引數", LONGITUDE, "the mean planet, from the apogee", FIND_ANOMALY)
    equation: float = quantity("初均數", CORRECTION, "the first equation", FIRST_EQUATION)
    distance: float = quantity("次輪心距地心", LENGTH, "from the earth to the 次輪's centre", FIRST_EQUATION)
    longitude: float = quantity("初實行", LONGITUDE, "where the 次輪's centre is seen")


@works(COUNT_DAYS, FIND_ROOTS)
def roots(rules: Rules, year: int) -> dict[str, Roots]:
    """求年根: each planet's mean places at the midnight after the year's opening solstice."""
    days = opening(rules, year).first_jdn - EPOCH_JDN
    return {
        planet.key: Roots(
            days,
            mean=planet.mean.after(days),
            apogee=planet.apogee.after(days),
            node=None if planet.inner else planet.third.after(days),
            synodic=planet.third.after(days) if planet.inner else None,
        )
        for planet in five_with(rules.worked_sky.saturn_reduction)
    }


@works(FIRST_EQUATION)
def first_equation(planet: Planet, anomaly: float) -> tuple[float, float]:
    """求初均數, with the centre's distance."""
    return on_two_circles(planet.circles.first, planet.circles.equalizer, anomaly)


@works(MERCURY_EQUATION)
def mercury_equation(anomaly: float) -> tuple[float, float]:
    """The same for Mercury, whose centre goes on from the far point by three times the anomaly."""
    first, equalizer, _ = MERCURY.circles
    turn, reach = on_circle(first, equalizer, 3 * anomaly)
    return on_circle(RADIUS, reach, turn - anomaly)


@works(SECOND_EQUATION)
def second_equation(distance: float, radius: float, argument: float) -> tuple[float, float]:
    """求次均數, with the planet's distance. It is `argument` east of its 次輪's far point."""
    return on_circle(distance, radius, argument)


@works(FIND_MEAN, FIND_ANOMALY, FIRST_TRUE)
def centre(planet: Planet, days: int) -> Centre:
    """求初實行: the centre of the planet's 次輪, some days from the epoch."""
    mean, apogee = planet.mean.after(days), planet.apogee.after(days)
    anomaly = (mean - apogee) % CIRCLE
    equation, distance = mercury_equation(anomaly) if planet is MERCURY else first_equation(planet, anomaly)
    return Centre(mean, apogee, anomaly, equation, distance, (mean + equation) % CIRCLE)
