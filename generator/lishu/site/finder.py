"""The data files of the date finder in the browser.

They carry the Python reader's own patterns, tables and sentences, so that the two cannot drift apart,
and the length of each month, so that the browser has only to count days.
"""

import json
import re
from collections.abc import Iterable
from types import ModuleType
from typing import Any

from lishu.core import ganzhi, numerals, western
from lishu.dates import grammar, match, reigns, spelling, wording
from lishu.dates.released import PUBLISHED, REFORM_YEARS, recorded_months, runs
from lishu.history.earlier_eras import ERAS

# The browser spells the year of an era from a list of this length.
_NUMBERS_SPELT = 100


def data_files(built_years: Iterable[int]) -> dict[str, str]:
    """Return the finder's files by their paths from the site's root."""
    contents = {
        "find/words.json": _words(),
        "find/eras.json": _eras(),
        "find/months.json": _months(built_years),
    }
    return {
        path: json.dumps(content, ensure_ascii=False, separators=(",", ":"), default=_pattern) + "\n"
        for path, content in contents.items()
    }


def _pattern(pattern: re.Pattern[str]) -> dict[str, str]:
    """Spell a pattern as JavaScript does, which differs only in how a group is named."""
    return {"pattern": pattern.pattern.replace("(?P<", "(?<")}


def _constants(module: ModuleType, *kinds: type) -> dict[str, Any]:
    return {
        name: value
        for name, value in vars(module).items()
        if name.isupper() and not name.startswith("_") and isinstance(value, kinds)
    }


def _words() -> dict[str, Any]:
    return {
        "spelling": _constants(spelling, re.Pattern, dict),
        "grammar": _constants(grammar, re.Pattern, dict, tuple, int),
        "wording": _constants(wording, str),
        "names": {
            "digits": numerals.DIGITS,
            "numbers": [numerals.chinese(number) for number in range(_NUMBERS_SPELT)],
            "days": [numerals.day_name(day) for day in range(1, 31)],
            "ganzhi": ganzhi.GANZHI,
            "ganzhi_of_day_zero": ganzhi.day_index(0),
            "ganzhi_of_year_zero": ganzhi.year_index(0),
        },
    }


def _eras() -> dict[str, Any]:
    known: dict[reigns.Reign, list[str]] = {}
    for written, namesakes in reigns.REIGNS.items():
        for reign in namesakes:
            known.setdefault(reign, []).append(written)
    return {
        "spells": [
            {
                "name": era.name,
                "dynasty": era.dynasty.name,
                "house": reigns.house_of(era.dynasty.name),
                "year_one": era.year_one,
                "first_year": era.years[0],
                "last_year": era.years[-1],
                "first_jdn": era.first_jdn,
                "capital_lost": match.CAPITAL_LOST.get(era.name),
                "also": era.also,
                "note": era.note,
            }
            for era in ERAS
        ],
        "reign_fields": [*reigns.Reign._fields, "spellings"],
        "reigns": [[*reign, known[reign]] for reign in reigns.ALL_REIGNS],
        "dynasties": reigns.DYNASTY_SPELLINGS,
    }


def _months(built_years: Iterable[int]) -> dict[str, Any]:
    """Give each built year its first day, and each of its months as an index into `kinds` and a length."""
    kinds: dict[tuple[str, int, bool, bool, str, bool], int] = {}
    years = {}
    for year in sorted(built_years):
        months = []
        for month in recorded_months(year):
            kind = (
                month.name,
                month.number,
                month.leap,
                month.advanced,
                month.anchor,
                bool(month.departures),
            )
            months.append((kinds.setdefault(kind, len(kinds)), month.days))
        first_jdn = recorded_months(year)[0].first_jdn
        years[year] = {"system": PUBLISHED[year].id, "first_jdn": first_jdn, "months": months}
    return {
        "first_gregorian_jdn": western.FIRST_GREGORIAN_JDN,
        "reform_years": list(REFORM_YEARS),
        "covered": [
            {
                "first_year": run[0],
                "last_year": run[-1],
                "first_jdn": recorded_months(run[0])[0].first_jdn,
                "last_jdn": recorded_months(run[-1])[-1].last_jdn,
            }
            for run in runs(PUBLISHED)
        ],
        "kind_fields": ["name", "number", "leap", "advanced", "anchor", "departs"],
        "kinds": list(kinds),
        "years": years,
    }
