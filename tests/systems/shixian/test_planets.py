"""時憲's planets and 四餘, against the treatise's own figures, and ephem for gross error."""

import math
from itertools import pairwise, product
from statistics import median

import ephem
import pytest

from lishu.core.procedure import quantities
from lishu.core.sky import PLANETS, REMAINDERS
from lishu.core.western import to_jdn
from lishu.systems.shixian.angles import DEGREE, HALF_CIRCLE, QUADRANT, SIGN_NAMES, arc, signed
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.months.count import span
from lishu.systems.shixian.planets import constants, inner, mean, outer, phases, remainders, visibility
from lishu.systems.shixian.planets.daily import bodies_on, planets_on
from lishu.systems.shixian.planets.working import planet_sections
from lishu.systems.shixian.sun.lodges import places
from lishu.systems.shixian.sun.place import sun_at
from support import reference

# The tables were made before Saturn's root was lessened.
UNDONE = {"saturn": arc(0, 30)}


def daily_places(first_jdn, last_jdn):
    return [places(RULES, jdn, bodies_on(RULES, jdn)) for jdn in range(first_jdn, last_jdn + 1)]


def events(first_jdn, last_jdn):
    return [each.event for each in phases.worked_events(RULES, first_jdn, last_jdn)]


def apart(one, other):
    return (one - other + 180) % 360 - 180


def real(body, jdn):
    """Return ephem's longitude and latitude, of date, at Beijing's mean midnight."""
    when = jdn - 2415020.5 - 116.43 / 360
    found = ephem.Ecliptic(getattr(ephem, body.title())(when, epoch=when), epoch=when)
    return math.degrees(found.lon), math.degrees(found.lat)


def test_the_roots_of_1722():
    """曆象考成, the instructions to the tables of Saturn, Mars and Mercury."""
    roots = mean.roots(RULES, 1722)
    ours = roots["saturn"].mean + UNDONE["saturn"], roots["mars"].node, roots["mercury"].synodic
    printed = arc(8, 17, 3, 37, signs=11), arc(18, 25, 26, 11, signs=4), arc(9, 5, 44, 32, signs=7)
    assert ours == pytest.approx(printed, abs=0.05)


def test_all_the_references_roots():
    keys = {name: key for key, name in PLANETS.items()}
    fields = {"距冬至": "mean", "最高行": "apogee", "正交行": "node", "伏見行": "synodic"}
    rows = [row for row in reference.rows("vectors/worked_shixian_year_roots.csv") if row["table"] in keys]
    assert len(rows) == 15
    for row in rows:
        key, field = keys[row["table"]], fields[row["quantity"]]
        ours = getattr(mean.roots(RULES, int(row["ce_year"]))[key], field) + (
            UNDONE.get(key, 0) if field == "mean" else 0
        )
        assert ours == pytest.approx(float(row["value"]), abs=0.05), row


@pytest.mark.parametrize(
    ("motion", "in_1628"),
    [
        (constants.JUPITER.mean, arc(18, 51, 51, signs=11)),
        (constants.MARS.mean, arc(4, 45, 30, signs=5)),
        (constants.VENUS.third, arc(9, 11, 7)),
        (constants.MERCURY.third, arc(29, 54, 16, signs=3)),
    ],
)
def test_the_epochs_places_come_from_those_of_1628(motion, in_1628):
    """下編 6-3a, 7-3b, 8-3a and 9-3b: 20,453 days earlier."""
    assert motion.after(-20453) == pytest.approx(in_1628, abs=0.05)


@pytest.mark.parametrize(
    ("anomaly", "printed"),
    [(30, arc(1, 0, 7)), (60, arc(2, 11, 47)), (110, arc(3, 34, 26)), (135, arc(3, 4, 36))],
)
def test_mercurys_first_equation(anomaly, printed):
    """曆象考成上編 14-16a, 22a, 25b and 18a. It is subtracted before the perigee, and added after."""
    found = [mean.mercury_equation(side * anomaly * DEGREE)[0] for side in (1, -1)]
    assert found == pytest.approx([-printed, printed], abs=1)


@pytest.mark.parametrize(
    ("anomaly", "mean_synodic", "distance", "behind"),
    [(60, 330, 10_233_965, arc(9, 41, 49)), (110, 200, 9_737_019, arc(17, 30, 10))],
)
def test_mercurys_worked_examples(monkeypatch, anomaly, mean_synodic, distance, behind):
    """曆象考成上編 14-22a to 24a and 25a to 27b: how far the planet is behind its mean place."""
    mercury = constants.MERCURY
    held = {mercury.mean: anomaly * DEGREE, mercury.apogee: 0, mercury.third: mean_synodic * DEGREE}
    monkeypatch.setattr(type(mercury.mean), "after", lambda motion, _: held[motion])
    found = inner.inner_planet(mercury, 0)
    assert found.centre.distance == pytest.approx(distance, rel=1e-5)
    assert found.centre.mean - found.longitude == pytest.approx(behind, abs=2)


