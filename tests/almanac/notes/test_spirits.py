"""The spirits and the nine palaces of years and months."""

import re

import pytest

from almanac.notes import pages, xieji
from lishu.almanac.notes import directions, palaces
from lishu.almanac.notes.advice import occasions
from lishu.almanac.notes.advice.day_spirits import DAY_SPIRITS
from lishu.almanac.notes.spirits import month_spirits, year_spirits
from lishu.core.ganzhi import year_ganzhi
from lishu.core.numerals import chinese
from support import reference


def places(year):
    diagram, found = year_spirits(year), {}
    for each in (*diagram.virtues, *(one for direction in diagram.directions for one in direction.spirits)):
        found.setdefault(each.name, set()).add(each.place)
    return found


def square_names(square):
    return {palace.place: palace.name for row in square for palace in row}


def test_the_year_table_for_jiaxu():
    """協紀辨方書 卷15, 2a–3b."""
    printed = {
        "歲德": "甲", "歲德合": "己", "奏書": "坤", "博士": "艮", "太歲": "戌", "歲破": "辰", "劫煞": "亥",
        "災煞": "子", "歲煞": "丑", "死符": "卯", "病符": "酉", "官符": "寅", "大煞": "午", "大將軍": "午",
        "力士": "乾", "蠶室": "巽", "蠶官": "辰", "蠶命": "巳", "歲刑": "未", "黃幡": "戌", "豹尾": "辰",
        "飛廉": "子", "喪門": "子", "弔客": "申", "白虎": "午", "金神": "午未申酉", "五鬼": "午",
    }  # fmt: skip
    assert year_spirits(1754).heading == "太歲在甲戌幹木枝土納音屬火"
    assert {name: places(1754)[name] for name in printed} == {name: set(at) for name, at in printed.items()}


def test_the_diagram_of_1765():
    """The almanac (National Central Library, Taipei), so far as github.com/lhttjdr/calendar reads it."""
    printed = {
        "坤": "奏書", "申": "病符", "庚": "", "酉": "太歲 歲刑 大煞", "辛": "", "戌": "", "乾": "力士",
        "亥": "喪門 飛廉", "壬": "", "丑": "官符 畜官 黃幡", "艮": "博士 破敗五鬼", "寅": "劫煞 死符 小耗",
        "甲": "伏兵", "卯": "歲破 災煞 大耗", "乙": "大禍", "巽": "蠶室",
    }  # fmt: skip
    ours = {each.name: {one.name for one in each.spirits} for each in year_spirits(1765).directions}
    assert {name: ours[name] for name in printed} == {name: set(at.split()) for name, at in printed.items()}
    assert "蠶命" in ours["巳"]


def test_the_directions_go_round_from_north():
    bearings = {each.name: each.bearing for each in year_spirits(1754).directions}
    assert len(bearings) == 24
    assert [bearings[name] for name in "子艮卯巽午坤酉乾"] == list(range(0, 360, 45))


def test_the_fifty_surviving_year_tables():
    """協紀辨方書 卷15–19."""
    text = "".join(xieji.running_text(juan) for juan in range(15, 20))
    tables = re.split(r"(?=太歲..[幹干].[枝支].納音屬)", text)[1:]
    trigrams = str.maketrans("震離坎兌", "卯午子酉")
    compared, differing = 0, []
    for year, table in zip(range(1754, 1804), tables, strict=True):
        if table[2:12].replace("干", "幹") != xieji.folded(year_spirits(year).heading)[3:]:
            differing.append((year_ganzhi(year), table[8:12]))
        for name, ours in places(year).items():
            # The tables' 太陰 is a namesake from another scheme (卷3, 30a).
            if name == "太陰":
                continue
            heading = "(?<![破敗陰府])" + {"官符": "地官符", "太歲": "(?<=凶)太歲"}.get(name, name)
            if found := re.search(
                f"{heading}([子丑寅卯辰己午未申酉戌亥甲乙丙丁戊庚辛壬癸乾坤艮巽震離坎兌]+)", table
            ):
                compared += 1
                if set(found[1].translate(trigrams)) != set(xieji.folded("".join(ours))):
                    differing.append((year_ganzhi(year), name + found[1]))
    assert compared == 1238
    assert f"Of {compared:,} places" in pages.prose("spirits")
    # Slips of the brush: 木 for 水, and 戌 and 戊 for each other.
    assert differing == [("丙子", "納音屬木"), ("癸未", "歲德戌"), ("甲寅", "白虎戊")]


