"""Fits pages that speak of every year to a build that holds only some."""

import re
from collections.abc import Mapping

from lishu.almanac.coverage import runs
from lishu.history.courts import COURTS
from lishu.history.imprints import all_imprints, imprint
from lishu.site.edition import Edition
from lishu.site.rendering import macro

_LINK = re.compile(r' href="[./]*year/(-?\d+)/([a-z]*)[^"]*"')
_NOTICE = '<div id="built"></div>'


def _notice(edition: Edition) -> str:
    """List the runs of years that are built, each with its first almanac."""
    built = [
        (imprint(run[0], rival or None), run)
        for rival in ("", *COURTS)
        for run in runs(year for year, court in edition.almanacs if court == rival)
    ]
    return macro("parts/prose.html", "built")(built, COURTS)


def without_unbuilt(pages: Mapping[str, str], edition: Edition) -> dict[str, str]:
    """Take the address from each link to an almanac that is not built, and say at home which are."""
    if len(edition.almanacs) == len(all_imprints()):
        return dict(pages)

    def if_built(link: re.Match[str]) -> str:
        return link[0] if (int(link[1]), link[2] if link[2] in COURTS else "") in edition.almanacs else ""

    notice = _notice(edition)
    return {name: _LINK.sub(if_built, html).replace(_NOTICE, notice) for name, html in pages.items()}
