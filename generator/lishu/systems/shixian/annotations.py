"""What the treatise adds to the almanac's days: the 候, 土王, the sun's 宮, the day's lodge, and daylight."""

from functools import lru_cache

from lishu.core.books import XIEJI
from lishu.core.calendar import Daylight, Mark, NoteKind, ProvinceTable
from lishu.systems.shixian.angles import SIGN_NAMES
from lishu.systems.shixian.daylight import places
from lishu.systems.shixian.daylight.sunrise import dated, sun_times
from lishu.systems.shixian.months.count import span
from lishu.systems.shixian.months.earth import FIND_EARTH, earth_reigns
from lishu.systems.shixian.months.pentads import FIND_PENTADS, pentads
from lishu.systems.shixian.months.terms import TERM_ARC, terms, terms_on, years_around
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.lodges import day_lodge
from lishu.systems.shixian.sun.place import sun_at

PENTAD = NoteKind(
    key="pentad",
    name="七十二候",
    gloss="A sign of the season. In the Qing a new one begins with every five degrees of the true sun.",
    citation=FIND_PENTADS.citation,
    url=f"methods/shixian/{FIND_PENTADS.address}",
    in_head=True,
)
SUN_STATION = NoteKind(
    key="sun-station",
    name="日躔",
    gloss="The sun enters one of the twelve 宮. In the Qing this is the very moment of a 中氣.",
    citation=XIEJI.at(12, "13b"),
    url="methods/shixian/terms/#signs",
    in_head=True,
)
EARTH_REIGN = NoteKind(
    key="earth-reign",
    name="土王用事",
    gloss="Earth begins its rule over the end of the season.",
    citation=FIND_EARTH.citation,
    url=f"methods/shixian/{FIND_EARTH.address}",
    reconstructed=True,
)


def _pentad(rules: Rules) -> NoteKind:
    return PENTAD._replace(reconstructed=not rules.own_pentads)


@lru_cache(maxsize=8)
def _marks_from_solstice(rules: Rules, year: int) -> tuple[Mark, ...]:
    stations = (
        Mark(SUN_STATION, f"日躔{name}之次", term.jdn, term.moment)
        for name, term in zip(SIGN_NAMES, terms(rules, year)[::2], strict=True)
    )
    pentad = _pentad(rules)
    seasons = (Mark(pentad, name, jdn) for name, jdn in pentads(rules, year))
    earth = (Mark(EARTH_REIGN, EARTH_REIGN.name, each.jdn) for each in earth_reigns(rules, year))
    return tuple(sorted((*stations, *seasons, *earth), key=lambda mark: mark.jdn))


# Each of a year's pages asks for them.
@lru_cache(maxsize=1)
def _province_tables(rules: Rules, year: int) -> tuple[ProvinceTable, ...]:
    if rules.places is None or not (listed := rules.places.listed_in(year)):
        return ()
    note, within = rules.places.note(), terms_on(rules, *span(rules, year))
    return *places.daylight_tables(rules, listed, note), places.terms_table(listed, within, note)


class Annotations:
    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.KINDS = (_pentad(rules), SUN_STATION, EARTH_REIGN)

    def marks(self, first_jdn: int, last_jdn: int) -> list[Mark]:
        return [
            mark
            for year in years_around(self.rules, first_jdn, last_jdn)
            for mark in _marks_from_solstice(self.rules, year)
            if first_jdn <= mark.jdn <= last_jdn
        ]

    def day_lodge(self, jdn: int) -> str:
        return day_lodge(self.rules, jdn)

    def daylight(self, jdn: int) -> Daylight:
        """Return a day's sunrise and sunset at the capital, by the sun at its opening midnight.

        A term's day has the standing table's figures, which put the sun at the term's own degree.
        """
        today = terms_on(self.rules, jdn, jdn)
        longitude = today[0].place * TERM_ARC if today else sun_at(self.rules, jdn).longitude
        return dated(sun_times(self.rules, longitude), jdn)

    def province_tables(self, year: int) -> tuple[ProvinceTable, ...]:
        """Return the daylight and the year's terms for the places that its almanac listed."""
        return _province_tables(self.rules, year)
