"""`lishu date`: converts dates either way, singly or as a list."""

import csv
import io
import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import click

from lishu.cli.date_list import Line, read_lines
from lishu.core.errors import LishuError
from lishu.core.western import style_on
from lishu.dates import DateMatch, UnreadableDate, find_date, options_for
from lishu.dates.errors import error_kind
from lishu.dates.grammar import MAX_LENGTH
from lishu.dates.reading import printable, try_read

_EXAMPLES = f"""\b
Examples:
  lishu date 萬曆十六年三月初一 万历戊子年闰六月晦 "Wanli 16/3/1"
  lishu date 1588-03-27 "27 March 1588" 2301151
  lishu date 太和三年正月 --court beiwei
  lishu date --json - < dates.txt

A list gives one line of output for each line of input, of at most {MAX_LENGTH} characters."""

# JSON leaves these bare, yet some readers end a line at them.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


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
    line = json.dumps(record, ensure_ascii=False)
    return line if answer.text.isprintable() else line.translate(_LINE_BREAKS)


def _western(match: DateMatch) -> str:
    return f"{match.date} to {match.span.last_date}" if match.span else match.date


def _calendar(match: DateMatch) -> str:
    closing = style_on(match.span.last_jdn) if match.span else match.calendar
    return match.calendar if closing == match.calendar else f"{match.calendar} to {closing}"


def _chinese(match: DateMatch) -> str:
    return f"{match.reign_date} to {match.span.last_reign_date}" if match.span else match.reign_date


def _as_text(cell: str) -> str:
    """Keep a spreadsheet from taking a cell for a formula, as it would -0104-11-26."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell


def as_row(answer: Answer) -> str:
    """Fill a spreadsheet's row: input, Western date, its calendar, reign date, 干支, JDN, notes."""
    if not answer.matches and not answer.error:
        return ""
    readings = [
        (_western(each), _calendar(each), _chinese(each), each.ganzhi, str(each.jdn))
        for each in answer.matches
    ]
    cells = [" | ".join(column) for column in zip(*readings, strict=True)] or [""] * 5
    remarks = dict.fromkeys(remark for match in answer.matches for remark in match.remarks)
    notes = f"{error_kind(answer.error)}: {answer.error}" if answer.error else " ".join(remarks)
    row = io.StringIO()
    csv.writer(row, "excel-tab", lineterminator="").writerow(
        map(_as_text, [printable(answer.text), *cells, notes])
    )
    return row.getvalue()


def _as_prose(answer: Answer) -> str:
    lines = [f"{printable(answer.text)} has {len(answer.matches)} readings:"] if answer.matches[1:] else []
    for match in answer.matches:
        if match.span:
            facts = f"{match.span.days} days, JDN {match.jdn} to {match.span.last_jdn}"
        else:
            facts = f"{match.ganzhi}, {match.weekday}, JDN {match.jdn}"
        # Where courts differ, each reading is named by its own.
        house = f"{match.dynasty} " if any(each.court != match.court for each in answer.matches) else ""
        lines.append(
            f"{house}{_chinese(match)} = {_western(match)} ({_calendar(match)})  {facts}  {match.url}"
        )
        lines += [f"  Note: {remark}" for remark in match.remarks]
    return "\n".join(lines) or f"{printable(answer.text)} = ?"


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
@click.option(
    "--calendar",
    type=click.Choice(["julian", "gregorian"], case_sensitive=False),
    help="Read Western dates in this calendar, instead of Julian up to 1582-10-04 and Gregorian after.",
)
@click.option("--court", metavar="ID", help="Keep only the readings of this court, such as beiwei.")
@click.option(
    "--encoding", metavar="NAME", help="The list's encoding, if not UTF-8, UTF-16, GB18030 or Big5."
)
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
