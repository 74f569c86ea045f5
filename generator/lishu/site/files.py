"""Writes the site's files, the same on every platform."""

from pathlib import Path


def write_bytes(file: Path, data: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(data)


def write_text(file: Path, text: str) -> None:
    write_bytes(file, text.encode("utf-8"))
