"""Dates that are split over columns: which heading names which part, and how the parts join."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache

from lishu.dates import UnreadableDate
from lishu.dates.spelling import NUMERAL, standard
from lishu.dates.tables.lookup import without_decimals
from lishu.dates.tables.table import DateCell

PARTS = ("dynasty", "ruler", "era", "year", "month", "leap", "day")

# The first that fits a heading names its part, so that "leap month" is no month and "era year" no era.
_HEADINGS = {
    "leap": r"\b(?:is)?(?:leap|intercalary|run ?yue)|[閏闰]",
    "date": r"\bdate[ds]?\b|\bdatum\b|\bjdn?\b|\bwhen\b|日期|[時时][間间]|年月日|日付|[紀纪]日|儒略日",
    "year": r"\b(?:year|yr|nian)\b|^y$|(?:年[份數数次序]?)$",
    "month": r"\b(?:month|yue)\b|^m$|(?:月[份數数次序]?)$",
    "day": r"\b(?:day|ri)\b|^d$|(?<![生忌節节])日[子次序]?$",
    "era": r"\b(?:era|reign|nian ?hao)\b|[年元][號号]",
    "ruler": r"\b(?:ruler|emperor)\b|皇帝|帝王|君主|[廟庙帝][號号]",
    "dynasty": r"\bdynasty\b|朝代|王朝|[國国][號号]",
}
_LUNAR = re.compile("lunar|chinese|[農农陰阴舊旧中夏][曆历歷]")
_YES = {
    "1",
    "y",
    "yes",
    "t",
    "true",
    "x",
    "*",
    "leap",
    "intercalary",
    "閏",
    "閏月",
    "是",
    "有",
    "√",
    "✓",
    "✔",
}
_NO = {"", "0", "n", "no", "f", "false", "-", "~", "否", "平", "平月", "非", "不", "無", "无"}
# How statistics programs write an empty cell.
_MISSING = ("na", "n/a", "nan", "null", "none")
_BARE_NUMBER = re.compile(f"-?{NUMERAL}+")
_LEAP_IN_FIGURES = re.compile("(?:-|[*r]|leap ?)([0-9]+)|([0-9]+) ?(?:[*'bri]|leap)")

AS_WESTERN = "With no era and no column for the leap month, the year, month and day are read as Western."


def plain_heading(heading: str) -> str:
    """Reduce a heading to small letters and single spaces."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", unicodedata.normalize("NFKC", heading))
    return words.casefold().strip()


@lru_cache(maxsize=256)
def part_named(heading: str) -> str | None:
    """Return the part of a date that a heading names, or "date" for the whole."""
    plain = plain_heading(re.sub("(?<=.)[(（].*", "", heading[:40]))
    return next((part for part, pattern in _HEADINGS.items() if re.search(pattern, plain)), None)


def make_a_date(parts: Iterable[str]) -> bool:
    return len({"era", "year", "month"} & set(parts)) > 1


def says_lunar(heading: str) -> bool:
    return bool(_LUNAR.search(plain_heading(heading)))


def _is_leap(flag: str) -> bool:
    if flag not in _YES | _NO:
        raise UnreadableDate(f"{flag[:20]!r} does not say whether the month is leap. Write 1, 0 or nothing.")
    return flag in _YES


def joined(cells: Mapping[str, str], *, lunar: bool) -> tuple[str, tuple[str, ...]]:
    """Write a row's parts as one date, with remarks. It is `lunar` if the headings say so."""
    if turned := [part for part, text in cells.items() if isinstance(text, DateCell)]:
        raise UnreadableDate(f"The {turned[0]} has been turned into a date. Format its column as text.")
    plain = {part: standard(unicodedata.normalize("NFKC", text)).lower() for part, text in cells.items()}
    plain = {part: text for part, text in plain.items() if text.strip() not in _MISSING}
    dynasty, ruler, era, year, month, flag, day = (without_decimals(plain.get(part, "")) for part in PARTS)
    if not era + year + month + day:
        return "", ()
    in_figures = _LEAP_IN_FIGURES.fullmatch(month)
    leap = _is_leap(flag) or bool(in_figures) or month.startswith("閏")
    month = in_figures[1] or in_figures[2] if in_figures else month.removeprefix("閏")
    numbered = bool(_BARE_NUMBER.fullmatch(year))
    for missing, part in (
        (numbered and "era" in cells and not era + ruler and len(year) < 4, "era"),
        (not year and "year" in cells and month + day, "year"),
        (not month and not leap and day and "月" not in day, "month"),
    ):
        if missing:
            raise UnreadableDate(f"The row has no {part}. Fill it in: nothing is taken from the row above.")
    western = numbered and not era + ruler and not (lunar or leap or "leap" in cells or "era" in cells)
    parts = (
        "農曆" if numbered and not era + ruler and not western else "",
        dynasty + ruler + era if era + ruler or not numbered else "",
        year + "年" if year and not set(year) & set("年載歲月") else year,
        "閏" * leap,
        month + "月"
        if (month or leap) and "月" not in month and month[-1:] not in tuple("春夏秋冬")
        else month,
        day + "日" if _BARE_NUMBER.fullmatch(day) else day,
    )
    return "".join(parts), (AS_WESTERN,) if western and month.isdigit() else ()
