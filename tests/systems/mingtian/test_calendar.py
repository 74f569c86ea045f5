"""步氣朔, 步發斂 and the true phases of 明天曆."""

import subprocess
import sys
from itertools import groupby, pairwise
from math import floor

import pytest

from lishu.core.exact import Fraction
from lishu.core.ganzhi import day_ganzhi, day_index
from lishu.core.procedure import quantities
from lishu.core.western import iso_date, iso_to_jdn
from lishu.history.adoptions import use_of
from lishu.systems.mingtian import annotations, calendar
from lishu.systems.mingtian.declarations.mingtian import SYSTEM
from lishu.systems.mingtian.months import first_days, hours, mean, seasons
from lishu.systems.mingtian.units import spell_date, spell_span
from support import reference

MONTHS = [month for year in use_of("mingtian").years for month in calendar.months(year)]


def test_the_months_are_those_of_the_record():
    """Y. T. Liu's table."""
    recorded = [
        (int(row["year"]), int(row["number"]), row["leap"] == "1", int(row["first_jdn"]), int(row["days"]))
        for row in reference.rows("months.csv")
        if row["system"] == "mingtian"
    ]
    assert len(recorded) == 37
    assert [month[:5] for month in MONTHS] == recorded


def test_the_months_of_1067():
    """Y. T. Liu's table, which has a leap third month."""
    months = calendar.months(1067)
    assert iso_date(months[0].first_jdn) == "1067-01-18"
    names = " ".join(day_ganzhi(month.first_jdn) for month in months)
    assert names == "庚戌 庚辰 己酉 己卯 戊申 戊寅 丁未 丁丑 丁未 丙子 丙午 乙亥 乙巳"
    assert [month.number for month in months if month.leap] == [3]


def test_each_month_that_opens_after_its_new_moon_says_why():
    advanced = [month for month in MONTHS if month.first_jdn != floor(month.conjunction)]
    assert advanced
    assert advanced == [month for month in MONTHS if "進朔" in month.remark]


def test_the_months_load_no_more_of_the_sky_than_the_advance_needs():
    script = (
        "import sys; from lishu.systems.mingtian import calendar; calendar.months(1066); print(*sys.modules)"
    )
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert "mingtian.eclipses.solar" in loaded
    assert [part for part in ("lunar", "course", "planets", "lodges") if f".{part}" in loaded] == []


def test_the_limit_is_three_quarters_in_winter_and_lower_in_summer():
    """宋史 卷75, 9a: midsummer's dawn is 1950 parts before the equinox's, and a third of that is 650."""
    terms = calendar.terms(1066)
    assert first_days.advance_limit(terms[0].jdn) == first_days.advance_limit(terms[21].jdn) == 29250
    assert round(first_days.advance_limit(terms[12].jdn)) == 29250 - 650


def test_an_eclipse_before_sunset_holds_the_month_back():
    month = calendar.months(1064)[3]
    new_moon = first_days.advance(month.lunation)
    (eclipse,) = (each for each in SYSTEM.eclipses.predicted(month) if each.kind == "solar")
    assert month.conjunction % 1 * 39000 >= new_moon.limit
    assert eclipse.first < annotations.daylight(month.first_jdn).sunset
    assert month.first_jdn == floor(month.conjunction)


def test_a_phase_before_sunrise_goes_under_the_day_before():
    phases = [phase for month in MONTHS for phase in calendar.phases(month)[1:]]
    early = [phase for phase in phases if phase.moment < annotations.daylight(floor(phase.moment)).sunrise]
    assert early
    assert [phase for phase in phases if phase.jdn == floor(phase.moment) - 1] == early


def test_so_does_a_full_moon_whose_eclipse_begins_before_sunrise():
    (month,) = (each for each in calendar.months(1071) if each.number == 11)
    full = calendar.phases(month)[2]
    assert (
        SYSTEM.eclipses.predicted(month)[-1].first < annotations.daylight(full.jdn + 1).sunrise < full.moment
    )


@pytest.mark.parametrize("first", [-1002, 0, 1020, 2983])
def test_months_are_well_formed(first):
    years = [calendar.months(year) for year in range(first, first + 20)]
    months = [month for year in years for month in year]
    assert all([month.number for month in year if not month.leap] == [*range(1, 13)] for year in years)
    assert {month.days for month in months} == {29, 30}
    assert all(month.first_jdn + month.days == after.first_jdn for month, after in pairwise(months))
    assert max(len(list(run)) for _, run in groupby(month.days for month in months)) <= 3


def test_four_long_months_are_broken_up():
    moved = calendar.months(1027)[0]
    plain = [first_days.advance(moved.lunation + offset).jdn for offset in range(-4, 5)]
    assert "four long months" in moved.remark
    assert 120 in (plain[4] - plain[0], plain[8] - plain[4])
    assert abs(moved.first_jdn - plain[4]) == 1


def test_the_check_for_1064():
    """宋史 卷74, 5b and 6a. The printed 小餘 31000 and 閏餘 883990 contradict each other, and are emended."""
    assert spell_date(mean.winter_solstice(1064).moment) == "辛酉 57 · 17000"
    assert spell_date(mean.opening_moon(1064).moment) == "戊戌 34 · 30110"
    assert mean.opening_moon(1064).excess == 883890
    assert (57 * 39000 + 17000 - 883990) % 39000 != 31000


