"""麟德's eclipses, against the two predictions that 一行 reports, its own rules and the true sky."""

from math import degrees
from statistics import median

import ephem
import pytest

from lishu.core.exact import Fraction
from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import chinese
from lishu.history.adoptions import use_of
from lishu.history.imprints import imprint
from lishu.systems.linde import annotations, calendar, eclipses
from lishu.systems.linde.eclipses import course, limits, lunar, solar
from lishu.systems.linde.months.mean import TERM
from lishu.systems.linde.moon.nodes import NODE_TO_NODE, NodeDistance, node_distance
from lishu.systems.linde.sun.lodges import arc_of, place
from lishu.systems.linde.units import DAY, HALF_DAY

MARK = Fraction(DAY, 100)


def all_eclipses():
    return [
        each
        for year in use_of("linde").years
        for month in calendar.months(year)
        for each in eclipses.predicted(month)
    ]


def spell_lodge(arc):
    where = place(arc)
    return f"{where.lodge}{chinese(round(where.degrees))}度"


def noon_of(place):
    return place * TERM // DAY * DAY + HALF_DAY


def after_node(distance, *, inside):
    return node_distance(distance + (NODE_TO_NODE if inside else 0), 0, 0)


def failed_prediction(year, number):
    eclipse = eclipses.solar_eclipse(next(m for m in calendar.months(year) if m.number == number).lunation)
    assert eclipse.visible
    node = next(each for each in eclipse.results if isinstance(each, NodeDistance))
    return day_ganzhi(eclipse.greatest // 1), node.distance, 15 * eclipse.magnitude


def test_the_failed_prediction_of_724():
    """宋史 卷74, 14b: 784 分 from the node, and 8½ fifteenths. Ours is 八半弱: eight and under a half."""
    day, distance, parts = failed_prediction(724, 7)
    assert (day, distance // 1) == ("戊午", 784)
    assert 8 < parts < 8.5


def test_the_failed_prediction_of_725():
    """宋史 卷74, 15a: 13 fifteenths."""
    day, _, parts = failed_prediction(725, 12)
    assert (day, round(parts)) == ("庚戌", 13)


@pytest.mark.parametrize(("year", "number", "seen_at"), [(664, 9, ("婁", 10)), (716, 6, ("牛", 6))])
def test_the_two_lunar_eclipses_by_which_yixing_checked_the_solstice(year, number, seen_at):
    """新唐書 卷27, 42a and 42b: both on a 庚申 night, and about three degrees short of 麟德's place."""
    month = next(month for month in calendar.months(year) if month.number == number)
    eclipse = eclipses.lunar_eclipse(month.lunation)
    assert (day_ganzhi(calendar.phases(month)[2].jdn), eclipse.visible) == ("庚申", True)
    assert eclipse.lodge in {spell_lodge(arc_of(*seen_at) + excess) for excess in (1, 2, 3)}


def test_lunar_eclipses_fall_at_true_full_moons_near_the_ecliptic_by_ephem():
    errors = []
    for eclipse in (each for each in all_eclipses() if each.kind == "lunar"):
        when = float(eclipse.greatest) - 2415020.5 - imprint(700).capital.longitude / 360
        full = ephem.next_full_moon(when - 2)
        north = degrees(ephem.Ecliptic(ephem.Moon(full, epoch=full)).lat)
        assert abs(north) < 1.6
        assert abs(north) < 0.35 or (north > 0) == (eclipse.passes == "south")
        errors.append(abs(full - when) * 24)
    assert len(errors) > 100 and median(errors) < 1.5


def test_contacts_are_in_order_and_the_horizon_agrees_with_sunrise():
    found = all_eclipses()
    for eclipse in found:
        assert (eclipse.greatest - eclipse.first) * 6 == (eclipse.last - eclipse.greatest) * 4 > 0
        assert 0 < eclipse.magnitude <= 1
        light = annotations.daylight(eclipse.greatest // 1)
        contacts = (eclipse.first, eclipse.greatest, eclipse.last)
        up = [(light.sunrise < at < light.sunset) == (eclipse.kind == "solar") for at in contacts]
        assert (eclipse.visible, eclipse.horizon is not None) == (any(up), any(up) and not all(up))
    assert {each.horizon.event for each in found if each.horizon} == {"rises", "sets"}


@pytest.mark.parametrize(("parts", "marks"), [(1, 3), (4, 6), (5, 8), (9, 13), (13, 18), (15, 20)])
def test_durations(parts, marks):
    """舊唐書 卷33, 33b. On the first day from perigee the moon is a tenth faster than its mean."""
    contacts = course.contacts(0, parts, 0)
    assert (contacts.rough, contacts.duration) == (marks, marks * Fraction(9, 10))


@pytest.mark.parametrize(("place", "total_within"), [(1, 224), (7, 100), (13, 50), (19, 200)])
def test_the_moon_is_total_within_the_seasons_allowance_after_a_node(place, total_within):
    """舊唐書 卷33, 31a, and 開元占經 卷103, 10a."""
    sizes = [lunar.lunar_size(noon_of(place), after_node(total_within + by, inside=True)) for by in (-1, 1)]
    assert [course.spell_size(size.parts) for size in sizes] == ["既", "十五分之十四半強"]


@pytest.mark.parametrize(
    ("place", "marks", "distance", "verdict"),
    [
        (12, 7, 248, "蝕"), (12, 7, 249, "不蝕"), (12, 8, 248, "不蝕"), (12, 8, 230, "蝕"),
        (12, 17, 60, "蝕"),
        (12, 18, 1, "不蝕"), (14, 0, 180, "蝕"), (14, 0, 200, "不蝕"), (0, 12, 60, "蝕"), (0, 13, 60, "不蝕"),
        (0, 0, 61, "不蝕"),
    ],
)  # fmt: skip
def test_a_moon_outside_eclipses_the_sun_only_within_the_printed_limits(place, marks, distance, verdict):
    """新唐書 卷26, 11a and 11b. The cases at 8 and 17 刻 rest on our own reading of 差準."""
    test = limits.outside_test(noon_of(place) + marks * MARK, after_node(distance, inside=False))
    assert test.verdict == verdict


@pytest.mark.parametrize(
    ("place", "marks", "distance", "lead", "verdict"),
    [
        (12, 18, 1373, 0, "或不蝕"), (12, 19, 1373, 0, "蝕"), (12, 0, 1372, 0, "蝕"), (0, 0, 1500, 0, "蝕"),
        (0, 0, 100, 300, "或不蝕"), (0, 0, 100, -300, "蝕"),
    ],
)  # fmt: skip
def test_a_moon_inside_may_fail_to(place, marks, distance, lead, verdict):
    """新唐書 卷26, 11b, and 10a for 變交分."""
    test = limits.inside_test(noon_of(place) + marks * MARK, after_node(distance, inside=True), lead)
    assert test.verdict == verdict


def test_the_window_of_a_moon_inside_closes_with_each_day_from_midsummer():
    """新唐書 卷26, 11b and 12a: 初準 gains a 分 and a half a day, and each ten of them cost a 刻."""
    test = limits.inside_test(noon_of(12) + 20 * DAY, after_node(1400, inside=True), 0)
    assert (test.limit, test.time_limit, test.verdict) == (1373 + 30, 18 - 3, "蝕")


def test_the_correction_to_the_time_follows_the_quarters_of_the_day():
    """舊唐書 卷33, 29a: at the equinox, (4 + 10) / 3 × 167½ / 14, added in 艮 and 坤."""
    midnight, node = noon_of(6) - HALF_DAY, after_node(4 * 112, inside=True)
    shifts = [solar.solar_time(midnight + Fraction(DAY * at, 8), node).shift for at in (1, 3, 5, 7)]
    assert shifts == [sign * Fraction(335, 6) for sign in (1, -1, 1, -1)]


@pytest.mark.parametrize("inside", [True, False])
def test_the_seasons_allowance_never_jumps(inside):
    offsets = [solar.seasonal_offset(day * DAY + HALF_DAY, inside=inside) for day in range(366)]
    assert (min(offsets), max(offsets)) == (0, 558 if inside else 522)
    assert max(abs(offsets[day] - offsets[day - 1]) for day in range(366)) <= 12
