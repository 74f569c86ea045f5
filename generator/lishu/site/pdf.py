"""Prints almanacs to PDF through Chromium, the one engine that sets vertical tables."""

import io
import os
import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from lishu.almanac.book import Almanac, make_almanac
from lishu.core.errors import LishuError
from lishu.core.version import VERSION
from lishu.history.imprints import Imprint
from lishu.site.edition import Edition
from lishu.site.files import write_text
from lishu.site.fonts import write_font
from lishu.site.resources import SITE_SOURCE
from lishu.site.shell import command_line
from lishu.site.workers import Progress, silently
from lishu.site.year.almanac_page import almanac_page
from lishu.site.year.forms import form_of

if TYPE_CHECKING:
    from playwright.sync_api import Browser, BrowserContext

SETTING = "LISHU_CHROMIUM"
PAPERS = ("A4", "Letter")
_ON_PATH = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "microsoft-edge",
)
_ON_MACOS = ("Google Chrome", "Chromium", "Microsoft Edge")
_ON_WINDOWS = ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")

# Each part of the book is linked to, so that Chromium records its page. A link to a file on this
# machine would be of no use to a reader, so the rest lead to the published site or nowhere.
_PREPARE_LINKS = """([address, anchors]) => {
  for (const link of document.querySelectorAll("a[href]:not([href^='#'])")) {
    if (address) link.href = new URL(link.getAttribute("href"), address);
    else link.removeAttribute("href");
  }
  for (const anchor of anchors) {
    const link = Object.assign(document.createElement("a"), { href: `#${anchor}` });
    document.getElementById("cover").append(link);
  }
  return document.fonts.ready.then(() => null);
}"""


def _usual_browsers() -> Iterator[str]:
    yield from _ON_PATH
    for folder in ("/Applications", os.path.expanduser("~/Applications")):  # noqa: PTH111 (it cannot fail)
        yield from (f"{folder}/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS)
    for folder in filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"))):
        yield from (str(Path(folder, program)) for program in _ON_WINDOWS)


def find_chromium() -> str:
    """Return the browser that the setting names, or else the first that is installed."""
    named = os.environ.get(SETTING)
    found = next(filter(None, map(shutil.which, [named] if named else _usual_browsers())), None)
    if found is None:
        cause = (
            f"{SETTING} is {named!r}, which is not a program"
            if named
            else "No Chromium, Chrome or Edge was found"
        )
        raise LishuError(
            f"{cause}. Install one (apt install chromium, or brew install --cask google-chrome), "
            f"or set {SETTING} to its full path."
        )
    return found


@contextmanager
def chromium(*switches: str) -> Iterator["Browser"]:
    if not (find_spec("playwright") and find_spec("pypdf")):
        raise LishuError(
            "Writing PDFs needs the extra 'pdf'. Install what it holds with: "
            f"{command_line(sys.executable)} -m pip install playwright pypdf"
        )
    from playwright.sync_api import Error, sync_playwright

    program = find_chromium()
    try:
        with (
            sync_playwright() as driver,
            driver.chromium.launch(executable_path=program, args=switches) as browser,
        ):
            yield browser
    except Error as error:
        cause = error.message.splitlines()[0]
        raise LishuError(f"{program} failed ({cause}). Set {SETTING} to a working Chromium.") from error


def _contents(almanac: Almanac) -> dict[str, str]:
    """Return the bookmarks' titles by anchor. A year has only some of them."""
    form, tables = form_of(almanac.imprint), almanac.engine.annotations.province_tables(almanac.year)
    return {
        "cover": "封面 Cover" if form.bound else "卷首 Title",
        "months": "節氣時刻 Months and terms",
        "spirits": f"{'年神方位之圖' if form.bound else '年神'} Spirits of the year",
        **{table.key: table.title for table in tables},
        **{month.anchor: month.name + month.size for month in almanac.months},
        "ages": "紀年 Table of years",
        "eclipses": "交食 Eclipses",
        "collation": "校記 Collation notes",
        "key": "凡例 Key",
    }


def _with_bookmarks(printed: bytes, almanac: Almanac) -> bytes:
    from pypdf import PdfReader, PdfWriter

    reader = PdfReader(io.BytesIO(printed))
    places = {name.lstrip("/"): place for name, place in reader.named_destinations.items()}
    writer = PdfWriter(clone_from=reader)
    for anchor, title in _contents(almanac).items():
        if anchor in places:
            writer.add_outline_item(
                title=title, page_number=reader.get_destination_page_number(places[anchor])
            )
    # In place of Chromium's, which holds the time of printing.
    writer.metadata = {"/Title": almanac.title, "/Author": "lishu", "/Creator": f"lishu {VERSION}"}
    writer.page_mode = "/UseOutlines"
    finished = io.BytesIO()
    writer.write(finished)
    return finished.getvalue()


def _print_year(
    window: "BrowserContext", site: Path, edition: Edition, imprint: Imprint, paper: str
) -> bytes:
    almanac, source = make_almanac(imprint), site / imprint.path / "index.html"
    write_text(source, almanac_page(almanac, edition))
    with window.new_page() as page:
        page.goto(source.as_uri())
        page.evaluate(_PREPARE_LINKS, [edition.address(imprint.path), list(_contents(almanac))])
        return _with_bookmarks(page.pdf(format=paper, landscape=True, print_background=True), almanac)


def _replace(file: Path, data: bytes) -> None:
    unfinished = file.with_name(f".{file.name}.{os.getpid()}")
    try:
        unfinished.write_bytes(data)
        unfinished.replace(file)
    finally:
        unfinished.unlink(missing_ok=True)


def write_pdfs(
    almanacs: Sequence[Imprint],
    out: Path,
    *,
    paper: str = "A4",
    site_url: str = "",
    progress: Progress = silently,
) -> list[Path]:
    """Write 1588.pdf, 500-beiwei.pdf and so on into `out`, and return the files."""
    if paper not in PAPERS:
        raise LishuError(f"There is no paper {paper!r}. Choose {' or '.join(PAPERS)}.")
    edition = Edition.of(almanacs, site_url)
    try:
        with chromium() as browser, TemporaryDirectory(prefix="lishu-") as scratch:
            out.mkdir(parents=True, exist_ok=True)
            site = Path(scratch)
            shutil.copytree(SITE_SOURCE / "assets", site / "assets", copy_function=shutil.copyfile)
            write_font(site)
            window = browser.new_context()
            for imprint in progress(almanacs, len(almanacs)):
                _replace(out / f"{imprint.file_stem}.pdf", _print_year(window, site, edition, imprint, paper))
    except OSError as error:
        raise LishuError(
            f"Cannot write PDFs to {out}: {error.strerror or error}. "
            "Name a folder that you may write in with --out."
        ) from error
    return [out / f"{imprint.file_stem}.pdf" for imprint in almanacs]
