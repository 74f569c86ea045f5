"""大統's sun, moon and eclipses: the printed tables, continuity, and gross error against ephem."""

import re
from functools import cache
from itertools import pairwise
from math import degrees, floor
from statistics import median

import ephem
import pytest

from lishu.core.exact import exact
from lishu.core.procedure import quantities
from lishu.core.western import to_jdn
from lishu.systems.datong import calendar
from lishu.systems.datong.constants import CIRCLE, QUARTER_YEAR
from lishu.systems.datong.declarations.datong import SYSTEM
from lishu.systems.datong.moon.constants import CONSTANTS
from lishu.systems.datong.moon.course import leg, phase_before, table_motions
from lishu.systems.datong.moon.nodes import descending_node, equator_crossing, node_before
from lishu.systems.datong.moon.path import moon_path
from lishu.systems.datong.sun import course
from lishu.systems.datong.sun.lodges import ECLIPTIC, EQUATOR, STATIONS
from lishu.systems.datong.sun.solstice import equatorial_arc, shorter_way
from lishu.systems.datong.variants import DATONG
from support import reference

BEIJING = 116.43


@cache
def sky(first_year, last_year):
    return SYSTEM.ephemeris.days(to_jdn(first_year, 1, 1), to_jdn(last_year, 12, 31))


def apart(one, other):
    return abs((one - other + 180) % 360 - 180)


def true_place(body, moment):
    date = ephem.Date(float(moment) - 0.5 - BEIJING / 360 - 2415020)
    seen = getattr(ephem, body.title())(date)
    return ephem.Ecliptic(ephem.Equatorial(seen.g_ra, seen.g_dec, epoch=date))


def at(days, body, moment):
    before, after = (days[floor(moment) - days[0].jdn + later].bodies[body].longitude for later in (0, 1))
    return before + (after - before) % 360 * float(moment % 1)


def test_the_lodges_fill_the_circle_and_meet_the_printed_sums():
    """明史 卷35, 17b; 古今律歷考 卷43, 1b and 卷49, 19a."""
    assert sum(EQUATOR.widths.values()) == sum(ECLIPTIC.widths.values()) == CIRCLE
    assert [float(ECLIPTIC.starts[lodge]) for lodge in "斗牛女虛翼"] == [9.59, 33.06, 39.96, 51.08, 257.8875]
    assert CIRCLE - EQUATOR.starts["虛"] - 6 == exact("305.1075")


def test_the_stations_are_equal_on_the_equator_and_the_same_on_the_ecliptic():
    """明史 卷35, 30a gives 宮率. The ecliptic's list is worked for the solstice at 箕 10."""
    starts = [EQUATOR.measure(station.on_equator) for station in STATIONS]
    for start, following in pairwise([*starts, starts[0] + CIRCLE]):
        assert following - start == pytest.approx(30.4381, abs=0.0002)
    for station, start in zip(STATIONS, starts, strict=True):
        arc = ECLIPTIC.measure(station.on_ecliptic) - exact("9.2217")
        assert 10 + equatorial_arc(arc) == pytest.approx(start, abs=0.06)


@pytest.mark.parametrize(
    ("quarter", "days", "printed"), [(0, 88, 90.4009), (3, 89, 91.4014), (1, 93, 90.5990), (2, 94, 91.5987)]
)
def test_the_sums_of_the_sun_s_motions(quarter, days, printed):
    """明史 卷35, 14a."""
    assert sum(course.table_motions(quarter, days)) == pytest.approx(printed, abs=0.00005)


def test_the_sun_s_motion_on_the_first_day_of_a_quarter():
    """明史 卷35, 13a and 13b."""
    cases = ((0, 89), (1, 93), (1, 94), (2, 94), (3, 88), (3, 89))
    assert [float(course.opening_motion(*case)) for case in cases] == [
        1.051085,
        0.999703,
        1,
        0.951516,
        1.000505,
        1,
    ]


@pytest.mark.parametrize(
    ("day", "printed"),
    [
        (0, (85.5644, 99.0090, 112.2443)),
        (5, (78.5270, 90.8230, 102.9726)),
        (10, (73.2669, 85.6421, 98.2151)),
        (14, (75.1272, 88.4649, 102.0361)),
        (18, (80.7371, 95.0417, 109.5199)),
        (22, (86.0611, 100.7375, 115.2948)),
        (27, (86.5527, 100.2798, 113.7244)),
    ],
)
def test_the_sums_of_the_moon_s_motions(day, printed):
    """轉定積度鈐, 明史 卷35, 27a to 29a: after six, seven and eight days."""
    assert (
        tuple(float(sum(table_motions(day, (day + days) % 28, days, DATONG))) for days in (6, 7, 8))
        == printed
    )


def test_a_leg_with_a_row_too_many_loses_the_broken_day():
    """明史 卷35, 27a: eight rows from day 22, less 轉定極差."""
    assert sum(table_motions(22, 2, 7, DATONG)) == exact("115.2948") - exact("14.7154")
    assert sum(table_motions(22, 1, 7, DATONG)) == exact("100.7375")


