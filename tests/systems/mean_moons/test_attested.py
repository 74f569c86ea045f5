"""What people of the period computed or wrote down. exhibits/attested.csv gives the source of each."""

from itertools import pairwise

import pytest

import lishu
from lishu.almanac.months import recorded_months
from lishu.almanac.terms import recorded_terms
from lishu.history.courts import COURTS
from lishu.history.imprints import imprint
from lishu.systems import SYSTEMS
from lishu.systems.mean_moons.exhibits.attested import attested, computed, statements
from support import reference

# No page may hide a miss, and no new one may pass unseen.
MISSES = {
    ("taichu", -60): "閏四月壬午 is not 四月",
    ("taichu", 32): "閏六月丁亥 is not 七月",
    ("sifen", 105): "the slips fit 太初",
    ("jingchu", 314): "the annals are three days off",
    ("tianhe", 571): "the annals are a day earlier",
    ("daxiang", 583): "the annals are a day earlier",
    ("daye", 585): "a copyist's slip",
}


def test_every_statement_is_met_but_those_that_have_a_note():
    missed = [each for each in statements() if computed(SYSTEMS[each.system].calendar, each) != each.in_words]
    assert len(statements()) == 122
    assert {(each.system, each.year) for each in missed} == set(MISSES)
    assert missed == [each for each in statements() if each.note]


@pytest.mark.parametrize(("system", "count"), [("taichu", 2), ("daye", 1), ("kaihuang", 0)])
def test_a_systems_page_lists_its_misses(system, count):
    assert len(attested(SYSTEMS[system]).misses) == count


def test_the_statements_are_every_month_term_and_leap_month_of_the_vectors():
    expected = set()
    for row in reference.rows("vectors/han_to_sui.csv"):
        kind, _, which = row["what"].removesuffix(" month" * row["what"].startswith("leap")).partition(" ")
        if kind in ("month", "term", "leap"):
            expected.add((row["system"], int(row["year"]), kind, which, row["value"], bool(row["flag"])))
    assert {(*each[:5], bool(each.note)) for each in statements()} == expected


def test_the_bare_computation_gives_nearly_every_month_start_of_the_tables():
    """The count of months is that of Y. T. Liu's tables. Nothing is fitted."""
    almanacs = [imprint(year, court) for court in COURTS for year in COURTS[court].years if year <= 618]
    months = [month for almanac in almanacs for month in recorded_months(almanac)]
    assert (len(almanacs), len(months)) == (1121, 13868)
    assert sum(month.first_jdn == month.computed.first_jdn for month in months) == 13854


@pytest.mark.parametrize(
    ("year", "court", "days"),
    [(445, "liusong", 12), (452, "beiwei", 13), (523, "beiwei", 14), (597, "sui", 17)],
)
def test_a_term_that_jumps_at_a_reform_is_as_long_as_the_years_remark_says(year, court, days):
    """宋書 卷12, 57b has the three days of 445."""
    lengths = [after.jdn - term.jdn for term, after in pairwise(recorded_terms(imprint(year, court)))]
    assert [each for each in lengths if each not in (15, 16)] == [days]
    word = {12: "twelve", 13: "thirteen", 14: "fourteen", 17: "seventeen"}[days]
    remarks = lishu.year(year, court=court).to_dict()["remarks"]
    assert any(f"{word} days long" in each["text"] for each in remarks)


@pytest.mark.parametrize(
    ("year", "tables", "annals", "book"),
    [(502, "閏五月", "閏四月", "梁書"), (559, "閏五月", "閏四月", "陳書"), (575, "閏八月", "閏九月", "陳書")],
)
def test_a_leap_month_that_the_annals_contradict_has_both_readings(year, tables, annals, book):
    """Y. T. Liu's tables, against 梁書 卷2 and 陳書 卷2 and 5."""
    months = lishu.year(year).months
    assert [month.name for month in months if month.leap] == [tables]
    assert any(each.name == annals and book in each.source for month in months for each in month.disputes)
