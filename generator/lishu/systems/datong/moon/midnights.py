"""The moon's longitude at midnight, which the treatise does not give, derived from what it does.

It puts the moon on the ecliptic at each phase, and on its path at each dusk or dawn between. At a
midnight the moon has covered some share of the leg's path, and we give it that share of the ecliptic.
"""

from bisect import bisect_right
from functools import lru_cache
from math import floor

from lishu.core.sky import Place
from lishu.systems.datong.moon.course import leg
from lishu.systems.datong.moon.phases import phase_place
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.solstice import place, shorter_way, solstice_place


@lru_cache(maxsize=128)
def midnight_places(count: int, variant: Variant) -> dict[int, Place]:
    """Return the moon at each midnight between a phase and the next, by the day that it opens."""
    phase, following = phase_place(count, variant), phase_place(count + 1, variant)
    stages = [tuple(map(float, stage)) for stage in leg(count, variant).stages]

    def along(moment: float) -> float:
        since, start, motion = stages[max(bisect_right(stages, (moment,)) - 1, 0)]
        return start + (moment - since) * motion

    retreat = solstice_place(following.year, variant).ecliptic - solstice_place(phase.year, variant).ecliptic
    arc = float(shorter_way(following.ecliptic + retreat - phase.ecliptic))
    first, last = along(float(phase.moment)), along(float(following.moment))
    origin = float(phase.ecliptic)
    return {
        jdn: place(phase.year, origin + arc * (along(jdn) - first) / (last - first), variant)
        for jdn in range(floor(phase.moment) + 1, floor(following.moment) + 1)
    }
