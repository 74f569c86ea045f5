"""時憲's eclipses, against the treatise's examples, the Bureau's record, and ephem for gross error."""

import math
from dataclasses import replace

import ephem
import pytest

from lishu.core.ganzhi import day_index
from lishu.core.procedure import quantities
from lishu.core.units import clock
from lishu.systems.shixian.angles import DEGREE, arc
from lishu.systems.shixian.clock import time_of_day
from lishu.systems.shixian.declarations.shixian import PLACES, RULES, SYSTEM
from lishu.systems.shixian.eclipses import predicted
from lishu.systems.shixian.eclipses.announcement import show_lodge, show_magnitude, to_the_minute
from lishu.systems.shixian.eclipses.ellipses import constants, lunar, solar, syzygy
from lishu.systems.shixian.eclipses.ellipses.parallax import set_scene, view
from lishu.systems.shixian.eclipses.ellipses.solar_times import Contact, contact, greatest_eclipse, half_span
from lishu.systems.shixian.eclipses.ellipses.trial_times import triangle, tried_contact, tried_greatest
from lishu.systems.shixian.eclipses.horizon import Observer, bearing
from lishu.systems.shixian.exhibits import book_examples, eclipse_record, record
from lishu.systems.shixian.exhibits import eclipses as examples
from lishu.systems.shixian.exhibits.book_examples import at_clock
from lishu.systems.shixian.sun.lodges import InLodge
from support import reference

SECOND = 1 / 86400
calendar, CAPITAL = SYSTEM.calendar, Observer(RULES.pole)
EXAMPLES = {1730: book_examples.noon_eclipse, 1731: book_examples.sunrise_eclipse}


def in_years(years, place=CAPITAL):
    return [
        each for year in years for month in calendar.months(year) for each in predicted(RULES, month, place)
    ]


def locality(name):
    return next(Observer(each.pole, each.offset) for each in PLACES.localities() if each.name == name)


def test_the_first_new_moon_of_1736():
    """後編 10-3a and 3b."""
    first = syzygy.first_new_moon(RULES, 1736)
    assert first.days == pytest.approx(21 + 13 / 24 + 14 / 1440 + SECOND, abs=SECOND)
    assert first.from_node == pytest.approx(arc(11, 34, 14, 39, signs=3), abs=0.05)
    assert day_index(first.first_jdn) == 41


@pytest.mark.parametrize(
    ("limits", "inside", "outside"),
    [
        (constants.MEAN_LUNAR_LIMITS, (15.1, 164.9, 195.1, 344.9), (15.2, 164.8, 195.2, 344.8)),
        (constants.TRUE_LUNAR_LIMITS, (12.2, 167.8, 192.2, 347.8), (12.3, 167.7, 192.3, 347.7)),
        (constants.MEAN_SOLAR_LIMITS, (21.2, 158.8, 189.2, 350.8), (21.4, 158.6, 189.3, 350.7)),
        (constants.TRUE_SOLAR_LIMITS, (18.4, 161.6, 186.3, 353.7), (18.5, 161.5, 186.4, 353.6)),
    ],
)
def test_the_limits_are_the_arcs_that_the_treatise_lists(limits, inside, outside):
    """後編 5-8b, 5-11a, 6-6b and 6-9a."""
    assert all(limits.admit(degrees * DEGREE) for degrees in inside)
    assert not any(limits.admit(degrees * DEGREE) for degrees in outside)


@pytest.mark.parametrize("year", EXAMPLES)
def test_each_step_of_the_books_examples_from_its_own_start(year):
    """後編 3-64b to 118a, to half a second of arc or of time."""
    example = EXAMPLES[year]()
    printed = {name: each.seconds for name, each in example.printed.items()}
    assert example.work(example.given) == pytest.approx(printed, abs=0.5)


def test_the_start_of_1730_from_the_constants():
    """後編 3-64b to 98a. The book's moon is under two seconds of arc from ours."""
    track, discs, sun, _ = book_examples.noon_eclipse().own
    ours = discs.sizes.moon_anomaly, discs.sizes.parallax, discs.touching, sun.longitude, sun.ecliptic_lean
    printed = arc(8, 47, 31.40), arc(0, 53, 59.90), 1818.65, arc(270) - arc(67, 42, 54.43), arc(9, 21, 20.57)
    assert ours == pytest.approx(printed, abs=0.5)
    assert (-track.slant, track.least, track.hourly) == pytest.approx((20695.29, 1408.45, 1636.56), abs=0.5)
    assert track.moment % 1 / SECOND == pytest.approx(12 * 3600 + 39 * 60 + 58.95, abs=4)


