"""推日出入晝夜時刻法: sunrise, sunset, and the lengths of day and night."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import WENXIAN_TONGKAO
from lishu.core.calendar import TERM_NAMES, Daylight
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import (
    CORRECTION,
    as_time,
    asin,
    tan,
)
from lishu.systems.shixian.clock import DURATION, MINUTE_NAME, MINUTES_IN_DAY, duration
from lishu.systems.shixian.months.terms import TERM_ARC
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sphere import FIND_DECLINATION

EMENDATIONS = (
    Emendation(
        "距卯酉分",
        printed="No rule of rounding is given",
        adopted="To the nearest 分, before the day and night are found from it",
        why="Only so does the printed table for the capital come out: its days are all an even number of 分.",
        citation=WENXIAN_TONGKAO.at(260, "2a"),
        reconstructed=True,
    ),
)

FIND_SUNRISE = Step("推日出入晝夜時刻法", "Sunrise and sunset", XIABIAN.at(1, "16a"), "daylight#sunrise")

# Terms equally far from a solstice have the same day, so thirteen rows serve the year.
TERM_PAIRS = tuple("・".join(dict.fromkeys((TERM_NAMES[place], TERM_NAMES[-place]))) for place in range(13))


class SunTimes(Result, step=FIND_SUNRISE):
    declination: float = quantity("距緯度", CORRECTION, "north (+) or south of the equator", FIND_DECLINATION)
    gain: float = quantity("卯酉前後赤道度", CORRECTION, "the arc by which the sun rises before six")
    sunrise: int = quantity("日出", MINUTE_NAME, "sunrise")
    sunset: int = quantity("日入", MINUTE_NAME, "sunset")
    day: int = quantity("晝", DURATION, "the length of the day")
    night: int = quantity("夜", DURATION, "the length of the night")


def rising_gain(north: float, pole: float) -> float:
    """卯酉前後赤道度: the arc of the equator by which a body that far north rises early and sets late."""
    return asin(tan(pole) * tan(north))


def minute_before_six(gain: float) -> int:
    """Turn an arc of the equator into time, and take it from 卯正, to the nearest minute."""
    return MINUTES_IN_DAY // 4 - round(as_time(gain) * MINUTES_IN_DAY)


@works(FIND_SUNRISE)
def sun_times(rules: Rules, longitude: float, pole: float | None = None) -> SunTimes:
    """推日出入晝夜時刻法, in whole minutes of apparent time, for the sun's centre without refraction."""
    north = rules.sphere.declination(longitude)
    gain = rising_gain(north, rules.pole if pole is None else pole)
    sunrise = minute_before_six(gain)
    sunset = MINUTES_IN_DAY - sunrise
    return SunTimes(north, gain, sunrise, sunset, day=sunset - sunrise, night=2 * sunrise)


def at_terms(rules: Rules, pole: float | None = None) -> dict[str, SunTimes]:
    """Work the table of the terms, from 冬至 to 夏至. It is the same in every year."""
    return {names: sun_times(rules, place * TERM_ARC, pole) for place, names in enumerate(TERM_PAIRS)}


def dated(times: SunTimes, jdn: int) -> Daylight:
    midnight = jdn * MINUTES_IN_DAY
    return Daylight(
        Fraction(midnight + times.sunrise, MINUTES_IN_DAY),
        Fraction(midnight + times.sunset, MINUTES_IN_DAY),
        duration(times.day),
        duration(times.night),
    )
