"""發斂加時: the names of the times of day."""

from dataclasses import dataclass

from lishu.core.exact import Exact
from lishu.core.ganzhi import BRANCHES
from lishu.core.numerals import chinese
from lishu.core.procedure import works
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.measures import KE


def _ke_name(hours: Exact) -> str:
    ke = hours * 100 // 24
    return f"{chinese(ke) if ke else '初'}刻"


@dataclass(frozen=True)
class Hours:
    """A way to name times. `ke_parts` 分 make a 刻."""

    ke_parts: Exact

    def length(self, days: Exact) -> str:
        """Spell a length of time, to the nearest 分: 四十刻二百三十分."""
        ke, rest = divmod(days / KE, 1)
        parts = round(rest * self.ke_parts)
        if parts >= self.ke_parts:
            ke, parts = ke + 1, 0
        return f"{chinese(ke)}刻" + (f"{chinese(parts)}分" if parts else "")


class HalfHours(Hours):
    """Each double hour has a first half (初) and a second (正), and the 刻 start afresh in each."""

    summary = "by halves of a double hour"

    @works(steps.HOURS)
    def name(self, moment: Exact) -> str:
        """Name a time to the 刻: 酉初三刻."""
        hour, rest = divmod(moment % 1 * 24, 1)
        return f"{BRANCHES[(hour + 1) // 2 % 12]}{'正初'[hour % 2]}{_ke_name(rest)}"


class WholeHours(Hours):
    """The 刻 run on from the middle of one double hour to the middle of the next."""

    summary = "by whole double hours, from midnight"

    @works(steps.HOURS)
    def name(self, moment: Exact) -> str:
        """Name a time to the 刻: 卯正五刻."""
        hour, rest = divmod(moment % 1 * 24, 2)
        return f"{BRANCHES[hour]}正{_ke_name(rest)}"
