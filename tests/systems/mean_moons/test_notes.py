"""沒 and 滅, the elements, the hexagrams and the pentads, by the additions that the treatises print."""

from fractions import Fraction
from itertools import accumulate

import pytest

from lishu.systems import SYSTEMS
from lishu.systems.mean_moons import seasons, steps
from lishu.systems.mean_moons.cycles import enter_cycle
from lishu.systems.mean_moons.declare import treatise_of
from lishu.systems.mean_moons.terms import opening_term
from lishu.systems.mean_moons.vanishing import mo_days


def span(days, per_day, parts, *finer):
    """Make days of 大餘 and 小餘, and of 小分 and 微分, each given with its divisor."""
    rest = 0
    for number, divisor in reversed(finer):
        rest = Fraction(number + rest, divisor)
    return days + Fraction(parts + rest, per_day)


def turns(rule, system, year):
    """Give a year's turns, each with its days after the term that opens the count."""
    treatise = treatise_of(system)
    count, opening = treatise.count, opening_term(treatise, year).date.moment
    terms = (term + treatise.opening_place for term in count.terms_of(year))
    return [(name, count.moment_of(time) - opening) for term in terms for name, time in rule(treatise, term)]


@pytest.mark.parametrize(
    ("system", "surplus", "per_day", "mo_parts", "step", "adds_one"),
    [
        ("sifen", 21, 4, 7, 4, False),  # 後漢書 卷13, 9b
        ("qianxiang", 3090, 589, 103, 64, True),  # 晉書 卷17, 13a
        ("jingchu", 9670, 1843, 967, 592, True),  # 宋書 卷12, 16b
        ("yuanjia", 1595, 304, 319, 196, False),  # 宋書 卷13, 5a
        ("zhengguang", 31777, 6060, 31777, 20764, True),  # 魏書 卷107, 28b
        ("xinghe", 88417, 16860, 88417, 57244, True),  # 66b
    ],
)
def test_mo_days_counted_from_the_head_of_the_cycle(system, surplus, per_day, mo_parts, step, adds_one):
    treatise = treatise_of(system)
    head = 520 - enter_cycle(treatise, 520).years
    for year in (head - 1, head, *range(520, 530)):
        entry = enter_cycle(treatise, year)
        first, rest = divmod(entry.years * surplus, per_day)
        first += adds_one and rest > 0
        found = mo_days(treatise, year)
        assert len(found) in (5, 6)
        for number, day in enumerate(found, first):
            days, parts = divmod(number * (69 * mo_parts + step), mo_parts)
            assert (day.date.days, day.date.parts, day.jdn) == (days % 60, parts, entry.head_jdn + days)
            assert day.name == ("沒" if parts else "滅")
        assert mo_days(treatise, year + 1)[0].jdn - found[-1].jdn in (69, 70)


@pytest.mark.parametrize(
    ("system", "times", "mo_span", "mo_parts", "step"),
    [
        ("zudaming", 90, 3605951, 51761, 34442),  # 宋書 卷13, 29b
        ("daye", 120, 5191321, 74521, 49372),  # 隋書 卷17, 30b
    ],
)
def test_mo_days_found_from_the_solstice(system, times, mo_span, mo_parts, step):
    treatise = treatise_of(system)
    for year in range(598, 606):
        solstice = opening_term(treatise, year).date
        first = mo_span - times * solstice.parts
        expected = [divmod(first + at * (69 * mo_parts + step), mo_parts) for at in range(5)]
        found = mo_days(treatise, year)[:5]
        assert [(day.jdn - solstice.jdn, day.date.parts) for day in found] == expected


@pytest.mark.parametrize(
    ("system", "to_earth", "earth", "element"),
    [
        ("taichu", span(27, 1539, 606), span(18, 1539, 404), span(73, 1539, 77)),  # 漢書 卷21, 53b
        ("qianxiang", span(27, 2356, 927), span(18, 2356, 618), span(73, 2356, 116)),  # 晉書 卷17, 15b
        (
            "zhengguang",  # 魏書 卷107, 27b, which counts back from 立春
            3 * span(15, 6060, 1324, (1, 24)) - span(18, 6060, 1588, (20, 24), (2, 5)),
            span(18, 6060, 1588, (20, 24), (2, 5)),
            span(73, 6060, 295, (9, 24), (3, 5)),
        ),
    ],
)
def test_the_five_elements(system, to_earth, earth, element):
    times = accumulate([to_earth, *[earth, element] * 4])
    assert turns(seasons.reigns, system, 230) == list(zip("土木土火土金土水", times, strict=False))


@pytest.mark.parametrize(
    ("system", "first", "season"),
    [
        ("xinghe", span(27, 16860, 6631, (6, 24), (3, 5)), span(91, 16860, 5244, (6, 24))),  # 魏書 卷107, 66a
        ("zudaming", span(27, 39491, 15528, (3, 10)), span(91, 39491, 12270)),  # 宋書 卷13, 29b, emended
        ("daye", span(27, 42640, 16767, (9, 40)), 6 * span(15, 42640, 9315, (1, 8))),  # 隋書 卷17, 30a
        (
            "yuanjia",  # 宋書 卷13, 5b: back from 立夏, the fifth term after 雨水
            5 * span(15, 304, 66, (11, 24)) - span(18, 304, 79, (18, 24)),
            6 * span(15, 304, 66, (11, 24)),
        ),
    ],
)
def test_earth_alone(system, first, season):
    assert turns(seasons.reigns, system, 540) == [("土", first + at * season) for at in range(4)]


