"""The first and last contact of an eclipse, of the sun or of the moon."""

from lishu.core.books import SONGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.mingtian.eclipses.nodes import MEAN_SPEED, Approach
from lishu.systems.mingtian.units import DATE, PARTS, in_days

FIND_TRUE_DURATION = Step(
    "求日月食定用刻分", "The true half duration", SONGSHI.at(75, "21b"), "eclipses#contacts"
)
FIND_CONTACTS = Step(
    "求日月食虧初復滿時刻", "First and last contact", SONGSHI.at(75, "21b"), "eclipses#contacts"
)


class Contacts(Result, step=FIND_CONTACTS):
    duration: int = quantity("定用刻分", PARTS, "half the duration, at the true speed", FIND_TRUE_DURATION)
    first: Fraction = quantity("虧初", DATE, "first contact")
    last: Fraction = quantity("復滿", DATE, "last contact")


@works(FIND_TRUE_DURATION, FIND_CONTACTS)
def contacts(near: Approach, plain_duration: int) -> Contacts:
    """求日月食虧初復滿時刻: a slow moon takes longer."""
    duration = plain_duration * MEAN_SPEED // near.greatest.speed
    greatest = near.greatest.moment
    return Contacts(duration, greatest - in_days(duration), greatest + in_days(duration))
