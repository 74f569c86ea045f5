"""大統's months, terms and special days, against almanacs, worked examples and the standard tables."""

import csv
from importlib.resources import files
from itertools import pairwise
from math import floor

import pytest
from lunar_python import Solar

from lishu.core.exact import Fraction, exact
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import from_jdn, iso_date, iso_to_jdn, to_jdn
from lishu.systems.datong import calendar, constants
from lishu.systems.datong.declarations.datong import SYSTEM
from lishu.systems.datong.months import special_days as days
from lishu.systems.datong.months.inequalities import lunar_inequality, solar_inequality
from lishu.systems.datong.months.roots import leap_estimate, mean_term, year_of, year_roots
from lishu.systems.datong.months.syzygies import mean_phase, true_phase
from lishu.systems.datong.months.tables import lunar_table, solar_table
from lishu.systems.datong.variants import DATONG, SHOUSHI, SHOUSHI_REVISED
from support import reference

MING = range(1368, 1645)


def marks_of(kind, first_year, last_year):
    found = SYSTEM.annotations.marks(to_jdn(first_year, 1, 1), to_jdn(last_year, 12, 31))
    return [mark for mark in found if mark.kind.key == kind]


def test_the_record_differs_in_the_listed_departures_and_nowhere_else():
    """Y. T. Liu's table of the 3,426 Ming months."""
    rows = [row for row in reference.rows("months.csv") if row["system"] == "datong"]
    months = [month for year in MING for month in calendar.months(year)]
    assert [(month.year, month.number, month.leap) for month in months] == [
        (int(row["year"]), int(row["number"]), row["leap"] == "1") for row in rows
    ]
    differences = [
        ("month", iso_date(month.first_jdn), row["first_date"])
        for month, row in zip(months, rows, strict=True)
        if month.first_jdn != int(row["first_jdn"])
    ]
    listed = (files("lishu.history") / "departures/ming.csv").read_text(encoding="utf-8").splitlines()
    assert differences == [(row["kind"], row["computed"], row["recorded"]) for row in csv.DictReader(listed)]
    assert len(months) - len(differences) == 3423


def test_every_term_falls_on_the_recorded_day():
    """Y. T. Liu's table in ChineseCalendar_py, whose days count from the eve of the Western year."""
    with (files("ChineseCalendar_py") / "default_calendar_M105_2202.csv").open() as table:
        rows = {int(row["year"]): row for row in csv.DictReader(table)}
    for year in MING:
        recorded = [to_jdn(year - 1, 12, 31) + int(day) for key, day in rows[year].items() if key[0] in "JZ"]
        assert [mean_term(year, place, DATONG).jdn for place in range(1, 25)] == recorded, year


@pytest.mark.parametrize(
    ("year", "number", "date"),
    [
        (1462, 11, "1462-11-21"),
        (1581, 10, "1581-10-27"),
        (1588, 3, "1588-03-27"),
        (1588, 4, "1588-04-26"),
        (1588, 12, "1589-01-16"),
        (1600, 1, "1600-02-15"),
        (1609, 1, "1609-02-05"),
    ],
)
def test_months_in_which_surviving_almanacs_correct_the_printed_tables(year, number, date):
    """As Y. T. Liu reports the almanacs."""
    month = next(each for each in calendar.months(year) if (each.number, each.leap) == (number, False))
    assert iso_date(month.first_jdn) == date


def test_the_months_of_the_almanac_for_1677():
    """Bodleian Library, Sinica 88. It begins 七月 a day later; our new moon is in the day's last two 刻."""
    months = calendar.months(1677)
    printed = "戊寅 戊申 丁丑 丁未 丙子 丙午 丙子 乙巳 乙亥 甲辰 甲戌 癸卯"
    starts = zip(months, printed.split(), strict=True)
    (other,) = (month for month, day in starts if day_ganzhi(month.first_jdn) != day)
    assert (other.number, day_ganzhi(other.first_jdn + 1)) == (7, "丙子")
    assert other.conjunction % 1 > exact("0.98")
    assert sum(month.days for month in months) == 355


def test_the_terms_of_the_almanac_for_1677():
    """Bodleian Library, Sinica 88, from 立春 to 大寒; a model-labelled reading of the leaf."""
    printed = (
        "庚辰酉初三刻 乙未夜子初初刻 辛亥寅正一刻 丙寅巳初二刻 辛巳未正三刻 丙申戌正初刻 "
        "壬子丑初一刻 丁卯卯正二刻 壬午午初三刻 丁酉酉初初刻 壬子亥正一刻 戊辰寅初二刻 "
        "癸未辰正三刻 戊戌未正初刻 癸丑戌初一刻 己巳子正二刻 甲申卯初三刻 己亥午初初刻 "
        "甲寅申正一刻 己巳亥初二刻 乙酉丑正三刻 庚子辰初四刻 乙卯未初初刻 庚午酉正一刻"
    )
    terms = calendar.terms(1677)[3:] + calendar.terms(1678)[:3]
    assert " ".join(day_ganzhi(term.jdn) + calendar.time_of_day(term.moment) for term in terms) == printed


