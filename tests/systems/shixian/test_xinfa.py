"""新法, against 新法算書's own examples and the record."""

from dataclasses import replace

import pytest

from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.procedure import quantities
from lishu.core.western import iso_date
from lishu.systems.shixian.angles import arc
from lishu.systems.shixian.clock import time_of_day
from lishu.systems.shixian.declarations.xinfa import PERIGEES, RULES, SYSTEM, THEORY, TIME_TABLE
from lishu.systems.shixian.exhibits import xinfa as exhibit
from lishu.systems.shixian.months.count import span
from lishu.systems.shixian.months.terms import term, terms_on
from lishu.systems.shixian.sun.lodges import day_lodge
from lishu.systems.shixian.sun.place import opening
from support import reference

YEARS = [*range(1645, 1667), *range(1670, 1726)]


@pytest.mark.parametrize(
    ("year", "day"), [(1628, "井己卯"), (1629, "鬼甲申"), (1631, "星甲午"), (1632, "翼庚子")]
)
def test_the_first_days_of_the_table_of_roots(year, day):
    """25-17b to 18b."""
    jdn = opening(RULES, year).first_jdn
    assert day_lodge(RULES, jdn) + day_ganzhi(jdn) == day


def test_the_examples_of_the_sun():
    """25-6a to 18b and 26-16a to 17b, whose triangles have five places: 1 in 100,000 is two seconds."""
    *others, midsummer = exhibit.sun_checks()
    assert [each.what for each in others if abs(each.miss) > (6 if each.unit == "″" else 1.1)] == []
    assert all(abs(each.miss) < 0.05 for each in others if "root" in each.what)
    assert 0 <= midsummer.miss < 15


def test_the_terms_of_the_epoch_but_for_four_slips():
    """25-12a to 13a."""
    far = [name for name, miss in exhibit.term_misses().items() if abs(miss) > 6]
    assert far == ["立春", "大暑", "處暑", "小雪"]


def test_our_copy_of_that_list_is_the_references():
    rows = [
        row["value"] for row in reference.rows("vectors/yuan_to_qing.csv") if "before 日差" in row["what"]
    ]
    assert rows[:24] == [
        f"{days} d {hours:02d}:{minutes:02d}; 日差 {TIME_TABLE.minutes[count % 24]:+g} min"
        for count, (days, hours, minutes) in enumerate(exhibit.PRINTED_TERMS, 1)
    ]


def test_between_two_terms_the_table_of_time_is_read_by_proportion():
    """25-12a and 13a: a third of the way from 8 minutes at 冬至 to 1½ at 小寒."""
    found = TIME_TABLE.apparent(RULES.sphere, 0, 0, arc(5))
    assert found.moment * 1440 == pytest.approx(8 - 6.5 / 3)


def test_the_moons_own_time_and_its_equation():
    """32-6a. For 65-21a, the book's triangle with 4151 for its slip of 4129 gives 1°51′16″."""
    assert exhibit.moon_checks()[0].miss == pytest.approx(0, abs=1 / 60)
    assert THEORY.first_equation(arc(158, 46, 16))[0] == pytest.approx(-arc(1, 51, 16), abs=1)


def test_the_moons_daily_motions_and_its_apogee():
    """清史稿 卷45, which gives them apart from the figures that we start from."""
    assert THEORY.mean.daily == pytest.approx(arc(13, 10, 35, 1), abs=0.01)
    assert THEORY.mean.daily - THEORY.apogee.daily == pytest.approx(arc(13, 3, 53, 56), abs=0.01)
    assert THEORY.node.daily == pytest.approx(-arc(0, 3, 10), abs=1)
    assert THEORY.apogee.after(0) == pytest.approx(arc(6, 19, signs=11), abs=30)


def test_the_almanac_for_1679_still_has_the_first_perigee():
    """It prints 小滿 at 巳初初刻一分, as Y. T. Liu quotes it."""
    assert time_of_day(term(RULES, 1679, 10).moment) == "巳初初刻一分"
    assert time_of_day(term(replace(RULES, perigees=PERIGEES[1:]), 1679, 10).moment) != "巳初初刻一分"
    assert PERIGEES[1].first_jdn == span(RULES, 1680)[0]


def test_the_leap_months_are_lius_but_for_the_first(liu):
    ours = {year: next((m.number for m in SYSTEM.calendar.months(year) if m.leap), 0) for year in YEARS}
    assert {year: (leap, liu[year]["leap"]) for year, leap in ours.items() if leap != liu[year]["leap"]} == {
        1645: (5, 6)
    }


def test_the_first_days_that_are_not_lius_fall_within_a_minute_of_midnight(liu_first_days):
    missed = [m for year in YEARS for m in SYSTEM.calendar.months(year) if m.first_jdn not in liu_first_days]
    assert [(m.year, month_name(m.number, m.leap)) for m in missed] == [
        (1652, "九月"),
        (1662, "正月"),
        (1708, "二月"),
    ]
    assert all(abs(m.conjunction - round(m.conjunction)) * 1440 < 1 for m in missed)


def test_the_term_days_that_are_not_the_records():
    rows = [row for row in reference.rows("record/terms.csv") if row["court"] == "qing"]
    recorded = {int(day) for row in rows for day in list(row.values())[2:26]}
    ours = [each for year in YEARS[1:] for each in terms_on(RULES, *span(RULES, year))]
    missed = [iso_date(each.jdn) for each in ours if each.jdn not in recorded]
    assert missed == ["1655-02-03", "1661-01-04", "1701-10-24", "1709-10-24"]


@pytest.mark.parametrize("year", [-1002, 1680, 3002])
def test_the_working_can_be_spelt(year):
    sections = [*SYSTEM.working.opening(year), *SYSTEM.working.closing(year)]
    assert [each.anchor for each in sections] == ["roots", "terms", "leap", "daylight"]
    tables = [table for each in sections for table in each.tables]
    tables += SYSTEM.working.of_month(SYSTEM.calendar.months(year)[0])
    values = [pair for table in tables for case in table.cases for pair in quantities(case.result)]
    assert all(each.unit.show(value) for each, value in values if value is not None)
