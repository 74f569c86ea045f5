"""Days counted from a term or from New Year: 三伏, 社, 龍治水 and 得辛."""

from collections.abc import Iterator, Sequence

from lishu.almanac.notes.evidence import as_of
from lishu.almanac.notes.periods import HAN_TO_QING, NORTH_AND_SOUTH, TANG_TO_QING, YUAN_TO_QING
from lishu.core.books import XIEJI
from lishu.core.calendar import Mark, NoteKind, Term
from lishu.core.ganzhi import BRANCHES, STEMS, day_index
from lishu.core.numerals import chinese

DOG_DAYS = NoteKind(
    "dog-days",
    "三伏",
    "The three 庚 days that open the hottest stretches of summer.",
    XIEJI.at(12, "10b"),
    "methods/notes/seasons/#dog-days",
    HAN_TO_QING,
)
SOIL_FEAST = NoteKind(
    "soil-feast",
    "社",
    "The feast of the god of the soil, on the 戊 day nearest each equinox.",
    XIEJI.at(12, "10b"),
    "methods/notes/seasons/#soil-feast",
    range(NORTH_AND_SOUTH.start, HAN_TO_QING.stop),
)
DRAGONS = NoteKind(
    "dragons",
    "龍治水",
    "How many dragons govern the year's rain: the date of its first 辰 day.",
    XIEJI.at(12, "10a"),
    "methods/notes/seasons/#omens",
    YUAN_TO_QING,
)
FIRST_XIN = NoteKind(
    "first-xin",
    "得辛",
    "The date of the year's first 辛 day, the day of the prayer for grain.",
    XIEJI.at(12, "10b"),
    "methods/notes/seasons/#omens",
    TANG_TO_QING,
)
KINDS = (DOG_DAYS, SOIL_FEAST, DRAGONS, FIRST_XIN)


def _cycle_of(sign: str) -> str:
    return STEMS if sign in STEMS else BRANCHES


def on_or_after(sign: str, jdn: int) -> int:
    """Return the first day with this stem or branch, counting the given day itself."""
    cycle = _cycle_of(sign)
    return jdn + (cycle.index(sign) - day_index(jdn)) % len(cycle)


def nearest(sign: str, term: Term) -> int:
    """Return the day with this stem or branch that is nearest a term.

    Of two that are equally far, a term before noon takes the earlier.
    """
    half = len(_cycle_of(sign)) // 2
    afternoon = term.moment % 1 * 2 >= 1
    return on_or_after(sign, term.jdn - half + afternoon)


def _counted_from(term: Term) -> Iterator[Mark]:
    match term.name:
        case "夏至":
            yield Mark(DOG_DAYS, "初伏", on_or_after("庚", term.jdn) + 2 * len(STEMS))
            yield Mark(DOG_DAYS, "中伏", on_or_after("庚", term.jdn) + 3 * len(STEMS))
        case "立秋":
            yield Mark(DOG_DAYS, "末伏", on_or_after("庚", term.jdn))
        case "春分" | "秋分":
            yield Mark(SOIL_FEAST, "社", nearest("戊", term))


def marks(year: int, first_jdn: int, last_jdn: int, terms: Sequence[Term]) -> list[Mark]:
    """Return the 三伏 and 社 of these days, both included, so far as the year's almanac had them."""
    return [
        mark._replace(kind=as_of(mark.kind, year))
        for term in terms
        if term.place % 3 == 0
        for mark in _counted_from(term)
        if year in mark.kind.years and first_jdn <= mark.jdn <= last_jdn
    ]


def year_omens(year: int, new_year_jdn: int) -> tuple[Mark, ...]:
    """Return 幾龍治水 and 幾日得辛, each with the day that it counts to."""
    dragon_day, xin_day = on_or_after("辰", new_year_jdn), on_or_after("辛", new_year_jdn)
    omens = (
        Mark(DRAGONS, f"{chinese(dragon_day - new_year_jdn + 1)}龍治水", dragon_day),
        Mark(FIRST_XIN, f"{chinese(xin_day - new_year_jdn + 1)}日得辛", xin_day),
    )
    return tuple(omen._replace(kind=as_of(omen.kind, year)) for omen in omens if year in omen.kind.years)
