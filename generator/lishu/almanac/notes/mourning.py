"""忌辰: the days on which the Qing's emperors and empresses had died, which the almanac circled."""

from collections.abc import Iterable
from typing import NamedTuple

from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes.periods import YUAN_TO_QING
from lishu.core.books import HUIDIAN_ZELI, QING_HUIDIAN
from lishu.core.calendar import NoteKind

# The circles were ordered in 1735, for the next year's almanac at the earliest.
MOURNING = NoteKind(
    "mourning",
    "忌辰",
    "The day on which an emperor or empress had died. It was circled, and lost its festive entries. "
    "We know only the deaths up to 1748.",
    HUIDIAN_ZELI.at(158, "11b"),
    "methods/notes/qing/#mourning",
    range(1736, YUAN_TO_QING.stop),
    reconstructed=True,
)
LIST_CITATION = QING_HUIDIAN.at(42, "27a")


class DeathDay(NamedTuple):
    person: str
    month: int
    day: int
    first_year: int = MOURNING.years.start


DEATH_DAYS = (
    DeathDay("世祖章皇帝", 1, 7),
    DeathDay("孝康章皇后", 2, 11),
    DeathDay("孝昭仁皇后", 2, 26),
    DeathDay("孝賢皇后", 3, 11, first_year=1749),
    DeathDay("孝端文皇后", 4, 17),
    DeathDay("孝誠仁皇后", 5, 3),
    DeathDay("孝恭仁皇后", 5, 23),
    DeathDay("孝懿仁皇后", 7, 10),
    DeathDay("太宗文皇帝", 8, 9),
    DeathDay("太祖高皇帝", 8, 11),
    DeathDay("世宗憲皇帝", 8, 23),
    DeathDay("孝慈高皇后", 9, 27),
    DeathDay("孝敬憲皇后", 9, 29),
    DeathDay("聖祖仁皇帝", 11, 13),
    DeathDay("孝惠章皇后", 12, 6),
    DeathDay("孝莊文皇后", 12, 25),
)


def days(year: int, months: Iterable[AlmanacMonth]) -> frozenset[int]:
    """Return the JDNs of a year's 忌辰. A leap month has none."""
    return frozenset(
        month.first_jdn + death.day - 1
        for month in months
        if not month.leap
        for death in DEATH_DAYS
        if death.month == month.number and death.day <= month.days and year >= death.first_year
    )
