"""The Jinja environment of the HTML templates, and the filters that they share with the prose."""

import re
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

import jinja2
import markdown
from markupsafe import Markup, escape

from lishu.almanac.coverage import span_text, spans_text
from lishu.core import numerals, units, western
from lishu.core.errors import LishuError
from lishu.core.exact import decimal
from lishu.core.ganzhi import day_ganzhi
from lishu.core.version import ISSUED, VERSION
from lishu.history.courts import COURTS
from lishu.site.citation_links import link_citations
from lishu.site.edition import Edition, root_from
from lishu.site.glossary import toneless
from lishu.site.resources import TEMPLATES


@cache
def _markdown_reader() -> markdown.Markdown:
    return markdown.Markdown()


@lru_cache(maxsize=1024)
def from_markdown(text: str) -> Markup:
    """Turn one of our own notes into HTML."""
    return Markup(_markdown_reader().reset().convert(text))


def short_date(jdn: int) -> str:
    """Spell a day as 27 Mar."""
    _, month, day = western.from_jdn(jdn)
    return f"{day} {western.MONTH_NAMES[month - 1][:3]}"


@cache
def margin_date_of(weekday: int, month_and_day: str) -> str:
    month, day = map(int, month_and_day.split("-"))
    return f"{western.WEEKDAYS[weekday][:3]}\n{day}\n{western.MONTH_NAMES[month - 1][:3]}"


def margin_date(jdn: int) -> str:
    """Spell a day for the head of its column, on three lines: Sun, 27, Mar."""
    return margin_date_of(jdn % 7, western.iso_date(jdn)[-5:])


def cells(texts: Iterable[str]) -> Markup:
    """Run texts on from an open <td>, one a cell. They are escaped together, as there are millions."""
    return Markup(str(escape("\t".join(texts))).replace("\t", "<td>"))


def unlinked(html: Markup) -> Markup:
    return Markup(re.sub("<a [^>]*>|</a>", "", html))


FILTERS: dict[str, Callable[..., Any]] = {
    "cells": cells,
    "chinese": numerals.chinese,
    "clock": units.clock,
    "date": western.iso_date,
    "day": units.show_day,
    "day_name": numerals.day_name,
    "decimal": decimal,
    "ganzhi": day_ganzhi,
    "long_date": western.long_date,
    "margin_date": margin_date,
    "markdown": from_markdown,
    "moment": units.show_moment,
    "month_name": numerals.month_name,
    "reign_year_name": numerals.reign_year_name,
    "short_date": short_date,
    "span": span_text,
    "spans": spans_text,
    "toneless": toneless,
    "unlinked": unlinked,
    "year": western.year_text,
    "western_style": western.style_on,
}


@cache
def environment() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.filters.update(FILTERS)
    # `macro | remembered` keeps what a macro gives, for parts that come up on page after page.
    templates.filters["remembered"] = lru_cache(maxsize=4096)
    year, month, day = map(int, ISSUED.split("-"))
    templates.globals.update(version=VERSION, issued=ISSUED, issued_jdn=western.to_jdn(year, month, day))
    templates.globals["courts"] = COURTS
    return templates


@contextmanager
def template_faults(name: str) -> Iterator[None]:
    """Report a mistake in a template by its file and line. `name` serves for one that has no file."""
    try:
        yield
    except jinja2.TemplateError as error:
        # Jinja puts the template's own lines among the frames.
        frames = traceback.extract_tb(error.__traceback__)
        place = name
        for frame in (each for each in frames if not each.filename.endswith(".py")):
            place = f"{name if frame.filename.startswith('<') else frame.filename}, line {frame.lineno}"
        raise LishuError(
            f"{place}: {(error.message or '').rstrip('.')}. Mend it, and build again."
        ) from error


def render_page(template: str, path: str, edition: Edition, **values: Any) -> str:
    """Render the standalone page that will stand at `path`, such as "year/1588/"."""
    with template_faults(template):
        page = environment().get_template(template)
        return link_citations(page.render(path=path, root=root_from(path), edition=edition, **values))


def macro(template: str, name: str) -> Callable[..., Markup]:
    found: Callable[..., Markup] = getattr(environment().get_template(template).module, name)
    return found
