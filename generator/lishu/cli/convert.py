"""`lishu convert`: adds the converted dates to a table."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import click

from lishu.cli.options import progress_bar
from lishu.cli.reading_options import calendar_option, encoding_option, input_named, readings_court_option
from lishu.dates.tables import Conversion, Hints, convert_table
from lishu.dates.tables.layout import quoted
from lishu.dates.tables.lookup import Lookup, Order
from lishu.dates.tables.table import Row

# A shorter table is done before a bar could be read.
LONG_TABLE_ROWS, LARGE_FILE_BYTES = 2000, 500_000

_EXAMPLES = """\b
Examples:
  lishu convert letters.xlsx --out dated.xlsx
  lishu convert lives.csv --column born --column died --out dated.csv
  lishu convert edicts.csv --column era=B --column year=C --column month=D"""


def _progress(rows: Iterable[Row], total: int) -> Iterator[Row]:
    if total < LONG_TABLE_ROWS:
        yield from rows
        return
    yield from progress_bar(rows, total)
    click.echo("Saving…", err=True)


def _summary(done: Conversion) -> str:
    total = done.converted + done.failed
    sentences = [f"Converted {done.converted:,} of {total:,} in {quoted(done.columns)}."]
    if done.ambiguous:
        sentences.append(f"With more than one reading: {done.ambiguous:,}.")
    if done.failed:
        sentences.append(f"The remarks say what is wrong with the rest, from row {done.first_failed_row:,}.")
    return " ".join([*sentences, *done.remarks])


@click.command("convert", epilog=_EXAMPLES)
@click.argument("file")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME",
    help="A column of dates, by its heading or letter; or one part of a split date, as era=NAME, "
    "and so for dynasty, ruler, year, month, leap and day.",
)
@click.option(
    "--out",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="Write this .csv, .tsv or .xlsx file, and not standard output.",
)
@click.option("--sheet", metavar="NAME", help="The workbook's sheet, if several hold dates.")
@click.option("--header", type=click.IntRange(0), metavar="ROW", help="The header's row, or 0 for none.")
@click.option("--delimiter", metavar="CHAR", help="What parts the cells of a text file, or the word tab.")
@encoding_option
@click.option(
    "--order", type=click.Choice(["dmy", "mdy"]), help="Whether the day or the month is first in 3/4/1905."
)
@calendar_option
@readings_court_option
@click.option("--site-url", default="", metavar="URL", help="The site's address, to make each link whole.")
def convert_command(
    file: str,
    columns: Sequence[str],
    out: Path | None,
    sheet: str | None,
    header: int | None,
    delimiter: str | None,
    encoding: str | None,
    order: Order | None,
    calendar: str | None,
    court: str | None,
    site_url: str,
) -> None:
    """Add converted dates to a CSV, TSV or xlsx table.

    Columns are added at the right: the Western date, its calendar, the reign date, 干支, JDN, the almanac's
    address, and remarks or the error. FILE is never changed. With -, it is standard input.
    """
    source = input_named(file)
    if (
        isinstance(source, Path)
        and sys.stderr.isatty()
        and source.is_file()
        and source.stat().st_size > LARGE_FILE_BYTES
    ):
        click.echo("Reading…", err=True)
    done = convert_table(
        source,
        sys.stdout.buffer if out is None or str(out) == "-" else out,
        Hints(columns, header, sheet, encoding, delimiter),
        Lookup(calendar, court, order, site_url),
        _progress,
    )
    sys.stdout.flush()
    click.echo(_summary(done), err=True)
