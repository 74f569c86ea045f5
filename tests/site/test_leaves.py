"""What the three forms of book print, read from the pages' markup."""

import re
from functools import cache

import pytest

from lishu.almanac.book import make_almanac
from lishu.almanac.notes.fixed_tables import TABLES
from lishu.history.imprints import imprint
from lishu.site.edition import Edition
from lishu.site.stencils import escaped, stencil
from lishu.site.year.almanac_page import almanac_page
from lishu.site.year.forms import form_of
from lishu.systems import SYSTEMS


@cache
def page(year, court=None):
    return almanac_page(make_almanac(imprint(year, court)), Edition.of([]))


def plain(html):
    return re.sub(r"<[^>]*>|\s", "", html)


def leaves(year, court=None):
    return plain("".join(re.findall(r"<div class=leaf.*?</section>", page(year, court), re.DOTALL)))


def column(year, date):
    cells = re.search(f'<tr id="d{date}".*?(?=<tr|</table)', page(year), re.DOTALL)[0]
    return [plain(cell) for cell in re.split("<t[dh]>", cells)[1:]]


@pytest.mark.parametrize(
    ("year", "court", "form"),
    [
        (-103, None, "slips"),
        (618, None, "slips"),
        (619, None, "scroll"),
        (1185, "jurchen", "scroll"),
        (1280, None, "scroll"),
        (1281, None, "book"),
    ],
)
def test_only_the_printed_book_has_a_cover_and_a_fold(year, court, form):
    html = page(year, court)
    assert f"form-{form}" in html
    assert ['class="cover"' in html, "class=strip" in html] == [form == "book"] * 2
    assert all(f'id="{anchor}"' in html for anchor in ("cover", "months", "m1", "collation", "cite", "key"))


def test_the_slips_of_13_bce_have_what_its_tablet_has():
    """敦煌漢簡 2263, in 許名瑲's transcription: 三月甲辰朔小, 夏至 on a 甲子 day and 初伏 on a 庚寅 day."""
    assert all(words in leaves(-12) for words in ("永始四年曆日", "三月甲辰朔小", "甲子夏至", "庚寅初伏"))
    assert column(-12, "-0012-06-25") == ["Thu25Jun", "廿二日", "甲子", "破", "夏至", "", ""]
    assert [word for word in ("納音", "雨水", "合朔", "刻", "初一") if word in leaves(-12)] == []


def test_the_scroll_of_840_has_what_ennin_copied():
    """入唐求法巡禮行記 卷2, with his 大歲, 大陰 and 蠶宮 in their usual spelling."""
    spirits = "太歲在申 大將軍在午 太陰在午 歲刑在寅 歲破在寅 歲煞在未 黃幡在辰 豹尾在戌 蠶室在巽"
    copied = [*spirits.split(), "開成五年", "凡三百五十五日", "四日得辛", "一日戊寅土建", "一日甲戌火除"]
    assert [words for words in copied if words not in leaves(840)] == []
    assert [word for word in ("刻", "初一", "值宿") if word in leaves(840)] == []


@pytest.mark.parametrize(
    ("year", "names"),
    [(-12, "一日 十日 十一日 廿日 廿六日 卅日"), (1588, "初一日 初十日 十一日 二十日 廿六日 三十日")],
)
def test_days_are_named_as_the_period_named_them(year, names):
    assert [form_of(imprint(year)).days[day - 1] for day in (1, 10, 11, 20, 26, 30)] == names.split()


@pytest.mark.parametrize("year", [1588, 1780])
def test_the_fixed_tables_run_whole_under_the_table_of_years(year):
    foot = plain("".join(re.findall(r"女.宮<td>[^<]*<td>(.*?)(?=<tr|</table)", page(year))))
    assert foot == "".join(table.title + "".join(table.entries) + table.warning for table in TABLES)
    assert "天赦日春戊寅夏甲午秋戊申冬甲子" in foot, "as in the almanac of 1677, Sinica 88"


def test_the_qing_leaf_has_the_short_list_and_the_ring_of_a_death_day():
    """大清會典 卷42, 27a has 正月初七 among the 忌辰."""
    assert "諸事不宜" not in leaves(1780)
    assert set(re.findall("<b>不宜</b>([^<]*)", page(1780))) >= {"出行", "栽種"}
    assert re.search('<tr id="d1780-02-11".*?<th>初七日(.{13})', page(1780), re.DOTALL)[1] == "<a class=ring"


def test_the_ming_page_says_why_it_has_no_advice():
    assert "The real almanac filled each day" in page(1588)


def test_a_kind_of_note_that_is_not_printed_keeps_its_anchor_in_the_key():
    """1.0.0 printed these in 700."""
    unprinted = page(700).partition("Computed, but not printed")[2]
    assert all(f'id="g-{key}"' in unprinted for key in ("earth-reign", "晝夜刻"))


@pytest.mark.parametrize(
    ("system", "years"), [("jiaziyuan", (1726, 1733)), ("shixian", (1734, 1757, 1779, 1911))]
)
def test_years_that_list_as_many_places_have_the_same_perennial_tables(system, years):
    by_count = {}
    for year in years:
        tables = [each for each in SYSTEMS[system].annotations.province_tables(year) if each.perennial]
        assert by_count.setdefault(len(tables[0].rows), tables) == tables
    assert len(by_count) == len(years) // 2


def test_a_stencil_keeps_its_own_braces_and_text_stays_text():
    fill = stencil(lambda holes: f"<p style={{a}}>{holes[1]}{holes[0]}{holes[1]}", 2)
    assert fill(*escaped(["<b>", "{0}"])) == "<p style={a}>{0}&lt;b&gt;{0}"
