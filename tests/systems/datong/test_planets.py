"""步五星: its constants, its daily places and its events."""

from itertools import pairwise
from math import degrees, floor
from statistics import median

import ephem
import pytest

from lishu.core.exact import decimal, exact
from lishu.core.western import to_jdn
from lishu.systems.datong.constants import CIRCLE, YEAR
from lishu.systems.datong.planets import course, visibility
from lishu.systems.datong.planets import sky as planets
from lishu.systems.datong.planets.elements import JUPITER, MARS, MERCURY, PLANETS, SATURN, SECTOR, VENUS
from lishu.systems.datong.planets.inequality import by_sectors, sector_table
from lishu.systems.datong.planets.phases import conjunctions, offsets
from lishu.systems.datong.planets.speeds import Span, phase_speeds
from lishu.systems.datong.planets.working import sections
from lishu.systems.datong.sun.course import midnight_sun
from lishu.systems.datong.sun.lodges import ECLIPTIC, STATIONS
from lishu.systems.datong.sun.places import places
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.variants import DATONG

each_planet = pytest.mark.parametrize("planet", PLANETS, ids=lambda planet: planet.key)


def east_of(one, other):
    return (one - other + 180) % 360 - 180


def by_day(first, last, variant):
    bodies = planets.places(first, last, variant)
    return [dict(zip(bodies, day, strict=True)) for day in zip(*bodies.values(), strict=True)]


def in_order(first, last):
    return sorted(planets.events(first, last, DATONG), key=lambda event: event.moment)


def true_longitude(key, jdn):
    date = jdn - 0.5 - 116.43 / 360 - 2415020
    body = getattr(ephem, key.title())(date, epoch=date)
    return degrees(ephem.Ecliptic(body, epoch=date).lon)


@pytest.mark.parametrize(
    ("planet", "printed"),
    [
        (JUPITER, ("243.2301", "538.2572215")),
        (MARS, ("240.14", "384.578935")),
        (SATURN, ("206.4734", "10600.379902")),
        (VENUS, ("237.9415", "10.4189")),
        (MERCURY, ("30.3212", "203.9711")),
    ],
)
def test_the_offsets_of_1281_carried_forward_are_those_of_mingshi_36(planet, printed):
    assert offsets(planet, DATONG) == tuple(map(exact, printed))


@each_planet
def test_the_phases_add_up_to_the_period(planet):
    way = planet.period if planet.inner else planet.period % YEAR + (YEAR if planet is MARS else 0)
    assert sum(phase.days for phase in planet.phases) == planet.period
    assert sum(phase.direction * phase.degrees for phase in planet.phases) == way
    assert sum(phase.anomaly for phase in planet.phases) == way


def test_the_tables_of_inequality_meet_the_legible_rows_of_mingshi_34():
    venus, saturn = sector_table(VENUS, True), sector_table(SATURN, False)
    printed = ("0.53004889", "1.03026207", "1.47081772")
    assert all(abs(row.total - exact(each)) < 2e-8 for row, each in zip(venus[1:], printed, strict=False))
    assert abs(venus[0].motion - exact("15.74911139")) < 2e-8
    assert abs(saturn[6].total - exact("6.27904714")) < 2e-8
    assert abs(saturn[11].gain + exact("1.63005751")) < 2e-8


def test_mercurys_table_in_mingshi_34_follows_from_the_linear_difference_of_yuanshi():
    # That of 明史 33, 27a would give 0.58036.
    assert abs(sector_table(MERCURY, True)[0].gain - exact("0.58005818")) < 2e-8


def test_mars_turns_where_yuanshi_55_28a_says():
    leads = [by_sectors(MARS, row * SECTOR).lead for row in range(24)]
    assert leads.index(max(leads)) * SECTOR == exact("60.87625")
    assert (leads.index(min(leads)) - 12) * SECTOR == exact("121.7525")


def mean_speeds(planet, index):
    """Work a phase's speeds from the table's own days and degrees."""
    return phase_speeds(planet, [Span.of(round(phase.days), phase.degrees) for phase in planet.phases], index)


def test_an_ordinary_phase_follows_mingshi_36_21a_as_worked_on_paper():
    # (6.11 − 4.31) ÷ 28 × 2 ÷ 10 = 0.36 ÷ 28, either side of 5.51 ÷ 28.
    found = mean_speeds(JUPITER, 2)
    assert (found.first * 28, found.last * 28) == (exact("5.87"), exact("5.15"))
    assert found.change * 28 * 27 == exact("-0.72")


