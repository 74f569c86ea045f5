"""A year's working shows what the calendar did, under the treatise's own headings."""

import pytest

from lishu.core.ganzhi import day_ganzhi
from lishu.site.result_tables import table_html
from lishu.systems import SYSTEMS
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.declare import PACKAGE, treatise_of
from lishu.systems.mean_moons.exhibits.lesson import Lesson
from lishu.systems.mean_moons.working import Working

EXTANT = [each.id for each in SYSTEMS.values() if each.package == PACKAGE and each.worked]


@pytest.mark.parametrize("system", EXTANT)
def test_the_working_has_the_almanacs_own_days(system):
    working, calendar = SYSTEMS[system].working, SYSTEMS[system].calendar
    months, terms = calendar.months(500), calendar.terms(500) + calendar.terms(501)[:3]
    sections = {each.anchor: each.tables for each in (*working.opening(500), *working.closing(500))}
    moons_table, terms_table = sections["terms"]
    assert [case.result.jdn for case in moons_table.cases] == [month.first_jdn for month in months]
    assert [(case.label, case.result.jdn) for case in terms_table.cases] == [
        (term.name, term.jdn) for term in terms[3 if system == "yuanjia" else 0 :]
    ]
    (phases,) = working.of_month(months[0])
    assert [case.result.jdn for case in phases.cases] == [each.jdn for each in calendar.phases(months[0])]
    noted = {mark.jdn for mark in SYSTEMS[system].annotations.marks(terms[0].jdn - 70, terms[-1].jdn + 99)}
    assert {case.result.jdn for table in sections.get("seasons", ()) for case in table.cases} <= noted
    assert day_ganzhi(months[0].first_jdn) in table_html(moons_table, "")
    assert all("<table" in table_html(table, "") for tables in sections.values() for table in tables)


def test_the_eleventh_month_belongs_to_the_next_years_count():
    """隸釋 卷5, 5a has 181's tenth month from 己丑, and 大餘 55 and 19 from 庚子 are worked by hand."""
    this, following = (case.result for case in Working(treatise_of("sifen")).roots_table(181).cases)
    assert [day_ganzhi(each.moon.jdn) for each in (this, following)] == ["乙未", "己未"]
    assert (this.leap.by_days, following.leap) == ("閏九月", None)


def test_a_leap_month_is_found_in_whichever_almanac_holds_it():
    """Y. T. Liu has it at the end of 591, and the count of 592 foretells it."""
    working = Working(treatise_of("kaihuang"))
    assert working.roots(592).leap.by_days == "閏十二月"


def test_the_working_says_when_the_solstice_reaches_the_next_new_moons_day():
    """隋書 卷17, 27b allows for it, when the 閏餘 is 397 or more."""
    treatise = treatise_of("daye")
    working, noted = Working(treatise), []
    for year in range(500, 700):
        roots = working.roots(year)
        eleventh = next(each for each in SYSTEMS["daye"].calendar.months(year - 1) if each.number == 11)
        said = "This year's opening term" in working.roots_table(year).note
        assert said == (eleventh.first_jdn != roots.moon.jdn)
        noted += [roots.months.excess] * said
    assert noted
    assert min(noted) >= 397


def test_a_step_cites_its_own_treatise_or_else_the_constants():
    own, borrowed = (treatise_of(system).own_step(steps.MO) for system in ("zudaming", "sanji"))
    assert (own.name, own.citation.juan, own.citation.leaf) == ("推沒術", 13, "29b")
    assert (borrowed.name, borrowed.citation.juan, borrowed.citation.leaf) == ("推沒滅術", 18, "43a")


def test_the_samples_of_hexagrams_and_pentads_open_the_count():
    """魏書 卷107, 30a and 30b; 宋書 卷13, 21a."""
    north, south = (Working(treatise_of(system)).seasons_tables(530) for system in ("zhengguang", "yuanjia"))
    assert [case.label for case in north[steps.HEXAGRAMS].cases[:3]] == ["坎", "中孚", "復"]
    assert [case.label for case in north[steps.PENTADS].cases[::4]] == ["虎始交", "麋角解", "雉始雊"]
    assert south[steps.HEXAGRAMS].cases[0].label == "漸"


def test_the_lesson_ends_on_the_day_of_the_stone():
    """校官碑, in 隸釋 卷5, 5a. The lesson's prose relies on each of these."""
    lesson = Lesson("sifen", 181)
    assert day_ganzhi(lesson.month(10).first_jdn) == "己丑"
    assert [row[0] for row in lesson.finished().rows if row[2] == "none"] == ["閏九月"]
    assert lesson.roots.leap.by_count == "閏十月"
