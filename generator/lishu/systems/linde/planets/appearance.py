"""平見, 常見 and 定見: when and where a planet comes out of the sun's light."""

from functools import lru_cache
from typing import NamedTuple

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, TEXT, decimal_unit
from lishu.systems.linde.months.mean import TERM, first_moon
from lishu.systems.linde.planets.schedule import From, Schedule
from lishu.systems.linde.sun.inequality import TERM_NAME, TERM_SHIFT, solar_day
from lishu.systems.linde.sun.lodges import IN_LODGE
from lishu.systems.linde.sun.places import sun_at
from lishu.systems.linde.units import DAY, DU, FEN, HALF_DAY, OF_DAY, bureau, moment_of, new, old

CONSTANTS = Constants()


class Apparition(NamedTuple):
    """A planet's morning or evening appearances. `first` is the time of the first after the epoch."""

    name: str
    period: Fraction
    first: Fraction
    morning: bool
    elongation: int
    correction: Schedule


def _per_day(parts: int) -> Fraction:
    """The planets' 分 are 670ths of a day, or of a degree."""
    return Fraction(parts, HALF_DAY)


def _declare(
    name: str, period: str, first: str, elongation: int, leaf: str
) -> tuple[Fraction, Fraction, int]:
    return (
        CONSTANTS.add(f"{name}總率", exact(period), FEN, "its synodic period", new(leaf)),
        CONSTANTS.add(
            f"{name}伏分",
            exact(first),
            decimal_unit("分", 3, part=OF_DAY),
            "from conjunction to sight",
            new(leaf),
        ),
        CONSTANTS.add(
            f"{name}初見去日", elongation, DU, "its distance from the sun when first seen", new("23a")
        ),
    )


def _outer(name: str, numbers: tuple[Fraction, Fraction, int], *correction: From) -> tuple[Apparition]:
    period, first, elongation = numbers
    return (Apparition(name, period, first, True, elongation, Schedule(*correction)),)


def _inner(
    name: str, numbers: tuple[Fraction, Fraction, int], days: int, evening: Schedule, morning: Schedule
) -> tuple[Apparition, Apparition]:
    period, first, elongation = numbers
    return (
        Apparition(name, period, first, False, elongation, evening),
        Apparition(name, period, first + days * DAY, True, elongation, morning),
    )


_DAYS = decimal_unit("days", 0)
_JUPITER = _outer(
    "歲星",
    _declare("歲星", "534482.45", "24031.225", 14, "13a"),
    From("冬至", -6), From("大寒", -6, _per_day(67)), From("春分", 0, _per_day(89)), From("立夏", 6),
    From("芒種", 6, _per_day(-89)), From("夏至", 4), From("處暑", 4, _per_day(-178)),
    From("白露", 0, _per_day(-52)), From("小雪", -6),
)  # fmt: skip
_MARS = _outer(
    "熒惑",
    _declare("熒惑", "1045080.60", "97090.30", 17, "13b"),
    From("冬至", -27, _per_day(603)), From("大寒", 0, _per_day(402)), From("雨水", 27),
    From("立夏", 27, _per_day(-198)), From("立秋", 0), From("處暑", 0, _per_day(-198)), From("小雪", -27),
)  # fmt: skip
_SATURN = _outer(
    "鎮星",
    _declare("鎮星", "506623.29", "22831.645", 17, "18b"),
    From("冬至", -4, _per_day(-89)), From("大寒", -8), From("清明", -8, _per_day(59)),
    From("小暑", 0, _per_day(89)), From("白露", 8, _per_day(-178)), From("秋分", 4),
    From("寒露", 4, _per_day(-59)), From("小雪", 0, _per_day(-89)),
)  # fmt: skip
_VENUS = _inner(
    "太白",
    _declare("太白", "782449.09", "56224.545", 11, "19b"),
    CONSTANTS.add("太白夕見伏日", 256, _DAYS, "from its evening appearance to its morning one", new("19b")),
    Schedule(
        From("冬至", 0, _per_day(-100)), From("啟蟄", -9), From("清明", -9, _per_day(100)), From("芒種", 0),
        From("夏至", 0, _per_day(100)), From("處暑", 9), From("寒露", 9, _per_day(-100)), From("大雪", 0),
    ),
    Schedule(
        From("冬至", 0), From("小寒", 0, _per_day(67)), From("立春", 3), From("小滿", 3, _per_day(-67)),
        From("夏至", 0), From("小暑", 0, _per_day(-67)), From("立秋", -3), From("小雪", -3, _per_day(67)),
    ),
)  # fmt: skip
_MERCURY = _inner(
    "辰星",
    _declare("辰星", "155278.66", "22699.33", 17, "21a"),
    CONSTANTS.add("辰星夕見伏日", 52, _DAYS, "from its evening appearance to its morning one", new("21b")),
    Schedule(From("冬至", 0), From("穀雨", -2), From("夏至", 0)),
    Schedule(
        From("冬至", -4), From("小寒", 0), From("立春", -3), From("雨水", 0), From("霜降", 1), From("小雪", 0)
    ),
)  # fmt: skip

