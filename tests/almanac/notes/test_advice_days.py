"""宜 and 不宜 of particular days."""

import pytest

import lishu
from lishu.almanac.notes import advice
from lishu.almanac.notes.advice import occasions
from lishu.almanac.notes.advice.activities import PUBLIC
from lishu.core.calendar import TERM_NAMES, Term
from lishu.core.ganzhi import GANZHI


def in_table(month, ganzhi, *dated):
    return advice.for_day(month, GANZHI.index(ganzhi), dated)


def entry(day, activity):
    return "宜" if activity in day.good else "忌" if activity in day.bad else None


@pytest.fixture(scope="module")
def days_of_1765():
    return {(day.month, day.day): day for day in lishu.year(1765).days}


# Worked from the entries of 協紀辨方書 卷10 on the named leaves.
@pytest.mark.parametrize(
    ("month", "ganzhi", "activity", "entered"),
    [
        pytest.param(10, "甲寅", "出行", "宜", id="32a: 平日 of the 亥 month is overruled"),
        pytest.param(10, "甲寅", "療病", "忌", id="32a: but not for illness"),
        pytest.param(1, "丙子", "移徙", "宜", id="41a: 災煞 on an 開 day yields to a virtue"),
        pytest.param(1, "甲子", "移徙", None, id="41a: and cancels without one"),
        pytest.param(1, "甲子", "安牀", None, id="75b: 安牀 goes with 移徙"),
        pytest.param(1, "甲子", "經絡", "忌", id="41a: what nothing favours stays forbidden"),
        pytest.param(1, "庚子", "剃頭", None, id="75b: 剃頭 goes with 解除"),
        pytest.param(1, "丁丑", "祭祀", "宜", id="42a: 月煞 on a 閉 day with a virtue is as usual"),
        pytest.param(1, "丁丑", "出行", "忌", id="42a: and the virtue's own favours lose"),
        pytest.param(1, "壬申", "出行", "忌", id="29a: 月破 does not yield to a virtue"),
        pytest.param(1, "壬申", "破屋壞垣", "宜", id="19b: 破日 favours demolition"),
        pytest.param(1, "丙寅", "豎柱上梁", "宜", id="27b: 月建 yields to a virtue"),
        pytest.param(1, "丙寅", "修造動土", "忌", id="27b: but not for breaking ground"),
        pytest.param(6, "己未", "豎柱上梁", "忌", id="27b: nor on a day of 陽錯"),
        pytest.param(1, "丙戌", "嫁娶", "忌", id="47b: 月厭 keeps its ban on weddings"),
        pytest.param(1, "丙戌", "會親友", "宜", id="47b: and drops the rest"),
        pytest.param(1, "乙亥", "開市", "宜", id="59a: 天願 lifts 四窮"),
        pytest.param(1, "乙亥", "安葬", None, id="64a: a 重日 is never entered for burial"),
        pytest.param(4, "甲午", "出行", "宜", id="52b: 大時 on an 除 day is overruled"),
        pytest.param(4, "丙午", "出行", "忌", id="76b: but not on a day of 歲薄"),
        pytest.param(7, "丙戌", "祭祀", "忌", id="36b: 天狗 in the 申 month"),
        pytest.param(1, "戊辰", "祭祀", "宜", id="36b: and in no other"),
    ],
)
def test_precedence(month, ganzhi, activity, entered):
    assert entry(in_table(month, ganzhi), activity) == entered


