"""麟德's sun, moon, gnomon and clepsydra, against its own tables, period results and the true sky."""

from functools import cache
from itertools import pairwise
from math import degrees
from statistics import median

import ephem
import pytest

from lishu.core.exact import Fraction, exact
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import to_jdn
from lishu.history.imprints import imprint
from lishu.systems.linde import annotations, calendar, ephemeris
from lishu.systems.linde.daylight import clepsydra, meridian, shadows
from lishu.systems.linde.moon import latitude
from lishu.systems.linde.moon import places as moon
from lishu.systems.linde.moon.nodes import NODE_TO_NODE
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.sun import lodges
from lishu.systems.linde.sun import places as sun
from lishu.systems.linde.units import COUNT, DAY, day_of, midnight_of
from support import reference


def turn(angle):
    return (angle + 180) % 360 - 180


@cache
def twelve_years():
    return ephemeris.days(to_jdn(695, 1, 1), to_jdn(706, 12, 31))


@cache
def samples():
    return [ephemeris.days(jdn, jdn)[0] for jdn in range(to_jdn(666, 3, 1), to_jdn(728, 12, 31), 53)]


def true_place(body, jdn):
    when = ephem.Date(jdn - 2415020.5 - imprint(700).capital.longitude / 360)
    found = ephem.Ecliptic(getattr(ephem, body.title())(when, epoch=when))
    return degrees(found.lon), degrees(found.lat)


@pytest.mark.parametrize(
    ("body", "limit"),
    [("sun", 1.5), ("moon", 3), ("mercury", 12), ("venus", 6), ("mars", 6), ("jupiter", 6), ("saturn", 6)],
)
def test_no_gross_error_against_ephem(body, limit):
    errors = [turn(day.bodies[body].longitude - true_place(body, day.jdn)[0]) for day in samples()]
    assert median(map(abs, errors)) < limit


def test_the_moons_latitude_has_no_gross_error_against_ephem():
    assert median(abs(day.bodies["moon"].latitude - true_place("moon", day.jdn)[1]) for day in samples()) < 1


@pytest.mark.parametrize(
    ("body", "least", "most"),
    [
        ("sun", 0.9, 1.07), ("moon", 11.5, 15), ("mercury", -1.2, 2.4), ("venus", -2.2, 1.5),
        ("mars", -0.5, 0.9), ("jupiter", -0.25, 0.35), ("saturn", -0.1, 0.15),
    ],
)  # fmt: skip
def test_no_place_jumps(body, least, most):
    steps = [turn(b.bodies[body].longitude - a.bodies[body].longitude) for a, b in pairwise(twelve_years())]
    assert least < min(steps) and max(steps) < most


@pytest.mark.parametrize(("quantity", "most"), [("north", 1.5), ("sunrise", 7), ("polar_distance", 0.45)])
def test_none_of_the_treatises_own_quantities_jumps(quantity, most):
    values = [getattr(day.own, quantity) for day in twelve_years()]
    assert max(abs(later - value) for value, later in pairwise(values)) <= most


def test_the_moons_pace_changes_no_faster_at_a_phase_than_its_table_allows():
    """舊唐書 卷33, 13a: 離程 changes by at most 16 67ths a day. A share of the step adds less than that."""
    moons = [day.bodies["moon"].longitude for day in twelve_years()]
    paces = [turn(later - each) for each, later in pairwise(moons)]
    assert max(abs(later - each) for each, later in pairwise(paces)) < 2 * 16 / 67


