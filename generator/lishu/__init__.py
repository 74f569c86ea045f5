"""The Chinese court's calendar arithmetic, worked from its treatises.

The names in `__all__` are the whole public API, and are kept in every later release.
Everything in the sub-packages is private.
"""

from typing import TYPE_CHECKING, Any

from lishu.core.errors import LishuError
from lishu.core.version import VERSION as __version__

if TYPE_CHECKING:
    from lishu.almanac.book import Almanac
    from lishu.almanac.coverage import NotCovered
    from lishu.almanac.sky import Sky
    from lishu.api import build, convert, date, pdf, scan, sky, year, years
    from lishu.dates import DateMatch, NoSuchDate, UnreadableDate

__all__ = [
    "Almanac",
    "DateMatch",
    "LishuError",
    "NoSuchDate",
    "NotCovered",
    "Sky",
    "UnreadableDate",
    "__version__",
    "build",
    "convert",
    "date",
    "pdf",
    "scan",
    "sky",
    "year",
    "years",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command starts quickly.
    if name not in __all__:
        raise AttributeError(f"module 'lishu' has no attribute {name!r}")
    from lishu import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
