"""The daily sun and moon: against themselves for continuity, and against ephem for gross error."""

from itertools import pairwise
from math import degrees, floor
from statistics import median

import ephem
import pytest

from lishu.core.procedure import quantities
from lishu.core.sky import BODY_NAMES
from lishu.systems.shixian.angles import SIGN_NAMES, signed
from lishu.systems.shixian.declarations.shixian import RULES, SYSTEM
from lishu.systems.shixian.months import phases
from lishu.systems.shixian.months.count import span
from lishu.systems.shixian.moon.ellipses import moon_at
from lishu.systems.shixian.sun.place import opening, sun_at

calendar, ephemeris, working = SYSTEM.calendar, SYSTEM.ephemeris, SYSTEM.working
LATITUDE, LONGITUDE = 39.91, 116.43


def ephem_date(moment):
    """Turn a moment by Beijing's sundial into ephem's time."""
    observer = ephem.Observer()
    observer.lon, observer.date = str(LONGITUDE), moment - 2415020.5 - LONGITUDE / 360
    sundial = degrees(observer.sidereal_time() - ephem.Sun(observer).ra) + 180
    return ephem.Date(observer.date - turn(sundial - 360 * moment) / 360)


def turn(angle):
    return (angle + 180) % 360 - 180


@pytest.fixture(scope="module")
def days():
    return ephemeris.days(*span(RULES, 1780))


@pytest.mark.parametrize(("key", "body"), [("sun", ephem.Sun), ("moon", ephem.Moon)])
def test_the_median_error_is_under_a_quarter_of_a_degree(key, body):
    errors, latitude_errors = [], []
    for jdn in range(span(RULES, 1734)[0], span(RULES, 1911)[1], 211):
        place, date = ephemeris.days(jdn, jdn)[0].bodies[key], ephem_date(jdn)
        seen = body(date)
        true = ephem.Ecliptic(ephem.Equatorial(seen.g_ra, seen.g_dec, epoch=date))
        errors.append(abs(turn(place.longitude - degrees(true.lon))))
        latitude_errors.append(abs((place.latitude or 0) - degrees(true.lat)))
    assert median(errors) < max(errors) < 0.25
    assert max(latitude_errors) < 0.05


def test_sun_and_moon_stand_together_at_each_conjunction():
    """The treatise draws a straight line between two midnights, good to three minutes of arc at new moon."""
    for month in calendar.months(1780) + calendar.months(1906):
        when = phases.true_phase(RULES, month.lunation, 0).by_proportion
        assert abs(signed(moon_at(RULES, when).ecliptic.longitude - sun_at(RULES, when).longitude)) < 180


def published(body, moment):
    """Read a body's longitude at a moment from the daily places, as a user of the data would."""
    today, tomorrow = (day.bodies[body].longitude for day in ephemeris.days(floor(moment), floor(moment) + 1))
    return today + moment % 1 * turn(tomorrow - today)


def test_the_daily_places_meet_at_the_published_new_moons():
    """The days and the moments are both the sundial's. Left at mean midnight they would be 9′ apart."""
    for month in calendar.months(1780) + calendar.months(1906):
        apart = turn(published("moon", month.conjunction) - published("sun", month.conjunction))
        assert abs(apart) * 3600 < 20


def test_the_daily_sun_reaches_each_term_at_its_published_time():
    for term in calendar.terms(1780):
        assert abs(turn(published("sun", term.moment) - (270 + 15 * term.place))) * 3600 < 1


@pytest.mark.parametrize("year", [-1001, 1723, 1754, 1780, 3002])
def test_no_daily_series_jumps(year):
    """Over every quadrant and a change of roots. A bound is on the change in the daily motion, in degrees.

    The moon's is the sum of its four largest modern terms, each times the square of its rate.
    """
    first = calendar.terms(year)[0].jdn - 20
    found = ephemeris.days(first, first + 400)
    series = {
        "sun": ([day.bodies["sun"].longitude for day in found], 0.001),
        "moon": ([day.bodies["moon"].longitude for day in found], 0.55),
        "latitude": ([day.bodies["moon"].latitude for day in found], 0.4),
        "apogee": ([day.own.apogee / 3600 for day in found], 0.03),
        "node": ([day.own.node / 3600 for day in found], 0.003),
    }
    for name, (values, bound) in series.items():
        motions = [turn(later - value) for value, later in pairwise(values)]
        assert max(abs(later - motion) for motion, later in pairwise(motions)) < bound, name


