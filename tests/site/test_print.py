"""The printed book: no blank page, no clipped column, no lost day."""

import re
from contextlib import nullcontext
from unittest.mock import patch

import pymupdf
import pytest
from playwright.sync_api import expect

import lishu
from lishu.history.imprints import imprint
from lishu.site.pdf import find_chromium, write_pdfs
from lishu.site.year.forms import form_of
from support.abridging import ABRIDGED
from support.command import refusal, run
from support.switches import SWITCHES

SIZES = {"A4": (842, 595), "Letter": (792, 612)}
SITE_URL = "https://example.org/"

# Years of fifteen, eleven and fourteen months, a rival's, and each form of book. A4 is the lower paper and
# Letter the narrower, so each form is printed on both.
BOOKS = {
    "A4": [(237, None), (500, "beiwei"), (1256, None), (1765, None)],
    "Letter": [(-103, None), (762, None), (1588, None)],
}

# In points. The page's margins are wider than this, so ink here has run over them.
EDGE = 20
LIGHT = bytes(range(70, 256))


@pytest.fixture(scope="module")
def printed(browser, tmp_path_factory):
    out = tmp_path_factory.mktemp("pdf")
    # The function borrows the tests' browser, and the command starts its own.
    with patch("lishu.site.pdf.chromium", return_value=nullcontext(browser)):
        write_pdfs([imprint(*each) for each in BOOKS["A4"]], out, site_url=SITE_URL)
    done = run("pdf", "104BCE", 762, 1588, "--out", out, "--paper", "Letter", "--site-url", SITE_URL)
    assert done.returncode == 0, done.stderr
    return out


def text_of(page):
    return re.sub(r"\s", "", page.get_text())


def has_whole_frame(page):
    """Look for the frame's two uprights in the rendered page, since clipped text still counts as text."""
    image = page.get_pixmap(colorspace="gray", dpi=144)
    samples = image.samples
    columns = [samples[x :: image.stride] for x in range(image.width)]
    heavy = [x for x, column in enumerate(columns) if len(column.translate(None, LIGHT)) > image.height / 2]
    inked = [x for x, column in enumerate(columns) if column[: -4 * EDGE].translate(None, LIGHT)]
    return (
        bool(heavy) and heavy[0] - inked[0] < 18 and inked[-1] - heavy[-1] < 18 and heavy[-1] - heavy[0] > 800
    )


def unseen_days(page):
    """Count the characters 日 that are in a page's text and have no ink where they stand."""
    image = page.get_pixmap(colorspace="gray", dpi=144)
    samples, unseen = image.samples, 0
    for box in page.search_for("日"):
        left, top, right, bottom = (box * 2).irect
        rows = (samples[y * image.stride + left : y * image.stride + right] for y in range(top, bottom))
        unseen += min(b"".join(rows), default=255) > 180
    return unseen


@pytest.mark.parametrize(
    ("paper", "year", "court"), [(paper, *each) for paper in BOOKS for each in BOOKS[paper]]
)
def test_the_book(printed, paper, year, court):
    almanac = lishu.year(year, court=court)
    book, form = pymupdf.open(printed / f"{almanac.imprint.file_stem}.pdf"), form_of(almanac.imprint)
    texts = [text_of(page) for page in book]
    assert book.metadata["title"] == almanac.title
    assert form.title(almanac) in texts[0]
    for page, text in zip(book, texts, strict=True):
        assert (page.rect.width, page.rect.height) == pytest.approx(SIZES[paper], abs=2)
        footer = f"{SITE_URL}{almanac.imprint.path}·lishu{lishu.__version__}"
        assert footer in text
        assert len(text) > len(footer) + 20, f"page {page.number + 1} is blank"
        within = page.rect + pymupdf.Rect(EDGE, EDGE / 2, -EDGE, -EDGE / 2)
        assert all(within.contains(word[:4]) for word in page.get_text("words", clip=pymupdf.INFINITE_RECT()))

    marks = [(title, number - 1) for _, title, number in book.get_toc()]
    leaves = [number for title, number in marks if re.fullmatch(".*月[大小]", title)]
    assert leaves == list(range(leaves[0], leaves[0] + len(almanac.months)))
    for month, leaf in zip(almanac.months, leaves, strict=True):
        days = almanac.days_of(month)
        assert [day.date for day in days if form.days[day.day - 1] + day.ganzhi not in texts[leaf]] == []
    if form.bound:
        assert [at for at in range(1, dict(marks)["交食 Eclipses"]) if not has_whole_frame(book[at])] == []
    else:
        assert leaves[0] == 1
        assert [at for at in range(leaves[-1] + 1) if unseen_days(book[at])] == []
    assert "Wework" in "".join(texts), "the colophon says how firm the dates are"


def test_the_browsers_own_print_gives_the_same_book(printed, open_page):
    page = open_page("year/500/beiwei/#d0500-04-05")
    page.evaluate("document.fonts.ready")
    own = pymupdf.open(stream=page.pdf(format="A4", landscape=True))
    assert len(own) == len(pymupdf.open(printed / "500-beiwei.pdf"))


def test_a_minimum_font_size_does_not_change_a_printed_leaf(browser, served, open_page):
    def words_on_the_leaf(page):
        page.evaluate("document.querySelectorAll('main > :not(#m3)').forEach(each => each.remove())")
        (leaf,) = pymupdf.open(stream=page.pdf(format="A4", landscape=True))
        words = leaf.get_text("words")
        top = next(word[1] for word in words if word[4] == "Apr")
        return [round(word[1] - top) for word in words if word[4] in ("Apr", "宜", "不宜", "初", "卅")]

    with browser.browser_type.launch(
        executable_path=find_chromium(), args=[*SWITCHES, "--blink-settings=minimumFontSize=12"]
    ) as enlarging:
        usual = words_on_the_leaf(open_page(f"year/1780/{ABRIDGED}"))
        assert len(usual) > 25
        enlarged = enlarging.new_page()
        enlarged.goto(f"{served}year/1780/{ABRIDGED}")
        assert words_on_the_leaf(enlarged) == pytest.approx(usual, abs=1)


@pytest.mark.parametrize("path", ["year/1780/working/", "year/1588/sky/", "methods/datong/tables/"])
def test_other_pages_print_within_the_paper(open_page, path):
    """Whatever the reader's fonts are, they are hardly wider than a typewriter's."""
    page = open_page(path + ABRIDGED)
    page.add_style_tag(content=':root { --sans: "Lishu Han", monospace; --serif: var(--sans); }')
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 980 if "sky" in path else 688, "height": 900})
    page.evaluate("document.fonts.ready")
    assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0


@pytest.mark.parametrize("path", ["year/1066/sky/", "year/1780/provinces/"])
def test_other_books_have_no_blank_page(open_page, path):
    page = open_page(path + ABRIDGED)
    expect(page.locator(".shared")).to_have_count(0)
    page.evaluate("[...document.querySelectorAll('.sheet')].slice(3).forEach(each => each.remove())")
    book = pymupdf.open(stream=page.pdf(format="A4", landscape=True))
    assert len(book) >= 3
    assert [each.number for each in book if len(text_of(each)) < 300] == []


def test_without_a_browser_it_says_how_to_get_one(tmp_path):
    message = refusal("pdf", "1588", "--out", tmp_path / "out", env={"LISHU_CHROMIUM": "no-such-browser"})
    assert all(words in message for words in ("no-such-browser", "apt install chromium", "LISHU_CHROMIUM"))
    assert list(tmp_path.iterdir()) == []
