"""What must hold within each declaration, whichever system it is: the treatise checked against itself."""

from dataclasses import replace
from itertools import pairwise

import ephem
import pytest

from lishu.core.exact import Fraction
from lishu.core.procedure import quantities
from lishu.systems import SYSTEMS
from lishu.systems.true_moons.declarations import dayan
from lishu.systems.true_moons.declare import ENGINE, treatise_of
from lishu.systems.true_moons.moon.by_table import OverRelativeSpeed
from support import reference

WORKED = [each.id for each in SYSTEMS.values() if each.package == ENGINE and each.worked]


@pytest.fixture(params=WORKED)
def system(request):
    return SYSTEMS[request.param]


@pytest.fixture
def treatise(system):
    return treatise_of(system)


def column(table, heading):
    return table[heading] if table and heading in table.cells[0] else None


def test_the_printed_constants_follow_from_the_first_five(treatise):
    count = treatise.count
    wrong = [
        each.name
        for each in treatise.constants
        if each.role.follows
        and abs(each.in_parts(count.day) - each.role.follows(count, treatise.cycle)) > each.role.slack
    ]
    assert wrong == []


def test_the_three_periods_are_the_skys(treatise):
    """A miscopied leading digit shows here. The bounds hold every system in 元史 卷53."""
    count = treatise.count
    assert 365.242 < count.year / count.day < 365.246
    assert 29.5305 < count.month / count.day < 29.5307
    assert 27.554 < treatise.cycle / count.day < 27.555


def test_the_solstice_of_its_own_year_is_the_skys(system, treatise):
    """A 積年 that is one year out moves it by five days. ephem counts days from JD 2415020."""
    year = treatise.own_year
    true = ephem.next_solstice(f"{year - 1}/11/1") + 2415020
    assert abs(system.calendar.terms(year)[0].jdn - true) < 2


def test_it_cites_its_own_leaves_or_says_whose_rules_it_follows(treatise):
    """Otherwise its page would give 大衍曆's leaves as its own."""
    assert treatise.steps or treatise.follows or treatise is dayan.TREATISE


@pytest.mark.parametrize(
    ("gains", "sums"), [("損益率", "朓朒積"), ("損益率", "盈縮數"), ("盈縮分", "先後數")]
)
def test_the_suns_columns_are_running_sums(gains, sums):
    tables = {treatise_of(SYSTEMS[each]).sun.table for each in WORKED}
    checked = [table for table in tables if column(table, gains) and column(table, sums)]
    assert checked
    for table in checked:
        ends = [start + gain for start, gain in zip(table[sums], table[gains], strict=True)]
        assert (table.file, ends) == (table.file, [*table[sums][1:], table[sums][0]])


def test_the_moons_table_is_a_running_sum(treatise):
    table = treatise.moon.table
    assert len(table.labels) == 28
    if column(table, "朓朒積"):
        ends = map(sum, zip(table["朓朒積"], table["損益率"], table["末率"], strict=True))
        assert list(ends) == [*table["朓朒積"][1:], 0]
    else:
        # The mean of 行分 is 9037, and a day of the cycle has 28968 parts (新唐書 卷25, 6a).
        leads = [speed - 9037 for speed in table["行分"]]
        assert [round(lead * 13006 / 28968) for lead in leads] == list(table["損益率"])
        assert all(abs(sum(leads[:day]) * 13006 - table["盈縮積分"][day]) < 50 for day in range(28))


def test_the_moons_correction_has_no_jump(treatise):
    """It changes by at most an eighth of a day in a day, and so also across the broken days."""
    count, cycle = treatise.count, treatise.cycle
    times = [Fraction(cycle * at, 448) for at in range(449)]
    parts = [treatise.moon.correction(count, cycle, time, 0).parts for time in times]
    # A rule that divides by each day's own speed steps at midnight, when the divisor changes by a fiftieth.
    step = max(parts) / 50 if isinstance(treatise.moon, OverRelativeSpeed) else 0
    assert max(abs(later - each) for each, later in pairwise(parts)) < times[1] / 8 + 2 + step
    assert 0.36 < max(parts) / count.day < 0.44
    assert -0.36 > min(parts) / count.day > -0.44


def test_the_sun_is_ahead_in_spring_and_behind_in_autumn(treatise):
    count = treatise.count_in(treatise.base_year)
    spring, autumn = (count.term_time(count.terms_of(treatise.base_year)[place]) for place in (6, 18))
    assert 0.16 < treatise.sun.correction(count, spring).parts / count.day < 0.23
    assert -0.16 > treatise.sun.correction(count, autumn).parts / count.day > -0.23


def test_dawn_moves_smoothly_from_27_ke_to_17_and_back(treatise):
    count = treatise.count_in(treatise.base_year)
    solstice = count.day_of(count.solstice(treatise.base_year))
    dawns = [float(treatise.night.dawn(count, solstice + day)) * 100 for day in range(366)]
    assert dawns[0] == pytest.approx(27.5, abs=0.15)
    assert dawns[183] == pytest.approx(17.5, abs=0.15)
    assert float(treatise.night.equinox_dawn) * 100 == pytest.approx(22.4, abs=0.2)
    changes = [later - each for each, later in pairwise(dawns)]
    # By fifteenths, the sixteenth day of a term is as the first of the next.
    assert all(-0.13 < change <= 0 for change in changes[6:176])
    assert all(0 <= change < 0.13 for change in changes[189:359])


def tables_of_working(system):
    return [
        table for section in system.working.opening(treatise_of(system).base_year) for table in section.tables
    ]


def test_its_own_words_name_quantities_of_its_working(system, treatise):
    shown = {
        quantity.name
        for table in tables_of_working(system)
        for case in table.cases
        for quantity, _ in quantities(case.result)
    }
    assert set(treatise.names) <= shown


def test_its_leaves_hold_the_words_of_its_steps(treatise):
    assert [step.name for step in treatise.steps.values() if not reference.holds_its_name(step)] == []


def test_the_months_run_on_at_both_ends_of_time(system):
    for year in (-1002, 3001):
        months = [*system.calendar.months(year), *system.calendar.months(year + 1)]
        assert [month.number for month in months if not month.leap] == [*range(1, 13)] * 2
        assert all(each.first_jdn + each.days == later.first_jdn for each, later in pairwise(months))
        assert {month.days for month in months} == {29, 30}


def test_a_secular_term_serves_from_the_new_moon_before_its_solstice():
    treatise = replace(
        treatise_of(SYSTEMS["dayan"]),
        secular=lambda count, year: replace(count, term_offset=year, moon_offset=year),
    )
    for year in (-900, 741, 2900):
        count = treatise.count_in(year)
        opening, terms = count.opening_moon(year)[0], count.terms_of(year)
        by_month = [treatise.count_of_month(opening + at).moon_offset for at in (-1, 0, 5, 11)]
        by_term = [treatise.count_of_term(terms[0] + at).term_offset for at in (-1, 0, 12, 23)]
        assert by_month == by_term == [year - 1, year, year, year]
        assert treatise.count_on(count.day_of(count.term_time(terms[12]))) == count
