"""What 麟德's treatise adds to the days of an almanac."""

from collections.abc import Iterator

from lishu.core.calendar import Daylight, Mark, ProvinceTable
from lishu.systems.common import marks as shared
from lishu.systems.linde.daylight import clepsydra
from lishu.systems.linde.declarations.linde import SYSTEM
from lishu.systems.linde.months import seasons
from lishu.systems.linde.units import COUNT, moment_of

PENTAD = shared.PENTAD.of(SYSTEM, seasons.FIND_PENTADS)
EARTH = shared.EARTH_REIGN.of(SYSTEM, seasons.FIND_EARTH)
MO = shared.MO.of(SYSTEM, seasons.FIND_MO)
MIE = shared.OLD_MIE.of(SYSTEM, seasons.FIND_MO)
PIPE = SYSTEM.note_kind(
    "pitch-pipe", "律呂", "The month's pitch-pipe answers to its 中氣.", seasons.FIND_PIPE
)
KINDS = (PENTAD, EARTH, MO, MIE, PIPE)


def _marks_of_term(term: int) -> Iterator[Mark]:
    for name, jdn in seasons.pentads(term):
        yield Mark(PENTAD, name, jdn)
    if term % 2 == 0:
        pipe = seasons.pitch_pipe(term)
        yield Mark(PIPE, f"律應{pipe.name}", pipe.jdn, moment_of(pipe.time))
    if earth := seasons.earth_reign(term):
        yield Mark(EARTH, EARTH.name, earth.jdn)


def marks(first_jdn: int, last_jdn: int) -> list[Mark]:
    """Return the treatise's own notes on these days, both included."""
    terms = COUNT.terms_touching(first_jdn, last_jdn)
    found = [mark for term in terms for mark in _marks_of_term(term)]
    for day in filter(None, map(seasons.mo_day, terms)):
        kind = MO if day.remainder else MIE
        found.append(Mark(kind, kind.name, day.jdn))
    return shared.on_days(found, first_jdn, last_jdn)


def day_lodge(jdn: int) -> str | None:
    """The treatise gives no lodge to a day."""
    return None


def daylight(jdn: int) -> Daylight:
    """Return sunrise and sunset, and the clepsydra's day (晝漏), which takes in both twilights, and night."""
    hours = clepsydra.day_and_night(clepsydra.dawn(jdn).sunrise)
    sunrise, sunset = clepsydra.sun_times(jdn)
    return Daylight(sunrise, sunset, clepsydra.spell_marks(hours.day), clepsydra.spell_marks(hours.night))


def province_tables(year: int) -> tuple[ProvinceTable, ...]:
    """The treatise reckons for the capital alone."""
    return ()
