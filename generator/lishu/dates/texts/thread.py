"""Follows the thread of a text: of all the ways to read its words in turn, finds the least unusual.

Later words bear on earlier ones, as when the days of a year show whose 太和 it is. But no reading moves to
a month that the text does not name, so a 干支 that is not in its month stays a fault.
"""

from collections.abc import Callable, Iterable, Iterator
from enum import Enum, auto
from functools import cache
from math import inf
from typing import NamedTuple

from lishu.dates.texts.moves import FEW_MONTHS, moves
from lishu.dates.texts.times import SLIP, Move, Time, months_between
from lishu.dates.texts.words import Role, Unit, Word

# Readings whose costs are this close are all given.
DOUBT = 1.0
# So many readings are kept open, so far behind the best, for so many words. These keep the time linear.
MOST_OPEN, HOPELESS, LONGEST_SUSPENSE = 12, 9.0, 400
# What it costs to take an unsure word for no date at all.
PASSING_OVER = {Unit.YEAR: 0.6, Unit.MONTH: 1.2, Unit.DAY: 1.2}
# For the very month that is due, it must cost more than one slip, or it would serve to mend that.
PASSING_OVER_LIKELY = SLIP + 1.2
UNLIKELY, GOING_HOME = 2.0, 0.3


class Kind(Enum):
    """Why a text has left its thread."""

    QUOTATION = auto()
    MENTION = auto()
    CITATION = auto()  # A mention of a year by its number.
    FLASHBACK = auto()
    LEAP = auto()


# The costs of staying away and of going back: while the aside lasts, and once it is over.
# After a mere leap, one 干支 that does not fit is not reason enough to go back.
_COSTS = {
    Kind.QUOTATION: ((0, 1.2), (2 * SLIP, 0)),
    Kind.MENTION: ((0, 1.2), (SLIP + 0.2, 0)),
    Kind.CITATION: ((0, 1.2), (SLIP + 0.2, 0)),
    Kind.FLASHBACK: ((0, 1.2), (1.2, 0)),
    Kind.LEAP: ((0, SLIP + 0.5), (0, SLIP + 0.5)),
}


class Aside(NamedTuple):
    """The `time` that a text has left, and where the quotation, sentence or paragraph that left it begins."""

    time: Time
    kind: Kind
    scope: int


class State(NamedTuple):
    """`home` is the last year that opened a paragraph, to which a discursive text comes back."""

    now: Time
    aside: Aside | None = None
    home: Time | None = None


class Step(NamedTuple):
    """From one state to the next by a word. It has no `move` if the word is no date."""

    cost: float
    source: State
    target: State
    move: Move | None
    resumed: bool = False


def _scope(kind: Kind, word: Word) -> int:
    if kind in (Kind.MENTION, Kind.CITATION):
        return word.sentence
    return word.quotation if kind is Kind.QUOTATION else word.paragraph


def _is_later(time: Time, than: Time) -> bool:
    if time.year is None or than.year is None:
        return False
    return time.year > than.year or months_between(than, time) > 0


def _stay_or_resume(now: Time, aside: Aside, word: Word, *, is_over: bool) -> tuple[float, float]:
    if word.spoken and aside.kind is not Kind.LEAP:
        return SLIP, 0
    # A life goes on from the dates that it mentions, so the next year or month may count from either.
    if aside.kind is Kind.CITATION and is_over and word.unit is not Unit.DAY and not word.opens_paragraph:
        return DOUBT / 2 if word.step is not None and _is_later(now, aside.time) else DOUBT + 0.2, 0
    return _COSTS[aside.kind][is_over]


def _footings(state: State, word: Word) -> Iterator[tuple[float, State, bool]]:
    """Yield each time from which a word may count, with its cost and whether the text goes back to it."""
    now, aside, home = state
    if word.opens_paragraph and word.date.year and not word.date.era and home and home.reign != now.reign:
        yield GOING_HOME, State(home, None, home), True
    if aside is None or word.joined:
        yield 0, state, False
        return
    is_over = _scope(aside.kind, word) != aside.scope
    stay, resume = _stay_or_resume(now, aside, word, is_over=is_over)
    yield stay, State(now, None, home) if is_over and aside.kind is not Kind.LEAP else state, False
    yield resume, State(aside.time, None, home), True


def _why_away(now: Time, word: Word, to: Time) -> Kind | None:
    """Say why a year or a month may be only an aside, or None if it plainly carries the thread on."""
    if word.quotation:
        return Kind.QUOTATION
    years = None if now.year is None or to.year is None else to.year - now.year
    months = months_between(now, to)
    is_onward = years in (0, 1) and 0 <= months <= FEW_MONTHS and now.court == to.court
    if (word.is_bare_era and word.role is Role.HEADING) or (word.flashback and not _is_later(to, now)):
        return Kind.FLASHBACK
    is_adrift = not (is_onward or months > 0) or (word.punctuated and word.unit is Unit.YEAR)
    is_passing = is_adrift and word.role in (Role.UNSURE, Role.UNLIKELY)
    if is_passing or word.role in (Role.MENTION, Role.UNKNOWN_COUNT):
        return Kind.CITATION if word.date.era or word.date.year else Kind.MENTION
    is_set_off = word.opens_sentence or (not word.punctuated and (months == 1 or years == 1))
    return None if is_set_off and (is_onward or months > 0) else Kind.LEAP


