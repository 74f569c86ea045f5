"""A year's almanac page."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from math import floor
from typing import Any, NamedTuple

from lishu.almanac.book import Almanac
from lishu.almanac.days import Day
from lishu.almanac.notes.periods import period_of
from lishu.almanac.rivals import rival_months
from lishu.almanac.sky import has_sky
from lishu.almanac.titles import year_name
from lishu.core.sky import Eclipse
from lishu.history.eras import ReignYear
from lishu.history.imprints import Imprint
from lishu.history.remarks import remarks_on
from lishu.site.edition import Edition
from lishu.site.rendering import render_page
from lishu.site.year import eclipse_figure, wording
from lishu.site.year.ages_leaf import age_columns
from lishu.site.year.forms import form_of
from lishu.site.year.glosses import Key
from lishu.site.year.leaves import Leaves
from lishu.site.year.registers import Alert
from lishu.site.year.standing import standing

# The columns of a full leaf, as of a long month.
COLUMNS_A_LEAF = 30


class EraSpell(NamedTuple):
    """A name of the year, and the first of the year's days that bore it."""

    name: ReignYear
    first_day: Day


class PlacedEclipse(NamedTuple):
    eclipse: Eclipse
    day: Day
    anchor: str


def placed_eclipses(almanac: Almanac) -> list[PlacedEclipse]:
    """Give each eclipse its anchor, and its day: that of its greatest phase, or the year's nearest."""
    placed = []
    for eclipse in almanac.eclipses:
        day = almanac.days[min(max(floor(eclipse.greatest) - almanac.days[0].jdn, 0), len(almanac.days) - 1)]
        placed.append(PlacedEclipse(eclipse, day, f"e{day.date}"))
    return placed


def _era_spells(almanac: Almanac) -> list[EraSpell]:
    return [EraSpell(name, next(days)) for name, days in groupby(almanac.days, lambda day: day.reign) if name]


def _ring_cell(bearing: int) -> tuple[int, int]:
    """Return a direction's row and column on the edge of a grid of seven by seven, with south at the top."""
    side, along = divmod((bearing - 135) % 360 // 15, 6)
    return [(1, 1 + along), (1 + along, 7), (7, 7 - along), (7 - along, 1)][side]


def _serves(other: Imprint, page: str) -> bool:
    """Say whether another almanac is sure to have a page, such as "sky/", under it."""
    return page == "working/" or (page == "sky/" and has_sky(other))


def page_values(almanac: Almanac) -> dict[str, Any]:
    """Return what every page of a year needs."""
    return {
        "almanac": almanac,
        "year": almanac.year,
        "imprint": almanac.imprint,
        "form": form_of(almanac.imprint),
        "standing": standing(almanac),
        "serves": _serves,
        "system": almanac.engine,
        "year_name": year_name(almanac.imprint),
        "english": wording.year_in_english(almanac.imprint),
        "wording": wording,
        "time_on": almanac.time_on,
        "provinces": almanac.engine.annotations.province_tables(almanac.year),
        "eclipses": placed_eclipses(almanac),
        "gloss": Key(),
        "columns_a_leaf": COLUMNS_A_LEAF,
    }


def _alerts(
    almanac: Almanac, spells: Sequence[EraSpell], eclipses: Sequence[PlacedEclipse]
) -> dict[int, list[Alert]]:
    found = defaultdict(list)
    for note in almanac.collation:
        found[note.departure.recorded_jdn] = [Alert(note.anchor, "校記")]
    for name, day in spells[1:]:
        if not name.era.nameless:
            found[day.jdn].append(Alert("names", f"改元{name.era.name}"))
    for eclipse, day, anchor in () if period_of(almanac.imprint).eclipses_apart else eclipses:
        if eclipse.visible:
            found[day.jdn].append(Alert(anchor, "日食" if eclipse.kind == "solar" else "月食"))
    return dict(found)


def leaf_values(almanac: Almanac) -> dict[str, Any]:
    """Return what the almanac's leaves need."""
    values, spells, rivals = page_values(almanac), _era_spells(almanac), rival_months(almanac.imprint)
    leaves = Leaves(almanac, values["gloss"], _alerts(almanac, spells, values["eclipses"]))
    return values | {
        "leaves": leaves,
        "kinds": leaves.printed.kinds,
        "spells": spells,
        "later_names": almanac.imprint.later_names,
        "rival_months": [
            (month, rivals[month.first_jdn]) for month in almanac.months if month.first_jdn in rivals
        ],
        "rival_starts": rivals,
        "remarks": remarks_on(almanac.imprint),
        "collation": almanac.collation,
        "eclipse_stages": eclipse_figure.stages,
        "cover_radii": eclipse_figure.COVER_RADII,
        "ring_cell": _ring_cell,
        "ages": age_columns(leaves),
    }


def almanac_page(almanac: Almanac, edition: Edition) -> str:
    return render_page("year/almanac.html", almanac.imprint.path, edition, **leaf_values(almanac))
