"""Where 崇天曆, the system before, begins each planet's inequality: a check on the printed 曆差."""

from lishu.core.exact import Fraction, exact
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.planets.cycle import starting_point
from lishu.systems.mingtian.planets.elements import PLANETS

# 宋史 卷71 has the parts of a degree and the count of years to 1024. 卷73 has the circle, on leaf 23b,
# and the yearly drifts, on 9b, 10b and 12a.
DEGREE_PARTS = 10590
BASE_YEAR, BASE_COUNT = 1024, 97556340
CIRCLE_PARTS = exact("3868066.17")
DRIFTS = {"jupiter": exact("103.06"), "mars": exact("103.53"), "saturn": exact("103.78")}


def starting_points(year: int) -> dict[str, tuple[Fraction, Fraction]]:
    """差度 of each outer planet, by 崇天曆 and by 明天曆, in degrees from the year's solstice."""
    older_count, count = BASE_COUNT + year - BASE_YEAR, mean.winter_solstice(year).years
    return {
        planet.name: (
            DRIFTS[planet.body] * older_count % CIRCLE_PARTS / DEGREE_PARTS,
            starting_point(planet.anomaly, count),
        )
        for planet in PLANETS
        if planet.anomaly
    }
