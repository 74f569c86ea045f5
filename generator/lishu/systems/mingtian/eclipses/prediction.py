"""An eclipse in the words and the form in which the almanac announces it."""

from math import floor

from lishu.core.exact import Fraction
from lishu.core.numerals import chinese
from lishu.core.sky import Eclipse, Horizon
from lishu.systems.common.lodges import Position
from lishu.systems.mingtian.daylight.clepsydra import sunrise_and_sunset
from lishu.systems.mingtian.eclipses.course import Course, at_horizon, bearings, eclipse_at, watches
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.sun.lodges import on_ecliptic
from lishu.systems.mingtian.units import in_days


def _magnitude_text(magnitude: Fraction) -> str:
    whole, rest = divmod(floor(100 * magnitude), 100)
    return (f"{chinese(whole)}分" if whole else "") + (f"小分{chinese(rest)}" if rest or not whole else "")


def _lodge_text(position: Position) -> str:
    whole, rest = divmod(floor(100 * position.degrees), 100)
    return f"{position.lodge}{chinese(whole) if whole else '初'}度" + (f"{chinese(rest)}分" if rest else "")


def _described(year: int, course: Course) -> Eclipse:
    greatest = course.near.greatest.moment
    sunrise, sunset = sunrise_and_sunset(floor(greatest))
    sides, crossing, total = bearings(course), at_horizon(course), course.totality
    night = None if course.is_solar else watches(course)
    steps = (course.near, course.depth, course.contacts, sides, night, total, crossing)
    horizon = None
    if crossing:
        horizon = Horizon(
            "rises" if crossing.rises else "sets", crossing.moment, float(crossing.magnitude / 10)
        )
    return Eclipse(
        kind="solar" if course.is_solar else "lunar",
        magnitude=float(course.depth.magnitude / 10),
        magnitude_text="既" if total else _magnitude_text(course.depth.magnitude),
        first=course.contacts.first,
        greatest=greatest,
        last=course.contacts.last,
        visible=crossing is not None or (sunrise < greatest < sunset) == course.is_solar,
        passes="north" if course.passes_north else "south",
        directions=(sides.first, sides.greatest or "", sides.last),
        lodge=_lodge_text(on_ecliptic(year, course.near.moon)),
        results=[step for step in steps if step],
        totality=(greatest - in_days(total.inner), greatest + in_days(total.inner)) if total else None,
        horizon=horizon,
    )


def eclipse_of(lunation: int, quarter: int) -> Eclipse | None:
    phase = true_phase(lunation, quarter)
    course = eclipse_at(phase)
    return _described(phase.mean.year, course) if course else None
