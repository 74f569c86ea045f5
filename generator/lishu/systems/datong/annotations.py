"""What the 大統 treatise itself adds to the days of an almanac."""

from collections.abc import Iterator

from lishu.core.calendar import Mark, ProvinceTable
from lishu.systems.datong.daylight.clepsydra import daylight
from lishu.systems.datong.declarations.datong import SYSTEM
from lishu.systems.datong.months import special_days as days
from lishu.systems.datong.months.roots import mean_term, year_of
from lishu.systems.datong.months.special_days import day_lodge
from lishu.systems.datong.months.syzygies import lunation_at, mean_phase
from lishu.systems.datong.sun.course import ENTER_STATION, station_entries

__all__ = ["KINDS", "day_lodge", "daylight", "marks", "province_tables"]


PENTAD = SYSTEM.note_kind(
    "pentad",
    "七十二候",
    "A third of a term, named for a sign of the season.",
    days.FIND_PENTADS,
    in_head=True,
)
STATION = SYSTEM.note_kind(
    "sun-station", "日躔", "The sun enters one of the twelve stations.", ENTER_STATION, in_head=True
)
EARTH = SYSTEM.note_kind(
    "earth-reign", "土王用事", "Earth begins its rule over the end of the season.", days.FIND_EARTH
)
SURPLUS = SYSTEM.note_kind(
    "ying", "盈", "The day by which the terms have outrun fifteen days each.", days.FIND_SURPLUS
)
VOID = SYSTEM.note_kind(
    "xu", "虛", "The day by which the months have fallen short of thirty days each.", days.FIND_VOID
)
KINDS = (PENTAD, STATION, EARTH, SURPLUS, VOID)


def _solar_marks(year: int) -> Iterator[Mark]:
    for place in range(24):
        term = mean_term(year, place)
        for name, jdn in days.pentads(place, term):
            yield Mark(PENTAD, name, jdn)
        if place in days.SEASON_ENDS:
            yield Mark(EARTH, EARTH.name, days.earth_reign(term).jdn)
        if surplus := days.surplus_day(term):
            yield Mark(SURPLUS, SURPLUS.name, surplus.jdn)
    for entry in station_entries(year):
        yield Mark(STATION, f"日躔{entry.station.name}之次", entry.moment // 1, entry.moment)


def marks(first_jdn: int, last_jdn: int) -> list[Mark]:
    """Return the 候, 日躔, 土王, 盈 and 虛 of these days, both included, in order of date."""
    years = range(year_of(first_jdn - 1), year_of(last_jdn + 1) + 1)
    found = [mark for year in years for mark in _solar_marks(year)]
    for lunation in range(lunation_at(first_jdn - 1), lunation_at(last_jdn + 1) + 1):
        if void := days.void_day(mean_phase(lunation, 0)):
            found.append(Mark(VOID, VOID.name, void.jdn))
    return sorted((mark for mark in found if first_jdn <= mark.jdn <= last_jdn), key=lambda mark: mark.jdn)


def province_tables(year: int) -> tuple[ProvinceTable, ...]:
    """Return no tables: the Ming almanac gave one set of times for the whole empire."""
    return ()
