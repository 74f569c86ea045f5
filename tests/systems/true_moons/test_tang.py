"""The systems of 619–963, against the standard tables and against results of their own time."""

from dataclasses import replace

import pytest

from lishu.almanac.agreement import agreement
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import iso_date
from lishu.systems import SYSTEMS
from lishu.systems.true_moons.calendar import Calendar
from lishu.systems.true_moons.declarations import chongxuan, qintian, wuyinyuan
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.exhibits.attested import attested, comparisons
from support import reference

# New Year and the first days, as Y. T. Liu's tables have them.
YEARS = [
    ("wuyinyuan", "0627-01-23", "乙酉 甲寅 甲申 閏癸丑 壬午 壬子 辛巳 辛亥 庚辰 庚戌 庚辰 己酉 己卯"),
    ("wuyinyuan", "0648-01-30", "壬午 壬子 辛巳 辛亥 辛巳 庚戌 庚辰 己酉 己卯 戊申 戊寅 丁未 閏丁丑"),
    ("dayan", "0741-01-22", "癸未 癸丑 壬午 辛亥 閏辛巳 庚戌 庚辰 己酉 己卯 己酉 戊寅 戊申 戊寅"),
    ("wuji", "0772-02-09", "癸未 壬子 壬午 辛亥 辛巳 庚戌 庚辰 己酉 己卯 戊申 丁丑 丁未"),
    ("zhengyuan", "0790-01-20", "戊戌 戊辰 戊戌 丁卯 閏丁酉 丙寅 丙申 乙丑 甲午 甲子 癸巳 癸亥 壬辰"),
    ("xuanming", "0830-01-28", "丙子 丙午 乙亥 乙巳 甲戌 癸卯 癸酉 壬寅 壬申 壬寅 辛未 辛丑 閏辛未"),
    ("chongxuan", "0900-02-04", "庚寅 己未 戊子 戊午 丁亥 丁巳 丙戌 丙辰 丙戌 乙卯 乙酉 乙卯"),
    ("qintian", "0959-02-11", "丁未 丙子 丙午 丙子 乙巳 乙亥 甲辰 甲戌 癸卯 癸酉 壬寅 壬申"),
]


@pytest.mark.parametrize(("system", "new_year", "first_days"), YEARS)
def test_a_year_of_the_standard_tables(system, new_year, first_days):
    months = SYSTEMS[system].calendar.months(int(new_year[:4]))
    assert iso_date(months[0].first_jdn) == new_year
    assert " ".join("閏" * month.leap + day_ganzhi(month.first_jdn) for month in months) == first_days


def test_the_month_starts_that_need_no_collation_note():
    """The record is Liu's tables: tests/almanac holds the notes against them."""
    expected = {
        "wuyinyuan": (572, 582),
        "dayan": (323, 359),
        "zhide": (59, 61),
        "wuji": (246, 260),
        "zhengyuan": (270, 285),
        "guanxiang": (167, 185),
        "xuanming": (864, 878),
        "chongxuan": (681, 718),
        "qintian": (97, 99),
    }
    assert {each: (agreement(each).month_starts_met, agreement(each).months) for each in expected} == expected


def test_the_years_from_each_epoch_to_1281():
    """元史 卷53, 34a to 35b."""
    stated = {
        "wuyinyuan": 165003,
        "dayan": 96962297,
        "wuji": 270497,
        "zhengyuan": 403397,
        "xuanming": 7070597,
        "chongxuan": 53947697,
        "qintian": 72698777,
    }
    assert {each: treatise_of(SYSTEMS[each]).count.years_elapsed(1281) for each in stated} == stated


ENNIN_TERMS = "雨水 大暑 立秋 處暑 白露 秋分 寒露 霜降 立冬 小雪 大雪 小寒 大寒"


@pytest.mark.parametrize(
    ("system", "stated", "missed"),
    [
        ("wuyinyuan", 9, ["-104 冬至"]),
        ("dayan", 57, ["568 冬至", "577 冬至", "1250 冬至"]),
        (
            "xuanming",
            88,
            ["572 冬至", *(f"840 {each}" for each in ENNIN_TERMS.split()), "1084 冬至", "1649 十一月定朔"],
        ),
    ],
)
def test_the_results_that_old_books_state(system, stated, missed):
    """Each row of exhibits/attested/ cites its leaf. The misses are listed on the system's page."""
    found = comparisons(SYSTEMS[system])
    assert len(found) == stated
    assert [f"{each.year} {each.what}" for each in found if not each.met] == missed
    assert len(attested(SYSTEMS[system]).misses) == len(missed)


def test_every_stated_solstice_of_the_reference_data_is_on_a_page():
    rows = [row for row in reference.rows("vectors/tang.csv") if row["what"] == "冬至"]
    ours = {
        (system, each.year, each.stated.split()[0], each.met)
        for system in {row["system"] for row in rows}
        for each in comparisons(SYSTEMS[system])
    }
    theirs = {(row["system"], int(row["year"]), row["value"][:2], "rule" not in row["flag"]) for row in rows}
    assert theirs <= ours


def test_the_four_long_months_that_ended_true_new_moons():
    """新唐書 卷25, 5b: 十九年九月後，四朔頻大."""
    undecreed = Calendar(replace(wuyinyuan.TREATISE, revision=None), wuyinyuan.SYSTEM)
    assert [month.days for month in undecreed.months(645)[-4:]] == [30] * 4
    assert [month.days for month in wuyinyuan.SYSTEM.calendar.months(645)[-4:]] != [30] * 4


def test_the_decree_takes_effect_with_the_first_month_of_645():
    calendar, count = wuyinyuan.SYSTEM.calendar, wuyinyuan.TREATISE.count
    last, first = calendar.months(644)[-1], calendar.months(645)[0]
    by_mean = [each.conjunction == count.moment_of(count.new_moon(each.lunation)) for each in (last, first)]
    assert by_mean == [False, True]


def test_a_run_of_four_long_months_is_broken_as_the_record_breaks_it():
    """Liu's tables begin the second month of 771 on 0771-02-19."""
    month = SYSTEMS["wuji"].calendar.months(771)[1]
    assert iso_date(month.first_jdn) == "0771-02-19"
    assert "break a run" in month.remark


def test_qintian_counts_the_moons_cycle_half_a_turn_from_chongxuan():
    """That is why the borrowed table is entered half a cycle on."""
    places = [
        each.count.midnight_of(2070282) % each.cycle / each.cycle
        for each in (qintian.TREATISE, chongxuan.TREATISE)
    ]
    assert float((places[0] - places[1]) % 1) == pytest.approx(0.5, abs=0.02)