def test_the_first_method_in_1730():
    """後編 3-71a to 77b, 87b to 88a, and 99a to 102b."""
    scene = book_examples.noon_eclipse().given
    assert triangle(scene, scene.track.moment).facing_true == pytest.approx(-arc(146, 34, 2.07), abs=5)
    chosen = triangle(scene, at_clock(scene, 13, 0))
    assert (chosen.true_distance, chosen.distance) == pytest.approx((1510.58, 306.65), abs=0.05)
    tried = tried_greatest(scene, chosen.moment)
    assert (tried.chord, tried.to_foot) == pytest.approx((353.96, 206.24), abs=0.05)
    assert (tried.true - scene.track.moment) / SECOND == pytest.approx(11 * 60 + 39.80, abs=0.1)
    assert tried.distance == pytest.approx(269.24, abs=0.05)
    first = tried_contact(scene, at_clock(scene, 11, 4), at_clock(scene, 11, 8))
    assert first.tested == pytest.approx(1818.63, abs=0.02)


def test_the_bearing_of_first_contact_in_1730():
    """後編 3-102b gives 151°57′20″ from below, and 113a the name."""
    scene = book_examples.noon_eclipse().given
    greatest = greatest_eclipse(scene)
    first = contact(scene, greatest, half_span(scene, greatest), first=True)
    assert (first.name, first.angle) == ("上偏右", pytest.approx(arc(180) - arc(151, 57, 20), abs=5))


def test_the_sunrise_of_1731():
    """後編 3-117a and 117b. The book's magnitude is by the diameter with its glare, 32′46″."""
    scene = book_examples.sunrise_eclipse().given
    scene = scene._replace(discs=replace(scene.discs, sun_radius=arc(0, 32, 46) / 2))
    greatest = greatest_eclipse(scene)
    found = solar.at_horizon(scene, scene.course.crossing(greatest.moment - 0.05, greatest.moment), greatest)
    assert (found.name, found.angle) == ("右偏下", pytest.approx(arc(120, 49), abs=60))
    assert found.magnitude * 600 == pytest.approx(8 * 60 + 38.17, abs=0.02)


def test_our_copy_of_the_books_figures_is_the_references():
    compared = 0
    for row in reference.rows("vectors/worked_houbian_solar_eclipses.csv"):
        name = {"食甚實緯(北)": "食甚實緯", "用時兩心實相距": "食甚實緯"}.get(
            row["quantity"], row["quantity"]
        )
        if printed := EXAMPLES[int(row["ce_year"])]().printed.get(name):
            value = sum(float(part) * 60**place for place, part in enumerate(row["value"].split(":")[::-1]))
            assert printed.seconds == pytest.approx(value, abs=0.001), name
            compared += 1
    assert compared == 39  # The other seven are in the tests above.


def test_the_recorded_eclipses_from_1737_agree_but_for_five_times():
    """皇朝文獻通考 卷263–264. Each of the five is at odds with its own record's other phases."""
    sure = eclipse_record.SURE
    misses = {
        (each.month.year, phase): miss for each in sure for phase, miss in each.times.items() if abs(miss) > 1
    }
    assert len(sure) == 61
    assert misses == {
        (1742, "last"): -60,
        (1745, "greatest"): -2,
        (1758, "total_to"): -60,
        (1771, "first"): 120,
        (1772, "last"): 5,
    }
    assert max(abs(each.magnitude or 0) for each in sure) < 0.002
    assert max(abs(each.horizon_magnitude or 0) for each in sure) < 0.01
    assert all(each.eclipse.visible and abs(each.lodge) < 12 for each in sure)


def test_from_1754_the_recorded_places_are_those_of_the_later_catalogue():
    """皇朝文獻通考 卷263–264. The earlier table, carried forward, would meet seven."""
    misses = [abs(each.lodge) for each in eclipse_record.NEW_STARS]
    assert len(misses) == 39
    assert sum(miss <= 1 for miss in misses) >= 32
    assert sum(miss <= 1.25 for miss in misses) == 36


def test_the_references_eclipses_have_our_days_totality_and_horizon():
    for row in reference.rows("vectors/qing_eclipses.csv"):
        each = eclipse_record.compared(int(row["ce_year"]), int(row["month"]), row["kind"])
        eclipse = each.eclipse
        # A night's small hours may be entered under the day before.
        assert (day_index(int(eclipse.greatest)) - int(row["day_gz"])) % 60 in (0, 1)
        printed = (int(row["magnitude_fen"]) + int(row["magnitude_miao"]) / 60) / 10
        assert eclipse.magnitude - each.magnitude == pytest.approx(printed)
        assert bool(eclipse.totality) == (printed > 1)
        if each.month.year >= record.LATE_YEARS[0]:
            assert (eclipse.horizon.event if eclipse.horizon else "s") == row["horizon_event"] + "s"


