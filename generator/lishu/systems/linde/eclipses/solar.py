"""日蝕: the time and size of an eclipse of the sun."""

from lishu.core.books import JIU_TANGSHU
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.linde.eclipses.course import FIFTEENTHS, PER_PART, SIZE, WHOLE_DISC
from lishu.systems.linde.eclipses.limits import marks_from_noon
from lishu.systems.linde.interpolation import size
from lishu.systems.linde.months.hours import HOUR
from lishu.systems.linde.moon.nodes import NODE_HOUR, NodeDistance
from lishu.systems.linde.sun.inequality import TERM_NAME, true_term, true_term_at
from lishu.systems.linde.units import DAY, FEN, IN_CYCLE, QUARTER_DAY, SIGNED_FEN, bureau, new, old

CONSTANTS = Constants()
INNER_OFFSET = CONSTANTS.add(
    "內道蝕差", 558, FEN, "inside, the distance for a total eclipse in winter", old("32a")
)
OUTER_OFFSET = CONSTANTS.add(
    "外道蝕差", 522, FEN, "outside, what is added to the distance in summer", old("32b")
)
DAILY_OFFSET = CONSTANTS.add(
    "蝕差日損益", 6, FEN, "the daily change of 蝕差 in the other half year", old("32a")
)

QUADRANTS = "艮巽坤乾"  # the quarters of the day, from midnight

EMENDATIONS = (
    Emendation(
        "The sign of 定差",
        "added in 艮 and 巽, in 新唐書",
        "added in 艮 and 坤, as in 舊唐書",
        "Both histories pair the quarters so for a moon outside. It makes a morning eclipse earlier and an "
        "afternoon one later, as parallax does.",
        new("11a"),
    ),
    Emendation(
        "蝕差 from 夏至 to 秋分",
        "it falls by 6 a day from 春分, until 芒種 in 新唐書 and until 白露 in 舊唐書",
        "it falls to nothing at 夏至, and rises again by 6 a day",
        f"{bureau('10b')} has the whole sentence, of which each history keeps a part.",
        old("32a"),
    ),
    Emendation(
        "加時蝕差",
        "added or taken away by the side of the node, without saying which 差 is meant",
        "the correction to the time, 定差",
        f"The same clause in the 戊寅 system ({JIU_TANGSHU.at(32, '18a')}) names its correction to the time.",
        old("32a"),
        reconstructed=True,
    ),
    Emendation(
        "The size of an eclipse from outside",
        "the distance with 蝕差 is the 蝕分, and what it leaves of 後準 the 不蝕分",
        "the two names exchanged",
        "All three witnesses agree, but by their words the eclipse would be nothing at the node, and grow "
        "with the distance from it.",
        old("32b"),
        reconstructed=True,
    ),
)

FIND_TIME = Step("求日蝕所在辰", "When the sun is eclipsed", old("29a"), "eclipses#solar-time")
FIND_SIZE = Step("求日蝕分", "The size of a solar eclipse", old("32a"), "eclipses#solar-size")


class SolarTime(Result, step=FIND_TIME):
    term: int = quantity("入定氣", TERM_NAME, "the true term")
    quadrant: str = quantity("艮巽坤乾", TEXT, "the quarter of the day, counted from midnight")
    rate: Exact = quantity("差率", FEN, "the time from the nearer end of the quarter of the day")
    rough: Exact = quantity("差", FEN, "the correction, by the distance from the node")
    shift: Exact = quantity("定差", SIGNED_FEN, "the correction to the time, with the season's part")
    time: Exact = quantity("蝕定大小餘", IN_CYCLE, "greatest phase")
    hour: Exact = quantity("日蝕所在辰", HOUR, "its time of day, which is also the sun's bearing")


class SolarSize(Result, step=FIND_SIZE):
    offset: int = quantity("蝕差", FEN, "the season's allowance")
    adjustment: Exact = quantity("加減時", SIGNED_FEN, "the further allowances for the season and the hour")
    uneclipsed: Exact = quantity("不蝕分", FEN, "how far the moon is from covering the whole sun")
    divisor: Exact = quantity("定法", FEN, "the distance that uncovers one part")
    parts: Exact = quantity("蝕分", FIFTEENTHS, "the size of the eclipse")
    spelt: Exact = quantity("大分", SIZE, "the size, as the treatise names it")


def _terms_from_equinox(place: int) -> int:
    """Count terms from 寒露 or 雨水 towards 冬至, or as negative from 清明 or 白露 towards 夏至."""
    from_winter = min(place, 24 - place)
    return 5 - from_winter if from_winter < 5 else min(0, 7 - from_winter)


@works(FIND_TIME)
def solar_time(new_moon: Exact, node: NodeDistance) -> SolarTime:
    """求日蝕所在辰: the correction is greatest in the middle of each quarter of the day."""
    term = true_term_at(new_moon)
    quadrant, rest = divmod(new_moon % DAY, QUARTER_DAY)
    rate = min(rest, QUARTER_DAY - rest)
    later = 1 if QUADRANTS[quadrant] in "艮坤" else -1
    if node.inside:
        rough = Fraction((node.hours + 10) * rate, 3 * 14)
        terms = _terms_from_equinox(term % 24)
        seasonal = 2 * abs(terms) + Fraction(node.hours, 3) if terms else 0
        adds = (terms > 0) == (QUADRANTS[quadrant] in "艮巽")
        shift = later * (rough + seasonal if adds else rough - seasonal)
    else:
        rough = Fraction(node.hours * rate, 3 * 14)
        shift = -later * rough
    return SolarTime(term, QUADRANTS[quadrant], rate, rough, shift, new_moon + shift, new_moon + shift)


def seasonal_offset(time: Exact, *, inside: bool) -> int:
    """蝕差: level for half of the year, and down to nothing at the solstice in the other half."""
    term = true_term_at(time)
    quarter = term % 24 // 6
    change = DAILY_OFFSET * (time // DAY - true_term(term - term % 6).time // DAY)
    whole, falling = (INNER_OFFSET, 1) if inside else (OUTER_OFFSET, 3)
    if quarter == falling:
        return max(0, whole - change)
    return min(whole, change) if quarter == (falling + 1) % 4 else whole


def _hour_allowance(when: SolarTime, node: NodeDistance) -> int:
    """Return the double-hours that some terms add to 不蝕分 or take from it."""
    place, hours = when.term % 24, 0
    if 10 <= place <= 13:  # 小滿 to 小暑
        from_noon = marks_from_noon(when.time)
        hours = -1 if from_noon > 7 else 1 if from_noon <= 3 else 0
    elif (14 <= place <= 21) if node.after else (2 <= place <= 3):  # 大暑 to 立冬; 大寒 and 立春
        hours = -1 if node.hours > 5 else 1
    return hours * NODE_HOUR


@works(FIND_SIZE)
def solar_size(when: SolarTime, node: NodeDistance) -> SolarSize:
    """求日蝕分: measure from the distance for a total eclipse, which from inside is not the node."""
    offset = seasonal_offset(when.time, inside=node.inside)
    adjustment: Exact = 0
    if node.inside:
        adjustment = _hour_allowance(when, node) + (when.shift if node.after else -when.shift)
        uneclipsed = max(0, size(node.distance - offset) + adjustment)
    else:
        uneclipsed = node.distance + offset
    divisor = PER_PART - Fraction(offset, WHOLE_DISC)
    parts = max(Fraction(0), WHOLE_DISC - uneclipsed / divisor)
    return SolarSize(offset, adjustment, uneclipsed, divisor, parts, parts)
