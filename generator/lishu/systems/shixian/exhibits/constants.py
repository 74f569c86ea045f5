"""The pages of 癸卯元's constants and emendations."""

from lishu.core import survey
from lishu.core.constants import Emendation
from lishu.systems.shixian import clock
from lishu.systems.shixian.daylight import culmination
from lishu.systems.shixian.declarations import jiaziyuan, xinfa
from lishu.systems.shixian.declarations import shixian as declared
from lishu.systems.shixian.eclipses.circles import constants as circles
from lishu.systems.shixian.months import earth, pentads
from lishu.systems.shixian.moon import rising
from lishu.systems.shixian.moon.ellipses import constants as moon
from lishu.systems.shixian.sun import ellipse, stars

YEAR = declared.YEAR
SUN = [*declared.SUN, *ellipse.CONSTANTS]
MOON = [*declared.MOON, *moon.CONSTANTS]
LODGES = [*stars.CONSTANTS, *declared.STARS]
HORIZON = [
    *clock.CONSTANTS, *declared.HORIZON, *culmination.CONSTANTS, *pentads.CONSTANTS, *earth.CONSTANTS,
    *rising.CONSTANTS,
]  # fmt: skip
TIME = clock.CONSTANTS


def emendations() -> list[Emendation]:
    """List the engine's emendations, but for those that belong to the two earlier systems alone."""
    earlier = {*xinfa.EMENDATIONS, *jiaziyuan.EMENDATIONS, *circles.EMENDATIONS}
    return [each for each in survey.emendations(declared.SYSTEM.package) if each not in earlier]
