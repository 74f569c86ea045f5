"""Units, each with its way of spelling a value. A system adds its own beside its constants."""

from collections.abc import Callable
from functools import cache
from math import floor
from typing import Any, NamedTuple

from lishu.core.exact import Moment, decimal
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import iso_date


class Unit(NamedTuple):
    """`name` is short enough to stand beside a figure; `show` spells a value without it.

    A `label` such as "date" heads a column, but does not follow a value in a sentence.
    `part` says what the unit is a part of, where its name does not: "1340ths of a day".
    """

    name: str
    show: Callable[[Any], str]
    label: bool = False
    part: str = ""


def decimal_unit(name: str, places: int, *, signed: bool = False, part: str = "") -> Unit:
    """Make a unit whose values are spelt as decimals."""
    return Unit(name, lambda value: decimal(value, places, signed=signed), part=part)


def show_day(jdn: int) -> str:
    return f"{day_ganzhi(jdn)} {iso_date(jdn)}"


@cache
def _minute(count: int) -> str:
    return f"{count // 60:02d}:{count % 60:02d}"


def clock(moment: Moment) -> str:
    """Spell the minute in which a moment falls, on the 24-hour clock: 17:45."""
    return _minute(floor(moment % 1 * 1440))


def show_moment(moment: Moment) -> str:
    return f"{show_day(floor(moment))} {clock(moment)}"


TEXT = Unit("", str)
YES_NO = Unit("", lambda value: "yes" if value else "no")
NUMBER = decimal_unit("", 8)
YEARS = decimal_unit("years", 4)
DAYS = decimal_unit("days", 8)
DAY = Unit("date", show_day, label=True)
MOMENT = Unit("date and time", show_moment, label=True)