def test_the_eased_moon_is_the_treatises_at_both_midnights_around_each_phase():
    for phase in (phase for month in calendar.months(700) for phase in calendar.phases(month)):
        for day in map(moon.moon_on, (phase.moment // 1, phase.moment // 1 + 1)):
            assert day.eased == day.midnight


def test_the_sun_steps_at_a_new_term_by_no_more_than_the_equinox_day_leaves_out():
    """舊唐書 卷33, 19a denies the day of an equinox its 躔差率, which is at most 53 分."""
    first = midnight_of(to_jdn(700, 1, 1))
    for today, tomorrow in pairwise(map(sun.midnight_sun, range(first, first + 3000 * DAY, DAY))):
        step = abs(lodges.short_way(tomorrow.arc - today.arc - 1) * DAY - today.pace)
        near_equinox = tomorrow.day.term % 12 in (6, 7)
        assert step <= (0 if tomorrow.day.days else 53 if near_equinox else DAY / 100)


def test_sun_and_moon_stand_together_at_each_conjunction():
    days = {day.jdn: day.bodies for day in twelve_years()}
    for month in (month for year in range(695, 706) for month in calendar.months(year)):
        jdn, part = divmod(month.conjunction, 1)
        gap, next_gap = (
            turn(days[at]["moon"].longitude - days[at]["sun"].longitude) for at in (jdn, jdn + 1)
        )
        assert abs(gap + float(part) * (next_gap - gap)) < 1 / 67  # the moon's unit


def test_a_day_does_not_depend_on_the_span_asked_for():
    for day in twelve_years()[::97]:
        assert ephemeris.days(day.jdn, day.jdn) == [day]


def test_the_lodges_meet_the_printed_subtotals():
    """舊唐書 卷33, 17a for the equator; 17b and 18a for the ecliptic, whose east is misprinted as 79."""
    quarters = [lodges.WIDTHS[at : at + 7] for at in range(0, 28, 7)]
    assert [sum(each.equator for each in quarter) for quarter in quarters] == [98, 80, 112, 75]
    assert [sum(each.ecliptic for each in quarter) for quarter in quarters] == [96, 83, 109, 77]
    assert lodges.ECLIPTIC.circle == lodges.EQUATOR.circle == lodges.CIRCLE


def test_the_solstice_stands_at_dou_12_and_on_the_equator_at_13():
    """新唐書 卷26, 7a, and 卷27, 30a."""
    arc = sun.sun_at(solar.true_term(COUNT.terms_of(700)[0]).time)
    assert (lodges.place(arc).lodge, lodges.place(arc).degrees, lodges.place(arc).longitude) == (
        "斗",
        12,
        270,
    )
    assert round(lodges.to_equator(arc)) == 13


def test_the_sun_at_the_eclipse_of_511_bce():
    """新唐書 卷27, 30a: on that 辛亥 new moon, early in winter, 麟德 has the sun at 心 3."""
    month = next(month for month in calendar.months(-510) if month.number == 10)
    place = ephemeris.days(month.first_jdn, month.first_jdn)[0].bodies["sun"]
    assert day_ganzhi(month.first_jdn) == "辛亥"
    assert (place.lodge, round(place.degrees)) == ("心", 3)


def test_the_sun_goes_one_degree_on_the_day_of_an_equinox():
    """舊唐書 卷33, 19a."""
    for term in COUNT.terms_of(700)[6::12]:
        midnight = solar.true_term(term).time // DAY * DAY
        assert sun.midnight_sun(midnight + DAY).arc - sun.midnight_sun(midnight).arc == 1


def test_the_moon_is_given_at_dusk_before_the_full_and_at_dawn_after():
    month = calendar.months(700)[3]
    young, old = moon.moon_on(month.first_jdn + 5), moon.moon_on(month.first_jdn + 20)
    assert young.dawn is None and 9 < young.dusk - young.midnight < 12
    assert old.dusk is None and 2 < old.dawn - old.midnight < 4


def test_the_moon_reaches_six_degrees_midway_between_its_nodes():
    """舊唐書 卷33, 25b and 26b: 60 tenths and a little, at 7 days 1076."""
    assert latitude.latitude(0).degrees == 0
    assert 6 < latitude.latitude(6 * DAY + 1076).degrees < exact("6.02")
    assert latitude.latitude(NODE_TO_NODE + 3 * DAY).north == exact("3.85")


def test_the_nodes_are_where_ephem_has_the_moon_near_the_ecliptic():
    first = midnight_of(to_jdn(700, 1, 1)) // NODE_TO_NODE
    for node in range(first, first + 27):
        crossing = latitude.crossing(node)
        longitude, north = true_place("moon", float(crossing.moment))
        assert abs(north) < 1 and abs(turn(longitude - lodges.place(crossing.arc).longitude)) < 4
        assert 80 < (crossing.farthest - crossing.arc) < 100


def test_the_clepsydra_table_is_the_published_one():
    rows = reference.rows("linde-tables.csv")
    assert tuple(72 * int(row["晨前刻"]) + int(row["晨前分"]) for row in rows) == clepsydra.DAWNS
    assert tuple(exact(row["黃道去極度"]) for row in rows) == clepsydra.POLAR_DISTANCES


def test_the_rebuilt_rates_add_up_to_both_columns_of_the_table():
    for place in range(24):
        rate, change = clepsydra.night_rates(place)
        total, following = sum(rate + day * change for day in range(15)), (place + 1) % 24
        assert clepsydra.DAWNS[place] + total / 2 == clepsydra.DAWNS[following]
        assert clepsydra.POLAR_DISTANCES[place] + total / 30 == clepsydra.POLAR_DISTANCES[following]


def test_day_and_night_at_the_solstices():
    """晨前刻 is 30 and 20, and the clepsydra's day is five 刻 longer than the sun's (舊唐書 卷33, 23a)."""
    winter, summer = (annotations.daylight(term.jdn) for term in calendar.terms(700)[::12])
    assert (winter.sunrise % 1, winter.day, winter.night) == (Fraction(3, 10), "四十五刻", "五十五刻")
    assert (summer.sunset % 1, summer.day, summer.night) == (Fraction(8, 10), "六十五刻", "三十五刻")


def test_the_clock_and_the_watches_at_the_equinox():
    hours = clepsydra.day_and_night(25 * 72)
    assert clepsydra.clock_name(hours.sunrise) == "卯四刻十二分"
    names = [clepsydra.watch_name(at, hours) for at in (hours.dusk - 1, hours.dusk, 0, 22 * 72, 23 * 72)]
    assert names == [None, "甲夜一籌", "丙夜三籌", "戊夜五籌", None]


def test_the_daily_shadows_add_up_to_the_printed_rates():
    """陟降率 from 夏至 on, in 舊唐書 卷33, 5b to 6b."""
    printed = [15, 34, 51, 81, 94, 109, 121, 153, 155, 153, 113, 47]
    days = [term.jdn for term in (*calendar.terms(700)[12:], calendar.terms(701)[0])]
    assert [
        sum(shadows.noon_shadow(jdn).change for jdn in range(*span)) for span in pairwise(days)
    ] == printed


def test_the_shadow_on_a_solstices_day_falls_short_of_the_extreme():
    """舊唐書 卷33, 8a: 有減無加 at 冬至, and 有加無減 at 夏至."""
    for year in range(700, 708):
        winter, summer = (shadows.noon_shadow(term.jdn).length for term in calendar.terms(year)[::12])
        assert 1274 < winter <= 1275 and 149 <= summer < 150


def test_the_shadow_stumbles_at_a_new_term_by_less_than_a_days_change():
    """The treatise spreads a term of 15.2 days over 15 or 16, and starts afresh with the next."""
    greatest_change = max(abs(shadows.noon_shadow(day.jdn).change) for day in twelve_years()[:366])
    for day, following in pairwise(twelve_years()):
        stumble = following.own.shadow - day.own.shadow - shadows.noon_shadow(day.jdn).change
        assert (
            abs(stumble) < greatest_change if shadows.noon_shadow(following.jdn).days == 0 else stumble == 0
        )


def test_the_dusk_arc_at_the_solstices_and_by_the_short_rule():
    """開元占經 卷103, 7a has 82.2 度 at 冬至, and 新唐書 卷27, 32a the old 118 at 夏至."""
    winter, summer = (term.jdn for term in calendar.terms(700)[::12])
    stars = {
        jdn: meridian.meridian_stars(jdn, sun.midnight_sun(midnight_of(jdn))) for jdn in (winter, summer)
    }
    assert (round(stars[winter].dusk_arc, 1), int(stars[summer].dusk_arc)) == (exact("82.2"), 118)
    jdn = day_of(solar.true_term(COUNT.terms_of(700)[6]).time) + 12
    later = meridian.meridian_stars(jdn, sun.midnight_sun(midnight_of(jdn)))
    assert abs(later.dusk_arc - later.change - lodges.CIRCLE * 55 / 200) < 0.03
