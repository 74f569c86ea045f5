"""步日躔 and 步晷漏 of 明天曆."""

import pytest

from lishu.core.exact import Fraction, exact
from lishu.history.adoptions import use_of
from lishu.systems.mingtian import calendar
from lishu.systems.mingtian.daylight import clepsydra, meridian, shadows
from lishu.systems.mingtian.months.hours import hour_name
from lishu.systems.mingtian.sun import inequality, lodges, places
from lishu.systems.mingtian.sun.inequality import CIRCLE

TERMS = calendar.terms(1066)
MIDWINTER, MIDSUMMER = calendar.terms(1064)[0].jdn, TERMS[12].jdn


def test_the_true_seasons():
    """宋史 卷75, 35b, has 88.89 and 93.74 days for the quarters beside each solstice."""
    winter, spring, summer = (inequality.true_term(1066, place).moment for place in (0, 6, 12))
    assert (winter, summer) == (TERMS[0].moment, TERMS[12].moment)
    assert (spring - winter, summer - spring) == pytest.approx((88.89, 93.74), abs=0.03)


@pytest.mark.parametrize("year", use_of("mingtian").years)
def test_the_ecliptic_lodges_are_the_printed_ones_within_a_quarter(year):
    """宋史 卷74, 26b. The three quarters that the printed table lacks of the circle belong to 心."""
    widths = lodges.ecliptic_ring(year).widths
    misses = {name: float(widths[name]) - printed for name, printed in lodges.PRINTED_WIDTHS.items()}
    assert misses.pop("心") == 365.25 - sum(lodges.PRINTED_WIDTHS.values())
    assert max(map(abs, misses.values())) <= 0.25
    assert [name for name, miss in misses.items() if miss] == ["虛", "壁", "奎", "昴"]


def test_the_printed_lodges_favour_the_rules_epoch_over_the_outlines():
    def misfit(shift):
        widths = lodges.ecliptic_widths(lodges.EQUATOR.count_on(lodges.solstice_place(1064).equator, shift))
        return sum(abs(widths[name] - printed) for name, printed in lodges.PRINTED_WIDTHS.items())

    assert misfit(0) < misfit(3)


@pytest.mark.parametrize("year", [-1002, 0, 1066, 3002])
def test_the_lodges_fill_the_circle(year):
    assert sum(lodges.ecliptic_ring(year).widths.values()) == sum(lodges.EQUATOR.widths.values()) == CIRCLE


def test_the_table_of_lodges_holds_until_the_solstice_has_moved_a_degree():
    """宋史 卷74, 27a, for the past as for the future. A degree takes 77 years and 7 months."""
    own = lodges.ecliptic_ring(1064).widths
    assert [lodges.ecliptic_ring(1064 + years).widths == own for years in (-78, -77, 77, 78)] == [
        False,
        True,
        True,
        False,
    ]


def test_the_solstice_slides_back_a_degree_in_77_years_and_7_months():
    """宋史 卷74, 7a."""
    now, later = (lodges.solstice_place(year).equator for year in (1064, 1064 + 155))
    assert now.lodge == later.lodge == "斗"
    assert now.degrees - later.degrees == pytest.approx(2, abs=0.003)


def test_each_midnight_follows_from_the_last_by_its_gain():
    days = [places.midnight_sun(jdn) for jdn in range(TERMS[0].jdn, TERMS[0].jdn + 365)]
    assert days[0].position == places.first_midnight(1066).position
    assert days[-1].degrees == days[0].degrees + sum(1 + day.gain for day in days[:-1])


# 周琮's own table of daily shadows, 宋史 卷76, 22b to 37a, in 尺.
AFTER_WINTER = {
    1: 12.8481, 10: 12.6596, 20: 12.1179, 30: 11.2998, 40: 10.3093, 45: 9.7861, 46: 9.6805, 61: 8.1218,
    75: 6.7705, 90: 5.4678, 107: 4.2185, 122: 3.3116, 137: 2.5844, 150: 2.1034, 165: 1.7314,
}  # fmt: skip
AFTER_SUMMER = {10: 1.6230, 20: 1.7767, 30: 2.0239, 45: 2.5583, 50: 2.7780}


@pytest.mark.parametrize(("winter", "table"), [(True, AFTER_WINTER), (False, AFTER_SUMMER)])
def test_the_shadows_are_those_of_zhou_congs_table(winter, table):
    computed = {day: float(shadows.shadow_after(Fraction(day), winter=winter).length) for day in table}
    assert computed == pytest.approx(table, abs=0.00021)


def test_the_shadow_does_not_jump():
    lengths = [shadows.noon_shadow(jdn).length for jdn in range(MIDWINTER - 5, MIDWINTER + 370)]
    bends = (lengths[at] - 2 * lengths[at + 1] + lengths[at + 2] for at in range(len(lengths) - 2))
    assert max(map(abs, bends)) < 0.005


@pytest.mark.parametrize(
    ("jdn", "from_pole", "day"),
    [(MIDWINTER, 115.31, 40), (MIDSUMMER, 67.31, 60), (int(inequality.true_term(1066, 6).moment), 91.31, 50)],
)
def test_the_sun_and_the_day_at_the_turns_of_the_year(jdn, from_pole, day):
    """宋史 卷75, 3b, and 卷76, 5a. Noon can be half a day from the equinox."""
    light = clepsydra.twilight(jdn)
    assert clepsydra.polar_distance(light.waxing).from_pole == pytest.approx(from_pole, abs=0.21)
    assert clepsydra.water_clock(light).day == pytest.approx(day, abs=0.09)


def test_the_watches_and_stars_of_midwinter():
    """宋史 卷76, 5b, has 壁 at dusk and 角 at dawn, by another survey of the lodges: allow four degrees."""
    stars = meridian.night_of(MIDWINTER)
    for star, lodge in ((stars.dusk_star, "壁"), (stars.dawn_star, "角")):
        assert abs(lodges.EQUATOR.measure(star) - lodges.EQUATOR.starts[lodge]) < 4
    assert stars.watch == pytest.approx(11)
    assert meridian.watch_at(stars, 5).star == stars.dawn_star
    assert hour_name(meridian.watch_at(stars, 2, Fraction(5, 2)).begins) == "子正初刻"


def test_the_palace_watches_end_ten_ke_before_dawn():
    common, palace = meridian.night_of(MIDSUMMER), meridian.night_of(MIDSUMMER, palace=True)
    assert 5 * (common.watch - palace.watch) == 10
    assert 5 * (common.watch_arc - palace.watch_arc) == exact("36.525")


def test_shadows_at_other_places():
    northern = [shadows.local_shadow(12, day, north=True).length for day in range(30)]
    assert northern[0] > northern[12] == shadows.WINTER_SHADOW > northern[13]
    assert shadows.day_offset(northern, north=True) == 12
    southern = [shadows.local_shadow(60, day, north=False).length for day in range(80)]
    assert southern[0] < 0 < southern[59] < southern[60] == shadows.SUMMER_SHADOW
    assert shadows.day_offset(southern, north=False) == 60


def test_nights_at_other_places():
    for jdn in (MIDWINTER, MIDWINTER + 50, MIDSUMMER - 30):
        light = clepsydra.twilight(jdn)
        assert shadows.local_night(light.waxing, 60, 40).night == clepsydra.water_clock(light).night
    assert shadows.local_night(clepsydra.waxing(MIDSUMMER), 62, 38).day == pytest.approx(62, abs=0.01)