@pytest.mark.parametrize(
    ("month", "ganzhi", "activity", "entered"),
    [
        pytest.param(3, "壬辰", "修造動土", "忌", id="土府 outlasts a cancelling"),
        pytest.param(2, "甲申", "開市", "忌", id="so does 小耗 with 劫煞"),
        pytest.param(11, "丁酉", "牧養", None, id="but not 大時 on a 收 day"),
        pytest.param(7, "乙巳", "安葬", None, id="六合 lifts 重日"),
        pytest.param(1, "庚子", "安牀", None, id="安牀 goes with 移徙"),
        pytest.param(4, "甲申", "上表章", None, id="月空 cancels 劫煞"),
    ],
)
def test_entries_of_the_month_tables(month, ganzhi, activity, entered):
    """協紀辨方書 卷20–31, as github.com/lhttjdr/calendar reads them in a facsimile."""
    assert entry(in_table(month, ganzhi), activity) == entered


@pytest.mark.parametrize(
    ("month", "ganzhi"), [(1, "乙丑"), (1, "甲戌"), (2, "丁酉"), (5, "丙午"), (1, "庚申"), (4, "戊辰")]
)
def test_days_fit_for_nothing(month, ganzhi):
    """卷10: 42a, 48a (twice), 49a, 58a and 49b."""
    day = in_table(month, ganzhi)
    assert (day.nothing_fit, day.good, day.bad) == (True, (), PUBLIC)


def test_an_unhindered_day_still_heeds_its_date():
    """卷10, 77a and 69a."""
    assert in_table(6, "甲午").bad == ()
    assert "嫁娶" in in_table(6, "甲午", "四絕").bad


@pytest.mark.parametrize(
    ("year", "term", "ganzhi", "lacks"),
    [
        pytest.param(1765, "立夏", "甲辰", True, id="nothing makes it up"),
        pytest.param(1765, "驚蟄", "甲辰", False, id="月德"),
        pytest.param(1770, "立夏", "甲辰", False, id="寅年甲辰"),
        pytest.param(1765, "雨水", "甲辰", False, id="寅月甲辰"),
        pytest.param(1765, "冬至", "甲辰", True, id="the sun has left 寅"),
        pytest.param(1765, "大雪", "甲辰", False, id="小雪後甲辰"),
        pytest.param(1764, "驚蟄", "己丑", False, id="甲年卯月己丑"),
        pytest.param(1765, "驚蟄", "己丑", True, id="乙年卯月己丑"),
        pytest.param(1765, "立冬", "庚辰", False, id="乙年亥月庚辰"),
        pytest.param(1764, "寒露", "甲辰", False, id="甲年甲月甲辰"),
        pytest.param(1768, "大雪", "癸亥", True, id="癸亥 always"),
    ],
)
def test_no_salary(year, term, ganzhi, lacks):
    """卷10, 67a–68a."""
    assert (
        occasions.lacks_salary(year, Term(TERM_NAMES.index(term), term, 0, 0), GANZHI.index(ganzhi)) is lacks
    )


# The printed almanac for 1765 (National Central Library, Taipei), as github.com/lhttjdr/calendar reads it.
@pytest.mark.parametrize(
    ("month", "day", "printed"), [("正月", 26, "祭祀 沐浴 掃舍宇 破屋壞垣"), ("十月", 25, "祭祀 平治道塗")]
)
def test_whole_days_of_the_almanac_for_1765(days_of_1765, month, day, printed):
    assert days_of_1765[month, day].advice.good == tuple(printed.split())


@pytest.mark.parametrize(
    ("month", "day", "printed", "left_out"),
    [
        pytest.param("正月", 2, "", "栽種", id="土王用事, begun in the old year"),
        pytest.param("正月", 3, "", "修造動土 上表章", id="土王用事 and 反支"),
        pytest.param("二月", 6, "嫁娶", "上表章", id="反支"),
        pytest.param("正月", 5, "", "入學", id="月忌日"),
        pytest.param("正月", 12, "", "剃頭", id="人神"),
        pytest.param(
            "正月", 21, "上表章 上官 嫁娶 移徙", "裁衣 立券 交易 納財", id="短星, the day after 氣往亡"
        ),
        pytest.param("閏二月", 19, "", "進人口 裁衣 經絡 開市 立券 交易 納財", id="短星 in a leap month"),
        pytest.param("九月", 6, "", "畋獵", id="before 霜降"),
        pytest.param("九月", 10, "畋獵", "", id="after 霜降"),
    ],
)
def test_dated_rules_in_the_almanac_for_1765(days_of_1765, month, day, printed, left_out):
    good = set(days_of_1765[month, day].advice.good)
    assert good & {*printed.split(), *left_out.split()} == set(printed.split())


