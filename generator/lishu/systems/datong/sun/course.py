"""The sun's course: the four cardinal points (四正), each midnight between them, and the twelve 次."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import accumulate, pairwise
from math import floor
from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import CIRCLE, CYCLE, SUMMER_QUARTER, WINTER_QUARTER
from lishu.systems.datong.months.hours import NAME_TIME, time_of_day
from lishu.systems.datong.months.roots import latest_year, year_roots
from lishu.systems.datong.months.tables import solar_table
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Run
from lishu.systems.datong.sun.lodges import ECLIPTIC, POSITION, Station
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.units import CYCLE_DAYS, DAYS, DEGREES, SIGNED_DEGREES, cut

CARDINAL_NAMES = ("冬正", "春正", "夏正", "秋正")
MILLIONTHS = 10**6  # the table's 行度, the circle and the year's quarters are all whole in these

CARDINAL_DAYS = Step(
    "推四正定氣日", "The true solstices and equinoxes", MINGSHI.at(35, "12b"), "sun#cardinal"
)
DAYS_APART = Step("推四正相距日", "The days between them", MINGSHI.at(35, "12b"), "sun#cardinal")
CARDINAL_PLACES = Step("推四正加時黃道積度", "The sun's place at each", MINGSHI.at(35, "13a"), "sun#cardinal")
SINCE_MIDNIGHT = Step("推四正加時減分", "Its motion since midnight", MINGSHI.at(35, "13a"), "sun#cardinal")
CARDINAL_MIDNIGHT = Step(
    "推四正夜半積度", "Its place at that midnight", MINGSHI.at(35, "13b"), "sun#cardinal"
)
CARDINAL_LODGE = Step("推四正夜半黃道宿次", "The lodge of that place", MINGSHI.at(35, "13b"), "sun#cardinal")
DEGREES_APART = Step("推四正夜半相距度", "The degrees between them", MINGSHI.at(35, "13b"), "sun#quarters")
DAILY_SHARE = Step("推四正行度加減日差", "Each day's share of the gap", MINGSHI.at(35, "14a"), "sun#quarters")
EACH_MIDNIGHT = Step("推每日夜半日度", "The sun at each midnight", MINGSHI.at(35, "14b"), "sun#midnight")
ENTER_STATION = Step(
    "推日躔黃道入十二次時刻",
    "The sun's entry into the twelve stations",
    MINGSHI.at(35, "15b"),
    "sun#stations",
    printed="黃道入十二次時刻",
)


class CardinalPoint(Result, step=CARDINAL_DAYS):
    jdn: int
    in_cycle: Fraction = quantity("定氣", CYCLE_DAYS, "the true solstice or equinox")
    arc: Fraction = quantity("加時黃道積度", DEGREES, "the sun then, from the start of 箕", CARDINAL_PLACES)
    since_midnight: Fraction = quantity("加時減分", DEGREES, "its motion since midnight", SINCE_MIDNIGHT)
    midnight: Fraction = quantity("夜半積度", DEGREES, "the sun at that midnight", CARDINAL_MIDNIGHT)
    position: Position = quantity("夜半黃道宿次", POSITION, "the same among the lodges", CARDINAL_LODGE)


class SunQuarter(Result, step=DAILY_SHARE):
    opening: CardinalPoint
    days: int = quantity("相距日", DAYS, "days to the next cardinal point", DAYS_APART)
    distance: Fraction = quantity("相距度", DEGREES, "degrees between the two midnights", DEGREES_APART)
    tabulated: Fraction = quantity("行積度", DEGREES, "what the table gives for so many days")
    share: Fraction = quantity("日差", SIGNED_DEGREES, "the difference, shared among the days")


class MidnightSun(Result, step=EACH_MIDNIGHT):
    """`since_solstice` is the arc of the ecliptic from the 天正冬至 of `year`."""

    year: int
    since_solstice: Fraction
    jdn: int = quantity("日辰", DAY, "the day")
    position: Position = quantity("夜半日度", POSITION, "the sun at its opening midnight")
    motion: Fraction = quantity("行定度", DEGREES, "the sun's motion during the day")


class StationEntry(Result, step=ENTER_STATION):
    station: Station
    boundary: Position = quantity("入次宿度", POSITION, "where the station begins")
    midnight: Position = quantity("夜半日度", POSITION, "the sun at the midnight before")
    motion: Fraction = quantity("行定度", DEGREES, "its motion that day")
    moment: Fraction = quantity("入次日辰", MOMENT, "when it enters")
    time: str = quantity("入次時刻", TEXT, "the time of day", NAME_TIME)


class Stretch(NamedTuple):
    """Some days of one solstice's year: from `start` days after the solstice's day, to before `stop`."""

    year: int
    start: int
    stop: int


def _table_motion(winter: bool, day: int) -> Fraction:
    """行度: the table's motion on a day counted from a solstice. It keeps six decimals."""
    table = solar_table(winter)
    # Where 消長 takes a step, the quarter before the solstice can outlast the table by a day.
    gain = cut(table[min(day, len(table) - 1)].gain, 6)
    return 1 + gain if winter else 1 - gain


