"""Reads the method pages, so that a figure typed there is held to the test that measures it."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parents[3] / "site_src" / "methods" / "notes"


def prose(name):
    return " ".join((FOLDER / f"{name}.md").read_text(encoding="utf-8").split())
