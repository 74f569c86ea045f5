"""Spells matches for a terminal, a spreadsheet or a line of JSON."""

import json
import re
from collections.abc import Sequence

from lishu.core.western import long_date, style_on
from lishu.dates.match import DateMatch

# JSON leaves these bare, yet some readers end a line at them.
_LINE_BREAK = re.compile("[\x85\u2028\u2029]")
_FORMULA = re.compile(r"\s*(?:=|[-+@](?![0-9.]*(?:e[-+]?[0-9]+)?$))", re.IGNORECASE)


def json_line(record: dict[str, object]) -> str:
    return _LINE_BREAK.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(record, ensure_ascii=False))


def as_text(cell: str) -> str:
    """Keep a spreadsheet from taking a cell for a formula, as it would -0104-11-26."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def _western(match: DateMatch) -> str:
    return f"{match.date} to {match.span.last_date}" if match.span else match.date


def _calendar(match: DateMatch) -> str:
    closing = style_on(match.span.last_jdn) if match.span else match.calendar
    return match.calendar if closing == match.calendar else f"{match.calendar} to {closing}"


def _chinese(match: DateMatch) -> str:
    return f"{match.reign_date} to {match.span.last_reign_date}" if match.span else match.reign_date


def as_cells(matches: Sequence[DateMatch]) -> list[str]:
    """Return the Western date, its calendar, the reign date, the 干支 and the JDN, each of every reading."""
    readings = [
        (_western(each), _calendar(each), _chinese(each), each.ganzhi, str(each.jdn)) for each in matches
    ]
    return [" | ".join(column) for column in zip(*readings, strict=True)] or [""] * 5


def as_lines(matches: Sequence[DateMatch]) -> list[str]:
    """Return a line for each reading, and under it one for each of its remarks."""
    lines = []
    for match in matches:
        if match.span:
            facts = f"{match.span.days} days, JDN {match.jdn} to {match.span.last_jdn}"
        else:
            facts = f"{match.ganzhi}, {match.weekday}, JDN {match.jdn}"
        if match.date.startswith(("-", "0000")):
            facts = f"{'from ' if match.span else ''}{long_date(match.jdn)}, {facts}"
        # Where courts differ, each reading is named by its own.
        house = f"{match.dynasty} " if any(each.court != match.court for each in matches) else ""
        lines.append(
            f"{house}{_chinese(match)} = {_western(match)} ({_calendar(match)})  {facts}  {match.url}"
        )
        lines += [f"  Note: {remark}" for remark in match.remarks]
    return lines
