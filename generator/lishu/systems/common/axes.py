"""The scales of time by which the engines' exhibits draw and explain a system."""

from collections.abc import Sequence

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis
from lishu.systems.common.count import Count


def terms_axis(count: Count, label: str, names: Sequence[str] = TERM_NAMES) -> Axis:
    """Days from the winter solstice, marked at every third mean term."""
    ticks = [(float(place * count.term / count.day), names[place % 24]) for place in range(0, 25, 3)]
    return Axis(label, (0, 366), ticks)


def hours_axis(label: str, first: int = 0, last: int = 24, step: int = 6) -> Axis:
    return Axis(label, (first, last), [(hour, f"{hour}:00") for hour in range(first, last + 1, step)])


def part_of_day(count: int) -> str:
    """Say how long a unit lasts by our clock, if so many of it make a day."""
    seconds = 24 * 60 * 60 / count
    return f"{seconds / 60:.3g} minutes" if seconds >= 120 else f"{seconds:.3g} seconds"
