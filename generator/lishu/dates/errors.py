"""Why a text gives no day. A date in a year that we do not publish raises `coverage.NotCovered`."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from lishu.almanac.coverage import NotCovered
from lishu.core.errors import LishuError

Reading = TypeVar("Reading")
Found = TypeVar("Found")


class UnreadableDate(LishuError):
    """The text is not a date in any form that we read."""


class NoSuchDate(LishuError):
    """The text was understood, but there never was such a day."""


def error_kind(error: LishuError) -> str:
    """Name an error for a script: "not-covered", "no-such-date" or "unreadable"."""
    if isinstance(error, NotCovered):
        return "not-covered"
    return "no-such-date" if isinstance(error, NoSuchDate) else "unreadable"


def try_each(readings: Iterable[Reading], find: Callable[[Reading], list[Found]]) -> list[Found]:
    """Return what the readings yield. If all fail, one that may be right outweighs those that are wrong."""
    found: list[Found] = []
    failures: list[LishuError] = []
    for reading in readings:
        try:
            found += find(reading)
        except LishuError as failure:
            failures.append(failure)
    if not found:
        raise next((each for each in failures if isinstance(each, NotCovered)), failures[0])
    return found
