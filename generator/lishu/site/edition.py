"""What one build holds, which every page needs to know."""

import re
from typing import NamedTuple
from urllib.parse import quote, urlsplit

import idna

from lishu.core.errors import LishuError

_HOST = re.compile(r"([\w.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]+)?")


class Edition(NamedTuple):
    """`site_url` ends in a slash, or is empty if the site's address is not known."""

    years: frozenset[int]
    site_url: str = ""

    def address(self, path: str) -> str:
        """Return a page's full address, or nothing if it is not known."""
        return self.site_url and self.site_url + path

    def neighbours(self, year: int) -> tuple[int | None, int | None]:
        """Return the built years before and after a year, across any gap."""
        return (
            max((each for each in self.years if each < year), default=None),
            min((each for each in self.years if each > year), default=None),
        )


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
