"""The almanacs that a dynasty, an era or a reign year stands for in YEARS."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from lishu.core.errors import LishuError
from lishu.dates import grammar, wording
from lishu.dates.errors import UnreadableDate, not_covered
from lishu.dates.names import Reign, all_reigns, dynasty_names
from lishu.dates.openings import openings
from lishu.dates.reading import printable, read
from lishu.dates.spelling import normalise, standard
from lishu.dates.written import ChineseDate, Range, Reading, precision
from lishu.dates.years import NamedYear, host, of_dynasty, years_by_reign, years_without_era
from lishu.history.courts import COURTS, MAIN_LINE, YEARS
from lishu.history.dynasties import DYNASTIES, Dynasty
from lishu.history.eras import reign_years

Choice = TypeVar("Choice")

# A court's own name means that court, but this one is as often used of the Eastern Han.
_TWOFOLD = ("後漢",)


def years_named(word: str, court: str | None) -> list[NamedYear]:
    """Return the years that a name stands for. `court` chooses among the meanings of an ambiguous one."""
    plain = grammar.IDLE_HYPHEN.replace(normalise(word))
    spelling = next((each.dynasty for each in openings(plain) if each.dynasty and not any(each[1:])), None)
    if spelling:
        return _of_dynasty(spelling, printable(word), court)
    return _of_reading(read(word)[0], printable(word), court)


def _narrowed(choices: list[Choice], *preferences: Callable[[Choice], object]) -> list[Choice]:
    for prefer in preferences:
        choices = [each for each in choices if prefer(each)] or choices
    return choices


def _ambiguous(word: str, choices: Sequence[str]) -> LishuError:
    return LishuError(f"“{word}” has several meanings. Write one of {', '.join(choices)}, or name a court.")


def _of_dynasty(spelling: str, word: str, court: str | None) -> list[NamedYear]:
    houses: list[Dynasty] = _narrowed(
        dynasty_names()[spelling],
        lambda house: house.court == court,
        lambda house: house.default,
        lambda house: house.court and COURTS[house.court].name == spelling and spelling not in _TWOFOLD,
        lambda house: house.court,
    )
    if len({house.court or house.key for house in houses}) > 1:
        raise _ambiguous(word, [_typed_house(house) for house in houses])
    own, keys = houses[0].court, {house.key for house in houses}
    if own and COURTS[own].name == spelling and all(house.title for house in houses):
        return [NamedYear(year, own) for year in COURTS[own].years]
    years = [
        NamedYear(year, own)
        for year in (COURTS[own].years if own else ())
        if any(keys & {name.era.dynasty.key, name.era.dynasty.within} for name in reign_years(own, year))
    ]
    # A state that issued no almanac has its years in the main line.
    years = years or [
        NamedYear(year, host(reign.era, year))
        for reign in all_reigns()
        if reign.era.dynasty.key in keys and of_dynasty(reign.era, spelling)
        for year in reign.years
        if year in YEARS
    ]
    if not years:
        raise not_covered(wording.DATE_NOT_COVERED.format(date=f"The dynasty {word}"))
    return sorted(set(years), key=lambda each: each.year)


def _typed_house(house: Dynasty) -> str:
    """Spell a choice so that it can be typed: 東漢, houhan, or a claimant's first era."""
    if house.key not in DYNASTIES:
        return _typed_reign(next(each for each in all_reigns() if each.era.dynasty.key == house.key), [])
    return house.court if house.key in _TWOFOLD else house.key


def _typed_reign(reign: Reign, others: Sequence[Reign]) -> str:
    era = reign.era
    twice = sum(each.era.dynasty == era.dynasty for each in others) > 1
    state, _, founder = era.dynasty.key.partition(" (")
    return state + (founder.rstrip(")").split("、")[0] or (era.ruler if twice else "")) + era.name


def _of_reading(reading: Reading, word: str, court: str | None) -> list[NamedYear]:
    if isinstance(reading, Range) and not reading.listed:
        start = _of_reading(reading.start[0], word, court)[0]
        end = _of_reading(reading.ends[0][0], word, court or start.court)[-1]
        if end.year < start.year:
            raise UnreadableDate(wording.BACKWARDS)
        own = COURTS[end.court]
        return [
            NamedYear(year, own.id if own.issued(year) else MAIN_LINE[year])
            for year in range(start.year, end.year + 1)
        ]
    if not isinstance(reading, ChineseDate) or precision(reading) not in ("year", "era"):
        raise UnreadableDate(f"“{word}” is not a year. Give one such as 1588 or 萬曆十六年.")
    if not reading.era:
        return _narrowed(
            years_without_era(reading), lambda each: each.court == (court or MAIN_LINE[each.year])
        )
    meanings: list[tuple[Reign, list[NamedYear]]] = _narrowed(
        [(years[0].reign, years) for years in years_by_reign(reading)[0] if years[0].reign],
        lambda each: each[0].era.court == court,
        lambda each: each[0].default,
        lambda each: not each[1][0].overrun,
        lambda each: each[0].era.court,
        lambda each: standard(each[0].era.name) == reading.era,
    )
    reigns = [reign for reign, _ in meanings]
    # 天福 was one count under two dynasties.
    if len({(reign.era.name, reign.era.year_one) for reign in reigns}) > 1 and not all(
        "bare" in each.era.marks for each in reigns
    ):
        number = word.partition(reigns[0].era.name)[2] if reading.names_a_year else ""
        raise _ambiguous(word, [_typed_reign(reign, reigns) + number for reign in reigns])
    return [
        each
        for reign, years in meanings
        for each in years
        if reading.names_a_year or any(each.year in era.years for era in reign.spells)
    ]
