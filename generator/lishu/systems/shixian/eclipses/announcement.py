"""An eclipse as the Bureau announced it: to the nearest minute of time and of arc, and 秒 of magnitude."""

from math import floor, inf, nextafter

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.numerals import chinese
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import Unit, clock
from lishu.systems.shixian.angles import MINUTE
from lishu.systems.shixian.clock import MINUTES_IN_DAY, time_of_day
from lishu.systems.shixian.sun.lodges import InLodge

TO_THE_MINUTE = Step(
    "以三十秒進一分", "The times as announced", HOUBIAN.at(3, "94a"), "eclipses#announcement"
)


def show_magnitude(diameters: float) -> str:
    """Spell a magnitude to the nearest 秒, of which a diameter has ten 分 of sixty: 八分二十一秒."""
    fen, miao = divmod(round(diameters * 600), 60)
    return (f"{chinese(fen)}分" if fen else "") + (f"{chinese(miao)}秒" if miao else "") or "不及一秒"


def show_lodge(place: InLodge) -> str:
    """Spell a place to the nearest 分, as the predictions do: 井宿初度二十八分."""
    degrees, minutes = divmod(floor(place.arc / MINUTE + 0.5), 60)
    whole = f"{place.lodge}宿{chinese(degrees) if degrees else '初'}度"
    return f"{whole}{chinese(minutes)}分" if minutes else whole


MAGNITUDE = Unit("", show_magnitude)
_NAMED_MINUTE = Unit("", lambda moment: f"{time_of_day(moment)} {clock(moment)}")


class Announcement(Result, step=TO_THE_MINUTE):
    """`worked` holds the same moments before rounding, by the names of the other fields."""

    worked: dict[str, float]
    first: float = quantity("初虧", _NAMED_MINUTE, "first contact")
    total_from: float | None = quantity("食既", _NAMED_MINUTE, "totality begins")
    greatest: float = quantity("食甚", _NAMED_MINUTE, "greatest eclipse")
    total_to: float | None = quantity("生光", _NAMED_MINUTE, "totality ends")
    last: float = quantity("復圓", _NAMED_MINUTE, "last contact")
    horizon: float | None = quantity("帶食", _NAMED_MINUTE, "the eclipsed disc rises or sets")


def to_the_minute(moment: float) -> float:
    """Round a moment to the nearest minute: thirty seconds count as a whole one."""
    # The nearest float may fall just short of the minute, and would then be read as the one before.
    return nextafter(floor(moment * MINUTES_IN_DAY + 0.5) / MINUTES_IN_DAY, inf)


@works(TO_THE_MINUTE)
def announce(worked: dict[str, float]) -> Announcement:
    """以三十秒進一分: round the moment of each phase that the eclipse has."""
    told = {phase: to_the_minute(moment) for phase, moment in worked.items()}
    return Announcement(
        worked, told["first"], told.get("total_from"), told["greatest"], told.get("total_to"), told["last"],
        told.get("horizon"),
    )  # fmt: skip
