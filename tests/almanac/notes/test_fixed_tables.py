"""The tables under the 紀年."""

import pytest

from almanac.notes import leaves, xieji
from lishu.almanac.notes.fixed_tables import TABLES

ENTRIES = {table.title: table.entries for table in TABLES}


@pytest.mark.parametrize(
    ("title", "printed"),
    [
        ("天恩日", "甲子 乙丑 丙寅 丁卯 戊辰 己卯 庚辰 辛巳 壬午 癸未 己酉 庚戌 辛亥 壬子 癸丑"),
        ("天赦日", "春戊寅 夏甲午 秋戊申 冬甲子"),
        ("天德日", "正丁 二坤 三壬 四辛 五乾 六甲 七癸 八艮 九丙 十乙 十一巽 十二庚"),
        ("神殺出遊", "… 庚子日西遊乙巳日還位 壬子日北遊丁巳日還位"),
        ("遊神所在", "… 戊戌己亥日在房內中 庚子辛丑壬寅日在房內南 癸卯日在房內西 甲辰乙巳丙午丁未日在房內東"),
        ("太白遊方", "初一十一廿一日遊正東 初二十二廿二日遊東南 初三十三廿三日遊正南 初四十四廿四日遊西南"),
        ("人神所在", "… 八日在腕 九日在尻 十日在腰背"),
        ("長星", "正月七日 二月四日 三月一日 四月九日"),
    ],
)
def test_the_almanacs_of_1671_and_1677(title, printed):
    """Bodleian Libraries, Sinica 58 and 88, model-read."""
    assert printed.removeprefix("… ") in " ".join(ENTRIES[title])


@pytest.mark.parametrize(("title", "juan"), [("神殺出遊", 3), ("人神所在", 35)])
def test_the_manuals_own_words(title, juan):
    """協紀辨方書 卷3, 65b and 卷35, 11a."""
    assert xieji.folded("".join(ENTRIES[title])) in xieji.running_text(juan).replace("徧", "遍").replace(
        "胷", "胸"
    )


def test_the_wanderer_is_indoors_from_guisi_and_abroad_for_the_rest():
    """協紀辨方書 卷3, 67b."""
    first, *_, last = ENTRIES["遊神所在"]
    assert (first, last) == ("癸巳甲午乙未丙申丁酉日在房內北", "己酉日出遊四十四日")


@pytest.mark.parametrize(("year", "count"), [(1280, 0), (1281, 9), (1588, 9), (1765, 9)])
def test_only_the_printed_book_has_them(year, count):
    assert len(leaves.leaf(year).tables) == count


@pytest.mark.parametrize(("year", "court"), [(1281, None), (1588, None), (1677, "nanming")])
def test_a_leaf_with_no_advice_says_that_the_real_one_had_it(year, court):
    leaf = leaves.leaf(year, court)
    assert not any(day.advice or day.daylight for day in leaf.days)
    assert [url for _, url in leaf.remarks] == ["methods/notes/yuan-and-ming/#no-advice"]
