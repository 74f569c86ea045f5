"""Figures for the planets."""

from lishu.core.drawing import Axis, Chart, Colour, Note, Point, Series
from lishu.systems.linde.exhibits.axes import SAMPLE_YEAR, YEAR_DAYS, terms_axis
from lishu.systems.linde.planets import mars
from lishu.systems.linde.planets.appearance import APPARITIONS, first_of_year
from lishu.systems.linde.planets.legs import Leg
from lishu.systems.linde.planets.runs import HIDDEN, run
from lishu.systems.linde.planets.schedule import Schedule
from lishu.systems.linde.sun.lodges import short_way
from lishu.systems.linde.sun.places import midnight_sun
from lishu.systems.linde.units import DAY, midnight_of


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
