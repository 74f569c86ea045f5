"""Builds the whole site."""

from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from lishu.almanac.book import make_almanac
from lishu.almanac.sky import make_sky
from lishu.core.errors import LishuError
from lishu.history.imprints import Imprint
from lishu.site import accuracy, finder
from lishu.site.courts import court_pages
from lishu.site.edition import Edition
from lishu.site.files import write_bytes, write_text
from lishu.site.fonts import check_coverage, write_font
from lishu.site.partial import without_unbuilt
from lishu.site.prose.site import Draft, drafts, folders, prose_files
from lishu.site.rendering import environment
from lishu.site.staging import Stage, staged
from lishu.site.workers import Progress, silently, worker_pool
from lishu.site.year import year_files

# Neighbouring years share much of their arithmetic, so a worker takes a run of them. The runs grow
# shorter towards the end, so that the workers finish together.
MOST_YEARS_A_TASK, LEAST_TASKS_LEFT = 40, 8


class Year(NamedTuple):
    """What the pages about all the years need of one that is written."""

    pages: list[str]
    measures: list[accuracy.YearMeasures]
    entry: finder.Entry


class Press(NamedTuple):
    """Where a build writes, what it holds, and the characters that its font has."""

    stage: Stage
    edition: Edition
    characters: frozenset[str]

    def write(self, files: Mapping[str, str]) -> list[str]:
        """Write texts under their names from the site's root, and return the addresses of the pages."""
        pages = []
        for name, text in files.items():
            data = text.encode()
            write_bytes(self.stage.site / name, data)
            if name.endswith("index.html"):
                pages.append(name.removesuffix("index.html"))
                check_coverage(pages[-1] or name, data, self.characters)
        return pages

    def year(self, imprint: Imprint) -> Year:
        almanac, sky = make_almanac(imprint), make_sky(imprint)
        pages = self.write(year_files(almanac, sky, self.edition))
        return Year(pages, accuracy.measure(almanac, sky), finder.entry(imprint))

    def years(self, imprints: Sequence[Imprint]) -> list[Year]:
        return list(map(self.year, imprints))

    def prose(self, pages: Sequence[Draft]) -> list[str]:
        texts = {}
        for name, data in prose_files(pages, self.edition.site_url, self.stage.scratch).items():
            if name.endswith(".html"):
                texts[name] = data.decode()
            else:
                write_bytes(self.stage.site / name, data)
        return self.write(without_unbuilt(texts, self.edition))

    def ways_in(self) -> list[str]:
        return self.write(court_pages(self.edition) | finder.reader_files())

    def report(self, measures: Sequence[accuracy.YearMeasures]) -> list[str]:
        return self.write(without_unbuilt(accuracy.pages(measures, self.edition), self.edition))


def _runs(almanacs: Sequence[Imprint]) -> Iterator[Sequence[Imprint]]:
    left = sorted(almanacs, key=lambda each: (each.court or "", each.year))
    while left:
        size = min(-(-len(left) // LEAST_TASKS_LEFT), MOST_YEARS_A_TASK)
        yield left[:size]
        left = left[size:]


def _fill(
    stage: Stage, almanacs: Sequence[Imprint], edition: Edition, pool: Executor, progress: Progress
) -> None:
    font, by_folder = pool.submit(write_font, stage.site), pool.map(drafts, folders())
    press = Press(stage, edition, font.result())
    others = [pool.submit(press.ways_in)]
    others.append(pool.submit(press.prose, [page for folder in by_folder for page in folder]))
    years = []
    for year in progress(chain.from_iterable(pool.map(press.years, _runs(almanacs))), len(almanacs)):
        years.append(year)
        # A fault in the prose should not wait for the last year.
        for each in filter(Future.done, others):
            each.result()
    press.write(finder.almanac_files([year.entry for year in years]))
    written = press.report([each for year in years for each in year.measures])
    written += chain(*(year.pages for year in years), *(each.result() for each in others))
    # A sitemap may hold only full addresses.
    if edition.site_url:
        sitemap = environment().get_template("sitemap.xml").render(edition=edition, pages=sorted({*written}))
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
