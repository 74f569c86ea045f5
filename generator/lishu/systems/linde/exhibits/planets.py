"""The planets' tables, figures and examples."""

from collections.abc import Iterable, Mapping

from lishu.core.drawing import Axis, Chart, Colour, Note, Point, Series
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.core.procedure import Result
from lishu.core.units import YES_NO, show_moment
from lishu.systems.linde.exhibits.sample import SAMPLE_YEAR, YEAR_DAYS, terms_axis
from lishu.systems.linde.months.mean import TERM_NAMES
from lishu.systems.linde.planets import events, inner, mars
from lishu.systems.linde.planets.appearance import APPARITIONS, appearance, first_of_year
from lishu.systems.linde.planets.legs import Leg
from lishu.systems.linde.planets.runs import HIDDEN, run
from lishu.systems.linde.planets.schedule import Schedule
from lishu.systems.linde.sun.lodges import short_way
from lishu.systems.linde.sun.places import midnight_sun
from lishu.systems.linde.units import DAY, midnight_of

MARS_LAGS = mars.FAST_LAG, mars.RETREAT_LAG, mars.RETREAT_DAYS


def first_appearance(body: str, year: int = SAMPLE_YEAR) -> Result:
    return appearance(body, first_of_year(body, year))


def _by_name(legs: Iterable[Leg]) -> dict[str, Leg]:
    return {leg.name: leg for leg in legs}


def first_run(body: str, year: int = SAMPLE_YEAR) -> dict[str, Leg]:
    return _by_name(run(body, first_of_year(body, year)))


