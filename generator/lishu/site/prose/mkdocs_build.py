"""The one module that calls MkDocs, so that a successor can take its place."""

import logging
import shutil
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path

import yaml

from lishu.core.version import ISSUED, VERSION
from lishu.site.edition import Edition
from lishu.site.files import write_text
from lishu.site.prose.pages import Page
from lishu.site.prose.sources import navigation
from lishu.site.prose.titles import page_titles
from lishu.site.resources import MKDOCS_SETTINGS, SITE_SOURCE, TEMPLATES


def _write_settings(pages: Sequence[Page], terms: Iterable[str], edition: Edition, scratch: Path) -> Path:
    # Our own terms are the whole dictionary: jieba's is of modern words in simplified characters.
    write_text(scratch / "terms.txt", "".join(f"{term} 1000\n" for term in sorted(terms)))
    settings = yaml.safe_load(MKDOCS_SETTINGS.read_text(encoding="utf-8"))
    settings.update(docs_dir="markdown", site_dir="html", nav=navigation(page.source for page in pages))
    settings["site_url"] = edition.site_url or None
    settings["extra"].update(release=VERSION, issued=ISSUED)
    settings["theme"]["custom_dir"] = str(TEMPLATES / "theme")
    settings["plugins"]["search"]["jieba_dict"] = str(scratch / "terms.txt")
    write_text(scratch / "mkdocs.yml", yaml.safe_dump(settings, allow_unicode=True, sort_keys=False))
    return scratch / "mkdocs.yml"


def _run_mkdocs(settings: Path) -> None:
    with warnings.catch_warnings():
        # jieba's own source warns of its escapes and of pkg_resources.
        warnings.simplefilter("ignore")
        import jieba
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    jieba.setLogLevel(logging.ERROR)
    jieba.dt.tmp_dir = str(settings.parent)
    # So that strict mode says what it objects to.
    logging.getLogger("mkdocs").addHandler(logging.StreamHandler())
    config = load_config(str(settings))
    config.plugins.on_startup(command="build", dirty=False)
    try:
        build(config)
    finally:
        config.plugins.on_shutdown()


def build_prose(pages: Sequence[Page], terms: Iterable[str], edition: Edition, scratch: Path) -> Path:
    """Build the pages in a scratch folder, and return the folder of the result. `terms` guide the search."""
    titles = page_titles([page.source for page in pages])
    for page in pages:
        full, within = titles[page.source.name]
        added = yaml.safe_dump({"full_title": full, "within": within}, allow_unicode=True)
        markdown = page.markdown.replace("---\n", f"---\n{added}", 1)
        write_text(scratch / "markdown" / page.source.name, markdown)
    shutil.copytree(SITE_SOURCE / "assets", scratch / "markdown" / "assets", copy_function=shutil.copyfile)
    _run_mkdocs(_write_settings(pages, terms, edition, scratch))

    built = scratch / "html"
    # MkDocs dates its sitemap, and knows none of the year pages.
    for file in built.glob("sitemap.xml*"):
        file.unlink()
    if not edition.site_url:
        # A page for missing addresses needs absolute links.
        (built / "404.html").unlink()
    return built
