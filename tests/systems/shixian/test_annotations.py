"""Daylight, the places and the notes on the days, against 皇朝文獻通考 卷256, 260 and 261."""

import re
from collections import Counter
from itertools import pairwise

import pytest
from lunar_python import Solar

from lishu.core.calendar import Term
from lishu.core.exact import Fraction
from lishu.core.western import from_jdn, to_jdn
from lishu.systems.shixian.angles import arc
from lishu.systems.shixian.annotations import EARTH_REIGN, PENTAD, SUN_STATION
from lishu.systems.shixian.clock import minute_name, time_of_day
from lishu.systems.shixian.daylight import places, sunrise
from lishu.systems.shixian.declarations.shixian import PLACES, RULES, SYSTEM
from lishu.systems.shixian.exhibits import place_checks
from lishu.systems.shixian.months.count import span
from lishu.systems.shixian.months.terms import terms_on
from support import reference

calendar, annotations = SYSTEM.calendar, SYSTEM.annotations


def spelt(jdn):
    found = annotations.daylight(jdn)
    return time_of_day(found.sunrise), time_of_day(found.sunset), found.day, found.night


def locality(name):
    return next(each for each in PLACES.localities() if each.name == name)


@pytest.mark.parametrize(
    ("place", "printed"),
    [
        (0, ("辰初一刻十分", "申正二刻五分", "三十六刻十分", "五十九刻五分")),
        (3, ("卯正三刻十二分", "酉初初刻三分", "四十刻六分", "五十五刻九分")),
        (6, ("卯正初刻", "酉正初刻", "四十八刻", "四十八刻")),
        (13, ("寅正二刻八分", "戌初一刻七分", "五十八刻十四分", "三十七刻一分")),
        (17, ("卯初二刻十分", "酉正一刻五分", "五十刻十分", "四十五刻五分")),
    ],
)
def test_a_terms_day_has_the_printed_daylight_in_any_year(place, printed):
    """260-2a to 5a."""
    assert {spelt(calendar.terms(year)[place].jdn) for year in (-500, 1734, 1780, 1911)} == {printed}


def test_the_whole_sunrise_table_comes_out_to_the_minute():
    text = "".join(reference.leaves(reference.path("sources/siku/wenxian-tongkao-260.txt")).values())
    printed = re.findall("度(..)日出(.+?)日入(.+?)晝(.+?)夜(.+?刻(?:[一二三四五六七八九十]+分)?)", text)
    assert printed[:24] == [(term.name, *spelt(term.jdn)) for term in calendar.terms(1780)]


def test_sunrise_between_the_terms():
    """協紀辨方書 12-17a to 18a."""
    printed = {
        arc(5, signs=3): "卯初三刻八分",
        arc(10, signs=3): "卯初三刻二分",
        arc(22, signs=4): "寅正三刻十一分",
    }
    assert {each: minute_name(sunrise.sun_times(RULES, each).sunrise) for each in printed} == printed


def test_the_places_are_those_of_the_reference_table():
    rows = reference.rows("vectors/qing_places.csv")
    assert len(rows) == 147
    for row, each in zip(rows, PLACES.localities(), strict=True):
        pole, offset = (
            arc(*(int(row[f"{axis}_{unit}"]) for unit in ("deg", "min", "sec"))) for axis in ("lat", "lon")
        )
        assert (each.pole, each.offset) == (pole, -offset if row["lon_dir"] == "W" else offset)
        assert (each.longest_day or "", each.term_shift or "") == tuple(
            row[key] and int(row[key]) for key in ("longest_day_min", "term_offset_min")
        )
        assert row["source"].endswith(f"-{each.citation.leaf}")


def test_the_longest_days_that_do_not_come_out_are_these():
    own = [each for each in place_checks.longest_days() if not each.locality.same_day_as]
    assert Counter(each.verdict for each in own) == {"agrees": 31, "shared": 15, "unexplained": 2}
    missed = {each.locality.name: each.printed - each.worked for each in own if each.verdict != "agrees"}
    assert missed == {
        "湖南": 2, "汗山哈屯河": -4, "唐努山烏梁海": 2, "布嚨堪布爾噶蘇台": -4, "阿勒輝山": -6,
        "克嚕倫巴爾城": -4, "塔爾巴哈台": -2, "扎哈沁": -13, "吹河": -2, "博囉塔拉": -2, "伊犁": -2,
        "哈密": -2, "特穆爾圖淖爾": -2, "烏喇特": -2, "巴爾楚克": -6, "巴旺": -2, "明正": -2,
    }  # fmt: skip
    unexplained = [
        each.locality.name for each in place_checks.longest_days() if each.verdict == "unexplained"
    ]
    assert unexplained == ["扎哈沁", "巴旺", "沃克什"]


@pytest.mark.parametrize(
    ("name", "seconds"), [("盛京", 1740), ("浙江", 886), ("山西", -951), ("雲南", -3268)]
)
def test_the_shifts_of_the_terms(name, seconds):
    """下編 1-15a and 15b."""
    assert round(places.term_shift(locality(name)) * 60) == seconds


