"""The true sky, from ephem, in a system's own time. It is for comparison alone: no engine sees it."""

from collections.abc import Callable
from math import asin, degrees, pi, radians, sqrt
from typing import Any, NamedTuple

import ephem

from lishu.core.exact import Moment
from lishu.core.system import System
from lishu.history.courts import Capital

# ephem counts days from noon at Greenwich on 1899-12-31.
EPHEM_EPOCH = 2415020.5
BODIES = {
    "sun": ephem.Sun, "moon": ephem.Moon, "mercury": ephem.Mercury, "venus": ephem.Venus,
    "mars": ephem.Mars, "jupiter": ephem.Jupiter, "saturn": ephem.Saturn,
}  # fmt: skip

EARTH_RADIUS_IN_AU = 4.2635e-5
SHADOW_ENLARGEMENT = 1.02  # for the earth's air
HORIZON = radians(-50 / 60)  # where a limb shows, with refraction
FARTHEST_ECLIPSE_LATITUDE = radians(2)  # with room for a rough first guess
PROBE = 1 / 96  # of a day
MEAN_ELONGATION_A_DAY = 2 * pi / 29.53
LAST_STEP = 0.002  # of a day; what is left after it is under half a minute


class TrueEclipse(NamedTuple):
    """An eclipse at the capital. `seen` says that some of it was above the horizon."""

    magnitude: float
    greatest: float
    seen: bool


def _ecliptic(body: Any, date: float) -> Any:
    body.compute(date)
    return ephem.Ecliptic(ephem.Equatorial(body.g_ra, body.g_dec, epoch=date))


def _closest(separation: Callable[[float], float], date: float) -> tuple[float, float]:
    """Return when a separation is least, and how fast it then grows. Its square is nearly a parabola."""
    for _ in range(8):
        before, now, after = (separation(date + shift) ** 2 for shift in (-PROBE, 0, PROBE))
        curve = (before + after - 2 * now) / (2 * PROBE**2)
        shift = (before - after) / (4 * PROBE * curve)
        date += max(-0.1, min(shift, 0.1))
        if abs(shift) < PROBE / 8:
            break
    return date, sqrt(curve)


class TrueSky:
    """The sky over a capital. Moments go in and come out in the system's time."""

    def __init__(self, system: System, capital: Capital) -> None:
        self._apparent, self._zone = system.apparent_time, capital.longitude / 360
        self._observer = ephem.Observer()
        self._observer.lat, self._observer.lon = radians(capital.latitude), radians(capital.longitude)
        self._observer.pressure = 0
        self._sun, self._moon = ephem.Sun(), ephem.Moon()

    def _equation_of_time(self, date: float) -> float:
        if not self._apparent:
            return 0
        self._observer.date = date
        self._sun.compute(date)
        by_the_sun = (self._observer.sidereal_time() - self._sun.g_ra) / (2 * pi)
        return float((by_the_sun - date - self._zone + 0.5) % 1 - 0.5)

    def _date(self, moment: Moment) -> float:
        date = float(moment) - self._zone - EPHEM_EPOCH
        return date - self._equation_of_time(date)

    def _moment(self, date: float) -> float:
        return date + self._equation_of_time(date) + self._zone + EPHEM_EPOCH

    def delta_t(self, moment: Moment) -> float:
        """Return ΔT in seconds."""
        return float(ephem.delta_t(self._date(moment)))

    def solstice_near(self, moment: Moment) -> float:
        return self._moment(float(ephem.next_solstice(self._date(moment) - 45)))

    def _elongation(self, date: float) -> float:
        apart = _ecliptic(self._moon, date).lon - _ecliptic(self._sun, date).lon
        return float((apart + pi) % (2 * pi) - pi)

    def new_moon_near(self, moment: Moment) -> float:
        """Close in from a computed new moon, in a third of the time that ephem's own search takes."""
        date, speed = self._date(moment), MEAN_ELONGATION_A_DAY
        gap = self._elongation(date)
        while abs(step := gap / speed) > LAST_STEP:
            date, before = date - step, gap
            gap = self._elongation(date)
            speed = (before - gap) / step
        return self._moment(date - step)

    def longitudes(self, moment: Moment) -> dict[str, float]:
        """Return each body's apparent longitude, in degrees from the equinox of the day."""
        date = self._date(moment)
        return {name: degrees(_ecliptic(body(), date).lon) for name, body in BODIES.items()}

    def _from_capital(self, date: float) -> float:
        """Return how far apart the sun and the moon look from the capital."""
        self._observer.date = date
        self._sun.compute(self._observer)
        self._moon.compute(self._observer)
        return float(ephem.separation((self._sun.az, self._sun.alt), (self._moon.az, self._moon.alt)))

    def _from_shadow(self, date: float) -> float:
        """Return how far the moon is from the centre of the earth's shadow."""
        self._sun.compute(date)
        self._moon.compute(date)
        shadow = self._sun.g_ra + pi, -self._sun.g_dec
        return float(ephem.separation(shadow, (self._moon.g_ra, self._moon.g_dec)))

    def _shadow_radius(self) -> float:
        parallaxes = sum(asin(EARTH_RADIUS_IN_AU / body.earth_distance) for body in (self._sun, self._moon))
        return float(SHADOW_ENLARGEMENT * (parallaxes - self._sun.radius))

    def _is_up(self, body: Any, date: float) -> bool:
        self._observer.date = date
        body.compute(self._observer)
        return bool(body.alt > HORIZON)

    def eclipse_near(self, moment: Moment, *, solar: bool) -> TrueEclipse | None:
        """Return the eclipse within some hours of a new or full moon, if there was one."""
        date = self._date(moment)
        if abs(_ecliptic(self._moon, date).lat) > FARTHEST_ECLIPSE_LATITUDE:
            return None
        separation, body = (self._from_capital, self._sun) if solar else (self._from_shadow, self._moon)
        date, speed = _closest(separation, date)
        least = separation(date)
        reach = body.radius + (self._moon.radius if solar else self._shadow_radius())
        if least >= reach:
            return None
        magnitude, half = (reach - least) / (2 * body.radius), sqrt(reach**2 - least**2) / speed
        seen = any(self._is_up(body, date + shift) for shift in (-half, 0, half))
        return TrueEclipse(magnitude, self._moment(date), seen)
