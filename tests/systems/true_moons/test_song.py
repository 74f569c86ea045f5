"""The systems of 964–1280, against the standard tables and against results of their own time."""

from dataclasses import replace

import pytest

from lishu.almanac.agreement import agreement
from lishu.almanac.months import recorded_months
from lishu.core.exact import Fraction
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import iso_date
from lishu.history.imprints import imprint
from lishu.systems import SYSTEMS
from lishu.systems.true_moons.declarations import chongxiudaming, guantian, jiyuan, kaixi, tongtian
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.exhibits.attested import attested, comparisons
from lishu.systems.true_moons.months.mean import opening_moon, winter_solstice
from lishu.systems.true_moons.months.phases import corrected, new_moon
from support import reference

# New Year and the first days, as Y. T. Liu's tables have them.
YEARS = [
    ("yingtian", "0972-01-19", "壬辰 壬戌 閏辛卯 庚申 庚寅 己未 戊子 戊午 戊子 丁巳 丁亥 丁巳 丁亥"),
    ("qianyuan", "0997-02-10", "丙寅 丙申 乙丑 乙未 甲子 甲午 癸亥 癸巳 癸亥 壬辰 壬戌 壬辰"),
    ("yitian", "1010-01-18", "辛亥 辛巳 閏辛亥 庚辰 庚戌 己卯 戊申 戊寅 丁未 丙子 丙午 丙子 乙巳"),
    ("chongtian", "1048-01-18", "庚午 閏庚子 己巳 己亥 己巳 戊戌 戊辰 丁酉 丁卯 丙申 丙寅 乙未 乙丑"),
    ("fengyuan", "1086-01-18", "庚寅 庚申 閏己丑 戊午 戊子 丁巳 丁亥 丙辰 丙戌 丙辰 乙酉 乙卯 乙酉"),
    ("guantian", "1099-01-24", "甲辰 甲戌 甲辰 癸酉 癸卯 壬申 壬寅 辛未 庚子 閏庚午 己亥 己巳 戊戌"),
    ("zhantian", "1105-01-18", "庚午 庚子 閏己巳 戊戌 戊辰 丁酉 丙寅 丙申 乙丑 乙未 乙丑 乙未 甲子"),
    ("jiyuan", "1121-01-21", "丁酉 丙寅 丙申 乙丑 甲午 閏甲子 癸巳 癸亥 癸巳 壬戌 壬辰 壬戌 辛卯"),
    ("tongyuan", "1148-01-23", "庚申 庚寅 己未 戊子 戊午 丁亥 丁巳 丙戌 閏丙辰 丙戌 乙卯 乙酉 乙卯"),
    ("qiandao", "1170-01-19", "壬子 壬午 壬子 辛巳 辛亥 閏庚辰 庚戌 己卯 戊申 戊寅 丁未 丁丑 丙午"),
    ("chunxi", "1183-01-26", "丁卯 丙申 丙寅 乙未 甲子 甲午 癸亥 癸巳 癸亥 壬辰 壬戌 閏壬辰 辛酉"),
    ("huiyuan", "1194-01-24", "癸亥 癸巳 壬戌 壬辰 辛酉 庚寅 庚申 己丑 戊午 戊子 閏戊午 戊子 丁巳"),
    ("tongtian", "1202-01-26", "丁未 丙子 丙午 乙亥 甲辰 甲戌 癸卯 壬申 壬寅 壬申 壬寅 辛未 閏辛丑"),
    ("kaixi", "1232-01-24", "壬午 壬子 壬午 辛亥 辛巳 庚戌 庚辰 己酉 戊寅 閏戊申 丁丑 丁未 丙子"),
    ("huitian", "1256-01-29", "癸巳 癸亥 壬辰 壬戌 辛卯 庚申 庚寅 己未 戊子 戊午 戊子 戊午"),
    ("chengtian", "1273-01-21", "乙卯 甲申 甲寅 癸未 壬子 壬午 閏辛亥 庚辰 庚戌 庚辰 己酉 己卯 己酉"),
    ("yangjidaming", "1162-01-17", "戊辰 戊戌 閏戊辰 丁酉 丁卯 丁酉 丙寅 丙申 乙丑 甲午 甲子 癸巳 癸亥"),
    ("chongxiudaming", "1213-01-24", "癸卯 壬申 壬寅 壬申 辛丑 庚午 庚子 己巳 戊戌 閏戊辰 丁酉 丁卯 丁酉"),
]


