"""What the commands share: YEARS, --system and the progress bar."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

import click

from lishu.almanac.coverage import PUBLISHED, system_named
from lishu.dates.selection import select_years
from lishu.systems import SYSTEMS

Item = TypeVar("Item")

YEARS_HELP = (
    "Name YEARS by number (1588, 1573-1620), era (萬曆, 萬曆十六年), dynasty (明) or system (datong)."
)

# So that a year such as -720 is not taken for an option.
NEGATIVE_YEARS = {"ignore_unknown_options": True}

system_option = click.option(
    "--system",
    "system_id",
    metavar="ID",
    help=f"Give the bare computation by this system, for any year from -1000 to 3000: {', '.join(SYSTEMS)}.",
)
json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print one JSON object a year, one a line."
)
site_url_option = click.option(
    "--site-url", default="", metavar="URL", help="The site's public address, for citations and footers."
)


def chosen_years(words: Sequence[str], system_id: str | None = None) -> list[int]:
    """Read YEARS; none means all the published years."""
    for word in words:
        if word.startswith("-") and not word[1:2].isdigit():
            raise click.NoSuchOption(word, ctx=click.get_current_context())
    if system_id is not None:
        system_named(system_id)
    return select_years(words or PUBLISHED, system_id)


def progress_bar(items: Iterable[Item], total: int) -> Iterator[Item]:
    """Show progress on standard error: smoothly on a terminal, and in a few lines in a log."""
    from tqdm import tqdm

    layout = "{percentage:3.0f}%|{bar}| {n_fmt}/{total_fmt} [{elapsed}<{remaining}]"
    pause = 0.1 if sys.stderr.isatty() else 10
    yield from tqdm(items, total=total, bar_format=layout, mininterval=pause, smoothing=0)
