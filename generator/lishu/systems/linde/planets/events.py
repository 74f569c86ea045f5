"""What the planets do: appear, stand, turn, vanish and pass the sun."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from lishu.core.constants import Constants
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Step, works
from lishu.core.sky import PLANETS, SkyEvent
from lishu.systems.linde.planets.appearance import apparition, appearance, mean_appearance
from lishu.systems.linde.planets.legs import Leg
from lishu.systems.linde.planets.runs import arcs, run, runs_between
from lishu.systems.linde.planets.schedule import within
from lishu.systems.linde.sun.lodges import short_way
from lishu.systems.linde.sun.places import midnight_sun
from lishu.systems.linde.units import DU, day_of, midnight_of, new

CONSTANTS = Constants()
NEAREST = CONSTANTS.add(
    "伴星近限", 18, DU, "a planet that helps Mercury show is beyond this from the sun", new("21b")
)
FARTHEST = CONSTANTS.add("伴星遠限", 36, DU, "such a planet is within this from the sun", new("21b"))

TEST_MERCURY = Step("應見不見", "When Mercury fails to appear", new("21b"), "planets#unseen")


def _elongation(arc: Exact, jdn: int) -> Exact:
    return short_way(arc - midnight_sun(midnight_of(jdn)).arc)


def _has_company(jdn: int, *, morning: bool) -> bool:
    others = (next(arcs(body, jdn, jdn)) for body in PLANETS if body != "mercury")
    return any(NEAREST < _elongation(arc, jdn) * (-1 if morning else 1) < FARTHEST for arc in others)


@works(TEST_MERCURY)
def mercury_shows(number: int) -> bool:
    """應見不見: Mercury stays hidden on autumn evenings and spring mornings.

    In the terms at each end of those seasons it shows only if another planet stands near, on the same side.
    """
    morning, mean = apparition("mercury", number).morning, mean_appearance("mercury", number)
    first, last = ("啟蟄", "立夏") if morning else ("立秋", "霜降")
    if within(mean, first, first) or within(mean, last, last):
        return _has_company(day_of(appearance("mercury", number).time), morning=morning)
    return not within(mean, first, last)


def _conjunction(hidden: Leg) -> Exact | None:
    """Return the moment at which a hidden planet passes the sun."""

    def elongation(jdn: int) -> Exact:
        return _elongation(hidden.arc_on(jdn), jdn)

    days = range(hidden.jdn, hidden.jdn + hidden.days + 1)
    ends_east = elongation(days[-1]) > 0
    passed = bisect_left(days, True, key=lambda jdn: (elongation(jdn) > 0) == ends_east)
    if not passed:
        return None
    before, after = elongation(days[passed - 1]), elongation(days[passed])
    return days[passed - 1] + Fraction(before, before - after)


def _events_of_run(body: str, number: int) -> Iterator[SkyEvent]:
    legs, first_sight = run(body, number), appearance(body, number)
    hidden = legs[-1]
    if body != "mercury" or mercury_shows(number):
        yield SkyEvent(body, "first_visible", first_sight.name, first_sight.true)
        # An outer planet comes out in the morning and is lost in the evening.
        in_morning = apparition(body, number).morning and not apparition(body, number + 1).morning
        yield SkyEvent(body, "last_visible", "晨伏" if in_morning else "夕伏", hidden.jdn)
    for before, leg in pairwise((run(body, number - 1)[-1], *legs)):
        if not leg.degrees:
            yield SkyEvent(body, "station", "留", leg.jdn)
        elif leg.degrees < 0 <= before.degrees:
            yield SkyEvent(body, "retrograde", "退", leg.jdn)
        elif leg.degrees > 0 >= before.degrees:
            yield SkyEvent(body, "direct", "順", leg.jdn)
    if (moment := _conjunction(hidden)) is not None:
        yield SkyEvent(body, "conjunction", "合", moment)


def events(body: str, first_jdn: int, last_jdn: int) -> list[SkyEvent]:
    """Return what a planet does on these days, both included."""
    # An appearance falls on the day before its run's first midnight.
    found = (
        each
        for number in runs_between(body, first_jdn, last_jdn + 1)
        for each in _events_of_run(body, number)
    )
    return [each for each in found if first_jdn <= each.moment < last_jdn + 1]
