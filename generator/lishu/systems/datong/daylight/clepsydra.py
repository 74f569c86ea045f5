"""晨昏分: the tables of dawn, sunrise, sunset and dusk, and the watches of the night.

That of 南京 is rebuilt by the 里差 rule of the 法原, from its two entries for the solstices.
"""

from functools import cache
from math import floor

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.numerals import chinese
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT, decimal_unit
from lishu.systems.datong.constants import DAY_PARTS, HALF_YEAR, QUARTER_YEAR
from lishu.systems.datong.months.tables import solar_table
from lishu.systems.datong.origins.arcs import TABLE_ARCS
from lishu.systems.datong.origins.day_length import (
    BEIJING_ARC,
    KE,
    KE_IN_DAY,
    day_length_table,
    pole_for,
    solstice_arc,
)
from lishu.systems.datong.rules import Choice
from lishu.systems.datong.runs import Proportion, Run
from lishu.systems.datong.units import DEGREES, cut

FEN = decimal_unit("分", 4, part="10,000ths of a day")
FEN_IN_KE = DAY_PARTS // KE_IN_DAY
MIAO_IN_FEN = 100
MIAO_IN_DAY = DAY_PARTS * MIAO_IN_FEN  # the tables stop at the 秒
WATCHES = 5  # 更 in a night, and 點 in a 更

CONSTANTS = Constants()
WINTER_DAWN = CONSTANTS.add(
    "冬至晨分", exact("2681.70"), FEN, "dawn at 南京 at the winter solstice", MINGSHI.at(34)
)
SUMMER_DAWN = CONSTANTS.add(
    "夏至晨分", exact("1818.30"), FEN, "dawn at 南京 at the summer solstice", MINGSHI.at(34)
)
TWILIGHT = CONSTANTS.add(
    "昏明分", 250, FEN, "from dawn to sunrise, and sunset to dusk", MINGSHI.at(34, "14b")
)
TWILIGHT_MIAO = TWILIGHT * MIAO_IN_FEN

EMENDATIONS = (
    Emendation(
        "冬夏二至後晨昏分立成",
        printed="a table for 南京, of which we have only a faulty machine reading",
        adopted="the table that the 里差 rule gives for the pole height implied by its solstices",
        why="The rule works the table for 北京, and with this one change it meets the legible entries.",
        citation=MINGSHI.at(34, "14b"),
        reconstructed=True,
    ),
)

READ_DAWN = Step("晨昏分", "Dawn, sunrise, sunset and dusk", MINGSHI.at(34, "14b"), "clepsydra#table")
FIND_HOURS = Step(
    "求晝夜刻及日出入辰刻", "The lengths of day and night", YUANSHI.at(55, "8b"), "clepsydra#day-and-night"
)
FIND_WATCHES = Step("更率", "The watches of the night", MINGSHI.at(35, "32a"), "clepsydra#watches")


class City(Choice):
    """Whose table is read. 授時 went by that of 大都, which is 北京."""

    NANJING = "南京"
    BEIJING = "北京"


class Watches(Result, step=FIND_WATCHES):
    watch: Fraction = quantity("更率", FEN, "one watch, a fifth of the time from dusk to dawn")
    point: Fraction = quantity("點率", FEN, "one point, a fifth of a watch")


class DawnAndDusk(Result, step=READ_DAWN):
    """Times are in 分 since midnight, ten thousand to the day."""

    row: str | None = quantity("積日", TEXT, "the row of the table: whole days since a solstice")
    sun: Exact = quantity("黃道積度", DEGREES, "the sun's distance from that solstice")
    dawn: Fraction = quantity("晨分", FEN, "dawn")
    sunrise: Fraction = quantity("日出分", FEN, "sunrise")
    sunset: Fraction = quantity("日入分", FEN, "sunset")
    dusk: Fraction = quantity("昏分", FEN, "dusk")
    half_day: Fraction = quantity("半晝分", FEN, "from noon to sunset")
    day: Fraction = quantity("晝刻", KE, "from sunrise to sunset", FIND_HOURS)
    night: Fraction = quantity("夜刻", KE, "from sunset to sunrise", FIND_HOURS)


