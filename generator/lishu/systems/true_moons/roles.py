"""The constants that the treatises share under many names, and how each follows from the first five."""

from lishu.core.exact import Fraction
from lishu.systems.common.vanishing import mo_limit, month_deficit, year_surplus
from lishu.systems.true_moons.printed import Role

# The engine computes from these five alone.
YEARS = Role("the years from the epoch (上元) to the treatise's own year", unit="years")
DAY = Role("one day")
YEAR = Role("the year, from solstice to solstice")
MONTH = Role("the mean month")
CYCLE = Role("the moon's cycle of speed (the anomalistic month)")
NEEDED = (YEARS, DAY, YEAR, MONTH, CYCLE)
# These two serve only where the epoch is not itself a solstice and a new moon.
SOLSTICE_LEAD = Role("by this the first solstice precedes the epoch")
MOON_LAG = Role("by this the first new moon follows the epoch")

YEAR_IN_DAYS = Role("the year, in days", lambda count, _: count.year)
HALF_YEAR = Role("half a year", lambda count, _: 12 * count.term)
YEAR_SURPLUS = Role("the year less 360 days", lambda count, _: year_surplus(count))
YEAR_EXCESS = Role("the year less twelve months", lambda count, _: count.year - 12 * count.month)
TERM = Role("from one term to the next", lambda count, _: count.term)
TERM_SURPLUS = Role("a term less 15 days", lambda count, _: count.term - 15 * count.day)
TWO_TERMS_SURPLUS = Role("two terms less 30 days", lambda count, _: 2 * count.term - 30 * count.day)
MO_LIMIT = Role("the least 小餘 of a term that has a 沒 day", lambda count, _: mo_limit(count), slack=1)
PENTAD = Role("a 72nd of the year: one 候", lambda count, _: count.term / 3)
HEXAGRAM = Role("a sixtieth of the year: one hexagram", lambda count, _: Fraction(count.year, 60))
EARTH_BEFORE = Role("from 土王 to the next 中氣", lambda count, _: count.term / 5)
EARTH_AFTER = Role("from a season's last 節 to 土王", lambda count, _: count.term * 4 / 5)

MONTH_IN_DAYS = Role("the mean month, in days", lambda count, _: count.month)
HALF_MONTH = Role("half a month", lambda count, _: 2 * count.quarter)
QUARTER = Role("a quarter of a month", lambda count, _: count.quarter)
MONTH_DEFICIT = Role("30 days less a month", lambda count, _: month_deficit(count))
MONTHLY_EXCESS = Role("two terms less a month", lambda count, _: 2 * count.term - count.month)
LEAP_LIMIT = Role(
    "the moon's age at a 中氣 that foretells a leap month",
    lambda count, _: 2 * (count.month - count.term),
    slack=1,
)

CYCLE_IN_DAYS = Role("the moon's cycle of speed, in days", lambda _, cycle: cycle)
HALF_CYCLE = Role("half that cycle", lambda _, cycle: Fraction(cycle, 2))
QUARTER_CYCLE = Role("a quarter of that cycle", lambda _, cycle: Fraction(cycle, 4))
CYCLE_GAIN = Role("a month less that cycle", lambda count, cycle: count.month - cycle)


def turn(quarters: int) -> Role:
    """初數: the parts of its day at which so many quarters of the moon's cycle end."""
    return Role(
        f"the time on day {7 * quarters} at which a quarter of the cycle ends",
        lambda count, cycle: Fraction(cycle * quarters, 4) % count.day,
        slack=1,
    )


# The length of a term in days, for the sun's daily rates, is the second of these over the first.
TERM_MULTIPLIER = Role("multiplies a term's gain, for the sun's daily rate", unit="")
TERM_DIVISOR = Role("divides that product", unit="")


def own(gloss: str, unit: str = "") -> Role:
    """Describe a constant that only one variant of a rule has."""
    return Role(gloss, unit=unit)