def test_thirty_seconds_count_as_a_minute():
    """後編 3-94a. Every minute must also read back as itself from a float."""
    day = 2372365
    for minute in range(1440):
        for seconds in (-29.9, 0, 29.9):
            told = to_the_minute(day + (60 * minute + seconds) * SECOND)
            assert (int(told), clock(told)) == (day, f"{minute // 60:02d}:{minute % 60:02d}")


def test_a_total_eclipse_is_handed_over_in_the_records_minutes():
    """皇朝文獻通考 264-20a, the full moon of 乾隆四年十二月. Cutting would spoil two of the five."""
    eclipse = predicted(RULES, record.ordinary_month(RULES, 1739, 12))[-1]
    begins, ends = eclipse.totality
    times = eclipse.first, begins, eclipse.greatest, ends, eclipse.horizon.moment
    assert [clock(each) for each in times] == ["04:17", "05:22", "06:15", "07:08", "07:17"]


def test_the_hourly_motion_of_1731_is_that_on_the_ecliptic():
    """後編 3-115a has 33′10.23″, nine seconds less than its rule gives."""
    assert eclipse_record.hourly_by_ecliptic(examples.SUNRISE_NEW_MOON) == pytest.approx(
        arc(0, 33, 10.23), abs=1
    )


def test_an_eclipse_in_the_records_words():
    """皇朝文獻通考 264-22a, the full moon of 乾隆十四年十一月."""
    eclipse = eclipse_record.compared(1749, 11, "lunar").eclipse
    assert (eclipse.magnitude_text, eclipse.lodge) == ("四分九秒", "井宿初度二十八分")
    assert [time_of_day(each) for each in (eclipse.first, eclipse.last)] == ["丑正二刻十分", "卯初初刻三分"]
    assert show_magnitude(57 / 600) == "五十七秒"
    assert show_magnitude(0.99995) == "十分"
    assert show_lodge(InLodge("奎", arc(10, 59, 40))) == "奎宿十一度"


@pytest.mark.parametrize(
    ("tilt", "rise", "eastern", "name"),
    [
        (-60, -30, True, "正下"),
        (-60, 0, True, "下偏左"),
        (-30, 0, True, "左偏下"),
        (-30, 30, True, "正左"),
        (-30, 80, True, "左偏上"),
        (-60, -50, True, "下偏右"),
        (60, 0, True, "上偏左"),
        (-60, 0, False, "上偏右"),
        (30, 0, False, "右偏下"),
        (-120, 0, True, "下偏右"),
    ],
)
def test_the_names_of_the_bearings(tilt, rise, eastern, name):
    """後編 5-29a to 30a. In the last, the ecliptic passes north of the zenith, and left becomes right."""
    assert bearing(tilt * DEGREE, rise * DEGREE, eastern).name == name


def observer_at(moment, place):
    """Stand ephem's observer at a place, when its sundial shows a moment."""
    observer = ephem.Observer()
    observer.lat = math.radians(place.pole / DEGREE)
    observer.lon = math.radians(116.43 + place.offset / DEGREE)
    observer.pressure = 0
    observer.date = math.floor(moment) - 2415020.5 - observer.lon / math.tau
    observer.date = observer.next_transit(ephem.Sun()) + moment % 1 - 0.5
    return observer


def real_view(moment, place):
    """Return, in degrees, how far the real moon is left of the sun and above it, and its parallax."""
    observer = observer_at(moment, place)
    sun, moon = ephem.Sun(observer), ephem.Moon(observer)
    left = math.remainder(sun.az - moon.az, math.tau) * math.cos(sun.alt)
    parallax = ephem.separation((moon.ra, moon.dec), (moon.g_ra, moon.g_dec))
    return map(math.degrees, (left, moon.alt - sun.alt, parallax))


@pytest.mark.parametrize("name", ["京師", "廣東", "黑龍江"])
def test_solar_parallax_and_bearings_are_near_the_real_ones(name):
    """The theory's moon is up to 5′ out, so a bearing is tried only where that cannot change its name."""
    place = locality(name)
    seen = [each for each in in_years(range(1734, 1790), place) if each.kind == "solar" and each.visible]
    assert len(seen) > 12
    for eclipse in seen:
        for end in examples.parts(eclipse, Contact):
            left, up, parallax = real_view(end.moment, place)
            assert end.views[-1].parallax / DEGREE == pytest.approx(parallax, abs=1 / 60)
            assert abs(left) < 5 / 60 or ("左" if left > 0 else "右") in end.name
            assert abs(up) < 5 / 60 or ("上" if up > 0 else "下") in end.name


