"""推月離法: the moon, by Newton's theory as the Bureau received it."""

from lishu.core.procedure import Result
from lishu.systems.shixian.moon.ellipses.ecliptic import FIND_LONGITUDE, OnEcliptic, on_ecliptic
from lishu.systems.shixian.moon.ellipses.mean import MeanMoon, mean_moon
from lishu.systems.shixian.moon.ellipses.path import OnPath, on_path
from lishu.systems.shixian.moon.roots import MeanPlaces, mean_places
from lishu.systems.shixian.rules import MoonPlace, MoonTheory, Rules
from lishu.systems.shixian.sun.place import sun_at


class Moon(Result, step=FIND_LONGITUDE):
    """The moon's whole working: its mean place, its place on its own path, and on the ecliptic."""

    places: MeanPlaces
    mean: MeanMoon
    path: OnPath
    ecliptic: OnEcliptic


def moon_at(rules: Rules, when: float) -> Moon:
    """推月離法: the moon at a moment of mean time. A whole JDN is that day's opening midnight."""
    sun, places = sun_at(rules, when), mean_places(rules, when)
    mean = mean_moon(places, sun)
    path = on_path(mean, sun)
    return Moon(places, mean, path, on_ecliptic(mean, path))


class Ellipses(MoonTheory):
    """An ellipse that the sun stretches and swings."""

    BY_SUNDIAL = False

    def place(self, rules: Rules, jdn: int) -> MoonPlace:
        moon = moon_at(rules, jdn)
        true = moon.ecliptic
        return MoonPlace(true.longitude, true.latitude, moon.path.apogee, true.node, moon)
