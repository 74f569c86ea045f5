"""The true sky of the accuracy pages, against worked examples in Meeus, Astronomical Algorithms."""

from dataclasses import replace

import pytest

from lishu.core.western import to_jdn
from lishu.history.courts import Capital
from lishu.site.accuracy.true_sky import TrueSky
from lishu.systems import SYSTEMS

MINUTE = 1 / 1440


def sky_at(latitude=51.5, longitude=0, apparent=False):
    place = Capital("", range(3000), latitude, longitude)
    return TrueSky(replace(SYSTEMS["datong"], apparent_time=apparent), place)


def test_a_new_moon_on_two_meridians():
    """Example 49.a: 1977 February 18 at 3h37m UT."""
    day = to_jdn(1977, 2, 18)
    assert sky_at().new_moon_near(day) == pytest.approx(day + 217 * MINUTE, abs=MINUTE)
    assert sky_at(longitude=120).new_moon_near(day) == pytest.approx(day + (217 + 480) * MINUTE, abs=MINUTE)


def test_the_equation_of_time():
    """Example 28.a: on 1992 October 13 the sundial is 13m43s ahead. The new moon is two weeks off."""
    day = to_jdn(1992, 10, 13)
    assert sky_at(apparent=True)._moment(sky_at()._date(day)) - day == pytest.approx(
        13.7 * MINUTE, abs=MINUTE / 10
    )


def test_a_lunar_eclipse():
    """Example 54.d: 1997 September 16 at 18h47m UT, with magnitude 1.187. It was night in China."""
    day = to_jdn(1997, 9, 16)
    at_greenwich = sky_at().eclipse_near(day + 0.7, solar=False)
    assert at_greenwich.greatest == pytest.approx(day + (18 * 60 + 47) * MINUTE, abs=2 * MINUTE)
    assert at_greenwich.magnitude == pytest.approx(1.187, abs=0.015)
    assert sky_at(40, 116).eclipse_near(day + 1.1, solar=False).seen
    assert not sky_at(40, -100).eclipse_near(day + 0.5, solar=False).seen


def test_a_solar_eclipse_depends_on_the_place():
    """That of 2009 July 22, Meeus's example 54.b, was total at Shanghai and did not reach Sydney."""
    day = to_jdn(2009, 7, 22)
    assert sky_at(31.2, 121.5).eclipse_near(day + 0.44, solar=True).magnitude > 1
    assert sky_at(-33.9, 151.2).eclipse_near(day + 0.53, solar=True) is None
