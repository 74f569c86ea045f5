"""Where a theory gives the moon at mean midnight: the step from there to the sundial's time."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.constants import Emendation
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import CIRCLE, CORRECTION, LONGITUDE, signed
from lishu.systems.shixian.clock import TIME_DIFFERENCE
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import ApparentTime, apparent_time
from lishu.systems.shixian.sun.place import sun_at

EMENDATIONS = (
    Emendation(
        "The times of phases and of the moon's entry into a 宮",
        printed="No equation of time, as the 一平均 is held to contain it",
        adopted="Turned into apparent time, as the terms are",
        why="The 一平均 is a true inequality of the moon, and the same book's eclipses are turned into "
        "apparent time. Left in mean time, ten months of 1734–1911 would begin on another day than the "
        "recorded one. For the entries into a 宮 we have no record, and follow the phases.",
        citation=HOUBIAN.at(4, "17a"),
        reconstructed=True,
    ),
    Emendation(
        "時差行",
        printed="Left out, as the 一平均 is held to contain it",
        adopted="Applied to the true sun and moon, for the daily places in the lodges",
        why="The days begin at the sundial's midnight, and the phases are in its time. Without this step "
        "the daily sun and moon would not meet at the published new moon. The earlier rules have it "
        "(曆象考成下編 卷2, 10a). The treatise's own 宮度 are shown unchanged.",
        citation=HOUBIAN.at(4, "17a"),
        reconstructed=True,
    ),
)

SUM_TIME_DIFFERENCES = Step("求時差總", "The equation of time", XIABIAN.at(2, "9b"), "daily#sundial")
MOVE_TO_SUNDIAL = Step("求時差行", "To the sundial's midnight", XIABIAN.at(2, "10a"), "daily#sundial")


class SundialMidnight(Result, step=MOVE_TO_SUNDIAL):
    lead: float = quantity("時差總", TIME_DIFFERENCE, "the sundial's lead on mean time", SUM_TIME_DIFFERENCES)
    moon_shift: float = quantity("時差行", CORRECTION, "the moon's motion in the 時差總, reversed")
    moon: float = quantity("用時太陰實行", LONGITUDE, "the true moon at the sundial's midnight")
    latitude: float = quantity("用時太陰緯度", CORRECTION, "its latitude then")
    sun: float = quantity("用時太陽實行", LONGITUDE, "the true sun then")


@works(SUM_TIME_DIFFERENCES, MOVE_TO_SUNDIAL)
def sundial_midnight(rules: Rules, jdn: int) -> SundialMidnight:
    """求時差行, by the proportion between two mean midnights that also times the terms and phases."""
    sun, moon = sun_at(rules, jdn), moon_on(rules, jdn)
    lead = apparent_time(rules.sphere, 0, sun.equation, sun.longitude).moment
    # A sundial that is ahead reaches midnight while the mean day before is still running.
    neighbour, share = jdn - 1 if lead > 0 else jdn + 1, abs(lead)
    other_moon = moon_on(rules, neighbour)
    moon_shift = share * signed(other_moon.longitude - moon.longitude)
    return SundialMidnight(
        lead,
        moon_shift,
        moon=(moon.longitude + moon_shift) % CIRCLE,
        latitude=moon.latitude + share * (other_moon.latitude - moon.latitude),
        sun=(sun.longitude + share * signed(sun_at(rules, neighbour).longitude - sun.longitude)) % CIRCLE,
    )


def apparent_between(rules: Rules, jdn: int, share: float) -> ApparentTime | None:
    """Turn a time found between the moon's daily places into apparent time, unless it is so already."""
    if rules.moon.BY_SUNDIAL:
        return None
    today, tomorrow = sun_at(rules, jdn), sun_at(rules, jdn + 1)
    longitude = today.longitude + share * signed(tomorrow.longitude - today.longitude)
    return apparent_time(rules.sphere, jdn + share, today.equation, longitude)
