"""The 細草: a year's roots and terms, each month from its two midnights, and one sample day."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lishu.core.calendar import PHASE_NAMES, Month
from lishu.core.numerals import month_name
from lishu.core.procedure import Result, quantity
from lishu.core.units import TEXT
from lishu.core.western import iso_date
from lishu.core.working import Case, Section, Table, single
from lishu.systems.shixian.angles import LONGITUDE
from lishu.systems.shixian.daylight import culmination, sunrise
from lishu.systems.shixian.months.count import month_count, months, span
from lishu.systems.shixian.months.earth import earth_reigns
from lishu.systems.shixian.months.phases import FIND_PHASE, true_phase
from lishu.systems.shixian.months.terms import terms, terms_on, true_term
from lishu.systems.shixian.moon import roots as moon
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.moon.ingress import moon_ingress
from lishu.systems.shixian.moon.rising import MoonTimes, moon_times
from lishu.systems.shixian.moon.sundial import SundialMidnight, sundial_midnight
from lishu.systems.shixian.planets.working import planet_sections
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun import lodges
from lishu.systems.shixian.sun import place as sun
from lishu.systems.shixian.sun.lodges import IN_LODGE, InLodge, in_lodge
from lishu.systems.shixian.sun.place import Sun, sun_at
from lishu.systems.shixian.sun.solstice import FIND_DAY_LODGE, Solstice, TableYear


class YearRoots(Result, step=sun.FIND_ROOT):
    opening: Solstice | TableYear
    lodge: str = quantity("值宿", TEXT, "the day's lodge", FIND_DAY_LODGE)
    sun: sun.SunRoots
    moon: moon.MoonRoots


class SunAndMoon(Result, step=FIND_PHASE):
    sun: Sun
    moon: Result


class LodgeEntry(Result, step=lodges.FIND_LODGE):
    ecliptic: float = quantity("黃道宿鈐", LONGITUDE, "where the lodge begins, from the winter solstice")
    equator: float = quantity("赤道宿鈐", LONGITUDE, "the same along the equator", lodges.ON_EQUATOR)


class SampleDay(Result, step=lodges.FIND_LODGE):
    sun: InLodge = quantity("太陽宿度", IN_LODGE, "the sun in its lodge")
    moon: InLodge = quantity("太陰黃道宿度", IN_LODGE, "the moon in its lodge", lodges.FIND_MOON_LODGE)
    sundial: SundialMidnight | None
    sun_times: sunrise.SunTimes
    moon_times: MoonTimes


def year_roots(rules: Rules, year: int, jdn: int) -> YearRoots:
    """Gather a year's roots, with the perigee that is in force on a day."""
    opening = sun.opening(rules, year)
    return YearRoots(
        opening,
        lodges.day_lodge(rules, opening.first_jdn),
        sun.roots(rules, year, rules.perigee_on(jdn)),
        moon.roots(rules, year),
    )


def _sample_day(rules: Rules, jdn: int) -> SampleDay:
    longitude = sun_at(rules, jdn).longitude
    return SampleDay(
        in_lodge(rules, longitude, jdn),
        in_lodge(rules, moon_on(rules, jdn).longitude, jdn),
        None if rules.moon.BY_SUNDIAL else sundial_midnight(rules, jdn),
        sunrise.sun_times(rules, longitude),
        moon_times(rules, jdn),
    )


def _cases(results: Iterable[tuple[str, Result]]) -> list[Case]:
    return [Case(*each) for each in results]


def _term_tables(rules: Rules, year: int) -> list[Table]:
    """Work the terms from the solstice before the year to the last that falls in it."""
    first_jdn, last_jdn = span(rules, year)
    named = terms_on(rules, terms(rules, year)[0].jdn, last_jdn)
    crossings = [(term.name, true_term(rules, year, count)) for count, term in enumerate(named)]
    midnights = [
        Case(f"{name} {day}", sun_at(rules, crossing.jdn + after))
        for name, crossing in crossings
        for after, day in enumerate(("本日", "次日"))
    ]
    reigns = earth_reigns(rules, year) + earth_reigns(rules, year + 1)
    earth = [Case(iso_date(each.jdn), each) for each in reigns if first_jdn <= each.jdn <= last_jdn]
    return [
        Table("The sun at the two midnights that enclose each term", midnights),
        Table("The times of the terms", _cases(crossings)),
        Table("The reign of earth 土王用事", earth, "The rule is our reconstruction."),
    ]


