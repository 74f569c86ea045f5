"""推閏月: the count that foretells the leap month. The month without a 中氣 overrules it."""

from collections.abc import Callable, Iterable

from lishu.core.calendar import Month
from lishu.core.numerals import month_name
from lishu.core.procedure import Result, quantity, works
from lishu.core.units import NUMBER, TEXT
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.moons import count_months
from lishu.systems.mean_moons.treatise import Treatise
from lishu.systems.mean_moons.variants import LeapCount


class LeapMonth(Result, step=steps.LEAP):
    wanting: int = quantity("章歲減閏餘", NUMBER, "what the 閏餘 lacks of a month")
    months: int | None = quantity("去歲首月數", NUMBER, "months after the one that opens the count")
    by_count: str | None = quantity("所推閏月", TEXT, "the leap month by that count")
    by_days: str = quantity("無中氣之月", TEXT, "the month that holds no 中氣, which decides")


def _months_to_leap(treatise: Treatise, wanting: int) -> int | None:
    """Each month adds a twelfth of 章閏 to the 閏餘."""
    months, rest = divmod(12 * wanting, treatise.zhang_leaps)
    match treatise.leap_count:
        case LeapCount.UNTIL_FULL:
            return months + (rest > 0)
        case LeapCount.ROUNDED:
            return months + (2 * rest >= treatise.zhang_leaps)
        case LeapCount.CUT:
            return months
        case None:
            return None


@works(steps.LEAP)
def leap_month(
    treatise: Treatise, year: int, months_of: Callable[[int], Iterable[Month]]
) -> LeapMonth | None:
    """推閏月: set the count beside the days, if the year's 閏餘 promises a leap month.

    `months_of` gives any year's numbered months. The leap month may close the almanac before.
    """
    count = count_months(treatise, year)
    if not count.has_leap:
        return None
    wanting = treatise.zhang_years - count.excess
    months = _months_to_leap(treatise, wanting)
    # Leap months are over thirty months apart, so only one lies in this year's count or next to it.
    near = range(count.lunation - 2, count.lunation + 16)
    about = (month for each in (year, year - 1) for month in months_of(each))
    found = next(month for month in about if month.leap and month.lunation in near)
    by_count = None
    if months is not None:
        # A leap month takes the number of the month before it.
        opening_number = 11 + treatise.opening_place // 2
        by_count = month_name((opening_number + months - 2) % 12 + 1, leap=True)
    return LeapMonth(wanting, months, by_count, month_name(found.number, leap=True))
