"""The planets' rebuilt tables, and a cycle of Jupiter: figures and examples."""

from collections.abc import Iterable
from math import floor

from lishu.core.drawing import Axis, Chart, Colour, Point, Series
from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable, Examples
from lishu.systems.mingtian.exhibits.forerunner import starting_points
from lishu.systems.mingtian.exhibits.sample import (
    TERMS,
    curve,
)
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.planets import cycle, elements, events, table
from lishu.systems.mingtian.planets.elements import JUPITER, MARS, PLANETS, VENUS, Planet
from lishu.systems.mingtian.planets.inequality import inequality


def _count(planet: Planet) -> int:
    """The cycle that is under way at the sample year's midsummer."""
    return mean.COUNT.time_of(floor(TERMS["夏至"].moment)) // planet.period


CONJUNCTION = cycle.mean_conjunction(JUPITER, _count(JUPITER))
_CYCLE = cycle.cycle_of(JUPITER, CONJUNCTION.count)
STRETCHES = {each.start.phase.name: each for each in _CYCLE.stretches}
FACTORS = {planet.body: planet.anomaly.factor for planet in PLANETS if planet.anomaly}


def examples() -> Examples:
    venus = events.conjunctions(VENUS, cycle.cycle_of(VENUS, _count(VENUS)))
    return {
        "starts": {name: STRETCHES[name].start for name in ("前一", "前留", "後退", "後留")},
        "paces": {name: STRETCHES[name].pace for name in ("前一", "前五", "前七", "前退")},
        "conjunctions": {
            "Jupiter": events.conjunctions(JUPITER, _CYCLE)["合"],
            "Venus, beyond the sun": venus["合"],
            "Venus, before it": venus["再合"],
        },
        "sightings": events.sightings(JUPITER, _CYCLE),
    }


def place_after(phase: str, days: int) -> str:
    return decimal(cycle.place_after(STRETCHES[phase], days), 4)


def _phase_table(planet: Planet) -> DataTable:
    columns = {
        "變日, days": "days",
        "變度, 度": "degrees",
        "曆度, 度": "anomaly",
        "初行率, 分": "first_speed",
    }
    if not planet.anomaly:
        del columns["曆度, 度"]
    rows = [
        (row.name, *(decimal(getattr(row, field), 2) for field in columns.values()))
        for row in table.phase_table(planet)
    ]
    return DataTable(
        ("Phase", *columns), rows, f"{planet.name}: the phases, reconstructed", f"{planet.body}-phases"
    )


def phase_tables() -> dict[str, DataTable]:
    return {f"{planet.name} {planet.body.capitalize()}": _phase_table(planet) for planet in PLANETS}


def against_forerunner() -> DataTable:
    rows = [
        (name, *(decimal(each, 1) for each in (older, own, own - older)))
        for name, (older, own) in starting_points(mean.BASE_YEAR).items()
    ]
    caption = f"差度 in {mean.BASE_YEAR}: where the inequality begins, in 度 from the winter solstice"
    return DataTable(("Planet", "崇天曆", "明天曆", "Difference"), rows, caption)


def jupiters_speed() -> Chart:
    first = _CYCLE.stretches[0].start.jdn
    daily: list[Point | None] = []
    means: list[Point | None] = []
    for each in _CYCLE.stretches:
        start, pace = each.start.jdn - first, each.pace
        end = float(start + pace.days - 1)
        daily += [(start, float(pace.first)), (end, float(pace.last)), None]
        means += [(start, float(pace.mean)), (end, float(pace.mean)), None]
    return Chart(
        "Jupiter's speed through the cycle. Each phase's level line is tilted about its middle, so that it "
        "nearly meets its neighbours and still covers the same degrees.",
        Axis("days from conjunction"),
        Axis("分 a day"),
        [Series("平行分, the mean speed", means, "grey"), Series("each day's speed", daily, "red")],
    )


def rebuilt_speeds() -> Chart:
    hidden, direct, station, (backward, *_) = MARS.outline
    rebuilt = table.phase_table(MARS)

    def steps(legs: Iterable[elements.Leg]) -> list[Point]:
        points, day = [], 0.0
        for days, degrees in legs:
            speed = float(degrees / days)
            points += [(day, speed), (day + float(days), speed)]
            day += float(days)
        return points

    return Chart(
        f"{MARS.name} from conjunction to opposition. The rebuilt phases cover the same distance as the "
        "outline's one long phase, but slow down toward the station.",
        Axis("days from conjunction"),
        Axis("mean speed, 度 a day"),
        [
            Series(
                "rebuilt",
                steps(elements.Leg(row.days, row.degrees) for row in rebuilt[: len(rebuilt) // 2]),
                "red",
            ),
            Series("the 義略", steps((hidden, direct, elements.Leg(station, 0), backward)), "ink", "dashed"),
        ],
    )


def planets_inequalities() -> Chart:
    def series(planet: Planet, anomaly: elements.Anomaly, colour: Colour) -> Series:
        return Series(
            planet.name, curve(lambda x: inequality(anomaly, Fraction(x)), range(0, 366, 3)), colour
        )

    colours: dict[str, Colour] = {"jupiter": "green", "mars": "red", "saturn": "ochre"}
    return Chart(
        "The inequality of Mars is large and lopsided: it passes quickly through the part of its cycle "
        "where it is fastest.",
        Axis("入曆, 度", (0, 365)),
        Axis("盈縮定差, 度"),
        [series(each, each.anomaly, colours[each.body]) for each in PLANETS if each.anomaly],
    )


def jupiters_course() -> Chart:
    stretches = _CYCLE.stretches
    first = stretches[0].start.jdn
    places = [
        (jdn - first, float(place)) for each in stretches for jdn, place in cycle.daily_places(each).items()
    ]
    starts = [(each.start.jdn - first, float(each.start.midnight)) for each in stretches]
    return Chart(
        f"One cycle of {JUPITER.name}. The rules fix the dots, and the daily motions join them.",
        Axis("days from conjunction"),
        Axis("度 from the winter solstice"),
        [Series("each midnight", places[::2]), Series("the first day of a phase", starts, "red", "dots")],
    )
