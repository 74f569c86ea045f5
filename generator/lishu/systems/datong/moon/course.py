"""The moon from one phase to the next: its place at each dusk or dawn, and its entry into each 宮."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from math import floor
from operator import attrgetter
from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, TEXT
from lishu.systems.datong.months.hours import NAME_TIME, time_of_day
from lishu.systems.datong.months.syzygies import lunation_at, true_phase
from lishu.systems.datong.moon.constants import DAILY_MOTIONS
from lishu.systems.datong.moon.path import Boundary, boundaries, locate, moon_path
from lishu.systems.datong.moon.phases import TwilightPlace, phase_place, twilight_part, twilight_place
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.lodges import POSITION, Position, Station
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

_ALONG = attrgetter("along")
_BOUNDARY_ALONG = attrgetter("along.degrees")


class Stage(NamedTuple):
    """A day of a leg: its dusk or dawn, the moon then along the leg's first path, and its 行定度."""

    moment: Fraction
    along: Fraction
    motion: Fraction


class Leg(Result, step=DAILY_SHARE):
    """From one phase to the next. `reach` is where the next phase stands, along this one's `path`."""

    path: int
    reach: Fraction
    stages: Sequence[Stage]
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


@works(TABLE_DEGREES)
def table_motions(first_row: int, last_row: int, days: int, variant: Variant) -> list[Fraction]:
    """推轉定積度: the table's motions for the days of a leg.

    The cycle's last day is a broken one. Where the leg has a row too many, 明史 leaves that day out.
    """
    rows = [(first_row + day) % 28 for day in range(days + 1)]
    if variant.drops_broken_day and (last_row - first_row) % 28 > days and 27 in rows:
        rows.remove(27)
    return [DAILY_MOTIONS[row] for row in rows[:days]]


@works(DAYS_APART, DEGREES_APART, DAILY_SHARE, DAILY_MOTION)
@lru_cache(maxsize=128)
def leg(count: int, variant: Variant) -> Leg:
    """推加減差: stretch the table's motions so that they lead from a phase's day to the next one's."""
    phase, following = phase_place(count, variant), phase_place(count + 1, variant)
    waxing = count % 4 < 2
    opening, closing = (
        twilight_place(phase, variant, at_dusk=waxing),
        twilight_place(following, variant, at_dusk=waxing),
    )
    first_jdn = floor(phase.moment)
    days = floor(following.moment) - first_jdn
    passed = sum(moon_path(each, variant).length for each in range(phase.path, following.path))
    distance = passed + closing.along.degrees - opening.along.degrees
    tabulated = table_motions(floor(opening.anomaly), floor(closing.anomaly), days, variant)
    total = sum(tabulated, Fraction(0))
    share = (distance - total) / days

    motions = [motion + share for motion in tabulated]
    stages = tuple(
        Stage(first_jdn + day + twilight_part(phase, day, variant, at_dusk=waxing), along, motions[day])
        for day, along in enumerate(accumulate(motions[:-1], initial=opening.along.degrees))
    )
    reach = passed + following.along.degrees
    return Leg(phase.path, reach, stages, "昏" if waxing else "晨", opening, days, distance, total, share)


def phase_before(jdn: int, variant: Variant) -> int:
    """Return the count of the last true phase that falls on or before a day."""
    count = 4 * lunation_at(jdn, variant) - 1
    while true_phase(*divmod(count + 1, 4), variant).moment < jdn + 1:
        count += 1
    return count


@works(DAILY_PLACE)
def daily_moons(count: int, variant: Variant) -> list[DailyMoon]:
    """推每日月離晨昏宿次, from the day of a phase to the eve of the next."""
    course = leg(count, variant)
    path = moon_path(course.path, variant)
    return [
        DailyMoon(floor(stage.moment), course.twilight, locate(path, stage.along), stage.motion)
        for stage in course.stages
    ]


def _boundaries_passed(count: int, variant: Variant) -> Iterator[tuple[Boundary, Fraction]]:
    """Yield each boundary between a phase and the next, with its distance along the leg's first path."""
    course, start = leg(count, variant), phase_place(count, variant).along.degrees
    # A boundary just before a crossing can lie past the end of its own path, so the path before is tried.
    offset = -moon_path(course.path - 1, variant).length
    for path in range(course.path - 1, course.path + 2):
        on_path = boundaries(path, variant)
        first = bisect_left(on_path, start - offset, key=_BOUNDARY_ALONG)
        last = bisect_left(on_path, course.reach - offset, first, key=_BOUNDARY_ALONG)
        for boundary in on_path[first:last]:
            yield boundary, offset + boundary.along.degrees
        offset += moon_path(path, variant).length


@works(ENTER_PALACE)
def palace_entries(count: int, variant: Variant) -> list[PalaceEntry]:
    """推交宮時刻, for each boundary that the moon passes between a phase and the next."""
    stages, entries = leg(count, variant).stages, []
    for boundary, along in _boundaries_passed(count, variant):
        since, start, motion = stages[max(bisect_right(stages, along, key=_ALONG) - 1, 0)]
        shortfall = along - start
        moment = since + shortfall / motion
        entries.append(
            PalaceEntry(boundary.station, boundary.position, shortfall, motion, moment, time_of_day(moment))
        )
    return entries
