"""The pages in Chromium."""

import pytest
from playwright.sync_api import expect

PHONE = {"viewport": {"width": 375, "height": 740}}

# Names what sticks out of its own cell.
OVERFULL_CELLS = """() => [...document.querySelectorAll(".leaf :is(td, tr + tr th)")]
  .filter(cell => cell.scrollHeight > cell.clientHeight + 4 || cell.scrollWidth > cell.clientWidth + 4)
  .map(cell => cell.textContent)"""


@pytest.mark.parametrize("date", ["1588-03-27", "1588-04-12", "1588-04-25"])
def test_a_linked_day_is_in_view_on_a_phone_without_javascript(open_page, date):
    page = open_page(f"year/1588/#d{date}", java_script_enabled=False, **PHONE)
    column = page.locator(f"#d{date}")
    expect(column).to_be_in_viewport(ratio=0.95)
    box, head = column.bounding_box(), page.locator("#m3 .spine").bounding_box()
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
        "year/700/",
        "year/1780/",
        "year/1588/working/",
        "year/1588/sky/",
    ],
)
def test_no_page_is_wider_than_a_phone(open_page, path):
    assert open_page(path, **PHONE).evaluate("document.documentElement.scrollWidth") <= 375


@pytest.mark.parametrize("year", [700, 1066, 1620, 1780])
def test_no_text_spills_from_its_cell(open_page, year):
    page = open_page(f"year/{year}/")
    page.evaluate("document.fonts.ready")
    assert page.evaluate(OVERFULL_CELLS) == []


def test_a_gloss_opens_and_closes_from_the_keyboard(open_page):
    page = open_page("year/1588/")
    page.locator("#m1").get_by_role("link", name="納音").press("Enter")
    expect(page.locator("#g-nayin:popover-open")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(page.locator(":popover-open")).to_have_count(0)


def test_without_javascript_a_term_leads_to_its_gloss_in_the_key(open_page):
    page = open_page("year/1588/", java_script_enabled=False)
    page.locator("#m1").get_by_role("link", name="納音").click()
    expect(page.locator("#g-nayin")).to_be_in_viewport()


def test_a_leaf_of_the_sky_is_still_a_table_to_a_screen_reader(open_page):
    """Its style sheet stands the rows on end, and a browser may then forget that they are a table's."""
    page = open_page("year/1588/sky/")
    page.evaluate("document.querySelectorAll('.sky + .sky').forEach(each => each.remove())")
    tree = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")["nodes"]
    roles = [node["role"]["value"] for node in tree if not node["ignored"]]
    assert [roles.count(role) for role in ("table", "row", "rowheader")] == [1, 16, 15]


def test_chinese_is_set_in_the_sites_own_font(open_page):
    page = open_page("year/1588/")
    page.evaluate("document.fonts.ready")
    assert page.evaluate("[...document.fonts].some(face => face.status == 'error')") is False
    loaded = page.evaluate(
        "[...document.fonts].filter(face => face.status == 'loaded').map(face => face.family)"
    )
    assert {family.strip('"') for family in loaded} == {"Lishu Han", "Lishu Latin"}


def test_the_paper_stays_readable_in_the_dark(open_page):
    """WCAG asks for a contrast of 7 to 1 at its strictest."""
    page = open_page("year/1588/", color_scheme="dark")

    def luminance(selector, colour):
        text = page.locator(selector).first.evaluate(f"each => getComputedStyle(each).{colour}")
        parts = [((int(part) / 255 + 0.055) / 1.055) ** 2.4 for part in text[4:-1].split(",")]
        return 0.2126 * parts[0] + 0.7152 * parts[1] + 0.0722 * parts[2] + 0.05

    assert luminance(".leaf", "backgroundColor") / luminance(".leaf", "color") > 7
    assert luminance("body", "color") / luminance("body", "backgroundColor") > 7


def test_the_home_page_shows_its_whole_leaf(open_page):
    roll = open_page("", viewport={"width": 1280, "height": 800}).locator(".hero .roll")
    expect(roll).to_be_in_viewport(ratio=0.9)
    assert roll.evaluate("each => each.scrollWidth - each.clientWidth") <= 1
