"""The mean solstice, terms and phases, which `common.count` works, under the family's names."""

from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, quantity, works
from lishu.core.units import MOMENT, YEARS
from lishu.systems.true_moons import steps
from lishu.systems.true_moons.measures import DATE, PARTS, Date
from lishu.systems.true_moons.treatise import Treatise


class Solstice(Result, step=steps.SOLSTICE):
    years: int = quantity("積年", YEARS, "years since the epoch")
    total: Exact = quantity("中積分", PARTS, "the same span in parts of a day")
    date: Date = quantity("天正冬至", DATE, "its day in the cycle of sixty, and its parts")
    moment: Exact = quantity("加時", MOMENT, "the same by the clock")


class OpeningMoon(Result, step=steps.NEW_MOON):
    lunation: int
    excess: Exact = quantity("閏餘", PARTS, "the age of the mean moon at the solstice")
    date: Date = quantity("天正經朔", DATE, "the mean new moon")


@works(steps.SOLSTICE)
def winter_solstice(treatise: Treatise, year: int) -> Solstice:
    """推天正中氣: the solstice that opens the year."""
    count = treatise.count_in(year)
    date = Date(count, count.solstice(year), treatise.term_parts)
    total = Fraction(date.time * (treatise.term_parts or count.day), count.day)
    return Solstice(count.years_elapsed(year), total, date, date.moment)


@works(steps.TERMS)
def mean_term(treatise: Treatise, term: int) -> Date:
    """求次氣: a term, by its number from the epoch."""
    count = treatise.count_of_term(term)
    return Date(count, count.term_time(term), treatise.term_parts)


@works(steps.NEW_MOON)
def opening_moon(treatise: Treatise, year: int) -> OpeningMoon:
    """推天正合朔: the last mean new moon at or before the year's solstice."""
    count = treatise.count_in(year)
    lunation, excess = count.opening_moon(year)
    return OpeningMoon(lunation, excess, Date(count, count.new_moon(lunation)))


@works(steps.PHASES)
def mean_phase(treatise: Treatise, lunation: int, quarter: int = 0) -> Date:
    """求次朔及弦望: a month's mean new moon, or the phase so many quarters after it."""
    count = treatise.count_of_month(lunation)
    return Date(count, count.phase_time(4 * lunation + quarter))
