"""What the almanac and the working get from a declaration."""

import re
from collections import Counter
from itertools import pairwise

import pytest

from lishu.core.ganzhi import day_ganzhi
from lishu.core.procedure import quantities
from lishu.systems import SYSTEMS
from lishu.systems.true_moons.declarations import wuyinyuan


def phases_of(system, years):
    calendar = SYSTEMS[system].calendar
    return [phase for year in years for month in calendar.months(year) for phase in calendar.phases(month)]


@pytest.mark.parametrize(("system", "twilight"), [("dayan", 0.025), ("qintian", 0), ("jiyuan", 0)])
def test_a_phase_before_morning_goes_under_the_day_before(system, twilight):
    """Before dawn by 新唐書 卷28, 12b, and before sunrise by 新五代史 卷58, 15b and 宋史 卷79, 24b."""
    daylight = SYSTEMS[system].annotations.daylight
    for phase in phases_of(system, range(800, 804)):
        if phase.name != "合朔":
            day = phase.moment // 1
            assert phase.jdn == day - (phase.moment < daylight(day).sunrise - twilight)


def test_yingtian_puts_back_only_a_full_moon():
    """宋史 卷69, 7b: 定望小餘在日出分以下者，退一日."""
    moved = {phase.name for phase in phases_of("yingtian", range(970, 974)) if phase.jdn < phase.moment // 1}
    assert moved == {"望"}


def test_wuyinyuan_enters_each_phase_under_its_own_day():
    phases = phases_of("wuyinyuan", [630])
    assert all(phase.jdn == phase.moment // 1 for phase in phases)
    assert [phase.name for phase in phases[:4]] == ["合朔", "上弦", "望", "下弦"]
    assert all(6.4 < later.moment - each.moment < 8.4 for each, later in pairwise(phases))


def marks_between_solstices(system, year):
    first, following = (SYSTEMS[system].calendar.terms(each)[0].jdn for each in (year, year + 1))
    return SYSTEMS[system].annotations.marks(first, following - 1)


def test_the_notes_of_a_year():
    marks = marks_between_solstices("xuanming", 1650)
    kinds = Counter(mark.kind.key for mark in marks)
    assert kinds == {"pentad": 72, "hexagram": 72, "element-reign": 4, "earth-reign": 4, "mo": 5, "mie": 6}
    assert [mark.text for mark in marks[:2]] == ["蚯蚓結", "公中孚"]
    # 安藤有益's example has the 滅 on day 24 of the cycle, and the 沒 on day 58.
    vanishing = [mark.text + day_ganzhi(mark.jdn) for mark in marks if mark.text in "沒滅"]
    assert vanishing[:2] == ["滅戊子", "沒壬戌"]


@pytest.mark.parametrize(("system", "year"), [("dayan", 741), ("tongtian", -1000), ("tongtian", 3000)])
def test_a_days_notes_do_not_depend_on_the_span_asked_for(system, year):
    marks, annotations = marks_between_solstices(system, year), SYSTEMS[system].annotations
    days = range(marks[0].jdn, marks[0].jdn + 130)
    assert [mark for jdn in days for mark in annotations.marks(jdn, jdn)] == [
        m for m in marks if m.jdn in days
    ]


def test_wuyinyuan_has_the_older_notes():
    """新唐書 卷25, 7a: a 沒 comes every 76815 ÷ 1103 days from the epoch, and is a 滅 when that is whole."""
    assert {mark.text for mark in marks_between_solstices("wuyinyuan", 630)} == {"土王用事", "沒"}
    epoch, annotations = wuyinyuan.TREATISE.count.epoch_jdn, wuyinyuan.SYSTEM.annotations
    whole = epoch + 780 * 76815
    found = [(mark.text, mark.jdn - whole) for mark in annotations.marks(whole - 70, whole + 70)]
    assert [each for each in found if each[0] != "土王用事"] == [("沒", -70), ("滅", 0), ("沒", 69)]
    assert [term.name for term in wuyinyuan.SYSTEM.calendar.terms(630)[4:6]] == ["啟蟄", "雨水"]


def tables_of(system, year):
    return [table for section in SYSTEMS[system].working.opening(year) for table in section.tables]


def working_of(system, year):
    """Spell each table as {quantity: {case: value}}, under the system's own words."""
    spelt = []
    for table in tables_of(system, year):
        spelt.append(rows := {})
        for label, result in table.cases:
            for quantity, value in quantities(result):
                if value is not None:
                    name = table.names.get(quantity.name, quantity.name)
                    rows.setdefault(name, {})[label] = quantity.unit.show(value)
    return spelt


def test_the_working_shows_the_example_of_1650_under_xuanmings_words():
    roots, terms, months, phases = working_of("xuanming", 1650)
    assert roots["通積分"][""] == str((7070138 + 1650 - 822) * 3068055)
    assert terms["常氣"]["立春"] == "庚申 56 · 8236.8…"
    assert terms["沒日"]["立春"].startswith("壬戌")
    assert terms["定氣"]["立春"] == "己未 55 · 1636.8…"  # 15000 parts sooner
    assert months["入曆朓朒"]["去年十一月"] == "−1041"
    assert months["滅日"]["去年十二月"].startswith("戊子")
    assert len(phases["注曆"]) == 3 * len(months["朔日"])


def test_the_working_says_how_a_run_was_broken():
    months = working_of("wuji", 771)[2]
    assert {name: moved for name, moved in months["進退"].items() if moved} == {"二月": "退"}


def test_the_working_of_mean_months_has_no_corrections():
    roots, _, months, _ = working_of("wuyinyuan", 650)
    assert list(months) == ["平朔弦望", "朔日"]
    # 餘數 is the year less 360 days, in 9464ths.
    assert roots["天正冬至"][""].endswith(f"· {(164348 + 24) * 49635 % 9464}")


@pytest.mark.parametrize(
    ("system", "book"),
    [
        ("wuyinyuan", "唐書 卷(25|32)"),
        ("qintian", "新五代史 卷58"),
        ("yingtian", "宋史 卷6[89]"),
        ("chongtian", "宋史 卷7[12]"),
        ("guantian", "宋史 卷77"),
        ("tongtian", "宋史 卷(79|84)"),
        ("chongxiudaming", "金史 卷2[12]"),
    ],
)
def test_a_treatise_that_prints_its_rules_is_cited_for_each(system, book):
    cited = {
        str(table.steps.get(quantity.step, quantity.step).citation)
        for table in tables_of(system, 630)
        for _, result in table.cases
        for quantity, value in quantities(result)
        if value is not None
    }
    assert [each for each in cited if not re.search(book, each)] == []
