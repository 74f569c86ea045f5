"""步日躔: the time by which the sun's uneven pace moves a phase of the moon."""

from typing import Protocol

from lishu.core.exact import Exact
from lishu.core.procedure import Result, quantity
from lishu.systems.common.count import Count
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.measures import ENTRY, SIGNED_PARTS, Entry
from lishu.systems.true_moons.tables import PrintedTable
from lishu.systems.true_moons.terms import Terms


class SunPart(Result, step=steps.SUN):
    entered: Entry = quantity("入氣", ENTRY, "how far the mean phase is into its term")
    parts: int = quantity("入氣朓朒", SIGNED_PARTS, "the sun's correction")


class Sun(Protocol):
    """A rule for the sun's correction. `summary` says in a few words how it works."""

    @property
    def summary(self) -> str: ...

    @property
    def table(self) -> PrintedTable | None: ...

    @property
    def terms(self) -> Terms: ...

    def correction(self, count: Count, time: Exact) -> SunPart: ...
