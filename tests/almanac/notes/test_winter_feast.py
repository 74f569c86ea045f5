"""臘."""

from types import SimpleNamespace

import pytest

from almanac.notes import leaves
from lishu.almanac.months import recorded_months
from lishu.almanac.notes import winter_feast
from lishu.almanac.terms import recorded_terms
from lishu.core.calendar import TERM_NAMES, Term
from lishu.core.ganzhi import day_ganzhi
from lishu.history.dynasties import DYNASTIES
from lishu.history.imprints import imprint

JIAZI = 2000051


def feasts(year, court=None):
    """Return each 臘 of an almanac as its month, its day and its 干支."""
    almanac = imprint(year, court)
    months = recorded_months(almanac)
    return [
        (month.name, mark.jdn - month.first_jdn + 1, day_ganzhi(mark.jdn))
        for mark in winter_feast.marks(almanac, months, list(recorded_terms(almanac)))
        for month in months
        if month.first_jdn <= mark.jdn <= month.last_jdn
    ]


@pytest.mark.parametrize(
    ("year", "court", "branch"),
    [
        (-12, "han", "戌"),
        (150, "han", "戌"),
        (250, "wei", "丑"),
        (300, "jin", "丑"),
        (450, "liusong", "辰"),
        (490, "qi", "未"),
        (500, "beiwei", "辰"),
        (720, "tang", "辰"),
        (1100, "song", "戌"),
        (1202, "jurchen", "辰"),
    ],
)
def test_each_dynasty_has_its_branch(year, court, branch):
    """通典 卷44, 28b–29a; 宋書 卷12, 53b; 南齊書 卷2; 魏書 卷2; 宋史 卷103, 19b–20a; 金史 卷11, 16a."""
    ((_, _, ganzhi),) = feasts(year, court)
    assert ganzhi[1] == branch


@pytest.mark.parametrize(("year", "court"), [(15, "xin"), (520, "liang"), (1201, "jurchen"), (1588, "ming")])
def test_there_is_none_where_we_do_not_know_the_branch(year, court):
    assert feasts(year, court) == []


@pytest.mark.parametrize(
    ("year", "court", "recorded"),
    [
        (258, "sunwu", ("十二月", "戊辰")),
        (840, "tang", ("十二月", "戊辰")),
        (962, "song", ("十二月", "戊戌")),
        (1123, "song", ("十二月", "戊戌")),
    ],
)
def test_recorded_feasts(year, court, recorded):
    """三國志 卷48; 圓仁's copy; 宋史 卷103, 19b; 宋史 卷81, 17a."""
    assert [(month, ganzhi) for month, _, ganzhi in feasts(year, court)] == [recorded]


def test_it_takes_the_farther_day_to_stay_in_the_twelfth_month():
    """宋史 卷81, 17a: in 1123 the nearest 戌 was New Year's Day, so the feast was on the 19th. So in 1066."""
    assert feasts(1123) == [("十二月", 19, "戊戌")]
    assert feasts(1066) == [("十二月", 18, "戊戌")]
    assert [day.month for day in leaves.leaf(1067).days if "臘" in day.notes] == ["十二月"]


@pytest.mark.parametrize("years", [range(-60, -20), range(686, 708), range(1055, 1075)])
def test_a_year_has_one_and_it_is_in_the_twelfth_month(years):
    for year in years:
        twelfths = [
            each.name for each in recorded_months(imprint(year)) if each.number == 12 and not each.leap
        ]
        assert [month.removeprefix("閏") for month, _, _ in feasts(year)] == twelfths, year


@pytest.mark.parametrize(("solstice", "expected"), [(9, 34), (10, 46), (11, 46)])
def test_the_han_counts_three_from_the_day_after_the_solstice(solstice, expected):
    """說文解字: 冬至後三戌. Days are counted from a 甲子, so that 10, 22, 34 and 46 are 戌."""
    assert day_ganzhi(JIAZI) == "甲子"
    days = (JIAZI + solstice + 15 * place for place in range(3))
    terms = [Term(place, TERM_NAMES[place], jdn, jdn) for place, jdn in enumerate(days)]
    month = SimpleNamespace(number=12, first_jdn=JIAZI + 25, last_jdn=JIAZI + 54)
    assert [mark.jdn - JIAZI for mark in winter_feast.marks(imprint(100), [month], terms)] == [expected]


def test_the_table_names_dynasties_that_exist():
    assert {key for feast in winter_feast.FEASTS for key in feast.dynasties} <= DYNASTIES.keys()
