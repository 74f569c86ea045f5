"""定朔弦望: the true phases of the moon, and the days under which the almanac enters them."""

from functools import lru_cache

from lishu.core.exact import Exact
from lishu.core.procedure import Result, quantity, works
from lishu.core.units import DAY
from lishu.systems.common.runs import Opening, opening
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.measures import DATE, PARTS, Date
from lishu.systems.true_moons.months.limits import Retreat
from lishu.systems.true_moons.months.mean import mean_phase
from lishu.systems.true_moons.moon import MoonPart
from lishu.systems.true_moons.sun import SunPart
from lishu.systems.true_moons.treatise import Treatise

# The place after 冬至 of the first month's 中氣.
FIRST_MONTH_TERM = 4
# In quarters of a month.
NEW, FULL = 0, 2


class TruePhase(Result, step=steps.TRUE_PHASES):
    """A phase that goes by the mean moon has no corrections, and no `true` time."""

    mean: Date = quantity("經日", DATE, "the mean phase", steps.PHASES)
    sun: SunPart | None
    moon: MoonPart | None
    true: Date | None = quantity("定日", DATE, "the true phase")

    @property
    def date(self) -> Date:
        return self.true or self.mean


class NewMoon(Result, step=steps.ADVANCE):
    phase: TruePhase
    due: Opening
    limit: Exact | None = quantity("進朔限", PARTS, "the 小餘 from which the month opens a day later")


class LaterPhase(Result, step=steps.RETREAT):
    phase: TruePhase
    limit: Exact | None = quantity("退限", PARTS, "the 小餘 below which it belongs to the day before")
    jdn: int = quantity("注曆", DAY, "the day under which it is entered", steps.TRUE_PHASES)


def goes_by_mean(treatise: Treatise, lunation: int) -> bool:
    """Say whether a month comes under a decree for mean new moons."""
    if treatise.revision is None:
        return False
    count = treatise.count
    first_term = count.terms_of(treatise.revision.year)[FIRST_MONTH_TERM]
    return lunation >= count.lunation_at(count.term_time(first_term))


def corrected(treatise: Treatise, mean: Date) -> TruePhase:
    """Add both corrections to a mean phase. Each is read once, at the mean time."""
    count, time = mean.system, mean.time
    sun = treatise.sun.correction(count, time)
    moon = treatise.moon.correction(count, treatise.cycle, time, sun.parts)
    return TruePhase(mean, sun, moon, Date(count, time + sun.parts + moon.parts))


@works(steps.TRUE_PHASES)
def true_phase(treatise: Treatise, lunation: int, quarter: int = 0) -> TruePhase:
    """求朔弦望定日: a month's new moon, or the phase so many quarters after it."""
    mean = mean_phase(treatise, lunation, quarter)
    return (
        TruePhase(mean, None, None, None) if goes_by_mean(treatise, lunation) else corrected(treatise, mean)
    )


@works(steps.ADVANCE)
@lru_cache(maxsize=2048)
def new_moon(treatise: Treatise, lunation: int) -> NewMoon:
    """進朔: a late new moon opens its month on the next day."""
    phase = true_phase(treatise, lunation)
    date = phase.date
    if treatise.advance is None:
        return NewMoon(phase, opening(date.moment), None)
    limit = treatise.advance.limit(treatise.night, date.system, date.jdn)
    return NewMoon(phase, opening(date.moment, limit), limit * date.system.day)


def _retreat_limit(treatise: Treatise, retreat: Retreat, date: Date) -> Exact:
    return (treatise.night.dawn(date.system, date.jdn) + retreat.after_dawn) * date.system.day


def moved_for_17th(treatise: Treatise, lunation: int) -> int | None:
    """十七日望: return the phase, NEW or FULL, that moves to keep a full moon off the 17th, if one must.

    The new moon is put off, or the full moon put back: whichever missed its limit by less.
    """
    retreat, moon = treatise.retreat, new_moon(treatise, lunation)
    if retreat is None or not retreat.never_17th or moon.limit is None:
        return None
    full = true_phase(treatise, lunation, FULL).date
    if full.jdn - moon.due.jdn + 1 < 17:
        return None
    too_late = full.parts - _retreat_limit(treatise, retreat, full)
    if too_late < 0:
        return None
    return NEW if moon.limit - moon.phase.date.parts < too_late else FULL


# The almanac and its working both ask for each.
@works(steps.RETREAT)
@lru_cache(maxsize=256)
def later_phase(treatise: Treatise, lunation: int, quarter: int) -> LaterPhase:
    """退弦望: a quarter or a full moon in the small hours goes under the day before."""
    phase = true_phase(treatise, lunation, quarter)
    date = phase.date
    if treatise.retreat is None or quarter not in treatise.retreat.quarters:
        return LaterPhase(phase, None, date.jdn)
    limit = _retreat_limit(treatise, treatise.retreat, date)
    put_back = date.parts < limit or (quarter == FULL and moved_for_17th(treatise, lunation) == FULL)
    return LaterPhase(phase, limit, date.jdn - put_back)
