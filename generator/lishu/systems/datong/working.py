"""細草: a year's computation, in the order of the treatise."""

from collections.abc import Iterable

from lishu.core.calendar import PHASE_NAMES, TERM_NAMES, Month
from lishu.core.numerals import month_name
from lishu.core.western import iso_date
from lishu.core.working import Case, Section, Table, single
from lishu.systems.datong.calendar import months, phases
from lishu.systems.datong.daylight.culmination import evening_sky, night_sky
from lishu.systems.datong.daylight.declination import sun_declination
from lishu.systems.datong.doors import Bound
from lishu.systems.datong.months import special_days as days
from lishu.systems.datong.months.roots import leap_estimate, mean_term, term_age, year_roots
from lishu.systems.datong.months.syzygies import true_phase
from lishu.systems.datong.moon.course import daily_moons, leg, palace_entries
from lishu.systems.datong.moon.declination import daily_declinations
from lishu.systems.datong.moon.path import boundaries, moon_path
from lishu.systems.datong.moon.phases import phase_place
from lishu.systems.datong.planets import working as planets
from lishu.systems.datong.rules import Hours, Meridian, Variant
from lishu.systems.datong.sun.course import CARDINAL_NAMES, midnight_sun, station_entries, sun_quarters
from lishu.systems.datong.sun.solstice import solstice_place

_WHOSE_HOURS = {
    Hours.NANJING_BY_DAYS: "The times are those of 南京, from a table that we have rebuilt.",
    Hours.BEIJING_BY_DAYS: "The times are those of 北京, from a table that we have rebuilt.",
    Hours.BEIJING_BY_DEGREES: "The times are those of 大都, from its table as the 法原 derives it.",
}


def _leap_month(year: int, variant: Variant) -> Table:
    title = "Where the leap month should fall"
    note = "This is a first guess. The true new moons decide: the leap month is the one without a 中氣."
    if variant.guesses_leap_month:
        estimate = leap_estimate(year, variant)
        return Table(title, [Case("", estimate)] if estimate else [], note)
    return Table(
        title, [Case(TERM_NAMES[2 * at % 24], term_age(year, at, variant)) for at in range(14)], note
    )


def _special_days(year: int, variant: Variant) -> Section:
    terms = [(TERM_NAMES[place % 24], mean_term(year, place, variant)) for place in range(3, 27)]
    moons = [
        (month_name(month.number, month.leap), true_phase(month.lunation, 0, variant))
        for month in months(year, variant)
    ]
    season_ends, odd = [TERM_NAMES[place] for place in days.SEASON_ENDS], days.ODD_DAY_RULES[variant.odd_days]
    earth = [Case(name, days.earth_reign(term)) for name, term in terms if name in season_ends]
    surplus = [Case(name, day) for name, term in terms if (day := odd.surplus(term))]
    void = [Case(name, short) for name, moon in moons if (short := odd.void(moon.mean))]
    tables = [
        Table("土王用事: Earth begins to rule", earth),
        Table(f"{odd.surplus_name}日: the surplus days", surplus),
        Table(f"{odd.void_name}日: the void days", void),
        Table(
            "直宿: the lodge of each first day", [Case(name, days.month_lodge(moon)) for name, moon in moons]
        ),
    ]
    return Section("days", "發斂: the special days", tables)


def _sun(year: int, variant: Variant) -> Section:
    quarters = [Case(*named) for named in zip(CARDINAL_NAMES, sun_quarters(year, variant), strict=True)]
    entries = [Case(entry.station.name, entry) for entry in station_entries(year, variant)]
    tables = [
        single("The solstice among the lodges", solstice_place(year, variant)),
        Table("The four quarters", quarters),
        single("The sun as the year opens", midnight_sun(months(year, variant)[0].first_jdn, variant)),
        Table("The sun enters the twelve stations", entries, "From the 天正冬至 to the next."),
    ]
    return Section("sun", "步日躔: the sun", tables)