@cache
def table_motions(quarter: int, days: int) -> tuple[Fraction, ...]:
    """Return the 行度 of a quarter's days. From an equinox the table is read upward."""
    motions = tuple(_table_motion(quarter in (0, 3), day) for day in range(days))
    return motions[::-1] if quarter % 2 else motions


@cache
def _table_arcs(quarter: int, days: int) -> Run:
    """行積度: what the table's motions come to at each midnight of a quarter."""
    return Run.of([0, *accumulate(table_motions(quarter, days))], MILLIONTHS)


def opening_motion(quarter: int, days: int) -> Fraction:
    """初日行度, as the text lists it. At an equinox it is a whole degree if the quarter is a long one."""
    winter = quarter in (0, 3)
    if quarter % 2 == 0:
        return _table_motion(winter, 0)
    return _table_motion(winter, days) if days < len(solar_table(winter)) else Fraction(1)


def _cardinal_moments(year: int, variant: Variant) -> Iterator[Fraction]:
    lengths = (
        length - variant.change(year) / 4 for length in (WINTER_QUARTER, SUMMER_QUARTER, SUMMER_QUARTER)
    )
    return accumulate(lengths, initial=year_roots(year, variant).solstice.moment)


@works(CARDINAL_DAYS, CARDINAL_PLACES, SINCE_MIDNIGHT, CARDINAL_MIDNIGHT, CARDINAL_LODGE)
def cardinal_points(year: int, variant: Variant) -> tuple[CardinalPoint, ...]:
    """推四正定氣日: the winter solstice, the two true equinoxes and the summer solstice, and the next."""
    place = solstice_place(year, variant)
    moments = [*_cardinal_moments(year, variant), *_cardinal_moments(year + 1, variant)]
    points = []
    for quarter, (start, end) in enumerate(pairwise(moments[:6])):
        jdn, part = divmod(start, 1)
        arc = place.ecliptic + quarter * place.quadrant
        moved = part * opening_motion(quarter % 4, floor(end) - jdn)
        in_cycle = (start - variant.origin_jdn) % CYCLE
        points.append(CardinalPoint(jdn, in_cycle, arc, moved, arc - moved, ECLIPTIC.locate(arc - moved)))
    return tuple(points)


@works(DAYS_APART, DEGREES_APART, DAILY_SHARE)
@lru_cache(maxsize=8)
def sun_quarters(year: int, variant: Variant) -> tuple[SunQuarter, ...]:
    """推四正行度加減日差: stretch the table's motions so that they lead from each point to the next."""
    quarters = []
    for quarter, (opening, closing) in enumerate(pairwise(cardinal_points(year, variant))):
        days, distance = closing.jdn - opening.jdn, closing.midnight - opening.midnight
        tabulated = _table_arcs(quarter, days)[-1]
        quarters.append(SunQuarter(opening, days, distance, tabulated, (distance - tabulated) / days))
    return tuple(quarters)


