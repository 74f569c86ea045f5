"""Months, terms and phases, against the steps that the treatises print and the standard tables."""

from fractions import Fraction
from itertools import pairwise

import pytest

from lishu.core.ganzhi import day_ganzhi
from lishu.core.numerals import month_name
from lishu.core.western import iso_date
from lishu.systems import SYSTEMS
from lishu.systems.mean_moons.cycles import enter_cycle
from lishu.systems.mean_moons.declare import treatise_of
from lishu.systems.mean_moons.leap import leap_month
from lishu.systems.mean_moons.measures import RECKONING, Reckoning
from lishu.systems.mean_moons.moons import count_months, new_moon, opening_moon, year_of
from lishu.systems.mean_moons.phases import mean_phase
from lishu.systems.mean_moons.terms import mean_term, opening_term

# A year of each system in Y. T. Liu's tables: its New Year, and its long and short months.
TABLES = [
    ("taichu", -79, "-0079-01-28", "小大小閏大小大小大小大大小大"),
    ("sifen", 252, "0252-01-29", "大小大小大閏小大小大大小大小"),
    ("qianxiang", 260, "0260-01-30", "大小大小大小大閏小大小大大小"),
    ("jingchu", 350, "0350-01-25", "小大閏小大小大小大小大大小大"),
    ("sanji", 401, "0401-01-30", "大大小大小大小大閏小大小大小"),
    ("xuanshi", 502, "0502-01-24", "大小大小閏大小大小大小大大小"),
    ("yuanjia", 491, "0491-01-26", "大小大小大小大閏小大小大小大"),
    ("zudaming", 570, "0570-01-22", "大小大大閏小大小大小大小大小"),
    ("zhengguang", 545, "0545-01-28", "大大小大小大小大小大閏小大小"),
    ("xinghe", 545, "0545-01-28", "大大小大小大小大小大閏小大小"),
    ("tianbao", 570, "0570-01-22", "大小閏大大小大小大小大小大小"),
    ("tianhe", 573, "0573-01-19", "大閏小大小大小大大小大小大小"),
    ("daxiang", 581, "0581-01-21", "大小大閏小大小大小大小大小大"),
    ("kaihuang", 591, "0591-01-31", "小大小大小大小大小大小大閏小"),
    ("daye", 610, "0610-01-30", "大小大小大小大小大小大閏小大"),
]
YEARS = {system: year for system, year, *_ in TABLES}

# As each treatise prints them, under the headings that its declaration cites: the parts of a day; the 小餘
# added for a month, and for a phase; the least 小餘 of a long month; and the least 閏餘 of a leap year.
MOON_STEPS = [
    ("taichu", 81, 43, 31, 38, 12),
    ("sifen", 940, 499, 359 + Fraction(3, 4), 441, 12),
    ("qianxiang", 1457, 773, 557 + Fraction(1, 2), 684, 12),
    ("jingchu", 4559, 2419, 1744 + Fraction(1, 2), 2140, 12),
    ("yuanjia", 752, 399, 287 + Fraction(3, 4), 353, 12),
    ("zudaming", 3939, 2090, 1507 + Fraction(1, 4), 1849, 247),
    ("zhengguang", 74952, 39769, 28680 + Fraction(1, 4), 74952 - 39769, 319),
    ("xinghe", 208530, 110647, 79794 + Fraction(1, 4), 208530 - 110647, 562 - 207),
    ("daye", 1144, 607, 437 + Fraction(3, 4), 537, 410 - 151),
]
# Likewise for the terms: the parts of a day, and the 小餘, with its 小分, that goes with fifteen days.
TERM_STEPS = [
    ("taichu", 4617, 1010),
    ("sifen", 32, 7),
    ("qianxiang", 2356, 515),
    ("jingchu", 1843, 402 + Fraction(11, 12)),
    ("yuanjia", 304, 66 + Fraction(11, 24)),
    ("zudaming", 39491, 8626 + Fraction(5, 6)),
    ("zhengguang", 6060, 1324 + Fraction(1, 24)),
    ("xinghe", 16860, 3684 + Fraction(1, 24)),
    ("daye", 42640, 9315 + Fraction(1, 8)),
]


def added(date, days, parts, per_day):
    """Add as a clerk does, and give 大餘, 小餘 and the day."""
    carry, rest = divmod(date.parts + parts, per_day)
    return (date.days + days + carry) % 60, rest, date.jdn + days + carry


def on_the_board(date):
    return date.days, date.parts, date.jdn


@pytest.mark.parametrize(("system", "year", "new_year", "sizes"), TABLES)
def test_a_year_of_the_standard_tables(system, year, new_year, sizes):
    months = SYSTEMS[system].calendar.months(year)
    assert iso_date(months[0].first_jdn) == new_year
    assert "".join("閏" * each.leap + {30: "大", 29: "小"}[each.days] for each in months) == sizes


