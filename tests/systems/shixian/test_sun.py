"""推日躔法 and the terms, against the worked examples of 曆象考成後編 卷7 and other figures of the period."""

from math import floor, pi

import pytest

from lishu.core.exact import Fraction, exact
from lishu.core.ganzhi import day_ganzhi, day_index
from lishu.core.western import to_jdn
from lishu.systems.shixian import clock
from lishu.systems.shixian.angles import (
    CIRCLE,
    DEGREE,
    HALF_CIRCLE,
    arc,
    atan2,
    cos,
    show_arc,
    show_correction,
    show_longitude,
    show_stated,
    signed,
    sin,
)
from lishu.systems.shixian.declarations.shixian import NEW_STARS_JDN, PERIGEE, RULES, SYSTEM
from lishu.systems.shixian.months import mean_terms, terms
from lishu.systems.shixian.moon import roots as mean
from lishu.systems.shixian.sun import lodges, stars
from lishu.systems.shixian.sun import place as sun
from lishu.systems.shixian.sun.apparent_time import apparent_time
from lishu.systems.shixian.sun.ellipse import on_ellipse
from support import reference

SECOND = 1 / 86400
calendar, winter_solstice, reckoning_year = SYSTEM.calendar, RULES.epoch.opening, RULES.epoch.reckoning_year


def sun_roots(year):
    return sun.roots(RULES, year, PERIGEE)


def test_the_epoch_is_the_one_that_the_treatise_names():
    """後編 4-3a: 丙申日丑正三刻十一分有奇."""
    solstice = winter_solstice(1723)
    assert (day_ganzhi(floor(solstice.moment)), clock.time_of_day(solstice.moment)) == (
        "丙申",
        "丑正三刻十一分",
    )


def test_the_roots_of_1736():
    """後編 7-2b."""
    root = sun_roots(1736)
    assert root.mean == pytest.approx(arc(0, 43, 0, 2), abs=0.05)
    assert root.perigee == pytest.approx(arc(8, 21, 11, 19), abs=0.05)
    assert (day_ganzhi(root.first_jdn), lodges.day_lodge(RULES, root.first_jdn)) == ("乙巳", "婁")


def test_every_sun_and_moon_row_of_the_worked_year_roots():
    worked = {
        ("太陽", "距冬至"): lambda year: sun_roots(year).mean,
        ("太陽", "最卑"): lambda year: sun_roots(year).perigee,
        ("太陽", "紀日"): lambda year: day_index(sun_roots(year).first_jdn),
        ("太陰", "距冬至"): lambda year: mean.roots(RULES, year).moon,
        ("太陰", "最高行"): lambda year: mean.roots(RULES, year).apogee,
        ("太陰", "正交行"): lambda year: mean.roots(RULES, year).node,
    }
    rows = reference.rows("vectors/worked_shixian_year_roots.csv")
    rows = [row for row in rows if "癸卯" in row["system"] and row["table"] in ("太陽", "太陰")]
    assert len(rows) == len(worked)
    for row in rows:
        found = worked[row["table"], row["quantity"]](int(row["ce_year"]))
        assert found == pytest.approx(float(row["value"]), abs=0.05), row


def test_before_the_epoch_the_solstice_follows_the_rule_for_antiquity():
    """後編 4-5b, 6b and 14a, worked as printed: subtract the 應, and take the remainder from the cycle."""
    for year in (1722, 1684, 1, -720):
        elapsed, solstice = (1723 - year) * exact("365.24233442"), winter_solstice(year)
        in_cycle = 60 - (elapsed - exact("32.12254")) % 60
        assert solstice.in_cycle == in_cycle
        assert solstice.lodge_day == floor(28 - (elapsed - exact("26.12254")) % 28 + 1) % 28
        assert -mean.roots(RULES, year).days == elapsed - exact("0.12254") + in_cycle % 1


@pytest.mark.parametrize("year", [-1002, 0, 1722, 1723, 1724, 1906, 3002])
def test_a_year_of_reckoning_opens_on_the_day_after_its_solstice(year):
    first = winter_solstice(year).first_jdn
    assert (reckoning_year(first - 1), reckoning_year(first)) == (year - 1, year)


def test_the_equation_meets_the_example_of_its_table():
    """後編 7-19b."""
    assert on_ellipse(arc(5, 10, signs=2)).equation == pytest.approx(arc(1, 46, 23), abs=0.5)


def test_the_greatest_equation_is_the_one_among_the_constants_of_the_moon():
    """後編 4-9b."""
    greatest = max(on_ellipse(minutes * 60).equation for minutes in range(85 * 60, 95 * 60, 10))
    assert greatest == pytest.approx(arc(1, 56, 13), abs=1)


@pytest.mark.parametrize("degrees", range(0, 360, 15))
def test_the_construction_solves_keplers_problem_in_every_quadrant(degrees):
    eccentricity, on_circle = 0.0169, degrees * DEGREE
    anomaly = (on_circle - eccentricity * sin(on_circle) * HALF_CIRCLE / pi) % CIRCLE
    true = atan2((1 - eccentricity**2) ** 0.5 * sin(on_circle), cos(on_circle) - eccentricity)
    assert on_ellipse(anomaly).equation == pytest.approx(signed(true - anomaly), abs=1)


