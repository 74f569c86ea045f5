"""Dawn and dusk, and the star that stands due south at a time of night (中星)."""

from functools import lru_cache

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import XIEJI
from lishu.core.constants import Constants
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.shixian.angles import (
    CIRCLE,
    CORRECTION,
    HALF_CIRCLE,
    LONGITUDE,
    STATED_ARC,
    arc,
    as_time,
    asin,
    cos,
    signed,
    sin,
)
from lishu.systems.shixian.clock import DURATION, MINUTE_NAME, MINUTES_IN_DAY, TIME
from lishu.systems.shixian.daylight.sunrise import TERM_PAIRS, minute_before_six, sun_times
from lishu.systems.shixian.months.terms import TERM_ARC
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.lodges import catalogue_on
from lishu.systems.shixian.sun.place import sun_at

CONSTANTS = Constants()
TWILIGHT_DEPTH = CONSTANTS.add(
    "朦影限", arc(18), STATED_ARC, "the sun's depth below the horizon at dawn and dusk", XIEJI.at(12, "27b")
)

FIND_TWILIGHT = Step("朦影限", "Dawn and dusk", XIEJI.at(12, "27b"), "daylight#twilight")
FIND_MERIDIAN = Step("推中星法", "What stands due south", XIABIAN.at(10, "2a"), "daylight#meridian")
FIND_STAR = Step("求中星", "The star of the south", XIABIAN.at(10, "3a"), "daylight#star")
FIND_HOUR = Step("推中星時刻法", "When a star is due south", XIABIAN.at(10, "3b"), "daylight#star-time")


class DawnAndDusk(Result, step=FIND_TWILIGHT):
    twilight: int = quantity("朦影刻分", DURATION, "from dawn to sunrise, or from sunset to dusk")
    dawn: int = quantity("旦", MINUTE_NAME, "the first light")
    dusk: int = quantity("昏", MINUTE_NAME, "the last")


class Meridian(Result, step=FIND_MERIDIAN):
    time: int = quantity("所設時刻", MINUTE_NAME, "the time, by the sundial")
    sun: float = quantity(
        "本時太陽黃道經度", LONGITUDE, "the sun at the time, by proportion between two midnights"
    )
    sun_ascension: float = quantity("本時太陽赤道經度", LONGITUDE, "its right ascension")
    past_noon: float = quantity("太陽距午後赤道經度", LONGITUDE, "how far the sky has turned since noon")
    ascension: float = quantity("本時正午赤道經度", LONGITUDE, "the right ascension that is due south")
    star: str = quantity("中星", TEXT, "the listed star nearest to it: a lodge's is its first", FIND_STAR)
    east: float = quantity("偏東西", CORRECTION, "how far the star is east (+) of the south", FIND_STAR)


class StarTime(Result, step=FIND_HOUR):
    ascension: float = quantity("星赤道經度", LONGITUDE, "the star's right ascension")
    sun_ascension: float = quantity("太陽赤道經度", LONGITUDE, "the sun's, at the day's opening midnight")
    past_noon: float = quantity("太陽距午後赤道經度", LONGITUDE, "the sun west of the star")
    time: float = quantity("中星時刻", TIME, "the time at which the star is due south")


@works(FIND_TWILIGHT)
def dawn_and_dusk(rules: Rules, longitude: float) -> DawnAndDusk:
    """朦影限: solve the triangle of the zenith, the pole and the sun, at the capital."""
    times = sun_times(rules, longitude)
    north, pole = times.declination, rules.pole
    gain = asin((sin(TWILIGHT_DEPTH) + sin(pole) * sin(north)) / (cos(pole) * cos(north)))
    dawn = minute_before_six(gain)
    return DawnAndDusk(times.sunrise - dawn, dawn, dusk=MINUTES_IN_DAY - dawn)


def at_terms(rules: Rules) -> dict[str, DawnAndDusk]:
    """Work the table of the terms, from 冬至 to 夏至. It is the same in every year."""
    return {names: dawn_and_dusk(rules, place * TERM_ARC) for place, names in enumerate(TERM_PAIRS)}


@lru_cache(maxsize=4)
def star_ascensions(rules: Rules, jdn: int) -> dict[str, float]:
    """Return the right ascension of each star that we have of the catalogue in force on a day."""
    catalogue = catalogue_on(rules, jdn)
    stars = catalogue.carried(catalogue.lodges() | catalogue.others(), rules.epoch.reckoning_year(jdn))
    return {name: rules.sphere.to_equator(*star)[0] for name, star in stars.items()}


@works(FIND_MERIDIAN, FIND_STAR)
def meridian(rules: Rules, jdn: int, minute: int) -> Meridian:
    """推中星法: the degree of the equator that is due south at a minute of a day, and the star nearest it."""
    today, share = sun_at(rules, jdn).longitude, minute / MINUTES_IN_DAY
    sun = (today + share * signed(sun_at(rules, jdn + 1).longitude - today)) % CIRCLE
    sun_ascension = rules.sphere.right_ascension(sun)
    past_noon = (share * CIRCLE + HALF_CIRCLE) % CIRCLE
    south = (sun_ascension + past_noon) % CIRCLE
    east = {name: signed(ascension - south) for name, ascension in star_ascensions(rules, jdn).items()}
    star = min(east, key=lambda name: abs(east[name]))
    return Meridian(minute, sun, sun_ascension, past_noon, south, star, east[star])


@works(FIND_HOUR)
def star_time(rules: Rules, jdn: int, star: str) -> StarTime:
    """推中星時刻法. It holds the sun still from midnight on, so it is late by up to four minutes."""
    ascension = star_ascensions(rules, jdn)[star]
    sun_ascension = rules.sphere.right_ascension(sun_at(rules, jdn).longitude)
    past_noon = (ascension - sun_ascension) % CIRCLE
    return StarTime(ascension, sun_ascension, past_noon, as_time((past_noon + HALF_CIRCLE) % CIRCLE))


def at_dawn_and_dusk(rules: Rules, jdn: int) -> dict[str, Meridian]:
    """Work what is due south at a day's dawn (旦) and at its dusk (昏)."""
    times = dawn_and_dusk(rules, sun_at(rules, jdn).longitude)
    return {"旦": meridian(rules, jdn, times.dawn), "昏": meridian(rules, jdn, times.dusk)}