def test_a_term_near_midnight_changes_its_day_in_the_provinces():
    late, early = (Term(0, "冬至", 10, 10 + Fraction(minute, 1440)) for minute in (1430, 10))
    table = places.terms_table([locality(name) for name in ("京師", "盛京", "雲南")], [late, early], "")
    assert list(table.rows) == [
        ("京師", "夜子初三刻五分", "子正初刻十分"),
        ("盛京", "次日子正一刻四分", "子正二刻九分"),
        ("雲南", "亥正三刻十分", "前一日夜子初一刻"),
    ]


@pytest.mark.parametrize(
    ("name", "year"),
    [
        ("科爾沁", 1693),
        ("哈密", 1714),
        ("伊犁", 1758),
        ("喀什噶爾", 1761),
        ("科布多城", 1775),
        ("木坪", 1779),
    ],
)
def test_a_place_enters_the_tables_in_its_year(name, year):
    """256-11b to 28b."""
    for table in annotations.province_tables(year):
        assert name in [row[0] for row in table.rows]
    for table in annotations.province_tables(year - 1):
        assert name not in [row[0] for row in table.rows]


def test_the_tables_are_whole_and_name_their_undated_places():
    tables = {table.key: table for table in annotations.province_tables(1780)}
    for table in tables.values():
        assert {len(row) for row in table.rows} == {len(table.headings) + 1}
        assert len(table.rows) == 147
        assert "布嚕特" in table.notes[0]
    assert (tables["day"].rows[1][0], tables["day"].rows[1][-1]) == ("盛京", "六十刻四分")  # 261-2b
    times = [time_of_day(term.moment) for term in terms_on(RULES, *span(RULES, 1780))]
    assert list(tables["terms"].rows[0]) == ["京師", *times]
    assert annotations.province_tables(1644) == ()


def test_the_lodge_of_the_day_is_the_unbroken_cycle():
    """lunar_python has the modern order, which the almanacs have from 1754 (256-25a)."""

    def modern(jdn):
        return (
            Solar.fromYmd(*from_jdn(jdn))
            .getLunar()
            .getXiu()
            .translate(str.maketrans("虚娄毕参张轸", "虛婁畢參張軫"))
        )

    change, exchanged = to_jdn(1754, 1, 23), {"觜": "參", "參": "觜"}
    for jdn in range(change - 56, change + 28):
        expected = modern(jdn) if jdn >= change else exchanged.get(modern(jdn), modern(jdn))
        assert annotations.day_lodge(jdn) == expected


def from_solstice(year, kind):
    found = annotations.marks(calendar.terms(year)[0].jdn, calendar.terms(year + 1)[0].jdn - 1)
    return [mark for mark in found if mark.kind == kind]


def test_the_pentads_begin_with_their_terms_and_come_every_five_degrees():
    """清史稿 卷50."""
    pentads, terms = from_solstice(1780, PENTAD), calendar.terms(1780)
    assert [mark.jdn for mark in pentads[::3]] == [term.jdn for term in terms]
    assert {later.jdn - mark.jdn for mark, later in pairwise(pentads)} == {4, 5, 6}
    assert [pentads[3 * place].text for place in (0, 3, 6, 12)] == ["蚯蚓結", "東風解凍", "玄鳥至", "鹿角解"]


def test_the_deer_of_midwinter_changes_its_name():
    """協紀辨方書 12-12b and 清史稿 卷50. The order of December 1767 came too late for the next almanac."""
    names = [from_solstice(december + 1, PENTAD)[1].text for december in (1741, 1768, 1769, 1900)]
    assert names == ["麋角解", "麋角解", "麈角解", "麈角解"]


def test_the_sun_enters_a_station_at_each_major_term():
    """協紀辨方書 12-13b."""
    stations = from_solstice(1780, SUN_STATION)
    assert [mark.moment for mark in stations] == [term.moment for term in calendar.terms(1780)[::2]]
    assert [mark.text for mark in stations[:4]] == [
        f"日躔{name}之次" for name in ("星紀", "元枵", "娵訾", "降婁")
    ]


@pytest.mark.parametrize("year", [-1001, 1780, 3002])
def test_marks_do_not_depend_on_the_span_asked_for(year):
    days = range(calendar.terms(year)[0].jdn - 12, calendar.terms(year)[0].jdn + 12)
    assert [mark for jdn in days for mark in annotations.marks(jdn, jdn)] == annotations.marks(
        days[0], days[-1]
    )


def test_earth_reigns_from_eighteen_days_before_each_season():
    """協紀辨方書 1-31b. 承政院日記 has 土王 on 20 July 1868, as we know at second hand."""
    marks = from_solstice(1868, EARTH_REIGN)
    assert [mark.jdn + 18 for mark in marks] == [term.jdn for term in calendar.terms(1868)[3::6]]
    assert marks[2].jdn == to_jdn(1868, 7, 20)
    assert EARTH_REIGN.reconstructed
