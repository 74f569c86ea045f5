"""What one build holds, which every page needs to know."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from urllib.parse import quote, urlsplit

import idna

from lishu.core.errors import LishuError
from lishu.history.courts import COURTS, YEARS
from lishu.history.imprints import Imprint

_HOST = re.compile(r"([\w.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]+)?")


@dataclass(frozen=True)
class Edition:
    """`almanacs` are the keys of those that are built: a year, and its court if that is a rival.

    `site_url` ends in a slash, or is empty if the site's address is not known.
    """

    almanacs: frozenset[tuple[int, str]]
    site_url: str = ""

    @classmethod
    def of(cls, almanacs: Iterable[Imprint], site_url: str = "") -> "Edition":
        return cls(frozenset(each.key for each in almanacs), checked_site_url(site_url))

    def has(self, almanac: Imprint) -> bool:
        return almanac.key in self.almanacs

    def link(self, root: str, almanac: Imprint, page: str = "") -> str:
        """Return the way to an almanac, or to `page` under it, or nothing if it is not built."""
        return root + almanac.path + page if self.has(almanac) else ""

    def address(self, path: str) -> str:
        """Return a page's full address, or nothing if it is not known."""
        return self.site_url and self.site_url + path

    def _next(self, almanac: Imprint, step: int) -> Imprint | None:
        year = almanac.year + step
        while year in YEARS and COURTS[almanac.neighbour(year).court or ""].issued(year):
            almanac, year = almanac.neighbour(year), year + step
            if self.has(almanac):
                return almanac
        return None

    def neighbours(self, almanac: Imprint) -> tuple[Imprint | None, Imprint | None]:
        """Return the built almanacs before and after one in its own line, across any gap."""
        return self._next(almanac, -1), self._next(almanac, 1)


def root_from(path: str) -> str:
    """Return the way back to the site's root from a page such as "year/1588/"."""
    return "../" * path.count("/") or "./"


def _in_ascii(host_and_port: str) -> str:
    """Spell a host as browsers do. Python's own codec would turn straße into strasse, another host."""
    if host_and_port.isascii():
        return host_and_port
    host, colon, port = host_and_port.partition(":")
    return idna.encode(host, uts46=True).decode("ascii") + colon + port


def checked_site_url(url: str) -> str:
    """Return a site's address with one closing slash, and with nothing that a page would have to escape."""
    if not url:
        return ""
    try:
        parts = urlsplit(url.strip())
        host = _in_ascii(parts.netloc)
        path = quote(parts.path.removesuffix("/index.html").rstrip("/"), safe="/%")
    except ValueError:
        host = ""
    if not _HOST.fullmatch(host) or parts.scheme not in ("http", "https") or parts.query or parts.fragment:
        raise LishuError(
            f"{url!r} is not the address of a site. Give --site-url as https://example.org/lishu/, "
            "with no query and no fragment."
        )
    return f"{parts.scheme}://{host}{path}/"
