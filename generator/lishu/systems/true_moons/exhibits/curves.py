"""A system's corrections and limits through a whole year or cycle, in hours, for the figures."""

from collections.abc import Callable

from lishu.core.drawing import Axis, Point
from lishu.core.exact import Exact, Fraction
from lishu.systems.true_moons.treatise import Treatise

# Four for each day of the moon's table, so that the quarters of its cycle are among them.
MOON_SAMPLES = 112

YEAR_AXIS = Axis(
    "The year, from the winter solstice",
    (0, 366),
    [(365.25 * at / 4, name) for at, name in enumerate(("冬至", "春分", "夏至", "秋分", "冬至"))],
)


def _hours(treatise: Treatise, parts: Exact) -> float:
    return float(parts * 24 / treatise.count.day)


def sun_curve(treatise: Treatise) -> list[Point]:
    count = treatise.count_in(treatise.own_year)
    solstice = count.solstice(treatise.own_year)
    days = (Fraction(count.year * at, 96 * count.day) for at in range(97))
    return [
        (float(day), _hours(treatise, treatise.sun.correction(count, solstice + day * count.day).parts))
        for day in days
    ]


def moon_curve(treatise: Treatise, samples: int = MOON_SAMPLES) -> list[Point]:
    count, cycle = treatise.count, treatise.cycle
    times = (Fraction(cycle * at, samples) for at in range(samples + 1))
    return [
        (float(time / count.day), _hours(treatise, treatise.moon.correction(count, cycle, time, 0).parts))
        for time in times
    ]


def through_year(treatise: Treatise, time_of_day: Callable[[int], Exact]) -> list[Point]:
    """Give a time of day, in hours, for every third day of the system's own year."""
    solstice = treatise.count.day_of(treatise.count.solstice(treatise.own_year))
    return [(day, float(time_of_day(solstice + day) * 24)) for day in range(0, 367, 3)]


def clock_axis(label: str, first: int, last: int) -> Axis:
    return Axis(label, (first, last), [(hour, f"{hour:02d}:00") for hour in range(first, last + 1)])
