"""A finished table, as an engine's exhibits hand it to a method page."""

from collections.abc import Sequence
from typing import NamedTuple


class DataTable(NamedTuple):
    """With `csv`, it is also published under that name beside its page."""

    headings: Sequence[str]
    rows: Sequence[Sequence[object]]
    caption: str = ""
    csv: str = ""
