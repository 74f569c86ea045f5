"""How far back our sources vouch for each kind of note. Before that it is shown as a reconstruction."""

from functools import cache

from lishu.almanac.notes.periods import AFTER_EDICT, FIRST_MING
from lishu.core.calendar import NoteKind

# The older of the two 大統曆 whose front and back tables we have seen (Bodleian Libraries, Sinica 58).
OLDEST_ALMANAC = 1671

# By the kind's key, the first year for which a source says that the almanac had it, and by this rule.
FIRST_ATTESTED = {
    # 古今律歷考 卷36, 9a, gives both among the procedures that 大統 took over.
    "nayin": FIRST_MING,
    "jianchu": FIRST_MING,
    # 宋史 卷81, 17a, works the rule for the winter of this year.
    "winter-feast-song": 1123,
    "dragons": OLDEST_ALMANAC,
    # 圓仁 copied the almanac of this year.
    "first-xin": 840,
    "year-heading": 840,
    "ages": OLDEST_ALMANAC,
    "fixed-tables": OLDEST_ALMANAC,
    # 星曆考原, printed in 1717, describes the almanac of its day.
    "dog-days": AFTER_EDICT.start,
    "soil-feast": AFTER_EDICT.start,
    "year-spirits": AFTER_EDICT.start,
}


@cache
def _carried_back(kind: NoteKind) -> NoteKind:
    return kind._replace(
        gloss=f"{kind.gloss} The rule is carried back from later sources.", reconstructed=True
    )


def as_of(kind: NoteKind, year: int) -> NoteKind:
    """Return a kind as that year's almanac shows it: reconstructed, if its sources are all later."""
    return kind if year >= FIRST_ATTESTED.get(kind.key, year) else _carried_back(kind)