@pytest.mark.parametrize(
    ("system", "wait", "step", "all_wait"),
    [
        ("qianxiang", span(0, 1178, 1075), span(6, 1178, 103), True),  # 晉書 卷17, 15b
        ("jingchu", span(0, 11058, 10091), span(6, 11058, 967), True),  # 宋書 卷12, 17b
        # 魏書 卷107, 29b and 67b
        ("zhengguang", span(0, 6060, 5530, (9, 24), (1, 5)), span(6, 6060, 529, (14, 24), (4, 5)), False),
        ("xinghe", 0, span(6, 16860, 1473, (14, 24), (4, 5)), False),
    ],
)
def test_the_hexagrams(system, wait, step, all_wait):
    found = dict(turns(seasons.hexagrams, system, 530))
    assert [found.pop(name) for name in "坎震離兌"] == [15 * at * step for at in range(4)]
    assert list(found)[:7] == ["中孚", "復", "屯", "謙", "睽", "升", "臨"]
    assert list(found)[::15] == ["中孚", "解", "咸", "賁"]
    assert list(found.values()) == [at * step + wait * (all_wait or at % 15 == 0) for at in range(60)]


def test_the_hexagrams_of_yuanjia_run_from_rain_water():
    """宋書 卷13, 21a."""
    found = turns(seasons.hexagrams, "yuanjia", 450)
    assert found[0][0] == "漸"
    assert [days for _, days in found] == [at * span(6, 3648, 319) for at in range(60)]


@pytest.mark.parametrize(
    ("system", "step"),
    [
        ("zhengguang", span(5, 6060, 441, (8, 24), (1, 3))),  # 魏書 卷107, 30b
        ("xinghe", span(5, 16860, 1228, (0, 24), (1, 3))),  # 68b
    ],
)
def test_the_pentads(system, step):
    names, days = zip(*turns(seasons.pentads, system, 545), strict=True)
    assert (names[0], names[10], names[-1]) == ("虎始交", "東風解凍", "鶡旦不鳴")
    assert days == tuple(at * step for at in range(72))


def test_a_hexagram_is_dated_in_its_own_parts():
    """宋書 卷12, 17b: six times the solstice's 小餘, and 10091 more, in 11058ths."""
    treatise = treatise_of("jingchu")
    solstice = opening_term(treatise, 240).date
    carry, parts = divmod(6 * solstice.parts + 10091, 11058)
    turn = seasons.hexagrams(treatise, treatise.count.terms_of(240)[0])[1]
    date = seasons.charge(treatise, turn, steps.HEXAGRAMS).date
    assert date[:4] == ((solstice.days + carry) % 60, parts, 11058, solstice.jdn + carry)


@pytest.mark.parametrize(
    ("system", "kinds"),
    [
        ("taichu", "earth-reign element-reign"),
        ("sifen", "mo mie"),
        ("jingchu", "hexagram earth-reign element-reign mo mie"),
        ("xuanshi", ""),
        ("yuanjia", "hexagram earth-reign mo mie"),
        ("xinghe", "pentad hexagram earth-reign mo mie"),
    ],
)
def test_a_system_has_only_the_notes_of_its_treatise(system, kinds):
    annotations = SYSTEMS[system].annotations
    assert [kind.key for kind in annotations.KINDS] == kinds.split()
    assert {mark.kind.key for mark in annotations.marks(1800000, 1800500)} | {"mie"} == {
        *kinds.split(),
        "mie",
    }


@pytest.mark.parametrize("system", ["sifen", "jingchu", "yuanjia", "zhengguang", "daye"])
def test_a_days_notes_are_the_same_whatever_days_are_asked_for(system):
    treatise, marks = treatise_of(system), SYSTEMS[system].annotations.marks
    first = opening_term(treatise, 530).jdn - 80
    whole = marks(first, first + 500)
    assert whole == [mark for jdn in range(first, first + 501) for mark in marks(jdn, jdn)]
    mo = [(day.name, day.jdn) for year in range(528, 533) for day in mo_days(treatise, year)]
    assert [(mark.kind.name, mark.jdn) for mark in whole if mark.text in "沒滅"] == [
        day for day in mo if first <= day[1] <= first + 500
    ]


def test_the_notes_of_the_first_weeks_of_a_cycle():
    """晉書 卷17, 13a and 15b. At the head of a 紀 every sum starts at nought."""
    head = enter_cycle(treatise_of("qianxiang"), 230).head_jdn
    marks = SYSTEMS["qianxiang"].annotations.marks(head, head + 45)
    assert " ".join(f"{mark.text}{mark.jdn - head}" for mark in marks) == (
        "坎卦0 中孚卦0 滅0 復卦7 屯卦13 謙卦19 睽卦25 土王用事27 升卦31 臨卦37 小過卦43 木用事45"
    )
