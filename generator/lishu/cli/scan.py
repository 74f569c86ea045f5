"""`lishu scan`: finds and converts the dates in running text."""

import sys
from collections.abc import Iterator

import click

from lishu.cli.options import progress_bar
from lishu.cli.reading_options import encoding_option, input_named, readings_court_option
from lishu.dates import options_for
from lishu.dates.inputs import read_text
from lishu.dates.reading import printable
from lishu.dates.showing import as_lines, json_line
from lishu.dates.texts import MOST_CHARACTERS, Expression, scan_text

# No character takes more bytes than this.
MOST_BYTES = 4 * MOST_CHARACTERS
# A shorter text is done before a bar could be read. The bar moves by a stretch at a time.
LONG_TEXT, STRETCH = 100_000, 1000

_EXAMPLES = """\b
Examples:
  lishu scan annals.txt
  lishu scan --json --court beiwei - < annals.txt"""


def _with_progress(expressions: Iterator[Expression], length: int) -> Iterator[Expression]:
    stretches = range(0, length, STRETCH)
    bar, reached = progress_bar(stretches, len(stretches)), -1
    for expression in expressions:
        while reached < expression.start // STRETCH:
            reached = next(bar) // STRETCH
        yield expression
    for _ in bar:
        pass


def _as_prose(expression: Expression, line: int, column: int) -> str:
    head = f"{line}:{column}  {printable(expression.text)}"
    if expression.error:
        return f"{head} → ?  {expression.error}"
    link = f" has {len(expression.matches)} readings:\n" if expression.matches[1:] else " → "
    return head + link + "\n".join(as_lines(expression.matches))


@click.command("scan", epilog=_EXAMPLES)
@click.argument("file")
@readings_court_option
@encoding_option
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object a date, one a line.")
def scan_command(file: str, court: str | None, encoding: str | None, as_json: bool) -> None:
    """Find and convert the dates in running text.

    The era, year and month are carried forward as in the annals, so that a bare 甲子 gets its day.
    FILE is plain text, punctuated or not, in either script. With -, it is standard input.
    """
    options_for(None, court)
    text = read_text(input_named(file), encoding, MOST_BYTES)
    expressions = scan_text(text, court)
    if (damage := text.find("\ufffd")) >= 0:
        line = text.count("\n", 0, damage) + 1
        click.echo(
            f"lishu: Some characters are damaged, from line {line:,} on. Check the dates there.", err=True
        )
    # On a terminal, the results themselves show the progress.
    if len(text) >= LONG_TEXT and not sys.stdout.isatty():
        expressions = _with_progress(expressions, len(text))
    line, line_start, counted, found = 1, 0, 0, False
    for each in expressions:
        line += text.count("\n", counted, each.start)
        line_start = text.rfind("\n", counted, each.start) + 1 or line_start
        counted, found = each.start, True
        print(json_line(each.to_dict()) if as_json else _as_prose(each, line, each.start - line_start + 1))
    if not found:
        click.echo("No dates were found.", err=True)