@pytest.mark.parametrize("name", ["京師", "廣東"])
def test_lunar_bearings_and_visibility_are_the_real_ones(name):
    place = locality(name)
    found = [each for each in in_years(range(1770, 1790), place) if each.kind == "lunar"]
    assert len(found) > 25
    for eclipse in found:
        heights = []
        for moment, direction in (
            (eclipse.first, eclipse.directions[0]),
            (eclipse.last, eclipse.directions[2]),
        ):
            observer = observer_at(moment, place)
            sun, moon = ephem.Sun(observer), ephem.Moon(observer)
            east = math.remainder(sun.g_ra + math.pi - moon.g_ra, math.tau) * math.cos(moon.g_dec)
            turn = math.atan2(east, -sun.g_dec - moon.g_dec) - moon.parallactic_angle()
            assert abs(math.sin(turn)) < 0.1 or ("左" if math.sin(turn) > 0 else "右") in direction
            assert abs(math.cos(turn)) < 0.1 or ("上" if math.cos(turn) > 0 else "下") in direction
            heights.append(-sun.alt)
        assert abs(max(heights)) < 0.005 or eclipse.visible == (max(heights) > 0)


def real_magnitude(kind, observer):
    """Return how much of the disc ephem has covered, or None if it is below the horizon."""
    sun, moon = ephem.Sun(observer), ephem.Moon(observer)
    if (sun.alt > 0) != (kind == "solar"):
        return None
    if kind == "solar":
        return (sun.radius + moon.radius - ephem.separation(sun, moon)) / (2 * sun.radius)
    parallax = ephem.earth_radius / (ephem.Moon(observer.date).earth_distance * ephem.meters_per_au)
    radius = parallax * ephem.moon_radius / ephem.earth_radius
    apart = ephem.separation((sun.g_ra + math.pi, -sun.g_dec), (moon.g_ra, moon.g_dec))
    return (1.02 * (parallax - sun.radius) + radius - apart) / (2 * radius)


def really_seen(kind, when):
    """Say whether ephem shows Beijing an eclipse at a new or full moon, by a search every five minutes."""
    if abs(ephem.Moon(when).hlat) > math.radians(1.6):
        return False
    observer = ephem.Observer()
    observer.lat, observer.lon, observer.pressure = "39:55", "116:26", 0
    for minutes in range(-200, 201, 5):
        observer.date = when + minutes * ephem.minute
        if (real_magnitude(kind, observer) or 0) > 0:
            return True
    return False


def test_the_eclipses_in_view_in_the_records_years_are_the_real_ones():
    ours, real = set(), set()
    for year in range(record.LATE_YEARS[0], 1786):
        for month in calendar.months(year):
            ours |= {(month, each.kind) for each in predicted(RULES, month) if each.visible}
            new = ephem.next_new_moon(month.first_jdn - 2415020 - 3)
            phases = {"solar": new, "lunar": ephem.next_full_moon(new)}
            real |= {(month, kind) for kind, when in phases.items() if really_seen(kind, when)}
    assert len(real) > 50
    assert ours == real


def test_a_province_shifts_a_lunar_eclipse_by_its_longitude():
    """後編 5-55a: 盛京 adds 29 minutes."""
    lunation = examples.LUNAR_MONTH.lunation
    here, there = (
        lunar.lunar_eclipse(RULES, lunation, CAPITAL),
        lunar.lunar_eclipse(RULES, lunation, locality("盛京")),
    )
    assert there.magnitude == here.magnitude
    assert there.first - here.first == pytest.approx(29 / 1440, abs=SECOND)


def test_the_trials_settle_where_the_discs_touch_and_miss_no_eclipse_in_view():
    """Every new moon of the published years that passes the limits, against a search by minutes."""
    for lunation in range(calendar.months(1734)[0].lunation, calendar.months(1911)[-1].lunation + 1):
        if not (new_moon := syzygy.within_limits(RULES, lunation, full=False)):
            continue
        scene, eclipse = set_scene(new_moon, CAPITAL), solar.solar_eclipse(RULES, lunation, CAPITAL)
        minutes = [scene.track.moment + step / 1440 for step in range(-200, 200, 4)]
        covered = [each for each in minutes if view(scene, each).distance < scene.discs.touching]
        if any(scene.course.in_view(each, each) for each in covered):
            assert eclipse.visible
        if eclipse:
            ends = [view(scene, each.moment).distance for each in examples.parts(eclipse, Contact)]
            assert ends == pytest.approx([scene.discs.touching] * 2, abs=0.1)


@pytest.mark.parametrize("year", [-1002, 0, 1722, 1723, 1911, 3002])
def test_any_year_has_orderly_eclipses_whose_working_can_be_spelt(year):
    found = in_years(range(year - 1, year + 1))
    assert found
    for eclipse in found:
        assert eclipse.first < eclipse.greatest < eclipse.last < eclipse.first + 0.18
        assert not eclipse.horizon or 0 < eclipse.horizon.magnitude < eclipse.magnitude + 0.002
        values = [pair for result in eclipse.results for pair in quantities(result) if pair[1] is not None]
        assert all(meaning.unit.show(value) for meaning, value in values)
