"""What eclipses of the sun and moon share: their size in fifteenths, and their contacts."""

from typing import Literal, NamedTuple

from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.numerals import chinese
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.sky import Horizon
from lishu.core.units import MOMENT, TEXT, Unit, decimal_unit
from lishu.systems.linde.daylight import clepsydra
from lishu.systems.linde.moon.inequality import excess_speed
from lishu.systems.linde.units import DAY, FEN, FIGURE, bureau, day_of, moment_of, old

KE = decimal_unit("刻", 2, part="hundredths of a day")
FIFTEENTHS = decimal_unit("fifteenths", 2, part="of the diameter")

CONSTANTS = Constants()
WHOLE_DISC = CONSTANTS.add("蝕分限", 15, FIGURE, "the parts of a diameter", old("31a"))
PER_PART = CONSTANTS.add(
    "蝕分法", 104, FEN, "the distance from the node that changes the size by a part", old("31a")
)
DEEP = CONSTANTS.add(
    "正傍限", 12, FIGURE, "from this size on, an eclipse begins squarely at the side", old("31b")
)
LEAD_IN = CONSTANTS.add(
    "虧初率",
    Fraction(4, 10),
    FIGURE,
    "the share of an eclipse that comes before its greatest phase",
    old("33b"),
)

# From each size in whole parts, the 刻 that are added to it to make the duration.
_ADDED_MARKS = ((13, 5), (9, 4), (5, 3), (0, 2))

EMENDATIONS = (
    Emendation(
        "汎用刻率",
        "add 2 for four parts or more",
        "for four parts or less",
        f"Small eclipses would have no rule. {bureau('11a')} has 已下 too, though its steps come at 5, 10 "
        "and 13.",
        old("33b"),
    ),
    Emendation(
        "定用刻",
        "the multiplication stands twice, and the divisor is half of 總法",
        "once, and 總法",
        "The punctuated text has 增減率 where the other has 增減半; the rate is in 1340ths of "
        "the mean speed.",
        old("33b"),
    ),
    Emendation(
        "帶食",
        "no rule for the size at the horizon",
        "in proportion to the time from the nearer contact",
        "The treatise says only that sunrise and sunset show how much will be seen.",
        old("29b"),
        reconstructed=True,
    ),
)

FIND_CONTACTS = Step("求日月蝕虧初及復末時刻", "First and last contact", old("33b"), "eclipses#contacts")


def spell_size(parts: Exact) -> str:
    """Spell a size by its whole fifteenths, with 半強 if more than half of another is left, or else 半弱."""
    if parts >= WHOLE_DISC:
        return "既"
    whole, rest = divmod(parts, 1)
    return f"十五分之{chinese(whole)}{'半強' if 2 * rest > 1 else '半弱'}" if whole else "不及十五分之一"


SIZE = Unit("", spell_size)


class Contacts(Result, step=FIND_CONTACTS):
    rough: int = quantity("汎用刻", KE, "the duration at the moon's mean speed")
    duration: Exact = quantity("定用刻", KE, "the duration at the moon's speed that day")
    first: Fraction = quantity("虧初", MOMENT, "first contact")
    greatest: Fraction = quantity("蝕甚", MOMENT, "greatest phase")
    last: Fraction = quantity("復末", MOMENT, "last contact")
    clock: str = quantity("初甚末辰刻", TEXT, "the three by the clepsydra, or at night by watch and tally")


def _clock_or_watch(time: Exact) -> str:
    parts = clepsydra.clock_parts(time)
    hours = clepsydra.day_and_night(clepsydra.dawn(day_of(time)).sunrise)
    return clepsydra.watch_name(parts, hours) or clepsydra.clock_name(parts)


@works(FIND_CONTACTS)
def contacts(greatest: Exact, parts: Exact, anomaly: Exact) -> Contacts:
    """求虧初及復末時刻: the duration follows from the size, and is shorter when the moon is fast."""
    whole = parts // 1
    rough = whole + next(added for least, added in _ADDED_MARKS if whole >= least)
    duration = rough - Fraction(rough * excess_speed(anomaly), DAY)
    span = duration * DAY / 100
    times = (greatest - LEAD_IN * span, greatest, greatest + (1 - LEAD_IN) * span)
    first, middle, last = map(moment_of, times)
    return Contacts(rough, duration, first, middle, last, "，".join(map(_clock_or_watch, times)))


class View(NamedTuple):
    """What the capital sees of an eclipse."""

    visible: bool
    horizon: Horizon | None


def view(course: Contacts, magnitude: float, *, by_day: bool) -> View:
    """Hold the contacts against sunrise and sunset. The full moon rises as the sun sets."""
    sunrise, sunset = clepsydra.sun_times(course.greatest // 1)
    rising, setting = (sunrise, sunset) if by_day else (sunset, sunrise)
    edges: tuple[tuple[Literal["rises", "sets"], Fraction], ...] = (("rises", rising), ("sets", setting))
    for event, moment in edges:
        if course.first < moment < course.last:
            contact = course.first if moment < course.greatest else course.last
            covered = magnitude * float((moment - contact) / (course.greatest - contact))
            return View(True, Horizon(event, moment, covered))
    return View((sunrise < course.greatest < sunset) == by_day, None)
