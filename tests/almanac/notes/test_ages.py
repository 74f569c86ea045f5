"""The table of years (紀年)."""

import pytest

from lishu.almanac.notes.ages import age_table


def spelt(row):
    return f"{row.ganzhi}{row.nayin}{row.age}{row.animal}男{row.man_palace}女{row.woman_palace}"


def test_the_leaf_of_1671():
    """Bodleian, Sinica 58."""
    assert " ".join(map(spelt, age_table(1671)[:15])) == (
        "辛亥金1豬男2女1 庚戌金2狗男3女9 己酉土3雞男4女8 戊申土4猴男5女7 丁未水5羊男6女6 "
        "丙午水6馬男7女5 乙巳火7蛇男8女4 甲辰火8龍男9女3 癸卯金9兔男1女2 壬寅金10虎男2女1 "
        "辛丑土11牛男3女9 庚子土12鼠男4女8 己亥木13豬男5女7 戊戌木14狗男6女6 丁酉火15雞男7女5"
    )


def test_the_ends_of_the_leaf_of_1677():
    """Bodleian, Sinica 88."""
    rows = age_table(1677)
    assert (spelt(rows[0]), spelt(rows[30]), rows[30].year) == ("丁巳土1蛇男5女7", "丁亥土31豬男8女4", 1647)


@pytest.mark.parametrize(("year", "man", "woman"), [(1717, 7, 5), (1718, 1, 5)])
def test_the_edict_of_1717_moves_the_mens_palaces(year, man, woman):
    """For a birth in 1684: 星曆考原 卷2, 25b, and 協紀辨方書 卷35, 9b–10a."""
    row = age_table(year)[year - 1684]
    assert (row.year, row.man_palace, row.woman_palace) == (1684, man, woman)


@pytest.mark.parametrize(
    ("year", "rows"), [(1066, 0), (1280, 0), (1281, 60), (1770, 60), (1771, 120), (1911, 120), (1912, 0)]
)
def test_its_length(year, rows):
    """皇朝文獻通考 卷256, 27a."""
    assert len(age_table(year)) == rows


def test_the_leap_months():
    """Y. T. Liu's tables have 閏六月 in 1588 and none in 1587, and 閏三月 in the Yuan's 1363."""
    assert [row.leap_month for row in age_table(1588)[:2]] == ["閏六月", ""]
    assert age_table(1368)[1368 - 1363].leap_month == "閏三月"
