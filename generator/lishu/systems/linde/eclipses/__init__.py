"""交會: the eclipses that 麟德 predicts."""

from collections.abc import Sequence
from typing import Literal

from lishu.core.calendar import Month
from lishu.core.exact import Exact
from lishu.core.numerals import chinese
from lishu.core.procedure import Result
from lishu.core.sky import Eclipse
from lishu.systems.linde.eclipses import limits, lunar, solar
from lishu.systems.linde.eclipses.bearings import Bearings, on_moon, on_sun
from lishu.systems.linde.eclipses.course import WHOLE_DISC, Contacts, contacts, spell_size, view
from lishu.systems.linde.months.phases import Reckoning, reckon, true_phase
from lishu.systems.linde.sun.lodges import CIRCLE, place
from lishu.systems.linde.sun.places import sun_at


def _near_node(quarter: int) -> Reckoning | None:
    """Return the full reckoning of a new or full moon, if it is within the eclipse limits."""
    if not true_phase(quarter).reworked:
        return None
    phase = reckon(quarter, in_full=True)
    return phase if phase.from_node().within else None


def _eclipse(
    kind: Literal["solar", "lunar"],
    parts: Exact,
    course: Contacts,
    bearings: Bearings | None,
    arc: Exact,
    results: Sequence[Result],
    *,
    north: bool,
    doubtful: bool = False,
) -> Eclipse:
    magnitude = float(parts) / WHOLE_DISC
    seen, where = view(course, magnitude, by_day=kind == "solar"), place(arc)
    degrees = int(where.degrees)
    return Eclipse(
        kind=kind,
        magnitude=magnitude,
        magnitude_text=spell_size(parts) + ("，或不蝕" if doubtful else ""),
        first=course.first,
        greatest=course.greatest,
        last=course.last,
        visible=seen.visible,
        passes="north" if north else "south",
        directions=bearings or ("", "", ""),
        lodge=f"{where.lodge}{chinese(degrees) if degrees else '初'}度",
        results=(*results, course),
        horizon=seen.horizon,
    )


def solar_eclipse(lunation: int) -> Eclipse | None:
    """Return the eclipse of the sun at a new moon, if there is one, by day or by night."""
    phase = _near_node(4 * lunation)
    if phase is None:
        return None
    node = phase.from_node()
    when = solar.solar_time(phase.time, node)
    test = (
        limits.inside_test(when.time, node, phase.moon.lead)
        if node.inside
        else limits.outside_test(when.time, node)
    )
    size = solar.solar_size(when, node)
    if test.verdict == "不蝕" or not size.parts:
        return None
    start = on_sun(when.time, size.parts, inside=node.inside)
    course, results = contacts(when.time, size.parts, phase.entry), (phase, node, when, test, size, start)
    arc, doubtful = sun_at(when.time), test.verdict == "或不蝕"
    return _eclipse(
        "solar", size.parts, course, start.bearings, arc, results, north=node.inside, doubtful=doubtful
    )


def lunar_eclipse(lunation: int) -> Eclipse | None:
    """Return the eclipse of the moon at a month's full moon, if there is one, by night or by day."""
    phase = _near_node(4 * lunation + 2)
    if phase is None:
        return None
    node = phase.from_node()
    size = lunar.lunar_size(phase.time, node)
    start = on_moon(phase.time, size.parts, inside=node.inside)
    course = contacts(phase.time, size.parts, phase.entry)
    results = (phase, node, lunar.lunar_time(phase.time), size, start)
    arc = sun_at(phase.time) + CIRCLE / 2
    return _eclipse("lunar", size.parts, course, start.bearings, arc, results, north=not node.inside)


def predicted(month: Month) -> list[Eclipse]:
    """Return the eclipses at the month's new and full moon, visible at the capital or not."""
    return [each for each in (solar_eclipse(month.lunation), lunar_eclipse(month.lunation)) if each]
