"""推加時: the time of day, in double hours (辰) and their twelfths."""

from math import floor

from lishu.core.exact import Fraction, Moment
from lishu.core.ganzhi import BRANCHES
from lishu.core.procedure import works
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.variants import Hours

# 少, 半 and 太 are the quarters of a 辰. 強 is a twelfth more, and 弱 a twelfth less.
TWELFTHS = ("", "強", "少弱", "少", "少強", "半弱", "半", "半強", "太弱", "太", "太強")
_HALF = Fraction(1, 2)


def _by_twelfths(twelfths: int) -> str:
    hour, rest = divmod(twelfths, 12)
    # Eleven twelfths are "one 辰, weak": the next 辰, less a twelfth.
    return BRANCHES[(hour + 1) % 12] + "弱" if rest == 11 else BRANCHES[hour % 12] + TWELFTHS[rest]


@works(steps.HOUR)
def hour_name(rule: Hours, moment: Moment) -> str:
    """推加時: multiply the 小餘 by twelve, divide by the parts of a day, and count from 子."""
    hours = 12 * (moment % 1)
    match rule:
        case Hours.WHOLE:
            return BRANCHES[floor(hours)]
        case Hours.CENTRED:
            return BRANCHES[floor(hours + _HALF) % 12]
        case Hours.ROUNDED:
            return _by_twelfths(floor(12 * hours + _HALF))
        case Hours.CUT:
            return _by_twelfths(floor(12 * hours))
        case Hours.FIRST_TO_LAST:
            hour, rest = divmod(floor(12 * hours), 12)
            return BRANCHES[hour] + ("初", *TWELFTHS[1:], "末")[rest]
