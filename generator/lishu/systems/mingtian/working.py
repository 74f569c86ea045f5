"""The working (細草) of a year by 明天曆."""

from collections.abc import Iterable, Mapping

from lishu.core.calendar import PHASE_NAMES, TERM_NAMES, Month
from lishu.core.numerals import month_name
from lishu.core.procedure import Result
from lishu.core.working import Case, Section, Table, single
from lishu.systems.mingtian import calendar
from lishu.systems.mingtian.daylight import clepsydra, meridian, shadows
from lishu.systems.mingtian.months import first_days, hours, mean, seasons
from lishu.systems.mingtian.months.retreat import retreat
from lishu.systems.mingtian.moon import midnight, path, twilight
from lishu.systems.mingtian.planets import cycle, events
from lishu.systems.mingtian.planets.elements import PLANETS, Planet
from lishu.systems.mingtian.sun import inequality, lodges, places
from lishu.systems.mingtian.units import remainder


def _table(title: str, cases: Mapping[str, Result], note: str = "") -> Table:
    return Table(title, [Case(label, result) for label, result in cases.items()], note)


def _by_phase(title: str, results: Iterable[Result], note: str = "") -> Table:
    return _table(title, dict(zip(PHASE_NAMES, results, strict=True)), note)


def _roots(year: int) -> Section:
    solstice = mean.winter_solstice(year)
    terms = {name: inequality.true_term(year, place) for place, name in enumerate(TERM_NAMES)}
    mo_days = {name: mo for name, term in terms.items() if (mo := mean.mo_day(term.mean_term))}
    mie_days = {
        month_name(month.number, month.leap): mie
        for month in calendar.months(year)
        if (mie := mean.mie_day(mean.mean_phase(month.lunation)))
    }
    tables = [
        single("天正冬至 The solstice", solstice),
        single("冬至加時 Its time of day", hours.name_time(remainder(solstice.moment))),
        single("天正經朔 The mean new moon", mean.opening_moon(year)),
        _table("常氣、定氣 Mean and true terms", terms, "The almanac prints the mean terms."),
        _table("沒日 The 沒 days", mo_days),
        _table("滅日 The 滅 days", mie_days),
    ]
    return Section("roots", "步氣朔 The solstice and the terms", tables)


def _seasons(year: int) -> Section:
    starts = ("冬末", "立春", "春末", "立夏", "夏末", "立秋", "秋末", "立冬")
    reigns = dict(zip(starts, seasons.reigns(year), strict=True))
    excesses = {name: seasons.excess(year, months) for months, name in enumerate(TERM_NAMES[::2])}
    sample = "Those round the solstice. The others follow at the same intervals."
    tables = [
        _table("五行用事 The five elements", reigns),
        _table("發斂去經朔 From new moon to 中氣", excesses),
        _table("卦候去經朔 Pentads and hexagrams", seasons.distances(year, 0), sample),
    ]
    return Section("seasons", "步發斂 The divisions of the year", tables)


def opening(year: int) -> list[Section]:
    return [_roots(year), _seasons(year)]


def of_month(month: Month) -> list[Table]:
    results = [first_days.advance(month.lunation), *(retreat(month.lunation, each) for each in (1, 2, 3))]
    return [_by_phase("定朔弦望 The true phases", results)]


def _sun(year: int) -> Section:
    firsts = {
        month_name(month.number, month.leap): places.midnight_sun(month.first_jdn)
        for month in calendar.months(year)
    }
    tables = [
        single("冬至日度 The place of the solstice", lodges.solstice_place(year)),
        single("冬至夜半 The midnight before it", places.first_midnight(year)),
        _table("朔日夜半 The first midnight of each month", firsts),
    ]
    return Section("sun", "步日躔 The sun", tables)


def _gnomon(jdn: int) -> Section:
    light, stars = clepsydra.twilight(jdn), meridian.night_of(jdn)
    tables = [
        single("晷景 The noon shadow", shadows.noon_shadow(jdn), "This section works New Year's Day."),
        single("晨昏 Dawn and dusk", light),
        single("去極 The sun from the pole", clepsydra.polar_distance(light.waxing)),
        single("漏刻 Day and night", clepsydra.water_clock(light)),
        single("中星 The turning sky", stars),
        _table("五更 The five watches", meridian.five_watches(stars)),
    ]
    return Section("gnomon", "步晷漏 The gnomon and the water clock", tables)


def _moon(lunation: int) -> Section:
    quarters = range(4)
    tables = [
        single("九道 The moon's path", path.path_of(lunation), "This section works the year's first month."),
        _by_phase("晨昏月 On the path", (twilight.phase_day(lunation, each) for each in quarters)),
        _by_phase("晨昏定程 From each phase to the next", twilight.twilight_stages(lunation)),
        _by_phase("夜半定月 On the ecliptic", (midnight.midnight_moon(lunation, each) for each in quarters)),
        _by_phase("夜半定程 From each phase to the next", midnight.midnight_stages(lunation)),
    ]
    return Section("moon", "步月離 The moon", tables)


def _planet(planet: Planet, midsummer: int) -> list[Table]:
    count = mean.COUNT.time_of(midsummer) // planet.period
    current = cycle.cycle_of(planet, count)
    stretches = {
        each.start.phase.name: each
        for each in current.stretches
        if abs(each.start.jdn - midsummer) < mean.YEAR_DAYS / 2
    }
    note = f"The cycle under way at midsummer, counted from the solstice that opens {current.year}."
    return [
        single(f"{planet.name}平合 The mean conjunction", cycle.mean_conjunction(planet, count), note),
        _table(
            f"{planet.name}諸段 The phases",
            stretches,
            "Those that begin within half a year of midsummer. The table of phases is a reconstruction.",
        ),
        _table(f"{planet.name}定合 The true conjunction", events.conjunctions(planet, current)),
        _table(f"{planet.name}見伏 First and last sight", events.sightings(planet, current)),
    ]


def closing(year: int) -> list[Section]:
    first = calendar.months(year)[0]
    midsummer = calendar.terms(year)[12].jdn
    planets = [table for planet in PLANETS for table in _planet(planet, midsummer)]
    return [
        _sun(year),
        _gnomon(first.first_jdn),
        _moon(first.lunation),
        Section("planets", "步五星 The five planets", planets),
    ]
