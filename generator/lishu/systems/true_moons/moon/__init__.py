"""步月離: the time by which the moon's uneven pace moves its phase."""

from typing import Protocol

from lishu.core.exact import Exact
from lishu.core.procedure import Result, quantity
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.measures import ENTRY, SIGNED_PARTS, Entry
from lishu.systems.true_moons.tables import PrintedTable


class MoonPart(Result, step=steps.MOON):
    entered: Entry = quantity("入轉", ENTRY, "how far the mean phase is into the moon's cycle of speed")
    parts: int = quantity("入轉朓朒", SIGNED_PARTS, "the moon's correction")


class Moon(Protocol):
    """A rule for the moon's correction. `summary` says in a few words how it works."""

    @property
    def summary(self) -> str: ...

    @property
    def table(self) -> PrintedTable: ...

    def correction(self, count: Count, cycle: Exact, time: Exact, sun: int) -> MoonPart:
        """Correct the mean phase at `time`, for which the sun's correction is `sun`."""
