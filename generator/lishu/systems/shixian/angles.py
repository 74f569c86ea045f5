"""Angles as the treatise works them: in seconds of arc, and for longitudes from the winter solstice.

A sine or cosine here is a plain ratio, which the treatise writes against a radius of ten million.
"""

import math
from functools import lru_cache
from typing import Final

from lishu.core.units import Unit

MINUTE: Final = 60
DEGREE: Final = 3600
SIGN: Final = 30 * DEGREE
QUADRANT: Final = 3 * SIGN
HALF_CIRCLE: Final = 6 * SIGN
CIRCLE: Final = 12 * SIGN
RADIUS: Final = 10_000_000

RADIAN: Final = HALF_CIRCLE / math.pi

# The twelve 宮 from the winter solstice: as stations (次), and by the branches, which run backwards.
SIGN_NAMES = ("星紀", "元枵", "娵訾", "降婁", "大梁", "實沈", "鶉首", "鶉火", "鶉尾", "壽星", "大火", "析木")
SIGN_BRANCHES = "丑子亥戌酉申未午巳辰卯寅"


def arc(degrees: int = 0, minutes: int = 0, seconds: float = 0, thirds: int = 0, *, signs: int = 0) -> float:
    """Turn 宮, 度, 分, 秒 and 微 into seconds."""
    return signs * SIGN + degrees * DEGREE + minutes * MINUTE + seconds + thirds / 60


def sin(angle: float) -> float:
    return math.sin(angle / RADIAN)


def cos(angle: float) -> float:
    return math.cos(angle / RADIAN)


def tan(angle: float) -> float:
    return math.tan(angle / RADIAN)


def versine(angle: float) -> float:
    """正矢, or 大矢 past a quadrant."""
    return 1 - math.cos(angle / RADIAN)


def asin(ratio: float) -> float:
    return math.asin(ratio) * RADIAN


def atan2(opposite: float, adjacent: float) -> float:
    return math.atan2(opposite, adjacent) * RADIAN


def signed(angle: float) -> float:
    """Take an angle the short way round, so that it lies within half a circle of zero."""
    return (angle + HALF_CIRCLE) % CIRCLE - HALF_CIRCLE


def scale_tangent(angle: float, ratio: float) -> float:
    """Return the angle in the same quadrant whose tangent is `ratio` times this one's."""
    radians = angle / RADIAN
    return math.atan2(ratio * math.sin(radians), math.cos(radians)) * RADIAN % CIRCLE


def to_foot(from_node: float, tilt: float) -> float:
    """升度差: from an arc on a tilted circle to the foot of its perpendicular on the other."""
    radians = from_node / RADIAN
    foot = math.atan2(math.cos(tilt / RADIAN) * math.sin(radians), math.cos(radians)) * RADIAN
    return (foot - from_node + HALF_CIRCLE) % CIRCLE - HALF_CIRCLE


def angle_facing(side: float, other_side: float, included: float) -> float:
    """切線分外角法: solve a triangle from two sides and their angle, for the angle that faces `side`.

    Past half a circle the triangle is turned over, and the result is negative.
    """
    radians = included / RADIAN
    return math.atan2(side * math.sin(radians), other_side - side * math.cos(radians)) * RADIAN


def as_time(angle: float) -> float:
    """變時: turn an arc of the equator into days, a degree to four minutes."""
    return angle / CIRCLE


def from_equinox(longitude: float) -> float:
    """Turn a longitude of the treatise into degrees east of the spring equinox."""
    return (longitude - QUADRANT) % CIRCLE / DEGREE


def _sexagesimal(hundredths: int) -> str:
    minutes, rest = divmod(hundredths, 100 * MINUTE)
    return f"{minutes // 60}°{minutes % 60:02d}′{rest / 100:05.2f}″"


def show_longitude(longitude: float) -> str:
    """Spell a place on a circle: 5宮17°28′16.32″."""
    signs, rest = divmod(round(longitude * 100) % (CIRCLE * 100), SIGN * 100)
    return f"{signs}宮{_sexagesimal(rest)}"


def show_arc(angle: float) -> str:
    """Spell an arc, without the places that are empty before it: 1°56′13.00″, 47.00″."""
    hundredths = round(abs(angle) * 100)
    text = _sexagesimal(hundredths).removeprefix("0°")
    if hundredths < 100 * DEGREE:
        text = text.removeprefix("00′").removeprefix("0")
    return f"−{text}" if angle < 0 and hundredths else text


def show_correction(angle: float) -> str:
    """Spell an arc that is added (加) or subtracted (減), with its sign."""
    return f"+{show_arc(angle)}" if round(angle * 100) > 0 else show_arc(angle)


def show_degrees(angle: float) -> str:
    """Spell the size of an arc to the minute in which it falls: 12°34′."""
    return _whole_minutes(int(abs(angle) // MINUTE))


# A year's sky spells five thousand, nearly all under thirty degrees.
@lru_cache(maxsize=2048)
def _whole_minutes(minutes: int) -> str:
    return f"{minutes // 60}°{minutes % 60:02d}′"


def show_stated(angle: float) -> str:
    """Spell a constant as the treatise states it, down to its last place: 23°29′, 8°7′32″22‴."""
    rest, text = round(angle * 60), ""
    for size, mark in ((60 * DEGREE, "°"), (60 * MINUTE, "′"), (60, "″"), (1, "‴")):
        if rest and (text or rest >= size):
            text += f"{rest // size}{mark}"
        rest %= size
    return text or "0″"


STATED_ARC = Unit("", show_stated)
STATED_LONGITUDE = Unit("", lambda longitude: f"{int(longitude // SIGN)}宮{show_stated(longitude % SIGN)}")
LONGITUDE = Unit("", show_longitude)
ARC = Unit("", show_arc)
CORRECTION = Unit("", show_correction)
SECONDS = Unit("", lambda value: f"{value:.7f}".rstrip("0").rstrip(".") + "″")
LENGTH = Unit(
    "parts",
    lambda value: f"{value:,.0f}".replace("-", "−"),
    part="ten-millionths of the radius of the body's own circle",
)
