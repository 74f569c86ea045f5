"""Keeps what is slow to make, in the user's cache folder or in LISHU_CACHE. It may be deleted."""

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

# A build has up to a hundred slices of the font, and nearly as many folders of prose.
KEPT_OF_A_KIND = 400
_DIGEST_SIZE = hashlib.sha256().digest_size


def _store(file: Path, kind: str, data: bytes, keep: int) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(hashlib.sha256(data).digest() + data)
    by_age = sorted(file.parent.glob(f"{kind}-*.lishu"), key=lambda each: each.stat().st_mtime)
    for old in by_age[:-keep]:
        old.unlink()


def cached(kind: str, inputs: bytes, make: Callable[[], bytes], keep: int = KEPT_OF_A_KIND) -> bytes:
    """Return what `make` gives. `inputs` must hold all that it depends on."""
    folder = Path(os.environ.get("LISHU_CACHE") or user_cache_path("lishu"))
    file = folder / f"{kind}-{hashlib.sha256(inputs).hexdigest()[:32]}.lishu"
    with suppress(OSError):
        stored = file.read_bytes()
        digest, data = stored[:_DIGEST_SIZE], stored[_DIGEST_SIZE:]
        # An entry that was cut short, or is still being written, fails its digest.
        if hashlib.sha256(data).digest() == digest:
            with suppress(OSError):
                file.touch()
            return data
    data = make()
    with suppress(OSError):
        _store(file, kind, data, keep)
    return data