@pytest.mark.parametrize(
    ("planet", "index", "printed"),
    [
        (JUPITER, 0, 0.23),
        (JUPITER, 4, 0.12),
        (JUPITER, 7, 0.16),
        (JUPITER, 13, 0.22),
        (SATURN, 6, 0.10),
        (MARS, 0, 0.73),
        (MARS, 6, 0.38),
        (VENUS, 9, 0.61),
        (VENUS, 10, 0.82),
        (MERCURY, 5, 1.0346),
    ],
)
def test_the_special_rules_give_nearly_the_first_speeds_that_mingshi_36_tabulates(planet, index, printed):
    assert float(mean_speeds(planet, index).first) == pytest.approx(printed, rel=0.04, abs=0.011)


def test_venus_leaves_its_hidden_phase_one_step_slower_as_mingshi_36_22b_says():
    # 合退伏 ends at 0.725 × 0.85, and its 日差 is 0.725 × 0.3 ÷ 5.
    assert mean_speeds(VENUS, 11).first == exact("0.61625") - exact("0.0435")


def test_venus_slows_to_its_station_by_the_share_of_mingshi_36_23a():
    slowing, quickening = mean_speeds(VENUS, 6), mean_speeds(VENUS, 13)
    assert slowing.rule == quickening.rule == "不倫分"
    assert slowing.first == quickening.last == exact("4.25") / 16 * exact("1.88231")


@each_planet
def test_the_daily_motions_lead_exactly_to_each_phase(planet):
    period = course.period(planet, conjunctions(planet, 1599, DATONG).count, DATONG)
    for leg in period.legs:
        assert (period.midnights[leg.start.jdn - period.first_jdn] - leg.start.midnight) % CIRCLE == 0
    assert (
        period.midnights[-1] - course.period(planet, period.number + 1, DATONG).midnights[0]
    ) % CIRCLE == 0


def test_a_phase_past_the_next_solstice_counts_from_it_as_mingshi_36_19a_and_20a_say():
    legs = course.period(JUPITER, conjunctions(JUPITER, 1599, DATONG).count, DATONG).legs
    first, last = legs[0].start, legs[-1].start
    assert (first.year, last.year) == (1599, 1600)
    # 夕伏 comes one 段日 of 16.86 before the period ends, and the 中星 has not yet filled a year.
    assert last.mean_time == first.mean_time + exact("398.88") - exact("16.86") - exact("365.2425")
    assert last.arc == solstice_place(1600, DATONG).ecliptic + last.place


@each_planet
def test_a_planet_keeps_its_way_through_a_phase_and_its_place_through_a_station(planet):
    for period in course.periods(planet, to_jdn(1440, 1, 1), to_jdn(1500, 1, 1), DATONG):
        for leg in period.legs:
            # The rule of 明史 36, 22b starts Venus's 夕退 a hair the wrong way in 1456 and 1492.
            assert min(leg.speeds.first, leg.speeds.last) >= (-0.01 if leg.speeds.rule == "前退" else 0)
            assert (leg.speeds.degrees == 0) == leg.start.phase.name.endswith("留")


# A little above the greatest 初行率 in each planet's table (明史 36), to allow for the inequality.
FASTEST = {"mercury": 2.4, "venus": 1.35, "mars": 0.9, "jupiter": 0.26, "saturn": 0.14}


@pytest.mark.parametrize("first_year", [-1002, 1368, 1580, 2980])
def test_each_daily_series_is_continuous(first_year):
    days = by_day(to_jdn(first_year, 1, 1), to_jdn(first_year + 23, 1, 1), DATONG)
    for key, fastest in FASTEST.items():
        arcs = [float(ECLIPTIC.starts[day[key].lodge]) + day[key].degrees for day in days]
        for series in ([day[key].longitude for day in days], [arc * 360 / float(CIRCLE) for arc in arcs]):
            assert max(abs(east_of(later, earlier)) for earlier, later in pairwise(series)) < fastest


