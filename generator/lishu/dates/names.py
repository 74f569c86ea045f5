"""The eras, dynasties and rulers that the reader knows, by each of their spellings."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import NamedTuple, TypeVar

from lishu.dates.romanised import toneless, wade_giles
from lishu.dates.spelling import standard
from lishu.history.dynasties import DYNASTIES, Dynasty, Ruler, rulers
from lishu.history.eras import ERAS, Era, claimants_eras, reign_years

Named = TypeVar("Named")

# By which historians cite the archives.
_INITIALS = {
    "洪武": "hw", "永樂": "yl", "宣德": "xd", "正統": "zt", "景泰": "jt", "天順": "ts", "成化": "ch",
    "弘治": "hz", "正德": "zd", "嘉靖": "jj", "隆慶": "lq", "萬曆": "wl", "天啟": "tq", "崇禎": "cz",
    "順治": "sz", "康熙": "kx", "雍正": "yz", "乾隆": "ql", "嘉慶": "jq", "道光": "dg", "咸豐": "xf",
    "同治": "tz", "光緒": "gx", "宣統": "xt",
}  # fmt: skip
_CITED_BY_INITIALS = ("明", "清")
# 前秦 and 南唐 called themselves 秦 and 唐.
_OLD_STATES = "漢趙涼秦燕魏楚蜀唐夏遼梁"


class Reign(NamedTuple):
    """An era's count of years, however many spells it had.

    An almanac was printed months ahead and news was slow, so any era may be counted one year past its end.
    """

    spells: tuple[Era, ...]
    first_year: int
    last_year: int
    last_counted: int

    @property
    def era(self) -> Era:
        return self.spells[0]

    @property
    def years(self) -> range:
        return range(self.first_year, self.last_year + 1)

    @property
    def default(self) -> bool:
        return "default" in self.era.marks


def _reign(spells: list[Era]) -> Reign:
    era, last = spells[0], spells[-1].years.stop - 1
    counted = era.year_one + era.counted_to - 1 if era.counted_to else last + 1
    return Reign(tuple(spells), era.years.start, last, counted)


@cache
def all_reigns() -> tuple[Reign, ...]:
    """Return the reigns in the order of their readings: a default era's, the courts', the claimants'."""
    counts: dict[tuple[str, str, int], list[Era]] = {}
    for era in sorted(ERAS, key=lambda era: ("default" not in era.marks, era.years.start)):
        counts.setdefault((era.name, era.court, era.year_one), []).append(era)
    return (*map(_reign, counts.values()), *(_reign([era]) for era in claimants_eras()))


def last_day(era: Era) -> int | None:
    """Return a spell's last day, or None if it held to the end of its last year."""
    if not era.court:
        return None
    starts = (name.era.first_jdn or 0 for name in reign_years(era.court, era.years[-1]))
    return min((start - 1 for start in starts if start > (era.first_jdn or 0)), default=None)


def _index(things: Iterable[Named], spellings: Callable[[Named], Iterable[str]]) -> dict[str, list[Named]]:
    index: dict[str, list[Named]] = {}
    for thing in things:
        for spelling in dict.fromkeys(spellings(thing)):
            index.setdefault(spelling, []).append(thing)
    return index


def _states() -> Iterable[Dynasty]:
    return {era.dynasty.key: era.dynasty for era in claimants_eras()}.values()


def _ruler_spellings(ruler: Ruler) -> Iterator[str]:
    for name in (ruler.name, *ruler.other_names):
        yield standard(name)
        if name.endswith("帝"):
            yield standard(name[:-1] + "皇帝")


@cache
def ruler_names() -> dict[str, list[Ruler]]:
    """A claimant whose state is keyed as 夏 (竇建德) is its ruler throughout."""
    founders = [
        Ruler(state.key, name, (), range(-9999, 9999))
        for state in _states()
        if "(" in state.key
        for name in state.key.partition("(")[2].rstrip(")").split("、")
    ]
    return _index((*rulers(), *founders), _ruler_spellings)


@cache
def states_with_rulers() -> frozenset[str]:
    return frozenset(ruler.dynasty for named in ruler_names().values() for ruler in named)


def _era_spellings(reign: Reign) -> Iterable[str]:
    era = reign.era
    if era.nameless:
        ruler = next(each for each in rulers() if (each.dynasty, each.name) == (era.dynasty.key, era.ruler))
        return _ruler_spellings(ruler)
    return map(standard, (era.name, *era.other_names))


def _letters(name: str) -> str:
    return toneless(name).replace(" ", "").replace("'", "")


def _latin_spellings(reign: Reign) -> Iterator[str]:
    era = reign.era
    yield from (_letters(era.pinyin), wade_giles(era.pinyin))
    if era.name in _INITIALS and era.dynasty.key in _CITED_BY_INITIALS:
        yield _INITIALS[era.name]


@cache
def era_names(latin: bool = False) -> dict[str, list[Reign]]:
    """Index the reigns by their names in characters, or in pinyin, Wade–Giles and initials."""
    if not latin:
        return _index(all_reigns(), _era_spellings)
    # Wade–Giles is often typed without its apostrophes, but Chia-ching is only 嘉靖.
    careless = _index(all_reigns(), lambda reign: [wade_giles(reign.era.pinyin).replace("'", "")])
    return careless | _index(all_reigns(), _latin_spellings)


def reigns_named(spelling: str) -> list[Reign]:
    return era_names(spelling.isascii())[spelling]


def _dynasty_spellings(dynasty: Dynasty) -> Iterator[str]:
    names = [dynasty.name, *dynasty.other_names]
    if dynasty.court:
        names += [dynasty.key, dynasty.english, dynasty.court]
        if dynasty.within:
            names += [dynasty.within, DYNASTIES[dynasty.within].english]
        if dynasty.default:
            names.append(wade_giles(dynasty.english))
    elif dynasty.name[-1] in _OLD_STATES:
        names.append(dynasty.name[-1])
    return (standard(name).lower().replace(" ", "") for name in names)


@cache
def dynasty_names() -> dict[str, list[Dynasty]]:
    return _index((*DYNASTIES.values(), *_states()), _dynasty_spellings)
