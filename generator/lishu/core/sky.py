"""What a system's chapters on the sky yield: daily places, planetary events and eclipses."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

from lishu.core.exact import Moment
from lishu.core.procedure import Result, Step
from lishu.core.working import UNCHANGED

PLANETS = {"mercury": "水星", "venus": "金星", "mars": "火星", "jupiter": "木星", "saturn": "土星"}
REMAINDERS = {"ziqi": "紫氣", "yuebei": "月孛", "luohou": "羅睺", "jidu": "計都"}  # 四餘
BODY_NAMES = {"sun": "太陽", "moon": "太陰", **PLANETS, **REMAINDERS}

EventKind: TypeAlias = Literal[
    "conjunction",
    "opposition",
    "station",  # where the text has a spell of standing still (留), its first moment
    "retrograde",  # backward motion begins
    "direct",  # forward motion begins again
    "first_visible",
    "last_visible",
    "ingress",  # into a 次 or a 宮
]


class Place(NamedTuple):
    """Where a body stands at a day's opening midnight. The exact arithmetic ends here.

    `degrees` into the lodge are the system's own. `longitude` is in degrees of 360 east of the spring
    equinox, and `latitude`, where the system has one, in degrees of 360 north of the ecliptic.
    """

    lodge: str
    degrees: float
    longitude: float
    latitude: float | None = None


class SkyDay(NamedTuple):
    """One day of the 七政曆. `own` holds the treatise's own daily quantities, such as the moon at dawn."""

    jdn: int
    sunrise: Moment
    sunset: Moment
    bodies: Mapping[str, Place]
    own: Result


class SkyEvent(NamedTuple):
    """Something that a body does. `name` is the treatise's word for it: 合伏, 晨見, 入降婁."""

    body: str
    kind: EventKind
    name: str
    moment: Moment


class Lodge(NamedTuple):
    """A lodge on the ecliptic, and the longitude at which it begins."""

    name: str
    longitude: float


class Horizon(NamedTuple):
    """帶食: the body rises or sets in eclipse, with `magnitude` of its diameter covered."""

    event: Literal["rises", "sets"]
    moment: Moment
    magnitude: float


class Eclipse(NamedTuple):
    """A predicted eclipse.

    `magnitude` is in diameters, and `magnitude_text` the same in the treatise's words.
    `visible` says that some of it is above the capital's horizon.
    `passes` is the side of the eclipsed disc's centre on which the moon or the shadow goes by.
    `directions` are the treatise's bearings for 初虧, 食甚 and 復圓, each empty if it gives none.
    `lodge` is where the eclipsed body stands, in the treatise's words.
    `totality` is 食既 and 生光. `results` are the steps of the computation, in order.
    `steps` and `names` put them in the system's own words, as those of a working `Table` do.
    """

    kind: Literal["solar", "lunar"]
    magnitude: float
    magnitude_text: str
    first: Moment
    greatest: Moment
    last: Moment
    visible: bool
    passes: Literal["north", "south"]
    directions: tuple[str, str, str]
    lodge: str
    results: Sequence[Result]
    totality: tuple[Moment, Moment] | None = None
    horizon: Horizon | None = None
    steps: Mapping[Step, Step] = UNCHANGED
    names: Mapping[str, str] = UNCHANGED