def test_the_days_stated_by_people_of_the_period():
    """宋史 卷74, and 朱載堉 in 聖壽萬年曆 卷3."""
    rows = [row for row in reference.rows("vectors/linde_mingtian.csv") if row["system"] == "明天"]
    find = {"冬至": mean.winter_solstice, "經朔": mean.opening_moon}
    assert len(rows) == 4
    for row in rows:
        assert day_index(floor(find[row["event"]](int(row["ce_year"])).moment)) == int(row["day_gz"])


@pytest.mark.parametrize(
    ("constants", "name", "printed"),
    [
        (mean.CONSTANTS, "朔策", "29 days 20693 parts"),
        (mean.CONSTANTS, "望策", "14 days 29846 parts 9 秒"),
        (mean.CONSTANTS, "弦策", "7 days 14923 parts 4.5 秒"),
        (mean.CONSTANTS, "氣策", "15 days 8520 parts 15 秒"),
        (mean.CONSTANTS, "中盈分", "17041 parts 12 秒"),
        (mean.CONSTANTS, "朔虛分", "18307 parts"),
        (mean.CONSTANTS, "月閏", "35348 parts 12 秒"),
        (mean.CONSTANTS, "沒限", "30479 parts 3 秒"),
        (mean.CONSTANTS, "閏限", spell_span(1116344 + Fraction(6, 18))),
        (mean.CONSTANTS, "歲閏", spell_span(424184)),
        (seasons.CONSTANTS, "候策", "5 days 2840 parts 5 秒"),
        (seasons.CONSTANTS, "卦策", "6 days 3408 parts 6 秒"),
        (seasons.CONSTANTS, "土王策", "3 days 1704 parts 3 秒"),
    ],
)
def test_derived_constants_are_the_printed_ones(constants, name, printed):
    """宋史 卷74, 19b to 21b."""
    assert spell_span(constants[name].value) == printed


def days_marked(kind, first, last):
    return [mark.jdn for mark in annotations.marks(first, last) if mark.kind is kind]


def test_mo_and_mie_days_come_at_their_intervals():
    """A 沒 day for each day by which the year exceeds 360, a 滅 day for each that months lack of 30."""
    first = MONTHS[0].first_jdn
    for kind, gaps in ((annotations.MO, {69, 70}), (annotations.MIE, {62, 63})):
        assert {b - a for a, b in pairwise(days_marked(kind, first, first + 4000))} == gaps


def test_a_year_has_all_its_marks_however_it_is_asked_for():
    first, last = calendar.terms(1066)[0].jdn, calendar.terms(1067)[0].jdn - 1
    whole = annotations.marks(first, last)
    counts = [sum(mark.kind is kind for mark in whole) for kind in annotations.KINDS[:4]]
    assert counts == [72, 72, 4, 4]
    for jdn in [*range(first, first + 32), *range(last - 32, last + 1)]:
        assert annotations.marks(jdn, jdn) == [mark for mark in whole if mark.jdn == jdn]


def test_spring_opens_as_the_outline_says():
    """宋史 卷74, 13b for the pentad; 星曆考原 卷5, 10a for the hexagram."""
    spring = calendar.terms(1066)[3].jdn
    assert {"東風解凍", "侯小過外", "木用事"} <= {mark.text for mark in annotations.marks(spring, spring)}
    assert spring - days_marked(annotations.EARTH_REIGN, spring - 30, spring)[0] in (18, 19)


def test_distances_from_the_new_moon():
    found = seasons.distances(1064, 0)
    assert found["蚯蚓結"].parts == found["公中孚"].parts == 883890
    assert found["侯未濟外"].parts == found["鶡鳥不鳴"].parts == 883890 - mean.TERM
    leap_after = [months for months in range(12) if seasons.excess(1067, months).leap_follows]
    assert len(leap_after) == 1
    assert abs(leap_after[0] - 4) <= 1  # the third month is the fourth after the solstice


def test_times_of_day():
    """宋史 卷76, 5b: at midwinter the sun rises at 卯正五刻 and sets at 申正三刻 and a third."""
    light = annotations.daylight(calendar.terms(1064)[0].jdn)
    assert (calendar.time_of_day(light.sunrise), calendar.time_of_day(light.sunset)) == (
        "卯正五刻",
        "申正三刻",
    )
    assert (light.day, light.night) == ("四十刻", "六十刻")
    assert hours.name_time(0).from_start == "子四刻六十五分"


@pytest.mark.parametrize("year", [-1002, 1066, 3002])
def test_the_working_can_be_spelt(year):
    working = SYSTEM.working
    tables = [
        table for section in (*working.opening(year), *working.closing(year)) for table in section.tables
    ]
    tables += [table for month in calendar.months(year) for table in working.of_month(month)]
    assert all(table.cases for table in tables)
    for case in (case for table in tables for case in table.cases):
        assert all(
            meaning.unit.show(value) for meaning, value in quantities(case.result) if value is not None
        )


def test_the_epoch_is_tied_to_the_right_day():
    assert floor(mean.winter_solstice(1064).moment) == iso_to_jdn("1063-12-16")
    assert day_ganzhi(mean.COUNT.epoch_jdn) == "甲子"
