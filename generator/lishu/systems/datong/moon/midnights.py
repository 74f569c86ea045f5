"""The moon's longitude at midnight, which the treatise does not give, derived from what it does.

It puts the moon on the ecliptic at each phase, and on its path at each dusk or dawn between. At a
midnight the moon has covered some share of the leg's path, and we give it that share of the ecliptic.
"""

from bisect import bisect_left

from lishu.core.sky import Place
from lishu.systems.datong.daylight.clepsydra import MIAO_IN_DAY
from lishu.systems.datong.moon.course import leg
from lishu.systems.datong.moon.phases import phase_place
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.places import places
from lishu.systems.datong.sun.solstice import shorter_way, solstice_place


def midnight_places(count: int, variant: Variant) -> dict[int, Place]:
    """Return the moon at each midnight between a phase and the next, by the day that it opens."""
    phase, following, course = (
        phase_place(count, variant),
        phase_place(count + 1, variant),
        leg(count, variant),
    )
    parts, divisor = course.places.parts, course.places.divisor
    times = [(course.first_jdn * MIAO_IN_DAY + time) / MIAO_IN_DAY for time in course.times]

    def along(moment: float) -> float:
        day = bisect_left(times, moment, 1) - 1
        return parts[day] / divisor + (moment - times[day]) * ((parts[day + 1] - parts[day]) / divisor)

    way = following.ecliptic - phase.ecliptic
    if following.year != phase.year:
        way += solstice_place(following.year, variant).ecliptic - solstice_place(phase.year, variant).ecliptic
    origin, arc = float(phase.ecliptic), float(shorter_way(way))
    first, last = along(float(phase.moment)), along(float(following.moment))
    days = range(phase.jdn + 1, following.jdn + 1)
    arcs = [origin + arc * (along(jdn) - first) / (last - first) for jdn in days]
    return dict(zip(days, places(phase.year, arcs, variant), strict=True))
