"""The data files of the date finder in the browser.

They carry the Python reader's own patterns, tables, names and sentences, so that the two cannot drift apart,
and the months and terms of each almanac, so that the browser has only to count days.
"""

import json
from collections.abc import Hashable, Iterable
from itertools import pairwise
from types import ModuleType
from typing import Any, NamedTuple

from lishu.core import ganzhi, numerals, western
from lishu.core.calendar import TERM_NAMES
from lishu.dates import almanacs, errors, firmness, grammar, names, spelling, vocabulary, wording
from lishu.dates.patterns import Pattern
from lishu.history.courts import COURTS, YEARS
from lishu.history.eras import ERAS, Era, claimants_eras
from lishu.history.imprints import Imprint
from lishu.systems import SYSTEMS

# The browser spells a number from a list of this length.
_NUMBERS_SPELT = 100
# A small number is written as the character this far on, which makes a list a short string.
_FIRST_CODE = ord("0")


class MonthKind(NamedTuple):
    name: str
    number: int
    leap: bool
    advanced: bool
    shifted: bool
    anchor: str
    days: int
    departs: bool


class Rules(NamedTuple):
    system: str
    name: str
    survival: str
    stand_in: str | None
    stand_in_name: str | None


class Entry(NamedTuple):
    """What the finder knows of one almanac. Its `disputes` are by the day on which a month begins."""

    court: str
    year: int
    first_jdn: int
    months: list[MonthKind]
    rules: list[Rules]
    terms: tuple[tuple[str, int], ...]
    disputes: dict[int, tuple[list[str], list[str]]]
    other_leaps: dict[str, str]


def entry(almanac: Imprint) -> Entry:
    court, year = almanac.court or "", almanac.year
    months = almanacs.months_of(court, year)
    kinds = [
        MonthKind(
            each.name,
            each.number,
            each.leap,
            each.advanced,
            each.reckoning.shifted,
            each.anchor,
            each.days,
            bool(each.departures),
        )
        for each in months
    ]
    rules = [
        Rules(
            each.system,
            SYSTEMS[each.system].name,
            each.survival,
            each.stand_in,
            each.stand_in and each.engine.name,
        )
        for each in months
    ]
    starts = [*(each.first_jdn for each in months), months[-1].last_jdn + 1]
    worded = {jdn: (firmness.on_month(court, jdn), firmness.on_month_end(court, jdn)) for jdn in starts}
    disputes = {jdn: remarks for jdn, remarks in worded.items() if any(remarks)}
    terms = almanacs.terms_of(court, year)
    return Entry(court, year, starts[0], kinds, rules, terms, disputes, firmness.other_leaps(court, year))


def almanac_files(entries: Iterable[Entry]) -> dict[str, str]:
    """Return the file of the almanacs that are built, by its path from the site's root."""
    kinds: dict[Hashable, int] = {}
    rules: dict[Hashable, int] = {}
    years: dict[str, dict[int, list[int | str]]] = {}
    disputes: dict[str, dict[int, tuple[list[str], list[str]]]] = {}
    other_leaps: dict[str, dict[int, dict[str, str]]] = {}
    for each in sorted(entries, key=lambda each: (each.court, each.year)):
        days = [jdn for _, jdn in each.terms]
        years.setdefault(each.court, {})[each.year] = [
            each.first_jdn,
            _packed(kinds.setdefault(kind, len(kinds)) for kind in each.months),
            _packed(rules.setdefault(rule, len(rules)) for rule in each.rules),
            days[0] - each.first_jdn,
            _packed(later - earlier for earlier, later in pairwise(days)),
            _packed(TERM_NAMES.index(name) for name, _ in each.terms),
        ]
        disputes.setdefault(each.court, {}).update(each.disputes)
        if each.other_leaps:
            other_leaps.setdefault(each.court, {})[each.year] = each.other_leaps
    content = {
        "first_code": _FIRST_CODE,
        "kinds": {"fields": MonthKind._fields, "rows": list(kinds)},
        "rules": {"fields": Rules._fields, "rows": list(rules)},
        "years": years,
        "disputes": disputes,
        "other_leaps": other_leaps,
    }
    return {"find/months.json": _as_json(content)}


