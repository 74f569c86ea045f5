"""Why a text gives no day."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from lishu.almanac.coverage import NotCovered, span_text
from lishu.core.errors import LishuError
from lishu.dates import wording
from lishu.history.courts import YEARS

Tried = TypeVar("Tried")
Result = TypeVar("Result")

COVERED = wording.COVERED.format(years=span_text(YEARS))


class UnreadableDate(LishuError):
    """The text is not a date in any form that we read."""


class NoSuchDate(LishuError):
    """The text was understood, but there never was such a day."""


def not_covered(why: str) -> NotCovered:
    return NotCovered(f"{why} {COVERED}")


def error_kind(error: LishuError) -> str:
    """Name an error for a script: "not-covered", "no-such-date" or "unreadable"."""
    if isinstance(error, NotCovered):
        return "not-covered"
    return "no-such-date" if isinstance(error, NoSuchDate) else "unreadable"


def weightiest(failures: list[LishuError]) -> LishuError:
    """A reading that may be right outweighs those that are wrong."""
    return next((each for each in failures if isinstance(each, NotCovered)), failures[0])


def try_each(readings: Iterable[Tried], find: Callable[[Tried], list[Result]]) -> list[Result]:
    """Return what the readings yield, or raise if all fail."""
    found: list[Result] = []
    failures: list[LishuError] = []
    for reading in readings:
        try:
            found += find(reading)
        except LishuError as failure:
            failures.append(failure)
    if failures and not found:
        raise weightiest(failures)
    return found
