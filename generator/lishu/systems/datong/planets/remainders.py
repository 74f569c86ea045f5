"""步四餘: four unseen points that go round the ecliptic at even speeds, two forward and two back."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from math import ceil
from typing import NamedTuple

from lishu.core.books import GUJIN_LULIKAO, MINGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.sky import REMAINDERS as NAMES
from lishu.core.units import MOMENT, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import CIRCLE, CYCLE
from lishu.systems.datong.months.hours import NAME_TIME, time_of_day
from lishu.systems.datong.months.roots import year_roots
from lishu.systems.datong.planets.ingress import BOUNDARIES, entry_name
from lishu.systems.datong.planets.phases import InMonth, in_month, since_1281
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.runs import Run
from lishu.systems.datong.sun.lodges import ECLIPTIC, POSITION
from lishu.systems.datong.units import CYCLE_DAYS, DAYS, DEGREES

CONSTANTS = Constants()
SHORT_CIRCLE = CONSTANTS.add(
    "四餘周天",
    exact("365.2564"),
    DEGREES,
    "the circle that the periods imply",
    GUJIN_LULIKAO.at(58, "25a"),
)

EMENDATIONS = (
    Emendation(
        "四餘 宿次日分立成, 交宮積日鈐",
        printed="headings, whose tables our witnesses lack",
        adopted="the ecliptic's lodges and stations, times 度率, with 虛 shortened to fit 365.2564 度",
        why="邢雲路 says that the tables were made so, and this gives the four entries in his example.",
        citation=MINGSHI.at(36, "26a"),
        reconstructed=True,
    ),
)

SINCE_START = Step("推四餘至後策", "Days into the round", MINGSHI.at(36, "25a"), "remainders#year")
TO_NEXT_LODGE = Step("推四餘周後策", "Days to the next lodge", MINGSHI.at(36, "25a"), "remainders#year")
ENTER_LODGE = Step(
    "推四餘入各宿次初末度積日", "The day of that entry", MINGSHI.at(36, "25a"), "remainders#year"
)
ENTRY_MONTH = Step("推四餘初末度積日所入月日", "Its month", MINGSHI.at(36, "25b"), "remainders#year")
EACH_DEGREE = Step("推四餘每日行度", "From degree to degree", MINGSHI.at(36, "25b"), "remainders#daily")
ENTER_STATION = Step("推四餘交宮", "Entering a 宮", MINGSHI.at(36, "26a"), "remainders#ingress")


@dataclass(frozen=True, eq=False)
class Remainder:
    """周日, 度率, and 至後策 at 授時's epoch, all in days. A round begins between 尾 and 箕."""

    key: str
    period: Fraction
    days_per_degree: Fraction
    offset: Fraction
    forward: bool

    @property
    def name(self) -> str:
        return NAMES[self.key]


_NODAL_PERIOD, _NODAL_RATE = exact("6793.4432"), exact("18.59910776")
REMAINDERS = (
    Remainder("ziqi", exact("10227.1792"), Fraction(28), exact("1256.5224"), forward=True),
    Remainder("yuebei", exact("3231.9684"), exact("8.848492"), exact("2384.1092"), forward=True),
    Remainder("luohou", _NODAL_PERIOD, _NODAL_RATE, exact("1680.8602"), forward=False),
    Remainder("jidu", _NODAL_PERIOD, _NODAL_RATE, exact("5077.5818"), forward=False),
)


class LodgeRow(NamedTuple):
    """A row of 宿次日分立成: a lodge's degrees, its 全日分, and the days of the round on entering it."""

    lodge: str
    width: Fraction
    days: Fraction
    entered: Fraction


class StationRow(NamedTuple):
    """A row of 交宮積日鈐: the days of the round at a boundary."""

    entered: Fraction
    name: str


class RemainderYear(Result, step=SINCE_START):
    in_round: Fraction = quantity("至後策", DAYS, "time since the round began, at the solstice")
    position: Position = quantity("冬至宿次", POSITION, "the place that this gives", EACH_DEGREE)
    lodge: str = quantity("入宿", TEXT, "the lodge that comes next", TO_NEXT_LODGE)
    wait: Fraction = quantity("周後策", DAYS, "from the solstice until it is entered", TO_NEXT_LODGE)
    in_cycle: Fraction = quantity(
        "初末度積日", CYCLE_DAYS, "the entry, in the cycle of sixty days", ENTER_LODGE
    )
    moment: Fraction = quantity("日辰", MOMENT, "the same as a Western date", ENTER_LODGE)
    time: str = quantity("時刻", TEXT, "its time", NAME_TIME)
    month: InMonth


class RemainderIngress(Result, step=ENTER_STATION):
    name: str = quantity("交宮", TEXT, "the 宮 entered, going forward (入) or back (退入)")
    entered: Fraction = quantity("交宮積日", DAYS, "the days of the round at its boundary")
    moment: Fraction = quantity("日辰", MOMENT, "when it is entered")
    time: str = quantity("時刻", TEXT, "the time of day", NAME_TIME)


