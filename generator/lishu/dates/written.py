"""What a text says, before we ask whether there was such a day. Every reading carries `remarks` on itself."""

from typing import NamedTuple, TypeAlias

from lishu.core.western import Style


class DayNumber(NamedTuple):
    jdn: int
    remarks: tuple[str, ...] = ()


class WesternDate(NamedTuple):
    """A Western day, month or year. It has no `year` if a Chinese date beside it gives that.

    It is `doubtful` if the text has another reading. `shift` is the days that its time zone moves it.
    An `iso` date is as a program writes it, and so may be Gregorian in any year.
    """

    year: int | None
    month: int | None
    day: int | None
    style: Style | None = None
    weekday: str = ""
    iso: bool = False
    shift: int = 0
    doubtful: bool = False
    remarks: tuple[str, ...] = ()


class WrittenMonth(NamedTuple):
    """A month's number, and the `names` that an almanac would give it, which matter in odd years.

    It has no `number` if it is the year's leap month (閏月) or, failing that, the year's last.
    `sign` is its 干支, and `size` 大 or 小.
    """

    number: int | None
    names: tuple[str, ...] = ()
    leap: bool = False
    sign: str = ""
    size: str = ""


class ChineseDate(NamedTuple):
    """A Chinese date. `dynasty`, `ruler` and `era` are keys of the indexes in `names`.

    Without an era, `year` is a Western year. `year_sign` is its 干支, or the stem or the branch alone, and
    `gloss` a Western year in brackets. `first_ganzhi` is that of the month's first day (甲申朔).
    `day_word` is a key of `vocabulary.DAY_WORDS`, and the day meant is any of `offsets` days after it.
    `rhyme` is a rhyme that stood for the `day`.
    """

    dynasty: str = ""
    ruler: str = ""
    era: str = ""
    year: int | None = None
    year_sign: str = ""
    gloss: int | None = None
    season: str = ""
    month: WrittenMonth | None = None
    first_ganzhi: str = ""
    day: int | None = None
    day_word: str = ""
    offsets: tuple[int, ...] = (0,)
    day_ganzhi: str = ""
    rhyme: str = ""
    remarks: tuple[str, ...] = ()

    @property
    def names_a_year(self) -> bool:
        return self.year is not None or bool(self.year_sign)

    @property
    def names_a_day(self) -> bool:
        return self.day is not None or bool(self.first_ganzhi or self.day_word or self.day_ganzhi)


Single: TypeAlias = DayNumber | WesternDate | ChineseDate


class Twice(NamedTuple):
    """One date given twice, as in both calendars: the readings of each."""

    first: tuple[Single, ...]
    second: "tuple[Reading, ...]"
    remarks: tuple[str, ...] = ()


class Range(NamedTuple):
    """The readings of a range's start, and those of its end, completed from the start in each possible way.

    Two dates that are only `listed` make a range if the one follows the other.
    """

    start: tuple[Single, ...]
    ends: tuple[tuple[Single, ...], ...]
    listed: bool
    remarks: tuple[str, ...] = ()


Reading: TypeAlias = Single | Twice | Range


def precision(reading: Single) -> str:
    """Name the smallest unit that a reading gives: "day", "month", "year" or "era"."""
    if isinstance(reading, DayNumber):
        return "day"
    if isinstance(reading, WesternDate):
        return "day" if reading.day is not None else "year" if reading.month is None else "month"
    if reading.names_a_day:
        return "day"
    return "month" if reading.month or reading.season else "year" if reading.names_a_year else "era"
