"""The moon from one phase to the next: its place at each dusk or dawn, and its entry into each 宮."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from math import floor
from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.datong.daylight.clepsydra import MIAO_IN_DAY
from lishu.systems.datong.months.hours import NAME_TIME, time_of_day
from lishu.systems.datong.months.syzygies import lunation_at, true_phase
from lishu.systems.datong.moon.constants import DAILY_MOTIONS
from lishu.systems.datong.moon.path import PathPoint, locate, moon_path, palaces
from lishu.systems.datong.moon.phases import TwilightPlace, phase_place, twilight_place, twilights
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Run
from lishu.systems.datong.sun.lodges import POSITION, Station
from lishu.systems.datong.units import DAYS, DEGREES, SIGNED_DEGREES

DAYS_APART = Step("推相距日", "The days between two phases", MINGSHI.at(35, "22a"), "moon#legs")
DEGREES_APART = Step("推相距度", "The degrees between them", MINGSHI.at(35, "26a"), "moon#legs")
TABLE_DEGREES = Step("推轉定積度", "The table's degrees for those days", MINGSHI.at(35, "26b"), "moon#legs")
DAILY_SHARE = Step("推加減差", "Each day's share of the gap", MINGSHI.at(35, "29a"), "moon#legs")
DAILY_MOTION = Step("推每日太陰行定度", "The moon's motion each day", MINGSHI.at(35, "29a"), "moon#daily")
DAILY_PLACE = Step("推每日月離晨昏宿次", "The moon at each dusk or dawn", MINGSHI.at(35, "29b"), "moon#daily")
ENTER_PALACE = Step(
    "推每月每日下交宮時刻", "The moon's entry into a 宮", MINGSHI.at(35, "30b"), "moon#entries"
)

_MOTIONS = Run.of(DAILY_MOTIONS)


class Leg(Result, step=DAILY_SHARE):
    """From one phase to the next. Its degrees count along this phase's `path`, and on past its end.

    `times` are the dusks or dawns of its days, in 秒 since the midnight that opens `first_jdn`.
    `places` has the moon at each of them, and a day after the last. `reach` is its place at the next phase.
    """

    path: int
    reach: Fraction
    first_jdn: int
    times: Sequence[int]
    places: Run
    twilight: str = quantity(
        "晨昏", TEXT, "dusk (昏) while the moon waxes, dawn (晨) while it wanes", DEGREES_APART
    )
    opening: TwilightPlace
    days: int = quantity("相距日", DAYS, "days to the next phase", DAYS_APART)
    distance: Fraction = quantity("相距度", DEGREES, "degrees of the path between them", DEGREES_APART)
    tabulated: Fraction = quantity("轉定積度", DEGREES, "what the table gives for those days", TABLE_DEGREES)
    share: Fraction = quantity("加減差", SIGNED_DEGREES, "the difference, shared among the days")


class DailyMoon(Result, step=DAILY_PLACE):
    jdn: int = quantity("日辰", DAY, "the day")
    twilight: str = quantity("晨昏", TEXT, "at dusk (昏) or at dawn (晨)")
    position: Position = quantity("月離宿次", POSITION, "the moon then, on its path")
    motion: Fraction = quantity("太陰行定度", DEGREES, "its motion in the day that follows", DAILY_MOTION)


class PalaceEntry(Result, step=ENTER_PALACE):
    station: Station
    boundary: Position = quantity("宮界宿次", POSITION, "where the 宮 begins on the path")
    shortfall: Fraction = quantity("餘", DEGREES, "from the moon at dusk or dawn to there")
    motion: Fraction = quantity("太陰行定度", DEGREES, "its motion that day")
    moment: Fraction = quantity("交宮日辰", MOMENT, "when it enters")
    time: str = quantity("交宮時刻", TEXT, "the time of day", NAME_TIME)


class Passage(NamedTuple):
    """The moon passes the start of a 宮, so far `along` a leg, in the day after one of its dusks or dawns."""

    station: Station
    along: Fraction
    day: int
    moment: Fraction


@works(TABLE_DEGREES)
def table_motions(first_row: int, last_row: int, days: int, variant: Variant) -> Run:
    """推轉定積度: the table's motions for the days of a leg.

    The cycle's last day is a broken one. Where the leg has a row too many, 明史 leaves that day out.
    """
    rows = [(first_row + day) % 28 for day in range(days + 1)]
    if variant.drops_broken_day and (last_row - first_row) % 28 > days and 27 in rows:
        rows.remove(27)
    return Run([_MOTIONS.parts[row] for row in rows[:days]], _MOTIONS.divisor)


@works(DAYS_APART, DEGREES_APART, DAILY_SHARE, DAILY_MOTION)
@lru_cache(maxsize=128)
def leg(count: int, variant: Variant) -> Leg:
    """推加減差: stretch the table's motions so that they lead from a phase's day to the next one's."""
    phase, following = phase_place(count, variant), phase_place(count + 1, variant)
    waxing = count % 4 < 2
    opening = twilight_place(count, variant, at_dusk=waxing)
    closing = twilight_place(count + 1, variant, at_dusk=waxing)
    days, reach = following.jdn - phase.jdn, following.along.degrees
    distance = closing.along.degrees - opening.along.degrees
    for passed in range(phase.path, following.path):
        length = moon_path(passed, variant).length
        reach, distance = reach + length, distance + length
    tabulated = table_motions(floor(opening.anomaly), floor(closing.anomaly), days, variant)
    total = Fraction(sum(tabulated.parts), tabulated.divisor)
    share = (distance - total) / days

    given = Run.of((opening.along.degrees, share), tabulated.divisor)
    (start, daily), scale = given.parts, given.divisor // tabulated.divisor
    motions = [motion * scale + daily for motion in tabulated.parts]
    hours = twilights(phase, days, variant, at_dusk=waxing)
    return Leg(
        path=phase.path,
        reach=reach,
        first_jdn=phase.jdn,
        times=[day * MIAO_IN_DAY + hour for day, hour in enumerate(hours)],
        places=Run(list(accumulate(motions, initial=start)), given.divisor),
        twilight="昏" if waxing else "晨",
        opening=opening,
        days=days,
        distance=distance,
        tabulated=total,
        share=share,
    )