@pytest.mark.parametrize(
    ("part", "name"),
    [
        ("0", "子正初刻"),
        ("0.00999", "子正初刻"),
        ("0.01", "子正一刻"),
        ("0.0416", "子正四刻"),
        ("0.5", "午正初刻"),
        ("0.9583", "亥正四刻"),
        ("0.99999", "夜子初四刻"),
    ],
)
def test_the_edges_of_the_hours(part, name):
    """明史 卷35, 9b: each half has four whole 刻 and a short fifth, counted 算外."""
    assert calendar.time_of_day(2301151 + exact(part)) == name


def test_a_half_hour_begins_on_its_boundary():
    """明史 卷35, 9b: 滿五千, so the boundary belongs to the later half."""
    assert [calendar.time_of_day(Fraction(half, 24)) for half in (1, 23)] == ["丑初初刻", "夜子初初刻"]


def test_the_derived_constants_are_the_printed_ones():
    """明史 卷35, 3b to 5a and 10a."""
    printed = {
        "通餘": "5.2425", "通閏": "10.875384", "月閏": "0.906282", "閏限": "18.655209", "朔轉差": "1.975993",
        "轉中限": "168.08306", "朔轉限": "24.1071146", "弦轉限": "90.06830865", "朔虛": "0.469407",
        "沒限": "0.7815625", "土王策": "3.0436875", "宿策": "1.530593", "策餘": "1.0145625",
    }  # fmt: skip
    assert {name: constants.CONSTANTS[name].value for name in printed} == {
        name: exact(value) for name, value in printed.items()
    }


def test_the_epoch_of_1384_is_that_of_1281_carried_forward():
    """明史 卷35, 2a to 3a. Without 消長 the two must give the same moments."""
    parent = SHOUSHI_REVISED
    elapsed = exact("37619.9775")
    assert parent.origin_jdn + parent.solstice_offset + elapsed == year_roots(1384, DATONG).solstice.moment
    assert (elapsed + parent.leap_offset) % constants.MONTH == DATONG.leap_offset
    assert (elapsed + parent.anomaly_offset) % constants.ANOMALY_MONTH == DATONG.anomaly_offset
    assert (elapsed + parent.node_offset) % constants.NODE_MONTH == DATONG.node_offset
    assert day_ganzhi(DATONG.origin_jdn) == day_ganzhi(SHOUSHI.origin_jdn) == "甲子"


def test_the_shortcuts_from_one_year_to_the_next():
    """明史 卷35, 5b to 6b: what is added in a common year, and in one with a leap month."""
    added = {False: ("54.367116", "23.711916", "0.608204"), True: ("23.897709", "25.687909", "2.926573")}
    for year in range(1400, 1420):
        this, following = year_roots(year, DATONG), year_roots(year + 1, DATONG)
        assert (
            (following.new_moon - this.new_moon) % 60,
            (following.anomaly - this.anomaly) % constants.ANOMALY_MONTH,
            (following.node - this.node) % constants.NODE_MONTH,
        ) == tuple(map(exact, added[this.leap_year]))


def test_the_first_guess_at_the_leap_month():
    """The record has 閏八月 in 1596 and none in 1597; the rule says that the guess can be out."""
    assert leap_estimate(1597, DATONG) is None
    assert leap_estimate(1596, DATONG).follows == 9


def test_the_tables_have_the_printed_entries():
    """明史 卷33, 7b to 11b; 古今律歷考 卷49, 4b to 9b and 卷50, 6a to 7a."""
    assert solar_table(True)[0].gain == exact("0.05108569")
    assert solar_table(False)[0].gain == exact("0.04848473")
    assert solar_table(False)[92] == (exact("2.40016224"), exact("0.00089037"))
    table = lunar_table()
    assert (table[0].gain, table[0].fast_motion) == (exact("0.11081575"), exact("1.2071"))
    assert (table[81].gain - table[82].gain, table[82].gain - table[83].gain) == (
        exact("0.00017809"),
        exact("0.00017808"),
    )
    assert [float(table[step].slow_motion) for step in (116, 118, 138, 142)] == [
        1.1526,
        1.1557,
        1.1823,
        1.1867,
    ]
    assert table[-1].total + table[-1].gain == 0


def test_the_lunar_table_has_the_entries_of_the_ming_history():
    """明史 卷34, 太陰遲疾立成: rows that are legible in a machine reading of the leaf."""
    table = lunar_table()
    assert [float(table[step].start) for step in (29, 30, 33, 36)] == [2.3782, 2.4602, 2.7062, 2.9522]
    assert [float(table[step].fast_motion) for step in (29, 30, 33, 36)] == [1.1823, 1.1812, 1.1776, 1.1739]
    assert [float(table[step].slow_motion) for step in (0, 1, 2)] == [0.9855, 0.9861, 0.9867]


