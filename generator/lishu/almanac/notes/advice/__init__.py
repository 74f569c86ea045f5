"""宜 and 不宜: what a Qing almanac called each day fit and unfit for, rebuilt from 協紀辨方書."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from lishu.almanac.notes.advice import occasions, printed
from lishu.almanac.notes.advice.activities import in_order
from lishu.almanac.notes.advice.day_spirits import names_on, spirits_on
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
    return names_on(month, index).union(names)


@cache
def ruling_on(month: int, index: int, favouring: frozenset[str] = frozenset()) -> Ruling:
    """Weigh a day of the month tables, with those signs of its date that favour something."""
    return weigh(month, GANZHI[index], signs_of(month, index) | favouring)


@cache
def _spirit_names(month: int, index: int) -> tuple[tuple[str, ...], tuple[str, ...]]:
    spirits = spirits_on(month, index)
    return (
        tuple(spirit.name for spirit in spirits if spirit.auspicious),
        tuple(spirit.name for spirit in spirits if not spirit.auspicious),
    )


# Keeps the common days; the rest are cheap to work again.
@lru_cache(maxsize=16384)
def for_day(month: int, index: int, dated: tuple[str, ...] = ()) -> Advice:
    """Advise on a day by its 節 month, its place in the cycle of sixty, and the signs of its date."""
    ruling = ruling_on(month, index, occasions.FAVOURING.intersection(dated))
    signs = signs_of(month, index).union(dated)
    good, bad = enter(ruling, signs)
    listed, nothing_fit = in_order(good), ruling.verdict is Verdict.NOTHING_FIT
    # The month tables list nothing for a day that is fit for nothing, so only its date can add a caution.
    cautions = printed.cautions(frozenset(dated) if nothing_fit else signs, bad)
    auspicious, baleful = _spirit_names(month, index)
    if "母倉" in dated:
        auspicious += ("母倉",)
    baleful += tuple(name for name in dated if name in occasions.DATED_SPIRITS)
    return Advice(
        listed,
        in_order(bad),
        auspicious,
        baleful,
        nothing_fit,
        printed.Printed(listed, cautions),
    )


def for_days(
    year: int,
    months: Sequence[occasions.LunarMonth],
    terms: Sequence[Term],
    phases: Sequence[Phase],
    marks: Sequence[Mark],
    mourned: Iterable[int] = (),
) -> dict[int, Advice]:
    """Return the advice for each day of a year's months by JDN, or nothing if its almanac had none."""
    if year not in ADVICE.years:
        return {}
    first_jdn, last_jdn = months[0].first_jdn, months[-1].first_jdn + months[-1].days - 1
    dated = occasions.dated(year, months, terms, phases, marks)

    def under(term: Term, jdns: range) -> list[Advice]:
        month = solar_month_of(term)
        # A year's first days may lie before its 立春, and its last after the next.
        early = term.jdn - first_jdn < last_jdn - term.jdn
        solar_year = year - (early and month == 12) + (not early and month == 1)
        seasons, of_year = occasions.seasons_of(term), occasions.of_year(solar_year, term, jdns)
        return [
            for_day(month, day_index(jdn), dated.get(jdn, ()) + seasons + of_year.get(jdn, ()))
            for jdn in jdns
        ]

    found: dict[int, Advice] = {}
    for before, term, following in zip(terms, terms[1:], terms[2:], strict=False):
        if jdns := range(max(term.jdn, first_jdn), min(following.jdn, last_jdn + 1)):
            found.update(zip(jdns, under(term, jdns), strict=True))
        if term.jdn in jdns and printed.shares_its_day(term):
            new, (old,) = found[term.jdn], under(before, jdns[:1])
            found[term.jdn] = new._replace(printed=printed.in_both(new.printed, old.printed))
    for jdn in mourned:
        found[jdn] = found[jdn]._replace(printed=printed.in_mourning(found[jdn].printed))
    return found