@pytest.mark.parametrize(("system", "new_year", "first_days"), YEARS)
def test_a_year_of_the_standard_tables(system, new_year, first_days):
    months = SYSTEMS[system].calendar.months(int(new_year[:4]))
    assert iso_date(months[0].first_jdn) == new_year
    assert " ".join("閏" * month.leap + day_ganzhi(month.first_jdn) for month in months) == first_days


def test_the_month_starts_that_need_no_collation_note():
    """The record is Liu's tables: tests/almanac holds the notes against them."""
    expected = {
        "yingtian": (233, 235),
        "qianyuan": (213, 222),
        "yitian": (278, 285),
        "chongtian": (580, 593),
        "fengyuan": (234, 235),
        "guantian": (112, 112),
        "zhantian": (36, 37),
        "jiyuan": (370, 371),
        "tongyuan": (396, 396),
        "qiandao": (107, 111),
        "chunxi": (173, 173),
        "huiyuan": (99, 99),
        "tongtian": (109, 111),
        "kaixi": (542, 545),
        "chunyou": (11, 12),
        "huitian": (217, 223),
        "chengtian": (74, 74),
        "bentian": (37, 37),
        "tiaoyuan": (634, 644),
        "jiajundaming": (1741, 1768),
        "yangjidaming": (554, 557),
        "chongxiudaming": (1210, 1224),
    }
    assert {each: (agreement(each).month_starts_met, agreement(each).months) for each in expected} == expected


def test_the_years_from_each_epoch_to_1281():
    """元史 卷53, 35b to 38b. Its figures for 紀元曆 and 成天曆 are corrupt."""
    stated = {
        "yingtian": 4825877,
        "qianyuan": 30544277,
        "yitian": 716777,
        "chongtian": 97556597,
        "guantian": 5944997,
        "chongxiudaming": 88639757,
        "tongyuan": 94251737,
        "qiandao": 91645937,
        "chunxi": 52422077,
        "huiyuan": 25494857,
        "tongtian": 3917,
        "kaixi": 7848257,
    }
    assert {each: treatise_of(SYSTEMS[each]).count.years_elapsed(1281) for each in stated} == stated


STATED = {
    "yingtian": (1, []),
    "qianyuan": (3, []),
    "yitian": (3, []),
    "chongtian": (2, ["1193 冬至"]),
    "fengyuan": (2, []),
    "guantian": (2, []),
    "zhantian": (2, ["1103 十一月朔"]),
    "jiyuan": (27, ["1007 冬至", "1167 十一月朔"]),
    "tongyuan": (4, ["1175 正月朔"]),
    "qiandao": (3, []),
    "chunxi": (3, []),
    "huiyuan": (2, []),
    "tongtian": (29, [f"{year} 冬至" for year in (-883, -655, -522, 435, 436, 584, 1230)]),
    "kaixi": (4, []),
    "chunyou": (3, []),
    "huitian": (6, []),
    "yangjidaming": (2, []),
    "chongxiudaming": (21, []),
}


@pytest.mark.parametrize("system", STATED)
def test_the_results_that_old_books_state(system):
    """Each row of exhibits/attested/ cites its leaf. The misses are listed on the system's page."""
    found = comparisons(SYSTEMS[system])
    missed = [each for each in found if not each.met]
    assert (len(found), [f"{each.year} {each.what}" for each in missed]) == STATED[system]
    assert len(attested(SYSTEMS[system]).misses) == len(missed)
    assert all(each.note for each in missed)


def test_every_stated_result_of_the_reference_data_but_the_eclipses_is_on_a_page():
    rows = [row for row in reference.rows("vectors/song.csv") if "eclipse" not in row["what"]]
    ours = {(system, each.year) for system in STATED for each in comparisons(SYSTEMS[system])}
    # The reference data puts a 立春 before New Year in the old year.
    theirs = {
        (row["system"], int(row["year"]) + (row["year"] == "1251" and "立春" in row["what"])) for row in rows
    }
    assert len(rows) > 100
    assert theirs <= ours


