"""The leaves from the Han to the Sui."""

import pytest

from almanac.notes import leaves
from lishu.almanac.notes import day_notes
from lishu.core.ganzhi import GANZHI


@pytest.mark.parametrize(
    ("month", "number", "ganzhi", "note"),
    [
        ("二月", 20, "癸巳", "春分"),
        ("四月", 6, "戊寅", "立夏"),
        ("五月", 22, "甲子", "夏至"),
        ("六月", 19, "庚寅", "初伏"),
        ("十月", 11, "辛巳", "立冬"),
        ("十一月", 28, "丁卯", "冬至"),
    ],
)
def test_the_tablet_of_13_bce(month, number, ganzhi, note):
    """敦煌漢簡 2263, as 許名瑲 transcribes it."""
    day = leaves.day(-12, month, number)
    assert (day.ganzhi, day.notes) == (ganzhi, [note])


def test_a_han_leaf_has_only_what_the_finds_have():
    """陳夢家, 漢簡綴述: the 八節, 伏, 臘 and 建除, and no 納音, lodge, phase or 候."""
    days = leaves.leaf(151).days
    notes = "立春 春分 立夏 夏至 立秋 秋分 立冬 冬至 初伏 中伏 末伏 臘"
    assert {note for day in days for note in day.notes} == set(notes.split())
    assert all(day.cycles == [day.ganzhi, day.jianchu] for day in days)
    assert {name for day in days for name in day.spirits} == {"反支", "血忌", "月殺"}
    assert not leaves.leaf(151).period.term_times


def test_the_data_keeps_what_the_leaf_leaves_out():
    record = leaves.leaf(151).almanac.to_dict()
    assert len(record["terms"]) >= 23
    assert len(record["phases"]) >= 47
    assert all(day["nayin"] for day in record["days"])
    assert "mo" in {mark["kind"] for mark in record["marks"]}


def test_the_reversed_branch_goes_by_the_months_first_day():
    """協紀辨方書 卷6, 72b: 辰 or 巳 gives the fourth day, and 寅 or 卯 the fifth, and 子 or 丑 the sixth."""
    days = leaves.leaf(-12).days
    found = {day.month: day.day for day in days if "反支" in day.spirits}
    # The tablet has 三月甲辰朔, 五月癸卯朔, 七月壬寅朔 and 九月辛丑朔.
    assert [found[month] for month in ("三月", "五月", "七月", "九月")] == [4, 5, 5, 6]


@pytest.mark.parametrize(
    ("year", "name", "branches"),
    [
        (1, "血忌", "丑未寅申卯酉辰戌巳亥午子"),
        (1, "月殺", "丑戌未辰丑戌未辰丑戌未辰"),
        (840, "血忌", "丑未寅申卯酉辰戌巳亥午子"),
        (840, "月煞", "丑戌未辰丑戌未辰丑戌未辰"),
        (840, "月厭", "戌酉申未午巳辰卯寅丑子亥"),
    ],
)
def test_the_days_of_the_tang_physicians_table(year, name, branches):
    """外臺祕要方 卷39, 8b."""
    table = day_notes.spirit_table(year)
    assert [{GANZHI[at][1] for at in range(60) if name in month[at]} for month in table] == [
        *map(set, branches)
    ]


def test_the_almanac_of_450_has_all_the_terms_and_two_spirits():
    """The 敦煌 almanac for 太平真君十一年, as 鄧文寬 reports it, has every term, 社, 臘, 太歲 and 大將軍."""
    leaf = leaves.leaf(450, "beiwei")
    assert {"白露", "雨水", "社", "臘"} <= {note for day in leaf.days for note in day.notes}
    assert [each.text for each in leaf.year_spirits.standing] == ["太歲在寅", "大將軍在子"]
    assert not any(day.spirits or day.nayin or day.phases for day in leaf.days)
