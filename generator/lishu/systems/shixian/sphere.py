"""The ecliptic and the equator. Longitudes and right ascensions are counted from the winter solstice."""

from lishu.core.books import QINGSHIGAO
from lishu.core.procedure import Step, works
from lishu.systems.shixian.angles import CIRCLE, QUADRANT, asin, atan2, cos, scale_tangent, sin, tan

FIND_DECLINATION = Step("求距緯度", "The sun's declination", QINGSHIGAO.at(48), "daylight#declination")


class Sphere:
    """The two circles, at one system's obliquity (黃赤大距)."""

    def __init__(self, obliquity: float) -> None:
        self.obliquity, self.sine, self.cosine = obliquity, sin(obliquity), cos(obliquity)

    def right_ascension(self, longitude: float) -> float:
        """赤道經度 of a point of the ecliptic."""
        return (scale_tangent(longitude - QUADRANT, self.cosine) + QUADRANT) % CIRCLE

    @works(FIND_DECLINATION)
    def declination(self, longitude: float) -> float:
        """求距緯度: how far north of the equator a point of the ecliptic lies."""
        return asin(self.sine * sin(longitude - QUADRANT))

    def to_equator(self, longitude: float, latitude: float) -> tuple[float, float]:
        """Solve the triangle of a body and the two poles, for its right ascension and declination."""
        east = sin(longitude - QUADRANT)
        declination = asin(sin(latitude) * self.cosine + cos(latitude) * self.sine * east)
        ascension = atan2(east * self.cosine - tan(latitude) * self.sine, cos(longitude - QUADRANT))
        return (ascension + QUADRANT) % CIRCLE, declination

    def ecliptic_lean(self, longitude: float) -> float:
        """黃赤二經交角: the ecliptic's pole east (+) of the equator's, seen from a point of the ecliptic."""
        return -atan2(tan(self.obliquity) * sin(longitude), 1)
