"""The notes that every day has: its 納音, and its place among the twelve 建除."""

from collections.abc import Sequence
from itertools import pairwise

from lishu.core.books import XIEJI
from lishu.core.calendar import NoteKind, Term
from lishu.core.ganzhi import BRANCHES, GANZHI, day_index

NAYIN = NoteKind(
    "nayin",
    "納音",
    "The one of the five elements that belongs to the day's 干支.",
    XIEJI.at(1, "56a"),
    "methods/notes/days/#nayin",
)
JIANCHU = NoteKind(
    "jianchu",
    "建除",
    "The day's place in a round of twelve, counted from the day whose branch is the month's.",
    XIEJI.at(4, "3b"),
    "methods/notes/days/#jianchu",
)
KINDS = (NAYIN, JIANCHU)

JIANCHU_NAMES = "建除滿平定執破危成收開閉"

SIGN_NUMBERS = {"甲己子午": 9, "乙庚丑未": 8, "丙辛寅申": 7, "丁壬卯酉": 6, "戊癸辰戌": 5, "巳亥": 4}
ELEMENT_BY_REMAINDER = "水火土木金"


def pair_of(index: int) -> tuple[str, str]:
    """Return the two neighbours in the cycle of sixty that share a 納音."""
    first = index - index % 2
    return GANZHI[first], GANZHI[first + 1]


def sign_numbers(index: int) -> list[int]:
    """Return the numbers of the pair's two stems and two branches."""
    signs = "".join(pair_of(index))
    return [number for sign in signs for group, number in SIGN_NUMBERS.items() if sign in group]


# 納音 by place in the cycle of sixty: the four numbers are added, and fives are cast out.
ELEMENTS = tuple(ELEMENT_BY_REMAINDER[sum(sign_numbers(index)) % 5] for index in range(60))


def nayin(jdn: int) -> str:
    """納音: the element of a day."""
    return ELEMENTS[day_index(jdn)]


def solar_month_of(term: Term) -> int:
    """Return the 節 month in which a term falls. 立春 opens the first."""
    return (term.place - 3) // 2 % 12 + 1


def solar_month_numbers(first_jdn: int, last_jdn: int, terms: Sequence[Term]) -> list[int]:
    """Return the 節 month of each day, both ends included. The 寅 month is 1. A 節 claims its day."""
    if not terms or terms[0].jdn > first_jdn or terms[-1].jdn <= last_jdn:
        raise ValueError(f"the terms do not enclose the days {first_jdn} to {last_jdn}")
    numbers: list[int] = []
    for term, following in pairwise(terms):
        if following.jdn > first_jdn and term.jdn <= last_jdn:
            numbers += [solar_month_of(term)] * (min(following.jdn, last_jdn + 1) - max(term.jdn, first_jdn))
    return numbers


def month_branch(solar_month_number: int) -> str:
    """Return the branch of a 節 month."""
    return BRANCHES[(solar_month_number + 1) % 12]


def jianchu_at(index: int, solar_month_number: int) -> str:
    """Return the 建除 of a place in the cycle of sixty."""
    return JIANCHU_NAMES[(index - solar_month_number - 1) % 12]


# By the 節 month from 0, and then by the place in the cycle of sixty.
JIANCHU_TABLE = tuple(tuple(jianchu_at(index, number) for index in range(60)) for number in range(1, 13))


def jianchu(jdn: int, solar_month_number: int) -> str:
    """建除: 建 on the day whose branch is the month's, and the rest in order.

    Day and month both step on at a 節, which therefore repeats the name of the day before.
    """
    return jianchu_at(day_index(jdn), solar_month_number)
