"""The three pages on the moon."""

from lishu.systems.shixian.angles import DEGREE, QUADRANT, show_degrees
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures import moon as draw
from lishu.systems.shixian.exhibits.sample import DAY, YEAR, lines
from lishu.systems.shixian.moon import roots
from lishu.systems.shixian.moon.ellipses import ecliptic, mean, moon_at, path
from lishu.systems.shixian.moon.ellipses.constants import CONSTANTS as SIZES
from lishu.systems.shixian.moon.ellipses.constants import GREATEST_ECCENTRICITY
from lishu.systems.shixian.sun.ellipse import CONSTANTS as ELLIPSE

__all__ = ["DAY", "ELLIPSE", "SIZES", "YEAR", "draw", "ecliptic", "lines", "mean", "path", "roots"]

MOON = moon_at(RULES, DAY)
ROOTS = {str(year): roots.roots(RULES, year) for year in (YEAR, 1742)}


def greatest_first_equation() -> str:
    """Find the largest 初均, that of the longest orbit, to the minute."""
    longest = GREATEST_ECCENTRICITY
    anomalies = range(QUADRANT, QUADRANT + 10 * DEGREE, DEGREE // 2)
    return show_degrees(max(each - path.true_anomalies(each, longest)[1] for each in anomalies))
