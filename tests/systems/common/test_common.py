"""The shared count, on the numbers of systems whose results the treatises print."""

from dataclasses import replace

import pytest

from lishu.core.calendar import Lunation
from lishu.core.exact import Fraction
from lishu.core.ganzhi import day_ganzhi
from lishu.core.western import to_jdn
from lishu.systems.common import seasons, vanishing, years
from lishu.systems.common.count import Count
from lishu.systems.common.lodges import Position, Ring
from lishu.systems.common.runs import Opening, opening, run_shifts

# 宋史 卷74, 19a–b.
MINGTIAN = Count(day=39000, year=14244500, month=1151693, base_year=1064, base_count=711760)
# 舊唐書 卷33, 1a and 2b.
LINDE = Count(day=1340, year=489428, month=39571, base_year=664, base_count=269880)


def test_the_solstice_of_1064_is_the_one_that_the_treatise_prints():
    """宋史 卷74, 5b: 大餘 57, 小餘 17000, which is 辛酉."""
    time = MINGTIAN.solstice(1064)
    assert divmod(time % (60 * 39000), 39000) == (57, 17000)
    assert MINGTIAN.day_of(time) == to_jdn(1063, 12, 16)
    assert day_ganzhi(MINGTIAN.day_of(time)) == "辛酉"
    assert MINGTIAN.opening_moon(1064)[1] == 711760 * 14244500 % 1151693


def test_a_miscopied_count_is_refused():
    with pytest.raises(ValueError, match="check the 積年"):
        replace(LINDE, base_count=269885).day_of(0)


def test_an_epoch_may_open_on_another_day_or_term():
    """The same sun, counted from a 己卯 fifteen days later, and from the epoch's 雨水."""
    later = replace(LINDE, epoch_day=15, term_offset=-15 * 1340, moon_offset=-15 * 1340)
    from_spring = replace(LINDE, epoch_term=4, term_offset=4 * LINDE.term)
    for count in (later, from_spring):
        assert count.almanac_terms(700) == LINDE.almanac_terms(700)
        assert count.opening_moon(700) == LINDE.opening_moon(700)
        assert count.moment_of(count.phase_time(9)) == LINDE.moment_of(Fraction(9 * 39571, 4))
        assert count.year_at(count.solstice(700)) == 700
        assert count.year_at(count.solstice(700) - 1) == 699
        assert count.lunation_at(count.new_moon(9) - 1) == 8