@pytest.mark.parametrize(
    ("anomaly", "sun_anomaly", "from_sun", "first", "radius", "second"),
    [
        (30, 240, 300, -arc(4, 50, 8), 6_720_184, -arc(22, 3, 27)),
        (120, 150, 140, -arc(9, 39, 16), 6_586_633, arc(43, 2, 32)),
    ],
)
def test_the_worked_examples_of_mars(anomaly, sun_anomaly, from_sun, first, radius, second):
    """曆象考成上編 12-21b to 23a and 24a to 25b."""
    equation, distance = mean.first_equation(constants.MARS, anomaly * DEGREE)
    ours = constants.MARS.circles.second + sum(outer.mars_gains(anomaly * DEGREE, sun_anomaly * DEGREE))
    assert (equation, ours) == pytest.approx((first, radius), abs=1)
    assert mean.second_equation(distance, ours, from_sun * DEGREE)[0] == pytest.approx(second, abs=2)


def test_saturns_greatest_and_least_distance():
    """下編 5-11a."""
    found = [mean.first_equation(constants.SATURN, anomaly)[1] for anomaly in (0, HALF_CIRCLE)]
    assert found == pytest.approx([10_569_174, 9_430_826])


def test_mars_has_its_largest_circle_with_both_bodies_at_apogee():
    """下編 7-3a and 7b. Mars's anomaly is counted from the apogee, and the sun's from the perigee."""
    assert outer.mars_gains(0, HALF_CIRCLE) == pytest.approx((258_500, 235_000))
    assert outer.mars_gains(HALF_CIRCLE, 0) == pytest.approx((0, 0))


@pytest.mark.parametrize(
    ("from_node", "north", "tilt"),
    [
        (30, True, arc(5, 5, 10) + 2090 / 2),
        (330, False, arc(6, 31, 2) - 3062 / 2),
        (150, True, arc(6, 16, 50) - 2210 / 2),
        (210, False, arc(4, 55, 32) + 2668 / 2),
        (90, True, arc(5, 40)),
    ],
)
def test_mercurys_tilt(from_node, north, tilt):
    """下編 9-9b to 10b, with the differences and the signs that it states."""
    assert inner.mercury_tilt(from_node * DEGREE, QUADRANT if north else 3 * QUADRANT) == pytest.approx(tilt)


def test_the_ecliptic_is_steepest_as_the_spring_equinox_sets():
    """Its slope there is the equator's, 90° less 39°55′, with the obliquity added or taken away."""
    slopes = [visibility.ecliptic_slope(RULES, QUADRANT, evening) for evening in (True, False)]
    assert slopes == pytest.approx([arc(50, 5) + arc(23, 29), arc(50, 5) - arc(23, 29)])


@pytest.mark.parametrize("body", PLANETS)
def test_gross_error_against_ephem(body):
    days = range(span(RULES, 1734)[0], span(RULES, 1911)[1], 211)
    pairs = [(daily_places(jdn, jdn)[0][body], real(body, jdn)) for jdn in days]
    assert median(abs(apart(ours.longitude, longitude)) for ours, (longitude, _) in pairs) < 1.5
    assert median(abs(ours.latitude - latitude) for ours, (_, latitude) in pairs) < (
        0.8 if body == "mercury" else 0.15
    )


def test_the_daily_series_run_smoothly_across_years():
    days = daily_places(span(RULES, 1752)[0], span(RULES, 1756)[1])
    assert set(days[0]) == {*PLANETS, *REMAINDERS}
    for body in days[0]:
        motions = [apart(later[body].longitude, day[body].longitude) for day, later in pairwise(days)]
        assert max(map(abs, motions)) < 2.3
        assert max(abs(later - motion) for motion, later in pairwise(motions)) < (
            0.25 if body == "mercury" else 0.05
        )
    for body in PLANETS:
        assert max(abs(later[body].latitude - day[body].latitude) for day, later in pairwise(days)) < 0.4


def names(body, first_year, last_year):
    found = events(span(RULES, first_year)[0], span(RULES, last_year)[1])
    return [each.name for each in found if each.body == body and each.kind != "ingress"]


@pytest.mark.parametrize("body", ["saturn", "jupiter", "mars"])
def test_an_outer_planet_keeps_the_order_of_its_stages(body):
    """下編 9-17a and 17b."""
    found = names(body, 1780, 1786)
    start = found.index("合伏")
    assert found[start : start + 14] == ["合伏", "晨見", "留退初", "退衝", "夕見", "留順初", "夕不見"] * 2


def test_venus_keeps_the_order_of_its_stages():
    """下編 9-19b."""
    assert names("venus", 1783, 1784)[:7] == [
        "留退初",
        "夕不見",
        "合退伏",
        "晨見",
        "留順初",
        "晨不見",
        "合伏",
    ]


