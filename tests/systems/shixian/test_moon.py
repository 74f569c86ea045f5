"""推月離法, against the worked examples of 曆象考成後編 and the extremes that its theory states."""

import pytest

from lishu.core.western import to_jdn
from lishu.systems.shixian.angles import CIRCLE, DEGREE, HALF_CIRCLE, QUADRANT, arc, cos, signed
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.months import phases
from lishu.systems.shixian.moon.ellipses import constants, ecliptic, mean, moon_at, path
from lishu.systems.shixian.moon.ingress import moon_ingress
from lishu.systems.shixian.moon.roots import roots
from lishu.systems.shixian.sun.ellipse import on_ellipse
from lishu.systems.shixian.sun.place import sun_at


def test_the_roots_of_1742():
    """後編 8-3a."""
    root = roots(RULES, 1742)
    printed = arc(17, 28, 16, 19, signs=5), arc(24, 19, 31, 56, signs=9), arc(15, 30, 16, 5, signs=5)
    assert (root.moon, root.apogee, root.node) == pytest.approx(printed, abs=0.05)


def test_the_motions_in_45_days():
    """後編 8-9b."""
    moon = moon_at(RULES, roots(RULES, 1742).first_jdn + 45).places
    printed = arc(22, 56, 16, 3, signs=7), arc(5, 0, 48, 10), arc(2, 22, 58, 44)
    assert (moon.moon_motion, moon.apogee_motion, moon.node_motion) == pytest.approx(printed, abs=0.02)


def test_the_annual_terms():
    """後編 8-21b."""
    equation = on_ellipse(arc(6, 10, signs=1)).equation
    assert mean.annual_terms(equation) == pytest.approx(
        (-arc(0, 7, 6), arc(0, 11, 58), -arc(0, 5, 42)), abs=1
    )


def test_the_suns_distance():
    """後編 7-43b, whose table has one place more."""
    assert mean.sun_distance(arc(5, 10, signs=2)) == pytest.approx(9_926_687.6, abs=0.5)


def test_the_difference_of_cubes():
    """後編 8-40b, and the constants of 4-9b and 10a.

    The table has two places fewer, and takes the angle that it is entered with for the true anomaly.
    """
    assert mean.cube_difference(mean.sun_distance(arc(6, signs=1))) / 100 == pytest.approx(923, abs=0.5)
    assert mean.cube_difference(mean.sun_distance(HALF_CIRCLE)) == pytest.approx(0, abs=1)
    assert mean.cube_difference(mean.sun_distance(0)) == pytest.approx(101_410, abs=1)


def test_the_second_and_third_mean_terms():
    """後編 8-43b and 47b."""
    assert mean.second_mean_term(arc(16, 15, signs=3), 92_300) == pytest.approx(arc(0, 2, 6), abs=1)
    assert mean.third_mean_term(arc(2, 46, signs=8)) == pytest.approx(-38, abs=0.5)


def test_the_apogees_equation_and_the_eccentricity():
    """後編 8-49b and 50a, and the extremes of 4-10a and 10b."""
    assert path.orbit_centre(arc(16, 10, signs=3)) == pytest.approx((-arc(7, 54, 50), 455_720), abs=1)
    assert path.orbit_centre(0) == pytest.approx((0, 667_820), abs=1e-6)
    assert path.orbit_centre(QUADRANT) == pytest.approx((0, 433_190), abs=1e-6)


@pytest.mark.parametrize(("eccentricity", "greatest"), [(433_190, arc(4, 57, 57)), (667_820, arc(7, 39, 33))])
def test_the_greatest_first_equations(eccentricity, greatest):
    """清史稿 卷50. The equation is subtracted for the first half of the anomaly."""
    equations = {
        degrees: signed(path.true_anomalies(degrees * DEGREE / 4, eccentricity)[1] - degrees * DEGREE / 4)
        for degrees in range(1, 4 * 360)
    }
    assert max(equations.values()) == pytest.approx(greatest, abs=5)
    assert all(equations[each] < 0 < equations[each + 720] for each in range(1, 720))


def test_the_variation_and_the_third_equation():
    """後編 4-22a to 23b, and 2-85b: 1′43″ at 45°."""
    assert path.variation(45 * DEGREE, 0) == pytest.approx(arc(0, 33, 14))
    assert path.variation(135 * DEGREE, constants.CUBE_RANGE) == pytest.approx(-arc(0, 37, 11))
    assert path.third_equation(45 * DEGREE) == pytest.approx(arc(0, 1, 43), abs=0.5)


