"""What an almanac and a year's sky share: whose they are, by which system, and their months."""

from collections.abc import Sequence
from dataclasses import dataclass

from lishu.almanac.months import AlmanacMonth
from lishu.core.system import Part, Survival, System
from lishu.history.imprints import Imprint


@dataclass(frozen=True, repr=False)
class Volume:
    """Where the system changes within the year, `system` and its like are those of the last month."""

    imprint: Imprint
    title: str
    months: Sequence[AlmanacMonth]

    def __repr__(self) -> str:
        return f"{type(self).__name__}(year={self.year}, court={self.court!r}, system={self.system!r})"

    @property
    def year(self) -> int:
        return self.imprint.year

    @property
    def court(self) -> str | None:
        return self.imprint.court

    @property
    def recorded(self) -> bool:
        """False for a bare computation, which ignores the record."""
        return self.court is not None

    @property
    def system(self) -> str:
        return self.months[-1].system

    @property
    def stand_in(self) -> str | None:
        return self.months[-1].stand_in

    @property
    def survival(self) -> Survival:
        return self.months[-1].survival

    @property
    def engine(self) -> System:
        return self.months[-1].engine

    @property
    def worked(self) -> tuple[Part, ...]:
        return self.engine.worked
