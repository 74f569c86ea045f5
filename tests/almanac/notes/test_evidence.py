"""A note that no source vouches for in its year is marked as a reconstruction."""

import pytest

import lishu
from lishu.almanac.notes import evidence, kinds

EARLY = "nayin jianchu dog-days soil-feast"
MING = "dog-days soil-feast dragons first-xin year-spirits month-spirits palaces ages"


@pytest.mark.parametrize(
    ("year", "attested", "reconstructed"),
    [
        (700, "", f"{EARLY} winter-feast-tang"),
        (1066, "", f"{EARLY} winter-feast-song"),
        (1368, "nayin jianchu", MING),
        (1588, "nayin jianchu", MING),
        (
            1671,
            "nayin jianchu dragons first-xin ages",
            "dog-days soil-feast year-spirits month-spirits palaces",
        ),
        (1740, f"{EARLY} dragons first-xin ages year-spirits palaces", "month-spirits"),
        (1780, f"{EARLY} dragons first-xin ages year-spirits palaces", "month-spirits advice"),
    ],
)
def test_what_each_period_has(year, attested, reconstructed):
    """古今律歷考 卷36, the almanac of 1671, 星曆考原 and 協紀辨方書 each vouch for their own time onward."""
    expected = dict.fromkeys(attested.split(), False) | dict.fromkeys(reconstructed.split(), True)
    assert {key: kind.reconstructed for key, kind in kinds.in_force(year).items()} == expected


@pytest.mark.parametrize(("year", "marked"), [(700, True), (1066, True), (1588, True), (1740, False)])
def test_an_almanacs_feasts_and_omens_carry_the_mark(year, marked):
    almanac = lishu.year(year)
    notes = [*almanac.omens, *(mark for day in almanac.days for mark in day.marks)]
    assert {mark.kind.reconstructed for mark in notes if mark.kind.key in kinds.in_force(year)} == {marked}


def test_the_evidence_is_for_kinds_that_exist():
    assert evidence.FIRST_ATTESTED.keys() <= {kind.key for kind in kinds.KINDS}


def test_no_two_kinds_share_a_key_in_any_year():
    for year in {kind.years.start for kind in kinds.KINDS}:
        assert len(kinds.in_force(year)) == sum(year in kind.years for kind in kinds.KINDS)