def _after(state: State, word: Word, move: Move) -> State:
    now, aside, home = state
    if word.unit is Unit.YEAR and word.opens_paragraph and move.time.year is not None:
        home = move.time.its_year
    if aside and aside.kind is Kind.FLASHBACK and _is_later(move.time, aside.time):
        aside = None
    is_away = aside is not None and aside.kind is not Kind.LEAP
    if not (word.unit is Unit.DAY or word.joined or is_away or move.time == now or now.reign is None):
        kind = _why_away(now, word, move.time)
        aside = kind and Aside(now, kind, _scope(kind, word))
    return State(move.time, aside, home)


def _steps(state: State, word: Word, moves_from: Callable[[Time], list[Move]]) -> Iterator[Step]:
    is_due, doubt = False, UNLIKELY * (word.role is Role.UNLIKELY)
    for cost, footing, resumed in _footings(state, word):
        for move in moves_from(footing.now):
            if not (move.error and word.role in (Role.UNSURE, Role.UNLIKELY)):
                is_due |= word.unit is Unit.MONTH and 0 < months_between(footing.now, move.time) <= 2
                yield Step(cost + doubt + move.cost, state, _after(footing, word, move), move, resumed)
    if word.role is Role.LIKELY or word.is_bare_era or (word.role is Role.UNSURE and is_due):
        yield Step(PASSING_OVER_LIKELY, state, state, None)
    elif word.role in (Role.UNSURE, Role.UNLIKELY):
        yield Step(PASSING_OVER[word.unit] * (word.role is Role.UNSURE), state, state, None)


def _remembered(word: Word, court: str | None) -> Callable[[Time], list[Move]]:
    """Many states share a time, so work a word's moves once for each, and keep those that have a chance."""

    @cache
    def moves_from(now: Time) -> list[Move]:
        found = list(moves(now, word, court))
        least = min((move.cost for move in found), default=0)
        return [move for move in found if move.cost - least < HOPELESS]

    return moves_from


def _past_western(state: State, years: set[int]) -> Step:
    """A Western date of the year in force is a gloss. After any other, a bare month could be of either."""
    is_gloss = state.now.year is not None and not years.isdisjoint((state.now.year, state.now.year + 1))
    return Step(0, state, state if is_gloss else State(Time()), Move(0, Time()))


class _Column(NamedTuple):
    word: Word
    costs_before: dict[State, float]
    steps: list[Step]


def _settled(columns: list[_Column], ends: Iterable[State]) -> list[tuple[Word, list[Step]]]:
    """Return each word with the steps that lie on a cheapest path, or on one nearly as cheap, best first."""
    ahead, chosen = dict.fromkeys(ends, 0.0), []
    for word, before, steps in reversed(columns):
        behind: dict[State, float] = {}
        totals = []
        for step in steps:
            if step.target in ahead:
                cost = step.cost + ahead[step.target]
                behind[step.source] = min(cost, behind.get(step.source, inf))
                totals.append((before[step.source] + cost, step))
        totals.sort(key=lambda each: round(each[0], 3))
        chosen.append((word, [step for total, step in totals if total < totals[0][0] + DOUBT]))
        ahead = behind
    return chosen[::-1]


def follow(words: Iterable[tuple[Word, set[int]]], court: str | None) -> Iterator[tuple[Word, list[Step]]]:
    """Yield each word with its likeliest readings. A Western date comes with the years that it may mean."""
    costs, columns = {State(Time()): 0.0}, []
    for word, years in words:
        moves_from = _remembered(word, court)
        steps, reached = [], dict[State, float]()
        for state, cost in costs.items():
            for step in (
                [_past_western(state, years)]
                if word.unit is Unit.WESTERN
                else _steps(state, word, moves_from)
            ):
                steps.append(step)
                reached[step.target] = min(cost + step.cost, reached.get(step.target, inf))
        columns.append(_Column(word, costs, steps))
        best = sorted(reached, key=reached.__getitem__)[:MOST_OPEN]
        least = reached[best[0]]
        is_overdue = len(columns) >= LONGEST_SUSPENSE
        costs = {
            each: reached[each] - least
            for each in best
            if reached[each] - least < (DOUBT if is_overdue else HOPELESS)
        }
        if len(costs) == 1 or is_overdue:
            yield from _settled(columns, costs)
            columns = []
    yield from _settled(columns, costs)