@pytest.mark.parametrize(
    ("month", "day", "entered"),
    [
        *(pytest.param("正月", day, False, id=f"正月{day}: 夫") for day in (9, 25)),
        *(pytest.param("三月", day, False, id=f"三月{day}: 夫") for day in (1, 25)),
        pytest.param("三月", 7, False, id="婦"),
        pytest.param("三月", 2, True, id="姑"),
        pytest.param("二月", 6, True, id="姑 in a short month"),
        pytest.param("閏二月", 28, True, id="翁"),
    ],
)
def test_weddings_pass_over_the_groom_and_the_bride(days_of_1765, month, day, entered):
    """協紀辨方書 卷35, 18a, and the same almanac. The spirits favour a wedding on all these days."""
    found = days_of_1765[month, day].advice
    assert ("嫁娶" in found.good, "嫁娶" in found.bad, "結婚姻" in found.good) == (entered, False, True)


def test_the_eves_of_the_terms_in_1765(days_of_1765):
    """The same almanac."""

    def dates_of(spirit):
        return [
            f"{month}{day}" for (month, day), each in days_of_1765.items() if spirit in each.advice.baleful
        ]

    assert dates_of("四絕") == ["正月13", "三月15", "六月20", "九月23", "十二月24"]
    assert dates_of("四離") == ["二月28", "五月3", "八月8", "十一月9"]
    assert {"正月20", "十一月15", "十二月24"} < set(dates_of("氣往亡"))


def test_earth_rules_the_last_eighteen_days_of_a_season(days_of_1765):
    """卷1, 31b and 卷10, 70a. 立夏 fell on 三月十六日."""
    spring_end = days_of_1765["三月", 16].jdn
    almanac = lishu.year(1765)
    found = occasions.dated(1765, almanac.months, almanac.terms, [], [])
    reign = [
        jdn - spring_end for jdn, signs in found.items() if "土王用事" in signs and abs(jdn - spring_end) < 45
    ]
    assert sorted(reign) == list(range(-18, 0))


def test_a_systems_own_day_for_earth_is_followed():
    """大統 computes 土王用事 (明史 卷35, 9a), which falls 18 or 19 days before the season ends."""
    almanac = lishu.year(1765, system="datong")
    marks = [mark for day in almanac.days for mark in day.marks if mark.kind.key == "earth-reign"]
    found = occasions.dated(1765, almanac.months, almanac.terms, [], marks)
    assert len(marks) >= 3
    assert all(
        "土王用事" in found[mark.jdn] and "土王用事" not in found.get(mark.jdn - 1, ()) for mark in marks
    )


def test_shangshuo_goes_by_the_stem_of_the_year_from_the_opening_of_spring():
    """卷9, 33a: 丁巳 in a 癸 year, 癸亥 in a 甲, 己巳 in an 乙. The 甲 year 1754 held two 立春."""
    found = [day.ganzhi for day in lishu.year(1754).days if "上朔" in day.advice.baleful]
    assert (found[0], set(found[1:-1]), found[-1]) == ("丁巳", {"癸亥"}, "己巳")


def test_no_day_has_an_activity_both_ways(days_of_1765):
    for day in days_of_1765.values():
        assert not set(day.advice.good) & set(day.advice.bad)


@pytest.mark.parametrize(("year", "advised"), [(1742, False), (1743, True), (1911, True), (1912, False)])
def test_its_years(year, advised):
    assert {day.advice is not None for day in lishu.year(year, system="shixian").days} == {advised}