@cache
def nanjing_pole() -> Fraction:
    """Return the height of the pole at which the 里差 rule gives the table's dawn at the solstices."""
    return pole_for(KE_IN_DAY - 2 * (WINTER_DAWN + TWILIGHT) / FEN_IN_KE)


@cache
def sun_by_day(after_winter: bool) -> Run:
    """Add up the solar table's daily motions: outward from one solstice, then inward to the next."""
    outward, inward = solar_table(after_winter), solar_table(not after_winter)
    sign = 1 if after_winter else -1
    days = floor(HALF_YEAR)
    gains = [row.gain for row in outward] + [-row.gain for row in inward[: days - len(outward)][::-1]]
    places: list[Exact] = [0]
    for gain in gains:
        places.append(places[-1] + 1 + sign * gain)
    return Run.of(places, MIAO_IN_DAY)


@cache
def _sunrise_shifts(city: City) -> Proportion:
    """Return the table of 秒 between sunrise and six o'clock, by degrees from a solstice."""
    arc = BEIJING_ARC if city is City.BEIJING else solstice_arc(nanjing_pole()).arc
    shifts = (row.shift * FEN_IN_KE * MIAO_IN_FEN for row in day_length_table(arc))
    return Proportion(zip(TABLE_ARCS, shifts, strict=True))


@works(READ_DAWN)
def sunrises_at(since_winter: Run, city: City) -> list[int]:
    """求每日半晝夜: sunrise in 秒 since midnight, with the sun so many degrees past the winter solstice."""
    shifts, found = _sunrise_shifts(city), []
    half, quarter = since_winter.whole_parts(HALF_YEAR), since_winter.whole_parts(QUARTER_YEAR)
    for arc in since_winter.parts:
        halves, sun = divmod(arc, half)
        early = sun <= quarter
        parts, divisor = shifts.ratio(sun if early else half - sun, since_winter.divisor)
        shift = (2 * parts + divisor) // (2 * divisor)  # 就整
        found.append(MIAO_IN_DAY // 4 + (shift if early == (halves % 2 == 0) else -shift))
    return found


@cache
def sunrise_table(after_winter: bool, city: City) -> list[int]:
    """Return sunrise on days 0 to 182 after the winter solstice, or after the summer one."""
    return sunrises_at(sun_by_day(after_winter).plus(0 if after_winter else HALF_YEAR), city)


@works(READ_DAWN, FIND_HOURS)
def hours_from(sunrise_miao: int, sun: Exact, row: str | None = None) -> DawnAndDusk:
    """求日出入晨昏分: all the other times follow from sunrise."""
    sunrise = Fraction(sunrise_miao, MIAO_IN_FEN)
    sunset = DAY_PARTS - sunrise
    night = 2 * sunrise / FEN_IN_KE
    return DawnAndDusk(
        row=row,
        sun=cut(sun, 4),
        dawn=sunrise - TWILIGHT,
        sunrise=sunrise,
        sunset=sunset,
        dusk=sunset + TWILIGHT,
        half_day=sunset - DAY_PARTS // 2,
        day=KE_IN_DAY - night,
        night=night,
    )


def table_row(after_winter: bool, day: int, city: City) -> DawnAndDusk:
    name = f"{'冬' if after_winter else '夏'}至後 {day}"
    return hours_from(sunrise_table(after_winter, city)[day], sun_by_day(after_winter)[day], name)


@cache
def dawn_table(after_winter: bool, city: City = City.NANJING) -> tuple[DawnAndDusk, ...]:
    """冬夏二至後晨昏分立成: days 0 to 182 after the winter solstice, or after the summer one."""
    return tuple(table_row(after_winter, day, city) for day in range(len(sun_by_day(after_winter))))


@works(FIND_WATCHES)
def watches(dawn: Fraction) -> Watches:
    """更率 and 點率, from 晨分: the night from dusk to dawn in five watches, each of five points."""
    watch = dawn / WATCHES * 2
    return Watches(watch, watch / WATCHES)


@works(FIND_WATCHES)
def watch_of(time: Exact, dawn: Fraction) -> str | None:
    """Name the watch and point of a time in 分 since midnight: 三更二點. By day there is none."""
    watch, point = divmod((time + dawn) % DAY_PARTS // watches(dawn).point, WATCHES)
    return f"{chinese(watch + 1)}更{chinese(point + 1)}點" if watch < WATCHES else None
