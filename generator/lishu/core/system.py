"""A calendar system, and the doors through which shared code reaches its engine.

A door is a module, or an object bound to a declaration. It is opened on first use, so that converting
one date does not load the planets.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from typing import Any, Literal, Protocol, TypeAlias, cast

from lishu.core.calendar import Daylight, Mark, Month, NoteKind, Phase, ProvinceTable, Term
from lishu.core.exact import Moment, Number
from lishu.core.procedure import Step
from lishu.core.sky import Eclipse, Lodge, Place, SkyDay, SkyEvent
from lishu.core.working import Section, Table

Door: TypeAlias = Literal["calendar", "annotations", "working", "ephemeris", "eclipses"]
Survival: TypeAlias = Literal["whole", "constants", "restored", "lost"]
Part: TypeAlias = Literal["calendar", "sky", "eclipses"]

ALL_PARTS: tuple[Part, ...] = ("calendar", "sky", "eclipses")


class Calendar(Protocol):
    """The door `calendar`. It works a little way past each end of `ALL_YEARS`."""

    def months(self, year: int, /) -> Sequence[Month]:
        """Return the 12 or 13 months from the 寅 month of the year."""

    def terms(self, year: int, /) -> Sequence[Term]:
        """Return the 24 terms from the 天正冬至, the solstice before the year opens."""

    def phases(self, month: Month, /) -> Sequence[Phase]:
        """Return the month's 合朔, 上弦, 望 and 下弦."""

    def time_of_day(self, moment: Moment, /) -> str:
        """Name a moment's time as the almanac does: 酉初三刻."""


class Annotations(Protocol):
    """The door `annotations`: what its treatise adds to the almanac's days."""

    KINDS: Sequence[NoteKind]

    def marks(self, first_jdn: int, last_jdn: int, /) -> Sequence[Mark]:
        """Return the treatise's own notes on these days, both included: 候, 沒, 土王, 日躔…"""

    def day_lodge(self, jdn: int, /) -> str | None:
        """Return the day's 值宿, if the system's almanacs have one."""

    def daylight(self, jdn: int, /) -> Daylight | None:
        """Return the day's sunrise and sunset, if the system's rule for them survives."""

    def province_tables(self, year: int, /) -> Sequence[ProvinceTable]:
        """Return the year's tables for other places, if the system's almanacs have any."""


class Working(Protocol):
    """The door `working`: the 細草."""

    def opening(self, year: int, /) -> Sequence[Section]:
        """Return what is worked before the months: the solstice, the year's roots, the terms."""

    def of_month(self, month: Month, /) -> Sequence[Table]:
        """Return the working of a month's new moon and phases."""

    def closing(self, year: int, /) -> Sequence[Section]:
        """Return the working of the other chapters. Eclipses bring their own."""


class Ephemeris(Protocol):
    """The door `ephemeris`: the 七政曆."""

    def days(self, first_jdn: int, last_jdn: int, /) -> Sequence[SkyDay]:
        """Return these days, both included. A day's values do not depend on the span asked for."""

    def events(self, first_jdn: int, last_jdn: int, /) -> Sequence[SkyEvent]:
        """Return what the bodies do on these days, in order of time."""

    def lodges(self, year: int, /) -> Sequence[Lodge]:
        """Return the 28 lodges as they lie on the ecliptic in the year."""

    def show_place(self, place: Place, /) -> str:
        """Spell a place for a narrow column, in the system's manner: 斗12.34."""


class Eclipses(Protocol):
    """The door `eclipses`."""

    def predicted(self, month: Month, /) -> Sequence[Eclipse]:
        """Return the eclipses at the month's new and full moon, visible at the capital or not."""


def modules_of(package: str) -> Callable[[Door], Any]:
    """Open each door as the module of that name in a package."""
    return lambda door: import_module(f"{package}.{door}")


def _no_doors(door: Door) -> Any:
    raise TypeError(f"a lost system has no {door}")


@dataclass(frozen=True, eq=False, kw_only=True)
class System:
    """A calendar system. It does not know who used it.

    `package` is its engine's, and `methods` the folder of the pages that explain that engine's steps.
    `worked` are the parts of it that we work: none, if it is lost.
    `mean_year` and `mean_month` are in days.
    `apparent_time` says that its moments are reckoned by the true sun, not the mean.
    `caveat` is a sentence for the pages of its years, on what is borrowed or restored.
    """

    id: str
    name: str
    pinyin: str
    summary: str
    survival: Survival
    package: str
    methods: str
    open_door: Callable[[Door], Any] = _no_doors
    worked: tuple[Part, ...] = ()
    mean_year: Number | None = None
    mean_month: Number | None = None
    apparent_time: bool = False
    caveat: str = ""

    def note_kind(self, key: str, name: str, gloss: str, step: Step, *, in_head: bool = False) -> NoteKind:
        """Describe a kind of note that one of its steps computes."""
        url = f"methods/{self.methods}/{step.address}"
        return NoteKind(key, name, gloss, step.citation, url, in_head=in_head)

    @cached_property
    def calendar(self) -> Calendar:
        return cast(Calendar, self.open_door("calendar"))

    @cached_property
    def annotations(self) -> Annotations:
        return cast(Annotations, self.open_door("annotations"))

    @cached_property
    def working(self) -> Working:
        return cast(Working, self.open_door("working"))

    @cached_property
    def ephemeris(self) -> Ephemeris:
        return cast(Ephemeris, self.open_door("ephemeris"))

    @cached_property
    def eclipses(self) -> Eclipses:
        return cast(Eclipses, self.open_door("eclipses"))