@pytest.mark.parametrize(
    ("apart", "elongation", "equation"),
    [(15, 90, -64), (45, 45, -67.5), (22.5, 22.5, -26.4), (90, 30, -90), (270, 270, 180), (135, 315, 67.5),
     (337.5, 22.5, -26.4), (0, 90, 0), (180, 90, 0)],
)  # fmt: skip
def test_the_last_equation(apart, elongation, equation):
    """後編 4-24b, and 2-86a to 89b."""
    assert path.last_equation(apart * DEGREE, elongation * DEGREE) == pytest.approx(equation, abs=0.15)


def test_the_greatest_equation_of_the_node():
    """清史稿 卷50: 1°29′42″."""
    assert max(ecliptic.node_equation(degrees * DEGREE / 4) for degrees in range(360)) == pytest.approx(
        arc(1, 29, 42), abs=1
    )
    assert ecliptic.node_equation(135 * DEGREE) < 0 < ecliptic.node_equation(225 * DEGREE)


def test_the_inclination_at_its_extremes():
    """清史稿 卷50: it loses 17′45″ with the sun a quadrant from the node, and a quarter moon adds 2′43″."""
    assert ecliptic.tilt_terms(0, QUADRANT) == pytest.approx((0, 0, 0))
    assert ecliptic.tilt_terms(QUADRANT, 0) == pytest.approx((1065, 163, 0))
    assert ecliptic.tilt_terms(QUADRANT, QUADRANT) == pytest.approx((1065, 163, 163))


def test_the_sun_and_moon_at_the_eclipse_of_1730():
    """後編 3-64b to 70a: the whole chain, as the Bureau worked it."""
    new_moon = phases.true_phase(RULES, phases.lunation_before(RULES, to_jdn(1730, 7, 17)), 0)
    moon = moon_at(RULES, new_moon.by_proportion)
    assert moon.path.true_anomaly == pytest.approx(arc(8, 47, 31.4), abs=30)
    # The book gives the sun for the middle of the eclipse, 12:39:58.95 by the sundial.
    middle = (
        new_moon.jdn
        + (12 + 39 / 60 + 58.95 / 3600) / 24
        - (new_moon.apparent.moment - new_moon.by_proportion)
    )
    assert 3 * QUADRANT - sun_at(RULES, middle).longitude == pytest.approx(arc(67, 42, 54.43), abs=3)
    assert moon.ecliptic.latitude * cos(arc(5, 44, 55)) == pytest.approx(arc(0, 23, 28.45), abs=3)


def test_the_first_mean_new_moon_and_the_mean_month():
    """後編 5-2a and 4a: 朔策 and 朔應."""
    assert pytest.approx(29.53059053, abs=1e-8) == RULES.mean_month
    assert phases.mean_new_moon(RULES, 0) - RULES.epoch.first_jdn == pytest.approx(15.12633, abs=1e-5)


@pytest.mark.parametrize(
    ("signs", "degrees", "name"),
    [(0, 0, "斜升"), (1, 14, "斜升"), (1, 15, "正升"), (4, 14, "正升"), (4, 15, "斜升"), (5, 29, "斜升"),
     (6, 0, "橫升"), (11, 7, "橫升"), (11, 15, "斜升"), (12, 0, "斜升")],
)  # fmt: skip
def test_the_ascent_of_the_young_moon(signs, degrees, name):
    """下編 2-24b, which also names the stretch that 皇朝文獻通考 leaves out."""
    assert phases.ascent(arc(degrees, signs=signs)) == name


def test_the_ascent_goes_by_the_moon_of_the_day_and_not_of_the_conjunction():
    """下編 2-24b: 合朔日太陰實行. On 1800-06-22 the moon is short of 鶉首 at midnight, but new in it."""
    lunation = phases.lunation_before(RULES, to_jdn(1800, 6, 25))
    new_moon = phases.true_phase(RULES, lunation, 0)
    assert new_moon.moon_today < HALF_CIRCLE < sun_at(RULES, new_moon.by_proportion).longitude
    assert (new_moon.ascent, phases.true_phase(RULES, lunation + 1, 0).ascent) == ("斜升", "橫升")


def test_the_moon_at_an_ingress_stands_at_the_start_of_a_sign():
    first = to_jdn(1780, 1, 1)
    entries = [each for jdn in range(first, first + 82) if (each := moon_ingress(RULES, jdn))]
    assert len(entries) == 36
    for entry in entries:
        longitude = moon_at(RULES, entry.by_proportion).ecliptic.longitude
        # The moon's daily motion changes by up to 0.55° a day, and a chord is off by an eighth of that.
        assert abs(signed(12 * longitude % CIRCLE)) / 12 < 0.55 * DEGREE / 8
