"""步月離, 步交會 and 步五星 of 明天曆, and the ephemeris that they make."""

from functools import cache
from itertools import pairwise
from math import degrees, floor
from statistics import median

import ephem
import pytest

from lishu.core.exact import Fraction, exact
from lishu.core.ganzhi import day_ganzhi
from lishu.history.adoptions import use_of
from lishu.history.imprints import imprint
from lishu.systems.mingtian import calendar, eclipses, ephemeris
from lishu.systems.mingtian.eclipses import course, solar
from lishu.systems.mingtian.exhibits import forerunner
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.moon import inequality, midnight, path, stages, twilight
from lishu.systems.mingtian.planets import cycle, elements, table
from lishu.systems.mingtian.planets import inequality as planetary
from lishu.systems.mingtian.sun.inequality import CIRCLE, true_sun
from lishu.systems.mingtian.units import in_days

MONTHS = [month for year in use_of("mingtian").years for month in calendar.months(year)]
FIRST, LAST = MONTHS[0].first_jdn, MONTHS[-1].first_jdn + MONTHS[-1].days
each_planet = pytest.mark.parametrize("planet", elements.PLANETS, ids=lambda planet: planet.body)


@cache
def sky():
    return {day.jdn: day for day in ephemeris.days(FIRST - 1, LAST + 1)}


def signed(angle):
    return (angle + 180) % 360 - 180


def longitude_at(body, moment):
    today, tomorrow = (sky()[floor(moment) + step].bodies[body].longitude for step in (0, 1))
    return today + signed(tomorrow - today) * float(moment % 1)


def universal(moment):
    return ephem.Date(float(moment) - 2415020.5 - imprint(1066).capital.longitude / 360)


def true_longitude(body, moment):
    date = universal(moment)
    seen = getattr(ephem, body.title())(date)
    return degrees(ephem.Ecliptic(ephem.Equatorial(seen.g_ra, seen.g_dec, epoch=date), epoch=date).lon)


def median_error(body):
    days = range(FIRST, LAST, 7)
    return median(abs(signed(longitude_at(body, jdn) - true_longitude(body, jdn))) for jdn in days)


@pytest.mark.parametrize(
    ("body", "limit"), {"sun": 1.5, "moon": 3, "mercury": 12, "venus": 6, "mars": 6, "jupiter": 6}.items()
)
def test_no_gross_error_against_ephem(body, limit):
    assert median_error(body) < limit


def test_saturn_is_eight_degrees_out_and_its_printed_drift_is_the_cause():
    """Both witnesses have 曆差 61350, which we keep. One stroke more, 62350, would mend it."""
    assert 7.5 < median_error("saturn") < 8.5
    altered = elements.SATURN._replace(anomaly=elements.SATURN.anomaly._replace(drift=62350))
    errors = [
        abs(signed(270 + float(place * 360 / CIRCLE) - true_longitude("saturn", jdn)))
        for each in cycle.cycles_over(altered, FIRST, LAST)
        for stretch in each.stretches
        for jdn, place in list(cycle.daily_places(stretch).items())[::10]
    ]
    assert median(errors) < 1.5


def test_the_system_before_agrees_on_jupiter_and_mars_but_not_on_saturn():
    """崇天曆, 宋史 卷73. Meeus's perihelia of 1064 lie 89°, 49° and 165° from the winter solstice."""
    points = forerunner.starting_points(1064)
    assert [older for older, _ in points.values()] == pytest.approx([89, 49, 165], abs=11)
    assert [abs(own - older) < 4 for older, own in points.values()] == [True, True, False]


@pytest.mark.parametrize(
    ("body", "least", "most"),
    [
        ("sun", 0.93, 1.05),
        ("moon", 11.5, 15),
        ("mercury", -1.5, 2.5),
        ("venus", -1, 1.35),
        ("mars", -0.6, 0.9),
        ("jupiter", -0.2, 0.25),
        ("saturn", -0.12, 0.13),
    ],
)
def test_no_daily_series_jumps(body, least, most):
    steps = [signed(b.bodies[body].longitude - a.bodies[body].longitude) for a, b in pairwise(sky().values())]
    assert least < min(steps) < max(steps) < most


