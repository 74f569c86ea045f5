"""The files of one year: its almanac, its working, its sky, and its data."""

from lishu.almanac.book import Almanac
from lishu.almanac.records import json_line
from lishu.almanac.sky import Sky
from lishu.site.edition import Edition
from lishu.site.exports import CSV_HEAD, csv_days
from lishu.site.year.almanac_page import almanac_page
from lishu.site.year.provinces_page import provinces_pages
from lishu.site.year.sky_page import sky_page
from lishu.site.year.working_page import working_page


def year_files(almanac: Almanac, sky: Sky, edition: Edition) -> dict[str, str]:
    """Return each file's text under its name from the site's root."""
    files = {
        "index.html": almanac_page(almanac, edition),
        "working/index.html": working_page(almanac, edition),
        "sky/index.html": sky_page(almanac, sky, edition) if sky.days else "",
        "almanac.json": json_line(almanac.to_dict()),
        "almanac.csv": CSV_HEAD + csv_days(almanac),
    }
    own = {almanac.imprint.path + name: text for name, text in files.items() if text}
    return own | {f"{path}index.html": text for path, text in provinces_pages(almanac, edition).items()}
