"""The leaves of the Qing. The almanacs' readings are those that github.com/lhttjdr/calendar quotes."""

import pytest

from almanac.notes import leaves, xieji
from lishu.almanac.notes import mourning, sunrise_lines
from lishu.almanac.notes.exhibits import qing
from lishu.core.numerals import chinese
from support import reference


def printed(year, month, number):
    return leaves.day(year, month, number).advice.printed


def readings():
    """Yield each reading of a 宜 or 不宜 with its kind, its words and our list."""
    for row in reference.rows("vectors/almanac_days.csv"):
        name, _, part = row["field"].partition(" ")
        if name in ("宜", "不宜"):
            ours = printed(int(row["year"]), row["month"], int(row["day"]))
            words = tuple(row["printed"].replace("(none)", "").split())
            yield row, name, part, words, ours.good if name == "宜" else ours.bad


def test_the_whole_entries_of_five_almanacs():
    whole = [(row, words == ours) for row, _, part, words, ours in readings() if not part]
    assert len(whole) == 27
    assert [(row["year"], row["month"], row["day"], row["field"]) for row, same in whole if not same] == [
        ("1765", "四月", "12", "不宜"),
        ("1765", "八月", "3", "不宜"),
        ("1765", "十二月", "25", "不宜"),
    ]


def test_every_partial_reading_of_a_good_list():
    for row, name, part, words, ours in readings():
        if name == "宜" and part:
            assert set(words) & set(ours) == (set(words) if part == "includes" else set()), row


def test_the_method_page_has_the_same_entries():
    """This holds a bare clone to them too."""
    assert qing.agreement()[:2] == (27, 24)


def test_the_printed_cautions_of_1765_are_few():
    """The almanac has 244, in only five words. The full ruling has some 7,500."""
    rulings = [day.advice for day in leaves.leaf(1765).days]
    words = [word for each in rulings for word in each.printed.bad]
    assert 244 <= len(words) <= 400
    assert set(words) == {"出行", "移徙", "針刺", "動土", "栽種"}
    assert sum(len(each.bad) for each in rulings) > 7000


@pytest.mark.parametrize(
    ("date", "words"),
    [
        ((1765, "七月", 10), ("出行", "針刺", "栽種")),
        ((1756, "閏九月", 14), ("出行", "針刺")),
        ((1765, "三月", 5), ("出行",)),
    ],
)
def test_a_short_caution(date, words):
    """The last is a day that is fit for nothing, and has 氣往亡."""
    assert printed(*date).bad == words


@pytest.mark.parametrize(
    ("date", "good", "bad"),
    [
        ((1756, "六月", 11), "祭祀 上官 出行", "動土"),  # 寅正初刻: the new month's
        ((1820, "二月", 23), "祭祀 沐浴 剃頭 療病 掃舍宇", "動土"),  # 寅正二刻
        ((1800, "六月", 18), "祭祀", "出行"),  # 卯初初刻: what both allow
        ((1756, "九月", 15), "祭祀", ""),  # 卯初一刻
    ],
)
def test_a_late_jie_shares_its_day(date, good, bad):
    assert printed(*date) == (tuple(good.split()), tuple(bad.split()))


def test_a_shared_day_keeps_the_new_months_jianchu_and_ruling():
    day = leaves.day(1756, "閏九月", 15)
    assert (day.jianchu, day.advice.printed.bad) == ("閉", ())
    assert "栽種" in day.advice.bad


def test_a_death_day_is_circled_and_loses_its_festive_entries():
    """1765 lacks these on 十一月十三, the death day of 聖祖. 1766 has them on the like day, 十一月十八."""
    mourned, like = leaves.day(1765, "十一月", 13), leaves.day(1766, "十一月", 18)
    assert (mourned.ganzhi, mourned.mourning, like.mourning) == (like.ganzhi, True, False)
    dropped = [each for each in mourned.advice.good if each not in mourned.advice.printed.good]
    assert dropped == ["祭祀", "上官", "結婚姻", "會親友", "嫁娶", "進人口"]
    assert set(dropped) <= set(like.advice.printed.good)


def test_a_death_day_begins_after_the_death_and_skips_a_leap_month():
    """孝賢皇后 died on 三月十一 of 1748. 1765 has a leap second month."""
    months = leaves.leaf(1765).almanac.months
    assert [len(mourning.days(year, months)) for year in (1748, 1749)] == [15, 16]
    assert not any(day.mourning for day in leaves.leaf(1765).days if day.month == "閏二月")


def test_the_death_days_are_those_of_the_statutes():
    """大清會典 卷42, 27a–28a."""
    text = "".join(reference.leaves(reference.witness(mourning.LIST_CITATION)).values())
    for person, month, day, _ in mourning.DEATH_DAYS:
        assert (
            f"{person}{'正' if month == 1 else chinese(month)}月{'初' * (day <= 10)}{chinese(day)}日" in text
        )


def test_the_sunrise_lines():
    """協紀辨方書 卷35, 3a–9a. The almanac of 1765 has one on 正月十一, and none on these twelve terms."""
    days = leaves.leaf(1765).days
    assert leaves.day(1765, "正月", 11).daylight == "日出辰初初刻日入酉初初刻晝四十刻夜五十六刻"
    at_terms = {term.name: day.daylight for day in days for term in day.terms}
    assert at_terms["夏至"] == "日出寅正二刻四分日入戌初一刻十一分晝五十九刻七分夜三十六刻八分"
    without = "清明 立夏 小滿 大暑 立秋 白露 寒露 立冬 小雪 大寒 立春 驚蟄"
    assert {name for name, line in at_terms.items() if not line} == set(without.split())
    assert sum(bool(day.daylight) for day in days[:365]) == 48
    assert not leaves.leaf(1765).daylight_at_terms


def test_all_48_lines_are_the_manuals_in_its_order():
    text, at = xieji.running_text(35), 0
    lines = sunrise_lines.lines()
    for degrees in sorted(lines, key=lambda degrees: (degrees - 90) % 360):
        # The table has sunrise and day on one line, and sunset and night on the next.
        sunrise, rest = lines[degrees].split("日入")
        sunset, rest = rest.split("晝")
        day, night = rest.split("夜")
        at = text.index(xieji.folded(f"{sunrise}晝{day}日入{sunset}夜{night}"), at) + 1
    assert len(lines) == 48


def test_the_new_moons_rising_is_in_the_data_and_not_on_the_leaf():
    """大清會典則例 卷158, 12b–13b gives it to the 七政時憲書, and has eclipses announced apart."""
    leaf = leaves.leaf(1765)
    assert not any(phase.note for day in leaf.days for phase in day.phases)
    assert any(phase["note"] for phase in leaf.almanac.to_dict()["phases"])
    assert leaf.period.eclipses_apart


def test_the_heading_of_1800_and_the_leap_month_of_1765():
    diagram = leaves.leaf(1800).year_spirits
    assert (diagram.heading, diagram.digging) == ("太歲在庚申幹金枝金納音屬木", "乙庚上宜修造取土")
    assert {each.name for each in diagram.directions if not each.spirits} >= set("庚辛亥壬甲卯乙")
    leaf = leaves.leaf(1765)
    assert [line for line in map(leaf.leap_line, leaf.almanac.months) if line] == [
        "十五日清明以前作二月用以後作三月用"
    ]
