"""The periods of the almanac: what each put on its leaves, and the spans of years in which notes hold."""

from typing import Literal, NamedTuple, TypeAlias

from lishu.history.imprints import Imprint

Form: TypeAlias = Literal["slips", "scroll", "book"]

# The almanacs of 450 and 451 are the oldest that we know with all 24 terms, 社 and spirits of the year.
HAN_AND_JIN = range(-103, 450)
NORTH_AND_SOUTH = range(HAN_AND_JIN.stop, 619)
TANG_AND_SONG = range(NORTH_AND_SOUTH.stop, 1281)
YUAN_TO_QING = range(TANG_AND_SONG.stop, 1912)
HAN_TO_QING = range(HAN_AND_JIN.start, YUAN_TO_QING.stop)
TANG_TO_QING = range(TANG_AND_SONG.start, YUAN_TO_QING.stop)
FIRST_SONG, FIRST_MING, FIRST_QING = 961, 1368, 1645

# The edict on the 九宮 came in the second month of 1717, when that year's almanac was long out.
BEFORE_EDICT = range(YUAN_TO_QING.start, 1718)
AFTER_EDICT = range(BEFORE_EDICT.stop, YUAN_TO_QING.stop)

# 協紀辨方書 was finished late in 1741, when the almanac for 1742 had been issued.
UNDER_XIEJI = range(1743, YUAN_TO_QING.stop)


class Period(NamedTuple):
    """What a period's leaves show of the things that a system computes. The rest stays in the data.

    `page` explains its notes. `own_marks` are the keys of the treatise's notes that it printed, or None
    for all. A court in `kept_by` stayed in the period after its years had ended.
    `eclipses_apart` says that they were announced on their own, and not under their day.
    """

    key: str
    name: str
    form: Form
    years: range
    page: str
    all_terms: bool = True
    term_times: bool = False
    phases: bool = False
    phase_times: bool = False
    phase_notes: bool = False
    nayin: bool = False
    lodge: bool = False
    daylight_at_terms: bool = False
    eclipses_apart: bool = False
    own_marks: frozenset[str] | None = frozenset()
    kept_by: tuple[str, ...] = ()


HAN = Period("han", "Han to Jin", "slips", HAN_AND_JIN, "methods/notes/han-to-sui/", all_terms=False)
DIVISION = HAN._replace(
    key="division", name="Northern and Southern Dynasties and Sui", years=NORTH_AND_SOUTH, all_terms=True
)
TANG = Period(
    "tang",
    "Tang and Five Dynasties",
    "scroll",
    range(TANG_AND_SONG.start, FIRST_SONG),
    "methods/notes/tang-and-song/",
    phases=True,
    nayin=True,
    own_marks=frozenset(("pentad", "mo", "mie")),
)
# A month's head of 1182 gives the time of its term, and a column of 1211 has no lodge.
SONG = TANG._replace(key="song", name="Song", years=range(FIRST_SONG, TANG_AND_SONG.stop), term_times=True)
MING = Period(
    "ming",
    "Yuan and Ming",
    "book",
    range(YUAN_TO_QING.start, FIRST_QING),
    "methods/notes/yuan-and-ming/",
    term_times=True,
    phases=True,
    phase_times=True,
    phase_notes=True,
    nayin=True,
    lodge=True,
    daylight_at_terms=True,
    own_marks=None,
    kept_by=("nanming",),
)
QING = MING._replace(
    key="qing",
    name="Qing",
    years=range(FIRST_QING, YUAN_TO_QING.stop),
    page="methods/notes/qing/",
    phase_notes=False,
    eclipses_apart=True,
    kept_by=(),
)
PERIODS = (HAN, DIVISION, TANG, SONG, MING, QING)


def period_of(imprint: Imprint) -> Period:
    """Return an almanac's period. A year outside them all takes the nearest."""
    for period in PERIODS:
        if imprint.year < period.years.stop or imprint.court in period.kept_by:
            return period
    return PERIODS[-1]