def test_the_moon_s_derived_constants_are_the_printed_ones():
    """明史 卷35, 15b to 16b."""
    printed = {
        "限平行度": "1.0962",
        "交終度": "363.7934196",
        "朔平行度": "394.78711516875",
        "交轉差": "0.342376",
    }
    assert {name: CONSTANTS[name].value for name in printed} == {
        name: exact(value) for name, value in printed.items()
    }


def test_the_shortcuts_from_one_node_to_the_next():
    """明史 卷35, 16a, 17b and 19b; 古今律歷考 卷44, 3b for a month with two nodes."""
    first = node_before(to_jdn(1588, 1, 1), DATONG)
    steps = set()
    for one, other in pairwise(equator_crossing(count, DATONG) for count in range(first, first + 14)):
        steps.add(round(float(one.node.arc - other.node.arc), 5))
        if one.node.after_new_moon > other.node.after_new_moon and one.quarter == other.quarter:
            assert one.node.after_new_moon - other.node.after_new_moon == exact("2.318369")
            assert abs(one.shift - other.shift) == pytest.approx(0.234902, abs=0.000001)
    assert steps == {1.46310, 1.44908}


def test_the_moon_is_on_the_ecliptic_and_going_south_at_its_node():
    """ephem. The mean node is up to two degrees from the true one, and the moon itself as far out."""
    first = node_before(to_jdn(1500, 1, 1), DATONG)
    for node in (descending_node(count, DATONG) for count in range(first, first + 260, 13)):
        before, then, after = (degrees(true_place("moon", node.moment + days).lat) for days in (-1, 0, 1))
        assert before > 0 > after
        assert abs(then) < 0.5


def test_the_path_crosses_the_equator_where_the_real_moon_does():
    """ephem, over a whole turn of the node. The treatise's straight line stands for a sine."""
    first = node_before(to_jdn(1500, 1, 1), DATONG)
    for crossing in (equator_crossing(count, DATONG) for count in range(first, first + 260, 13)):
        moment = crossing.node.moment + crossing.from_node / exact("13.37")
        assert abs(degrees(ephem.Equatorial(true_place("moon", moment)).dec)) < 4


def test_paths_join_through_a_whole_turn_of_the_node():
    """明史 卷35, 21b: twice in a turn the crossing changes equinox (換交), and a path is half as long."""
    first = node_before(to_jdn(1580, 1, 1), DATONG)
    paths = [moon_path(count, DATONG) for count in range(first, first + 250)]
    assert sorted(round(path.span / QUARTER_YEAR) for path in paths) == [2] * 2 + [4] * 248
    for path, following in pairwise(paths):
        assert path.lodges[-1].name == following.lodges[0].name
        assert shorter_way(path.crossing.equatorial + path.span - following.crossing.equatorial) == 0
        assert abs(path.live_quadrant - QUARTER_YEAR) < 3


def test_each_leg_ends_on_the_next_one_s_place():
    first = phase_before(to_jdn(1588, 1, 1), DATONG)
    for count in range(first, first + 60):
        one, following = leg(count, DATONG), leg(count + 1, DATONG)
        if one.twilight == following.twilight:
            passed = sum(moon_path(path, DATONG).length for path in range(one.path, following.path))
            assert one.places[-1] == passed + following.opening.along.degrees


# 1583 to 1593 has a 換交. In 1254 and 1948 the solstice changes lodge.
@pytest.mark.parametrize("years", [(1583, 1593), (1253, 1254), (1947, 1948), (-1002, -1002), (3002, 3002)])
def test_no_daily_series_jumps(years):
    days = sky(*years)
    for body, slowest, fastest, change in (("sun", 0.93, 1.04, 0.006), ("moon", 11.5, 15, 0.6)):
        motions = [
            (after.bodies[body].longitude - day.bodies[body].longitude) % 360 for day, after in pairwise(days)
        ]
        assert slowest < min(motions) < max(motions) < fastest
        assert max(abs(after - motion) for motion, after in pairwise(motions)) < change


def test_the_sun_and_the_moon_stand_as_each_phase_requires():
    days = sky(1583, 1593)
    for month in (month for year in range(1583, 1593) for month in calendar.months(year)):
        for quarter, phase in enumerate(calendar.phases(month)):
            assert apart(at(days, "moon", phase.moment), at(days, "sun", phase.moment) + 90 * quarter) < 0.1


@pytest.mark.parametrize(("body", "limit"), [("sun", 1.5), ("moon", 3)])
def test_gross_error_against_ephem(body, limit):
    days = [day for year in (1370, 1500, 1640) for day in sky(year, year)[::5]]
    errors = [apart(day.bodies[body].longitude, degrees(true_place(body, day.jdn).lon)) for day in days]
    assert median(errors) < limit
    assert max(errors) < 2 * limit