def test_the_silkworms_fate_keeps_its_old_place_until_the_book_of_1741():
    """星曆考原 卷2, 10b has it in 子 for a 戌 year; 協紀辨方書 卷15, 3b in 巳."""
    assert (places(1742)["蠶命"], places(1754)["蠶命"]) == ({"子"}, {"巳"})


def test_the_palaces_of_1684():
    """星曆考原 卷2, 2b."""
    assert square_names(year_spirits(1684).palaces) == {
        "中": "一白", "乾": "二黑", "兌": "三碧", "艮": "四綠", "離": "五黃",
        "坎": "六白", "坤": "七赤", "震": "八白", "巽": "九紫",
    }  # fmt: skip


def test_the_square_at_rest_has_south_at_the_top():
    """戴九履一，左三右七: 星曆考原 卷2, 1b."""
    assert [[each.number for each in row] for row in palaces.square(5)] == [[4, 9, 2], [3, 5, 7], [8, 1, 6]]


@pytest.mark.parametrize(
    ("year", "centre"), [(1684, 1), (1685, 9), (1744, 4), (1804, 7), (1864, 1), (1504, 1)]
)
def test_the_centre_of_the_year(year, centre):
    """星曆考原 卷2, 2a–2b."""
    assert year_spirits(year).palaces[1][1].number == centre


@pytest.mark.parametrize(
    ("year", "centres"), [(1780, "876543219876"), (1781, "543219876543"), (1782, "219876543219")]
)
def test_the_centres_of_the_months(year, centres):
    """The 子, 丑 and 寅 years of 協紀辨方書 卷8, 27a."""
    assert "".join(str(month_spirits(year, n).palaces[1][1].number) for n in range(1, 13)) == centres


def test_the_palaces_are_a_reconstruction_until_the_edict_of_1717():
    assert [year_spirits(year).reconstructed for year in (1368, 1717, 1718, 1911)] == [
        True,
        True,
        False,
        False,
    ]
    assert [month_spirits(year, 1).reconstructed for year in (1717, 1718)] == [True, False]


def test_the_second_month():
    """協紀辨方書 卷21, 2a. Its 天德 stands in a corner, and so has no 合."""
    head = month_spirits(1780, 2)
    assert head.way == "西南"
    assert [each.text for each in head.auspicious] == ["天德在坤", "月德在甲", "月德合在己", "月空在庚"]
    assert "".join(each.place for each in head.baleful) == "卯酉酉子辰申酉戌"


def test_older_almanacs_have_no_monthly_disaster():
    """協紀辨方書 卷6, 12b."""
    assert ["災煞" in "".join(month_spirits(year, 1).lines) for year in (1588, 1742, 1743)] == [
        False,
        False,
        True,
    ]


@pytest.mark.parametrize("month", range(1, 13))
def test_the_heads_of_the_month_tables(month):
    """協紀辨方書 卷20–31."""
    text = xieji.running_text(19 + month).replace("初", "").replace("日", "")
    stars = (
        "".join(map(chinese, days[month - 1])) + name
        for days, name in ((occasions.LONG_STAR, "長星"), (occasions.SHORT_STAR, "短星"))
    )
    assert xieji.folded("".join((*month_spirits(1780, month).lines, *stars))) in text
    assert f"後{chinese(occasions.DAY_OF_NO_RETURN[month - 1])}往亡" in text


@pytest.mark.parametrize("year", [-1000, -12, 449, 1912, 3000])
def test_other_years_have_no_spirits(year):
    assert year_spirits(year) is None
    assert month_spirits(year, 1) is None


@pytest.mark.parametrize("year", [450, 840, 1280])
def test_there_is_no_diagram_and_no_head_of_the_month_before_the_printed_book(year):
    assert year_spirits(year).palaces == ()
    assert month_spirits(year, 1) is None


def test_each_cited_leaf_names_its_spirit():
    spirits = (*directions.BY_YEAR_BRANCH, *directions.BY_YEAR_STEM, *DAY_SPIRITS)
    leaves = {each.citation: reference.leaves(reference.witness(each.citation)) for each in spirits}
    unnamed = [
        each.name
        for each in spirits
        if xieji.folded(each.name) not in xieji.folded(leaves[each.citation][each.citation.leaf])
    ]
    # These leaves hold the rule, and spell the name otherwise or leave it to a leaf nearby.
    assert " ".join(unnamed) == "黃幡 歲刑 破敗五鬼 天願 義日 地囊 不將 陽錯 寶光 玄武"