APPARITIONS: dict[str, tuple[Apparition, ...]] = {
    "mercury": _MERCURY,
    "venus": _VENUS,
    "mars": _MARS,
    "jupiter": _JUPITER,
    "saturn": _SATURN,
}

EMENDATIONS = (
    Emendation(
        "歲星總率",
        "534,483 奇 45 in 新唐書, with a 終日 to match and a 伏分 of 24,031 奇 72½",
        "534,482 奇 45, with a 伏分 of 24,031 奇 22½",
        f"{bureau('11b')} has these, and its 終日 agrees. Over the periods since the epoch that one 分 "
        "comes to half a year, and only this reading gives the places that old authors quote.",
        new("13a"),
    ),
    Emendation(
        "太白總率",
        "784,449",
        "782,449",
        f"It is the printed 終日 in 分, and {bureau('12a')} has it.",
        new("19b"),
    ),
    Emendation(
        "鎮星伏分",
        f"22,831 奇 64½ in 新唐書, and 24,841 奇 64½ in {bureau('12a')}",
        "the first",
        "Neither is half of the days that Saturn is hidden, as it should be. They differ by a day and a "
        "half, and the places that 宋史 卷70 quotes are nearer to the first.",
        new("18b"),
        reconstructed=True,
    ),
    Emendation(
        "熒惑, from 處暑",
        "190 a day, in 舊唐書",
        "198",
        "新唐書 has this, and it reaches the 27 days of 小雪.",
        old("37b"),
    ),
)  # fmt: skip

LIST_PERIODS = Step("步五星", "The planets' periods", old("35b"), "planets#mean")
FIND_MEAN = Step("求五星平見", "A year's first mean appearance", old("36a"), "planets#mean")
FIND_NEXT = Step("求後平見在日月", "Later mean appearances", old("36b"), "planets#mean")
FIND_USUAL = Step("求五星常見", "The correction for the season", old("37a"), "planets#usual")
FIND_TRUE = Step("求五星定見", "The true appearance", old("38b"), "planets#true")
FIND_PLACE = Step("求星見所在度", "Where the planet appears", old("39a"), "planets#true")


class Appearance(Result, step=FIND_TRUE):
    name: str = quantity("晨夕", TEXT, "晨見 in the morning sky, 夕見 in the evening", FIND_MEAN)
    mean: Fraction = quantity("平見", MOMENT, "the mean appearance", FIND_MEAN)
    term: int = quantity("入恆氣", TERM_NAME, "the mean term in which it falls", FIND_USUAL)
    correction: Exact = quantity(
        "加減日", decimal_unit("days", 2, signed=True), "the planet's correction for that season", FIND_USUAL
    )
    usual: Fraction = quantity("常見", MOMENT, "the appearance, corrected for the season", FIND_USUAL)
    solar_shift: Exact = quantity("消息定數", TERM_SHIFT, "the correction for the sun's uneven pace")
    true: Fraction = quantity("定見", MOMENT, "the true appearance")
    sun: Exact = quantity("日所在", IN_LODGE, "the sun at that moment", FIND_PLACE)
    arc: Exact = quantity("星見所在", IN_LODGE, "the planet as it appears", FIND_PLACE)
    time: Exact


def apparition(body: str, number: int) -> Apparition:
    """Return the kind of a planet's appearance. Evening and morning ones share one count from the epoch."""
    return APPARITIONS[body][number % len(APPARITIONS[body])]


@works(LIST_PERIODS, FIND_NEXT)
def mean_appearance(body: str, number: int) -> Fraction:
    """求後平見: each appearance follows the last of its kind by the planet's period."""
    kind = apparition(body, number)
    return kind.first + number // len(APPARITIONS[body]) * kind.period


def last_mean_appearance(body: str, time: Exact) -> int:
    """Return the number of the last mean appearance at or before a time."""
    kinds = APPARITIONS[body]
    return max((time - kind.first) // kind.period * len(kinds) + at for at, kind in enumerate(kinds))


@works(FIND_MEAN)
def first_of_year(body: str, year: int) -> int:
    """求五星平見: the number of the first mean appearance after the midnight that 總實 counts to."""
    return last_mean_appearance(body, first_moon(year).midnight) + 1


@works(FIND_USUAL, FIND_TRUE, FIND_PLACE)
@lru_cache(maxsize=128)
def appearance(body: str, number: int) -> Appearance:
    """Correct a mean appearance for the season and for the sun, and set the planet beside the sun."""
    kind, mean = apparition(body, number), mean_appearance(body, number)
    correction = kind.correction.at(mean)
    usual = mean + correction * DAY
    # The treatise halves 消息 here, but only because it has halved the 分 of the day too.
    solar_shift = solar_day(usual // DAY * DAY).term_shift
    time = usual + solar_shift
    sun = sun_at(time)
    arc = sun - kind.elongation if kind.morning else sun + kind.elongation
    name = "晨見" if kind.morning else "夕見"
    return Appearance(
        name,
        moment_of(mean),
        mean // TERM,
        correction,
        moment_of(usual),
        solar_shift,
        moment_of(time),
        sun,
        arc,
        time,
    )
