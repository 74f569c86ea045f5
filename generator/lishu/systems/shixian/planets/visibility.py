"""伏見限度: how far from the sun a planet must stand to be seen in the twilight."""

from math import hypot

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.books import QINGSHIGAO
from lishu.core.constants import Emendation
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY
from lishu.systems.shixian.angles import (
    ARC,
    CORRECTION,
    LONGITUDE,
    QUADRANT,
    asin,
    atan2,
    signed,
    sin,
    tan,
)
from lishu.systems.shixian.planets.constants import Planet
from lishu.systems.shixian.planets.daily import planets_on
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.place import sun_at

OUTER_LIMIT = Step(
    "求土木火三星晨夕伏見限度", "First and last visibility", XIABIAN.at(9, "17b"), "planets-phases#visibility"
)
INNER_LIMIT = Step(
    "求金水二星晨夕伏見限度",
    "The same for Venus and Mercury",
    XIABIAN.at(9, "19b"),
    "planets-phases#visibility",
)

EMENDATIONS = (
    Emendation(
        "伏見, the day",
        printed="The day on which the distance from the sun is near the limit",
        adopted="Of the two midnights between which it passes the limit, the nearer",
        why="The two tables that give the limit are not in our witnesses, so it is worked by the triangles "
        f"of {QINGSHIGAO.at(48)}. Far north of the ecliptic, Venus can have a limit below zero. The texts "
        "are silent there; we keep the sign, so that it is seen at dawn before it has passed the sun.",
        citation=XIABIAN.at(9, "18a"),
        reconstructed=True,
    ),
)


class Twilight(Result, step=OUTER_LIMIT):
    jdn: int = quantity("本日", DAY, "the day whose midnight is tried")
    longitude: float = quantity("本星實行", LONGITUDE, "the planet's longitude")
    latitude: float = quantity("本星緯度", CORRECTION, "the planet's latitude, north (+)")
    slope: float = quantity("限距地高", ARC, "the ecliptic's angle with the horizon as it rises or sets")
    along: float = quantity("距日黃道度", ARC, "the arc of the ecliptic that sinks the sun far enough")
    by_latitude: float = quantity("距日加減差", CORRECTION, "less for a planet in the north")
    limit: float = quantity("伏見定限度", ARC, "the least distance at which it is seen")
    elongation: float = quantity("星距太陽", ARC, "its distance from the sun, on the side in question")

    @property
    def margin(self) -> float:
        """How far the planet is clear of the sun's light. It is hidden while this is negative."""
        return self.elongation - self.limit


def ecliptic_slope(rules: Rules, longitude: float, evening: bool) -> float:
    """限距地高: the ecliptic's angle with Beijing's horizon, as one of its points sets or rises."""
    lean = rules.sphere.sine * sin(longitude) * (1 if evening else -1)
    return (
        atan2(lean, rules.sphere.cosine) + QUADRANT - asin(sin(rules.pole) / hypot(lean, rules.sphere.cosine))
    )


@works(OUTER_LIMIT, INNER_LIMIT)
def twilight(rules: Rules, planet: Planet, jdn: int, evening: bool) -> Twilight:
    """求晨夕伏見限度: try a planet on a day, in the west after sunset or in the east before sunrise."""
    now = planets_on(rules, jdn)[planet.key]
    slope = ecliptic_slope(rules, now.longitude, evening)
    along = asin(sin(planet.depression) / sin(slope))
    by_latitude = -asin(tan(now.latitude) / tan(slope))
    east = signed(now.longitude - sun_at(rules, jdn).longitude)
    return Twilight(
        jdn, now.longitude, now.latitude, slope, along, by_latitude, along + by_latitude,
        east if evening else -east,
    )  # fmt: skip