def test_sun_and_moon_stand_together_at_each_new_moon():
    """To within the sun's motion during the greatest corrections: (7001 + 14819) ÷ 39000 degrees."""
    gaps = [
        signed(longitude_at("moon", each.conjunction) - longitude_at("sun", each.conjunction))
        for each in MONTHS
    ]
    assert max(map(abs, gaps)) < (7001 + 14819) / 39000


def test_the_gap_at_new_moon_is_what_the_corrections_leave_out():
    """宋史 卷75, 8b and 9a: they suppose a sun at rest, and a moon at its mean speed."""
    for phase in (true_phase(month.lunation, 0) for month in MONTHS):
        days = phase.moment - phase.mean.moment
        motion = days * inequality.MEAN_MOTION
        lead = inequality.lunar_inequality((phase.moon.anomaly + motion) % inequality.CYCLE).degrees
        gap = phase.mean.since_solstice + motion + lead - true_sun(phase.mean.since_solstice + days)
        assert gap == pytest.approx(days * (phase.moon.speed / 100 - inequality.MEAN_MOTION - 1), abs=0.05)


def test_the_printed_cycle_of_speed_is_nearer_the_moons_than_the_derived_one():
    """Meeus's mean anomaly, from the apogee. The printed figures run about half a day late."""
    opening = mean.opening_moon(1064)
    centuries = (universal(opening.moment) - ephem.Date("2000/1/1 12:00")) / 36525
    real = 134.9634 + 477198.8676 * centuries + 0.0087 * centuries**2 + 180
    printed, derived = (
        signed(360 * (opening.lunation * inequality.MONTHLY_GAIN % cycle) / cycle - real)
        for cycle in (29882242251, 29882240251)
    )
    assert printed / 13.065 == pytest.approx(-0.5, abs=0.1)
    assert abs(printed) < abs(derived)


def test_a_day_does_not_depend_on_the_span():
    for jdn in (FIRST, calendar.terms(1066)[0].jdn, MONTHS[20].first_jdn - 1):
        assert ephemeris.days(jdn, jdn) == [sky()[jdn]]


def test_lodges_and_longitudes_agree():
    starts = dict(ephemeris.lodges(1066))
    for place in sky()[MONTHS[16].first_jdn].bodies.values():
        assert signed(starts[place.lodge] + place.degrees * 360 / CIRCLE - place.longitude) == pytest.approx(
            0
        )


@pytest.mark.parametrize("year", [-1002, 3002])
def test_the_ends_of_the_range(year):
    month = calendar.months(year)[5]
    assert len(ephemeris.days(month.first_jdn, month.first_jdn + 30)) == 31
    assert ephemeris.events(month.first_jdn, month.first_jdn + 100)


def test_the_moons_speeds_are_the_printed_ones():
    """宋史 卷75, 14a and 7b: the four weekly speeds and 日衰 follow from the rule for 月行定分."""
    speeds = [inequality.lunar_inequality(7 * week * inequality.MEAN_MOTION).speed for week in range(4)]
    assert speeds == pytest.approx(stages.WEEKLY_SPEEDS, abs=1.2)
    assert round(inequality.MEAN_MOTION * 1000 / inequality.SPEED_DIVISOR, 2) == exact("18.09")


