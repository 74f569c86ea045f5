"""平立定三差 from the observations, against 明史 卷33 and the constants of 元史 卷55."""

import pytest

from lishu.core.exact import Fraction, decimal
from lishu.systems.datong.exhibits import tables as sheets
from lishu.systems.datong.months.tables import LUNAR_CUBIC, SUMMER_CUBIC, Cubic
from lishu.systems.datong.origins import observations
from lishu.systems.datong.origins.differences import accumulation, stretches, three_differences
from lishu.systems.datong.planets import elements


def shortened(found):
    return round(found.linear), round(found.square), round(found.cube)


def test_the_suns_table_of_differences_is_that_of_mingshi_33_2a():
    rows = stretches(observations.SUN_WINTER)
    assert [row.mean / 100 for row in rows] == [47625, 43780, 39797, 35676, 31417, 27020]
    assert [row.first for row in rows] == [384500, 398300, 412100, 425900, 439700, None]
    assert [row.second for row in rows] == [13800] * 4 + [None] * 2


def test_the_winter_sun_is_that_of_mingshi_33_3a_but_that_the_text_rounds_one_figure_up():
    found = three_differences(observations.SUN_WINTER)
    assert (found.first, found.half_second, found.linear, round(found.cube)) == (370700, 6900, 5133200, 31)
    assert decimal(found.square / 10**4, 4) == "2.4547…"  # printed 2.46


def test_the_summer_sun_is_that_of_mingshi_33_4b():
    found = three_differences(observations.SUN_SUMMER)
    assert (found.linear, round(found.square, -2), round(found.cube)) == (4870600, 22100, 27) == SUMMER_CUBIC


def test_the_moon_is_that_of_mingshi_33_10_exactly():
    found = three_differences(observations.MOON)
    assert (found.linear, found.square, found.cube) == (11110000, 28100, 325) == LUNAR_CUBIC


@pytest.mark.parametrize(
    ("observed", "used", "printed"),
    [
        # 元史 55, 18b–26a. Its 加 and 減 give the signs.
        (observations.JUPITER, elements.JUPITER.gaining, (10897000, 25912, 236)),
        (observations.JUPITER, elements.JUPITER.losing, (10897000, 25912, 236)),
        (observations.MARS_GAINING, elements.MARS.gaining, (88478400, 831189, -1135)),
        (observations.MARS_LOSING, elements.MARS.losing, (29976300, -30235, 851)),
        (observations.SATURN_GAINING, elements.SATURN.gaining, (15146100, 41022, 283)),
        (observations.SATURN_LOSING, elements.SATURN.losing, (11017500, 15126, 331)),
        (observations.VENUS, elements.VENUS.gaining, (3515500, 3, 141)),
        (observations.VENUS, elements.VENUS.losing, (3515500, 3, 141)),
        (observations.MERCURY, elements.MERCURY.gaining, (3877000, 2165, 141)),
        (observations.MERCURY, elements.MERCURY.losing, (3877000, 2165, 141)),
    ],
)
def test_each_planets_observations_give_the_constants_that_the_engine_uses(observed, used, printed):
    assert shortened(sheets.planetary_derivations()[observed]) == printed == used


def test_the_first_two_means_of_mars_mirror_its_cubic_and_the_rest_lie_on_it():
    cubic = elements.MARS.losing
    rows = stretches(observations.MARS_LOSING)
    assert all(row.total == cubic.at(row.days) for row in rows[2:])
    for row in rows[:2]:
        assert row.mean + cubic.at(row.days) * 10**8 / row.days == 2 * cubic.linear


def test_the_example_of_the_diagram_in_mingshi_33_6b():
    found = accumulation(9)
    assert (found.dividend, found.loss, found.mean, found.total) == (90000, 8829, 9019, 81171)
    assert Cubic(10000, 100, 1).at(9) == Fraction(81171, 10**8)


def test_the_published_solar_tables_open_as_mingshi_33_7b_and_8a_say():
    assert sheets.solar(True).rows[0] == (0, "0.00049386", "0.05108569", "0.00000000", "1.051085")
    assert sheets.solar(False).rows[0] == (0, "0.00044362", "0.04848473", "0.00000000", "0.951516")
