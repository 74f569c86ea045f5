"""What 明天曆 itself adds to the days of the almanac."""

from collections.abc import Iterator
from math import floor

from lishu.core.calendar import Daylight, Mark, ProvinceTable
from lishu.systems.mingtian.daylight.clepsydra import sunrise_and_sunset, twilight
from lishu.systems.mingtian.declarations.mingtian import SYSTEM
from lishu.systems.mingtian.months import mean, seasons
from lishu.systems.mingtian.months.hours import ke_name
from lishu.systems.mingtian.units import DAY_PARTS

PENTAD = SYSTEM.note_kind(
    "pentad",
    "七十二候",
    "A third of a term, named for a sign of the season.",
    seasons.FIND_PENTADS,
    in_head=True,
)
HEXAGRAM = SYSTEM.note_kind(
    "hexagram", "卦", "The hexagram that takes charge, with its rank.", seasons.FIND_HEXAGRAMS
)
EARTH_REIGN = SYSTEM.note_kind(
    "earth-reign", "土王用事", "Earth takes charge of the end of a season.", seasons.FIND_ELEMENTS
)
ELEMENT_REIGN = SYSTEM.note_kind(
    "element-reign",
    "五行用事",
    "Wood, fire, metal or water takes charge of its season.",
    seasons.FIND_ELEMENTS,
)
MO = SYSTEM.note_kind("mo", "沒", "A day by which the terms have outrun fifteen days each.", mean.FIND_MO)
MIE = SYSTEM.note_kind(
    "mie", "滅", "A day by which the months have fallen short of thirty days each.", mean.FIND_MIE
)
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
        if reign.element == "土":
            yield Mark(EARTH_REIGN, EARTH_REIGN.name, reign.jdn)
        else:
            yield Mark(ELEMENT_REIGN, f"{reign.element}用事", reign.jdn)
    for lunation in range(mean.opening_moon(year).lunation, mean.opening_moon(year + 1).lunation):
        if mie := mean.mie_day(mean.mean_phase(lunation)):
            yield Mark(MIE, MIE.name, mie.jdn)


def marks(first_jdn: int, last_jdn: int) -> list[Mark]:
    # A year's first month begins before its solstice, and its last 沒 day can fall after the next.
    years = range(mean.year_at(first_jdn - 2), mean.year_at(last_jdn + 31) + 1)
    found = (mark for year in years for mark in _marks_of_year(year) if first_jdn <= mark.jdn <= last_jdn)
    return sorted(found, key=lambda mark: mark.jdn)


def day_lodge(jdn: int) -> None:
    """The treatise has no cycle of lodges for the days."""


def daylight(jdn: int) -> Daylight:
    light = twilight(jdn)
    day = round(light.sunset - light.sunrise)
    return Daylight(*sunrise_and_sunset(jdn), ke_name(day), ke_name(DAY_PARTS - day))


def province_tables(year: int) -> tuple[ProvinceTable, ...]:
    return ()