@pytest.mark.parametrize(
    ("system", "year", "cycle", "years"),
    [
        ("taichu", -103, "天統", 0),  # 漢書 卷21, 78a: a whole number of 元
        ("taichu", -104, "人統", 1538),
        ("sifen", -160, "天紀 甲子蔀", 0),  # 後漢書 卷13, 4a
        ("sifen", -84, "天紀 癸卯蔀", 0),  # 7a
        ("sifen", -161, "人紀 乙酉蔀", 75),  # 8a
        ("qianxiang", 206, "內紀", 7377 - 6 * 1178),  # 晉書 卷17, 9b and 11a
        ("jingchu", 237, "甲申紀", 4045 - 2 * 1843),  # 宋書 卷12, 10a and 12a
        ("yuanjia", 443, "甲午紀", 231),  # 宋書 卷13, 2b
        ("zhengguang", 526, "甲申紀", 46554),  # 魏書 卷107, 10a
        ("xinghe", -721, "甲戌紀", 124136 - 1),  # 48a, which counts both ends
        ("zudaming", 463, None, 51939),  # 宋書 卷13, 27b
    ],
)
def test_a_years_place_in_the_cycles(system, year, cycle, years):
    entry = enter_cycle(treatise_of(system), year)
    assert (entry.cycle, entry.years) == (cycle, years)


def test_the_year_181_worked_by_hand():
    """By 後漢書 卷13, 6b to 9a. It is 37 years into the 庚子 蔀.

    37 × 235 = 457 × 19 + 12. 457 × 27759 = 13495 × 940 + 563, and 13495 = 224 × 60 + 55.
    37 × 168 = 194 × 32 + 8, and 194 = 3 × 60 + 14.
    """
    treatise = treatise_of("sifen")
    count, moon, term = (step(treatise, 181) for step in (count_months, opening_moon, opening_term))
    assert (count.months, count.excess, count.has_leap) == (457, 12, True)
    assert (moon.days, moon.date.days, moon.date.parts, day_ganzhi(moon.jdn)) == (13495, 55, 563, "乙未")
    assert (term.surplus_days, term.date.days, term.date.parts) == (194, 14, 8)
    assert (day_ganzhi(term.jdn), iso_date(term.jdn)) == ("甲寅", "0180-12-24")


@pytest.mark.parametrize(("system", "per_day", "month", "phase", "long_from", "leap_from"), MOON_STEPS)
def test_the_printed_steps_of_the_moon(system, per_day, month, phase, long_from, leap_from):
    treatise, year = treatise_of(system), YEARS[system]
    first = count_months(treatise, year).lunation
    moons = [new_moon(treatise, first + at) for at in range(240)]
    for moon, following in pairwise(moons):
        assert on_the_board(following.date) == added(moon.date, 29, month, per_day)
        assert moon.long == (moon.date.parts >= long_from) == (following.jdn - moon.jdn == 30)
    phases = [mean_phase(treatise, first, quarter).date for quarter in range(4)]
    for date, following in pairwise([*phases, moons[1].date]):
        assert on_the_board(following) == added(date, 7, phase, per_day)
    counts = [count_months(treatise, year + at) for at in range(treatise.zhang_years + 1)]
    for at, (count, following) in enumerate(pairwise(counts)):
        assert count.has_leap == (count.excess >= leap_from) == (following.lunation - count.lunation == 13)
        assert [year_of(treatise, count.lunation + step) for step in (-1, 0)] == [year + at - 1, year + at]


@pytest.mark.parametrize(("system", "per_day", "parts"), TERM_STEPS)
def test_the_printed_step_of_the_terms(system, per_day, parts):
    treatise = treatise_of(system)
    dates = [mean_term(treatise, YEARS[system], place).date for place in range(50)]
    assert {date.per_day for date in dates} == {per_day}
    for date, following in pairwise(dates):
        assert on_the_board(following) == added(date, 15, parts, per_day)


@pytest.mark.parametrize("system", YEARS)
@pytest.mark.parametrize("year", [-1000, -161, -160, 0, 600, 3000])
def test_the_cycles_only_shorten_the_count_from_the_epoch(system, year):
    treatise, calendar = treatise_of(system), SYSTEMS[system].calendar
    count, head = treatise.count, enter_cycle(treatise, year).head_jdn
    assert calendar.terms(year) == count.almanac_terms(year, treatise.term_names)
    for month in calendar.months(year):
        assert month.conjunction == count.moment_of(count.new_moon(month.lunation))
    for date in (opening_moon(treatise, year).date, opening_term(treatise, year).date):
        assert date.days == (date.jdn - head) % 60


def test_the_names_of_the_spring_terms():
    """漢書 卷21, 57b and 58a; 後漢書 卷13, 27b to 28b; 隋書 卷17, 28b and 29a."""
    names = [
        " ".join(term.name for term in SYSTEMS[system].calendar.terms(100)[3:10])
        for system in ("taichu", "sifen", "daye")
    ]
    assert names == [
        "立春 驚蟄 雨水 春分 穀雨 清明 立夏",
        "立春 雨水 驚蟄 春分 清明 穀雨 立夏",
        "立春 雨水 啟蟄 春分 清明 穀雨 立夏",
    ]