def _moon(year: int, variant: Variant) -> Section:
    new_moon = 4 * months(year, variant)[0].lunation
    counts = dict(enumerate(PHASE_NAMES, new_moon))
    first, last = (phase_place(count, variant).path for count in (new_moon, new_moon + 4))
    paths = [moon_path(count, variant) for count in range(first, last + 1)]
    tables = [
        Table(
            "The nodes and paths of the first month",
            [Case(iso_date(path.crossing.node.moment // 1), path) for path in paths],
            "The other months are worked in the same way, and their results are on the sky page.",
        ),
        Table(
            "The moon at its phases", [Case(name, phase_place(at, variant)) for at, name in counts.items()]
        ),
        Table("From each phase to the next", [Case(name, leg(at, variant)) for at, name in counts.items()]),
        Table(
            "Each dusk of the first quarter",
            [Case(iso_date(jdn), day) for jdn, day in daily_moons(new_moon, variant).items()],
        ),
    ]
    if variant.has_palaces:
        starts = [Case(each.station.name, each) for each in boundaries(first, variant)]
        entries = [Case(entry.station.name, entry) for entry in palace_entries(new_moon, variant)]
        tables += [
            Table("The 宮 on the first of these paths", starts),
            Table("The moon enters a 宮", entries),
        ]
    if variant.meridian is Meridian.FROM_NOON:
        dusks = [Case(iso_date(jdn), each) for jdn, each in daily_declinations(new_moon, variant).items()]
        tables.append(Table("Its distance from the equator at those dusks", dusks))
    return Section("moon", "步月離: the moon", tables)


def _meridian(year: int, variant: Variant) -> Section:
    terms = {TERM_NAMES[place]: mean_term(year, place, variant).jdn for place in range(0, 24, 6)}
    from_noon = variant.meridian is Meridian.FROM_NOON
    nights = [
        Case(name, (evening_sky if from_noon else night_sky)(jdn, variant)) for name, jdn in terms.items()
    ]
    tables = [Table("Day and night at four terms", nights, _WHOSE_HOURS[variant.hours])]
    if from_noon:
        suns = [Case(name, sun_declination(jdn, variant)) for name, jdn in terms.items()]
        tables.append(Table("The sun's distance from the equator", suns))
    return Section("clepsydra", "步中星: the clepsydra and the meridian", tables)


class Working(Bound):
    def _worded(self, tables: Iterable[Table]) -> list[Table]:
        """Put the tables that have cases in the words of the system's own treatise."""
        steps, names = self.rules.wording()
        return [table._replace(steps=steps, names=names) for table in tables if table.cases]

    def _sections(self, *sections: Section) -> list[Section]:
        return [each._replace(tables=tables) for each in sections if (tables := self._worded(each.tables))]

    def opening(self, year: int) -> list[Section]:
        variant = self.rules.of_year(year)
        roots = single("The solstice, and the cycles at the new moon before it", year_roots(year, variant))
        # The almanac runs on to 大寒, two terms past the next solstice.
        terms = [Case(TERM_NAMES[place % 24], mean_term(year, place, variant)) for place in range(27)]
        return self._sections(
            Section("roots", "步氣朔: the year's roots", [roots, _leap_month(year, variant)]),
            Section(
                "terms", "恆氣: the mean terms", [Table("From the solstice to the next year's 大寒", terms)]
            ),
        )

    def of_month(self, month: Month) -> list[Table]:
        variant = self.rules.of_year(month.year)
        cases = [Case(name, true_phase(month.lunation, at, variant)) for at, name in enumerate(PHASE_NAMES)]
        moved = [phase.name for phase in phases(month, variant) if phase.jdn != phase.moment // 1]
        note = f"Before sunrise, and so entered under the day before: {'、'.join(moved)}." if moved else ""
        return self._worded([Table("The phases, from mean to true", cases, note)])

    def closing(self, year: int) -> list[Section]:
        variant = self.rules.of_year(year)
        chapters = (chapter(year, variant) for chapter in (_special_days, _sun, _moon, _meridian))
        return self._sections(*chapters, *planets.sections(year, variant))
