"""Rules that only one or two treatises have, worked by hand from their words."""

import pytest

from lishu.core.ganzhi import day_ganzhi
from lishu.systems import SYSTEMS
from lishu.systems.true_moons.declarations import yingtian
from lishu.systems.true_moons.months.seasons import mo_day


@pytest.mark.parametrize(
    ("year", "place", "day"),
    [
        (964, 6, "壬戌"),  # 戊申 8085¾: 8 × 1916¼ ÷ 1092.8125 is 14.03
        (964, 20, "庚寅"),  # 辛巳 8678½: 9.69, where 大衍曆's rule gives 10 days
        (964, 2, "壬子"),  # 丁未 9345¼: 4.81, which is three quarters or more
    ],
)
def test_yingtians_mo_days(year, place, day):
    """宋史 卷68, 14a."""
    term = yingtian.TREATISE.count.terms_of(year)[place]
    assert day_ganzhi(mo_day(yingtian.TREATISE, term).jdn) == day


@pytest.mark.parametrize(
    ("year", "number", "first", "full"),
    [
        (
            1186,
            9,
            "甲辰",
            "己未",
        ),  # 甲辰 3657 is 265½ short of its limit, and 庚申 1514½ only 29 past sunrise
        (1191, 4, "己卯", "甲午"),  # 戊寅 3761 is 110 short, and 甲午 1218½ is 124 past
    ],
)
def test_the_jin_moves_the_nearer_phase_to_keep_a_full_moon_off_the_17th(year, number, first, full):
    """金史 卷22, 5a: 朔少望多者，望不退而朔猶進之；望少朔多者，朔不進而望猶退之."""
    calendar = SYSTEMS["chongxiudaming"].calendar
    month = next(each for each in calendar.months(year) if each.number == number)
    assert [day_ganzhi(each.jdn) for each in calendar.phases(month)[::2]] == [first, full]


def test_yangji_does_not_borrow_the_rule_for_the_17th():
    """宋史 卷82, 12a: 金國十月大盡，一日庚寅朔."""
    assert day_ganzhi(SYSTEMS["yangjidaming"].calendar.months(1178)[-3].first_jdn) == "庚寅"


@pytest.mark.parametrize("system", ["kaixi", "chengtian"])
def test_the_lodges_from_the_epoch_keep_step_with_the_week(system):
    """宋史 卷84, 4a counts from 箕. 星曆考原 卷5, 8a: 房, 虛, 昴 and 星 are the sun's days."""
    lodge = SYSTEMS[system].annotations.day_lodge
    a_sunday = 2185000 - 2185000 % 7 + 6
    assert {lodge(a_sunday + 7 * week) for week in range(4)} == set("房虛昴星")
    assert lodge(a_sunday + 1) == SYSTEMS["datong"].annotations.day_lodge(a_sunday + 1)


def test_a_restored_system_takes_no_lodges_from_its_lenders_epoch():
    assert SYSTEMS["huitian"].annotations.day_lodge(2180000) is None
