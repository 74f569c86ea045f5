"""明天's constants, chapter by chapter, and its units."""

from lishu.core.constants import Constant, Constants
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.systems.common.axes import part_of_day
from lishu.systems.mingtian.daylight import clepsydra, meridian, shadows
from lishu.systems.mingtian.eclipses import lunar, nodes, solar
from lishu.systems.mingtian.months import first_days, hours, mean, seasons
from lishu.systems.mingtian.moon import inequality as moon
from lishu.systems.mingtian.moon import midnight, stages
from lishu.systems.mingtian.origins import rates
from lishu.systems.mingtian.planets import elements
from lishu.systems.mingtian.planets import inequality as planets
from lishu.systems.mingtian.sun import inequality as sun
from lishu.systems.mingtian.sun import lodges
from lishu.systems.mingtian.sun.inequality import CIRCLE, DEGREE_PARTS
from lishu.systems.mingtian.units import DAY_PARTS, PART_SECONDS


def _by_name(*lists: Constants) -> dict[str, Constant]:
    return {each.name: each for declared in lists for each in declared}


# The chapters are kept apart because they use some names, such as 朔差, in different senses.
MEAN = _by_name(mean.CONSTANTS)
DIVISIONS = _by_name(seasons.CONSTANTS, hours.CONSTANTS)
SUN = _by_name(sun.CONSTANTS, lodges.CONSTANTS)
GNOMON = _by_name(clepsydra.CONSTANTS, shadows.CONSTANTS, meridian.CONSTANTS)
MOON = _by_name(moon.CONSTANTS, first_days.CONSTANTS, stages.CONSTANTS, midnight.CONSTANTS)
ECLIPSES = _by_name(nodes.CONSTANTS, solar.CONSTANTS, lunar.CONSTANTS)
PLANETS = _by_name(elements.CONSTANTS, planets.CONSTANTS)
DERIVATIONS = _by_name(rates.CONSTANTS)

CHAPTERS = {
    "Mean motions 步氣朔": MEAN,
    "The divisions of the year 步發斂": DIVISIONS,
    "The sun 步日躔": SUN,
    "The gnomon and the water clock 步晷漏": GNOMON,
    "The moon 步月離": MOON,
    "Eclipses 步交會": ECLIPSES,
    "The planets 步五星": PLANETS,
    "The derivations 義略": DERIVATIONS,
}


def all_units() -> DataTable:
    degree = float(360 / CIRCLE)
    rows = [
        ("part", "Times", f"{DAY_PARTS} to the day", part_of_day(DAY_PARTS)),
        ("秒", "Terms and mean phases", f"{PART_SECONDS} to the part", part_of_day(DAY_PARTS * PART_SECONDS)),
        ("辰", "Times of day", f"{DAY_PARTS // hours.HOUR} to the day", part_of_day(DAY_PARTS // hours.HOUR)),
        (
            "刻",
            "The water clock",
            f"{DAY_PARTS // hours.KE_PARTS} to the day",
            part_of_day(DAY_PARTS // hours.KE_PARTS),
        ),
        ("度", "Places", f"{decimal(CIRCLE, 4)} to the circle", f"{degree:.4f}°"),
        ("分", "Daily motions, and distances from the node", "100 to the 度", f"{degree * 60 / 100:.2f}′"),
        (
            "分",
            "Precession, 曆差 (日度母) and the nodes (交度母)",
            f"{DEGREE_PARTS} to the 度",
            "",
        ),
        ("分", "The moon's cycle of speed (轉度母)", f"{moon.DEGREE_PARTS} to the 度", ""),
        ("尺", "The noon shadow", "8 to the gnomon", ""),
        ("分", "The size of an eclipse", "10 to the diameter", ""),
    ]
    return DataTable(("Unit", "Used for", "How many", "About"), rows, "The units of 明天")
