"""Every kind of note that goes by the period and the year, whichever system made the calendar."""

from lishu.almanac.notes import (
    advice,
    ages,
    body,
    cycles,
    day_notes,
    fixed_tables,
    mourning,
    seasons,
    spirits,
    sunrise_lines,
    winter_feast,
)
from lishu.almanac.notes.evidence import as_of
from lishu.almanac.notes.periods import QING, period_of
from lishu.core.calendar import NoteKind
from lishu.history.imprints import Imprint

# The Southern Ming shared the Qing's first years, and none of these.
OF_THE_QING = (*advice.KINDS, mourning.MOURNING, sunrise_lines.SUNRISE_LINES)
BY_YEAR = (
    *cycles.KINDS,
    *seasons.KINDS,
    *day_notes.KINDS,
    body.BODY,
    *spirits.KINDS,
    *ages.KINDS,
    fixed_tables.FIXED_TABLES,
)
KINDS = (*BY_YEAR, *winter_feast.KINDS, *OF_THE_QING)


def in_force(imprint: Imprint) -> dict[str, NoteKind]:
    """Return, by key, the kinds that an almanac's data has, each marked if it is a reconstruction then."""
    year, feast = imprint.year, winter_feast.feast_of(imprint)
    kinds = [
        kind for kind in BY_YEAR + (OF_THE_QING if period_of(imprint) is QING else ()) if year in kind.years
    ]
    return {kind.key: as_of(kind, year) for kind in kinds + ([feast.kind] if feast else [])}
