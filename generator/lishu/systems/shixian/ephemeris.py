"""The 七政曆: each midnight's places, and the entries of the sun and moon into the 宮."""

from math import floor
from typing import NamedTuple

from lishu.core.procedure import Result, quantity, works
from lishu.core.sky import Lodge, Place, SkyDay, SkyEvent
from lishu.core.units import Unit
from lishu.systems.shixian.angles import DEGREE, SIGN, SIGN_BRANCHES, SIGN_NAMES, from_equinox, show_degrees
from lishu.systems.shixian.clock import CLOCK, TIME_DIFFERENCE
from lishu.systems.shixian.daylight.sunrise import dated, sun_times
from lishu.systems.shixian.months.count import span
from lishu.systems.shixian.months.terms import terms_on
from lishu.systems.shixian.moon import circles
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.moon.ellipses.ecliptic import FIND_LATITUDE, FIND_LONGITUDE, TRUE_NODE
from lishu.systems.shixian.moon.ellipses.path import TRUE_APOGEE
from lishu.systems.shixian.moon.ingress import moon_ingress
from lishu.systems.shixian.moon.rising import FIND_MOONRISE, moon_times
from lishu.systems.shixian.moon.sundial import SUM_TIME_DIFFERENCES, sundial_midnight
from lishu.systems.shixian.planets.daily import bodies_on
from lishu.systems.shixian.planets.phases import worked_events
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sphere import FIND_DECLINATION
from lishu.systems.shixian.sun.apparent_time import apparent_time
from lishu.systems.shixian.sun.lodges import FIND_MOON_LODGE, catalogue_on, ecliptic_table, places
from lishu.systems.shixian.sun.place import FIND_TRUE, sun_at

_IN_SIGN = Unit(
    "", lambda longitude: SIGN_BRANCHES[int(longitude // SIGN) % 12] + show_degrees(longitude % SIGN)
)
_NORTH_OR_SOUTH = Unit("", lambda angle: ("南" if angle < 0 else "北") + show_degrees(angle))


class Midnight(Result, step=FIND_TRUE):
    sun: float = quantity("太陽宮度", _IN_SIGN, "the sun's 宮, by its branch, and degree, at mean midnight")
    declination: float = quantity("太陽距緯", _NORTH_OR_SOUTH, "the sun from the equator", FIND_DECLINATION)
    moon: float = quantity("太陰宮度", _IN_SIGN, "the moon's 宮 and degree then", FIND_LONGITUDE)
    latitude: float = quantity("太陰緯度", _NORTH_OR_SOUTH, "the moon from the ecliptic", FIND_LATITUDE)
    apogee: float = quantity("最高", _IN_SIGN, "the moon's true apogee", TRUE_APOGEE)
    node: float = quantity("正交", _IN_SIGN, "its true ascending node", TRUE_NODE)
    lead: float = quantity(
        "時差總",
        TIME_DIFFERENCE,
        "how much sooner the sundial's midnight comes, to which the sun and moon in the lodges are carried",
        SUM_TIME_DIFFERENCES,
    )
    moonrise: float | None = quantity("月出", CLOCK, "moonrise", FIND_MOONRISE)
    moonset: float | None = quantity("月入", CLOCK, "moonset", FIND_MOONRISE)


class SundialDay(Result, step=FIND_TRUE):
    sun: float = quantity("太陽宮度", _IN_SIGN, "the sun's 宮, by its branch, and degree, at mean midnight")
    declination: float = quantity("太陽距緯", _NORTH_OR_SOUTH, "the sun from the equator", FIND_DECLINATION)
    moon: float = quantity(
        "太陰宮度", _IN_SIGN, "the moon's, at the sundial's midnight", circles.FIND_LONGITUDE
    )
    latitude: float = quantity(
        "太陰緯度", _NORTH_OR_SOUTH, "the moon from the ecliptic", circles.FIND_LATITUDE
    )
    apogee: float = quantity("月孛", _IN_SIGN, "the moon's apogee", circles.FIRST_EQUATION)
    node: float = quantity("正交", _IN_SIGN, "its true ascending node", circles.INCLINATION)
    lead: float = quantity("時差總", TIME_DIFFERENCE, "the sundial's lead on mean time", SUM_TIME_DIFFERENCES)
    moonrise: float | None = quantity("月出", CLOCK, "moonrise", FIND_MOONRISE)
    moonset: float | None = quantity("月入", CLOCK, "moonset", FIND_MOONRISE)


@works(FIND_MOON_LODGE)
def sky_day(rules: Rules, jdn: int) -> SkyDay:
    """Work a day's sun and moon, and set them beside the other bodies.

    They are placed so as to meet at the published new moon: a moon that is worked for the mean midnight
    is carried to the sundial's, and the sun with it. `own` keeps the treatise's figures.
    """
    sun, moon = sun_at(rules, jdn), moon_on(rules, jdn)
    shown = sun.longitude, moon.longitude, moon.latitude
    if rules.moon.BY_SUNDIAL:
        lead = apparent_time(rules.sphere, 0, sun.equation, sun.longitude).moment
    else:
        carried = sundial_midnight(rules, jdn)
        lead, shown = carried.lead, (carried.sun, carried.moon, carried.latitude)
    bodies = places(rules, jdn, {"sun": (shown[0], None), "moon": shown[1:], **bodies_on(rules, jdn)})
    by_day, by_night = sun_times(rules, sun.longitude), moon_times(rules, jdn)
    own = (SundialDay if rules.moon.BY_SUNDIAL else Midnight)(
        sun.longitude,
        by_day.declination,
        moon.longitude,
        moon.latitude,
        moon.apogee,
        moon.node,
        lead,
        by_night.rises,
        by_night.sets,
    )
    daylight = dated(by_day, jdn)
    return SkyDay(jdn, daylight.sunrise, daylight.sunset, bodies, own)


class Ephemeris(NamedTuple):
    rules: Rules

    def days(self, first_jdn: int, last_jdn: int) -> list[SkyDay]:
        return [sky_day(self.rules, jdn) for jdn in range(first_jdn, last_jdn + 1)]

    def events(self, first_jdn: int, last_jdn: int) -> list[SkyEvent]:
        """Return the entries into a 宮 and the planets' events. One with no hour has a whole moment."""
        found = [
            SkyEvent("sun", "ingress", f"入{SIGN_NAMES[term.place // 2]}", term.moment)
            for term in terms_on(self.rules, first_jdn, last_jdn)
            if term.place % 2 == 0
        ]
        # The equation of time can carry an entry across midnight.
        for jdn in range(first_jdn - 1, last_jdn + 2):
            ingress = moon_ingress(self.rules, jdn)
            if ingress and first_jdn <= floor(ingress.moment) <= last_jdn:
                found.append(SkyEvent("moon", "ingress", f"入{ingress.sign}", ingress.moment))
        found += (each.event for each in worked_events(self.rules, first_jdn, last_jdn))
        return sorted(found, key=lambda event: event.moment)

    def lodges(self, year: int) -> list[Lodge]:
        """Return the year's 宿鈐, from the first lodge that begins after the winter solstice."""
        catalogue = catalogue_on(self.rules, span(self.rules, year)[0])
        return [Lodge(lodge, from_equinox(start)) for start, lodge in ecliptic_table(catalogue, year)]

    def show_place(self, place: Place) -> str:
        """Spell a place to the minute in which it falls: 斗12°34′."""
        return place.lodge + show_degrees(place.degrees * DEGREE)
