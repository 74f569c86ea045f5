"""交宮: a planet's passage from one of the twelve 宮 into the next, forward or back."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.months.hours import NAME_TIME, time_of_day
from lishu.systems.datong.planets.course import Period
from lishu.systems.datong.runs import Run
from lishu.systems.datong.sun.lodges import ECLIPTIC, POSITION, STATIONS
from lishu.systems.datong.units import SIGNED_DEGREES

CROSS_BOUNDARY = Step("推五星順逆交宮時刻", "Entering a 宮", MINGSHI.at(36, "23b"), "planets-daily#ingress")

BOUNDARIES = tuple(ECLIPTIC.measure(station.on_ecliptic) for station in STATIONS)
_MARKS = Run.of((*BOUNDARIES, CIRCLE))


class Ingress(Result, step=CROSS_BOUNDARY):
    name: str = quantity("交宮", TEXT, "the 宮 entered, going forward (入) or back (退入)")
    boundary: Position = quantity("宮界", POSITION, "the boundary crossed")
    midnight: Position = quantity("夜半宿次", POSITION, "the planet at the midnight before")
    motion: Fraction = quantity("行分", SIGNED_DEGREES, "its motion that day")
    moment: Fraction = quantity("日辰", MOMENT, "when it crosses")
    time: str = quantity("交宮時刻", TEXT, "the time of day", NAME_TIME)


def entry_name(boundary: int, forward: bool) -> str:
    """Name the crossing of a numbered boundary: 入降婁, or 退入娵訾 the other way."""
    return f"入{STATIONS[boundary].name}" if forward else f"退入{STATIONS[boundary - 1].name}"


def _boundaries_passed(midnights: Run, day: int) -> int:
    turns, within = divmod(midnights.parts[day] * _MARKS.divisor // midnights.divisor, _MARKS.parts[-1])
    return turns * len(BOUNDARIES) + bisect_right(_MARKS.parts, within)


def _ingress(period: Period, days: range, crossed: int, forward: bool) -> Ingress:
    turns, index = divmod(crossed, len(BOUNDARIES))
    midnights, boundary = period.midnights, turns * CIRCLE + BOUNDARIES[index]
    beyond = bisect_left(
        days, True, key=lambda day: (_boundaries_passed(midnights, day) > crossed) == forward
    )
    arc, following = midnights.between(days[beyond] - 1, days[beyond] + 1)
    motion = following - arc
    moment = period.first_jdn + days[beyond] - 1 + (boundary - arc) / motion
    return Ingress(
        name=entry_name(index, forward),
        boundary=STATIONS[index].on_ecliptic,
        midnight=ECLIPTIC.locate(arc),
        motion=motion,
        moment=moment,
        time=time_of_day(moment),
    )


@works(CROSS_BOUNDARY)
def ingresses(period: Period) -> Iterator[Ingress]:
    """推五星順逆交宮時刻: each boundary that lies between two midnights, and when the planet reaches it."""
    for leg in period.legs:
        first = leg.start.jdn - period.first_jdn
        days = range(first, first + leg.speeds.days + 1)
        # A phase keeps one direction, to within a 分, so its two ends tell which boundaries it crosses.
        opening, closing = (
            _boundaries_passed(period.midnights, first),
            _boundaries_passed(period.midnights, days[-1]),
        )
        for crossed in range(opening, closing) if opening < closing else reversed(range(closing, opening)):
            yield _ingress(period, days, crossed, opening < closing)
