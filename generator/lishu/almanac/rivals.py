"""Where the courts of one year began or numbered a month differently."""

from lishu.almanac.computed import HALF_MONTH
from lishu.almanac.months import AlmanacMonth, recorded_months
from lishu.history.imprints import Imprint


def rival_months(almanac: Imprint) -> dict[int, list[tuple[Imprint, AlmanacMonth]]]:
    """Return, by the first day of each month that a rival has otherwise, those rivals and their months."""
    found: dict[int, list[tuple[Imprint, AlmanacMonth]]] = {}
    for rival in almanac.rivals:
        for month in recorded_months(almanac):
            for other in recorded_months(rival):
                apart = abs(other.first_jdn - month.first_jdn)
                if apart < HALF_MONTH and (apart or other.name != month.name):
                    found.setdefault(month.first_jdn, []).append((rival, other))
    return found
