"""The tables for other places. Those that many years share stand once, on a page of their own."""

from functools import lru_cache

from lishu.almanac.book import Almanac
from lishu.core.calendar import ProvinceTable
from lishu.core.system import System
from lishu.site.edition import Edition
from lishu.site.rendering import render_page
from lishu.site.year.almanac_page import page_values


@lru_cache(maxsize=2)
def _shared_page(path: str, system: System, tables: tuple[ProvinceTable, ...], edition: Edition) -> str:
    return render_page("year/provinces_shared.html", path, edition, system=system, tables=tables)


def provinces_pages(almanac: Almanac, edition: Edition) -> dict[str, str]:
    """Return the year's page and the one that it shares, by their paths, if the almanac has such tables."""
    system, path = almanac.engine, f"{almanac.imprint.path}provinces/"
    tables = system.annotations.province_tables(almanac.year)
    if not tables:
        return {}
    # Places were only ever added, so their number tells one set of a system's tables from another.
    shared = f"provinces/{system.id}-{len(tables[0].rows)}/"
    return {
        path: render_page("year/provinces.html", path, edition, shared=shared, **page_values(almanac)),
        shared: _shared_page(shared, system, tuple(each for each in tables if each.perennial), edition),
    }
