"""推太陰出入時刻法: moonrise and moonset at the capital."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.constants import Constants
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit
from lishu.systems.shixian.angles import (
    CIRCLE,
    CORRECTION,
    LONGITUDE,
    QUADRANT,
    as_time,
)
from lishu.systems.shixian.clock import CLOCK
from lishu.systems.shixian.daylight.sunrise import rising_gain
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.place import sun_at

CONSTANTS = Constants()
HOURLY_LAG = CONSTANTS.add(
    "太陰行度所變時刻",
    2,
    Unit("minutes", str),
    "how much the moon falls behind in an hour",
    XIABIAN.at(2, "26b"),
)

FIND_MOONRISE = Step("推太陰出入時刻法", "Moonrise and moonset", XIABIAN.at(2, "25b"), "daily#moonrise")


class MoonTimes(Result, step=FIND_MOONRISE):
    sun_ascension: float = quantity("太陽赤道經度", LONGITUDE, "the sun's right ascension at midnight")
    ascension: float = quantity("太陰赤道經度", LONGITUDE, "the moon's")
    declination: float = quantity("太陰赤道緯度", CORRECTION, "the moon north (+) or south of the equator")
    gain: float = quantity(
        "卯酉前後赤道度", CORRECTION, "the arc by which its declination makes the moon rise early"
    )
    from_sun: float = quantity("太陰距太陽赤道度", LONGITUDE, "the moon east of the sun, along the equator")
    rises: float | None = quantity("太陰出地", CLOCK, "moonrise")
    sets: float | None = quantity("太陰入地", CLOCK, "moonset")


def _with_lag(arc_from_midnight: float) -> float | None:
    """Add what the moon moves after midnight. Once a month a day has no rising, and one no setting."""
    time = as_time(arc_from_midnight % CIRCLE) * (1 + HOURLY_LAG / 60)
    return time if time < 1 else None


@works(FIND_MOONRISE)
def moon_times(rules: Rules, jdn: int) -> MoonTimes:
    """推太陰出入時刻法: from the places at the opening midnight. The times are fractions of the day."""
    moon = moon_on(rules, jdn)
    sun_ascension = rules.sphere.right_ascension(sun_at(rules, jdn).longitude)
    ascension, declination = rules.sphere.to_equator(moon.longitude, moon.latitude)
    gain = rising_gain(declination, rules.pole)
    from_sun = (ascension - sun_ascension) % CIRCLE
    rises, sets = _with_lag(QUADRANT + from_sun - gain), _with_lag(3 * QUADRANT + from_sun + gain)
    return MoonTimes(sun_ascension, ascension, declination, gain, from_sun, rises, sets)
