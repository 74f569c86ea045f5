"""晷漏: dawn, the lengths of day and night, the watches, and the sun's distance from the pole.

Times of day are counted here in 72nds of a 刻 from midnight, and a day has 100 刻.
"""

from functools import cache, lru_cache

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, decimal
from lishu.core.ganzhi import BRANCHES
from lishu.core.numerals import chinese
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit, decimal_unit
from lishu.systems.linde.interpolation import differences, ramp, summed
from lishu.systems.linde.sun.inequality import HOURS, TERM_NAME, term_hours, true_term, true_term_at
from lishu.systems.linde.units import DAY, DU, FIGURE, HALF_DAY, midnight_of, new, old, rounded, sided

CONSTANTS = Constants()
MARK = CONSTANTS.add("刻分法", 72, FIGURE, "the 分 in a 刻", old("21a"))
OF_MARK = "72nds of a 刻, of which a day has 100"
MARKS = Unit("分", lambda parts: f"{parts // MARK}刻 {decimal(parts % MARK, 2)}", part=OF_MARK)
WHOLE_DAY = CONSTANTS.add("總刻", 100 * MARK, MARKS, "a day", old("21a"))
DOUBLE_HOUR = CONSTANTS.add("辰刻", 8 * MARK + 24, MARKS, "a double-hour", new("8a"))
TWILIGHT = CONSTANTS.add("昏明刻", 2 * MARK + 36, MARKS, "from sunset to the first watch", old("23a"))
NOMINAL_DAYS = CONSTANTS.add(
    "每氣準", 15, FIGURE, "the days over which a term's rates are spread", old("23a")
)
PER_DEGREE = CONSTANTS.add("去極度法", 30, FIGURE, "the 分 of night for a degree from the pole", old("23b"))

# From 冬至 to 夏至, by true terms: 晨前刻 in 刻 and 分, and 黃道去極 in tenths of a degree.
_HALF_YEAR = (
    (30, 0, 1153), (29, 54, 1141), (29, 18, 1117), (28, 33, 1079), (27, 30, 1029), (26, 18, 973),
    (25, 0, 913), (23, 54, 853), (22, 42, 797), (21, 39, 747), (20, 54, 709), (20, 18, 685), (20, 0, 673),
)  # fmt: skip
_ROWS = (*_HALF_YEAR, *_HALF_YEAR[-2:0:-1])
DAWNS = tuple(marks * MARK + parts for marks, parts, _ in _ROWS)
POLAR_DISTANCES = tuple(Fraction(tenths, 10) for _, _, tenths in _ROWS)

EMENDATIONS = (
    Emendation(
        "晨前刻 and 黃道去極度",
        "blank leaves in both histories",
        "the columns as 柯棋瀚's 赫赫曆藏 gives them",
        "They have no second witness, but each column yields the other exactly by the treatise's own rule.",
        old("21b"),
    ),
    Emendation(
        "屈申率 and 發斂差",
        "lost with the table",
        "derived from 晨前刻, by the rule that the treatise gives for the noon shadow",
        "Fifteen daily rates must add up to the term's change in the length of the night.",
        new("8a"),
        reconstructed=True,
    ),
    Emendation(
        "The term's time of day",
        "a garbled note that allows for it by the rate",
        "the days are counted from the moment of the true term to noon, with their fraction",
        "In whole days, the length of the night would stumble at each new term.",
        old("23b"),
        reconstructed=True,
    ),
    Emendation(
        "去極度法",
        "34 for a tenth of a degree, in 新唐書",
        "30 for a degree, as in 舊唐書",
        "It turns each term's change of 晨前刻 into its change of 黃道去極度 exactly.",
        new("9a"),
    ),
    Emendation(
        "辰刻", "分 11, in 舊唐書", "8 刻 24 分", "新唐書 has this, a twelfth of the day.", old("21a")
    ),
    Emendation(
        "晝漏",
        "五刻, with no verb",
        "five 刻 are added to the time that the sun is up",
        "The first watch begins half of that after sunset.",
        old("23a"),
    ),
)

FIND_DAWN = Step("求每日並屈申數", "Sunrise on each day", old("23a"), "clepsydra#dawn")
FIND_DAYLIGHT = Step("求定氣日晝夜漏刻及日出沒", "Day, night and the watches", old("22b"), "clepsydra#day")
FIND_POLAR_DISTANCE = Step("求黃道去極每日差", "The sun from the pole", old("23b"), "clepsydra#pole")

WATCHES = "甲乙丙丁戊"
TALLIES = 5  # 籌 in a watch


def spell_marks(parts: int) -> str:
    """Spell a length of time as the almanac does: 四十五刻三十六分."""
    marks, rest = divmod(parts, MARK)
    return f"{chinese(marks) if marks else '初'}刻" + (f"{chinese(rest)}分" if rest else "")