def test_a_day_does_not_depend_on_the_span_asked_for():
    first, last = to_jdn(1598, 11, 1), to_jdn(1600, 2, 1)
    assert by_day(first, last, DATONG) == [by_day(jdn, jdn, DATONG)[0] for jdn in range(first, last + 1)]
    assert in_order(first, last) == [event for jdn in range(first, last + 1) for event in in_order(jdn, jdn)]


@each_planet
def test_there_is_no_gross_error_against_ephem(planet):
    days = range(to_jdn(1368, 1, 1), to_jdn(1645, 1, 1), 1499)
    errors = (
        east_of(by_day(jdn, jdn, DATONG)[0][planet.key].longitude, true_longitude(planet.key, jdn))
        for jdn in days
    )
    assert median(map(abs, errors)) < (12 if planet is MERCURY else 6)


@pytest.fixture(scope="module")
def events():
    return in_order(to_jdn(1590, 1, 1), to_jdn(1605, 1, 1))


def on_both_midnights(event):
    return [day[event.body] for day in by_day(floor(event.moment), floor(event.moment) + 1, DATONG)]


def test_a_planet_passes_the_sun_on_the_day_of_its_conjunction(events):
    for event in (each for each in events if each.kind == "conjunction"):
        suns = [midnight_sun(floor(event.moment) + day, DATONG) for day in (0, 1)]
        gaps = [
            east_of(planet.longitude, places(sun.year, [float(sun.since_solstice)], DATONG)[0].longitude)
            for planet, sun in zip(on_both_midnights(event), suns, strict=True)
        ]
        assert min(gaps) < 0.001 and max(gaps) > -0.001


def test_a_body_changes_its_station_on_the_day_of_an_ingress(events):
    boundaries = [float(ECLIPTIC.measure(station.on_ecliptic)) for station in STATIONS]

    def station(found):
        arc = float(ECLIPTIC.starts[found.lodge]) + found.degrees
        return STATIONS[sum(boundary <= arc for boundary in boundaries) - 1].name

    for event in (each for each in events if each.kind == "ingress"):
        before, after = map(station, on_both_midnights(event))
        assert before != after == event.name[-2:]


@pytest.mark.parametrize("key", ["mars", "jupiter", "saturn"])
def test_an_outer_planet_does_all_things_in_order(events, key):
    names = [event.kind for event in events if event.body == key and event.kind != "ingress"]
    round_of_events = [
        "conjunction", "first_visible", "station", "retrograde", "opposition",
        "station", "direct", "last_visible",
    ]  # fmt: skip
    names = names[names.index("conjunction") :]
    assert len(names) > 40
    assert names == (round_of_events * 20)[: len(names)]


@each_planet
def test_a_planet_appears_and_vanishes_by_turns(events, planet):
    kinds = [event.kind for event in events if event.body == planet.key and event.kind.endswith("visible")]
    assert len(kinds) > 10
    assert all(earlier != later for earlier, later in pairwise(kinds))


def test_jupiter_appears_on_the_first_morning_beyond_the_13_degrees_of_mingshi_36_10b():
    seen, lost = visibility.sightings(JUPITER, conjunctions(JUPITER, 1599, DATONG).count, DATONG)
    assert (seen.name, lost.name) == ("晨見", "夕伏")
    # Jupiter and the sun part by less than a degree a day.
    assert (decimal(seen.distance, 0), decimal(lost.distance, 0)) == ("13…", "12…")


def test_mercury_is_not_seen_on_a_run_that_falls_short_of_its_limit():
    missed = 0
    for number in range(650, 680):
        period = course.period(MERCURY, number, DATONG)
        widest = -min(visibility.elongation(MERCURY, jdn, DATONG) for jdn in period.days)
        seen = "晨見" in [each.name for each in visibility.sightings(MERCURY, number, DATONG)]
        if abs(widest - 19) > 0.1:
            assert seen == (widest > 19)
        missed += not seen
    assert missed > 0


@pytest.mark.parametrize("year", [-1002, 1599, 3002])
def test_the_working_has_a_table_for_each_planet(year):
    five, four = sections(year, DATONG)
    assert [table.title[:2] for table in five.tables[2:7]] == ["木星", "火星", "土星", "金星", "水星"]
    assert [case.label for case in four.tables[0].cases] == ["紫氣", "月孛", "羅睺", "計都"]
    assert all(table.cases for table in (*five.tables, *four.tables))
