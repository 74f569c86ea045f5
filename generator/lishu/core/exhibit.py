"""A finished table, as an engine's exhibits hand it to a method page."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from lishu.core.procedure import Result

# A page's worked examples: for each of its sections, results under the labels of their columns.
Examples: TypeAlias = Mapping[str, Mapping[str, Result]]


class DataTable(NamedTuple):
    """With `csv`, it is also published under that name beside its page."""

    headings: Sequence[str]
    rows: Sequence[Sequence[object]]
    caption: str = ""
    csv: str = ""
