"""Cases that almanac programs often get wrong, through whole almanacs."""

from itertools import pairwise

import pytest

import lishu
from lishu.core.ganzhi import GANZHI
from lishu.systems import SYSTEMS


def day_of(almanac, term_name):
    return next(day for day in almanac.days if term_name in day.notes)


def test_a_summer_solstice_on_a_geng_day_is_the_first_of_the_three():
    """協紀辨方書 卷12, 10b."""
    almanac = lishu.year(1792)
    solstice = day_of(almanac, "夏至")
    assert solstice.ganzhi[0] == "庚"
    assert [day_of(almanac, name).jdn - solstice.jdn for name in ("初伏", "中伏")] == [20, 30]


@pytest.mark.parametrize("year", [700, 1066, 1588, 1780])
def test_a_jie_repeats_the_jianchu_and_turns_the_month_for_its_whole_day(year):
    """協紀辨方書 卷4, 3b; 古今律歷考 卷36, 9a."""
    repeats = 0
    for before, day in pairwise(lishu.year(year).days):
        is_jie = any(term.place % 2 for term in day.terms)
        assert (day.jianchu == before.jianchu) == is_jie
        assert (GANZHI.index(day.solar_month) - GANZHI.index(before.solar_month)) % 60 == is_jie
        assert (day.jianchu == "建") == (day.ganzhi[1] == day.solar_month[1])
        repeats += is_jie
    assert repeats >= 11


@pytest.mark.parametrize("year", [700, 1066, 1588, 1780])
def test_a_term_of_sixteen_days_has_three_pentads(year):
    almanac = lishu.year(year)
    pentads = [day.jdn for day in almanac.days for mark in day.marks if mark.kind.key == "pentad"]
    counts = {
        (following.jdn - term.jdn, sum(term.jdn <= jdn < following.jdn for jdn in pentads))
        for term, following in pairwise(almanac.terms)
    }
    assert (16, 3) in counts
    assert {count for _, count in counts} == {3}


def test_the_zi_hour_before_midnight_belongs_to_the_day_that_is_ending():
    """The 大統曆 for 1677 (Bodleian, Sinica 88) has 雨水 on 正月十八日乙未, at 夜子初初刻."""
    day = day_of(lishu.year(1677, system="datong"), "雨水")
    assert (day.month, day.day, day.ganzhi) == ("正月", 18, "乙未")
    assert SYSTEMS["datong"].calendar.time_of_day(day.terms[0].moment) == "夜子初初刻"


def test_a_jie_in_the_last_hour_still_claims_its_whole_day():
    almanac = lishu.year(1780)
    (jdn,) = (term.jdn for term in almanac.terms if term.place % 2 and term.moment % 1 > 23 / 24)
    before, day, after = (each for each in almanac.days if abs(each.jdn - jdn) <= 1)
    assert before.jianchu == day.jianchu != after.jianchu
    assert before.solar_month != day.solar_month == after.solar_month


@pytest.mark.parametrize("year", [1368, 1581, 1587, 1643, 1753, 1780])
def test_the_mansions_run_on_across_a_years_end(year):
    """星曆考原 卷5, 8a: the round of 28 is never broken, so the sun's four always fall on a Sunday."""
    days = [*lishu.year(year).days[-28:], *lishu.year(year + 1).days[:28]]
    mansions = "".join(day.mansion for day in days)
    # In 1754 觜 and 參 changed places.
    swap = str.maketrans("觜參", "參觜") if year == 1753 else {}
    assert mansions[:28].translate(swap) == mansions[28:]
    assert {day.mansion for day in days if day.jdn % 7 == 6} == set("房虛昴星")
