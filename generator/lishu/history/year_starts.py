"""The few runs of months in which a year opened elsewhere than at 寅, or months bore other names."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from lishu.core.numerals import month_name
from lishu.history.tables import read_toml

_ORDINALS = (
    "First", "Second", "Third", "Fourth", "Fifth", "Sixth",
    "Seventh", "Eighth", "Ninth", "Tenth", "Eleventh", "Twelfth",
)  # fmt: skip


class Reckoning(NamedTuple):
    """A way to count and name months, from `first` to `last`. Each is a year and a number from 寅.

    A month numbered `opens` or later belongs to the next year.
    `shifted` says that the months were numbered afresh from that one.
    """

    court: str = ""
    first: tuple[int, int] = (0, 0)
    last: tuple[int, int] = (0, 0)
    opens: int = 13
    shifted: bool = False
    names: Mapping[str, str] = {}
    english: Mapping[str, str] = {}
    remark: str = ""
    source: str = ""

    def civil_year(self, year: int, number: int) -> int:
        """Return the year in which a month was counted."""
        return year + (number >= self.opens)

    def _ordinal(self, number: int) -> int:
        return (number - self.opens) % 12 + 1 if self.shifted else number

    def month_name(self, number: int, leap: bool) -> str:
        if str(number) in self.names:
            return ("閏" if leap else "") + self.names[str(number)]
        return month_name(self._ordinal(number), leap)

    def month_in_english(self, number: int, leap: bool) -> str:
        name = self.english.get(str(number), _ORDINALS[self._ordinal(number) - 1]) + " month"
        return f"Leap {name.lower()}" if leap else name

    @property
    def years(self) -> range:
        """The years whose shape it changed, that from which it took months included."""
        return range(self.first[0], self.civil_year(*self.last) + 1)


def _reckoning(run: dict[str, Any]) -> Reckoning:
    run.update(first=tuple(run["first"]), last=tuple(run["last"]))
    return Reckoning(**run)


USUAL = Reckoning()
REFORMS = tuple(_reckoning(run) for file in read_toml("year_starts.toml") for run in file["run"])


def reforms_of(courts: set[str | None]) -> list[Reckoning]:
    return [each for each in REFORMS if each.court in courts]


def reckoning_of(reforms: list[Reckoning], year: int, number: int) -> Reckoning:
    """Return the way in which a month was counted, given its year and number from the 寅 month."""
    for each in reforms:
        if each.first <= (year, number) <= each.last:
            return each
    return USUAL
