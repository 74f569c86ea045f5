"""The printed book: no blank page, no clipped column, no lost day."""

import re

import pymupdf
import pytest

import lishu
from lishu.core.numerals import day_name
from lishu.site.pdf import find_chromium
from support.command import refusal, run

YEARS = (700, 1066, 1588, 1780)
SIZES = {"A4": (842, 595), "Letter": (792, 612)}

# In points. The page's margins are wider than this, so ink here has run over them.
EDGE = 20
LIGHT = bytes(range(70, 256))


@pytest.fixture(scope="module", params=SIZES)
def printed(request, has_chromium, tmp_path_factory):
    out = tmp_path_factory.mktemp("pdf")
    done = run("pdf", *YEARS, "--out", out, "--paper", request.param, "--site-url", "https://example.org/")
    assert done.returncode == 0, done.stderr
    return out, SIZES[request.param]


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


@pytest.mark.parametrize("year", YEARS)
def test_the_book(printed, year):
    out, size = printed
    almanac, book = lishu.year(year), pymupdf.open(out / f"{year}.pdf")
    assert book.metadata["title"] == almanac.title
    assert almanac.title in text_of(book[0])
    for page in book:
        assert (page.rect.width, page.rect.height) == pytest.approx(size, abs=2)
        footer = f"https://example.org/year/{year}/·lishu{lishu.__version__}"
        assert footer in text_of(page)
        assert len(text_of(page)) > len(footer) + 20, f"page {page.number + 1} is blank"
        within = page.rect + pymupdf.Rect(EDGE, EDGE / 2, -EDGE, -EDGE / 2)
        assert all(within.contains(word[:4]) for word in page.get_text("words", clip=pymupdf.INFINITE_RECT()))

    bookmarks = {title: number - 1 for _, title, number in book.get_toc()}
    leaves = [bookmarks[month.name + month.size] for month in almanac.months]
    assert leaves == list(range(leaves[0], leaves[0] + len(leaves)))
    for month, leaf in zip(almanac.months, leaves, strict=True):
        text = text_of(book[leaf])
        lost = [
            day.date
            for day in almanac.days_of(month)
            if f"{day_name(day.day)}日{day.ganzhi}{day.nayin}" not in text
        ]
        assert lost == []
    assert [leaf for leaf in range(1, bookmarks["交食 Eclipses"]) if not has_whole_frame(book[leaf])] == []


def test_the_browsers_own_print_gives_the_same_book(printed, open_page):
    out, (width, _) = printed
    page = open_page("year/1780/#d1780-04-05")
    page.evaluate("document.fonts.ready")
    own = pymupdf.open(stream=page.pdf(format="A4" if width == SIZES["A4"][0] else "Letter", landscape=True))
    assert len(own) == len(pymupdf.open(out / "1780.pdf"))


def test_a_minimum_font_size_does_not_change_a_printed_leaf(browser, served):
    def words_on_the_leaf(printer):
        with printer.new_page() as page:
            page.goto(served + "year/1780/")
            page.evaluate("document.querySelectorAll('main > :not(#m3)').forEach(each => each.remove())")
            (leaf,) = pymupdf.open(stream=page.pdf(format="A4", landscape=True))
        words = leaf.get_text("words")
        top = next(word[1] for word in words if word[4] == "Apr")
        return [round(word[1] - top) for word in words if word[4] in ("Apr", "宜", "不宜", "初", "卅")]

    with browser.browser_type.launch(
        executable_path=find_chromium(), args=["--blink-settings=minimumFontSize=12"]
    ) as enlarging:
        usual = words_on_the_leaf(browser)
        assert len(usual) > 25
        assert words_on_the_leaf(enlarging) == pytest.approx(usual, abs=1)


@pytest.mark.parametrize("path", ["year/1780/working/", "year/1588/sky/", "methods/datong/tables/"])
def test_other_pages_print_within_the_paper(open_page, path):
    """Whatever the reader's fonts are, they are hardly wider than a typewriter's."""
    page = open_page(path)
    page.add_style_tag(content=':root { --sans: "Lishu Han", monospace; --serif: var(--sans); }')
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 980 if "sky" in path else 688, "height": 900})
    page.evaluate("document.fonts.ready")
    assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0


@pytest.mark.parametrize("path", ["year/1066/sky/", "year/1780/provinces/"])
def test_other_books_have_no_blank_page(open_page, path):
    book = pymupdf.open(stream=open_page(path).pdf(format="A4", landscape=True))
    assert len(book) > 20
    assert [page.number for page in book if len(text_of(page)) < 300] == []


def test_without_a_browser_it_says_how_to_get_one(tmp_path):
    message = refusal("pdf", "1588", "--out", tmp_path / "out", env={"LISHU_CHROMIUM": "no-such-browser"})
    assert all(words in message for words in ("no-such-browser", "apt install chromium", "LISHU_CHROMIUM"))
    assert list(tmp_path.iterdir()) == []
