"""How near a node the moon must be for an eclipse."""

from typing import NamedTuple

from lishu.systems.shixian.angles import QUADRANT, signed


class Limits(NamedTuple):
    """食限: how far from a node the moon may be, on the north side of the ecliptic and on the south."""

    north: float
    south: float

    def admit(self, from_node: float) -> bool:
        """Say whether the moon is within the limits, at this arc from its ascending node."""
        northward = signed(from_node)
        distance = QUADRANT - abs(abs(northward) - QUADRANT)
        return distance <= (self.north if northward >= 0 else self.south)
