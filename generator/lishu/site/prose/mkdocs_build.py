"""The one module that calls MkDocs, so that a successor can take its place."""

import logging
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path

import yaml

from lishu.core.version import ISSUED, VERSION
from lishu.site.edition import Edition
from lishu.site.files import write_text
from lishu.site.prose.pages import Page
from lishu.site.prose.sources import navigation
from lishu.site.prose.titles import Title
from lishu.site.resources import MKDOCS_SETTINGS, SITE_SOURCE, TEMPLATES


def _write_settings(pages: Sequence[Page], edition: Edition, scratch: Path) -> Path:
    settings = yaml.safe_load(MKDOCS_SETTINGS.read_text(encoding="utf-8"))
    settings.update(docs_dir="markdown", site_dir="html", nav=navigation(page.source for page in pages))
    settings["site_url"] = edition.site_url or None
    settings["extra"].update(release=VERSION, issued=ISSUED)
    settings["theme"]["custom_dir"] = str(TEMPLATES / "theme")
    write_text(scratch / "mkdocs.yml", yaml.safe_dump(settings, allow_unicode=True, sort_keys=False))
    return scratch / "mkdocs.yml"


def _run_mkdocs(settings: Path) -> None:
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    # So that strict mode says what it objects to.
    logging.getLogger("mkdocs").addHandler(logging.StreamHandler())
    config = load_config(str(settings))
    config.plugins.on_startup(command="build", dirty=False)
    try:
        build(config)
    finally:
        config.plugins.on_shutdown()


def build_prose(pages: Sequence[Page], titles: Mapping[str, Title], edition: Edition, scratch: Path) -> Path:
    """Build the pages in a scratch folder, and return the folder of the result."""
    for page in pages:
        full, within = titles[page.source.name]
        added = yaml.safe_dump({"full_title": full, "within": within}, allow_unicode=True)
        markdown = page.markdown.replace("---\n", f"---\n{added}", 1)
        write_text(scratch / "markdown" / page.source.name, markdown)
    shutil.copytree(SITE_SOURCE / "assets", scratch / "markdown" / "assets", copy_function=shutil.copyfile)
    _run_mkdocs(_write_settings(pages, edition, scratch))

    built = scratch / "html"
    # MkDocs dates its sitemap, and knows none of the year pages.
    for file in built.glob("sitemap.xml*"):
        file.unlink()
    # The theme's own search is not used.
    for folder in ("lunr", "workers"):
        shutil.rmtree(built / "assets" / "javascripts" / folder, ignore_errors=True)
    if not edition.site_url:
        # A page for missing addresses needs absolute links.
        (built / "404.html").unlink()
    return built
