"""`lishu date`: converts dates either way, singly or as a list."""

import csv
import io
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import click

from lishu.cli.date_list import Line, read_lines
from lishu.cli.reading_options import calendar_option, encoding_option, readings_court_option
from lishu.core.errors import LishuError
from lishu.dates import DateMatch, UnreadableDate, find_date, options_for
from lishu.dates.errors import error_kind
from lishu.dates.grammar import MAX_LENGTH
from lishu.dates.reading import printable, try_read
from lishu.dates.showing import as_cells, as_lines, as_text, json_line

_EXAMPLES = f"""\b
Examples:
  lishu date 萬曆十六年三月初一 万历戊子年闰六月晦 "Wanli 16/3/1"
  lishu date 1588-03-27 "27 March 1588" 2301151
  lishu date 太和三年正月 --court beiwei
  lishu date --json - < dates.txt

A list gives one line of output for each line of input, of at most {MAX_LENGTH} characters."""


class Answer(NamedTuple):
    """What became of one text. An empty line has neither matches nor an error."""

    text: str
    matches: Sequence[DateMatch] = ()
    error: LishuError | None = None


def _answer(line: Line, calendar: str | None, court: str | None) -> Answer:
    shown = line.text[:MAX_LENGTH]
    if line.fault:
        return Answer(shown, error=UnreadableDate(line.fault))
    if shown == line.text and not shown.strip():
        return Answer(shown)
    try:
        return Answer(shown, find_date(line.text, calendar=calendar, court=court))
    except LishuError as error:
        return Answer(shown, error=error)


def _as_json(answer: Answer) -> str:
    record: dict[str, object] = {"input": answer.text, "matches": [each.to_dict() for each in answer.matches]}
    if answer.error:
        record["error"] = {"kind": error_kind(answer.error), "message": str(answer.error)}
    return json_line(record)


def as_row(answer: Answer) -> str:
    """Fill a spreadsheet's row: input, Western date, its calendar, reign date, 干支, JDN, notes."""
    if not answer.matches and not answer.error:
        return ""
    remarks = dict.fromkeys(remark for match in answer.matches for remark in match.remarks)
    notes = f"{error_kind(answer.error)}: {answer.error}" if answer.error else " ".join(remarks)
    row = io.StringIO()
    csv.writer(row, "excel-tab", lineterminator="").writerow(
        map(as_text, [printable(answer.text), *as_cells(answer.matches), notes])
    )
    return row.getvalue()


def _as_prose(answer: Answer) -> str:
    lines = [f"{printable(answer.text)} has {len(answer.matches)} readings:"] if answer.matches[1:] else []
    return "\n".join(lines + as_lines(answer.matches)) or f"{printable(answer.text)} = ?"


def _rejoined(texts: Sequence[str]) -> Sequence[str]:
    """Take `27 March 1588` or `Wanli 16/3/1`, typed without quotation marks, as the one date it is."""
    whole = " ".join(texts)
    return [whole] if "-" not in texts and not all(map(try_read, texts)) and try_read(whole) else texts


def _numbered(texts: Iterable[str], encoding: str | None) -> Iterator[tuple[str, Line]]:
    """Yield each text, and the lines of standard input for `-`, with its place for an error message."""
    for place, text in enumerate(texts, 1):
        if text != "-":
            yield f"date {place}", Line(text)
        elif sys.stdin is None:
            raise LishuError("Standard input is closed. Pipe a list of dates in: lishu date - < dates.txt")
        else:
            for number, line in enumerate(read_lines(sys.stdin.buffer, encoding), 1):
                yield f"line {number}", line


# Unknown options are let through, so that a year such as -103 is not taken for one.
@click.command("date", epilog=_EXAMPLES, context_settings={"ignore_unknown_options": True})
@click.argument("texts", nargs=-1, required=True, metavar="TEXT...")
@calendar_option
@readings_court_option
@encoding_option
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object a date, one a line.")
def date_command(
    texts: Sequence[str], calendar: str | None, court: str | None, encoding: str | None, as_json: bool
) -> None:
    """Convert a Chinese date to a Western one, or back.

    TEXT is a date, a month, a year or a Julian Day Number. With -, dates are read from standard input,
    one a line.
    """
    for text in texts:
        if text.startswith("-") and text.lstrip("-")[:1].isalpha():
            raise click.NoSuchOption(text, ctx=click.get_current_context())
    options_for(calendar, court)
    texts = _rejoined(texts)
    show = _as_json if as_json else as_row if "-" in texts else _as_prose
    if len(texts) == 1 and texts[0] != "-":
        print(show(Answer(texts[0], find_date(texts[0], calendar=calendar, court=court))))
        return
    failed = False
    for place, line in _numbered(texts, encoding):
        answer = _answer(line, calendar, court)
        print(show(answer), flush=True)
        if answer.error:
            failed = True
            click.echo(f"lishu: {place}: {answer.error}", err=True)
    if failed:
        raise click.exceptions.Exit(2)
