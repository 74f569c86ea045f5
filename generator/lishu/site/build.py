"""Builds the whole site."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from functools import partial
from pathlib import Path
from typing import NamedTuple

from lishu.almanac.book import make_almanac
from lishu.almanac.sky import make_sky
from lishu.core.errors import LishuError
from lishu.dates.released import PUBLISHED
from lishu.history.imprints import Imprint
from lishu.site import accuracy, finder
from lishu.site.courts import court_pages
from lishu.site.edition import Edition
from lishu.site.files import write_all, write_bytes, write_text
from lishu.site.fonts import check_coverage, han_characters, write_font
from lishu.site.partial import without_unbuilt
from lishu.site.prose.site import Draft, drafts, folders, prose_files
from lishu.site.rendering import environment
from lishu.site.staging import Stage, staged
from lishu.site.workers import Progress, silently, worker_pool
from lishu.site.year import year_files

# Neighbouring years share much of their arithmetic, so a worker takes a few at a time.
YEARS_A_TASK = 6


class Written(NamedTuple):
    """The addresses of the pages that were written, and a page for each Chinese character on them."""

    pages: list[str]
    characters: dict[str, str]


def _write(site: Path, files: Mapping[str, str]) -> Written:
    write_all(site, files)
    pages = {
        name.removesuffix("index.html"): text for name, text in files.items() if name.endswith("index.html")
    }
    return Written(list(pages), {each: page for page, text in pages.items() for each in han_characters(text)})


def _write_year(
    site: Path, edition: Edition, almanac_of: Imprint
) -> tuple[Written, list[accuracy.YearMeasures]]:
    almanac, sky = make_almanac(almanac_of), make_sky(almanac_of)
    return _write(site, year_files(almanac, sky, edition)), accuracy.measure(almanac, sky)


def _write_prose(stage: Stage, edition: Edition, pages: Sequence[Draft]) -> Written:
    texts = {}
    for name, data in prose_files(pages, edition.site_url, stage.scratch).items():
        if name.endswith(".html"):
            texts[name] = data.decode()
        else:
            write_bytes(stage.site / name, data)
    texts = without_unbuilt(texts, edition)
    return _write(
        stage.site, texts | court_pages(edition) | finder.data_files(edition.years & PUBLISHED.keys())
    )


def _fill(
    stage: Stage, almanacs: Sequence[Imprint], edition: Edition, pool: Executor, progress: Progress
) -> None:
    by_folder, font = pool.map(drafts, folders()), pool.submit(write_font, stage.site)
    prose = pool.submit(_write_prose, stage, edition, [page for folder in by_folder for page in folder])
    in_order = sorted(almanacs, key=lambda each: (each.court or "", each.year))
    years = pool.map(partial(_write_year, stage.site, edition), in_order, chunksize=YEARS_A_TASK)
    written, measures = [], []
    characters: dict[str, str] = {}
    for year_written, year_measures in progress(years, len(almanacs)):
        written += year_written.pages
        characters |= year_written.characters
        measures += year_measures
    report = without_unbuilt(accuracy.pages(measures, edition), edition)
    for more in (_write(stage.site, report), prose.result()):
        written += more.pages
        characters |= more.characters
    check_coverage(characters, font.result())
    # A sitemap may hold only full addresses.
    if edition.site_url:
        sitemap = environment().get_template("sitemap.xml").render(edition=edition, pages=sorted(written))
        write_text(stage.site / "sitemap.xml", sitemap)


def build_site(
    almanacs: Sequence[Imprint],
    out: Path,
    *,
    site_url: str = "",
    jobs: int | None = None,
    progress: Progress = silently,
) -> Path:
    """Build the site for these almanacs in `out`, and return that folder."""
    edition = Edition.of(almanacs, site_url)
    try:
        with staged(out) as stage, worker_pool(jobs) as pool:
            _fill(stage, almanacs, edition, pool, progress)
    except OSError as error:
        raise LishuError(
            f"Cannot write the site to {out}: {error.strerror or error}. Any previous site is unchanged. "
            "Make room, or name a folder that you may write in with --out."
        ) from error
    return out
