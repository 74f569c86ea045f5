"""Reads the data files that lie beside this module."""

import csv
import tomllib
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).parent


def read_rows(name: str) -> list[dict[str, str]]:
    """Return a CSV file's rows, or none if there is no such file."""
    file = FOLDER / name
    if not file.exists():
        return []
    with file.open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table))


def read_toml(pattern: str) -> list[dict[str, Any]]:
    """Return the contents of each TOML file whose name fits a pattern."""
    return [tomllib.loads(file.read_text(encoding="utf-8")) for file in sorted(FOLDER.glob(pattern))]
