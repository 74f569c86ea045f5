"""A table, spelt out for a method page."""

from collections.abc import Sequence
from typing import NamedTuple

from lishu.core.exact import Exact, decimal


class Sheet(NamedTuple):
    """A sheet with a `csv` name is also published as a file."""

    headings: Sequence[str]
    rows: Sequence[Sequence[object]]
    caption: str
    csv: str = ""


def fixed(value: Exact | None, places: int) -> str:
    """Spell a number for a column: cut to `places` decimals, and padded to them."""
    if value is None:
        return ""
    whole, _, part = decimal(value, places).removesuffix("…").partition(".")
    return f"{whole}.{part:0<{places}}"
