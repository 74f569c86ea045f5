"""The lodges of 儀象考成, on the ecliptic and the equator, and the stars of the south."""

from math import degrees

import ephem
import pytest

from lishu.systems.shixian.angles import CIRCLE, MINUTE, SIGN, arc
from lishu.systems.shixian.declarations.shixian import NEW_STARS_JDN, RULES
from lishu.systems.shixian.exhibits import daylight, sun
from lishu.systems.shixian.sun import lodges, stars
from support import reference


def test_the_later_table_is_the_reference_one():
    def seconds(text):
        return arc(*map(int, text.replace("°", " ").replace("′", " ").replace("″", "").split()))

    rows = reference.rows("qing-lodges-1744.csv")
    printed = {row["lodge"]: seconds(row["start_from_winter_solstice_1744"]) % CIRCLE for row in rows}
    assert {lodge: start for start, lodge in lodges.ecliptic_table(stars.LATE, 1744)} == printed


def test_the_later_table_is_tied_to_the_seasons_as_printed():
    """清史稿 卷28."""
    assert lodges.look_up(lodges.ecliptic_table(stars.LATE, 1744), 10 * SIGN) == ("角", arc(9, 43, 39))


def test_the_later_table_serves_from_the_new_year_of_1754():
    """清史稿 卷50. It opens 尾 with another star, some 44′ farther on."""
    before, after = (lodges.in_lodge(RULES, arc(342, 20), jdn) for jdn in (NEW_STARS_JDN - 1, NEW_STARS_JDN))
    assert (before.lodge, after.lodge) == ("尾", "心")


@pytest.mark.parametrize(("catalogue", "minutes"), [(stars.EARLY, 2.5), (stars.LATE, 1)])
def test_the_lodge_at_the_start_of_each_sign_of_the_equator(catalogue, minutes):
    """清史稿 卷28. For the earlier table the latitudes are borrowed."""
    for ours, (lodge, into) in zip(
        sun.signs_on_equator(catalogue), sun.PRINTED_ON_EQUATOR[catalogue], strict=True
    ):
        assert (ours.lodge, ours.arc) == (lodge, pytest.approx(into, abs=minutes * MINUTE))


def test_the_stars_of_dusk_and_dawn_but_for_four():
    """皇朝文獻通考 261-29b to 32b, within the 7½′ that the sky turns in half a minute."""
    found = daylight.south_stars()
    far = {each.star for each in found if abs(each.worked - each.printed) > 7.5 * MINUTE}
    assert (len(found), far) == (40, {"昴", "尾", "箕", "帝座"})


def test_the_star_that_first_opened_shen_is_where_the_real_one_is():
    """It is δ Orionis, here at its place for 2000, whose latitude we derive from 新法算書 72-47b and 48b."""
    real = ephem.Ecliptic(ephem.Equatorial("5:32:00", "-0:17:57"))
    assert stars.lodges_of_1684()["參"].latitude == pytest.approx(degrees(real.lat) * 3600, abs=30 * MINUTE)
