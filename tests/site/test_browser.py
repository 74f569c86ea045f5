"""The pages in Chromium."""

import pytest
from playwright.sync_api import expect

from support.abridging import ABRIDGED

PHONE = {"viewport": {"width": 375, "height": 740}}

# Names what sticks out of its own cell, or makes its column wider than the next.
OVERFULL_CELLS = """() => [
  ...[...document.querySelectorAll(".leaf :is(td, tr + tr th), .leaf > :not(table)")]
    .filter(cell => cell.scrollHeight > cell.clientHeight + 4 || cell.scrollWidth > cell.clientWidth + 4),
  ...[...document.querySelectorAll(".month tr[id]")]
    .filter(row => row.offsetWidth > document.querySelector(".month tr[id]").offsetWidth + 2),
].map(each => each.textContent)"""


@pytest.mark.parametrize(
    ("year", "date"), [(1588, "1588-03-27"), (1588, "1588-04-25"), (700, "0699-12-10"), (-103, "-0104-12-10")]
)
def test_a_linked_day_is_in_view_on_a_phone_without_javascript(open_page, year, date):
    page = open_page(f"year/{year}/{ABRIDGED}#d{date}", java_script_enabled=False, **PHONE)
    column = page.locator(f"#d{date}")
    expect(column).to_be_in_viewport(ratio=0.95)
    box, head = column.bounding_box(), page.locator(f".month:has(#d{date}) .spine").bounding_box()
    assert box["height"] > 10 * box["width"]
    assert box["x"] + box["width"] <= head["x"] < 375


@pytest.mark.parametrize(
    "path",
    [
        "",
        "find/",
        "glossary/",
        "accuracy/",
        "methods/datong/",
        "methods/reading/",
        "year/-103/",
        "year/700/",
        "year/1780/",
        "year/1588/working/",
        "year/1588/sky/",
    ],
)
def test_no_page_is_wider_than_a_phone(open_page, path):
    assert open_page(path + ABRIDGED, **PHONE).evaluate("document.documentElement.scrollWidth") <= 375


@pytest.mark.parametrize("year", [-103, "500/beiwei", 1066, 1620, 1780])
def test_no_text_spills_from_its_cell(open_page, year):
    page = open_page(f"year/{year}/")
    page.evaluate("document.fonts.ready")
    assert page.evaluate(OVERFULL_CELLS) == []


def test_a_gloss_opens_and_closes_from_the_keyboard(open_page):
    page = open_page(f"year/1588/{ABRIDGED}")
    page.locator("#m1").get_by_role("link", name="納音").press("Enter")
    expect(page.locator("#g-nayin:popover-open")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(page.locator(":popover-open")).to_have_count(0)


def test_a_spirit_of_the_day_and_a_later_heading_lead_to_their_glosses(open_page):
    page = open_page(f"year/700/{ABRIDGED}")
    for name, key in (("天恩", "天恩"), ("納音", "nayin")):
        page.locator("#m1").get_by_role("link", name=name).first.click()
        expect(page.locator(f"#g-{key}:popover-open")).to_be_visible()
        page.keyboard.press("Escape")


def test_a_repeated_table_of_the_working_is_completed_from_the_first(open_page):
    def headings(page, month):
        return page.locator(f"#{month} tbody th").evaluate_all("all => all.map(each => each.innerHTML)")

    page = open_page("year/1588/working/#m7", first_visit=True)
    assert headings(page, "m7") == headings(page, "m1")
    expect(page.locator("#m7 cite a").first).to_have_text("明史 卷35, 6b")
    expect(page.locator("#m7 h2")).to_be_in_viewport()

    page = open_page("year/1588/working/#m7", java_script_enabled=False)
    page.locator("#m7").get_by_role("link", name="Meanings and sources").click()
    expect(page.locator("#m1 cite").first).to_be_in_viewport()


def test_the_provinces_page_brings_in_the_tables_that_years_share(open_page):
    page = open_page("year/1780/provinces/#sunset", first_visit=True)
    expect(page.locator("#sunset .spine")).to_have_text("各省日入時刻")
    expect(page.locator("#sunset .spine")).to_be_in_viewport()
    expect(page.locator(".shared")).to_have_count(0)


def test_without_javascript_a_term_leads_to_its_gloss_in_the_key(open_page):
    page = open_page(f"year/1588/{ABRIDGED}", java_script_enabled=False)
    page.locator("#m1").get_by_role("link", name="納音").click()
    expect(page.locator("#g-nayin")).to_be_in_viewport()


def test_a_leaf_of_the_sky_is_still_a_table_to_a_screen_reader(open_page):
    """Its style sheet stands the rows on end, and a browser may then forget that they are a table's."""
    page = open_page(f"year/1588/sky/{ABRIDGED}")
    page.evaluate("document.querySelectorAll('.sky + .sky').forEach(each => each.remove())")
    tree = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")["nodes"]
    roles = [node["role"]["value"] for node in tree if not node["ignored"]]
    assert [roles.count(role) for role in ("table", "row", "rowheader")] == [1, 16, 15]


def test_chinese_is_set_in_the_sites_own_font(open_page):
    page = open_page(f"year/1588/{ABRIDGED}")
    page.evaluate("document.fonts.ready")
    assert page.evaluate("[...document.fonts].some(face => face.status == 'error')") is False
    loaded = page.evaluate(
        "[...document.fonts].filter(face => face.status == 'loaded').map(face => face.family)"
    )
    assert {family.strip('"') for family in loaded} == {"Lishu Han", "Lishu Latin"}


@pytest.mark.parametrize(("year", "ground"), [(1588, "--paper"), (700, "--paper"), (-103, "--wood")])
def test_the_paper_stays_readable_in_the_dark(open_page, year, ground):
    """WCAG asks for a contrast of 7 to 1 at its strictest."""
    page = open_page(f"year/{year}/{ABRIDGED}", color_scheme="dark")
    page.add_style_tag(content=f".leaf {{ background-color: var({ground}) !important; }}")

    def luminance(selector, colour):
        text = page.locator(selector).first.evaluate(f"each => getComputedStyle(each).{colour}")
        parts = [((int(part) / 255 + 0.055) / 1.055) ** 2.4 for part in text[4:-1].split(",")]
        return 0.2126 * parts[0] + 0.7152 * parts[1] + 0.0722 * parts[2] + 0.05

    assert luminance(".leaf", "backgroundColor") / luminance(".leaf", "color") > 7
    assert luminance("body", "color") / luminance("body", "backgroundColor") > 7


@pytest.mark.parametrize("width", [1280, 375])
def test_the_home_page_shows_a_whole_specimen_of_each_form(open_page, served, width):
    page = open_page("", viewport={"width": width, "height": 800})
    clipped = "all => all.filter(each => each.scrollWidth > each.clientWidth + 2).length"
    assert page.locator(".specimens, .specimen .roll").evaluate_all(clipped) == 0
    expect(page.locator(".specimen .leaf")).to_have_count(3)
    page.locator(".specimen.form-book").click()
    page.wait_for_url(served + "year/1588/", wait_until="commit")


def test_each_label_of_the_guide_stands_beside_its_register(open_page):
    page = open_page("methods/reading/")
    tops = "all => all.map(each => each.getBoundingClientRect().top)"
    labels = page.locator(".labelled li").evaluate_all(tops)
    assert len(labels) > 20
    assert labels == pytest.approx(page.locator(".labelled .heads th").evaluate_all(tops), abs=3)