def test_the_moon_moves_from_month_to_month_by_the_printed_amounts():
    """宋史 卷75, 12b, 14b and 15b, for a long and a short month. The count starts afresh each 天正."""
    printed = {30: (35.8061, 32.6917, 2.4454), 29: (22.43735, 19.32295, 1.4454)}
    for month in MONTHS[:9]:
        this, following = (midnight.midnight_moon(month.lunation + step, 0) for step in (0, 1))
        days = [
            twilight.cycle_day_at(month.lunation + step, each.jdn)
            for step, each in enumerate((this, following))
        ]
        moved = (
            (following.mean_moon - this.mean_moon) % CIRCLE,
            (following.anomaly - this.anomaly) % inequality.CYCLE,
            (days[1] - days[0]) % inequality.CYCLE_DAYS,
        )
        assert moved == pytest.approx(printed[following.jdn - this.jdn], abs=0.0002)


def test_the_two_methods_for_the_moon_agree():
    for month in MONTHS:
        assert sum(path.path_of(month.lunation).ring.widths.values()) == CIRCLE
        for quarter in range(4):
            full, quick = (
                twilight.phase_day(month.lunation, quarter),
                midnight.midnight_moon(month.lunation, quarter),
            )
            if full.jdn == quick.jdn:
                assert abs((full.midnight - quick.degrees + 10) % CIRCLE - 10) < 1.5


def test_the_node_is_the_descending_one_and_names_the_path():
    """Meeus's mean node, and 宋史 卷75, 10a: crossing southward in summer, the moon is on the 青道."""
    found = path.path_of(mean.opening_moon(1064).lunation)
    centuries = (mean.opening_moon(1064).moment - 2451545) / 36525
    assert abs(signed(270 + found.node * 360 / CIRCLE - (125.0445 - 1934.1363 * centuries + 180))) < 1
    assert (found.season, found.name, found.kind) == ("立夏", "青道", "異名")


def test_the_path_departs_most_where_its_tilt_adds_to_the_ecliptics():
    half_way = exact("45.655")
    assert [path.path_difference(half_way, Fraction(tilt)) for tilt in (-1, 0, 1)] == pytest.approx(
        [0, 1.5, 3], abs=0.001
    )


def test_the_eclipse_of_1066():
    """ephem gives 0.74 of the diameter at 開封, on the 壬子 day that opens the ninth month."""
    (eclipse,) = eclipses.predicted(calendar.months(1066)[8])
    assert (eclipse.kind, eclipse.visible, day_ganzhi(floor(eclipse.greatest))) == ("solar", True, "壬子")
    assert eclipse.magnitude == pytest.approx(0.74, abs=0.15)
    assert eclipse.directions == ("西北", "正北", "東北")


def test_a_total_eclipse_that_sets():
    eclipse = eclipses.predicted(calendar.months(1067)[1])[-1]
    assert (eclipse.magnitude_text, eclipse.horizon.event, eclipse.visible) == ("既", "sets", True)
    assert eclipse.first < eclipse.totality[0] < eclipse.greatest < eclipse.totality[1] < eclipse.last
    watches = next(each for each in eclipse.results if isinstance(each, course.Watches))
    assert watches.first.startswith("五更")
    assert watches.last is None
    total = course.eclipse_at(true_phase(calendar.months(1067)[1].lunation, 2))
    assert 5 * (watches.watch - course.watches(total, palace=True).watch) == 10 * 390


def test_the_rule_for_the_greatest_phase_beats_the_true_full_moon():
    """Against ephem's full moons, which supports reading the odd scaling of the 小餘 as it stands."""
    phases = [true_phase(month.lunation, 2) for year in range(1040, 1090) for month in calendar.months(year)]
    by_rule, by_phase = [], []
    for phase in phases:
        if eclipse := course.eclipse_at(phase):
            full = ephem.next_full_moon(universal(phase.moment - 2))
            by_rule.append(1440 * abs(universal(eclipse.near.greatest.moment) - full))
            by_phase.append(1440 * abs(universal(phase.moment) - full))
    assert median(by_rule) < 40 < 55 < median(by_phase)


