"""The names of times, and daylight."""

from fractions import Fraction

import pytest

from lishu.systems import SYSTEMS

BRANCHES = "子丑寅卯辰巳午未申酉戌亥"


def name_of(system, parts, per_day):
    return SYSTEMS[system].calendar.time_of_day(1800000 + Fraction(parts, per_day))


def by_the_text(parts, per_day, rounds, first="", last=None):
    """Follow 宋書 卷12, 27a word by word: twelve times, then four times, then three times."""
    hour, rest = divmod(12 * parts, per_day)
    quarters, rest = divmod(4 * rest, per_day)
    strong, rest = divmod(3 * rest, per_day)
    strong += rounds and 2 * rest >= per_day
    if (quarters, strong) == (3, 2) and last:
        return BRANCHES[hour] + last
    # Two 強 are the next quarter, weak, and three are that quarter itself.
    hour, quarters = divmod(4 * hour + quarters + (strong >= 2), 4)
    words = ("", "少", "半", "太")[quarters] + ("", "強", "弱", "")[strong]
    return BRANCHES[hour % 12] + (words or first)


@pytest.mark.parametrize(
    ("system", "per_day", "rule"),
    [
        ("jingchu", 4559, {"rounds": True}),  # 宋書 卷12, 27a
        ("yuanjia", 752, {"rounds": True}),  # 卷13, 7b
        ("zudaming", 3939, {"rounds": False}),  # 39a
        ("daye", 1144, {"rounds": False, "first": "初", "last": "末"}),  # 隋書 卷17, 48a
    ],
)
def test_every_remainder_is_named_as_the_text_says(system, per_day, rule):
    for parts in range(per_day):
        assert name_of(system, parts, per_day) == by_the_text(parts, per_day, **rule), parts


def test_only_sifen_puts_midnight_in_the_middle_of_its_hour():
    """漢書 卷21, 54a; 後漢書 卷13, 14a."""
    minutes = (0, 59, 60, 119, 120, 720, 1379, 1380)
    names = ["".join(name_of(system, each, 1440) for each in minutes) for system in ("taichu", "sifen")]
    assert names == ["子子子子丑午亥亥", "子子丑丑丑午亥子"]


def light(system, year, place, days=0):
    """Give sunrise and sunset in 刻 after midnight, and the lengths of day and night."""
    jdn = SYSTEMS[system].calendar.terms(year)[place].jdn + days
    found = SYSTEMS[system].annotations.daylight(jdn)
    return 100 * (found.sunrise - jdn), 100 * (found.sunset - jdn), found.day, found.night


@pytest.mark.parametrize(
    ("system", "place", "day", "night", "sunrise"),
    [
        ("sifen", 0, "四十五刻", "五十五刻", "30"),  # 後漢書 卷13, 26b
        ("sifen", 6, "五十五刻八分", "四十四刻二分", "24.6"),  # 28a
        ("jingchu", 1, "四十五刻八分", "五十四刻二分", "29.6"),  # 宋書 卷12, 31a
        ("yuanjia", 4, "五十刻五分", "四十九刻五分", "27.25"),  # 卷13, 12b
        ("yuanjia", 9, "六十二刻三分", "三十七刻七分", "21.35"),  # 13a, emended
        ("zudaming", 7, "五十八刻一分", "四十一刻九分", "23.45"),  # 41a
    ],
)
def test_a_row_of_the_water_clock_holds_from_its_terms_day_to_the_next(system, place, day, night, sunrise):
    """Sunrise is half the night and 2½ 刻. In 144 the solstice of 四分 falls at midnight exactly."""
    for year in range(144, 148):
        expected = (Fraction(sunrise), 100 - Fraction(sunrise), day, night)
        assert light(system, year, place) == light(system, year, place + 1, -1) == expected
        assert light(system, year, place, -1) != expected


def test_sunrise_moves_by_fifteenths():
    """隋書 卷17, 50b to 51b. 冬至 has 辰 50 分, 30 刻 after midnight; 小寒 is 18 分 earlier, and 大雪 too."""
    assert light("daye", 610, 0) == (30, 70, "四十刻", "六十刻")
    six = Fraction(6, 60)
    assert light("daye", 610, 0, 5) == (30 - six, 70 + six, "四十刻十二分", "五十九刻四十八分")
    assert light("daye", 610, 23, 10) == light("daye", 610, 0, 5)
    assert light("daye", 610, 12) == (20, 80, "六十刻", "四十刻")


@pytest.mark.parametrize("system", ["taichu", "qianxiang", "zhengguang", "kaihuang"])
def test_a_system_without_a_table_has_no_daylight(system):
    assert SYSTEMS[system].annotations.daylight(1800000) is None
