"""Stencils: markup that a template sets once, with holes, and that is then filled again and again.

A site has a million days and ten million figures, and Jinja is too slow to set each by itself.
"""

import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import cast

from jinja2.runtime import Macro
from markupsafe import escape

from lishu.site.rendering import macro

# Of the private use area, so no text holds them.
_OPENS, _CLOSES = "\ue000", "\ue001"
_SPECIAL = re.compile("[&<>\"']")


def stencil(setting: Callable[[list[str]], str], holes: int) -> Callable[..., str]:
    """Call `setting` with so many holes, and return a function that fills them with its arguments.

    Those are HTML: pass text through `escaped`.
    """
    html = str(setting([f"{_OPENS}{at}{_CLOSES}" for at in range(holes)]))
    return html.replace("{", "{{").replace("}", "}}").replace(_OPENS, "{").replace(_CLOSES, "}").format


@cache
def part(template: str, name: str) -> Callable[..., str]:
    """Make a stencil of a macro that only sets its arguments in their places."""
    setting = macro(template, name)
    return stencil(lambda holes: setting(*holes), len(cast(Macro, setting).arguments))


def escaped(texts: Iterable[str]) -> list[str]:
    """Escape many texts, of which hardly any needs it."""
    found = list(texts)
    return [str(escape(each)) for each in found] if _SPECIAL.search("".join(found)) else found
