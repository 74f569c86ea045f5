"""步五星, first part: when and where each phase of a planet's period begins."""

from collections.abc import Callable, Iterator
from functools import cache
from math import floor
from typing import NamedTuple, TypeAlias

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import MOMENT, NUMBER, YES_NO
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import CIRCLE, CYCLE, MONTH, YEAR
from lishu.systems.datong.months.roots import year_of, year_roots
from lishu.systems.datong.planets.inequality import FIND_ANOMALY, READINGS, Inequality
from lishu.systems.datong.planets.planet import Gait, Phase, Planet
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.lodges import ECLIPTIC, POSITION
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.units import CYCLE_DAYS, DAYS, DEGREES, SIGNED_DEGREES, cut
from lishu.systems.datong.variants import SHOUSHI

Reading: TypeAlias = Callable[[Planet, Fraction], Inequality]

CONJUNCTIONS = Step("推五星前後合", "The mean conjunctions", MINGSHI.at(36, "18a"), "planets#conjunctions")
MEAN_PHASES = Step("推五星中積日中星度", "Each phase, by mean motion", MINGSHI.at(36, "18a"), "planets#mean")
TRUE_TIME = Step("推定積日", "When a phase truly begins", MINGSHI.at(36, "19a"), "planets#time")
TRUE_DAY = Step("推加時定日", "The name of that day", MINGSHI.at(36, "19a"), "planets#time")
FIND_MONTH = Step("推所入月日", "Its month", MINGSHI.at(36, "19b"), "planets#time")
TRUE_PLACE = Step("推定星", "Where a phase truly begins", MINGSHI.at(36, "19b"), "planets#place")
AMONG_LODGES = Step("推加時定星", "The same from the start of 箕", MINGSHI.at(36, "20a"), "planets#place")
TO_MIDNIGHT = Step("推加減定分", "The motion since midnight", MINGSHI.at(36, "20a"), "planets#place")
AT_MIDNIGHT = Step("推夜半定星及宿次", "The place at that midnight", MINGSHI.at(36, "20a"), "planets#place")


class Offsets(NamedTuple):
    """合應 and 曆應, in days."""

    conjunction: Fraction
    anomaly: Fraction


class Conjunctions(Result, step=CONJUNCTIONS):
    """`count` numbers the coming conjunction. The last one before the epoch is 0."""

    count: int
    before: Fraction = quantity("前合", DAYS, "from the last mean conjunction to the solstice")
    after: Fraction = quantity("後合", DAYS, "from the solstice to the next one")
    within: bool = quantity("有合", YES_NO, "whether that falls before the next solstice")
    anomaly: Fraction = quantity("入曆", DEGREES, "its place in the cycle of speed", FIND_ANOMALY)


class InMonth(Result, step=FIND_MONTH):
    months: int = quantity("月數", NUMBER, "whole mean months since the 天正經朔")
    days: Fraction = quantity("入月已來日", DAYS, "time since the last mean new moon")


class PhaseStart(Result, step=TRUE_TIME):
    """`year` is that of the 天正冬至 from which 定積日 counts, and whose place is added to 定星."""

    phase: Phase
    year: int
    jdn: int
    mean_time: Fraction = quantity("中積", DAYS, "from the solstice to the mean phase", MEAN_PHASES)
    mean_place: Fraction = quantity("中星", DEGREES, "from the solstice's place to the planet", MEAN_PHASES)
    inequality: Inequality
    time: Fraction = quantity("定積日", DAYS, "from the solstice to the true phase")
    in_cycle: Fraction = quantity("加時定日", CYCLE_DAYS, "the same in the cycle of sixty days", TRUE_DAY)
    moment: Fraction = quantity("日辰", MOMENT, "the same as a Western date", TRUE_DAY)
    place: Fraction = quantity("定星", DEGREES, "the true place, from the solstice's", TRUE_PLACE)
    arc: Fraction = quantity("加時定星", DEGREES, "the same from the start of 箕", AMONG_LODGES)
    to_midnight: Fraction = quantity("加減定分", SIGNED_DEGREES, "back to that day's midnight", TO_MIDNIGHT)
    midnight: Fraction
    position: Position = quantity("夜半宿次", POSITION, "the planet at that midnight", AT_MIDNIGHT)