def inner_run(body: str, *, morning: bool) -> dict[str, Leg]:
    """Return an evening run of the sample year, or the morning run after it."""
    return _by_name(run(body, first_of_year(body, SAMPLE_YEAR) // 2 * 2 + morning))


def appearance_seasons() -> DataTable:
    named = {
        kind.name + ("晨見" if kind.morning else "夕見"): kind.correction
        for kinds in APPARITIONS.values()
        for kind in kinds
    }
    return _schedules(named, "Days added to a mean appearance", "appearances")


def mars_seasons() -> DataTable:
    named = {
        "前疾, days": mars.EARLY_FAST_DAYS,
        "變日率": mars.EXTRA_DAYS,
        "變度率": mars.EXTRA_DEGREES,
        "前疾初遲, days": mars.EARLY_HALF_SPEED_DAYS,
        "前遲, days": mars.EARLY_SLOW_DAYS,
        "前遲, degrees": mars.EARLY_SLOW_DEGREES,
        "旋退, degrees": mars.RETREAT_DEGREES,
        "後留, days": mars.LATE_STATION_DAYS,
        "後遲, degrees taken off": mars.LATE_SLOW_CUT,
        "後疾, days": mars.LATE_FAST_DAYS,
        "後疾初遲, days": mars.LATE_HALF_SPEED_DAYS,
    }
    return _schedules(named, "The seasons of Mars", "mars")


def venus_seasons() -> DataTable:
    named = {
        "Evening 順疾, degrees": inner.EVENING_FAST_DEGREES,
        "Evening 平行, days": inner.EVENING_EVEN_DAYS,
        "Morning 順遲, degrees": inner.MORNING_SLOW_DEGREES,
        "Morning 平行, days": inner.MORNING_EVEN_DAYS,
    }
    return _schedules(named, "The seasons of Venus", "venus")


def mercury_due() -> DataTable:
    numbers = range(first_of_year("mercury", SAMPLE_YEAR), first_of_year("mercury", SAMPLE_YEAR + 1))
    found = [(appearance("mercury", number), events.mercury_shows(number)) for number in numbers]
    rows = [
        (due.name, show_moment(due.true), TERM_NAMES[due.term % 24], YES_NO.show(seen)) for due, seen in found
    ]
    return DataTable(("Appearance", "Due", "Term of 平見", "Seen?"), rows, f"Mercury in {SAMPLE_YEAR}")


def _schedules(named: Mapping[str, Schedule], caption: str, csv: str) -> DataTable:
    """List each row of some seasonal amounts: whose it is, when it begins, its value and its change."""
    rows = [
        [
            label,
            f"{row.term} + {row.day} days" if row.day else row.term,
            decimal(row.value, 0),
            f"{decimal(row.change, 3, signed=True)} {'a day' if row.every == 1 else f'in {row.every} days'}"
            if row.change
            else "",
        ]
        for label, schedule in named.items()
        for row in schedule.rows
    ]
    return DataTable(("Amount", "From", "Value", "Change"), rows, caption, csv)


def _round_the_year(schedule: Schedule) -> list[Point]:
    return [(day, float(schedule.at(day * DAY))) for day in YEAR_DAYS[::2]]


def seasonal_corrections() -> Chart:
    colours: dict[str, Colour] = {"mars": "red", "jupiter": "blue", "saturn": "ochre"}
    return Chart(
        "The days by which the season moves an outer planet's appearance. They stand in for its "
        "eccentric orbit "
        "and for the slope of the ecliptic at dawn.",
        terms_axis("the season of the mean appearance"),
        Axis("days added"),
        [
            Series(body.title(), _round_the_year(APPARITIONS[body][0].correction), colour)
            for body, colour in colours.items()
        ],
    )


def fast_phases() -> Chart:
    return Chart(
        "The listed days of Mars's two fast phases, by the season in which each begins.",
        terms_axis(),
        Axis("days"),
        [
            Series("前疾", _round_the_year(mars.EARLY_FAST_DAYS), "red"),
            Series("後疾", _round_the_year(mars.LATE_FAST_DAYS), "blue"),
        ],
    )


def _days_of(leg: Leg) -> list[int]:
    return [*range(leg.jdn, leg.jdn + leg.days, 1 + leg.days // 20), leg.jdn + leg.days]


def _seen_and_hidden(tracks: dict[Leg, list[Point]]) -> list[Series]:
    def joined(*, hidden: bool) -> list[Point | None]:
        return [
            point
            for leg, track in tracks.items()
            if (leg.name == HIDDEN) == hidden
            for point in (*track, None)
        ]

    return [
        Series("by the treatise", joined(hidden=False), "blue"),
        Series("hidden (伏), reconstructed", joined(hidden=True), "grey", "dashed"),
        Series("a phase begins", [track[0] for track in tracks.values()], "red", "dots"),
    ]


def path(body: str) -> Chart:
    """Draw an outer planet's progress from one appearance to the next."""
    legs = run(body, first_of_year(body, SAMPLE_YEAR))
    start = legs[0]
    tracks: dict[Leg, list[Point]] = {
        leg: [(jdn - start.jdn, float(leg.arc_on(jdn) - start.arc)) for jdn in _days_of(leg)] for leg in legs
    }
    notes = [
        Note(track[len(track) // 2], leg.name, "above") for leg, track in tracks.items() if leg.days > 24
    ]
    caption = f"{body.title()} from one appearance to the next."
    return Chart(caption, Axis("days"), Axis("度 gone"), _seen_and_hidden(tracks), notes)


def elongations(body: str) -> Chart:
    """Draw an inner planet's distance from the sun through an evening and a morning run."""
    evening = first_of_year(body, SAMPLE_YEAR) // 2 * 2
    legs = (*run(body, evening), *run(body, evening + 1))

    def point(leg: Leg, jdn: int) -> Point:
        return jdn - legs[0].jdn, float(short_way(leg.arc_on(jdn) - midnight_sun(midnight_of(jdn)).arc))

    return Chart(
        f"{body.title()} east of the sun as an evening star, and then west of it as a morning star.",
        Axis("days"),
        Axis("度 east of the sun"),
        _seen_and_hidden({leg: [point(leg, jdn) for jdn in _days_of(leg)] for leg in legs}),
    )
