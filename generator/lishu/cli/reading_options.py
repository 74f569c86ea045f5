"""What the commands that read dates share."""

import sys
from pathlib import Path
from typing import IO

import click

from lishu.core.errors import LishuError

calendar_option = click.option(
    "--calendar",
    type=click.Choice(["julian", "gregorian"], case_sensitive=False),
    help="Read Western dates in this calendar, instead of Julian up to 1582-10-04 and Gregorian after.",
)
encoding_option = click.option(
    "--encoding", metavar="NAME", help="The input's encoding, if not UTF-8, UTF-16, GB18030 or Big5."
)
readings_court_option = click.option(
    "--court", metavar="ID", help="Keep only the readings of this court, such as beiwei."
)


def input_named(name: str) -> Path | IO[bytes]:
    """Return the file that an argument names, or standard input for -."""
    if name != "-":
        return Path(name)
    if sys.stdin is None:
        raise LishuError("Standard input is closed. Pipe the text in, or name a file.")
    return sys.stdin.buffer