def _daily_tables(rules: Rules, year: int, first: Month) -> list[Table]:
    catalogue = lodges.catalogue_on(rules, first.first_jdn)
    on_equator = {lodge: start for start, lodge in lodges.equator_table(rules.sphere, catalogue, year)}
    starts = [
        Case(lodge, LodgeEntry(start, on_equator[lodge]))
        for start, lodge in lodges.ecliptic_table(catalogue, year)
    ]
    entries = (moon_ingress(rules, first.first_jdn + day) for day in range(first.days))
    return [
        Table(
            "The year's table of lodges 宿鈐",
            starts,
            f"This is the table for {catalogue.year}, moved by precession.",
        ),
        single(f"New Year's Day, {iso_date(first.first_jdn)}", _sample_day(rules, first.first_jdn)),
        Table(
            "The moon's entries into the 宮 in the first month",
            [Case(each.sign, each) for each in entries if each],
        ),
    ]


class Working(NamedTuple):
    rules: Rules

    def _own(self, tables: Iterable[Table]) -> list[Table]:
        return [table._replace(steps=self.rules.steps, names=self.rules.names) for table in tables]

    def _own_sections(self, sections: Sequence[Section]) -> list[Section]:
        return [section._replace(tables=self._own(section.tables)) for section in sections]

    def opening(self, year: int) -> list[Section]:
        """Return the year's roots, its terms, and the count of its months."""
        rules, of_year = self.rules, months(self.rules, year)
        roots = Table(
            "The solstices and the roots",
            [Case(f"For {each}", year_roots(rules, each, of_year[0].first_jdn)) for each in (year, year + 1)],
            "Days after the second solstice are worked from its roots. Places are counted from the winter "
            "solstice, in 宮 of thirty degrees.",
        )
        counts = Table(
            "Long, short and leap months",
            [Case(month_name(month.number, month.leap), month_count(rules, month)) for month in of_year],
            "Where thirteen months run from one solstice's month to the next, the first without a 中氣 is "
            "the leap month.",
        )
        return self._own_sections(
            [
                Section("roots", "The year's roots 年根", [roots]),
                Section("terms", "The true terms 定氣", _term_tables(rules, year)),
                Section("leap", "The count of the months 月大小", [counts]),
            ]
        )

    def of_month(self, month: Month) -> list[Table]:
        """Return the sun and moon at the two midnights that enclose the new moon, and the four phases."""
        rules = self.rules
        phases = [true_phase(rules, month.lunation, quarter) for quarter in range(4)]
        midnights = [
            Case(f"{day} {iso_date(jdn)}", SunAndMoon(sun_at(rules, jdn), moon_on(rules, jdn).working))
            for jdn, day in enumerate(("本日", "次日"), phases[0].jdn)
        ]
        return self._own(
            [
                Table("The two midnights that enclose the new moon", midnights),
                Table("The phases", _cases(zip(PHASE_NAMES, phases, strict=True))),
            ]
        )

    def closing(self, year: int) -> list[Section]:
        """Return the daylight; and, if the sky is worked, the lodges, New Year's Day and the planets."""
        rules, first = self.rules, months(self.rules, year)[0]
        daylight = [Table("At the capital, at each term", _cases(sunrise.at_terms(rules).items()))]
        sky = []
        if rules.sky:
            south = culmination.at_dawn_and_dusk(rules, first.first_jdn)
            daylight += [
                Table("Dawn and dusk there", _cases(culmination.at_terms(rules).items())),
                Table("What is due south at dawn and dusk on New Year's Day 中星", _cases(south.items())),
            ]
            daily = Section(
                "daily", "The sun and moon by the day 日躔月離", _daily_tables(rules, year, first)
            )
            sky = [daily, *planet_sections(rules, year)]
        return self._own_sections([Section("daylight", "Day and night 晝夜時刻", daylight), *sky])
