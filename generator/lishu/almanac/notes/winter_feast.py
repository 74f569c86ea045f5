"""臘, the sacrifice at the end of winter, which each dynasty held on the branch of its own element."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes.evidence import as_of
from lishu.almanac.notes.periods import HAN_TO_QING, TANG_AND_SONG
from lishu.almanac.notes.seasons import nearest, on_or_after
from lishu.core.books import JINSHI, NAN_QISHU, SANGUOZHI, SONGSHI, SONGSHU, TONGDIAN, WEISHU
from lishu.core.calendar import Mark, NoteKind, Term
from lishu.core.citation import Citation
from lishu.core.ganzhi import BRANCHES
from lishu.history.imprints import Imprint

WINTER_FEAST = NoteKind(
    "winter-feast",
    "臘",
    "The sacrifice at the end of winter, on the branch that went with the dynasty's element.",
    TONGDIAN.at(44, "28a"),
    "methods/notes/seasons/#winter-feast",
    range(HAN_TO_QING.start, TANG_AND_SONG.stop),
    reconstructed=True,
)
TANG_WINTER_FEAST = WINTER_FEAST._replace(
    key="winter-feast-tang",
    gloss="The sacrifice at the end of winter, which the Tang held on a 辰 day.",
    citation=SONGSHI.at(103, "20a"),
    years=range(618, 907),
)
SONG_WINTER_FEAST = WINTER_FEAST._replace(
    key="winter-feast-song",
    gloss="The sacrifice at the end of winter, which the Song held on a 戌 day.",
    citation=SONGSHI.at(81, "17a"),
    years=range(960, 1280),
    reconstructed=False,
)
KINDS = (WINTER_FEAST, TANG_WINTER_FEAST, SONG_WINTER_FEAST)


class Feast(NamedTuple):
    """The 臘 of the dynasties with these keys. `grounds` says so where the source does not name the day."""

    dynasties: tuple[str, ...]
    branch: str
    citation: Citation
    grounds: str = ""
    from_solstice: bool = False
    first_year: int = HAN_TO_QING.start
    own_kind: NoteKind | None = None

    @property
    def kind(self) -> NoteKind:
        return self.own_kind or WINTER_FEAST._replace(
            gloss=f"The sacrifice at the end of winter, which this dynasty held on a {self.branch} day.",
            citation=self.citation,
        )


_HEARSAY = "known at second hand"
FEASTS = (
    Feast(("西漢", "玄漢", "東漢"), "戌", TONGDIAN.at(44, "28b"), from_solstice=True),
    Feast(("蜀漢",), "戌", TONGDIAN.at(44, "28b"), "inferred: it claimed to be the Han", from_solstice=True),
    Feast(("曹魏",), "丑", TONGDIAN.at(44, "28b")),
    Feast(("孫吳",), "辰", SANGUOZHI.at(48), f"from the feast of 258, {_HEARSAY}"),
    Feast(("西晉", "東晉"), "丑", SONGSHU.at(12, "53b")),
    Feast(("劉宋",), "辰", TONGDIAN.at(44, "29a")),
    Feast(("南齊",), "未", NAN_QISHU.at(2), _HEARSAY),
    Feast(("北魏",), "辰", WEISHU.at(2), _HEARSAY),
    Feast(("東魏", "西魏"), "辰", WEISHU.at(2), "inferred: each claimed to be the Northern Wei"),
    Feast(("唐",), "辰", TANG_WINTER_FEAST.citation, own_kind=TANG_WINTER_FEAST),
    Feast(("武周",), "辰", TANG_WINTER_FEAST.citation, "the Tang's, carried on", own_kind=TANG_WINTER_FEAST),
    Feast(("後唐",), "辰", SONGSHI.at(70, "38a"), "inferred from its element, earth"),
    Feast(("後晉",), "丑", SONGSHI.at(70, "38b"), "inferred from its element, metal"),
    Feast(("後漢",), "辰", SONGSHI.at(70, "38b"), "inferred from its element, water"),
    Feast(("後周",), "未", SONGSHI.at(70, "38b"), "inferred from its element, wood"),
    Feast(("北宋", "南宋"), "戌", SONGSHI.at(103, "19b"), own_kind=SONG_WINTER_FEAST),
    Feast(("金",), "辰", JINSHI.at(11, "16a"), first_year=1202),
)
_BY_DYNASTY = {key: feast for feast in FEASTS for key in feast.dynasties}


def feast_of(imprint: Imprint) -> Feast | None:
    """Return the 臘 of the dynasty that ruled at the year's end, if we know its branch."""
    names = imprint.names
    feast = _BY_DYNASTY.get(names[-1].era.dynasty.key) if names else None
    return feast if feast and imprint.year >= feast.first_year else None


def _day(feast: Feast, solstice: Term, great_cold: Term, twelfth_month: Container[int]) -> int:
    """Count the day; if it misses the twelfth month, take the one on the other side of 大寒."""
    if feast.from_solstice:
        counted = on_or_after(feast.branch, solstice.jdn + 1) + 2 * len(BRANCHES)
    else:
        counted = nearest(feast.branch, great_cold)
    if counted in twelfth_month:
        return counted
    return counted + (len(BRANCHES) if counted < great_cold.jdn else -len(BRANCHES))


def marks(imprint: Imprint, months: Sequence[AlmanacMonth], terms: Sequence[Term]) -> list[Mark]:
    """Return the 臘 of these months. It never leaves the twelfth, or the leap month that repeats it."""
    feast = feast_of(imprint)
    if feast is None:
        return []
    kind = as_of(feast.kind, imprint.year)
    twelfth = {
        jdn for month in months if month.number == 12 for jdn in range(month.first_jdn, month.last_jdn + 1)
    }
    return [
        Mark(kind, kind.name, _day(feast, solstice, great_cold, twelfth))
        for solstice, great_cold in zip(terms, terms[2:], strict=False)
        if solstice.place == 0 and great_cold.jdn in twelfth
    ]
