"""盈虛: the sun's uneven pace, the true terms, and the sun's correction to a phase of the moon."""

from functools import cache, lru_cache

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit, decimal_unit
from lishu.systems.linde.interpolation import Ramp, differences, ramp, summed
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.units import DAY, FIGURE, IN_CYCLE, QUARTER_DAY, SIGNED_FEN, new, old, rounded, sided

CONSTANTS = Constants()
FAST_TERM = CONSTANTS.add("進綱", 16, FIGURE, "measures a term from 秋分 to 春分", old("9a"))
SLOW_TERM = CONSTANTS.add("退紀", 17, FIGURE, "measures a term from 春分 to 秋分", old("9a"))
TERM_SCALE = CONSTANTS.add("汎差", 11, FIGURE, "turns 進綱 or 退紀 into double-hours", old("9a"))
HOURS = CONSTANTS.add("總辰", 12, FIGURE, "the double-hours of a day", old("9a"))


def _round_the_year(quarter: tuple[int, ...]) -> tuple[int, ...]:
    """Extend a column from 冬至 to 春分 by the table's symmetry."""
    half = (*quarter, *quarter[-2:0:-1])
    return (*half, *(-value for value in half))


# Both are what is added, to a mean term and to a mean phase: 消 and 盈 are positive, 息 and 朒 negative.
TERM_SHIFTS = _round_the_year((0, -722, -1340, -1854, -2368, -2986, -3708))  # 消息總
PHASE_SHIFTS = _round_the_year((0, 54, 100, 138, 176, 222, 276))  # 盈朒積
PACE_RATES = tuple(-rate for rate in differences(TERM_SHIFTS))  # 躔差率: 進 is positive
PHASE_RATES = differences(PHASE_SHIFTS)  # 先後率: 先 is positive

EMENDATIONS = (
    Emendation(
        "The solar table",
        "blank leaves in both histories",
        "消息總 and 盈朒積 as 須賀隆's when_exe and 柯棋瀚's 赫赫曆藏 give them; the rates are "
        "their differences",
        "The two agree in every row.",
        old("9b"),
    ),
    Emendation(
        "綱紀",
        "16 and 17, used as they stand in 新唐書",
        "each times 11, as double-hours",
        "A note in 舊唐書 multiplies them by 汎差, which gives a true term's length to within a "
        "fifth of a day.",
        new("3a"),
    ),
    Emendation(
        "A fraction of a 分",
        "a garbled note, of which 過半 can be read",
        "more than a half counts as one, and less is dropped",
        "The chapter on the planets rounds its days in these words.",
        old("12a"),
        reconstructed=True,
    ),
)

FIND_PACE = Step("求次氣日檢盈虛", "The sun's pace on each day of a term", old("9a"), "sun#pace")
FIND_TRUE_TERM = Step("求氣盈朒所入日辰", "The true terms", old("10b"), "sun#true-terms")
COUNT_HOURS = Step("求定氣恆朔弦望夜半後辰數", "Double-hours since midnight", old("11a"), "sun#full")
FIND_DAILY_SHIFT = Step("求每日盈朒積", "The sun's correction on each day", old("11a"), "sun#pace")
FIND_SHIFT = Step("求朔弦望恆日恆所入盈縮數", "The sun's correction, in full", old("11b"), "sun#full")
FIND_QUICK_SHIFT = Step("盈朒粗舉", "The sun's correction, the quick way", old("12a"), "sun#quick", "粗舉")

TERM_NAME = Unit("", lambda term: TERM_NAMES[term % 24])
TERM_SHIFT = sided("消", "息")
PHASE_SHIFT = sided("盈", "朒")
PACE = sided("進", "退")
PHASE_RATE = sided("先", "後")


class TrueTerm(Result, step=FIND_TRUE_TERM):
    shift: int = quantity("消息總", TERM_SHIFT, "息 brings the term earlier, 消 puts it later")
    time: Fraction = quantity("定氣大小餘", IN_CYCLE, "the true term")


class SolarDay(Result, step=FIND_PACE):
    term: int = quantity("入定氣", TERM_NAME, "the true term that begins on or before this day")
    days: int = quantity("入氣日算", FIGURE, "days since the term's first")
    pace: Exact = quantity("躔差率", PACE, "what the sun goes more, or less, than a degree this day")
    term_shift: Exact = quantity(
        "消息數", TERM_SHIFT, "how far the sun is ahead of its mean place (息), or behind"
    )
    phase_shift: Exact = quantity(
        "盈朒積", PHASE_SHIFT, "the moon's time to cover the sun's lead (盈) or lag (朒)", FIND_DAILY_SHIFT
    )