@pytest.mark.parametrize("year", [-1001, 1723, 1724, 1780, 1781, 3002])
def test_one_years_roots_carry_on_where_the_last_left_off(year):
    midnight = opening(RULES, year).first_jdn
    before = midnight - 1e-8
    assert sun_at(RULES, before).days > 364 > sun_at(RULES, midnight).days
    assert signed(sun_at(RULES, before).longitude - sun_at(RULES, midnight).longitude) == pytest.approx(
        0, abs=0.02
    )
    moved = moon_at(RULES, before).ecliptic.longitude - moon_at(RULES, midnight).ecliptic.longitude
    assert signed(moved) == pytest.approx(0, abs=0.02)


def test_a_day_does_not_depend_on_the_span_and_has_every_body(days):
    assert ephemeris.days(days[200].jdn, days[200].jdn) == [days[200]]
    assert set(days[0].bodies) == set(BODY_NAMES)
    for day in days:
        assert day.jdn < day.sunrise < day.jdn + 0.5 < day.sunset < day.jdn + 1
        assert all(
            len(each.unit.show(value)) <= 10 for each, value in quantities(day.own) if value is not None
        )


def test_a_place_is_its_lodges_start_and_its_degrees(days):
    starts = dict(ephemeris.lodges(1780))
    assert len(starts) == 28
    for day in days[:300]:
        for place in (day.bodies["sun"], day.bodies["moon"]):
            assert turn(starts[place.lodge] + place.degrees - place.longitude) == pytest.approx(0, abs=1e-9)
    assert ephemeris.show_place(days[0].bodies["sun"]._replace(lodge="斗", degrees=12.575)) == "斗12°34′"


@pytest.mark.parametrize(("body", "count"), [("sun", range(11, 14)), ("moon", range(155, 158))])
def test_the_signs_are_entered_in_turn(days, body, count):
    events = ephemeris.events(days[0].jdn, days[-1].jdn)
    assert [event.moment for event in events] == sorted(event.moment for event in events)
    signs = [SIGN_NAMES.index(event.name.removeprefix("入")) for event in events if event.body == body]
    assert len(signs) in count
    assert {(later - sign) % 12 for sign, later in pairwise(signs)} == {1}


def test_each_event_is_given_under_its_own_day_alone(days):
    one_by_one = [(day.jdn, event) for day in days[:90] for event in ephemeris.events(day.jdn, day.jdn)]
    assert all(floor(event.moment) == jdn for jdn, event in one_by_one)
    assert [event for _, event in one_by_one] == ephemeris.events(days[0].jdn, days[89].jdn)


def test_moonrise_and_moonset_are_near_the_true_ones(days):
    observer = ephem.Observer()
    observer.lat, observer.lon, observer.pressure = str(LATITUDE), str(LONGITUDE), 0
    errors = []
    for day in days[::3]:
        for time, finder in (
            (day.own.moonrise, observer.next_rising),
            (day.own.moonset, observer.next_setting),
        ):
            if time is not None:
                observer.date = finder(ephem.Moon(), ephem_date(day.jdn + time - 0.2), use_center=True)
                sundial = (observer.sidereal_time() - ephem.Sun(observer).ra) * 180 / ephem.pi + 180
                errors.append(abs(turn(sundial - 360 * time)) * 4)
    assert median(errors) < 15
    assert max(errors) < 45


@pytest.mark.parametrize("year", [-1002, 1813, 3002])
def test_the_working_can_be_spelt_and_shows_the_almanacs_moments(year):
    sections = [*working.opening(year), *working.closing(year)]
    assert len({section.anchor for section in sections}) == len(sections)
    tables = [table for section in sections for table in section.tables]
    for month in calendar.months(year):
        midnights, found = working.of_month(month)
        today, tomorrow = (
            signed(case.result.moon.ecliptic.longitude - case.result.sun.longitude)
            for case in midnights.cases
        )
        assert today <= 0 < tomorrow
        assert [case.result.apparent.moment for case in found.cases] == [
            each.moment for each in calendar.phases(month)
        ]
        tables += midnights, found
    values = [
        (each, value) for table in tables for case in table.cases for each, value in quantities(case.result)
    ]
    assert all(each.unit.show(value) for each, value in values if value is not None)
    assert len(values) < 4000
