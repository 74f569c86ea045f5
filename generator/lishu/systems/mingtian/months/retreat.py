"""退弦望: the day under which the almanac enters a quarter or a full moon."""

from math import floor

from lishu.core.books import SONGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, MOMENT, YES_NO
from lishu.systems.mingtian.daylight.clepsydra import twilight
from lishu.systems.mingtian.eclipses.course import eclipse_at
from lishu.systems.mingtian.months.first_days import ADVANCE
from lishu.systems.mingtian.months.phases import TruePhase, true_phase
from lishu.systems.mingtian.units import PARTS, in_days, remainder

RETREAT = Step(
    "退弦望", "Phases before sunrise", SONGSHI.at(75, "9a"), "moon#retreat", printed="弦望定小餘不滿日出分"
)


class Retreat(Result, step=RETREAT):
    phase: TruePhase
    moment: Fraction = quantity("加時", MOMENT, "the true phase, by the clock", ADVANCE)
    sunrise: Fraction = quantity("日出分", PARTS, "sunrise: an earlier phase belongs to the day before")
    eclipsed: bool | None = quantity(
        "日出前虧初", YES_NO, "an eclipse begins before sunrise, and draws it back"
    )
    jdn: int = quantity("注曆", DAY, "the day under which it is entered", ADVANCE)


@works(RETREAT)
def retreat(lunation: int, quarter: int) -> Retreat:
    """A quarter or full moon before sunrise, or whose eclipse begins before it, goes under the day before."""
    phase = true_phase(lunation, quarter)
    jdn = floor(phase.moment)
    sunrise = twilight(jdn).sunrise
    early = remainder(phase.moment) < sunrise
    eclipse = eclipse_at(phase) if quarter == 2 and not early else None
    eclipsed = None if eclipse is None else eclipse.contacts.first < jdn + in_days(sunrise)
    return Retreat(phase, phase.moment, sunrise, eclipsed, jdn - bool(early or eclipsed))
