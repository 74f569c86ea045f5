"""What an engine hands to the page of one system in its family: `templates/prose/system.md` sets it."""

from collections.abc import Sequence
from typing import NamedTuple

from lishu.core.citation import Citation
from lishu.core.constants import Constants, Emendation
from lishu.core.exhibit import DataTable
from lishu.core.working import Table


class SourcedTable(NamedTuple):
    """One of the treatise's tables. `witnesses` says where its figures come from."""

    title: str
    table: DataTable
    citation: Citation
    witnesses: str


class Attested(NamedTuple):
    """Results that people of the period computed by the system, beside ours. `misses` has a line for each."""

    table: DataTable
    misses: Sequence[str]


class Sheet(NamedTuple):
    """`rules` names its choice among the family's variants, and `worked` is part of a year's working."""

    rules: DataTable
    constants: Constants
    emendations: Sequence[Emendation]
    worked: Sequence[Table]
    tables: Sequence[SourcedTable] = ()
    attested: Attested | None = None
