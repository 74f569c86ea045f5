"""The leaves in WebKit, with Chromium's setting of them as the authority."""

import pymupdf
import pytest

from support.abridging import ABRIDGED
from support.webkit import webkit

WIDTHS, HEIGHT = (1280, 375), 900

# In pixels: half a character.
NEAR = 8

# The middle of each run of text, from the top right corner of its leaf's scrolling box.
PLACES = """() => [...document.querySelectorAll(".roll, .boards")].flatMap((roll) => {
  const corner = roll.getBoundingClientRect(), range = document.createRange(), found = [];
  const texts = document.createTreeWalker(roll, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const parent = texts.currentNode.parentElement;
    const shown = parent.getClientRects().length && parseFloat(getComputedStyle(parent).fontSize);
    if (!shown || !texts.currentNode.data.trim()) continue;
    range.selectNode(texts.currentNode);
    const box = range.getBoundingClientRect();
    found.push(corner.right - box.x - box.width / 2, box.y + box.height / 2 - corner.top);
  }
  return found;
}).join()"""
WIDTHS_SHOWN = '() => [...document.querySelectorAll(".roll")].map((roll) => roll.clientWidth)'


@pytest.fixture(scope="module")
def safari():
    with webkit() as launched:
        yield launched


def places(browser):
    numbers = [float(each) for each in browser.evaluate(PLACES).split(",")]
    return [complex(*pair) for pair in zip(numbers[::2], numbers[1::2], strict=True)]


def test_webkit_keeps_a_linked_month_of_the_working_in_view_as_its_tables_are_completed(safari, served):
    """This comes first, while nothing is cached and the fonts arrive late."""
    safari.open(served + "year/1780/working/#m7", WIDTHS[1], HEIGHT)
    assert 0 <= safari.evaluate('() => document.querySelector("#m7").getBoundingClientRect().top') < 100


@pytest.mark.parametrize(
    "path", ["", "year/-103/", "year/700/", "year/1588/", "year/1780/", "year/1588/sky/"]
)
def test_webkit_sets_the_text_where_chromium_does(safari, open_page, served, path, record_property):
    page = open_page(path + ABRIDGED, viewport={"width": WIDTHS[0], "height": HEIGHT})
    safari.open(served + path + ABRIDGED, WIDTHS[0], HEIGHT)
    page.evaluate("document.fonts.ready")
    for browser in (page, safari):
        browser.evaluate('() => document.querySelector(".front-tables")?.setAttribute("open", "")')
    for width in WIDTHS:
        page.set_viewport_size({"width": width, "height": HEIGHT})
        safari.resize(width)
        near = [abs(one - other) <= NEAR for one, other in zip(places(page), places(safari), strict=True)]
        record_property(f"share at {width}", sum(near) / len(near))
        assert len(near) > 40, "the home page has the least text, on a phone"
        assert sum(near) >= 0.95 * len(near)
        assert safari.evaluate(WIDTHS_SHOWN) == pytest.approx(page.evaluate(WIDTHS_SHOWN), abs=2 * NEAR)


def test_webkit_paints_each_slip_apart(safari, served):
    safari.open(f"{served}year/-103/{ABRIDGED}", WIDTHS[0], HEIGHT)
    left, right, y = safari.evaluate("""() => {
      document.querySelector(".month").scrollIntoView();
      const box = document.querySelector(".month tr:nth-child(9)").getBoundingClientRect();
      return [box.left, box.right, box.bottom - 6].map(Math.round);
    }""")
    picture = pymupdf.Pixmap(safari.screenshot())
    gap, wood = (picture.pixel(x, y)[2] for x in (left + 2, (left + right) // 2))
    assert gap > 230 > 190 > wood


def test_webkit_paints_the_fishtail_in_its_own_column(safari, served):
    """A box can be right and its paint wrong."""
    safari.open(f"{served}year/1588/{ABRIDGED}", WIDTHS[0], HEIGHT)
    x, y = safari.evaluate("""() => {
      const box = document.querySelector("#months .strip i").getBoundingClientRect();
      return [box.x, box.y].map(Math.round);
    }""")
    picture = pymupdf.Pixmap(safari.screenshot())
    assert max(max(picture.pixel(x + along, y + 3)[:3]) for along in range(2, 20)) < 60