class QuickShift(Result, step=FIND_QUICK_SHIFT):
    term: int = quantity("入定氣", TERM_NAME, "the true term in which the mean phase falls")
    days: int = quantity("入氣日算", FIGURE, "days since the term's first")
    rate: Exact = quantity("先後率", PHASE_RATE, "the table's change over the whole term")
    shift: int = quantity("盈朒定積", PHASE_SHIFT, "the sun's correction: 盈 is added, 朒 taken away")


class FullShift(Result, step=FIND_SHIFT):
    term: int = quantity("入定氣", TERM_NAME, "the true term in which the mean phase falls")
    hours: int = quantity(
        "辰總",
        decimal_unit("辰", 0, part="twelfths of a day"),
        "double-hours since the true term",
        COUNT_HOURS,
    )
    first_rate: Fraction = quantity("初率", PHASE_RATE, "the daily rate as the term opens")
    last_rate: Fraction = quantity("末率", PHASE_RATE, "the daily rate as the term closes")
    daily_change: Fraction = quantity("別差", SIGNED_FEN, "the change of rate in a day")
    gained: Exact = quantity("總數", PHASE_RATE, "the change since the term opened")
    shift: int = quantity("盈朒定積", PHASE_SHIFT, "the sun's correction: 盈 is added, 朒 taken away")


def term_hours(place: int) -> int:
    """Return the nominal length of a true term in double-hours: 綱 or 紀, times 汎差."""
    return TERM_SCALE * (SLOW_TERM if 6 <= place < 18 else FAST_TERM)


@cache
def _ramp(rates: tuple[Exact, ...], place: int) -> Ramp:
    return ramp(rates, place, Fraction(term_hours(place), HOURS))


@works(FIND_TRUE_TERM)
@lru_cache(maxsize=256)
def true_term(term: int) -> TrueTerm:
    """求氣盈朒所入日辰: move a mean term by its 消息總. The solstices stay where they are."""
    shift = TERM_SHIFTS[term % 24]
    return TrueTerm(shift, term * TERM + shift)


def true_term_at(time: Exact) -> int:
    """Return the number of the last true term at or before a time."""
    term = time // TERM + 1
    while true_term(term).time > time:
        term -= 1
    return term


_LAST_MOMENT = DAY - Fraction(1, 6)  # terms fall on whole sixths of a 分


@cache
def _daily(place: int, days: int) -> tuple[Exact, Exact, Exact]:
    pace, phase = _ramp(PACE_RATES, place), _ramp(PHASE_RATES, place)
    return (
        pace.first + days * pace.daily_change,
        TERM_SHIFTS[place] - summed(pace.first, pace.daily_change, days),
        PHASE_SHIFTS[place] + summed(phase.first, phase.daily_change, days),
    )


@works(FIND_PACE, FIND_DAILY_SHIFT)
def solar_day(midnight: int) -> SolarDay:
    """求次氣日檢盈虛: a day's own rate, and the rates of the term's earlier days added to the table."""
    term = true_term_at(midnight + _LAST_MOMENT)
    days = midnight // DAY - true_term(term).time // DAY
    return SolarDay(term, days, *_daily(term % 24, days))


@works(FIND_QUICK_SHIFT)
def quick_shift(time: Exact) -> QuickShift:
    """粗舉: share the term's rate evenly among fifteen days, or sixteen on the sixteenth day."""
    term = true_term_at(time)
    days = time // DAY - true_term(term).time // DAY
    rate = PHASE_RATES[term % 24]
    gained = Fraction(days * rate, 16 if days >= 15 else 15)
    return QuickShift(term, days, rate, rounded(PHASE_SHIFTS[term % 24] + gained))


@works(COUNT_HOURS)
def whole_hours(time: Exact) -> int:
    """夜半後辰數: three times the 小餘 over 辰率, here with twelve more for each day since the epoch."""
    return 3 * time // QUARTER_DAY


@works(FIND_SHIFT)
def full_shift(time: Exact) -> FullShift:
    """求朔弦望恆日恆所入盈縮數: the area under a rate that changes steadily through the term."""
    term = true_term_at(time)
    place = term % 24
    hours = whole_hours(time) - whole_hours(true_term(term).time)
    first, last, change, daily_change = _ramp(PHASE_RATES, place)
    if abs(first) > abs(last):  # 前多
        still_to_go = Fraction(term_hours(place) - hours, term_hours(place)) * change
        gained = hours * last / HOURS - (still_to_go + change) * hours / (2 * HOURS)
    else:  # 前少
        gained = hours * first / HOURS + hours * hours * daily_change / (2 * HOURS * HOURS)
    shift = rounded(PHASE_SHIFTS[place] + gained)
    return FullShift(term, hours, first, last, daily_change, gained, shift)
