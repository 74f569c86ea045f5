"""邢雲路's worked examples, step by step. He cuts each value short, so the last digit or two can differ."""

import pytest

from lishu.core.exact import Fraction, exact
from lishu.systems.datong.constants import HALF_ANOMALY, STEPS_A_DAY
from lishu.systems.datong.eclipses.lunar import lunar_eclipse
from lishu.systems.datong.eclipses.solar import solar_eclipse
from lishu.systems.datong.months.roots import mean_term, year_roots
from lishu.systems.datong.months.syzygies import true_phase
from lishu.systems.datong.months.tables import LUNAR_CUBIC, SUMMER_CUBIC
from lishu.systems.datong.sun.course import cardinal_points, sun_quarters
from lishu.systems.datong.sun.lodges import ECLIPTIC
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.variants import DATONG, SHOUSHI_REVISED

# He counts 中積 from 1281, and so has these days more (明史 卷35, 2a).
BEFORE_1384 = exact("37619.9775")


def assert_printed(*steps, within=None):
    """Each value must be within a unit of the last printed digit, or `within`."""
    for name, value, printed in steps:
        unit = Fraction(1, 10 ** len(printed.partition(".")[2]))
        assert abs(value - exact(printed)) <= (exact(within) if within else unit), (name, float(value))


def test_the_new_moon_of_1596():
    """古今律歷考 卷49, 1a to 9a."""
    roots = year_roots(1596, DATONG)
    phase = true_phase(roots.lunation + 10, 0, DATONG)
    assert_printed(
        ("中積", roots.solstice.elapsed + BEFORE_1384, "115051.3875"),
        ("通積", roots.solstice.total + 37620, "115106.4475"),
        ("冬至", roots.solstice.in_cycle, "26.4475"),
        ("閏餘", roots.epact, "20.402172"),
        ("天正經朔", roots.new_moon, "6.045328"),
        ("天正縮曆", roots.solar, "162.219078"),
        ("天正疾曆", roots.in_half, "3.550828"),
        ("天正交泛", roots.node, "3.741056"),
        ("經朔", phase.mean.in_cycle, "1.351258"),
        ("縮初曆", phase.sun.days, "92.282508"),
        ("縮加分", phase.sun.gain, "0.00089037"),
        ("縮積度", phase.sun.total, "2.40016224"),
        ("遲曆", phase.moon.days, "9.533458"),
        ("遲曆限", phase.moon.step, "116"),
        ("日率", phase.moon.start, "9.5129"),
        ("損分", -phase.moon.gain, "0.05629675"),
        ("遲行度", phase.moon.motion, "1.1526"),
        ("遲積度", phase.moon.total, "4.5604"),
        ("交泛", phase.mean.node, "26.924746"),
        within="0",
    )
    assert_printed(
        ("縮差", phase.sun.size, "2.400413"),
        ("遲差", phase.moon.size, "4.546285"),
        ("加差", phase.correction, "0.152664"),
        ("定朔", phase.in_cycle, "1.503922"),
    )
    assert (roots.half, phase.sun.quarter, phase.moon.half, phase.time) == ("疾", "縮初", "遲", "午正初刻")


