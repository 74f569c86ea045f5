"""The leaves of the Tang and Song."""

import re

import pytest

from almanac.notes import leaves
from lishu.almanac.notes import body, day_notes, meetings
from lishu.core.ganzhi import GANZHI
from lishu.core.numerals import chinese
from support import reference


def test_the_nine_legible_spirits_of_ennins_copy():
    """入唐求法巡禮行記 卷2, whose 戈形, 戈煞 and 蠶宮 are 歲刑, 歲煞 and 蠶室. Its 歲德 cannot be read."""
    heading = leaves.leaf(840).year_spirits
    legible = " ".join(each.text for each in heading.standing if each.name != "歲德")
    assert legible == "太歲在申 大將軍在午 太陰在午 歲刑在寅 歲破在寅 歲煞在未 黃幡在辰 豹尾在戌 蠶室在巽"
    assert heading.heading.endswith("納音屬木")
    assert leaves.leaf(840).almanac.to_dict()["spirits"]["directions"]["午"] == ["大將軍", "太陰"]


def test_the_days_of_ennins_copy():
    """It has 得辛 on 正月四日, 社 on 二月十一日 and 八月十五日, and 天赦 on three days that can be right."""
    assert [omen.text for omen in leaves.leaf(840).almanac.omens] == ["四日得辛"]
    assert [(day.month, day.day) for day in leaves.leaf(840).days if "社" in day.notes] == [
        ("二月", 11),
        ("八月", 15),
    ]
    assert all("天赦" in leaves.day(840, *date).spirits for date in (("三月", 2), ("五月", 19), ("八月", 5)))


def test_a_column_of_1211():
    """Khara-Khoto Инв.5469: 一日庚戌金建."""
    assert leaves.day(1211, "九月", 1).cycles == ["庚戌", "金", "建"]


def test_the_leaf_leaves_out_what_no_reading_shows():
    leaf = leaves.leaf(700)
    shown = {mark.kind.key for day in leaf.days for mark in day.marks}
    assert {"pentad", "mo", "dog-days"} <= shown
    assert {mark.kind.key for day in leaf.almanac.days for mark in day.marks} - shown == {
        "pitch-pipe",
        "earth-reign",
    }
    assert not leaf.period.term_times
    assert not leaf.daylight_at_terms
    # Khara-Khoto TK297, of 1182, has 午正三刻芒種.
    assert leaves.leaf(1211).period.term_times


@pytest.mark.parametrize(
    ("ganzhi", "spring", "summer", "autumn", "winter"),
    [
        ("癸亥", "大歲位 小歲位", "大歲後 小歲後", "大歲對 小歲對", "大歲前 小歲前"),
        ("癸酉", "大歲位", "大歲後", "大歲對", "大歲前"),
        ("甲戌", "大歲對 小歲對", "大歲前 小歲前", "大歲位 小歲位", "大歲後 小歲後"),
        ("戊辰", "大歲位 小歲前", "大歲後 小歲位", "大歲對 小歲後", "大歲前 小歲對"),
        ("丙午", "大歲後 小歲位", "大歲對 小歲後", "大歲前 小歲對", "大歲位 小歲前"),
        ("乙巳", "大歲前", "大歲位", "大歲後", "大歲對"),
    ],
)
def test_ranks_by_the_tables_of_meetings(ganzhi, spring, summer, autumn, winter):
    """星曆考原 卷5, 21a–23a."""
    found = [" ".join(meetings.ranks(month, GANZHI.index(ganzhi))) for month in range(1, 13)]
    assert found == [season for season in (spring, summer, autumn, winter) for _ in range(3)]


def test_every_row_of_the_tables_of_meetings():
    """星曆考原 卷5, 21a–23a. The copyist wrote 士申 for 壬申, and gave 癸亥 to two meetings."""
    pages = reference.leaves(reference.witness(meetings.EMENDATIONS[0].citation))
    text = (
        "".join(pages[leaf] for leaf in ("21a", "22b", "23a"))
        .replace("士申", "壬申")
        .replace("壬戌癸亥歲", "壬戌歲")
    )
    for meeting in meetings.MEETINGS:
        days, ranks = (GANZHI[at] for at in meeting.days_led), map(meeting.rank, (1, 4, 7, 10))
        assert f"月{meeting.ganzhi}{''.join(days)}{''.join(ranks)}" in text


@pytest.mark.parametrize(
    ("name", "month", "signs"),
    [
        ("復日", 1, "甲庚"),
        ("復日", 6, "戊己"),
        ("復日", 10, "丙壬"),
        ("母倉", 2, "亥子"),
        ("母倉", 3, "巳午"),
    ],
)
def test_the_older_rules(name, month, signs):
    """星曆考原 卷4, 32a and 卷3, 7a."""
    days = day_notes.spirit_table(840)[month - 1]
    assert [name in day for day in days] == [not set(signs).isdisjoint(ganzhi) for ganzhi in GANZHI]


def test_the_bodys_spirit_goes_by_the_day_of_the_month():
    """外臺祕要方 卷39, 9a–10a."""
    assert [leaves.day(840, "正月", day).body for day in (1, 15, 30)] == ["足大指", "遍身", "足趺"]
    assert leaves.leaf(840).almanac.to_dict()["tables"]["人神所在"][14] == "十五日在遍身"


def test_each_place_is_the_first_that_the_physician_names():
    pages = reference.leaves(reference.witness(body.BODY.citation))
    text = (pages["9a"] + pages["9b"] + pages["10a"]).replace("兎", "兔").replace("靣", "")
    for day, place in enumerate(body.OF_THE_TANG, 1):
        number = re.sub("二十(?=.)", "二", chinese(day))
        assert re.search(f"{number}日?在?{place}", text), day