@pytest.mark.parametrize(
    ("system", "hour", "ke", "parts"),
    [("chongtian", 17, 2, 76), ("jiyuan", 1, 1, 67), ("tongyuan", 1, 2, 2), ("huiyuan", 1, 1, 340)],
)
def test_the_solstice_of_1193_to_the_part(system, hour, ke, parts):
    """王孝禮's figures, in 宋史 卷82, 19b and 古今律歷考 卷19, 2a. 崇天曆's 刻 has dropped out of both."""
    past = SYSTEMS[system].calendar.terms(1194)[0].moment % 1 - Fraction(hour, 24) - Fraction(ke, 100)
    assert int(past * treatise_of(SYSTEMS[system]).count.day) == parts


def test_the_almanac_of_982_keeps_its_own_leap_month():
    """Liu's tables have 閏十二月, as 應天曆 does. 乾元曆 would have a leap month after its 正月."""
    last, first = recorded_months(imprint(982))[-1], recorded_months(imprint(983))[0]
    assert (last.name, last.system, last.departure) == ("閏十二月", "yingtian", None)
    assert (first.name, first.system, first.computed.leap) == ("正月", "qianyuan", True)
    assert "應天曆" in first.departure.reason


def test_qin_jiushaos_new_moon():
    """數學九章 卷2, 5a: 閏骨率 163771."""
    assert opening_moon(kaixi.TREATISE, 1204).excess == 163771


def test_qiandao_falls_short_of_the_limit_in_1175():
    """宋史 卷82, 8a: by 42 ten-thousandths of a day."""
    system = SYSTEMS["qiandao"]
    moon = new_moon(treatise_of(system), system.calendar.months(1175)[0].lunation)
    assert float(moon.limit - moon.phase.date.parts) / 3 == pytest.approx(42, abs=1)


def test_tongtian_takes_from_the_solstice_on_both_sides_of_its_own_year():
    """宋史 卷84, 3a, by hand: 87 years make a 躔差 of 1.10 and 96 parts, and 470 years 5.97 and 2806."""
    for year, taken in ((1194, 0), (1281, 96), (724, 2806)):
        total = winter_solstice(tongtian.TREATISE, year).total
        assert total == (3830 + year - 1194) * 4382910 - 237811 - taken


def test_tongtians_new_moons_are_earlier_after_its_own_year_and_later_before():
    """宋史 卷84, 3b: 閏差, and 以百五乘距差，退位減之；積算少如距算者加之."""
    ages = [opening_moon(tongtian.TREATISE, year).date.time % 354368 for year in (1184, 1194, 1204)]
    assert ages == [21704 + 105, 21704, 21704 - 105]


def test_the_yuanshi_works_tongtian_with_whole_parts():
    """Its remote solstices (卷52, 20a to 22a) are all met if 躔差 is rounded so."""
    count = tongtian.TREATISE.count
    for year, ke in ((-883, 2), (-655, 27), (-522, 92), (435, 51), (436, 75), (584, 86)):
        distance = 1194 - (year + 1)
        time = count.solstice(year + 1) - round(distance * 0.0127) * distance
        assert time % 12000 / 120 == pytest.approx(ke, abs=1.5)


@pytest.mark.parametrize(
    ("system", "lender"), [("fengyuan", guantian), ("zhantian", jiyuan), ("yangjidaming", chongxiudaming)]
)
def test_a_restored_system_has_its_lenders_corrections_at_the_same_moment(system, lender):
    own, lent = treatise_of(SYSTEMS[system]), lender.TREATISE
    for month in SYSTEMS[system].calendar.months(1100):
        mean = new_moon(own, month.lunation).phase.mean
        theirs = corrected(lent, mean._replace(system=lent.count, time=lent.count.time_of(mean.moment)))
        assert float(month.conjunction - theirs.date.moment) == pytest.approx(0, abs=0.0004)


def test_the_restored_years_are_those_of_the_dispute_of_1252():
    """宋史 卷82, 28b: 365 days 24 分 28 秒, and 29 秒."""
    assert [round(SYSTEMS[each].mean_year * 10000) for each in ("chunyou", "huitian")] == [3652428, 3652429]


def test_no_run_of_three_short_months_stands():
    """宋史 卷79, 24b: 使不過三大二小."""

    def lengths(treatise):
        calendar = type(jiyuan.SYSTEM.calendar)(treatise, jiyuan.SYSTEM)
        return "".join(
            "小大"[month.days - 29] for year in range(1245, 1260) for month in calendar.months(year)
        )

    free, ruled = lengths(replace(jiyuan.TREATISE, runs=None)), lengths(jiyuan.TREATISE)
    assert (free.count("小小小"), ruled.count("小小小")) == (6, 0)
