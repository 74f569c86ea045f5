"""The search, in the browser, and a site opened from a disk."""

import re
from functools import cache
from html import unescape

import pytest
from playwright.sync_api import expect


@cache
def article_of(file):
    article = file.read_text(encoding="utf-8").partition("<article")[2].partition("</article>")[0]
    return unescape(re.sub("<[^>]*>", "", article))


def prose_with(site, words):
    """Read the pages themselves for those whose article has a text."""
    found = set()
    for file in [*site.glob("methods/**/index.html"), site / "glossary/index.html"]:
        if words in article_of(file):
            found.add(file.parent.relative_to(site).as_posix() + "/")
    return found


def ask(page, query):
    page.locator(".finder input").fill(query)
    page.keyboard.press("Enter")
    expect(page.locator("#count")).to_contain_text(f"“{query}”")


def test_a_chinese_query_finds_each_page_that_has_it_in_either_script(open_page, site, served):
    page = open_page("search/?q=x")
    expect(page.locator("#count")).to_contain_text("“x”")
    printed = {"进朔": "進朔", "大统历": "大統曆", "大統厯": "大統曆"}
    for query in ("朔", "舊唐書", "平立定三差", *printed):
        ask(page, query)
        links = page.locator("#found h2 a").evaluate_all("links => links.map((link) => link.href)")
        found = {link.removeprefix(served) for link in links}
        assert found >= prose_with(site, printed.get(query, query)) != set(), query
        expect(page.locator("#found > li").first).to_contain_text(printed.get(query, query))
    for query, marked in {"Solstices": "solstice", "jinshuo": "jìnshuò", "489428": "489428"}.items():
        ask(page, query)
        expect(page.locator("#found mark").first).to_have_text(marked, ignore_case=True)
    ask(page, "朔 <b>nowhere</b>")
    expect(page.locator("#count")).to_have_text("No page has “朔 <b>nowhere</b>”.")


@pytest.mark.parametrize("start", ["accuracy/", "methods/"])
def test_every_kind_of_page_leads_to_the_search_and_an_era_to_its_almanac(open_page, served, start):
    page = open_page(start, viewport={"width": 390, "height": 800})
    page.locator(".masthead input").fill("万历十六年")
    page.locator(".masthead button", has_text="Search").click()
    expect(page.locator("#answer a").first).to_have_attribute("href", re.compile(f"^{served}year/1588/"))


def test_a_term_typed_for_a_date_leads_on_to_its_gloss(open_page, served):
    page = open_page("find/?q=进朔")
    page.get_by_role("link", name="Search the pages").click()
    page.locator("#found p a").first.click()
    expect(page.locator("dt:target")).to_have_text("進朔")


def test_a_site_opened_from_a_disk_says_what_to_do_and_can_be_browsed(browser, site):
    with browser.new_page() as page:
        page.goto((site / "methods/index.html").as_uri())
        expect(page.locator(".from-disk")).to_contain_text("http.server")
        page.locator(".masthead").get_by_role("link", name="Accuracy").click()
        expect(page).to_have_url((site / "accuracy/index.html").as_uri())
        expect(page.locator(".from-disk")).to_be_visible()
