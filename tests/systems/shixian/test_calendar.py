"""The Qing months and terms, against the record."""

from itertools import pairwise
from math import floor

import ephem
import pytest

from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.western import iso_date, to_jdn
from lishu.systems.shixian.declarations.shixian import RULES, SYSTEM
from lishu.systems.shixian.exhibits import months as exhibit
from lishu.systems.shixian.months import phases
from lishu.systems.shixian.months.count import major_terms, solstice_months
from lishu.systems.shixian.months.terms import terms_on
from support import reference

calendar = SYSTEM.calendar
YEARS = range(1734, 1912)
LONGITUDE = 116.43


def named(month):
    return month_name(month.number, month.leap)


def test_every_recorded_month_comes_out():
    recorded = [
        (int(row["year"]), int(row["number"]), row["leap"] == "1", int(row["first_jdn"]), int(row["days"]))
        for row in reference.rows("months.csv")
        if row["system"] == "shixian"
    ]
    assert len(recorded) == 2202
    assert [month[:5] for year in YEARS for month in calendar.months(year)] == recorded


def test_every_month_and_term_day_is_lius(liu):
    for year in YEARS:
        row, eve = liu[year], to_jdn(year - 1, 12, 31)
        recorded = {(number, False): eve + row[f"M{number:02d}"] for number in range(1, 13)}
        recorded |= {(row["leap"], True): eve + row["Mleap"]} if row["leap"] else {}
        assert {(month.number, month.leap): month.first_jdn for month in calendar.months(year)} == recorded
        days = [eve + day for key, day in row.items() if key[0] in "JZ"]
        assert [term.jdn for term in terms_on(RULES, eve + 1, to_jdn(year, 12, 31))] == days


def test_the_fourth_month_of_1906_begins_a_day_after_the_modern_new_moon():
    month = calendar.months(1906)[3]
    assert (named(month), iso_date(month.first_jdn), day_ganzhi(month.first_jdn)) == (
        "四月",
        "1906-04-24",
        "戊戌",
    )
    at_beijing = ephem.julian_date(ephem.next_new_moon("1906/4/20")) + 0.5 + LONGITUDE / 360
    assert iso_date(floor(at_beijing)) == "1906-04-23"


def test_the_page_lists_every_month_that_mean_time_would_move_and_every_hard_run():
    """Ten is the count that the emendation of the phases gives as its reason."""
    moved, hard = [], []
    for year in YEARS:
        for month in calendar.months(year):
            if floor(phases.true_phase(RULES, month.lunation, 0).by_proportion) != month.first_jdn:
                moved.append((year, month.number))
        if not all(month.leap for month in exhibit.odd_months(year)):
            hard.append(year)
    assert (tuple(moved), tuple(hard)) == (exhibit.MOVED_MONTHS, exhibit.HARD_RUNS)
    assert len(moved) == 10


def majors(year):
    return {
        named(month): [term.name for term in major_terms(RULES, month)] for month in calendar.months(year)
    }


def test_a_month_without_a_major_term_is_no_leap_month_in_a_run_of_twelve():
    """Liu's table: the leap month follows the second of 1814, not the eighth of 1813."""
    assert (majors(1813)["九月"], majors(1813)["十月"]) == ([], ["霜降", "小雪"])
    assert [named(month) for year in (1813, 1814) for month in calendar.months(year) if month.leap] == [
        "閏二月"
    ]


@pytest.mark.parametrize("year", [1775, 1870])
def test_of_two_months_of_a_year_without_a_major_term_the_first_is_the_leap_month(year):
    """Liu's table has 閏十月 in both years."""
    assert [name for name, terms in majors(year).items() if not terms] == ["閏十月", "十二月"]
    assert majors(year)["十一月"] == ["冬至", "大寒"]


def test_of_two_in_one_run_of_thirteen_the_first_is_the_leap_month(liu):
    """No Qing year has the case. The next is 2033, where the modern calendar decides alike."""
    lacking = [month for month in solstice_months(RULES, 2034) if not major_terms(RULES, month)]
    assert [named(month) for month in lacking] == ["閏十一月", "正月"]
    assert lacking[0].first_jdn == to_jdn(2032, 12, 31) + liu[2033]["Mleap"]


@pytest.mark.parametrize("first", [-1002, -1, 1580, 1720, 2030, 2996])
def test_months_are_well_formed_far_from_the_published_years(first):
    years = [calendar.months(year) for year in range(first, first + 7)]
    for months in years:
        assert [month.number for month in months if not month.leap] == list(range(1, 13))
        assert len(months) in (12, 13)
        eleventh = next(month for month in months if month.number == 11)
        assert "冬至" in [term.name for term in major_terms(RULES, eleventh)]
    for month, following in pairwise(month for months in years for month in months):
        assert month.days in (29, 30)
        assert (month.first_jdn + month.days, month.lunation + 1) == (following.first_jdn, following.lunation)


def test_phases_come_within_the_hour_of_the_modern_ones():
    """The bound takes in the equation of time, which ephem's mean time lacks."""
    finders = (
        ephem.next_new_moon,
        ephem.next_first_quarter_moon,
        ephem.next_full_moon,
        ephem.next_last_quarter_moon,
    )
    shift = 2415020.5 + LONGITUDE / 360
    for month in calendar.months(1780):
        found = calendar.phases(month)
        assert [phase.name for phase in found] == ["合朔", "上弦", "望", "下弦"]
        assert [phase.note in ("正升", "斜升", "橫升") for phase in found] == [True, False, False, False]
        assert (found[0].jdn, found[0].moment) == (month.first_jdn, month.conjunction)
        for phase, finder in zip(found, finders, strict=True):
            assert finder(phase.moment - shift - 2) + shift == pytest.approx(phase.moment, abs=0.75 / 24)
