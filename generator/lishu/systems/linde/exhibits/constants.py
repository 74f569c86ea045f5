"""麟德's constants, chapter by chapter, and its units."""

from lishu.core.constants import Constant
from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.systems.common.axes import part_of_day
from lishu.systems.linde import units
from lishu.systems.linde.daylight import clepsydra
from lishu.systems.linde.eclipses import course, limits, lunar, solar
from lishu.systems.linde.months import advance, first_days, mean, phases, seasons
from lishu.systems.linde.moon import inequality as moon_pace
from lishu.systems.linde.moon import latitude, nodes, places
from lishu.systems.linde.planets import appearance, events
from lishu.systems.linde.sun import inequality as sun_pace
from lishu.systems.linde.sun import lodges
from lishu.systems.linde.units import DAY, HALF_DAY

_MODULES = {
    "The day, the year and the month": (units, mean),
    "Days counted from the terms": (seasons,),
    "The pace of the sun and moon": (sun_pace, moon_pace),
    "First days": (phases, first_days, advance),
    "Places": (lodges, places, latitude),
    "The clepsydra": (clepsydra,),
    "Nodes and eclipses": (nodes, course, lunar, solar, limits),
    "The planets": (appearance, events),
}
CHAPTERS: dict[str, list[Constant]] = {
    title: [each for module in modules for each in module.CONSTANTS] for title, modules in _MODULES.items()
}
NAMED = {each.name: each for chapter in CHAPTERS.values() for each in chapter}


def all_units() -> DataTable:
    def arc(count: int) -> str:
        return f"{lodges.MODERN_DEGREES * 60 / count:.2g}′"

    twelfths, odd = (NAMED[name].value for name in ("變奇率", "奇率"))
    hours, mark, speed = sun_pace.HOURS, clepsydra.MARK, moon_pace.MOON_DEGREE
    rows = [
        ("分", "Terms, phases, and distances from the node", f"{DAY} to the day", part_of_day(DAY)),
        ("奇", "The moon's cycle of speed", f"{twelfths} to that 分", part_of_day(DAY * twelfths)),
        ("奇", "The cycle of nodes", f"{odd} to that 分", part_of_day(DAY * odd)),
        ("辰", "Times of day", f"{hours} to the day", part_of_day(hours)),
        ("刻", "The clepsydra, and eclipses", "100 to the day", part_of_day(100)),
        ("分", "The clepsydra", f"{mark} to the 刻", part_of_day(100 * mark)),
        (
            "度",
            "Places",
            f"{decimal(Fraction(units.YEAR, DAY), 4)} to the circle",
            f"{lodges.MODERN_DEGREES:.4f}°",
        ),
        ("分", "The sun's place", f"{DAY} to the 度", arc(DAY)),
        ("程分", "The moon's daily motion", f"{speed} to the 度", arc(speed)),
        ("分", "The planets' motions", f"{HALF_DAY} to the 度, or to the day", arc(HALF_DAY)),
        ("分", "The noon shadow", "100 to the foot (尺)", ""),
        ("分", "The size of an eclipse", f"{course.WHOLE_DISC} to the diameter", ""),
    ]
    return DataTable(("Unit", "Used for", "How many", "About"), rows, "The units of 麟德")
