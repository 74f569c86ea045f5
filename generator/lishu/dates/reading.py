"""Takes a text apart into what it says, without asking whether there was such a day."""

from functools import lru_cache
from typing import NamedTuple, TypeAlias

from lishu.almanac.coverage import NotCovered
from lishu.core.errors import LishuError
from lishu.core.numerals import chinese
from lishu.core.western import Style
from lishu.dates import grammar, wording
from lishu.dates.errors import UnreadableDate
from lishu.dates.openings import openings
from lishu.dates.reigns import REIGNS
from lishu.dates.spelling import normalise, read_ganzhi, read_number

Parts: TypeAlias = dict[str, str | None]


class DayNumber(NamedTuple):
    jdn: int
    remarks: tuple[str, ...] = ()


class WesternReading(NamedTuple):
    """A Western day, or a month alone. It is `doubtful` if the text has another reading."""

    year: int
    month: int
    day: int | None
    style: Style | None
    weekday: str | None
    doubtful: bool = False


class WrittenMonth(NamedTuple):
    """A month as written. `names` are what an almanac would call it, which matters from 690 to 700.

    It has no `number` if it is the year's leap month (閏月) or, failing that, the year's last.
    """

    number: int | None
    names: tuple[str, ...]
    leap: bool


class ChineseReading(NamedTuple):
    """A Chinese date. `era` is a key of `REIGNS`; without it, `year` is a Western year.

    `gloss` is a Western year in brackets. `first_ganzhi` is that of the month's first day (甲申朔).
    `day_word` is 朔, 晦, 望 or 既望.
    """

    dynasty: str | None
    era: str | None
    year: int | None
    year_ganzhi: str | None
    gloss: int | None
    month: WrittenMonth | None
    first_ganzhi: str | None
    day: int | None
    day_word: str | None
    day_ganzhi: str | None
    doubtful: bool = False

    @property
    def names_a_day(self) -> bool:
        return self.day is not None or bool(self.first_ganzhi or self.day_word or self.day_ganzhi)


Reading: TypeAlias = DayNumber | WesternReading | ChineseReading


class _Malformed(Exception):
    """A form fits, but its parts make no sense, like the number 十十."""


def printable(text: str) -> str:
    """Make a user's text safe to quote on one line."""
    return "".join(
        each if each.isprintable() else " " if each.isspace() else "\ufffd" for each in text
    ).strip()


# Finding a list's encoding reads each line once before it is converted.
@lru_cache(maxsize=8)
def read(text: str) -> tuple[Reading, ...]:
    """Return every way to read a text, or raise a LishuError that says why there is none."""
    if len(text) > grammar.MAX_LENGTH:
        raise UnreadableDate(wording.TOO_LONG.format(limit=grammar.MAX_LENGTH))
    plain = normalise(text)
    if not text.strip():
        raise UnreadableDate(wording.EMPTY)
    try:
        readings = _readings(plain, text)
    except _Malformed:
        readings = ()
    if readings:
        return readings
    if grammar.BEFORE_YEAR_ONE.search(plain):
        raise NotCovered(wording.DATE_NOT_COVERED.format(date=printable(text)))
    raise UnreadableDate(_unknown_era(plain) or wording.UNREADABLE.format(text=printable(text)))


def try_read(text: str) -> tuple[Reading, ...]:
    """Return every way to read a text, which may be none."""
    try:
        return read(text)
    except LishuError:
        return ()


def _readings(plain: str, text: str) -> tuple[Reading, ...]:
    gloss = None
    if "(" in plain:
        if glossed := grammar.YEAR_GLOSS.search(plain):
            gloss, plain = int(glossed["year"]), plain.replace(glossed[0], " ", 1)
        plain = normalise(grammar.BRACKETS.sub(" ", plain))
    if number := grammar.DAY_NUMBER.fullmatch(plain):
        jdn, late = int(number["whole"].replace(" ", "")), int(number["tenths"] or 0) >= 5
        return (DayNumber(jdn + 1, (wording.ASTRONOMICAL,)) if late else DayNumber(jdn),)

    plain, lunar = grammar.LUNAR_MARK.subn("", plain)
    plain, solar = grammar.SOLAR_MARK.subn("", plain)
    style: Style | None = None
    for name, mark in grammar.STYLE_MARKS.items():
        if mark.search(plain):
            plain, style = mark.sub("", plain), name
    western = [] if lunar else _western_parts(plain)
    # 一五八八年三月二十七日 could be a date in either calendar.
    surely_western = solar or style or any(str(parts["month"]).isascii() for parts in western)
    in_chinese = None if surely_western else _chinese(plain, gloss, text)
    in_western = list(dict.fromkeys(_western(parts, style) for parts in western))
    readings: list[ChineseReading | WesternReading] = [in_chinese] if in_chinese else []
    readings += in_western
    return tuple(each._replace(doubtful=True) if readings[1:] else each for each in readings)