def test_each_event_is_what_the_daily_places_show():
    found = events(*span(RULES, 1781))
    assert len({each.kind for each in found}) == 7
    for event in found:
        jdn = round(event.moment)
        before, now, after = (planets_on(RULES, day)[event.body].longitude for day in (jdn - 1, jdn, jdn + 1))
        if event.kind in ("conjunction", "opposition"):
            wanted = HALF_CIRCLE * (event.kind == "opposition")
            assert abs(signed(now - sun_at(RULES, jdn).longitude - wanted)) < 1.2 * DEGREE
        elif event.kind in ("retrograde", "direct"):
            assert (signed(now - before) > 0) == (signed(after - now) < 0) == (event.kind == "retrograde")
        elif event.kind == "ingress":
            assert event.name.endswith(SIGN_NAMES[int(after // (30 * DEGREE))])
            assert event.name.startswith("退") == (signed(after - before) < 0)


@pytest.mark.parametrize("planet", constants.FIVE, ids=lambda planet: planet.key)
def test_on_its_first_or_last_day_a_planet_sets_with_the_sun_at_the_stated_depth(planet):
    """下編 9-17b and 20a. ephem serves only to turn our own places into heights above Beijing's horizon.

    The rule takes the slope at the planet's own degree, which is rough for Venus far from the ecliptic.
    """
    observer = ephem.Observer()
    observer.lat, observer.pressure, observer.date = "39:55", 0, "2000/1/1"

    def fixed(longitude, latitude):
        body = ephem.FixedBody()
        place = ephem.Ecliptic(math.radians(longitude / DEGREE - 90), math.radians(latitude / DEGREE))
        body._ra, body._dec = ephem.Equatorial(place).get()
        return body

    worked = phases.worked_events(RULES, span(RULES, 1782)[0], span(RULES, 1785)[1])
    tried = [
        each
        for each in worked
        if each.event.body == planet.key and isinstance(each.working, visibility.Twilight)
    ]
    tried = [each for each in tried if abs(each.working.latitude) < 5 * DEGREE]
    assert len(tried) >= 3
    for event, seen in tried:
        evening = event.name.startswith("夕")
        sun = fixed(seen.longitude + (-seen.limit if evening else seen.limit), 0)
        observer.date = (observer.next_setting if evening else observer.next_rising)(
            fixed(seen.longitude, seen.latitude)
        )
        sun.compute(observer)
        assert -math.degrees(sun.alt) == pytest.approx(planet.depression / DEGREE, abs=0.5)


def test_passing_over_days_loses_no_appearance():
    first, last = span(RULES, 1781)[0], span(RULES, 1788)[1]
    for start in range(first, last, 300):
        days = range(start, start + 301)
        for planet, evening in product(constants.FIVE, (True, False)):
            margins = [visibility.twilight(RULES, planet, jdn, evening).margin for jdn in days]
            # The margin also changes its sign at opposition, by a leap.
            changes = sum(now * then < 0 and abs(now) < QUADRANT for now, then in pairwise(margins))
            assert len(list(phases.appearances(RULES, planet, days[0], days[-1], evening))) == changes


def test_events_do_not_depend_on_the_span():
    first, last = span(RULES, 1781)
    by_day = [event for jdn in range(first, last + 1) for event in events(jdn, jdn)]
    assert by_day == events(first, last)


def test_jupiter_meets_saturn_in_1782():
    """ephem has them at one longitude on 5 November."""
    (met,) = [each for each in phases.meetings(RULES, *span(RULES, 1782)) if each.names == ("土星", "木星")]
    day = to_jdn(1782, 11, 5)
    assert abs(apart(real("saturn", day)[0], real("jupiter", day)[0])) < 0.1
    assert met.working.jdn == pytest.approx(day, abs=7)


def test_ziqi_at_its_epoch_and_a_round_later():
    """清史稿 卷50, which names the midnight after the solstice. A round of 紫氣 is twenty-eight years."""
    epoch, printed = to_jdn(1743, 12, 23), arc(17, 50, 14, 53, signs=7)
    assert remainders.remainders_on(RULES, epoch).ziqi == pytest.approx(printed)
    assert remainders.remainders_on(RULES, epoch + 10227).ziqi == pytest.approx(printed, abs=60)


def test_jidu_is_the_ascending_node():
    """後編 4-28a. ephem's moon is at its farthest north a quadrant past it."""
    for jdn, bodies in enumerate(daily_places(to_jdn(1781, 3, 1), to_jdn(1781, 3, 28)), to_jdn(1781, 3, 1)):
        longitude, latitude = real("moon", jdn)
        assert latitude == pytest.approx(
            5.15 * math.sin(math.radians(longitude - bodies["jidu"].longitude)), abs=0.3
        )
        assert abs(apart(bodies["luohou"].longitude, bodies["jidu"].longitude)) == pytest.approx(180)


@pytest.mark.parametrize("year", [-1002, 1683, 1781, 3002])
def test_the_working_of_any_year_can_be_spelt(year):
    sections = planet_sections(RULES, year)
    cases = [case for section in sections for table in section.tables for case in table.cases]
    values = [pair for case in cases for pair in quantities(case.result) if pair[1] is not None]
    assert [section.anchor for section in sections] == ["planets", "remainders"]
    assert all(meaning.unit.show(value) for meaning, value in values)
    assert 150 < len(values) < 450
