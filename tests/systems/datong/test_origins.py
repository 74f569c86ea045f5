"""The geometry of the 法原, against the worked examples of 明史 卷32–33 and of 古今律歷考 卷69–70."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lishu.core.exact import Fraction, decimal, exact
from lishu.core.procedure import quantities
from lishu.systems.datong.exhibits import printed
from lishu.systems.datong.origins import arcs, crossing, equator, gnomon
from lishu.systems.datong.origins import day_length as daylight


def spelt(result):
    return {quantity.name: decimal(value, 14) for quantity, value in quantities(result)}


def test_the_sagitta_of_one_degree_comes_out_digit_for_digit_as_in_mingshi_32_4a_to_6a():
    found = arcs.find_sagitta(1)
    assert spelt(found) == {
        "半弧背": "1",
        "上廉": "14823.0625",
        "正實": "14823.0625",
        "益從方": "1804707.859375",
        "下廉": "243.5",
        "矢度": "0.0082",
    }
    assert [list(spelt(digit).values()) for digit in found.digits] == [
        ["0.008", "1804589.274875", "1.947999488", "1804591.222874488", "386.332717004096"],
        ["0.0002", "1804467.7257625", "3.9446978778", "1804471.6704603778", "25.43838291202044"],
    ]


def test_the_digits_for_44_degrees_are_those_of_gujin_lulikao_69_18b_to_23a():
    digits = arcs.find_sagitta(44).digits
    assert [decimal(each.digit, 4) for each in digits] == ["10", "6", "0.5", "0.06", "0.008", "0.0002"]
    assert [decimal(each.remainder, 8) for each in digits[:4]] == [
        "11071276.65625",
        "939579.25",
        "112581.6484375",
        "13533.91811896",
    ]


@given(st.integers(0, 913125))
def test_the_root_is_the_last_miao_at_which_the_two_relations_can_hold(miao):
    arc = Fraction(miao, 10**4)

    def arc_over(sagitta):
        return float(sagitta * (arcs.DIAMETER - sagitta)) ** 0.5 + float(sagitta**2 / arcs.DIAMETER)

    sagitta = arcs.find_sagitta(arc).sagitta
    assert arc_over(sagitta) <= arc + 1e-6
    assert arc <= arc_over(sagitta + Fraction(1, 10**4)) + 1e-6


@pytest.mark.parametrize(
    ("degree", "figures"),
    [
        # 明史 32, 7a–9a
        (1, "1 0.0082 60.8668 56.0192 1 56.0281 1.0865 60.8653 0.0097 1.0865"),
        # 古今律歷考 69, 16b–17b and 23a–24b
        (24, "24 4.8482 56.0268 51.5647 23.807 56.7951 25.5171 55.2688 5.6062 25.7752"),
        (44, "44 16.5682 44.3068 40.7781 41.7454 58.3569 43.5467 42.5376 18.3374 46.3085"),
    ],
)
def test_each_line_from_the_ecliptic_to_the_equator(degree, figures):
    assert list(spelt(equator.equator_table()[degree]).values()) == figures.split()


# 元史 54, 11b–17b: every tenth degree, with its 赤道積度 and its sagitta.
YUANSHI_ROWS = {
    10: ("10.8406", "0.8260"),
    20: ("21.5494", "3.3472"),
    30: ("32.0418", "7.6370"),
    40: ("42.2832", "13.6889"),
    50: ("52.2712", "21.3148"),
    60: ("62.0152", "30.1328"),
    70: ("71.5357", "39.6816"),
    80: ("80.8751", "49.5716"),
    90: ("90.1044", "59.5625"),
}


@pytest.mark.parametrize("degree", YUANSHI_ROWS)
def test_the_table_meets_yuanshi_to_its_last_digit_or_two(degree):
    row, (arc, sagitta) = equator.equator_table()[degree], map(exact, YUANSHI_ROWS[degree])
    assert abs(row.equator - arc) <= Fraction(2, 10**4)
    assert abs(row.sagitta - sagitta) <= Fraction(1, 10**4)


@given(st.fractions(0, 91, max_denominator=10**4))
def test_to_ecliptic_undoes_to_equator(arc):
    arc = Fraction(arc)
    assert equator.to_ecliptic(equator.to_equator(arc)) == arc


def test_the_two_circles_meet_at_the_quadrant():
    assert equator.to_equator(arcs.QUADRANT) == equator.to_ecliptic(arcs.QUADRANT) == exact("91.314375")
    assert all(earlier.equator < later.equator for earlier, later in pairwise(equator.equator_table()))


def test_the_declination_at_44_degrees_is_that_of_mingshi_32_17a_to_18a():
    found = spelt(equator.declination_table()[44])
    assert [found[name] for name in ("內外矢", "內外半弧弦", "內外度", "冬至前後去極")] == [
        "2.5181",
        "17.2569",
        "17.3089",
        "108.623275",
    ]


def test_the_solstices_stand_from_the_pole_as_in_yuanshi_55_1b():
    solstice = equator.declination_table()[0]
    assert (decimal(solstice.winter_polar, 4), decimal(solstice.summer_polar, 4)) == ("115.2173…", "67.4113…")


def test_the_pole_at_beijing_is_that_of_mingshi_32_3a():
    assert spelt(gnomon.pole_height()) == {"赤道出地度": "50.365", "北極出地度": "40.949375"}


def test_the_printed_summer_sagitta_is_a_slip_since_the_texts_next_figure_needs_ours():
    printed_height = exact("58.455")  # 明史 32, 2b
    assert abs(gnomon.sighting(gnomon.SUMMER_ALTITUDE).height - printed_height) < exact("0.0025")
    assert abs(arcs.other_side(arcs.RADIUS - exact("43.7425")) - printed_height) > exact("0.04")


def test_the_printed_winter_height_is_one_digit_off_its_own_sagitta():
    assert decimal(gnomon.sighting(gnomon.WINTER_ALTITUDE).sagitta, 3) == "5.915…"
    assert arcs.other_side(exact("54.96")) == exact("26.1756")  # printed 26.1766


def test_the_moons_crossing_is_that_of_mingshi_32_21():
    found = spelt(crossing.greatest_crossing())
    del found["度差"]  # printed as 2.37, "rounded", from which the printed 容半長 does not follow
    assert list(found.values()) == ["617.63", "623.63", "56.065", "5.7", "13.4782", "14.63", "14.66"]


def test_the_solstice_arc_at_beijing_is_that_of_mingshi_33_27b_to_28b_but_for_one_rounding():
    found = daylight.solstice_arc(daylight.BEIJING_POLE, 2)
    assert list(spelt(found).values())[:7] == ["40.95", "39.26", "4.81", "58.45", "15.29", "43.16", "56.065"]
    # The text has 19.87 for this, and 19.9614 for the arc over 19.87.
    assert decimal(found.daily_radius * found.centre_height / found.rise, 4) == "19.8617…"
    assert arcs.half_arc(exact("19.87")) == exact("19.9613")


def test_the_day_at_44_degrees_is_that_of_mingshi_33_30a_to_31a():
    found = daylight.day_length_table(daylight.BEIJING_ARC)[44]
    assert list(spelt(found).values()) == ["44", "14.5285", "351.1414", "4.1375", "41.725", "58.275"]


def test_the_shortest_day_at_beijing_is_that_of_yuanshi_55_1b():
    assert daylight.day_length_table(daylight.BEIJING_ARC)[0].short == exact("38.1592")


def test_the_rule_run_backward_finds_the_pole_again():
    midwinter = equator.declination_table()[0]
    shortest = daylight.day_length(midwinter, daylight.solstice_arc(Fraction(36)).arc).short
    assert abs(daylight.pole_for(shortest) - 36) < Fraction(1, 1000)


def test_the_pages_explain_each_figure_that_differs_and_no_other():
    figures = (*printed.sighting_figures(), *printed.sphere_figures(), *printed.daylight_figures())
    assert [each.name for each in figures if each.agrees == bool(each.remark)] == []