def reader_files() -> dict[str, str]:
    """Return the files that are the same in every build."""
    return {"find/words.json": _as_json(_words()), "find/eras.json": _as_json(_eras())}


def _packed(numbers: Iterable[int]) -> str:
    return "".join(chr(_FIRST_CODE + number) for number in numbers)


def _as_json(content: dict[str, Any]) -> str:
    return json.dumps(content, ensure_ascii=False, separators=(",", ":"), default=_plain) + "\n"


def _plain(value: Pattern | range) -> object:
    """Spell a range by its ends, and a pattern as JavaScript does, which differs in how a group is named."""
    if isinstance(value, range):
        return {"first": value.start, "last": value.stop - 1}
    return {"pattern": value.source.replace("(?P<", "(?<")}


def _constants(module: ModuleType, *left_out: str) -> dict[str, Any]:
    return {
        name: value
        for name, value in vars(module).items()
        if name.isupper() and not name.startswith("_") and name not in left_out
    }


def _words() -> dict[str, Any]:
    day_words = {word: meaning._asdict() for word, meaning in vocabulary.DAY_WORDS.items()}
    return {
        "spelling": _constants(spelling, "OWN_VARIANTS"),
        "grammar": _constants(grammar, "YEAR", "MONTH", "DAY"),
        "vocabulary": _constants(vocabulary) | {"DAY_WORDS": day_words},
        "wording": _constants(wording) | {"COVERED": errors.COVERED},
        "counting": {
            "numbers": [numerals.chinese(number) for number in range(_NUMBERS_SPELT)],
            "days": [numerals.day_name(day) for day in range(1, 31)],
            "ganzhi": ganzhi.GANZHI,
            "ganzhi_of_day_zero": ganzhi.day_index(0),
            "ganzhi_of_year_zero": ganzhi.year_index(0),
            "first_gregorian_jdn": western.FIRST_GREGORIAN_JDN,
        },
    }


def _era(era: Era) -> dict[str, Any]:
    fields = (
        "name",
        "year_one",
        "years",
        "note",
        "ruler",
        "first_jdn",
        "known",
        "marks",
        "also",
        "guest_in",
        "zai_from",
    )
    return {field: getattr(era, field) for field in fields} | {
        "dynasty": era.dynasty.key,
        "last_jdn": names.last_day(era),
    }


def _table(records: list[dict[str, Any]]) -> dict[str, Any]:
    return {"fields": list(records[0]), "rows": [list(each.values()) for each in records]}


def _numbered(index: dict[str, list[Any]], things: Iterable[Hashable]) -> dict[str, list[int]]:
    places = {thing: place for place, thing in enumerate(things)}
    return {spelling: [places[each] for each in named] for spelling, named in index.items()}


def _eras() -> dict[str, Any]:
    eras = {era: place for place, era in enumerate((*ERAS, *claimants_eras()))}
    reigns = names.all_reigns()
    dynasties = dict.fromkeys(each for named in names.dynasty_names().values() for each in named)
    rulers = dict.fromkeys(each for named in names.ruler_names().values() for each in named)
    return {
        "years": YEARS,
        "odd_years": sorted(almanacs.ODD_YEARS),
        "capital_lost": firmness.CAPITAL_LOST,
        "courts": {
            each.id: {
                "name": each.name,
                "english": each.english,
                "spans": each.spans,
                "main_from": each.main_line_from,
            }
            for each in COURTS.values()
        },
        "dynasties": _table(
            [
                {
                    field: getattr(each, field)
                    for field in ("key", "name", "english", "court", "within", "default")
                }
                for each in dynasties
            ]
        ),
        "rulers": _table(
            [{"dynasty": each.dynasty, "name": each.name, "years": each.years} for each in rulers]
        ),
        "eras": _table([_era(era) for era in eras]),
        "reigns": _table(
            [
                {"spells": [eras[era] for era in each.spells], "last_counted": each.last_counted}
                for each in reigns
            ]
        ),
        "dynasty_names": _numbered(names.dynasty_names(), dynasties),
        "ruler_names": _numbered(names.ruler_names(), rulers),
        "era_names": _numbered(names.era_names(), reigns),
        "latin_era_names": _numbered(names.era_names(latin=True), reigns),
    }