def test_the_solar_eclipse_of_1596():
    """古今律歷考 卷49, 9a to 19b."""
    eclipse = solar_eclipse(year_roots(1596, DATONG).lunation + 10, DATONG)
    data, timing, sun, seen, magnitude, course = eclipse.results
    solstice = solstice_place(1596, DATONG)
    assert_printed(
        ("定入遲曆", data.in_half, "9.686122"),
        ("定限行度", data.motion, "1.0737"),
        ("天正赤道度", solstice.on_equator.degrees, "5.2750"),
        ("天正黃道度", solstice.on_ecliptic.degrees, "4.8576"),
        ("交常度", data.mean_arc, "359.950198"),
        ("交定度", data.arc, "357.549785"),
        ("中後分", timing.from_noon, "0.003922"),
        ("食甚縮差", -sun.lead, "2.400551"),
        ("南北泛差", seen.north_south_noon, "0.124921"),
        ("東西泛差", seen.east_west_horizon, "4.457757"),
        ("日食分秒", magnitude.tenths, "9.8673"),
        ("定用分", course.lasts, "0.05345518"),
    )
    # He drops 0.00000086 from 加差, and that is carried into all of these.
    assert_printed(
        ("時差", timing.shift, "0.00202668"),
        ("食甚定分", timing.greatest, "0.50594868"),
        ("距午定分", timing.hour, "0.00594868"),
        ("食甚入縮曆", sun.days, "92.43719868"),
        ("行定度", sun.arc, "90.036647"),
        ("南北定差", seen.north_south, "0.121962"),
        ("初虧分", course.first, "0.4524935"),
        ("復圓分", course.last, "0.55940386"),
        within="0.000002",
    )
    # 東西定差 multiplies the same loss by eighteen.
    assert_printed(
        ("東西定差", -seen.east_west, "0.106071"),
        ("正交定限度", seen.apparent, "357.655891"),
        ("陰曆交前度", magnitude.distance, "0.106106"),
        within="0.00003",
    )
    # He finds sunrise by a formula of his own, and we from a rebuilt table.
    assert_printed(
        ("日出分", data.sunrise, "0.248913"), ("日入分", data.sunset, "0.751087"), within="0.00005"
    )
    assert_printed(
        ("黃道定度", ECLIPTIC.measure(course.position), "277.515497"),
        ("食甚日躔", course.position.degrees, "19.627997"),
        within="0.0001",
    )
    assert (data.step, magnitude.side) == (118, "陰曆交前")
    assert (course.first_time, course.greatest_time, course.last_time) == ("巳正三刻", "午正初刻", "未初一刻")
    assert (eclipse.magnitude_text, eclipse.lodge) == ("九分八十六秒", "黃道翼宿十九度六十二分")
    assert (eclipse.directions, eclipse.passes, eclipse.visible) == (("正西", "", "正東"), "north", True)


def test_the_lunar_eclipse_of_1605():
    """古今律歷考 卷50. It is headed 授時, but has no 消長, and follows the Bureau's rules."""
    roots = year_roots(1605, DATONG)
    new_moon, phase = true_phase(roots.lunation + 3, 0, DATONG), true_phase(roots.lunation + 3, 2, DATONG)
    data, timing, sun, magnitude, course, _ = lunar_eclipse(roots.lunation + 3, DATONG).results
    steps_left = (HALF_ANOMALY - phase.moon.days) * STEPS_A_DAY
    assert_printed(
        ("中積", roots.solstice.elapsed + BEFORE_1384, "118338.57"),
        ("冬至", roots.solstice.in_cycle, "13.63"),
        ("閏餘", roots.epact, "0.158256"),
        ("天正經朔", roots.new_moon, "13.471744"),
        ("天正疾曆", roots.in_half, "4.425244"),
        ("天正交泛", roots.node, "18.488368"),
        ("天正赤道度", solstice_place(1605, DATONG).on_equator.degrees, "5.14"),
        ("二月經朔", new_moon.mean.in_cycle, "42.063523"),
        ("朔盈初曆", new_moon.sun.days, "88.433523"),
        ("朔疾曆", new_moon.moon.days, "10.353223"),
        ("朔交泛", new_moon.mean.node, "25.443475"),
        ("望交泛", phase.mean.node, "12.9965475"),
        ("經望", phase.mean.in_cycle, "56.8288195"),
        ("望盈曆", phase.sun.days, "103.1988195"),
        ("望盈末曆", phase.sun.argument, "79.4224305"),
        ("望遲曆", phase.moon.days, "11.3412195"),
        ("遲末限", steps_left, "29.7201821"),
        ("遲行度", phase.moon.motion, "1.1823"),
        ("定入遲限", data.step, "142"),
        ("定限行度", data.motion, "1.1047"),
        ("交常度", data.mean_arc, "173.74759439"),
        ("日出分", data.sunrise, "0.24082"),
        ("定用分", course.lasts, "0.059819"),
    )
    # Here he takes both inequalities from the cubics, where the rule reads the tables.
    assert_printed(
        ("盈差", SUMMER_CUBIC.at(phase.sun.argument), "2.3390306"),
        ("遲差", LUNAR_CUBIC.at(steps_left), "2.96839048"),
        within="0.000001",
    )
    assert_printed(
        ("加差", phase.correction, "0.36810329"),
        ("定望", phase.in_cycle, "57.1969227"),
        ("交定度", data.arc, "176.08662499"),
        ("時差", timing.shift, "0.008030773"),
        ("食甚定分", timing.greatest, "0.204953473"),
        ("食甚入盈曆", sun.days, "103.57495347"),
        ("食甚入盈差", sun.lead, "2.33579615"),
        ("陽曆交前度", magnitude.distance, "5.81007501"),
        ("月食分秒", magnitude.tenths, "8.3217"),
        within="0.0001",
    )
    assert (course.first_time, course.greatest_time, course.last_time) == (
        "寅初二刻 五更一點",
        "寅正三刻 五更五點",
        "卯正一刻 在晝",
    )
    # His 行定度 is 0.02 too large by a slip, and he finds the solstice by the table's first row alone.
    own_solstice = exact("5.14") / exact("1.0865")
    his_way = course.position.degrees + exact("0.02") + own_solstice - solstice_place(1605, DATONG).ecliptic
    assert_printed(("食甚月離", his_way, "15.312786"), within="0.0002")
    assert course.position.lodge == "軫"


