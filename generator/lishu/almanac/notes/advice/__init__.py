"""宜 and 不宜: what a Qing almanac called each day fit and unfit for, rebuilt from 協紀辨方書."""

from collections.abc import Container, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from lishu.almanac.notes.advice import occasions, printed
from lishu.almanac.notes.advice.activities import in_order
from lishu.almanac.notes.advice.day_spirits import spirits_on
from lishu.almanac.notes.advice.precedence import Ruling, Verdict, enter, weigh
from lishu.almanac.notes.cycles import jianchu_at, solar_month_of
from lishu.almanac.notes.periods import UNDER_XIEJI
from lishu.core.books import XIEJI
from lishu.core.calendar import Mark, NoteKind, Phase, Term
from lishu.core.ganzhi import GANZHI, day_index

ADVICE = NoteKind(
    "advice",
    "宜忌",
    "What the court's rules called the day fit (宜) and unfit (不宜) for. This is history, not advice.",
    XIEJI.at(10, "73b"),
    "methods/notes/advice/",
    UNDER_XIEJI,
    reconstructed=True,
)
KINDS = (ADVICE,)


class Advice(NamedTuple):
    """A day's activities in the book's order, and its spirits.

    If `nothing_fit`, all are in `bad`, and the book says 諸事不宜.
    `printed` is the part of this ruling that the almanac showed.
    """

    good: tuple[str, ...]
    bad: tuple[str, ...]
    auspicious: tuple[str, ...]
    baleful: tuple[str, ...]
    nothing_fit: bool
    printed: printed.Printed


@cache
def signs_of(month: int, index: int) -> frozenset[str]:
    """Return what the rules go by on a day of the month tables: its spirits, 建除, stem and branch."""
    names = (f"{each}日" for each in (jianchu_at(index, month), *GANZHI[index]))
    return frozenset(names).union(spirit.name for spirit in spirits_on(month, index))


@cache
def ruling_on(month: int, index: int, favouring: frozenset[str] = frozenset()) -> Ruling:
    """Weigh a day of the month tables, with those signs of its date that favour something."""
    return weigh(month, GANZHI[index], signs_of(month, index) | favouring)


# Keeps the common days; the rest are cheap to work again.
@lru_cache(maxsize=4096)
def for_day(month: int, index: int, dated: tuple[str, ...] = ()) -> Advice:
    """Advise on a day by its 節 month, its place in the cycle of sixty, and the signs of its date."""
    ruling = ruling_on(month, index, occasions.FAVOURING.intersection(dated))
    signs = signs_of(month, index).union(dated)
    good, bad = enter(ruling, signs)
    listed, nothing_fit = in_order(good), ruling.verdict is Verdict.NOTHING_FIT
    # The month tables list nothing for a day that is fit for nothing, so only its date can add a caution.
    cautions = printed.cautions(frozenset(dated) if nothing_fit else signs, bad)
    spirits = spirits_on(month, index)
    auspicious = [spirit.name for spirit in spirits if spirit.auspicious]
    if "母倉" in dated:
        auspicious.append("母倉")
    baleful = [spirit.name for spirit in spirits if not spirit.auspicious]
    baleful += [name for name in occasions.DATED_SPIRITS if name in dated]
    return Advice(
        listed,
        in_order(bad),
        tuple(auspicious),
        tuple(baleful),
        nothing_fit,
        printed.Printed(listed, cautions),
    )


def for_days(
    year: int,
    months: Sequence[occasions.LunarMonth],
    terms: Sequence[Term],
    phases: Sequence[Phase],
    marks: Sequence[Mark],
    mourned: Container[int] = (),
) -> dict[int, Advice]:
    """Return the advice for each day of a year's months by JDN, or nothing if its almanac had none."""
    if year not in ADVICE.years:
        return {}
    first_jdn, last_jdn = months[0].first_jdn, months[-1].first_jdn + months[-1].days - 1
    dated = occasions.dated(year, months, terms, phases, marks)

    def under(term: Term, jdn: int) -> Advice:
        month, index = solar_month_of(term), day_index(jdn)
        # A year's first days may lie before its 立春, and its last after the next.
        early = jdn - first_jdn < last_jdn - jdn
        solar_year = year - (early and month == 12) + (not early and month == 1)
        return for_day(
            month, index, (*dated.get(jdn, ()), *occasions.of_year_and_term(solar_year, term, index))
        )

    found = {}
    for before, term, following in zip(terms, terms[1:], terms[2:], strict=False):
        for jdn in range(max(term.jdn, first_jdn), min(following.jdn, last_jdn + 1)):
            ruling = under(term, jdn)
            shown = ruling.printed
            if jdn == term.jdn and printed.shares_its_day(term):
                shown = printed.in_both(shown, under(before, jdn).printed)
            if jdn in mourned:
                shown = printed.in_mourning(shown)
            found[jdn] = ruling if shown is ruling.printed else ruling._replace(printed=shown)
    return found