def _number(text: str | None) -> int | None:
    return None if text is None else _required_number(text)


def _required_number(text: str) -> int:
    number = 1 if text == "元" else read_number(text.removeprefix("-"))
    if number is None:
        raise _Malformed
    return -number if text.startswith("-") else number


def _western_parts(plain: str) -> list[Parts]:
    found = [parts.groupdict() for form in grammar.WESTERN_FORMS if (parts := form.fullmatch(plain))]
    # 二十三年三月 is the year of some era, and 0023-03 that of none.
    return [parts for parts in found if parts["year"].isascii() or _required_number(parts["year"]) >= 100]


def _western(parts: Parts, style: Style | None) -> WesternReading:
    year, month = str(parts["year"]), str(parts["month"])
    return WesternReading(
        _required_number(year),
        grammar.WESTERN_MONTHS.get(month) or _required_number(month),
        _number(parts["day"]),
        style,
        grammar.WEEKDAY_WORDS.get(parts.get("weekday") or ""),
    )


def _chinese_parts(rest: str) -> Parts | None:
    return next(
        (parts.groupdict() for form in grammar.CHINESE_FORMS if (parts := form.fullmatch(rest))), None
    )


def _chinese(plain: str, gloss: int | None, text: str) -> ChineseReading | None:
    lacks_year = False
    for dynasty, era, rest in openings(plain):
        parts = _chinese_parts(rest)
        if parts is None:
            continue
        reading = _chinese_reading(dynasty, era, gloss, parts)
        if _says_which_year(reading):
            if reading.month is None and (
                reading.day is not None or (reading.day_word and not reading.day_ganzhi)
            ):
                raise UnreadableDate(wording.NEEDS_MONTH.format(text=printable(text)))
            return reading
        lacks_year = True
    if lacks_year:
        raise UnreadableDate(wording.NEEDS_ERA.format(text=printable(text)))
    return None


def _says_which_year(reading: ChineseReading) -> bool:
    if reading.year is not None:
        return reading.era is not None or reading.year >= 100
    return bool(reading.year_ganzhi or (reading.era and not reading.month and not reading.names_a_day))


def _chinese_reading(dynasty: str | None, era: str | None, gloss: int | None, parts: Parts) -> ChineseReading:
    month = _month(parts["month"], bool(parts["leap"] or parts.get("leap_after")))
    day, day_word = _number(parts["day"]), parts.get("day_word") or parts.get("closing_word")
    if name := parts.get("festival"):
        festival = grammar.FESTIVALS[name]
        own_month = _month(festival.month, False) or WrittenMonth(None, (), False)
        if month and month.number != (own_month.number or 12):
            raise _Malformed
        month = month or own_month
        day, day_word = (festival.day, day_word) if festival.day else (None, "晦")
    return ChineseReading(
        dynasty,
        era,
        _number(parts["year"]),
        read_ganzhi(parts["year_ganzhi"]),
        gloss,
        month,
        read_ganzhi(parts.get("first_ganzhi")),
        day,
        day_word,
        read_ganzhi(parts["day_ganzhi"]),
    )


def _month(word: str | None, leap: bool) -> WrittenMonth | None:
    if word is None:
        return None
    if word == "月":
        return WrittenMonth(None, (), leap)
    if word in grammar.MONTH_WORDS:
        return WrittenMonth(
            grammar.MONTH_WORDS[word], ("正月" if word in grammar.FIRST_MONTH_WORDS else word,), leap
        )
    number = _required_number(word.removesuffix("月"))
    # The figure 1 stands for 正月 as well as 一月, which under 武則天 were two months.
    names = ("一月", "正月") if number == 1 and word[0].isascii() else (chinese(number) + "月",)
    return WrittenMonth(number, names, leap)


def _unknown_era(plain: str) -> str | None:
    """Say so if the text would be a date but for the name that opens it."""
    for length in range(2, len(plain)):
        name, parts = plain[:length], _chinese_parts(plain[length:])
        if grammar.ERA_NAME.fullmatch(name) and parts and parts["year"] and (parts["month"] or "年" in plain):
            near = [
                reigns[0].name
                for known, reigns in REIGNS.items()
                if reigns[0].covered and _alike(known, name)
            ]
            hint = [wording.SUGGESTION.format(names=" or ".join(dict.fromkeys(near)))] if near else []
            return " ".join([wording.UNKNOWN_ERA.format(name=name), *hint])
    return None


def _alike(known: str, name: str) -> bool:
    return (
        len(known) == len(name) and sum(ours != theirs for ours, theirs in zip(known, name, strict=True)) == 1
    )
