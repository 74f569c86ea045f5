"""What the commands share: YEARS, --system and the progress bar."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

import click

from lishu.dates.selection import select
from lishu.history.imprints import Imprint

Item = TypeVar("Item")

YEARS_HELP = (
    "Name YEARS by number (1588, 1573-1620, 104BCE), era (萬曆, 萬曆十六年), "
    "dynasty or court (明, beiwei) or system (datong)."
)

# So that a year such as -720 is not taken for an option.
NEGATIVE_YEARS = {"ignore_unknown_options": True}

system_option = click.option(
    "--system",
    "system_id",
    metavar="ID",
    help="Give the bare computation by this system, such as datong, for any year from -1000 to 3000.",
)
court_option = click.option(
    "--court", metavar="ID", help="Take this court's almanacs, such as beiwei, and not the main line's."
)
json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print one JSON object a year, one a line."
)
site_url_option = click.option(
    "--site-url", default="", metavar="URL", help="The site's public address, for citations and footers."
)


def chosen(words: Sequence[str], court: str | None, system_id: str | None = None) -> list[Imprint]:
    """Read YEARS; none means all the almanacs."""
    for word in words:
        if word.startswith("-") and not word[1:2].isdigit():
            raise click.NoSuchOption(word, ctx=click.get_current_context())
    return select(words, court=court, system=system_id)


def progress_bar(items: Iterable[Item], total: int) -> Iterator[Item]:
    """Show progress on standard error: smoothly on a terminal, and in a few lines in a log."""
    from tqdm import tqdm

    layout = "{percentage:3.0f}%|{bar}| {n_fmt}/{total_fmt} [{elapsed}<{remaining}]"
    pause = 0.1 if sys.stderr.isatty() else 10
    yield from tqdm(items, total=total, bar_format=layout, mininterval=pause, smoothing=0)
