"""Where a converted table goes. It gets there whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from lishu.core.errors import LishuError

SUFFIXES = (".csv", ".tsv", ".xlsx")


def check_destination(out: Path, source: IO[bytes] | Path) -> None:
    if out.suffix.lower() not in SUFFIXES:
        raise LishuError(f"Cannot tell the format of {out}. End its name in {', '.join(SUFFIXES)}.")
    if out.is_dir():
        raise LishuError(f"{out} is a folder. Give --out the name of a file.")
    try:
        is_input = os.path.samestat(
            out.stat(), source.stat() if isinstance(source, Path) else os.fstat(source.fileno())
        )
    except OSError:
        return
    if is_input:
        raise LishuError(f"{out} is the input, which is never overwritten. Give --out another name.")


@contextmanager
def whole(out: Path | IO[bytes]) -> Iterator[IO[bytes]]:
    """Yield a draft to write in, which takes the place of `out`, or is sent to it, if the block succeeds."""
    if not isinstance(out, Path):
        with TemporaryFile() as draft:
            yield draft
            draft.seek(0)
            shutil.copyfileobj(draft, out)
        return
    target = Path(os.path.realpath(out))
    part = target.with_name(f".lishu-{secrets.token_hex(4)}.part")
    try:
        file = part.open("xb")
        try:
            with file:
                if target.exists():
                    shutil.copymode(target, part)
                yield file
            part.replace(target)
        finally:
            part.unlink(missing_ok=True)
    except OSError as error:
        raise LishuError(
            f"Cannot write {out}: {error.strerror}. Check that its folder exists and has room, "
            "and that no other program has it open."
        ) from None
