"""The page on the daily ephemeris."""

from itertools import count

from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.ephemeris import sky_day
from lishu.systems.shixian.exhibits.sample import DAY, YEAR
from lishu.systems.shixian.moon import ingress, rising, sundial
from lishu.systems.shixian.moon.ellipses import moon_at
from lishu.systems.shixian.sun.lodges import FIND_MOON_LODGE, IN_LODGE, in_lodge

__all__ = ["DAY", "FIND_MOON_LODGE", "YEAR", "ingress", "rising", "sundial"]

OWN = sky_day(RULES, DAY).own
MOON = moon_at(RULES, DAY).ecliptic
MOON_LODGE = IN_LODGE.show(in_lodge(RULES, MOON.longitude, DAY))
AT_SUNDIAL = sundial.sundial_midnight(RULES, DAY)
NEXT_INGRESS = next(filter(None, (ingress.moon_ingress(RULES, jdn) for jdn in count(DAY))))
MOON_TIMES = rising.moon_times(RULES, DAY)
