"""Which notes each period has, with their years."""

from collections.abc import Iterable
from typing import NamedTuple

from lishu.almanac.notes import kinds, periods
from lishu.almanac.notes.cycles import NAYIN
from lishu.almanac.notes.evidence import FIRST_ATTESTED
from lishu.almanac.notes.periods import PERIODS, Period
from lishu.core.calendar import NoteKind
from lishu.core.western import year_text
from lishu.history.adoptions import use_of
from lishu.systems import SYSTEMS

# The systems that have an engine to themselves, in order of time.
WHOLE_SYSTEMS = ("linde", "mingtian", "datong", "shixian")
FORMS = {"slips": "Slips, or a board", "scroll": "A scroll in black and red", "book": "A printed book"}


class Listed(NamedTuple):
    """A kind of note, the years in which a page's period had it, and how much of that is inferred."""

    kind: NoteKind
    years: str
    standing: str


def span(years: range) -> str:
    return f"{year_text(years[0])}–{year_text(years[-1])}"


def _listed(found: Iterable[NoteKind], years: range) -> list[Listed]:
    rows = []
    for kind in found:
        own = range(max(kind.years.start, years.start), min(kind.years.stop, years.stop))
        # The Tang took the throne in the last year of the slips, which is no reason to list its 臘 with them.
        if len(own) > 1:
            attested = FIRST_ATTESTED.get(kind.key, own.start)
            if kind.reconstructed or attested >= own.stop:
                standing = "Reconstructed."
            else:
                standing = f"Reconstructed before {attested}." if attested > own.start else ""
            rows.append(Listed(kind, span(own), standing))
    return rows


def every_kind() -> list[Listed]:
    """List them all. 納音 is in the data of every year, and on the leaves from the Tang."""
    printed = [kind._replace(years=periods.TANG_TO_QING) if kind is NAYIN else kind for kind in kinds.KINDS]
    return _listed(printed, periods.HAN_TO_QING)


def of_page(name: str) -> list[Listed]:
    """List the notes on the leaves of the periods that one page explains."""
    own = [period for period in PERIODS if period.page.endswith(f"/{name}/")]
    found = [
        kind
        for kind in kinds.KINDS
        if (kind is not NAYIN or own[0].nayin) and (kind not in kinds.OF_THE_QING or periods.QING in own)
    ]
    return _listed(found, range(own[0].years.start, own[-1].years.stop))


def of_systems() -> list[tuple[str, list[Listed]]]:
    """List, for each system with its own engine, the notes that its treatise computes."""
    return [
        (SYSTEMS[key].name, _listed(SYSTEMS[key].annotations.KINDS, range(years[0], years[-1] + 1)))
        for key in WHOLE_SYSTEMS
        for years in [use_of(key).years]
    ]


def _of_the_system(period: Period) -> str:
    names = {"pentad": "候", "mo": "沒", "mie": "滅"}
    parts = ["the 24 terms" if period.all_terms else "the eight main terms"]
    parts += ["their times"] * period.term_times + ["the moon's phases"] * period.phases
    parts += ["their times"] * period.phase_times
    if period.own_marks is None:
        parts.append("all its own notes")
    else:
        parts += [name for key, name in names.items() if key in period.own_marks]
    return ", ".join(parts).replace(", their", " with their").capitalize()


def period_rows() -> list[tuple[Period, str, str, str]]:
    """Give each period its years, its form, and what its leaves show of the system's computing."""
    return [(each, span(each.years), FORMS[each.form], _of_the_system(each)) for each in PERIODS]