@pytest.mark.parametrize(
    ("sun", "after_noon", "shift"),
    [
        (0, 0, -508),
        (182.62, 0, 508),
        (0, -19500, 508),
        (60.87, -9750, -508),
        (60.87, 9750, 508),
        (304.37, -9750, 508),
        (304.37, 9750, -508),
    ],
)
def test_the_parallax_at_the_turns_of_the_day_and_the_year(sun, after_noon, shift):
    """宋史 卷75, 19b and 20a: 508 at most, 內減 on a winter noon and on a morning in 盈初."""
    found = solar.parallax(Fraction(sun), Fraction(after_noon))
    assert found.north_south + found.east_west == pytest.approx(shift, abs=1)


def test_the_east_west_correction_changes_sign_only_at_the_solstices():
    """As in 崇天曆 (宋史 卷73, 5b) and 授時曆 (元史 卷55, 13b)."""
    mornings = [solar.parallax(Fraction(sun), Fraction(-9750)).east_west for sun in range(1, 365)]
    assert max(mornings[:181]) < 0 < min(mornings[183:])
    assert max(abs(after - before) for before, after in pairwise(mornings)) < 20


@each_planet
def test_a_table_of_phases_closes_and_keeps_to_the_outline(planet):
    """宋史 卷74, 16a to 18a, and the 見伏常度 of 卷75."""
    rows, outline = table.phase_table(planet), planet.outline
    assert sum(row.days for row in rows) == in_days(planet.period)
    assert sum(row.degrees for row in rows) == sum(row.anomaly for row in rows) == planet.advance
    assert abs(rows[0].days - rows[0].degrees) == planet.visibility
    assert rows[len(rows) // 2][1:3] == pytest.approx(outline.backward[-1], abs=0.19)


@pytest.mark.parametrize("planet", elements.PLANETS[:3], ids=lambda planet: planet.body)
def test_the_greatest_inequality_is_the_printed_one(planet):
    """宋史 卷75, 30b."""
    values = [planetary.inequality(planet.anomaly, Fraction(step, 4)) for step in range(1461)]
    assert (max(values), -min(values)) == pytest.approx([planet.anomaly.greatest] * 2, abs=0.01)


@each_planet
def test_each_phase_moves_the_right_way_and_ends_where_the_next_begins(planet):
    for each in cycle.cycles_over(planet, FIRST, FIRST + 6000):
        for stretch, following in pairwise(each.stretches):
            assert cycle.place_after(stretch, stretch.pace.days) == following.start.midnight
            mean_motion = stretch.start.phase.degrees
            assert stretch.pace.degrees * mean_motion > 0 or stretch.pace.degrees == mean_motion == 0
    assert list(cycle.daily_places(stretch).values())[5] == cycle.place_after(stretch, 5)


def test_a_phase_is_dated_by_its_month_and_by_its_term():
    """宋史 卷75, 31b, and its note: both lead back to the same moment."""
    for each in cycle.cycles_over(elements.MARS, FIRST, LAST):
        for start in (stretch.start for stretch in each.stretches):
            new_moon = mean.mean_phase(mean.opening_moon(each.year).lunation + start.months)
            terms = calendar.terms(mean.year_at(start.moment))
            (term,) = (term for term in terms if term.name == start.term)
            assert new_moon.moment + start.in_month == term.moment + start.in_term == start.moment


@each_planet
def test_events_come_in_order_and_conjunctions_are_with_the_sun(planet):
    events = [event for event in ephemeris.events(FIRST, LAST) if event.body == planet.body]
    order = ["合", "晨見", "前留", "退", "與日相望", "後留", "順", "夕伏"]
    if not planet.anomaly:
        order = ["合", "夕見", "前留", "退", "再合", "後留", "順", "晨伏"]
    places = [order.index(event.name) for event in events if event.name in order]
    assert all((after - before) % len(order) == 1 for before, after in pairwise(places))
    meetings = [event.moment for event in events if event.kind == "conjunction"]
    assert meetings
    assert max(abs(signed(longitude_at(planet.body, at) - longitude_at("sun", at))) for at in meetings) < 0.5
