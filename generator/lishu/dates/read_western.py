"""Takes apart a Western date or a Julian Day Number."""

from collections.abc import Iterable

from lishu.core.western import Style
from lishu.dates import grammar, vocabulary, wording
from lishu.dates.errors import NoSuchDate
from lishu.dates.patterns import Parts, Pattern, rewritten
from lishu.dates.spelling import LATIN, read_number, tidy
from lishu.dates.written import DayNumber, WesternDate

CHINA_AHEAD_MINUTES = 8 * 60
MINUTES_A_DAY = 24 * 60


def read_year(text: str) -> int | None:
    number = read_number(text.removeprefix("−"))
    return number and -number if text.startswith("−") else number


def in_figures(year: int) -> str:
    return f"{'−' if year < 0 else ''}{abs(year):04d}"


def with_plain_years(plain: str) -> str:
    """Rewrite 前104, 104bce and -103 as −0103, and ad8 as 0008, so that no form need know those marks."""
    if not grammar.MAY_HAVE_ERA_MARK.search(plain):
        return plain
    plain = rewritten(plain, grammar.ERA_MARKS_SPREAD)
    for pattern, year_one, direction in grammar.MARKED_YEARS:

        def figures(parts: Parts, year_one: int = year_one, direction: int = direction) -> str:
            number = read_number(parts["year"])
            if number == 0:
                raise NoSuchDate(wording.NO_YEAR_ZERO)
            if number is None:
                return parts["text"]
            return f" {in_figures(year_one + direction * (number - 1))}{parts.get('unit', '')}"

        plain = pattern.replace(plain, figures)
    return tidy(plain)


def read_day_number(plain: str) -> DayNumber | None:
    parts = grammar.DAY_NUMBER.fullmatch(plain)
    if parts is None:
        return None
    jdn = int(parts["whole"].replace(" ", "").replace(",", ""))
    return DayNumber(jdn + 1, (wording.ASTRONOMICAL,)) if parts["tenths"] >= "5" else DayNumber(jdn)


def western_parts(plain: str, forms: Iterable[Pattern] | None = None) -> list[Parts]:
    """Return the parts of each Western form that fits."""
    if not grammar.MAY_BE_WESTERN.match(plain):
        return []
    forms = forms or (*grammar.WESTERN_FORMS, *(grammar.ENGLISH_FORMS if LATIN.search(plain) else ()))
    return [parts for form in forms if (parts := form.fullmatch(plain)) and _makes_sense(parts)]


def _makes_sense(parts: Parts) -> bool:
    year, month, day = parts.get("year", ""), parts["month"], parts["day"]
    numbers = (month in vocabulary.WESTERN_MONTHS or read_number(month), read_number(day or "1"))
    # 二十三年三月 is the year of some era, and 0023-03 that of none.
    return None not in numbers and (year.removeprefix("−").isascii() or (read_year(year) or 0) >= 100)


def _zone_shift(parts: Parts) -> int:
    """Count the days from the written one to the one that it then was in China."""
    if not parts.get("zone"):
        return 0
    hour = int(parts["hour"]) % 12 + 12 * (parts["half"] == "pm") if parts["half"] else int(parts["hour"])
    ahead = 60 * abs(int(parts["ahead"] or 0)) + int(parts["ahead_minutes"] or 0)
    in_china = 60 * hour + int(parts["minute"]) + CHINA_AHEAD_MINUTES
    return (in_china + (ahead if parts["ahead"].startswith("-") else -ahead)) // MINUTES_A_DAY


def western_date(parts: Parts, style: Style | None) -> WesternDate:
    month = vocabulary.WESTERN_MONTHS.get(parts["month"]) or read_number(parts["month"])
    day = read_number(parts["day"])
    # Databases write 1600-05-00 and 1750-00-00 for what they do not know.
    if "iso" in parts and parts["day"] == "00":
        month, day = month or None, None
    return WesternDate(
        read_year(parts.get("year", "")),
        month,
        day,
        style,
        vocabulary.WEEKDAY_WORDS.get(parts.get("weekday", ""), ""),
        iso="iso" in parts and bool(parts["iso"] or parts["hour"]),
        shift=_zone_shift(parts),
    )