def leap_of(system, year):
    return leap_month(treatise_of(system), year, SYSTEMS[system].calendar.months)


@pytest.mark.parametrize("system", YEARS)
def test_every_leap_month_is_foretold_by_one_years_count(system):
    years, months = range(300, 500), SYSTEMS[system].calendar.months
    leaps = [leap for year in years if (leap := leap_of(system, year))]
    first, last = (count_months(treatise_of(system), year).lunation for year in (years.start, years.stop))
    found = [each for year in range(299, 501) for each in months(year) if each.leap]
    names = [month_name(each.number, leap=True) for each in found if first - 2 <= each.lunation <= last + 2]
    assert " ".join(leap.by_days for leap in leaps) in " ".join(names)
    assert len(leaps) == last - first - 12 * len(years)


@pytest.mark.parametrize(
    ("system", "names"),
    [
        # 12 × (19 − 閏餘) ÷ 7 is 12, 10 2/7, 8 4/7, 6 6/7, 5 1/7, 3 3/7 and 1 5/7.
        ("taichu", "十 九 七 五 四 二 十二"),  # 漢書 卷21, 52b: count on until full
        ("sifen", "十 八 七 五 三 正 十二"),  # 後漢書 卷13, 9a: four sevenths make one more
        ("yuanjia", "十二 十 八 六 五 三 正"),  # 宋書 卷13, 3b: from the first month, and no rounding
    ],
)
def test_the_leap_month_that_each_remainder_foretells(system, names):
    treatise = treatise_of(system)
    leaps = {count_months(treatise, year).excess: leap_of(system, year) for year in range(100, 119)}
    assert [leaps[excess] for excess in range(12)] == [None] * 12
    assert [leaps[excess].by_count for excess in range(12, 19)] == [f"閏{each}月" for each in names.split()]


@pytest.mark.parametrize(
    ("system", "year", "by_count", "by_days"),
    [
        ("sifen", 181, "閏十月", "閏九月"),  # 校官碑, in 隸釋 卷5, 5a
        ("taichu", -3, "閏四月", "閏三月"),  # 居延漢簡, 建平三年
        ("daye", 597, None, "閏五月"),  # 隋書 卷17, 22b
    ],
)
def test_the_days_overrule_the_count(system, year, by_count, by_days):
    leap = leap_of(system, year)
    assert (leap.by_count, leap.by_days) == (by_count, by_days)


def test_a_phase_before_dawn_goes_to_the_day_before():
    """後漢書 卷13, 9b, for one 蔀. The limit is half the night of the nearest term, in the table from 26b."""
    nights = [55, 54.2, 53.2, 51.4, 49.2, 46.7, 44.2, 41.7, 39.5, 37.6, 36.1, 35.1]
    nights += [35, 35.3, 36.2, 37.7, 39.8, 42.2, 44.8, 47.4, 49.7, 51.8, 53.3, 54.5]
    treatise = treatise_of("sifen")
    head = enter_cycle(treatise, 144)
    assert head.years == 0
    for quarter in range(4 * 940):
        days, parts = divmod(Fraction(quarter * 27759, 4), 940)
        night = nights[int((days + parts / 940) / Fraction(1461, 96) + Fraction(1, 2)) % 24]
        goes_back = quarter % 4 > 0 and 2 * (1000 * parts // 940) < round(10 * night)
        phase = mean_phase(treatise, head.head_lunation + quarter // 4, quarter % 4)
        assert phase.jdn == head.head_jdn + days - goes_back, quarter


def test_an_almanacs_phases_keep_their_own_days_in_the_other_systems():
    calendar = SYSTEMS["jingchu"].calendar
    for month in calendar.months(300):
        phases = calendar.phases(month)
        assert [each.name for each in phases] == ["合朔", "上弦", "望", "下弦"]
        assert [each.moment - month.conjunction for each in phases] == [
            Fraction(134630 * quarter, 4 * 4559) for quarter in range(4)
        ]
        assert [each.jdn for each in phases] == [int(each.moment) for each in phases]


def test_a_date_is_spelled_as_the_treatises_do():
    """宋書 卷12, 15a; 後漢書 卷13, 9a."""
    dates = [
        Reckoning(15, 402 + Fraction(11, 12), 1843, 0, 12),
        Reckoning(7, 359 + Fraction(3, 4), 940, 0),
        Reckoning(7, Fraction(3, 5), 940, 0),
        Reckoning(29, 499, 940, 0),
    ]
    assert [RECKONING.show(date) for date in dates] == [
        "15 · 402 小分11",
        "7 · 359¾",
        "7 · 3/5",
        "29 · 499",
    ]
