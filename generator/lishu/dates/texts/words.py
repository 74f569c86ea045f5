"""A word of running text that may name a year, a month or a day."""

from dataclasses import dataclass
from enum import Enum, auto

from lishu.dates.written import ChineseDate


class Unit(Enum):
    YEAR = auto()
    MONTH = auto()
    DAY = auto()
    WESTERN = auto()


class Role(Enum):
    """What a word does in its sentence, so far as its neighbours show."""

    HEADING = auto()  # It dates what follows.
    LIKELY = auto()  # It has the form of a heading, but no mark sets it off: 給復一年二月.
    UNSURE = auto()  # It may be a heading, or a length of time, or part of another word.
    UNLIKELY = auto()  # It follows a word that takes a length of time, or that may end a sentence: 來朝三月.
    MENTION = auto()  # It is spoken of in passing: 以明年為景泰元年.
    UNKNOWN_COUNT = auto()  # It is a year of some reign that we do not know: 魯僖公五年.


@dataclass(slots=True)
class Word:
    """A year, a month or a day, at its offsets in the plain text.

    It says a `date`, or a `step` from the time in force, as 明年 does. It is `joined` if it runs on from the
    larger unit before it, and `followed` if a smaller one runs on from it. `own_start` leaves out its era.
    `sentence`, `paragraph` and `quotation` are where those that hold it begin.
    It is `spoken` if it counts from the time of speaking, as 今年 does, and not from the last time named.
    It is a `flashback` after 初 or 先是, and `era_changed` if 改元 stands between it and the last year.
    """

    unit: Unit
    start: int
    end: int
    date: ChineseDate
    step: int | None = None
    role: Role = Role.HEADING
    joined: bool = False
    followed: bool = False
    own_start: int = 0
    spoken: bool = False
    flashback: bool = False
    era_changed: bool = False
    punctuated: bool = True
    opens_sentence: bool = False
    sentence: int = 0
    paragraph: int = 0
    quotation: int = 0

    @property
    def is_bare_era(self) -> bool:
        return bool(self.date.era) and not self.date.names_a_year

    @property
    def opens_paragraph(self) -> bool:
        return self.start == self.paragraph