def test_a_time_short_of_its_row_takes_the_row_before():
    """明史 卷35, 8a: 如不及減，則退一位."""
    start = lunar_table()[116].start
    assert lunar_inequality(start).step == 116
    assert lunar_inequality(start - exact("0.0001")).step == 115


def test_the_solar_quarters_include_their_limit():
    """明史 卷35, 7b: 已下 is 初."""
    limit = constants.WINTER_QUARTER
    assert solar_inequality(limit).quarter == "盈初"
    assert solar_inequality(limit + exact("0.000001")).quarter == "盈末"


def test_a_phase_before_sunrise_goes_under_the_day_before():
    """古今律歷考 卷50, 12a dates a full moon at 辛酉 0.197 as 十六日庚申夜望. No new moon is ever moved."""
    full = calendar.phases(calendar.months(1605)[1])[2]
    assert (day_ganzhi(floor(full.moment)), day_ganzhi(full.jdn)) == ("辛酉", "庚申")
    assert all(calendar.phases(month)[0].jdn == month.first_jdn for month in calendar.months(1605))


def test_surplus_days_are_those_of_the_exact_rule():
    """元史 卷54, 3b (沒日), which 明史 shortens to a factor of four digits."""
    exact = [
        term.jdn + (constants.TERM - 15 * (term.moment % 1)) // constants.TERM_EXCESS
        for year in range(1580, 1592)
        for term in calendar.terms(year)
        if term.moment % 1 >= constants.SURPLUS_LIMIT
    ]
    found = [mark.jdn for mark in marks_of("ying", 1581, 1590)]
    assert found == [jdn for jdn in exact if 1581 <= from_jdn(jdn)[0] <= 1590]
    assert {later - earlier for earlier, later in pairwise(found)} == {69, 70}


def test_void_days_are_those_of_the_exact_rule():
    """元史 卷54, 3b (滅日)."""
    moons = [
        mean_phase(count, 0, DATONG).moment
        for count in range(year_roots(1580, DATONG).lunation, year_roots(1592, DATONG).lunation)
    ]
    deficit = constants.MONTH_DEFICIT
    exact = [floor(moon) + 30 * (moon % 1) // deficit for moon in moons if moon % 1 <= deficit]
    found = [mark.jdn for mark in marks_of("xu", 1581, 1590)]
    assert found == [jdn for jdn in exact if 1581 <= from_jdn(jdn)[0] <= 1590]
    assert {later - earlier for earlier, later in pairwise(found)} == {62, 63}


def test_earth_begins_where_the_other_rule_has_it():
    """古今律歷考 卷36, 4b counts 12.17475 days on from each season's last 節."""
    expected = [floor(mean_term(1588, place, DATONG).moment + exact("12.17475")) for place in (1, 7, 13, 19)]
    assert [mark.jdn for mark in marks_of("earth-reign", 1588, 1588)] == expected


def test_the_day_lodges_are_the_cycle_that_is_still_kept():
    """lunar_python's 二十八宿, which is in simplified characters."""
    simplified = str.maketrans("虛婁畢參張軫", "虚娄毕参张轸")
    for day in range(1, 29):
        lodge = SYSTEM.annotations.day_lodge(to_jdn(2000, 1, day))
        assert lodge.translate(simplified) == Solar.fromYmd(2000, 1, day).getLunar().getXiu()
    month = calendar.months(1588)[2]
    ruling = days.month_lodge(true_phase(month.lunation, 0, DATONG))
    assert ruling.lodge == "翼軫角亢氐房心尾箕斗牛女虛危室壁奎婁胃昴畢觜參井鬼柳星張"[floor(ruling.true)]


def test_marks_do_not_depend_on_the_span():
    first = iso_to_jdn("1588-11-01")
    by_day = [mark for jdn in range(first, first + 80) for mark in SYSTEM.annotations.marks(jdn, jdn)]
    assert by_day == SYSTEM.annotations.marks(first, first + 79)
    assert {mark.kind for mark in by_day} == set(SYSTEM.annotations.KINDS)


def test_a_year_has_72_pentads_and_each_term_opens_one():
    terms = calendar.terms(1588)
    found = SYSTEM.annotations.marks(terms[0].jdn, calendar.terms(1589)[0].jdn - 1)
    pentads = [mark for mark in found if mark.kind.key == "pentad"]
    assert [mark.jdn for mark in pentads[::3]] == [term.jdn for term in terms]
    assert (len({mark.text for mark in pentads}), pentads[9].text) == (72, "東風解凍")


@pytest.mark.parametrize("year", [-1002, 0, 1281, 3002])
def test_far_years_join_up(year):
    months = [*calendar.months(year - 1), *calendar.months(year)]
    assert all(month.first_jdn + month.days == after.first_jdn for month, after in pairwise(months))
    assert {month.days for month in months} == {29, 30}
    for variant in (DATONG, SHOUSHI):
        solstice = year_roots(year, variant).solstice.moment
        assert (year_of(solstice, variant), year_of(solstice - Fraction(1, 10**6), variant)) == (
            year,
            year - 1,
        )
