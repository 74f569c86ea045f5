"""The public functions, one for each command. Import them from `lishu` itself."""

from os import PathLike
from pathlib import Path
from typing import Literal

from lishu.almanac.book import Almanac, make_almanac
from lishu.almanac.coverage import PUBLISHED, NotCovered
from lishu.almanac.sky import Sky, make_sky
from lishu.dates import DateMatch, NoSuchDate, UnreadableDate, find_date
from lishu.dates.selection import select_years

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


def years(*names: str | int, system: str | None = None) -> list[int]:
    """Return the years named by any mix of 1588, "1573-1620", "萬曆", "萬曆十六年", "明" and "datong".

    With no names, return all the published years. With a system, numbers may run from −1000 to 3000.
    """
    return select_years(names or PUBLISHED, system)


def year(year: int, system: str | None = None) -> Almanac:
    """Return a published year's almanac, or with `system` the bare computation of any year."""
    return make_almanac(year, system)


def sky(year: int, system: str | None = None) -> Sky:
    """Return the daily places of the sun, the moon and the planets for a year."""
    return make_sky(year, system)


def date(text: str, *, calendar: Literal["julian", "gregorian"] | None = None) -> list[DateMatch]:
    """Return every reading of a Chinese or Western date. `calendar` says how to read a Western one."""
    return find_date(text, calendar=calendar)


def build(
    *names: str | int, out: str | PathLike[str] = "site", site_url: str = "", jobs: int | None = None
) -> Path:
    """Build the site for the years named, or for all, and return its folder."""
    from lishu.site.build import build_site

    return build_site(years(*names), Path(out), site_url=site_url, jobs=jobs)


def pdf(
    *names: str | int,
    out: str | PathLike[str] = ".",
    paper: Literal["A4", "Letter"] = "A4",
    site_url: str = "",
) -> list[Path]:
    """Write each named year's almanac as a PDF, and return the files. It needs the extra `pdf`."""
    from lishu.site.pdf import write_pdfs

    return write_pdfs(select_years(names), Path(out), paper=paper, site_url=site_url)
