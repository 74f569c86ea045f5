"""A note that no source vouches for in its year is marked as a reconstruction."""

import pytest

import lishu
from lishu.almanac.notes import evidence, kinds
from lishu.history.imprints import imprint

EARLY = "nayin jianchu dog-days soil-feast"
SCROLL = "day-spirits body"
MING = "dog-days soil-feast dragons year-spirits month-spirits palaces ages fixed-tables"
QING = f"{EARLY} dragons first-xin ages fixed-tables year-spirits palaces"


@pytest.mark.parametrize(
    ("year", "court", "attested", "reconstructed"),
    [
        (-12, "han", "", "nayin jianchu dog-days day-spirits-han winter-feast"),
        (500, "beiwei", "", f"{EARLY} year-heading-early winter-feast"),
        (700, "tang", "", f"{EARLY} {SCROLL} first-xin year-heading winter-feast-tang"),
        (1066, "song", "first-xin year-heading", f"{EARLY} {SCROLL} winter-feast-song"),
        (1123, "song", "first-xin year-heading winter-feast-song", f"{EARLY} {SCROLL}"),
        (1300, "yuan", "first-xin", f"nayin jianchu {MING}"),
        (1588, "ming", "nayin jianchu first-xin", MING),
        (
            1671,
            "nanming",
            "nayin jianchu dragons first-xin ages fixed-tables",
            "dog-days soil-feast year-spirits month-spirits palaces",
        ),
        (1730, "qing", QING, "month-spirits sunrise-lines"),
        (1780, "qing", QING, "month-spirits sunrise-lines mourning advice"),
    ],
)
def test_what_each_period_has(year, court, attested, reconstructed):
    """圓仁, 古今律歷考 卷36, the almanac of 1671 and the Qing manuals each vouch for their time onward."""
    expected = dict.fromkeys(attested.split(), False) | dict.fromkeys(reconstructed.split(), True)
    assert {key: kind.reconstructed for key, kind in kinds.in_force(imprint(year, court)).items()} == expected


@pytest.mark.parametrize(("year", "marked"), [(-12, True), (700, True), (1740, False)])
def test_an_almanacs_feasts_and_omens_carry_the_mark(year, marked):
    almanac = lishu.year(year)
    notes = [*almanac.omens, *(mark for day in almanac.days for mark in day.marks)]
    assert {
        mark.kind.reconstructed for mark in notes if mark.kind.key in kinds.in_force(almanac.imprint)
    } == {marked}


def test_the_evidence_is_for_kinds_that_exist():
    assert evidence.FIRST_ATTESTED.keys() <= {kind.key for kind in kinds.KINDS}


def test_no_two_kinds_share_a_key_in_any_year():
    for year in {kind.years.start for kind in kinds.KINDS}:
        keys = [kind.key for kind in kinds.KINDS if year in kind.years]
        assert len(keys) == len(set(keys))
