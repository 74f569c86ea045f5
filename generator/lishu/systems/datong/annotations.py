"""What the treatises themselves add to the days of an almanac."""

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache

from lishu.core.calendar import Daylight, Mark, NoteKind, ProvinceTable
from lishu.core.procedure import Step
from lishu.systems.datong.daylight.day_times import daylight
from lishu.systems.datong.doors import Bound
from lishu.systems.datong.months import special_days as days
from lishu.systems.datong.months.numbering import spans
from lishu.systems.datong.months.roots import mean_term, year_of
from lishu.systems.datong.months.syzygies import lunation_at, mean_phase
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.course import ENTER_STATION, station_entries

_SURPLUS = "The day by which the terms have outrun fifteen days each."
_VOID = "The day by which the months have fallen short of thirty days each."

# By its name: a kind of note's key, its gloss and its step.
_KINDS: dict[str, tuple[str, str, Step]] = {
    "七十二候": ("pentad", "A third of a term, named for a sign of the season.", days.FIND_PENTADS),
    "日躔": ("sun-station", "The sun enters one of the twelve stations.", ENTER_STATION),
    "土王用事": ("earth-reign", "Earth begins its rule over the end of the season.", days.FIND_EARTH),
    "五行用事": (
        "element-reign",
        "Wood, Fire, Metal or Water begins its rule over a season.",
        days.FIND_EARTH,
    ),
    "盈": ("ying", _SURPLUS, days.FIND_SURPLUS),
    "虛": ("xu", _VOID, days.FIND_VOID),
    "沒": ("mo", _SURPLUS, days.FIND_MO),
    "滅": ("mie", _VOID, days.FIND_MIE),
}
_IN_HEAD = ("七十二候", "日躔")


class Annotations(Bound):
    @cached_property
    def _kinds(self) -> dict[str, NoteKind]:
        variant, own = self.rules.first, self.rules.wording().steps
        odd = days.ODD_DAY_RULES[variant.odd_days]
        elements = ["五行用事"] if variant.names_all_elements else []
        kinds = {}
        for name in (*_IN_HEAD, "土王用事", *elements, odd.surplus_name, odd.void_name):
            key, gloss, step = _KINDS[name]
            kinds[name] = self.system.note_kind(
                key, name, gloss, own.get(step, step), in_head=name in _IN_HEAD
            )
        return kinds

    @property
    def KINDS(self) -> tuple[NoteKind, ...]:
        return tuple(self._kinds.values())

    def _solar_marks(self, year: int, variant: Variant) -> Iterator[Mark]:
        kinds, odd = self._kinds, days.ODD_DAY_RULES[variant.odd_days]
        for place in range(24):
            term = mean_term(year, place, variant)
            for name, jdn in days.pentads(place, term):
                yield Mark(kinds["七十二候"], name, jdn)
            if place in days.SEASON_ENDS:
                yield Mark(kinds["土王用事"], "土王用事", days.earth_reign(term).jdn)
            if variant.names_all_elements and place in days.SEASON_ELEMENTS:
                yield Mark(kinds["五行用事"], f"{days.SEASON_ELEMENTS[place]}用事", term.jdn)
            if surplus := odd.surplus(term):
                yield Mark(kinds[odd.surplus_name], odd.surplus_name, surplus.jdn)
        for entry in station_entries(year, variant):
            yield Mark(kinds["日躔"], f"日躔{entry.station.name}之次", entry.moment // 1, entry.moment)

    @cached_property
    def _marks_of_year(self) -> Callable[[int, Variant], tuple[Mark, ...]]:
        """Remember the last years' marks, as each almanac shares a solstice year with the next."""
        return lru_cache(maxsize=4)(lambda year, variant: tuple(self._solar_marks(year, variant)))

    def _marks_around(self, first_jdn: int, last_jdn: int, variant: Variant) -> Iterator[Mark]:
        for year in range(year_of(first_jdn - 1, variant), year_of(last_jdn + 1, variant) + 1):
            yield from self._marks_of_year(year, variant)
        odd = days.ODD_DAY_RULES[variant.odd_days]
        for lunation in range(lunation_at(first_jdn - 1, variant), lunation_at(last_jdn + 1, variant) + 1):
            if void := odd.void(mean_phase(lunation, 0, variant)):
                yield Mark(self._kinds[odd.void_name], odd.void_name, void.jdn)

    def marks(self, first_jdn: int, last_jdn: int) -> list[Mark]:
        found = (
            mark
            for first, last, variant in spans(self.rules, first_jdn, last_jdn)
            for mark in self._marks_around(first, last, variant)
            if first <= mark.jdn <= last
        )
        return sorted(found, key=lambda mark: mark.jdn)

    def day_lodge(self, jdn: int) -> str:
        return days.day_lodge(jdn)

    def daylight(self, jdn: int) -> Daylight:
        ((_, _, variant),) = spans(self.rules, jdn, jdn)
        return daylight(jdn, variant)

    def province_tables(self, year: int) -> tuple[ProvinceTable, ...]:
        """Return no tables: these almanacs gave one set of times for the whole empire."""
        return ()