def test_declination_and_right_ascension_meet_the_examples_of_their_tables():
    """後編 7-29b and 34b."""
    assert RULES.sphere.declination(arc(21, 10, signs=10)) == pytest.approx(-arc(18, 5, 2), abs=1)
    assert RULES.sphere.right_ascension(arc(5, signs=3)) == pytest.approx(arc(4, 35, 16, signs=3), abs=1)


def test_the_two_parts_of_the_equation_of_time_meet_the_examples_of_their_tables():
    """後編 7-39b and 41b: both are added."""
    equation = on_ellipse(arc(25, signs=11)).equation
    parts = apparent_time(RULES.sphere, 0, equation, arc(8, signs=4))
    assert parts.by_ascension == pytest.approx(570 * SECOND, abs=SECOND)
    assert parts.by_equation == pytest.approx(41 * SECOND, abs=SECOND)


@pytest.mark.parametrize(
    ("hour", "minute", "name"),
    [
        (0, 0, "子正初刻"),
        (1, 0, "丑初初刻"),
        (7, 12, "辰初初刻十二分"),
        (12, 39, "午正二刻九分"),
        (15, 45, "申初三刻"),
        (22, 59, "亥正三刻十四分"),
        (23, 1, "夜子初初刻一分"),
    ],
)
def test_times_are_named_by_the_rule_of_the_treatise(hour, minute, name):
    """下編 1-2b."""
    start = -5 + Fraction(60 * hour + minute, 1440)
    assert clock.time_of_day(start) == clock.time_of_day(start + 59.9 * SECOND) == name


def test_arcs_are_spelt_with_their_carries():
    assert show_longitude(arc(17, 28, 16.32, signs=5)) == "5宮17°28′16.32″"
    assert show_longitude(CIRCLE - 0.001) == "0宮0°00′00.00″"
    assert [show_arc(each) for each in (47, 7.5, 213.999, -6973, -0.001)] == [
        "47.00″", "7.50″", "3′34.00″", "−1°56′13.00″", "0.00″",
    ]  # fmt: skip
    stated = arc(23, 29), arc(8, 7, 32, 22), arc(5, 0, 9), 47
    assert [show_stated(each) for each in stated] == ["23°29′", "8°7′32″22‴", "5°0′9″", "47″"]
    assert show_correction(710) == "+11′50.00″"


def test_the_sun_stands_in_the_lodge_that_the_book_gives_for_each_term():
    """皇朝文獻通考 261-29b to 32b, from 冬至. The book went by recent almanacs, and ends with 1785.

    All agree but 小雪, which our table has a few minutes past the end of 氐.
    """
    printed = "箕斗斗女虛危室壁奎胃昴畢參井井柳星張翼軫角氐氐尾"
    found = {
        term.name: lodges.in_lodge(RULES, term.place * terms.TERM_ARC, term.jdn)
        for term in calendar.terms(1785)
    }
    others = {
        name: place
        for (name, place), lodge in zip(found.items(), printed, strict=True)
        if place.lodge != lodge
    }
    assert list(others) == ["小雪"]
    assert others["小雪"].lodge == "房"
    assert others["小雪"].arc < arc(0, 5)


def test_the_table_of_lodges_is_the_reference_one():
    rows = reference.rows("qing-lodges.csv")
    table = [
        (arc(int(row["degrees"]), int(row["minutes"]), signs=int(row["sign"])), row["lodge"]) for row in rows
    ]
    assert list(lodges.ecliptic_table(stars.EARLY, 1684)) == table


def test_the_lodges_change_their_order_with_the_almanac_for_1754():
    """皇朝文獻通考 256-24b and 25a: 觜 is then about a degree wide, and 參 10°36′."""
    assert calendar.months(1754)[0].first_jdn == NEW_STARS_JDN
    before, after = (
        {lodge: start for start, lodge in lodges.ecliptic_table(each, 1754)}
        for each in (stars.EARLY, stars.LATE)
    )
    assert before["畢"] < before["參"] < before["觜"] < before["井"]
    assert after["井"] - after["參"] == arc(10, 36)
    assert round((after["參"] - after["觜"]) / DEGREE) == 1


def test_the_lodge_of_the_day_continues_that_of_the_earlier_epoch():
    """下編 1-4b: the solstice of December 1683 fell on a 辛未 day with the lodge 尾."""
    jdn = to_jdn(1683, 12, 21)
    assert (day_ganzhi(jdn), lodges.day_lodge(RULES, jdn)) == ("辛未", "尾")


@pytest.mark.parametrize("place", range(24))
def test_the_short_ways_between_mean_and_true_terms_agree_with_the_long_one(place):
    true, quick = terms.true_term(RULES, 1780, place), mean_terms.true_from_mean(RULES, 1780, place)
    # The quick way neglects the equation's change in up to two days, which is worth under an hour.
    assert quick.true == pytest.approx(true.mean_moment, abs=1 / 24)
    back = mean_terms.mean_from_true(RULES, true.apparent.moment, place)
    assert back.mean == pytest.approx(quick.mean, abs=60 * SECOND)


def test_a_body_exactly_at_its_goal_at_midnight_belongs_to_the_day_that_opens():
    """下編 1-14a."""
    assert [terms.last_day_short(lambda day: 10 - day, guess) for guess in (7, 10, 13)] == [10, 10, 10]