def since_1281(variant: Variant) -> Fraction:
    """Return the days from 授時's epoch to the variant's, by which 大統 carries each offset forward."""
    return (variant.epoch_year - SHOUSHI.epoch_year) * YEAR


@cache
def offsets(planet: Planet, variant: Variant) -> Offsets:
    """Return a planet's two 應 at the variant's epoch."""
    return Offsets(
        (planet.conjunction_offset + since_1281(variant)) % planet.period,
        (planet.anomaly_offset + since_1281(variant)) % planet.anomaly_period,
    )


def mean_conjunction(planet: Planet, count: int, variant: Variant) -> Fraction:
    """Return the moment of a numbered mean conjunction."""
    epoch = variant.origin_jdn + variant.solstice_offset
    return epoch + count * planet.period - offsets(planet, variant).conjunction


def _anomaly(planet: Planet, since_epoch: Fraction, variant: Variant) -> Fraction:
    days = (since_epoch + offsets(planet, variant).anomaly) % planet.anomaly_period
    return cut(days / planet.days_per_degree, 6)


@works(CONJUNCTIONS)
def conjunctions(planet: Planet, year: int, variant: Variant) -> Conjunctions:
    """推五星前後合: the mean conjunctions with the sun on either side of the 天正冬至."""
    solstice = year_roots(year, variant).solstice
    count, before = divmod(solstice.elapsed + offsets(planet, variant).conjunction, planet.period)
    after = planet.period - before
    anomaly = _anomaly(planet, solstice.elapsed + after, variant)
    return Conjunctions(count + 1, before, after, after < solstice.year_length, anomaly)


@works(FIND_MONTH)
def in_month(year: int, since_solstice: Fraction, variant: Variant) -> InMonth:
    """推所入月日: the mean month in which a time falls. Month 0 is the eleventh of the year before."""
    return InMonth(*divmod(since_solstice + year_roots(year, variant).epact, MONTH))


@works(MEAN_PHASES, TRUE_TIME, TRUE_DAY, TRUE_PLACE, AMONG_LODGES, TO_MIDNIGHT, AT_MIDNIGHT)
def phase_starts(
    planet: Planet, count: int, variant: Variant, reading: Reading | None = None
) -> Iterator[PhaseStart]:
    """Yield the start of each phase of the period that a numbered conjunction opens.

    明史 casts whole years out of every time and place. In 元史 they stay in.
    `reading` replaces the variant's inequality, so that a computer can be followed through his slips.
    """

    def cast_out(amount: Fraction) -> tuple[int, Fraction]:
        return divmod(amount, YEAR) if variant.casts_out_years else (0, amount)

    reading = reading or READINGS[variant.planet_reading]
    conjunction = mean_conjunction(planet, count, variant)
    year = year_of(conjunction, variant)
    solstice = year_roots(year, variant).solstice
    mean_time = mean_place = conjunction - solstice.moment
    anomaly = _anomaly(planet, solstice.elapsed + mean_time, variant)
    at_rest = False
    for phase in planet.phases:
        inequality = reading(planet, anomaly)
        since_solstice = mean_time + inequality.lead
        years, time = cast_out(since_solstice)
        if not at_rest:  # the phase after a station has no 定星 of its own
            _, place = cast_out(mean_place + inequality.lead * planet.multiple)
            arc = (solstice_place(year + years, variant).ecliptic + place) % CIRCLE
        in_cycle = (solstice.in_cycle + since_solstice) % CYCLE
        to_midnight = -phase.direction * cut(in_cycle % 1 * phase.first_speed, 8)
        midnight = arc + to_midnight
        moment = solstice.moment + since_solstice
        yield PhaseStart(
            phase=phase,
            year=year + years,
            jdn=floor(moment),
            mean_time=cast_out(mean_time)[1],
            mean_place=cast_out(mean_place)[1],
            inequality=inequality,
            time=time,
            in_cycle=in_cycle,
            moment=moment,
            place=place,
            arc=arc,
            to_midnight=to_midnight,
            midnight=midnight,
            position=ECLIPTIC.locate(midnight),
        )
        mean_time += phase.days
        mean_place += phase.direction * phase.degrees
        anomaly += phase.anomaly
        at_rest = phase.gait is Gait.STATION
