"""麟德's 細草: the working of a year, chapter by chapter."""

from lishu.core.calendar import PHASE_NAMES, Month
from lishu.core.procedure import Result, quantity
from lishu.core.sky import PLANETS
from lishu.core.units import DAY as DATE
from lishu.core.units import TEXT, show_day
from lishu.core.western import iso_date
from lishu.core.working import Case, Section, Table, single
from lishu.systems.linde import calendar
from lishu.systems.linde.daylight import arrows, clepsydra, meridian, shadows
from lishu.systems.linde.months import mean, seasons
from lishu.systems.linde.months.phases import Syzygy, interval, reckon, true_phase
from lishu.systems.linde.moon import latitude
from lishu.systems.linde.moon import places as moon
from lishu.systems.linde.moon.nodes import NODE_TO_NODE
from lishu.systems.linde.planets import runs
from lishu.systems.linde.planets.appearance import appearance
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.sun import places as sun
from lishu.systems.linde.units import COUNT, FIGURE, day_of, midnight_of


class TermRow(Result, step=mean.FIND_TERM):
    mean_term: mean.MeanTerm
    true_term: solar.TrueTerm


class PhaseRow(Result, step=calendar.NUMBER_MONTHS):
    phase: Syzygy
    jdn: int = quantity("注曆日", DATE, "the day under which the almanac enters it", calendar.ENTER_PHASE)
    days: int | None = quantity("月日數", FIGURE, "days to the next month's first")
    size: str | None = quantity("大小", TEXT, "大 for 30 days, 小 for 29")


def _name(term: int) -> str:
    return mean.TERM_NAMES[term % 24]


def opening(year: int) -> list[Section]:
    """Return the solstice, the first new moon, the terms, and the days that are counted from them."""
    terms = COUNT.terms_of(year)
    roots = (
        single("天正冬至 The solstice", mean.winter_solstice(year)),
        single("天正恆朔 The mean new moon before it", mean.first_moon(year)),
    )
    rows = [Case(_name(term), TermRow(mean.mean_term(term), solar.true_term(term))) for term in terms]
    note = "The almanac gives the mean terms. The true ones serve to place the sun."
    earth = [Case(_name(term), reign) for term in terms if (reign := seasons.earth_reign(term))]
    mo_days = filter(None, map(seasons.mo_day, terms))
    counted = (
        Table("土王 The reign of earth", earth),
        Table(
            "沒日 Days that are not counted", [Case("沒" if day.remainder else "滅", day) for day in mo_days]
        ),
        Table("律呂 The pitch-pipes", [Case(_name(term), seasons.pitch_pipe(term)) for term in terms[::2]]),
    )
    return [
        Section("roots", "氣朔 The year's roots", roots),
        Section("terms", "恆氣定氣 The terms", (Table("Mean and true terms", rows, note),)),
        Section("seasons", "發斂 Days counted from the terms", counted),
    ]


def of_month(month: Month) -> list[Table]:
    """Return a month's four phases the quick way, and in full those that the treatise reworks."""
    quick, full = [], []
    for at, entered in enumerate(calendar.phases(month)):
        quarter = 4 * month.lunation + at
        days, size = (None, None) if at else (month.days, "大" if month.days == 30 else "小")
        quick.append(Case(entered.name, PhaseRow(true_phase(quarter), entered.jdn, days, size)))
        if true_phase(quarter).reworked:
            full.append(Case(entered.name, reckon(quarter, in_full=True)))
    tables = [Table("定朔弦望 The true phases", quick, month.remark)]
    if full:
        tables.append(
            Table("覆依本術 Worked again in full", full, "This result replaces that of the quick way.")
        )
    return tables


def _sun_section(year: int, jdn: int) -> Section:
    cardinal = [Case(_name(term), sun.term_sun(term)) for term in COUNT.terms_of(year)[::6]]
    tables = (
        Table("定氣日度 The sun at the solstices and equinoxes", cardinal),
        single(f"The sun on {show_day(jdn)}", sun.midnight_sun(midnight_of(jdn))),
    )
    return Section("sun", "日躔 The sun", tables)


def _moon_section(month: Month) -> Section:
    phases = [Case(name, moon.phase_moon(4 * month.lunation + at)) for at, name in enumerate(PHASE_NAMES)]
    midnight = midnight_of(month.first_jdn)
    node = midnight // NODE_TO_NODE + 1
    crossings = [Case(label, latitude.crossing(node + at)) for at, label in enumerate(("前交", "後交"))]
    tables = (
        Table("朔弦望月度 The moon at the first month's phases", phases),
        single(f"The moon on {show_day(month.first_jdn)}", moon.moon_on(month.first_jdn)),
        single("去日道 Its distance from the ecliptic at that midnight", latitude.latitude(midnight)),
        Table("交所在宿 Its next two nodes", crossings),
    )
    return Section("moon", "月離 The moon", tables)


def _clepsydra_section(jdn: int) -> Section:
    morning = clepsydra.dawn(jdn)
    tables = (
        single(f"屈申 Sunrise on {show_day(jdn)}", morning),
        single("晝夜漏刻 Its day and night", clepsydra.day_and_night(morning.sunrise)),
        single("漏箭 Its arrow", arrows.arrow_for(morning.sunrise)),
        single("昏旦中星 Its stars", meridian.meridian_stars(jdn, sun.midnight_sun(midnight_of(jdn)))),
        single("恆氣日中影 The noon shadow at its mean term", shadows.term_shadow(shadows.term_on(jdn))),
        single("日中影 Its own noon shadow", shadows.noon_shadow(jdn)),
    )
    return Section("clepsydra", "晷漏 The gnomon and the clepsydra", tables)


def _planet_section(body: str, first_jdn: int, last_jdn: int) -> Section:
    numbers = runs.runs_between(body, first_jdn, last_jdn)
    dates = {number: iso_date(day_of(appearance(body, number).time)) for number in numbers}
    tables = [
        Table("見 Appearances", [Case(date, appearance(body, number)) for number, date in dates.items()])
    ]
    for number, date in dates.items():
        legs = [Case(leg.name, leg) for leg in runs.run(body, number)]
        tables.append(
            Table(f"行 The phases after {date}", legs, "The hidden phase, 伏, is a reconstruction.")
        )
    return Section(body, f"{PLANETS[body]} {body.title()}", tables)


def closing(year: int) -> list[Section]:
    """Return the check on the months, the sun, moon and clepsydra on New Year's Day, and the planets."""
    months = calendar.months(year)
    first, *_, last = months
    intervals = [Case(iso_date(month.first_jdn), interval(month.lunation)) for month in months]
    return [
        Section(
            "check", "迭相推校 The check on the new moons", (Table("Each month's true length", intervals),)
        ),
        _sun_section(year, first.first_jdn),
        _moon_section(first),
        _clepsydra_section(first.first_jdn),
        *(_planet_section(body, first.first_jdn, last.first_jdn + last.days - 1) for body in PLANETS),
    ]
