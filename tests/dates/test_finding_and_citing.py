"""From a typed date to a copied citation, in Chromium."""

import json
import re
from datetime import date
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from lishu import __version__
from lishu.core.version import ISSUED
from lishu.dates.reading import try_read
from support import sample
from support.abridging import ABRIDGED

CLIPBOARD = {"permissions": ["clipboard-read", "clipboard-write"]}
PHONE = {"viewport": {"width": 390, "height": 760}}


def type_in_header(page, text):
    box = page.locator(".masthead input[name=q]")
    box.fill(text)
    box.press("Enter")


def copied(page, name):
    page.get_by_role("button", name=f"Copy {name}").click()
    expect(page.locator("dialog [role=status]")).to_have_text(f"{name} copied.")
    return page.evaluate("navigator.clipboard.readText()")


@pytest.mark.parametrize("screen", [{}, PHONE], ids=["desktop", "phone"])
def test_a_date_in_simplified_characters_leads_to_its_day_and_its_citation(open_page, served, screen):
    page = open_page("", first_visit=True, **CLIPBOARD, **screen)
    type_in_header(page, "万历十六年闰六月廿五")
    page.wait_for_url(served + "year/1588/#d1588-08-16")
    column = page.locator("tr:target")
    expect(column.locator("th")).to_be_in_viewport()
    expect(column).not_to_have_css("background-color", "rgba(0, 0, 0, 0)")

    page.get_by_role("button", name="Cite this day").click()
    citations = {name: copied(page, name) for name in ("Chicago", "BibTeX", "RIS", "CSL-JSON")}
    permalink = sample.SITE_URL + "year/1588/#d1588-08-16"
    assert copied(page, "Permalink") == permalink
    for citation in citations.values():
        for fact in (
            "萬曆十六年閏六月",
            "丙午",
            "16 August 1588 (Gregorian)",
            "by 大統曆",
            __version__,
            permalink,
        ):
            assert fact in citation
    assert json.loads(citations["CSL-JSON"])[0]["URL"] == permalink
    issued = date.fromisoformat(ISSUED)
    assert json.loads(citations["CSL-JSON"])[0]["issued"] == {"date-parts": [[*issued.timetuple()[:3]]]}
    assert f"{issued:%B} {issued.day}, {issued.year}, accessed" in citations["Chicago"]
    assert f"  date = {{{ISSUED}}}" in citations["BibTeX"]
    assert f"DA  - {issued:%Y/%m/%d}" in citations["RIS"]
    assert re.fullmatch(r"TY  - ELEC\n([A-Z][A-Z0-9]  - .+\n)+ER  - \n", citations["RIS"])
    assert re.fullmatch(r"@misc\{lishu-1588-08-16(,\n  \w+ = \{.+\})+\n\}", citations["BibTeX"])

    page.go_back()
    page.wait_for_url(served)


def test_every_example_on_the_page_can_be_read(open_page):
    examples = open_page("find/").locator("a[href^='?q=']").all_text_contents()
    assert len(examples) > 20
    assert [text for text in examples if not try_read(text)] == []


def test_typed_markup_appears_as_text(open_page):
    markup = '"><img src=x onerror="document.title=1"><b>萬曆</b>'
    page = open_page(f"year/1588/{ABRIDGED}")
    type_in_header(page, markup)
    expect(page.locator("#answer")).to_contain_text(markup)
    expect(page.locator(".finder input")).to_have_value(markup)
    expect(page.locator("#answer :is(img, b)")).to_have_count(0)


def test_several_readings_are_listed_with_their_remarks(open_page, served):
    page = open_page("find/?q=" + quote("久視元年臘月初一"))
    expect(page.locator("#answer a.match")).to_contain_text(
        ["27 December 699 (Julian)", "14 January 701 (Julian)"]
    )
    expect(page.locator("#answer .remark")).to_have_count(2)
    page.locator("#answer a.match").last.click()
    page.wait_for_url(served + "year/700/#d0701-01-14", wait_until="commit")


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("q=泰昌元年正月初一", "泰昌 began only on"),
        ("q=1588-03-17&calendar=julian", "27 March 1588 (Gregorian)"),
        ("q=萬曆十六年四月三十", "short month"),
        ("q=元狩四年", "Not covered"),
        ("q=萬曆十六年&court=qing", "only under ming"),
        ("q=泰昌元年正月初一", "by 大統曆, which survives whole"),
        ("q=萬曆十七年三月初一", "this build of the site left it out"),
    ],
)
def test_what_must_be_read_stays_on_the_page(open_page, query, words):
    expect(open_page("find/?" + quote(query, safe="=&")).locator("#answer")).to_contain_text(words)


