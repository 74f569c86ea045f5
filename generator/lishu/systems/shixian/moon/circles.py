"""推月離法: the moon on Tycho's circles, as 新法 and the rules of 1684 have it."""

from dataclasses import dataclass
from math import hypot
from typing import Literal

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
    atan2,
    cos,
    sin,
    to_foot,
)
from lishu.systems.shixian.clock import TIME_DIFFERENCE
from lishu.systems.shixian.epicycles import on_circle, on_two_circles
from lishu.systems.shixian.moon.roots import MeanPlaces, mean_places
from lishu.systems.shixian.rules import MoonPlace, MoonTheory, Rules
from lishu.systems.shixian.sun.apparent_time import apparent_time
from lishu.systems.shixian.sun.place import Sun, sun_at


def _step(name: str, english: str, leaf: str, anchor: str) -> Step:
    return Step(name, english, XIABIAN.at(2, leaf), f"../jiaziyuan/moon#{anchor}")


AT_SUNDIAL = _step("求用時太陰平行", "To the sundial's midnight", "10a", "sundial")
FIRST_EQUATION = _step("求初均數", "The first equation", "10b", "first")
SECOND_EQUATION = _step("求二均數", "The second equation", "11b", "second")
THIRD_EQUATION = _step("求三均數", "The third equation", "13b", "third")
ON_PATH = _step("求白道實行", "The moon on its path", "14b", "third")
INCLINATION = _step("求黃白大距及交均", "The inclination and the node", "14b", "node")
FIND_LONGITUDE = _step("求黃道實行", "The moon's longitude", "16a", "ecliptic")
FIND_LATITUDE = _step("求黃道緯度", "Its latitude", "16b", "ecliptic")


class AtSundial(Result, step=AT_SUNDIAL):
    lead: float = quantity("時差總", TIME_DIFFERENCE, "the sundial's lead on mean time")
    shift: float = quantity("時差行", CORRECTION, "the mean moon's motion in the 時差總, reversed")
    moon: float = quantity("用時太陰平行", LONGITUDE, "the mean moon at the sundial's midnight")


class OnCircles(Result, step=ON_PATH):
    anomaly: float = quantity("引數", LONGITUDE, "the mean moon from its apogee", FIRST_EQUATION)
    first: float = quantity("初均數", CORRECTION, "the equation of the first two circles", FIRST_EQUATION)
    distance: float = quantity(
        "次輪最近點距地心", LENGTH, "the distance that the first two circles give", FIRST_EQUATION
    )
    first_true: float = quantity("初實行", LONGITUDE, "the moon with its first equation", FIRST_EQUATION)
    elongation: float = quantity("月距日次引", LONGITUDE, "the 初實行 from the true sun", SECOND_EQUATION)
    second: float = quantity("二均數", CORRECTION, "the equation of the 次輪", SECOND_EQUATION)
    hub_distance: float = quantity("次均輪心距地心", LENGTH, "the last circle's distance", SECOND_EQUATION)
    third: float = quantity("三均數", CORRECTION, "the equation of the last circle", THIRD_EQUATION)
    longitude: float = quantity("白道實行", LONGITUDE, "the true moon on its own path")


class OnEcliptic(Result, step=FIND_LONGITUDE):
    inclination: float = quantity("黃白大距", ARC, "the path's inclination to the ecliptic", INCLINATION)
    node_equation: float = quantity("交均", CORRECTION, "the node's swing", INCLINATION)
    node: float = quantity("正交實行", LONGITUDE, "the true ascending node", INCLINATION)
    from_node: float = quantity("距交實行", LONGITUDE, "the moon from the true node, along its path")
    reduction: float = quantity("升度差", CORRECTION, "from the path to the ecliptic")
    longitude: float = quantity("黃道實行", LONGITUDE, "the true moon, from the winter solstice")
    latitude: float = quantity("黃道緯度", CORRECTION, "north (+) or south of the ecliptic", FIND_LATITUDE)


class Moon(Result, step=FIND_LONGITUDE):
    places: MeanPlaces
    sundial: AtSundial
    path: OnCircles
    ecliptic: OnEcliptic