@works(EACH_MIDNIGHT)
@lru_cache(maxsize=8)
def midnight_arcs(year: int, variant: Variant) -> Run:
    """Return the sun's arc from the start of 箕 at each midnight, from one solstice's day to the next's."""
    quarters = sun_quarters(year, variant)
    given = Run.of([quarters[0].opening.midnight, *(quarter.share for quarter in quarters)], MILLIONTHS)
    (opening, *shares), scale = given.parts, given.divisor // MILLIONTHS
    motions = [
        (later - arc) * scale + shares[number]
        for number, quarter in enumerate(quarters)
        for arc, later in pairwise(_table_arcs(number, quarter.days).parts)
    ]
    return Run(list(accumulate(motions, initial=opening)), given.divisor)


@lru_cache(maxsize=8)
def arcs_since_solstice(year: int, variant: Variant) -> Run:
    """黃道積度: the same midnights, counted from the 天正冬至."""
    return midnight_arcs(year, variant).plus(-solstice_place(year, variant).ecliptic)


@lru_cache(maxsize=32)
def solstice_day(year: int, variant: Variant) -> int:
    return floor(year_roots(year, variant).solstice.moment)


def year_of_day(jdn: int, variant: Variant) -> int:
    """Return the year whose 天正冬至 falls on this day or most lately before it."""
    year = latest_year(jdn, variant)
    return year if solstice_day(year, variant) <= jdn else year - 1


def day_of_year(jdn: int, variant: Variant) -> tuple[int, int]:
    """Return that year, and the days since the day of its solstice."""
    year = year_of_day(jdn, variant)
    return year, jdn - solstice_day(year, variant)


def stretches(first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[Stretch]:
    """Cut these days, both included, at each winter solstice."""
    for year in range(year_of_day(first_jdn, variant), year_of_day(last_jdn, variant) + 1):
        opening, closing = solstice_day(year, variant), solstice_day(year + 1, variant)
        yield Stretch(year, max(first_jdn - opening, 0), min(last_jdn + 1, closing) - opening)


@works(EACH_MIDNIGHT)
def midnight_sun(jdn: int, variant: Variant) -> MidnightSun:
    """推每日夜半日度: the sun at a day's opening midnight."""
    year, day = day_of_year(jdn, variant)
    arc, following = midnight_arcs(year, variant).between(day, day + 2)
    since_solstice = arcs_since_solstice(year, variant)[day]
    return MidnightSun(year, since_solstice, jdn, ECLIPTIC.locate(arc), following - arc)


@works(ENTER_STATION)
@lru_cache(maxsize=8)
def station_entries(year: int, variant: Variant) -> tuple[StationEntry, ...]:
    """推日躔黃道入十二次時刻, in order of time, from the day of the 天正冬至 to the eve of the next."""
    arcs, entries = midnight_arcs(year, variant), []
    start, end = arcs[0], arcs[-1]
    for station in variant.stations:
        boundary = start + (ECLIPTIC.measure(station.on_ecliptic) - start) % CIRCLE
        # A year of 366 midnights covers more than the circle, and can meet one boundary twice.
        while boundary < end:
            day = bisect_right(arcs.parts, arcs.whole_parts(boundary)) - 1
            arc, following = arcs.between(day, day + 2)
            midnight, motion = ECLIPTIC.locate(arc), following - arc
            moment = solstice_day(year, variant) + day + (boundary - arc) / motion
            entries.append(
                StationEntry(station, station.on_ecliptic, midnight, motion, moment, time_of_day(moment))
            )
            boundary += CIRCLE
    return tuple(sorted(entries, key=lambda entry: entry.moment))
