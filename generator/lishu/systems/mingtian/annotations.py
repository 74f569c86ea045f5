"""What 明天曆 itself adds to the days of the almanac."""

from collections.abc import Iterator
from math import floor

from lishu.core.calendar import Daylight, Mark, ProvinceTable
from lishu.systems.common import marks as shared
from lishu.systems.mingtian.daylight.clepsydra import sunrise_and_sunset, twilight
from lishu.systems.mingtian.declarations.mingtian import SYSTEM
from lishu.systems.mingtian.months import mean, seasons
from lishu.systems.mingtian.months.hours import ke_name
from lishu.systems.mingtian.units import DAY_PARTS

PENTAD = shared.PENTAD.of(SYSTEM, seasons.FIND_PENTADS)
HEXAGRAM = shared.HEXAGRAM.of(SYSTEM, seasons.FIND_HEXAGRAMS)
EARTH_REIGN = shared.EARTH_REIGN.of(SYSTEM, seasons.FIND_ELEMENTS)
ELEMENT_REIGN = shared.ELEMENT_REIGN.of(SYSTEM, seasons.FIND_ELEMENTS)
MO = shared.MO.of(SYSTEM, mean.FIND_MO)
MIE = shared.MIE.of(SYSTEM, mean.FIND_MIE)
KINDS = (PENTAD, HEXAGRAM, EARTH_REIGN, ELEMENT_REIGN, MO, MIE)


def _marks_of_year(year: int) -> Iterator[Mark]:
    for place in range(24):
        term = mean.mean_term(year, place)
        yield from (Mark(PENTAD, each.name, floor(each.moment)) for each in seasons.pentads(term))
        if place % 2 == 0:
            turns = (*seasons.hexagrams(term), *seasons.hexagrams(mean.mean_term(year, place + 1)))
            yield from (Mark(HEXAGRAM, each.name, floor(each.moment)) for each in turns)
        if mo := mean.mo_day(term):
            yield Mark(MO, MO.name, mo.jdn)
    for reign in seasons.reigns(year):
        yield shared.reign_mark(reign.element, reign.jdn, earth=EARTH_REIGN, others=ELEMENT_REIGN)
    for lunation in range(mean.opening_moon(year).lunation, mean.opening_moon(year + 1).lunation):
        if mie := mean.mie_day(mean.mean_phase(lunation)):
            yield Mark(MIE, MIE.name, mie.jdn)


def marks(first_jdn: int, last_jdn: int) -> list[Mark]:
    # A year's first month begins before its solstice, and its last 沒 day can fall after the next.
    years = range(mean.year_at(first_jdn - 2), mean.year_at(last_jdn + 31) + 1)
    return shared.on_days((mark for year in years for mark in _marks_of_year(year)), first_jdn, last_jdn)


def day_lodge(jdn: int) -> None:
    """The treatise has no cycle of lodges for the days."""


def daylight(jdn: int) -> Daylight:
    light = twilight(jdn)
    day = round(light.sunset - light.sunrise)
    return Daylight(*sunrise_and_sunset(jdn), ke_name(day), ke_name(DAY_PARTS - day))


def province_tables(year: int) -> tuple[ProvinceTable, ...]:
    return ()
