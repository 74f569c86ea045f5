"""The tables for places outside the capital, at the front of the almanac."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import floor

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.calendar import ProvinceTable, Term
from lishu.core.procedure import Step, works
from lishu.systems.shixian.angles import as_time
from lishu.systems.shixian.clock import MINUTES_IN_DAY, duration, minute_name
from lishu.systems.shixian.daylight.gazetteer import Locality
from lishu.systems.shixian.daylight.sunrise import TERM_PAIRS, SunTimes, at_terms
from lishu.systems.shixian.rules import Rules

SHIFT_TERMS = Step("推各省節氣時刻法", "The terms in the provinces", XIABIAN.at(1, "14b"), "places#terms")

_URL = "methods/shixian/places/"
_DAY_SHIFTS = {-1: "前一日", 0: "", 1: "次日"}


@works(SHIFT_TERMS)
def term_shift(locality: Locality) -> float:
    """推各省節氣時刻法: the minutes by which a place's clock is ahead of the capital's, four to a degree."""
    return as_time(locality.offset) * MINUTES_IN_DAY


@lru_cache(maxsize=8)
def daylight_tables(rules: Rules, places: tuple[Locality, ...], note: str) -> tuple[ProvinceTable, ...]:
    """Make the tables of sunrise, sunset, day and night, which change only when places are added."""
    worked = {each.name: at_terms(rules, each.pole).values() for each in places}

    def table(key: str, title: str, subject: str, spell: Callable[[SunTimes], str]) -> ProvinceTable:
        rows = tuple((name, *map(spell, times)) for name, times in worked.items())
        gloss = f"{subject} at each term, worked from the place's height of the pole"
        return ProvinceTable(key, title, gloss, f"{_URL}#daylight", TERM_PAIRS, rows, (note,), perennial=True)

    return (
        table("sunrise", "各省日出時刻", "Sunrise", lambda times: minute_name(times.sunrise)),
        table("sunset", "各省日入時刻", "Sunset", lambda times: minute_name(times.sunset)),
        table("day", "各省晝刻", "The length of the day", lambda times: duration(times.day)),
        table("night", "各省夜刻", "The length of the night", lambda times: duration(times.night)),
    )


@lru_cache(maxsize=3 * MINUTES_IN_DAY)
def _local_time(minute: int) -> str:
    days, minute = divmod(minute, MINUTES_IN_DAY)
    return _DAY_SHIFTS[days] + minute_name(minute)


def terms_table(places: Sequence[Locality], terms: Sequence[Term], note: str) -> ProvinceTable:
    """Make the table of the terms in each place's own time."""
    minutes = [float(term.moment % 1) * MINUTES_IN_DAY for term in terms]
    shifts = {each.name: term_shift(each) for each in places}
    return ProvinceTable(
        key="terms",
        title="各省節氣時刻",
        gloss="The time of each term by the place's own sundial",
        notes=(
            note,
            "Among the terms, 前一日 marks the day before the capital's, and 次日 the day after.",
        ),
        url=f"{_URL}#terms",
        headings=[term.name for term in terms],
        rows=[
            (name, *[_local_time(floor(each + shift)) for each in minutes]) for name, shift in shifts.items()
        ],
    )
