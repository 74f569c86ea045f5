"""The moon's phases, and the tilt of its first crescent."""

from functools import cache, lru_cache
from math import floor

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import WENXIAN_TONGKAO
from lishu.core.constants import Emendation
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, TEXT
from lishu.systems.shixian.angles import ARC, CIRCLE, LONGITUDE, QUADRANT, arc, signed
from lishu.systems.shixian.clock import TIME
from lishu.systems.shixian.months.terms import last_day_short
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.moon.sundial import apparent_between
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import ApparentTime
from lishu.systems.shixian.sun.place import opening, sun_at

FIND_PHASE = Step("推合朔弦望法", "The time of a phase", XIABIAN.at(2, "23a"), "months#phases")
FIND_ASCENT = Step(
    "推正升斜升橫升法",
    "The tilt of the young moon",
    XIABIAN.at(2, "24b"),
    "months#ascent",
    printed="推正升斜升横升法",
)

EMENDATIONS = (
    Emendation(
        "推合朔弦望法, the third term of the proportion",
        printed="The sun with the phase's angle, less the sun",
        adopted="The sun with the phase's angle, less the moon",
        why="As printed it is only the phase's angle again. 清史稿 卷48 has the moon.",
        citation=XIABIAN.at(2, "23b"),
    ),
    Emendation(
        "橫升",
        printed="From 鶉首 0° to 析木 0°",
        adopted="From 鶉首 0° to 析木 15°",
        why="Fifteen degrees are left unnamed. 曆象考成下編 (卷2, 24b) and 清史稿 卷48 close the gap.",
        citation=WENXIAN_TONGKAO.at(260, "7b"),
    ),
    Emendation(
        "正升, 斜升 and 橫升, the moment",
        printed="The moon's 實行 on the day of the new moon, with no hour named",
        adopted="At that day's opening midnight",
        why="A day's 實行 is its midnight's throughout the chapter, which never works the moon's place at "
        "the conjunction. We have no almanac to check the reading against.",
        citation=XIABIAN.at(2, "24b"),
        reconstructed=True,
    ),
)

# Each stretch of the ecliptic, by the longitude at which it ends.
ASCENTS = (
    (arc(15, signs=1), "斜升"),
    (arc(15, signs=4), "正升"),
    (arc(signs=6), "斜升"),
    (arc(15, signs=11), "橫升"),
    (arc(signs=12), "斜升"),
)


class TruePhase(Result, step=FIND_PHASE):
    jdn: int = quantity("本日", DAY, "the last day at whose opening midnight the phase is still to come")
    sun_today: float = quantity("本日太陽實行", LONGITUDE, "the true sun at the day's opening midnight")
    sun_tomorrow: float = quantity("次日太陽實行", LONGITUDE, "and at the next")
    moon_today: float = quantity("本日太陰實行", LONGITUDE, "the true moon at the day's opening midnight")
    moon_tomorrow: float = quantity("次日太陰實行", LONGITUDE, "and at the next")
    daily: float = quantity("月距日一日之實行", ARC, "what the moon gains on the sun between them")
    remaining: float = quantity("距限度", ARC, "what the moon had still to gain at midnight")
    by_proportion: float = quantity("朔弦望時刻", TIME, "the same share of the day")
    apparent: ApparentTime | None
    moment: float
    ascent: str | None = quantity("升", TEXT, "how the young moon will stand in the west", FIND_ASCENT)


@cache
def _first_new_moon(rules: Rules) -> float:
    epoch, moon = opening(rules, rules.epoch.year), rules.moon.mean
    return epoch.first_jdn + (epoch.root - moon.offset) % CIRCLE / (moon.daily - rules.epoch.daily)


def mean_new_moon(rules: Rules, lunation: float) -> float:
    """Return a mean new moon, or with a fraction a mean phase. The first after the epoch is lunation 0."""
    return _first_new_moon(rules) + lunation * rules.mean_month


def lunation_before(rules: Rules, moment: float) -> int:
    """Return the last lunation whose mean new moon is not after a moment."""
    return int((moment - _first_new_moon(rules)) // rules.mean_month)


@works(FIND_ASCENT)
def ascent(moon_longitude: float) -> str:
    """推正升斜升橫升法: name the stretch of the ecliptic that holds the moon on the day of a new moon."""
    return next(name for end, name in ASCENTS if moon_longitude % CIRCLE < end)


@lru_cache(maxsize=256)
@works(FIND_PHASE)
def true_phase(rules: Rules, lunation: int, quarter: int) -> TruePhase:
    """推合朔弦望法: 合朔 is quarter 0, 上弦 1, 望 2 and 下弦 3. Its `moment` is by the sundial."""

    def to_go(day: int) -> float:
        return signed(sun_at(rules, day).longitude + quarter * QUADRANT - moon_on(rules, day).longitude)

    jdn = last_day_short(to_go, round(mean_new_moon(rules, lunation + quarter / 4)))
    sun_today, sun_tomorrow = sun_at(rules, jdn).longitude, sun_at(rules, jdn + 1).longitude
    moon_today, moon_tomorrow = moon_on(rules, jdn).longitude, moon_on(rules, jdn + 1).longitude
    daily = signed(moon_tomorrow - moon_today) - signed(sun_tomorrow - sun_today)
    remaining = to_go(jdn)
    share = remaining / daily
    apparent = apparent_between(rules, jdn, share)
    moment = apparent.moment if apparent else jdn + share
    named = rules.names_ascent and not quarter
    return TruePhase(
        jdn, sun_today, sun_tomorrow, moon_today, moon_tomorrow, daily, remaining, jdn + share,
        apparent, moment, ascent=ascent(moon_on(rules, floor(moment)).longitude) if named else None,
    )  # fmt: skip