@dataclass(frozen=True, eq=False, kw_only=True)
class Circles(MoonTheory):
    """The radii of the 本輪, 均輪, 次輪 and 次均輪, and the least and greatest inclination.

    `time_difference` says which parts of the equation of time the moon is given.
    """

    BY_SUNDIAL = True

    first: int
    equalizer: int
    second: int
    third: int
    syzygy_tilt: float
    quarter_tilt: float
    time_difference: Literal["both", "ascension"]

    @works(AT_SUNDIAL)
    def at_sundial(self, rules: Rules, mean: float, sun: Sun) -> AtSundial:
        """求用時太陰平行: a sundial that is ahead reaches midnight before the moon has come so far."""
        parts = apparent_time(rules.sphere, 0, sun.equation, sun.longitude)
        lead = parts.moment if self.time_difference == "both" else parts.by_ascension
        shift = -lead * self.mean.daily
        return AtSundial(lead, shift, (mean + shift) % CIRCLE)

    @works(FIRST_EQUATION)
    def first_equation(self, anomaly: float) -> tuple[float, float]:
        """求初均數, with the distance of the point that the moon has at new and full."""
        return on_two_circles(self.first, self.equalizer, anomaly)

    @works(SECOND_EQUATION)
    def second_equation(self, anomaly: float, elongation: float) -> tuple[float, float]:
        """求二均數, with the distance of the 次均輪's centre.

        That centre goes round the 次輪 by twice the elongation, so it lies along a chord from the point
        that the first equation gave. The treatise's many cases are the signs of this one angle.
        """
        first, distance = self.first_equation(anomaly)
        chord = 2 * self.second * sin(elongation)
        return on_circle(distance, chord, 3 * QUADRANT + elongation - anomaly - first)

    @works(THIRD_EQUATION)
    def third_equation(self, distance: float, elongation: float) -> float:
        """求三均數: the moon goes back round the 次均輪 from its lowest point, by twice the elongation."""
        return on_circle(distance, self.third, HALF_CIRCLE - 2 * elongation)[0]

    @works(ON_PATH)
    def on_path(self, mean: float, apogee: float, sun_longitude: float) -> OnCircles:
        """From 求引數 to 求白道實行."""
        anomaly = (mean - apogee) % CIRCLE
        first, distance = self.first_equation(anomaly)
        first_true = (mean + first) % CIRCLE
        elongation = (first_true - sun_longitude) % CIRCLE
        second, hub_distance = self.second_equation(anomaly, elongation)
        third = self.third_equation(hub_distance, elongation)
        longitude = (first_true + second + third) % CIRCLE
        return OnCircles(
            anomaly, first, distance, first_true, elongation, second, hub_distance, third, longitude
        )

    @works(INCLINATION)
    def tilt(self, elongation: float) -> tuple[float, float]:
        """求黃白大距及交均: the path's pole goes round a small circle, by twice the elongation."""
        middle, swing = (self.quarter_tilt + self.syzygy_tilt) / 2, (self.quarter_tilt - self.syzygy_tilt) / 2
        across = sin(swing) * sin(2 * elongation)
        along = sin(middle) * cos(swing) - cos(middle) * sin(swing) * cos(2 * elongation)
        return asin(hypot(across, along)), -atan2(across, along)

    @works(FIND_LONGITUDE, FIND_LATITUDE)
    def on_ecliptic(self, mean_node: float, path: OnCircles) -> OnEcliptic:
        """From 求正交實行 to 求黃道緯度."""
        inclination, node_equation = self.tilt(path.elongation)
        node = (mean_node + node_equation) % CIRCLE
        from_node = (path.longitude - node) % CIRCLE
        reduction = to_foot(from_node, inclination)
        return OnEcliptic(
            inclination, node_equation, node, from_node, reduction,
            longitude=(path.longitude + reduction) % CIRCLE,
            latitude=asin(sin(inclination) * sin(from_node)),
        )  # fmt: skip

    def moon(self, rules: Rules, jdn: int) -> Moon:
        sun, places = sun_at(rules, jdn), mean_places(rules, jdn)
        sundial = self.at_sundial(rules, places.moon, sun)
        path = self.on_path(sundial.moon, places.apogee, sun.longitude)
        return Moon(places, sundial, path, self.on_ecliptic(places.node, path))

    def place(self, rules: Rules, jdn: int) -> MoonPlace:
        moon = self.moon(rules, jdn)
        true = moon.ecliptic
        return MoonPlace(true.longitude, true.latitude, moon.places.apogee, true.node, moon)
