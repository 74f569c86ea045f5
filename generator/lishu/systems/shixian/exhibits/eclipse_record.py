"""The page that holds 癸卯元's eclipses against the Bureau's."""

from collections import Counter

from lishu.core.exhibit import DataTable
from lishu.systems.shixian.angles import angle_facing, show_arc, signed, sin
from lishu.systems.shixian.clock import HOUR
from lishu.systems.shixian.declarations.shixian import NEW_STARS_YEAR, RULES
from lishu.systems.shixian.eclipses.ellipses.solar import SolarHorizon
from lishu.systems.shixian.eclipses.ellipses.syzygy import Syzygy
from lishu.systems.shixian.exhibits import record
from lishu.systems.shixian.exhibits.book_examples import Example, Printed, noon_eclipse, sunrise_eclipse
from lishu.systems.shixian.exhibits.eclipses import SUNRISE, SUNRISE_NEW_MOON, part
from lishu.systems.shixian.exhibits.figures import eclipses as draw
from lishu.systems.shixian.moon.ellipses import moon_at
from lishu.systems.shixian.sun.place import sun_at

__all__ = ["draw", "record"]

ALL = record.comparisons(RULES, range(record.EARLY_YEARS.stop, record.LATE_YEARS.stop))
SURE = [each for each in ALL if each.month.year in record.LATE_YEARS]
TIMES_APART = Counter(abs(miss) for each in SURE for miss in each.times.values())
NEW_STARS = [each for each in SURE if each.month.year >= NEW_STARS_YEAR]
AT_SUNRISE = part(SUNRISE, SolarHorizon)


def compared(year: int, number: int, kind: str) -> record.Comparison:
    return next(each for each in ALL if (*each.month[:2], each.eclipse.kind) == (year, number, kind))


def lodges_met() -> int:
    """Count the eclipses since the later catalogue whose place is within a minute of the printed one."""
    return sum(each.lodge is not None and abs(each.lodge) <= 1 for each in NEW_STARS)


def hourly_by_ecliptic(syzygy: Syzygy) -> float:
    """Return the 兩經斜距 that comes of taking the moon's hourly motion on the ecliptic, not on its path."""
    later = syzygy.true.mean_moment + HOUR
    moon = signed(moon_at(RULES, later).ecliptic.longitude - syzygy.moon.ecliptic.longitude)
    sun, inclination = signed(sun_at(RULES, later).longitude - syzygy.sun.longitude), syzygy.true.inclination
    return sun * sin(inclination) / sin(angle_facing(sun, moon, inclination))


def hourly_of_1731() -> str:
    return show_arc(hourly_by_ecliptic(SUNRISE_NEW_MOON))


def _spell(seconds: float, printed: Printed) -> str:
    if not printed.is_time:
        return show_arc(seconds)
    minutes, hundredths = divmod(round(seconds * 100), 6000)
    return f"{minutes // 60:02d}:{minutes % 60:02d}:{hundredths / 100:05.2f}"


def _beside_the_book(example: Example, caption: str) -> DataTable:
    given, own = example.work(example.given), example.work(example.own)
    rows = [
        (name, each.leaf, *(_spell(value, each) for value in (each.seconds, given[name], own[name])))
        for name, each in example.printed.items()
    ]
    return DataTable(
        ("Quantity", "Leaf", "Printed", "From the book's start", "From the constants"), rows, caption
    )


def example_of_1730() -> DataTable:
    return _beside_the_book(noon_eclipse(), "15 July 1730")


def example_of_1731() -> DataTable:
    return _beside_the_book(sunrise_eclipse(), "29 December 1731, at sunrise")
