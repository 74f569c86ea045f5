"""納音, the 節 month and 建除."""

import re

import pytest

from almanac.notes import xieji
from lishu.almanac.notes import cycles
from lishu.almanac.notes.advice.day_spirits import spirits_on
from lishu.core.calendar import Term
from lishu.core.ganzhi import GANZHI, day_ganzhi
from lishu.core.western import to_jdn

# The 大統曆 for 1671 (Bodleian, Sinica 58): 正月 opens on 甲寅, with 雨水 on its 11th and 驚蟄 on its 26th.
NEW_YEAR = to_jdn(1671, 2, 10)
TERMS = [
    Term(place, name, NEW_YEAR + day - 1, NEW_YEAR + day - 0.25)
    for place, name, day in ((3, "立春", -4), (4, "雨水", 11), (5, "驚蟄", 26), (6, "春分", 41))
]


def test_nayin_meets_the_examples_of_xieji_juan_1():
    examples = {"甲子": "金", "乙丑": "金", "戊辰": "木", "庚午": "土", "甲申": "水", "己丑": "火"}
    by_day = {day_ganzhi(jdn): cycles.nayin(jdn) for jdn in range(NEW_YEAR, NEW_YEAR + 60)}
    assert {day: by_day[day] for day in examples} == examples


def test_the_solar_month_changes_on_the_whole_day_of_the_jie():
    assert day_ganzhi(NEW_YEAR) == "甲寅"
    assert cycles.solar_month_numbers(NEW_YEAR, NEW_YEAR + 28, TERMS) == [1] * 25 + [2] * 4


def test_the_day_of_a_jie_repeats_the_jianchu_before_it():
    """協紀辨方書 卷4, 3b: in the 寅 month a 寅 day is 建, and at each 節 two days share a name."""
    months = cycles.solar_month_numbers(NEW_YEAR, NEW_YEAR + 27, TERMS)
    names = "".join(cycles.jianchu(jdn, month) for jdn, month in enumerate(months, NEW_YEAR))
    assert names == "建除滿平定執破危成收開閉" * 2 + "建建除滿"


@pytest.mark.parametrize(("first", "last"), [(-10, 5), (5, 40)])
def test_terms_that_fall_short_are_refused(first, last):
    with pytest.raises(ValueError, match="do not enclose"):
        cycles.solar_month_numbers(NEW_YEAR + first, NEW_YEAR + last, TERMS)


def test_the_headings_of_the_month_tables():
    """Each day of 協紀辨方書 卷20–31 is headed by its 干支, 納音, relation of stem to branch, and 建除."""
    forms, relations = str.maketrans("専满収", "專滿收"), ("寶日", "義日", "制日", "專日", "伐日")
    lost = []
    for month in range(1, 13):
        text = xieji.running_text(19 + month).translate(forms)
        for index, day in enumerate(GANZHI):
            (relation,) = (each.name[0] for each in spirits_on(month, index) if each.name in relations)
            ending = cycles.ELEMENTS[index] + relation + cycles.jianchu_at(index, month)
            if not re.search(f"{xieji.folded(day)}.{{2,11}}?{ending}日", text):
                lost.append((month, day))
    # The transcription lacks these three.
    assert lost == [(6, "乙亥"), (10, "甲午"), (10, "乙未")]
