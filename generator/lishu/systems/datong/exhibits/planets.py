"""Charts for the pages on the planets and the 四餘."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from lishu.core.drawing import Axis, Chart, Colour, Note, Point, Series
from lishu.systems.datong.constants import CIRCLE, YEAR
from lishu.systems.datong.planets import remainders
from lishu.systems.datong.planets.course import Period
from lishu.systems.datong.planets.elements import HALF_CIRCLE, MERCURY, PLANETS, SECTOR
from lishu.systems.datong.planets.inequality import by_sectors
from lishu.systems.datong.planets.planet import Gait
from lishu.systems.datong.planets.visibility import elongation
from lishu.systems.datong.sun.course import solstice_day
from lishu.systems.datong.variants import DATONG

COLOURS: Sequence[Colour] = ("green", "red", "ochre", "violet", "blue")
REMAINDER_COLOURS: Sequence[Colour] = ("violet", "blue", "red", "ochre")
SINCE_CONJUNCTION = Axis("days since 合伏")


def mean_and_true(period: Period) -> Chart:
    """A period's phases, before and after the inequality."""
    starts = [leg.start for leg in period.legs]
    mean: list[Point] = []
    true: list[Point] = []
    days = degrees = 0.0
    for start in starts:
        lead = float(start.inequality.lead)
        mean.append((days, degrees))
        true.append((days + lead, degrees + lead * period.planet.multiple))
        days += float(start.phase.days)
        degrees += float(start.phase.direction * start.phase.degrees)
    notes = [
        Note(
            (point[0], point[1] + 0.8),
            start.phase.name,
            "left" if start.phase.gait is Gait.TO_CONJUNCTION else "above",
            "red",
        )
        for point, start in zip(true, starts, strict=True)
        if start.phase.gait
        in (Gait.FROM_CONJUNCTION, Gait.STATION, Gait.BACK_FROM_FASTEST, Gait.TO_CONJUNCTION)
    ]
    return Chart(
        f"One period of {period.planet.name}. The table of phases gives the grey path. "
        "The inequality moves each corner by as many days as degrees, up and to the right when it is 盈.",
        Axis("days since the mean conjunction", (-15, float(period.planet.period) + 25)),
        Axis("度 east of the mean conjunction"),
        [
            Series("mean: 中積, 中星", mean, "grey", "dashed"),
            Series("", mean, "grey", "dots"),
            Series("true: 定積, 定星", true, "red"),
            Series("", true, "red", "dots"),
        ],
        notes,
    )


def inequalities() -> Chart:
    """The five tables of 盈縮."""
    anomalies = [row * SECTOR for row in range(25)]
    series = [
        Series(planet.name, [(float(at), float(by_sectors(planet, at).lead)) for at in anomalies], colour)
        for planet, colour in zip(PLANETS, COLOURS, strict=True)
    ]
    ticks = [(0.0, "0"), *((float(at), f"{float(at):.0f}") for at in anomalies[4::4])]
    return Chart(
        "Each planet's inequality. That of Mars is much the largest, and the only one to peak off centre. "
        "Those of Venus and Mercury, nearly one line here, are doubled and trebled to correct a place.",
        Axis("入曆, 度", ticks=ticks),
        Axis("盈縮差, 度"),
        series,
        [
            Note((72, 16), "盈: ahead"),
            Note((293, -16), "縮: behind"),
        ],
    )


def daily_speed(period: Period) -> Chart:
    """A period's motion day by day, with the mean of each phase."""
    means: list[Point | None] = []
    daily: list[Point | None] = []
    for leg in period.legs:
        first, speeds, direction = leg.start.jdn - period.first_jdn, leg.speeds, leg.start.phase.direction
        last = first + speeds.days - 1
        means += [(first, float(direction * speeds.mean)), (last, float(direction * speeds.mean)), None]
        daily += [(first, float(direction * speeds.first)), (last, float(direction * speeds.last)), None]
    return Chart(
        f"The speed of {period.planet.name}. Each phase's mean is tilted about its middle, "
        "so that it nearly meets its neighbours and still covers the same degrees.",
        SINCE_CONJUNCTION,
        Axis("度 in a day"),
        [Series("平行分, the mean", means, "grey"), Series("each day's motion", daily, "red")],
    )


def mercury_from_sun(year: int) -> Chart:
    """Mercury's distance from the sun through a year, against its limits of visibility."""
    days = range(solstice_day(year, DATONG), solstice_day(year + 1, DATONG), 2)
    distances = [(jdn - days.start, float(elongation(MERCURY, jdn, DATONG))) for jdn in days]

    def band(limit: float) -> list[Point | None]:
        return [(0, limit), (float(YEAR), limit), None, (0, -limit), (float(YEAR), -limit)]

    return Chart(
        f"Mercury's distance from the sun in {year}. East of the sun it is an evening star, and west of it "
        "a morning star. It is seen only beyond the limits.",
        Axis("days since the winter solstice"),
        Axis("度 east of the sun"),
        [
            Series("水星", distances, "blue"),
            Series("limit for 夕見 and 晨伏", band(float(MERCURY.far_limit)), "ochre", "dashed"),
            Series("limit for 夕伏 and 晨見", band(float(MERCURY.near_limit)), "red", "dashed"),
        ],
    )


def _broken_at_wraps(points: Sequence[Point]) -> Iterator[Point | None]:
    yield points[0]
    for before, point in pairwise(points):
        if abs(point[1] - before[1]) > HALF_CIRCLE:
            yield None
        yield point


def remainder_rounds(first_year: int, years: int) -> Chart:
    """The four points through some years."""
    days = range(solstice_day(first_year, DATONG), solstice_day(first_year + years, DATONG), 40)
    series = []
    for each, colour in zip(remainders.REMAINDERS, REMAINDER_COLOURS, strict=True):
        points = [
            (
                first_year + float((jdn - days.start) / YEAR),
                float(next(remainders.midnights(each, jdn, jdn, DATONG))[0]),
            )
            for jdn in days
        ]
        series.append(Series(each.name, list(_broken_at_wraps(points)), colour))
    return Chart(
        "The four points among the lodges. 羅睺 and 計都 go backward, always half a circle apart.",
        Axis("year"),
        Axis("度 from the start of 箕", (0, float(CIRCLE))),
        series,
    )