def clock_name(parts: Exact) -> str:
    """辰刻: name a time of day by its 辰 and the 刻 within it. 子 opens half a 辰 before midnight."""
    branch, rest = divmod(rounded(parts) + DOUBLE_HOUR // 2, DOUBLE_HOUR)
    return BRANCHES[branch % 12] + spell_marks(rest)


CLOCK = Unit("", clock_name)
NIGHT_CHANGE = sided("屈", "申", OF_MARK)


class Dawn(Result, step=FIND_DAWN):
    term: int = quantity("入定氣", TERM_NAME, "the true term at noon")
    days: Exact = quantity("入氣日", decimal_unit("days", 2), "time since the true term began")
    rate: Exact = quantity("屈申率", NIGHT_CHANGE, "the night's change on the term's first day")
    daily_change: Exact = quantity(
        "發斂差", decimal_unit("分", 3, signed=True, part=OF_MARK), "the daily change of 屈申率"
    )
    change: Exact = quantity("刻差", NIGHT_CHANGE, "the night's change since the term began")
    sunrise: int = quantity("晨前定刻", MARKS, "from midnight to sunrise")
    polar_distance: Exact = quantity("黃道去極", DU, "the sun's distance from the pole", FIND_POLAR_DISTANCE)


class DayAndNight(Result, step=FIND_DAYLIGHT):
    sun_down: int = quantity("日不見漏", MARKS, "from sunset to sunrise")
    sun_up: int = quantity("日見漏", MARKS, "from sunrise to sunset")
    day: int = quantity("晝漏", MARKS, "the clepsydra's day, with both twilights")
    night: int = quantity("夜漏", MARKS, "the clepsydra's night")
    sunrise: int = quantity("日出", CLOCK, "sunrise")
    sunset: int = quantity("日沒", CLOCK, "sunset")
    dusk: int = quantity("甲夜", CLOCK, "the start of the first watch")
    tally: Fraction = quantity("籌", MARKS, "a fifth of one of the five watches")


@cache
def night_rates(place: int) -> tuple[Fraction, Fraction]:
    """Return a term's 屈申率 and 發斂差, rebuilt from the change in the length of the night."""
    spread = ramp([2 * change for change in differences(DAWNS)], place, NOMINAL_DAYS)
    return spread.first + spread.daily_change / 2, spread.daily_change


@works(FIND_DAWN, FIND_POLAR_DISTANCE)
@lru_cache(maxsize=1024)
def dawn(jdn: int) -> Dawn:
    """求每日並屈申數: add up the daily rates, and scale them from fifteen days to the true term's length."""
    noon = midnight_of(jdn) + HALF_DAY
    term = true_term_at(noon)
    place, days = term % 24, (noon - true_term(term).time) / DAY
    rate, daily_change = night_rates(place)
    change = summed(rate, daily_change, days) * Fraction(NOMINAL_DAYS * HOURS, term_hours(place))
    sunrise = rounded(DAWNS[place] + change / 2)
    return Dawn(term, days, rate, daily_change, change, sunrise, POLAR_DISTANCES[place] + change / PER_DEGREE)


@works(FIND_DAYLIGHT)
def day_and_night(sunrise: int) -> DayAndNight:
    """求晝夜漏刻及日出沒: all of it follows from 晨前刻, the time from midnight to sunrise."""
    sun_down = 2 * sunrise
    sun_up = WHOLE_DAY - sun_down
    day = sun_up + 2 * TWILIGHT
    night, sunset = WHOLE_DAY - day, sunrise + sun_up
    tally = Fraction(night, len(WATCHES) * TALLIES)
    return DayAndNight(sun_down, sun_up, day, night, sunrise, sunset, sunset + TWILIGHT, tally)


@works(FIND_DAYLIGHT)
def watch_name(parts: Exact, hours: DayAndNight) -> str | None:
    """更籌: name the watch and tally in which a time of day falls, if it falls in the night."""
    watch, tally = divmod((parts - hours.dusk) % WHOLE_DAY // hours.tally, TALLIES)
    return f"{WATCHES[watch]}夜{chinese(tally + 1)}籌" if watch < len(WATCHES) else None


def clock_parts(time: Exact) -> Fraction:
    """Turn the 小餘 of a time into the clepsydra's 分."""
    return Fraction(time % DAY * WHOLE_DAY, DAY)


def sun_times(jdn: int) -> tuple[Fraction, Fraction]:
    """Return the moments of sunrise and sunset."""
    morning = Fraction(dawn(jdn).sunrise, WHOLE_DAY)
    return jdn + morning, jdn + 1 - morning
