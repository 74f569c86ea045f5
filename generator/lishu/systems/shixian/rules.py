"""What a declaration hands to the chapters: its numbers, and its choice among the variants of a rule."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, ClassVar, Literal, NamedTuple, Protocol, TypeVar

from lishu.core.procedure import Result, Step
from lishu.core.system import Door
from lishu.systems.shixian.angles import CIRCLE
from lishu.systems.shixian.daylight.gazetteer import Gazetteer
from lishu.systems.shixian.sphere import Sphere
from lishu.systems.shixian.sun.apparent_time import TimeTable, TwoParts
from lishu.systems.shixian.sun.solstice import Epoch
from lishu.systems.shixian.sun.stars import Catalogue


class Motion(NamedTuple):
    """A uniform motion: its place at the epoch's midnight (應), and its rate in a day (每日平行)."""

    offset: float
    daily: float

    def after(self, days: float) -> float:
        return (self.offset + days * self.daily) % CIRCLE


class Perigee(NamedTuple):
    """The sun's perigee: its place at the first midnight of `year`. It serves from the day `first_jdn`."""

    year: int
    offset: float
    yearly: float
    daily: float
    first_jdn: int = 0


Revised = TypeVar("Revised", Perigee, Catalogue)


def in_force(revisions: Sequence[Revised], when: float) -> Revised:
    """Return the last revision that has begun. The first serves for all earlier times too."""
    for each in reversed(revisions):
        if each.first_jdn <= when:
            return each
    return revisions[0]


class SunEquation(Protocol):
    """The result of one construction for the sun's 均數."""

    @property
    def equation(self) -> float: ...


class MoonPlace(NamedTuple):
    """What the other chapters need of the moon, with the whole `working` that gave it."""

    longitude: float
    latitude: float
    apogee: float
    node: float
    working: Result


@dataclass(frozen=True, eq=False, kw_only=True)
class MoonTheory(ABC):
    """The three mean motions, and a way from them to the true moon. The node's rate is negative.

    `BY_SUNDIAL` says that it carries the moon to the sundial's midnight, so that a time found between
    two days' places is apparent already.
    """

    BY_SUNDIAL: ClassVar[bool]

    mean: Motion
    apogee: Motion
    node: Motion

    @abstractmethod
    def place(self, rules: "Rules", jdn: int) -> MoonPlace:
        """推月離法: the moon at a day's opening midnight."""


class Ziqi(NamedTuple):
    """紫氣: its motion, from the first midnight of `year`."""

    year: int
    motion: Motion


class Sky(NamedTuple):
    """What the daily sky and the eclipses need, beyond the calendar.

    `catalogues` are in order of use. `eclipses` names the package of eclipses/ that has the method.
    `ascending_node` is the one of the 四餘 that stands there.
    """

    catalogues: tuple[Catalogue, ...]
    eclipses: Literal["circles", "ellipses"]
    ascending_node: Literal["luohou", "jidu"]
    ziqi: Ziqi | None = None
    saturn_reduction: float = 0


@dataclass(frozen=True, eq=False, kw_only=True)
class Rules:
    """One system of the family. `perigees` are in order of use.

    `names_ascent` says that it has the rule of 正升, 斜升 and 橫升, and `own_pentads` that of the 候.
    `zi_first_jdn` is the day from which 觜 comes before 參 among the lodges of the days.
    `steps` gives its own heading and leaf for a shared step, and `names` its own word for a quantity.
    """

    epoch: Epoch
    perigees: tuple[Perigee, ...]
    sun_equation: Callable[[float], SunEquation]
    sphere: Sphere
    term_time: TwoParts | TimeTable
    moon: MoonTheory
    pole: float
    places: Gazetteer | None = None
    sky: Sky | None = None
    names_ascent: bool = True
    own_pentads: bool = False
    zi_first_jdn: int | None = None
    steps: Mapping[Step, Step] = field(default_factory=dict)
    names: Mapping[str, str] = field(default_factory=dict)

    @property
    def mean_month(self) -> float:
        return CIRCLE / (self.moon.mean.daily - self.epoch.daily)

    @property
    def worked_sky(self) -> Sky:
        if self.sky is None:
            raise TypeError("the sky of these rules is not worked")
        return self.sky

    def perigee_on(self, when: float) -> Perigee:
        return in_force(self.perigees, when)

    def open_door(self, door: Door) -> Any:
        """Bind a door to these rules. Its class has the name of its module."""
        return getattr(import_module(f"{__package__}.{door}"), door.title())(self)
