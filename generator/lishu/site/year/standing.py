"""How firm an almanac's dates are: which system was in force, how it survives, and what we work of it."""

from itertools import groupby
from typing import NamedTuple

from lishu.almanac.months import AlmanacMonth
from lishu.almanac.volume import Volume
from lishu.core.system import System
from lishu.systems import SYSTEMS


class Standing(NamedTuple):
    """A system in force from `month`, and the one that computes for it: itself, unless it is lost."""

    month: AlmanacMonth
    system: System
    engine: System


def standing(volume: Volume) -> list[Standing]:
    first_months = (next(run) for _, run in groupby(volume.months, key=lambda month: month.adoption))
    return [Standing(month, SYSTEMS[month.system], month.engine) for month in first_months]