@pytest.mark.parametrize(("body", "shortest", "longest"), [("sun", 26, 35), ("moon", 1.7, 3)])
def test_each_station_is_entered_in_turn_and_at_its_boundary(body, shortest, longest):
    days = sky(1583, 1593)
    events = [each for each in SYSTEM.ephemeris.events(days[0].jdn, days[-2].jdn) if each.body == body]
    names = [f"入{station.name}" for station in STATIONS]
    for event, following in pairwise(events):
        assert names.index(following.name) == (names.index(event.name) + 1) % 12
        assert shortest < following.moment - event.moment < longest
    lodges = {lodge.name: lodge.longitude for lodge in SYSTEM.ephemeris.lodges(1588)}
    for event in events:
        lodge, into = STATIONS[names.index(event.name)].on_ecliptic
        boundary = lodges[lodge] + float(into * 360 / CIRCLE)
        assert apart(at(days, body, event.moment), boundary) < (0.1 if body == "sun" else 2.5)


def test_the_sun_enters_on_the_days_that_xing_yunlu_finds():
    """古今律歷考 卷43, 34a and 34b. He reworks the lodges for 1599, so we can agree only to a day."""
    printed = (50, 18, 48, 21, 53, 24, 53, 23, 55, 28, 0, 28)
    for entry, day in zip(course.station_entries(1599, DATONG), printed, strict=True):
        assert abs((floor(entry.moment) + 49 - day + 30) % 60 - 30) <= 1, entry.station.name


def test_a_day_does_not_depend_on_the_span():
    days = sky(1583, 1593)[340:380]
    assert [SYSTEM.ephemeris.days(day.jdn, day.jdn)[0] for day in days] == days
    by_day = [event for day in days for event in SYSTEM.ephemeris.events(day.jdn, day.jdn)]
    assert by_day == SYSTEM.ephemeris.events(days[0].jdn, days[-1].jdn)


def test_predicted_lunar_eclipses_really_happened():
    """ephem: at a deep eclipse the moon is opposite the sun and near the ecliptic, on the stated side."""
    found = [
        each
        for year in range(1400, 1420)
        for month in calendar.months(year)
        for each in SYSTEM.eclipses.predicted(month)
    ]
    lunar = [each for each in found if each.kind == "lunar"]
    assert len(lunar) > 25
    for eclipse in lunar:
        moon, sun = true_place("moon", eclipse.greatest), true_place("sun", eclipse.greatest)
        assert apart(degrees(moon.lon), degrees(sun.lon) + 180) < 0.7
        assert abs(degrees(moon.lat)) < 1.2
        if eclipse.magnitude < 1:
            assert (moon.lat > 0) == (eclipse.passes == "south")
        assert (eclipse.totality is not None) == (eclipse.magnitude >= 1)
    for eclipse in found:
        assert eclipse.first < eclipse.greatest < eclipse.last
        assert eclipse.horizon is None or (
            eclipse.visible and eclipse.first < eclipse.horizon.moment < eclipse.last
        )
        timing = eclipse.results[1]
        assert not (eclipse.visible and (timing.at_night if eclipse.kind == "solar" else timing.by_day))


@pytest.mark.parametrize("year", [-1002, 1368, 1588, 3002])
def test_the_whole_working_can_be_spelt(year):
    months = calendar.months(year)
    sections = [*SYSTEM.working.opening(year), *SYSTEM.working.closing(year)]
    tables = [table for section in sections for table in section.tables]
    tables += [table for month in months for table in SYSTEM.working.of_month(month)]
    results = [case.result for table in tables for case in table.cases]
    results += [
        result for month in months for each in SYSTEM.eclipses.predicted(month) for result in each.results
    ]
    assert all(table.cases for table in tables)
    assert all(
        what.unit.show(value) for result in results for what, value in quantities(result) if value is not None
    )
    assert len({section.anchor for section in sections}) == len(sections)
    assert SYSTEM.annotations.marks(months[0].first_jdn, months[-1].first_jdn)


def test_the_whole_table_of_the_moon_s_sums_is_the_printed_one_but_for_its_slips():
    """轉定積度鈐, 明史 卷35, 27a to 29a. The decimals alone are compared."""
    leaves = reference.path("sources/siku/mingshi-035.txt").read_text("utf-8")
    table = re.sub(r"<[^>]*>|[¶\s]", "", leaves[leaves.index("距後八日") : leaves.rindex("推加減差")])
    digits = str.maketrans("○一二三四五六七八九", "0123456789")
    printed = [each.translate(digits) for each in re.findall("度([○一二三四五六七八九]{0,4})", table)]
    cells = [(day, days) for day in range(28) for days in (6, 7, 8)]
    ours = [
        f"{float(sum(table_motions(day, (day + days) % 28, days, DATONG))):.4f}"[-4:] for day, days in cells
    ]
    slips = [cell for cell, one, other in zip(cells, printed, ours, strict=True) if one != other]
    assert slips == [(9, 8), (15, 6), (17, 8), (21, 6), (21, 8)]