@pytest.mark.parametrize("place", ["find", "search"])
@pytest.mark.parametrize(
    ("name", "path"), [("明神宗", "year/1588/"), ("北魏", "courts/beiwei/"), ("Liao", "courts/liao/")]
)
def test_a_ruler_or_a_court_leads_to_its_almanacs(open_page, served, place, name, path):
    page = open_page(f"{place}/?q={quote(name)}")
    expect(page.locator("#answer a.match").first).to_have_attribute("href", served + path)


def test_a_pasted_column_gives_a_table_to_copy(open_page):
    page = open_page("find/", **CLIPBOARD)
    page.evaluate(
        "text => navigator.clipboard.writeText(text)", "萬曆十六年三月初一\r\n\r\n=<b>1</b>\r\n1588-03-28\r\n"
    )
    page.locator(".finder input").press("ControlOrMeta+v")
    expect(page.locator("#column [role=status]")).to_have_text("2 converted, 1 refused.")
    expect(page.locator("#rows b")).to_have_count(0)
    page.get_by_role("button", name="Copy the table").click()
    expect(page.locator("#column [role=status]")).to_contain_text("Copied")
    assert [row.split("\t")[:4] for row in page.evaluate("navigator.clipboard.readText()").splitlines()] == [
        ["萬曆十六年三月初一", "1588-03-27", "Gregorian", "萬曆十六年三月初一"],
        [""],
        ["'=<b>1</b>", "", "", ""],
        ["1588-03-28", "1588-03-28", "Gregorian", "萬曆十六年三月初二"],
    ]


def test_a_column_past_the_limit_is_refused(open_page):
    page = open_page("find/")
    page.locator("#column textarea").evaluate("box => { box.value = '1588\\n'.repeat(10001); }")
    page.get_by_role("button", name="Convert").click()
    expect(page.locator("#rows")).to_contain_text("The limit is 10000")


@pytest.mark.parametrize(
    ("year", "link", "words", "anchor"),
    [
        (700, "#m11a a.cite", "聖曆三年正月 = 27 November 699 to 26 December 699 (Julian)", "#m11a"),
        (700, "#d0700-05-27 td[lang] a", "久視元年五月五日癸丑 = 27 May 700 (Julian)", "#d0700-05-27"),
        (1588, "#cite a.cite", "戊子大統曆 = 28 January 1588 to 14 February 1589 (Gregorian)", ""),
    ],
)
def test_a_year_a_month_and_a_day_are_cited_from_the_keyboard(open_page, year, link, words, anchor):
    page = open_page(f"year/{year}/", **CLIPBOARD)
    page.locator(link).press("Enter")
    expect(page.get_by_role("button", name="Copy Chicago")).to_be_focused()
    expect(page.locator("[data-format=Chicago]")).to_contain_text(words)
    expect(page.locator("[data-format=Permalink]")).to_have_text(f"{sample.SITE_URL}year/{year}/{anchor}")
    assert page.url.endswith(anchor or "#cite")
    page.keyboard.press("Escape")
    expect(page.locator("dialog")).to_have_count(0)
    expect(page.locator(link)).to_be_focused()


def test_citing_leaves_the_page_where_it_was_and_copies_without_the_clipboard_api(open_page):
    page = open_page("year/1588/", **CLIPBOARD, **PHONE)
    # As on a site that is served over plain HTTP.
    page.evaluate("() => { navigator.clipboard.writeText = undefined; }")
    link = page.locator("#d1588-08-16 td[lang] a")
    link.scroll_into_view_if_needed()
    place = link.bounding_box()
    link.click()
    assert "16 August 1588" in copied(page, "Chicago")
    page.get_by_role("button", name="Close").click()
    assert link.bounding_box() == place