def followed(variant: Variant) -> tuple[Remainder, ...]:
    """Return the points that a book follows: 元史 has none."""
    return REMAINDERS if variant.has_remainders else ()


def offset(remainder: Remainder, variant: Variant) -> Fraction:
    """Return 至後策 at the variant's epoch."""
    return (remainder.offset + since_1281(variant)) % remainder.period


def _days_to(remainder: Remainder, arc: Exact) -> Fraction:
    """Return the days of the round at which a point so many degrees from the start of 箕 is reached."""
    if arc >= ECLIPTIC.starts["危"]:
        arc -= CIRCLE - SHORT_CIRCLE
    return (arc if remainder.forward else SHORT_CIRCLE - arc) * remainder.days_per_degree


@cache
def lodge_table(remainder: Remainder) -> tuple[LodgeRow, ...]:
    """宿次日分立成, in the order in which the lodges are entered."""
    rows = []
    for lodge, width in ECLIPTIC.widths.items():
        ends = (_days_to(remainder, ECLIPTIC.starts[lodge] + part) for part in (0, width))
        entered, left = sorted(ends)
        rows.append(LodgeRow(lodge, (left - entered) / remainder.days_per_degree, left - entered, entered))
    return tuple(rows if remainder.forward else reversed(rows))


@cache
def station_table(remainder: Remainder) -> tuple[StationRow, ...]:
    """交宮積日鈐, in the order in which the stations are entered."""
    rows = (
        StationRow(_days_to(remainder, boundary), entry_name(index, remainder.forward))
        for index, boundary in enumerate(BOUNDARIES)
    )
    return tuple(sorted(rows))


def _in_round(remainder: Remainder, moment: Exact, variant: Variant) -> Fraction:
    since_epoch = moment - variant.origin_jdn - variant.solstice_offset
    return (since_epoch + offset(remainder, variant)) % remainder.period


def _row_at(remainder: Remainder, in_round: Fraction) -> int:
    return bisect_right(lodge_table(remainder), in_round, key=lambda row: row.entered) - 1


def _position(remainder: Remainder, in_round: Fraction) -> Position:
    row = lodge_table(remainder)[_row_at(remainder, in_round)]
    gone = (in_round - row.entered) / remainder.days_per_degree
    return Position(row.lodge, gone if remainder.forward else row.width - gone)


@works(SINCE_START, TO_NEXT_LODGE, ENTER_LODGE, ENTRY_MONTH)
def remainder_year(remainder: Remainder, year: int, variant: Variant) -> RemainderYear:
    """推四餘至後策 and 周後策: where the point stands at the 天正冬至, and when it enters its next lodge."""
    solstice = year_roots(year, variant).solstice
    in_round = _in_round(remainder, solstice.moment, variant)
    table = lodge_table(remainder)
    coming = table[(_row_at(remainder, in_round) + 1) % len(table)]
    wait = (coming.entered - in_round) % remainder.period
    moment = solstice.moment + wait
    return RemainderYear(
        in_round=in_round,
        position=_position(remainder, in_round),
        lodge=coming.lodge,
        wait=wait,
        in_cycle=(solstice.in_cycle + wait) % CYCLE,
        moment=moment,
        time=time_of_day(moment),
        month=in_month(year, wait, variant),
    )


@works(EACH_DEGREE)
def midnights(remainder: Remainder, first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[Run]:
    """推四餘每日行度: the degrees from the start of 箕 on these days, a lodge at a time."""
    daily = (1 if remainder.forward else -1) / remainder.days_per_degree
    jdn = first_jdn
    while jdn <= last_jdn:
        in_round = _in_round(remainder, jdn, variant)
        row = lodge_table(remainder)[_row_at(remainder, in_round)]
        arc = ECLIPTIC.measure(_position(remainder, in_round))
        days_in_lodge = max(1, ceil(row.entered + row.days - in_round))
        given = Run.of((arc, daily))
        (start, step), days = given.parts, min(days_in_lodge, last_jdn + 1 - jdn)
        yield Run(list(range(start, start + days * step, step)), given.divisor)
        jdn += days_in_lodge


@works(ENTER_STATION)
def station_entries(
    remainder: Remainder, first_jdn: int, last_jdn: int, variant: Variant
) -> Iterator[RemainderIngress]:
    """推四餘交宮: the boundaries that the point crosses on these days."""
    start = first_jdn - _in_round(remainder, first_jdn, variant)
    while start < last_jdn + 1:
        for entered, name in station_table(remainder):
            if first_jdn <= (moment := start + entered) < last_jdn + 1:
                yield RemainderIngress(name, entered, moment, time_of_day(moment))
        start += remainder.period