def test_the_sun_of_1599_by_datong():
    """古今律歷考 卷43, 34b to 37b."""
    solstice, points = solstice_place(1599, DATONG), cardinal_points(1599, DATONG)
    assert_printed(
        ("中積", year_roots(1599, DATONG).solstice.elapsed + BEFORE_1384, "116147.1150"),
        ("冬至", points[0].in_cycle, "42.1750"),
        ("春正定氣", points[1].in_cycle, "11.084225"),
        ("春分", mean_term(1599, 6, DATONG).in_cycle, "13.485625"),
        ("夏至", points[2].in_cycle, "44.79625"),
        ("秋分", mean_term(1599, 18, DATONG).in_cycle, "16.106875"),
        ("秋正定氣", points[3].in_cycle, "18.508275"),  # printed 18.508225, which does not lead to the next
        ("次年冬正", points[4].in_cycle, "47.4175"),
        ("赤道日度", solstice.equatorial, "5.23"),
        within="0",
    )
    # Our 黃赤道 table, worked afresh, is one 秒 from his at four and at five degrees.
    assert_printed(
        ("黃道日度", solstice.ecliptic, "4.816204"),
        ("定象限", solstice.quadrant, "91.3109185"),
        ("冬正加時減分", points[0].since_midnight, "0.183939"),
        ("冬正夜半", points[0].midnight, "4.632265"),
        ("夏正加時減分", points[2].since_midnight, "0.757644615"),
        ("夏正夜半", points[2].midnight, "186.680397"),
        ("秋正加時減分", points[3].since_midnight, "0.508275"),
        ("秋正夜半", points[3].midnight, "278.2406845"),
        within="0.00002",
    )
    assert [quarter.days for quarter in sun_quarters(1599, DATONG)] == [89, 93, 94, 89]
    assert [point.position.lodge for point in points] == ["箕", "壁", "參", "軫", "箕"]


def test_the_sun_of_1599_by_shoushi():
    """古今律歷考 卷43, 1a to 4a, with 消長."""
    roots, solstice = year_roots(1599, SHOUSHI_REVISED), solstice_place(1599, SHOUSHI_REVISED)
    assert [point.in_cycle for point in cardinal_points(1599, SHOUSHI_REVISED)] == [
        exact(printed) for printed in ("42.0796", "10.98875", "44.7007", "18.41265", "47.3218")
    ]
    assert_printed(
        ("中積", roots.solstice.elapsed, "116147.0196"),
        ("閏餘", roots.epact, "23.402331"),
        ("赤道日度", solstice.equatorial, "5.0392"),
        # He divides by the table's first rate, where the rule enters the table at four degrees.
        ("黃道日度", solstice.equatorial / exact("1.0865"), "4.6380"),
    )
    assert solstice.ecliptic == pytest.approx(4.6380, abs=0.003)
    assert [quarter.days for quarter in sun_quarters(1599, SHOUSHI_REVISED)] == [88, 94, 94, 89]
