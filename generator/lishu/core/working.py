"""The shape of a year's working (細草): sections of tables of results."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from lishu.core.procedure import Result, Step

# A plain dict, since an almanac must be able to cross between processes.
UNCHANGED: Mapping[Any, Any] = {}


class Case(NamedTuple):
    """One run of a procedure, under a short label such as 上弦 or 立春."""

    label: str
    result: Result


class Table(NamedTuple):
    """Cases set side by side, quantity by quantity. `note` is Markdown.

    In a family, `steps` gives this system's own heading and leaf for each of the family's steps,
    and `names` its own word for a quantity.
    """

    title: str
    cases: Sequence[Case]
    note: str = ""
    steps: Mapping[Step, Step] = UNCHANGED
    names: Mapping[str, str] = UNCHANGED


class Section(NamedTuple):
    """A chapter's part of the working. `anchor` is permanent, as people cite it."""

    anchor: str
    title: str
    tables: Sequence[Table]


def single(title: str, result: Result, note: str = "") -> Table:
    """Make the table of a procedure that is run once."""
    return Table(title, (Case("", result),), note)
