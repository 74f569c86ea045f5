"""三伏, 社, and the omens of the year."""

import pytest

from lishu.almanac.notes import seasons
from lishu.core.calendar import TERM_NAMES, Term
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import iso_date, iso_to_jdn


def term(name, date, fraction=0.5):
    return Term(TERM_NAMES.index(name), name, iso_to_jdn(date), iso_to_jdn(date) + fraction)


def dates(year, *terms):
    found = seasons.marks(year, terms[0].jdn - 60, terms[-1].jdn + 60, terms)
    return [(mark.text, iso_date(mark.jdn), day_ganzhi(mark.jdn)) for mark in found]


def test_a_solstice_on_a_geng_day_is_the_first_of_the_three():
    """協紀辨方書 卷12, 10b. The days are those announced for 2023, whose 夏至 fell on 庚戌."""
    assert dates(1911, term("夏至", "2023-06-21"), term("立秋", "2023-08-08")) == [
        ("初伏", "2023-07-11", "庚午"),
        ("中伏", "2023-07-21", "庚辰"),
        ("末伏", "2023-08-10", "庚子"),
    ]


def test_autumn_opening_on_a_geng_day_is_itself_the_last():
    """協紀辨方書 卷12, 10b."""
    assert dates(1911, term("立秋", "2023-08-10")) == [("末伏", "2023-08-10", "庚子")]


def test_the_spring_feast_of_1765():
    """The almanac has 春分 on 乙巳 and 社 on 戊申, as github.com/lhttjdr/calendar reads it."""
    assert dates(1765, term("春分", "1765-03-20")) == [("社", "1765-03-23", "戊申")]


@pytest.mark.parametrize(("fraction", "expected"), [(0.49, "1765-03-23"), (0.5, "1765-04-02")])
def test_an_equinox_midway_between_two_wu_days_goes_by_its_hour(fraction, expected):
    equinox = term("春分", "1765-03-28", fraction)
    assert day_ganzhi(equinox.jdn) == "癸丑"
    assert [date for _, date, _ in dates(1765, equinox)] == [expected]


@pytest.mark.parametrize("year", [-1000, -104, 1912, 3000])
def test_other_years_have_no_marks(year):
    assert dates(year, *(term(name, "1765-03-20") for name in TERM_NAMES)) == []


def test_marks_keep_to_the_days_asked_for():
    solstice, first = term("夏至", "2023-06-21"), iso_to_jdn("2023-07-11")
    assert [mark.text for mark in seasons.marks(1911, first, first, [solstice])] == ["初伏"]
    assert seasons.marks(1911, first + 1, first + 9, [solstice]) == []


@pytest.mark.parametrize(
    ("year", "new_year", "ganzhi", "printed"),
    [
        (1671, "1671-02-10", "甲寅", ["三龍治水", "八日得辛"]),
        (1677, "1677-02-02", "戊寅", ["三龍治水", "四日得辛"]),
    ],
)
def test_the_omens_of_the_bodleian_almanacs(year, new_year, ganzhi, printed):
    assert day_ganzhi(iso_to_jdn(new_year)) == ganzhi
    assert [omen.text for omen in seasons.year_omens(year, iso_to_jdn(new_year))] == printed


def test_new_years_day_itself_counts():
    assert seasons.year_omens(1671, iso_to_jdn("1671-02-12"))[0].text == "一龍治水"
    assert seasons.year_omens(1671, iso_to_jdn("1671-02-13"))[0].text == "十二龍治水"


@pytest.mark.parametrize("year", [-12, 618, 1912])
def test_other_years_have_no_omens(year):
    assert seasons.year_omens(year, iso_to_jdn("1671-02-10")) == ()
