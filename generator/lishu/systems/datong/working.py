"""細草: a year's computation by 大統, in the order of the treatise."""

from lishu.core.calendar import PHASE_NAMES, TERM_NAMES, Month
from lishu.core.numerals import month_name
from lishu.core.western import iso_date
from lishu.core.working import Case, Section, Table, single
from lishu.systems.datong import calendar, planets
from lishu.systems.datong.daylight import culmination
from lishu.systems.datong.months import special_days as days
from lishu.systems.datong.months.roots import leap_estimate, mean_term, year_roots
from lishu.systems.datong.months.syzygies import true_phase
from lishu.systems.datong.moon.course import daily_moons, leg, palace_entries
from lishu.systems.datong.moon.path import boundaries, moon_path
from lishu.systems.datong.moon.phases import phase_place
from lishu.systems.datong.sun.course import CARDINAL_NAMES, midnight_sun, station_entries, sun_quarters
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.variants import DATONG


def _name(month: Month) -> str:
    return month_name(month.number, month.leap)


def opening(year: int) -> list[Section]:
    """Return the year's roots and its mean terms."""
    roots = [single("The solstice, and the cycles at the new moon before it", year_roots(year))]
    if estimate := leap_estimate(year):
        note = "This is a first guess. The true new moons decide: the leap month is the one without a 中氣."
        roots.append(single("Where the leap month should fall", estimate, note))
    # The almanac runs on to 大寒, two terms past the next solstice.
    terms = [Case(TERM_NAMES[place % 24], mean_term(year, place)) for place in range(27)]
    return [
        Section("roots", "步氣朔: the year's roots", roots),
        Section("terms", "恆氣: the mean terms", [Table("From the solstice to the next year's 大寒", terms)]),
    ]


def of_month(month: Month) -> list[Table]:
    """Return the working of the month's four phases."""
    cases = [
        Case(name, true_phase(month.lunation, quarter, DATONG)) for quarter, name in enumerate(PHASE_NAMES)
    ]
    moved = [phase.name for phase in calendar.phases(month) if phase.jdn != phase.moment // 1]
    note = f"Before sunrise, and so entered under the day before: {'、'.join(moved)}." if moved else ""
    return [Table("The phases, from mean to true", cases, note)]


def _special_days(year: int) -> Section:
    terms = [(TERM_NAMES[place % 24], mean_term(year, place)) for place in range(3, 27)]
    moons = [(_name(month), true_phase(month.lunation, 0, DATONG)) for month in calendar.months(year)]
    season_ends = [TERM_NAMES[place] for place in days.SEASON_ENDS]
    earth = [Case(name, days.earth_reign(term)) for name, term in terms if name in season_ends]
    surplus = [Case(name, day) for name, term in terms if (day := days.surplus_day(term))]
    void = [Case(name, short) for name, moon in moons if (short := days.void_day(moon.mean))]
    tables = [
        Table("土王用事: Earth begins to rule", earth),
        Table("盈日: the surplus days", surplus),
        Table("虛日: the void days", void),
        Table(
            "直宿: the lodge of each first day", [Case(name, days.month_lodge(moon)) for name, moon in moons]
        ),
    ]
    return Section("days", "發斂: the special days", tables)


def _sun(year: int) -> Section:
    quarters = [Case(name, quarter) for name, quarter in zip(CARDINAL_NAMES, sun_quarters(year), strict=True)]
    entries = [Case(entry.station.name, entry) for entry in station_entries(year)]
    tables = [
        single("The solstice among the lodges", solstice_place(year)),
        Table("The four quarters", quarters),
        single("The sun as the year opens", midnight_sun(calendar.months(year)[0].first_jdn)),
        Table("The sun enters the twelve stations", entries, "From the 天正冬至 to the next."),
    ]
    return Section("sun", "步日躔: the sun", tables)


def _moon(year: int) -> Section:
    month = calendar.months(year)[0]
    counts = dict(enumerate(PHASE_NAMES, 4 * month.lunation))
    new_moon = 4 * month.lunation
    paths = range(phase_place(new_moon).path, phase_place(new_moon + 4).path + 1)
    tables = [
        Table(
            "The nodes and paths of the first month",
            [Case(iso_date(moon_path(count).crossing.node.moment // 1), moon_path(count)) for count in paths],
            "The other months are worked in the same way, and their results are on the sky page.",
        ),
        Table("The moon at its phases", [Case(name, phase_place(count)) for count, name in counts.items()]),
        Table("From each phase to the next", [Case(name, leg(count)) for count, name in counts.items()]),
        Table(
            "Each dusk of the first quarter", [Case(iso_date(day.jdn), day) for day in daily_moons(new_moon)]
        ),
        Table(
            "The 宮 on the first of these paths",
            [Case(each.station.name, each) for each in boundaries(paths[0])],
        ),
        Table(
            "The moon enters a 宮", [Case(entry.station.name, entry) for entry in palace_entries(new_moon)]
        ),
    ]
    return Section("moon", "步月離: the moon", tables)


def closing(year: int) -> list[Section]:
    """Return the working of the special days, the sun, the moon, the meridian and the planets."""
    return [
        _special_days(year),
        _sun(year),
        _moon(year),
        *culmination.sections(year),
        *planets.sections(year),
    ]
