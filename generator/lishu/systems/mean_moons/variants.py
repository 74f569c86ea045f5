"""The ways in which the family's rules differ. A variant's value says what it is, for the method pages."""

from enum import Enum
from typing import NamedTuple


class Opening(Enum):
    """The term and the month with which a year's count begins."""

    SOLSTICE = "冬至, and the eleventh month"
    RAIN_WATER = "雨水, and the first month"


class FirstTerm(Enum):
    """How the opening term is found."""

    FROM_YEARS = "from the years gone by"
    FROM_NEW_MOON = "from the new moon and the 閏餘"


class TermNames(Enum):
    USUAL = "as today"
    EARLY_HAN = "驚蟄 before 雨水, and 穀雨 before 清明"
    WITH_QIZHE = "as today, with 啟蟄 for 驚蟄"


class LeapCount(Enum):
    """How the leap month is estimated from the 閏餘, before the days of the 中氣 settle it."""

    UNTIL_FULL = "counted on until the 閏餘 makes a month"
    ROUNDED = "by a division, rounded"
    CUT = "by a division, with the remainder dropped"


class PhaseDay(Enum):
    """The day under which a quarter or a full moon is entered."""

    FROM_MIDNIGHT = "the day on which it falls"
    FROM_DAWN = "the day before, if it falls before dawn"


class FirstMo(Enum):
    """The 沒 day from which a year's others are counted."""

    BEFORE = "the last before the opening term, counted from the head of the cycle"
    AFTER = "the first after the opening term, counted from the head of the cycle"
    FROM_REMAINDER = "the first after the opening term, found from that term's 小餘"


class Reigns(Enum):
    FIVE_ELEMENTS = "all five elements"
    EARTH = "earth alone"


class Hexagrams(Enum):
    """Where the sixty hexagrams stand, beside the four (坎, 震, 離, 兌) of the solstices and equinoxes."""

    ALL_WAIT = "all sixty wait most of a day for the four"
    NEXT_WAITS = "only the one that follows each of the four waits for it"
    NONE_WAITS = "the sixty begin level with the four"
    SIXTY_ALONE = "the sixty begin at the 中氣, and the four are not named"


class Hours(Enum):
    """How a time of day is named."""

    WHOLE = "whole 辰, with 子 beginning at midnight"
    CENTRED = "whole 辰, with midnight in the middle of 子"
    ROUNDED = "twelfths of a 辰 from midnight, rounded"
    CUT = "twelfths of a 辰 from midnight, with the remainder dropped"
    FIRST_TO_LAST = "twelfths of a 辰 from midnight, from its 初 to its 末"


class WaterClock(NamedTuple):
    """A table of the 刻 of day and night at each term, in a CSV file beside the declaration."""

    file: str


class Sunrises(NamedTuple):
    """A table of sunrise and sunset at each term, in a CSV file beside the declaration.

    `witnesses` is a sentence on where its figures come from.
    """

    file: str
    witnesses: str


class Pentads(NamedTuple):
    """The three 候 of each term, in a CSV file beside the declaration, and a sentence on its `witnesses`."""

    file: str
    witnesses: str