def phase_before(jdn: int, variant: Variant) -> int:
    """Return the count of the last true phase that falls on or before a day."""
    count = 4 * lunation_at(jdn, variant) - 1
    while true_phase(*divmod(count + 1, 4), variant).moment < jdn + 1:
        count += 1
    return count


@works(DAILY_PLACE)
def daily_moons(count: int, variant: Variant) -> dict[int, DailyMoon]:
    """推每日月離晨昏宿次, from the day of a phase to the eve of the next, by day."""
    course = leg(count, variant)
    path, places = moon_path(course.path, variant), course.places
    days = zip(
        range(course.first_jdn, course.first_jdn + course.days), places.parts, places.steps(), strict=False
    )
    return {
        jdn: DailyMoon(jdn, course.twilight, locate(path, parts, places.divisor), motion)
        for jdn, parts, motion in days
    }


def _boundaries_passed(count: int, variant: Variant) -> Iterator[tuple[Station, Fraction]]:
    """Yield each 宮 that begins between a phase and the next, with its degrees along the leg."""
    course, start = leg(count, variant), phase_place(count, variant).along.degrees
    before, own = moon_path(course.path - 1, variant), moon_path(course.path, variant)
    offsets: dict[int, Fraction | int] = {}
    # A boundary just before a crossing can lie past the end of its own path.
    if palaces(before.count, variant).along.parts[-1] >= before.starts.parts[-1]:
        offsets[before.count] = -before.length
    offsets[own.count] = 0
    if course.reach > own.length:
        offsets[own.count + 1] = own.length
    for path, offset in offsets.items():
        stations, _, along = palaces(path, variant)
        along = along.plus(offset) if offset else along
        for index in range(along.count_below(start), along.count_below(course.reach)):
            yield stations[index], along[index]


@works(ENTER_PALACE)
def passages(count: int, variant: Variant) -> Iterator[Passage]:
    """推交宮時刻: divide what the moon lacks of each boundary by its motion, and add the dusk or dawn."""
    course = leg(count, variant)
    places, divisor = course.places.parts, course.places.divisor
    for station, along in _boundaries_passed(count, variant):
        day = bisect_right(places, course.places.whole_parts(along), 1, course.days) - 1
        shortfall = along.numerator * divisor - places[day] * along.denominator
        motion = (places[day + 1] - places[day]) * along.denominator
        since = course.first_jdn * MIAO_IN_DAY + course.times[day]
        moment = Fraction(since * motion + shortfall * MIAO_IN_DAY, motion * MIAO_IN_DAY)
        yield Passage(station, along, day, moment)


def palace_entries(count: int, variant: Variant) -> list[PalaceEntry]:
    """Return the same with their working."""
    course, entries = leg(count, variant), []
    for station, along, day, moment in passages(count, variant):
        start, end = course.places.between(day, day + 2)
        boundary = PathPoint(moon_path(course.path, variant), along).position
        entries.append(
            PalaceEntry(station, boundary, along - start, end - start, moment, time_of_day(moment))
        )
    return entries
