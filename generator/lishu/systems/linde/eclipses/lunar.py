"""月蝕: the time and size of an eclipse of the moon."""

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT, YES_NO
from lishu.systems.linde.daylight.clepsydra import MARK, dawn
from lishu.systems.linde.eclipses.course import FIFTEENTHS, KE, PER_PART, SIZE, WHOLE_DISC
from lishu.systems.linde.months.hours import HOUR
from lishu.systems.linde.moon.nodes import AFTER_LIMIT, NodeDistance
from lishu.systems.linde.sun.inequality import true_term_at
from lishu.systems.linde.units import DAY, FEN, HALF_DAY, bureau, day_of, new, old

CONSTANTS = Constants()
WATCH_MARGIN = CONSTANTS.add(
    "候蝕刻", Fraction(25, 2), KE, "this near to sunrise or sunset, a watch is still kept", old("28b")
)

# What each season takes from the distance, after a node and before one.
ALLOWANCES = {"春": (100, 200), "夏": (50, 50), "秋": (200, 100), "冬": (224, 224)}

EMENDATIONS = (
    Emendation(
        "The summer allowance for the moon",
        "54, in 新唐書",
        "50",
        f"舊唐書 and {bureau('10a')} both have this.",
        new("12a"),
    ),
)

FIND_TIME = Step("求月蝕所在辰", "When and where the moon is eclipsed", old("28b"), "eclipses#lunar-time")
FIND_SIZE = Step("求月蝕分", "The size of a lunar eclipse", old("31a"), "eclipses#lunar-size")


class LunarTime(Result, step=FIND_TIME):
    hour: Exact = quantity("加時", HOUR, "the time of the true full moon")
    half_night: Exact = quantity("正見限", FEN, "half of the time that the sun is down")
    in_view: bool = quantity("正見", YES_NO, "whether the moon is up at greatest phase")
    watched: bool = quantity("候之", YES_NO, "whether it is up, or so nearly that a contact may be seen")
    bearing: Exact = quantity("月所在辰", HOUR, "the moon's bearing, opposite the sun's")


class LunarSize(Result, step=FIND_SIZE):
    season: str = quantity("時", TEXT, "the season, by the true terms")
    allowance: int = quantity("所去分", FEN, "the distance within which the eclipse is total")
    parts: Exact = quantity("蝕分", FIFTEENTHS, "the size of the eclipse")
    spelt: Exact = quantity("大分", SIZE, "the size, as the treatise names it")


@works(FIND_TIME)
def lunar_time(time: Exact) -> LunarTime:
    """求月蝕所在辰: greatest phase is the true full moon, and is seen if it is near midnight."""
    half_night = Fraction(2 * dawn(day_of(time)).sunrise, MARK) * 67 / 10
    from_midnight = min(time % DAY, -time % DAY)
    watched = from_midnight <= half_night + WATCH_MARGIN * DAY / 100
    return LunarTime(time, half_night, from_midnight <= half_night, watched, time - HALF_DAY)


@works(FIND_SIZE)
def lunar_size(time: Exact, node: NodeDistance) -> LunarSize:
    """求月蝕分: take the season's allowance from the distance, and the rest from the limit."""
    season = "春夏秋冬"[(true_term_at(time) - 3) % 24 // 6]
    after, before = ALLOWANCES[season]
    allowance = after if node.after else before
    rest = node.distance - allowance
    parts = WHOLE_DISC if rest < 0 else (AFTER_LIMIT - rest) / PER_PART
    return LunarSize(season, allowance, parts, parts)
