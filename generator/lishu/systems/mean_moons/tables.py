"""Reads the tables that lie beside the declarations."""

import csv
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from lishu.core.errors import LishuError


@cache
def term_rows(file: str) -> Sequence[Mapping[str, str]]:
    """Return a table's 24 rows, one for each term from 冬至."""
    with (Path(__file__).parent / "declarations" / file).open(encoding="utf-8", newline="") as table:
        rows = list(csv.DictReader(table))
    if len(rows) != 24 or rows[0]["term"] != "冬至":
        raise LishuError(f"{file} must have a row for each of the 24 terms, beginning with 冬至")
    return rows
