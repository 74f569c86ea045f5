"""步晷漏: dawn, sunrise and sunset."""

from typing import Protocol

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, quantity, works
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.measures import KE, PARTS
from lishu.systems.true_moons.tables import PrintedTable

# 昏明: every system gives each twilight two and a half 刻.
TWILIGHT = KE * 5 / 2


class Night(Protocol):
    """A rule for the time from midnight to dawn (夜半漏), as a fraction of the day."""

    @property
    def summary(self) -> str: ...

    @property
    def table(self) -> PrintedTable | None: ...

    @property
    def equinox_dawn(self) -> Exact:
        """The same on the day of the spring equinox."""

    def dawn(self, count: Count, jdn: int) -> Exact: ...


class Light(Result, step=steps.SUNRISE):
    dawn: Fraction = quantity("晨分", PARTS, "from midnight to dawn", steps.DAWN)
    sunrise: Fraction = quantity("日出分", PARTS, "from midnight to sunrise, and from sunset to midnight")


@works(steps.SUNRISE)
def light_of(night: Night, count: Count, jdn: int) -> Light:
    """The sun rises a twilight after dawn, and sets as long before midnight as it rose after it."""
    dawn = Fraction(night.dawn(count, jdn))
    return Light(dawn * count.day, (dawn + TWILIGHT) * count.day)
