"""The public functions, one for each command. Import them from `lishu` itself."""

from os import PathLike
from pathlib import Path
from typing import Literal

from lishu.almanac.book import Almanac, make_almanac
from lishu.almanac.coverage import NotCovered, imprint_for
from lishu.almanac.sky import Sky, make_sky
from lishu.dates import DateMatch, NoSuchDate, UnreadableDate, find_date
from lishu.dates.selection import select, select_years

__all__ = [
    "Almanac",
    "DateMatch",
    "NoSuchDate",
    "NotCovered",
    "Sky",
    "UnreadableDate",
    "build",
    "date",
    "pdf",
    "sky",
    "year",
    "years",
]


def years(*names: str | int, system: str | None = None, court: str | None = None) -> list[int]:
    """Return the years named by any mix of 1588, "1573-1620", "萬曆", "萬曆十六年", "明" and "datong".

    They are the main line's unless `court` names another; with no names, all of them.
    With a system, numbers may run from −1000 to 3000.
    """
    return select_years(names, court=court, system=system)


def year(year: int, system: str | None = None, *, court: str | None = None) -> Almanac:
    """Return a court's almanac, by default the main line's, or with `system` the bare computation."""
    return make_almanac(imprint_for(year, system, court))


def sky(year: int, system: str | None = None, *, court: str | None = None) -> Sky:
    """Return the daily places of the sun, the moon and the planets: none, where we do not work them."""
    return make_sky(imprint_for(year, system, court))


def date(
    text: str, *, calendar: Literal["julian", "gregorian"] | None = None, court: str | None = None
) -> list[DateMatch]:
    """Return every reading of a date, or only a court's. `calendar` says how to read a Western one."""
    return find_date(text, calendar=calendar, court=court)


def build(
    *names: str | int,
    out: str | PathLike[str] = "site",
    site_url: str = "",
    jobs: int | None = None,
    court: str | None = None,
) -> Path:
    """Build the site for the years named, or for all, and return its folder."""
    from lishu.site.build import build_site

    return build_site(select(names, court=court), Path(out), site_url=site_url, jobs=jobs)


def pdf(
    *names: str | int,
    out: str | PathLike[str] = ".",
    paper: Literal["A4", "Letter"] = "A4",
    site_url: str = "",
    court: str | None = None,
) -> list[Path]:
    """Write each named year's almanac as a PDF, and return the files. It needs the extra `pdf`."""
    from lishu.site.pdf import write_pdfs

    return write_pdfs(select(names, court=court) if names else [], Path(out), paper=paper, site_url=site_url)
