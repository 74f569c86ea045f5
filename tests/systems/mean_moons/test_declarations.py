"""Each declaration against itself, and against the leaves that it cites."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest

from lishu.core.calendar import TERM_NAMES
from lishu.core.ganzhi import GANZHI
from lishu.history.adoptions import use_of
from lishu.systems import SYSTEMS
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.daylight import risings_and_settings
from lishu.systems.mean_moons.declare import PACKAGE, treatise_of
from lishu.systems.mean_moons.tables import term_rows
from lishu.systems.mean_moons.treatise import Given
from lishu.systems.mean_moons.vanishing import mo_interval
from support import reference

EXTANT = [each.id for each in SYSTEMS.values() if each.package == PACKAGE and each.worked]
DIGITS, POWERS = "一二三四五六七八九", {"十": 10, "百": 100, "千": 1000}


def value_of(numeral):
    myriads = below = digit = 0
    for character in numeral:
        if character in DIGITS:
            digit = DIGITS.index(character) + 1
        elif character in POWERS:
            below, digit = below + (digit or 1) * POWERS[character], 0
        else:
            myriads, below, digit = myriads + (below + digit or 1), 0, 0
    return 10000 * myriads + below + digit


def text_at(citation):
    """Return a leaf and the start of the next, on which a number may end."""
    leaves = reference.leaves(reference.witness(citation))
    following = list(leaves.values())[list(leaves).index(citation.leaf) + 1 :]
    text = leaves[citation.leaf] + "".join(following[:1])[:12]
    return text.translate(str.maketrans("綂閠㓕戍", "統閏滅戌"))


def test_fifteen_systems_and_a_lost_one_were_in_force():
    used = (each for each in SYSTEMS.values() if each.package == PACKAGE and use_of(each.id).spells)
    family = {each.id: each.survival for each in used}
    assert (len(family), len(family.keys() & EXTANT)) == (16, 15)
    assert family.pop("mingkerang") == "lost"
    constants_only = {system for system, survival in family.items() if survival == "constants"}
    assert constants_only == {"sanji", "xuanshi", "tianbao", "tianhe", "daxiang", "kaihuang"}


@pytest.mark.parametrize("system", EXTANT)
def test_every_printed_constant_follows_from_the_others(system):
    treatise = treatise_of(system)
    year, month = Fraction(treatise.year, treatise.year_parts), Fraction(treatise.month, treatise.month_parts)
    assert treatise.zhang_years * year == treatise.zhang_months * month
    least = treatise.cycles[-1].years.value if treatise.cycles else 0
    mo_parts = mo_interval(treatise)[1]
    implied = {
        "zhang_months": treatise.zhang_years * year / month,
        "zhang_leaps": treatise.zhang_years * (year / month - 12),
        "month": month * treatise.month_parts,
        "month_rest": (month - 29) * treatise.month_parts,
        "year": year * treatise.year_parts,
        "year_rest": (year - 365) * treatise.year_parts,
        "year_surplus": (year - 360) * treatise.year_parts,
        "cycle_months": least * year / month,
        "mo_span": year / (year - 360) * mo_parts,
    }
    printed = {name: given.value for name in implied if (given := getattr(treatise.numbers, name))}
    assert printed == {name: implied[name] for name in printed}
    if subparts := treatise.numbers.term_subparts:
        assert treatise.year * subparts.value % 24 == 0


@pytest.mark.parametrize("system", EXTANT)
def test_a_cycle_holds_whole_months_and_days_and_the_greatest_whole_sixties(system):
    treatise = treatise_of(system)
    for at, cycle in enumerate(treatise.cycles):
        assert cycle.years.value % treatise.zhang_years == 0
        assert cycle.years.value * treatise.year % (treatise.year_parts * (1 if at else 60)) == 0


@pytest.mark.parametrize("system", EXTANT)
def test_the_count_of_years_leads_back_to_the_year_that_the_epoch_names(system):
    """4 CE was a 甲子 year."""
    treatise = treatise_of(system)
    assert GANZHI[-treatise.count.years_elapsed(4) % 60] == treatise.epoch.ganzhi


@pytest.mark.parametrize(
    ("system", "year", "years"),
    [
        ("taichu", 714, 143944),  # 開元占經 卷105, 2b, emended
        ("sanji", 714, 84170),  # 5b
        ("tianbao", 714, 110690),  # 10a
        ("daxiang", 714, 41688),  # 11b
        ("tianhe", 566, 875792),  # 隋書 卷17, in the punctuated edition
        ("yuanjia", -1737, 3523),  # 宋書 卷13, 1a: 太甲元年
        ("zhengguang", -721, 166507),  # 魏書 卷107, 9b: 隱公元年
        ("xinghe", -721, 292736 - 1),  # 48a, which counts both ends
    ],
)
def test_a_second_count_from_the_epoch_agrees(system, year, years):
    assert treatise_of(system).count.years_elapsed(year) == years


@pytest.mark.parametrize("system", EXTANT)
def test_each_constant_is_on_its_leaf_or_is_emended_in_the_open(system):
    treatise = treatise_of(system)
    adopted = {int(each) for one in treatise.emendations for each in re.findall(r"\d+", one.adopted)}
    epoch = Given("積年", treatise.epoch.years, treatise.epoch.citation)
    astray = []
    for given in (epoch, *(cycle.years for cycle in treatise.cycles), *filter(None, treatise.numbers)):
        leaves = reference.leaves(reference.witness(given.citation))
        # A name may follow its number, in a note that has run over from the leaf before.
        before = list(leaves.values())[list(leaves).index(given.citation.leaf) - 1][-15:]
        numerals = re.findall(f"[{DIGITS}十百千萬]+", before + text_at(given.citation))
        # And a note that opens with a numeral runs on from the number.
        printed = {value_of(each[: end + 1]) for each in numerals for end in range(len(each))}
        if given.value not in adopted | printed:
            astray.append(given[:2])
    assert astray == []


@pytest.mark.parametrize("system", EXTANT)
def test_each_heading_is_on_its_leaf(system):
    headings = treatise_of(system).headings.values()
    assert [each for each in headings if reference.plain(each.words) not in text_at(each.citation)] == []


@pytest.mark.parametrize("system", EXTANT)
def test_a_treatise_that_survives_gives_a_leaf_for_each_of_its_steps(system):
    treatise = treatise_of(system)
    assert set(treatise.headings) in (set(), {step for step in steps.ALL if treatise.has(step)})


@pytest.mark.parametrize(("system", "symmetric"), [("sifen", False), ("yuanjia", True), ("zudaming", True)])
def test_day_and_night_make_a_hundred_ke(system, symmetric):
    """宋書 卷13, 21a: 何承天 made the table alike on both sides of a solstice."""
    rows = term_rows(treatise_of(system).daylight.file)
    days = [Fraction(row["day"]) for row in rows]
    assert tuple(row["term"] for row in rows) == tuple(TERM_NAMES)
    assert [100 - Fraction(row["night"]) for row in rows] == days
    assert days[:13] == sorted(days[:13])
    assert days[12:] == sorted(days[12:], reverse=True)
    assert (days[1:] == days[:0:-1]) == symmetric


def test_sunrise_and_sunset_are_equally_far_from_noon():
    times = risings_and_settings(treatise_of("daye").daylight)
    assert {rise + set_ for rise, set_ in times} == {6000}
    assert times[1:] == times[:0:-1]


@pytest.mark.parametrize(("field", "printed"), [("year", 2213777), ("mo_parts", 31707)])
def test_a_miscopied_constant_is_refused(field, printed):
    """魏書 卷107 prints these on 27b and 28b."""
    sound = treatise_of("zhengguang")
    given = getattr(sound.numbers, field)._replace(value=printed)
    treatise = replace(sound, numbers=sound.numbers._replace(**{field: given}))
    with pytest.raises(ValueError, match="check each against the text"):
        treatise.month, mo_interval(treatise)
