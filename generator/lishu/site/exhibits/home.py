"""What the home page shows beside its specimens: the index of years."""

from markupsafe import Markup

from lishu.history.imprints import all_imprints
from lishu.site.courts import PERIODS, Period
from lishu.site.rendering import macro
from lishu.systems import SYSTEMS

__all__ = ["PERIODS"]


def timeline(period: Period) -> Markup:
    return macro("parts/timeline.html", "timeline")(period, SYSTEMS)


def almanac_count() -> int:
    return len(all_imprints())
