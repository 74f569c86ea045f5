"""What people of the period computed or wrote down. exhibits/attested.csv gives the source of each."""

import pytest

from lishu.almanac.months import recorded_months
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
