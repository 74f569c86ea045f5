"""授時 as a system of its own, and the dated changes of both systems' rules."""

import pytest

import lishu
from lishu.core.exact import exact
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import to_jdn
from lishu.systems import SYSTEMS
from lishu.systems.datong import calendar
from lishu.systems.datong.exhibits.shoushi import STATEMENTS
from lishu.systems.datong.months.hours import time_of_day
from lishu.systems.datong.months.roots import mean_term, year_roots
from lishu.systems.datong.variants import DATONG, SHOUSHI, SHOUSHI_REVISED
from support import reference

YUAN, MING = SYSTEMS["shoushi"], SYSTEMS["datong"]


def month_of(year, number):
    return next(month for month in YUAN.calendar.months(year) if month.number == number)


def test_the_epoch_is_the_ji_wei_solstice_of_1280():
    """元史 卷54, 2a and 23a; 卷55, 10b."""
    roots = year_roots(1281, SHOUSHI)
    assert roots.solstice.moment == to_jdn(1280, 12, 14) + exact("0.06")
    assert day_ganzhi(to_jdn(1280, 12, 14)) == "己未"
    assert roots.new_moon == exact("55.06") - exact("20.185")
    assert roots.anomaly == exact("13.1904") - exact("20.185") + exact("27.5546")
    assert roots.node == exact("26.018786") - exact("20.185")


@pytest.mark.parametrize(
    ("year", "length"), [(1181, "365.2426"), (1182, "365.2425"), (1380, "365.2425"), (1381, "365.2424")]
)
def test_the_year_changes_with_each_full_century(year, length):
    """元史 卷54, 2b and 10b: the circle gains what the year loses."""
    assert SHOUSHI.year_length(year) == exact(length)
    assert SHOUSHI.year_length(year) + SHOUSHI.circle(year) == exact("730.5")


def test_four_long_months_follow_the_eighth_of_1282_by_the_first_offsets_alone():
    """元史 卷164, 3b."""

    def lengths(months):
        return [month.days for month in months if 8 <= month.number <= 11]

    assert lengths(YUAN.calendar.months(1282)) == [30] * 4
    assert lengths(calendar.months(1282, SHOUSHI_REVISED)) != [30] * 4


def test_the_eclipses_foretold_for_1299_and_1302():
    """元史 卷172, 19b: in the hour 巳, two 分 and some; in the hour 戌, 57 秒."""
    first, second = (YUAN.eclipses.predicted(month_of(*at))[0] for at in ((1299, 8), (1302, 6)))
    assert (time_of_day(first.greatest)[0], first.magnitude_text[:2]) == ("巳", "二分")
    assert (time_of_day(second.greatest)[0], second.magnitude_text) == ("戌", "五十七秒")


@pytest.mark.parametrize(
    ("year", "number", "day"), [(1307, 6, "癸巳"), (1313, 6, "己未"), (1326, 10, "辛未")]
)
def test_first_days_in_the_annals_that_need_the_revised_offsets(year, number, day):
    """元史 卷22, 24 and 30, at second hand."""
    assert day_ganzhi(month_of(year, number).first_jdn) == day


def test_the_page_lists_each_statement_of_the_yuan_history():
    rows = [row for row in reference.rows("vectors/yuan_to_qing.csv") if row["system"] == "授時"]
    assert sorted(int(row["year"]) for row in rows) == [each.year for each in STATEMENTS]
    first_days = {int(row["year"]): row["value"] for row in rows if row["what"].startswith("first day")}
    assert first_days == {each.year: each.recorded for each in STATEMENTS if each.what == "First day"}


def test_the_months_of_the_zheng_almanac_for_1677():
    """Bodleian Library, Sinica 88, as Y. T. Liu reads it."""
    rows = [row for row in reference.rows("vectors/yuan_to_qing.csv") if row["system"] == "大統 (鄭)"]
    months = lishu.year(1677, court="nanming").months
    assert [f"{'大' if month.days == 30 else '小'}; {day_ganzhi(month.first_jdn)}" for month in months] == [
        row["value"][:5] for row in rows
    ]


def test_a_sky_that_spans_the_revision_has_each_day_by_its_own_year_s_offsets():
    new_year = YUAN.calendar.months(1284)[0].first_jdn
    days = YUAN.ephemeris.days(new_year - 2, new_year + 1)
    assert days == YUAN.ephemeris.days(new_year - 2, new_year - 1) + YUAN.ephemeris.days(
        new_year, new_year + 1
    )
    assert (
        YUAN.calendar.months(1283) == calendar.months(1283, SHOUSHI) != calendar.months(1283, SHOUSHI_REVISED)
    )
    assert YUAN.calendar.months(1284) == calendar.months(1284, SHOUSHI_REVISED)


def test_the_longest_day_at_dadu():
    """元史 卷55, 1b: 6184.08 分. The sun is within half a degree of the solstice."""
    found = YUAN.annotations.daylight(mean_term(1300, 12, SHOUSHI).jdn)
    assert float(found.sunset - found.sunrise) == pytest.approx(0.618408, abs=0.00001)
    assert (found.day, found.night) == ("六十二刻", "三十八刻")


@pytest.mark.parametrize(("year", "day"), [(1448, "五十九刻"), (1449, "六十二刻"), (1450, "五十九刻")])
def test_the_almanac_of_1449_alone_has_the_hours_of_beijing(year, day):
    """明史 卷31, 4b."""
    assert MING.annotations.daylight(mean_term(year, 12, DATONG).jdn).day == day