def test_mo_days_found_from_the_terms_are_those_counted_from_the_epoch():
    """舊唐書 卷33, 2a–b: one follows another by 122357 ÷ 1757 days. A whole period is 1757 of them."""
    found = [day for term in range(24 * 335) if (day := vanishing.mo_day(LINDE, term))]
    assert [day.jdn - LINDE.epoch_jdn for day in found] == [n * 122357 // 1757 for n in range(1, 1758)]
    assert [at for at, day in enumerate(found, 1) if not day.remainder] == [1757]


def test_mie_days_come_as_often_as_the_months_lose_a_day():
    """宋史 卷74, 20a: 朔虛分 is 18307, so the moon's thirtieths lose a day in 1151693 ÷ 18307 days."""
    found = [day for lunation in range(500) if (day := vanishing.mie_day(MINGTIAN, lunation))]
    expected = [n * 1151693 // 18307 for n in range(len(found))]
    assert [day.jdn - MINGTIAN.epoch_jdn for day in found] == expected
    assert len(found) == 235


def test_the_turns_of_a_month_follow_the_printed_intervals():
    """宋史 卷74, 21b, in days, parts and eighteenths; the names as in 新五代史 卷58, 35b and 37a."""
    pentad = 5 * 39000 + 2840 + Fraction(5, 18)
    hexagram = 6 * 39000 + 3408 + Fraction(6, 18)
    earth = 3 * 39000 + 1704 + Fraction(3, 18)
    term = 3 * pentad
    assert seasons.pentads(MINGTIAN, 0) == [("蚯蚓結", 0), ("麋角解", pentad), ("水泉動", 2 * pentad)]
    assert seasons.hexagrams(MINGTIAN, 0) == [("公中孚", 0), ("辟復", hexagram), ("侯屯內", 2 * hexagram)]
    assert seasons.hexagrams(MINGTIAN, 1) == [
        ("侯屯外", term),
        ("大夫謙", term + earth),
        ("卿睽", term + earth + hexagram),
    ]
    reigns = [turn for place in range(24) for turn in seasons.reigns(MINGTIAN, place)]
    assert "".join(turn.name for turn in reigns) == "土木土火土金土水"
    assert reigns[:2] == [("土", 2 * term - earth), ("木", 3 * term)]


def test_a_new_moon_at_the_limit_is_put_off_unless_it_is_held():
    limit = Fraction(3, 4)
    assert opening(100 + Fraction(7, 10), limit) == (100, Fraction(19, 20), False)
    assert opening(100 + limit, limit) == (101, 0, False)
    assert opening(100 + Fraction(4, 5), limit, held=True) == (100, Fraction(21, 20), True)
    assert opening(100 + Fraction(9, 10)) == (100, Fraction(9, 10), False)


def _run(days, months, first, last, held=False):
    inner = [Opening(days * at, Fraction(1, 2)) for at in range(1, months)]
    return [Opening(0, Fraction(first, 10), held), *inner, Opening(days * months, Fraction(last, 10))]


def test_a_run_gives_way_at_the_end_nearer_to_its_turn():
    """宋史 卷72, 13a: 隨其所近而進退之，不過三大二小."""
    assert run_shifts(_run(30, 4, 9, 2)) == [1, 0, 0, 0, 0]
    assert run_shifts(_run(30, 4, 7, 2)) == [0, 0, 0, 0, -1]
    assert run_shifts(_run(30, 4, 11, 2, held=True)) == [0, 0, 0, 0, -1]
    assert run_shifts(_run(30, 3, 9, 2)) == run_shifts(_run(29, 3, 1, 7)) == [0, 0, 0, 0]
    assert run_shifts(_run(29, 3, 1, 7), most_short=2) == [-1, 0, 0, 0]
    assert run_shifts(_run(29, 3, 4, 7), most_short=2) == [0, 0, 0, 1]


def test_a_year_takes_its_last_months_from_the_next_solstice():
    """治平元年 has an intercalary fifth month, and mean new moons are enough to find that it has one."""

    def solstice_year(year):
        times = {each: MINGTIAN.new_moon(each) for each in years.lunations_around(MINGTIAN, year)}
        found = [Lunation(each, MINGTIAN.day_of(time), 0) for each, time in times.items()]
        return years.between_solstices(year, found, MINGTIAN.almanac_terms)

    months = years.from_new_year(1064, solstice_year)
    assert [month.number for month in months if not month.leap] == list(range(1, 13))
    assert len(months) == 13


@pytest.mark.parametrize(
    ("degrees", "lodge", "within"),
    [
        (0, "斗", 0),
        (Fraction(105, 4), "牛", 0),
        (Fraction(105, 4) - Fraction(1, 10**9), "斗", Fraction(105, 4) - Fraction(1, 10**9)),
        (Fraction(104, 3), "女", Fraction(5, 12)),
        (Fraction(185, 4), "斗", 0),
        (Fraction(-1, 3), "女", Fraction(35, 3)),
        (100, "斗", Fraction(15, 2)),
    ],
)
def test_a_lodge_holds_its_start_but_not_its_end(degrees, lodge, within):
    """Worked by hand, on a circle of 46¼ degrees."""
    ring = Ring({"斗": Fraction(105, 4), "牛": 8, "女": 12})
    assert ring.locate(degrees) == Position(lodge, within)
