"""Builds beside the output folder and swaps the result in, so that no failure harms the previous site."""

import os
import re
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock, Timeout

from lishu.core.errors import LishuError
from lishu.site.files import write_text

# Lists all that a build wrote, which is all that the next may remove.
MANIFEST = ".lishu-manifest"

# What Finder and Explorer leave, unseen, in a folder that they have shown.
_LITTER = re.compile(r"\.DS_Store|\._.*|Thumbs\.db|desktop\.ini", re.IGNORECASE)

# Long enough for the workers of a killed build to notice and go.
LOCK_SECONDS = 3


class Stage(NamedTuple):
    """`site` becomes the output folder; `scratch` is thrown away."""

    site: Path
    scratch: Path


def _contents(folder: Path) -> list[str]:
    kept = (each for each in folder.rglob("*") if not _LITTER.fullmatch(each.name))
    return sorted(each.relative_to(folder).as_posix() for each in kept)


def _refuse_if_not_ours(out: Path) -> None:
    if out.is_symlink():
        raise LishuError(f"{out} is a link that leads back to itself. Name a new or empty folder with --out.")
    if not out.exists():
        return
    if not out.is_dir():
        raise LishuError(f"{out} is a file, not a folder. Name a new or empty folder with --out.")
    manifest = out / MANIFEST
    listed = manifest.read_text("utf-8", "replace").splitlines() if manifest.is_file() else []
    ours = {MANIFEST, *listed}
    foreign = [name for name in _contents(out) if name not in ours]
    if foreign:
        others = f" and {len(foreign) - 1} more" if len(foreign) > 1 else ""
        raise LishuError(
            f"{out} holds files that lishu did not write ({foreign[0]}{others}), and is left as it is. "
            "Move them, or name a new or empty folder with --out."
        )
    if Path.cwd().is_relative_to(out):
        raise LishuError(
            f"The build would replace {out}, where you are working. Leave it, or name another with --out."
        )


def _take_permissions(site: Path, out: Path) -> None:
    """Give the new site the old folder's mode and, as far as we may, its owner and group, for a web root."""
    old = out.stat()
    if hasattr(os, "chown"):
        with suppress(PermissionError):
            os.chown(site, -1, old.st_gid)
            # Such a folder hands its group on to all that is made in it.
            for each in site.rglob("*") if old.st_mode & stat.S_ISGID else ():
                os.chown(each, -1, old.st_gid)
                if each.is_dir():
                    each.chmod(each.stat().st_mode | stat.S_ISGID)
            os.chown(site, old.st_uid, -1)
    site.chmod(stat.S_IMODE(old.st_mode) | stat.S_IRWXU)


def _set_aside(out: Path, place: Path) -> None:
    try:
        out.rename(place)
    except OSError as error:
        raise LishuError(
            f"Cannot replace {out}: {error.strerror}. It is unchanged. Close any program that has a file "
            "open in it; if it is a mounted volume, name a folder inside it with --out."
        ) from error


def _clear(work: Path, out: Path) -> None:
    """Remove a build's work folder. If it stopped in the middle of its swap, put the old site back."""
    if (work / "previous").exists() and (work / "site").exists() and not out.exists():
        (work / "previous").rename(out)
    shutil.rmtree(work, ignore_errors=True)


@contextmanager
def _locked(out: Path) -> Iterator[None]:
    file = out.with_name(f".{out.name}.lishu-lock")
    try:
        held = FileLock(file).acquire(timeout=LOCK_SECONDS)
    except Timeout:
        raise LishuError(
            f"Another build is writing {out}. Wait for it, or name another with --out."
        ) from None
    with held:
        try:
            yield
        finally:
            # filelock does not accept a lock on a file that has been removed, so this cannot admit two.
            with suppress(OSError):
                file.unlink()


@contextmanager
def staged(out: Path) -> Iterator[Stage]:
    """Yield folders to build in. If the block succeeds, the new site takes the place of `out`."""
    # Path.resolve fails on a loop of links, in a different way in each version of Python.
    out = Path(os.path.realpath(out))
    _refuse_if_not_ours(out)
    out.parent.mkdir(parents=True, exist_ok=True)
    work = out.with_name(f".{out.name}.lishu-build")
    with _locked(out):
        _clear(work, out)
        try:
            stage = Stage(work / "site", work / "scratch")
            for folder in stage:
                folder.mkdir(parents=True)
            yield stage
            write_text(stage.site / MANIFEST, "".join(f"{name}\n" for name in _contents(stage.site)))
            # Someone may have put a file there while we built.
            _refuse_if_not_ours(out)
            if out.exists():
                _take_permissions(stage.site, out)
                _set_aside(out, work / "previous")
            stage.site.rename(out)
        finally:
            _clear(work, out)
