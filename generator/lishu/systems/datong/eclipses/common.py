"""What solar and lunar eclipses share: their data, the sun's place, the contacts and the horizon."""

from collections.abc import Sequence
from math import floor
from typing import Literal

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.numerals import chinese
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.sky import Horizon
from lishu.core.units import TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import ANOMALY_MONTH, HALF_ANOMALY, MOON_MOTION, STEPS_A_DAY
from lishu.systems.datong.daylight.day_times import DayTimes
from lishu.systems.datong.digits import square_root
from lishu.systems.datong.eclipses.constants import TENTHS
from lishu.systems.datong.months.inequalities import solar_inequality
from lishu.systems.datong.months.roots import year_of, year_roots
from lishu.systems.datong.months.syzygies import TruePhase
from lishu.systems.datong.months.tables import HALF_STEPS, lunar_table
from lishu.systems.datong.moon.constants import SUN_STEP
from lishu.systems.datong.rules import Variant
from lishu.systems.datong.sun.lodges import ECLIPTIC
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.units import CYCLE_DAYS, DAYS, DEGREES, SIGNED_DEGREES, STEPS


def eclipse_step(name: str, english: str, leaf: str, anchor: str) -> Step:
    return Step(name, english, MINGSHI.at(36, leaf), f"eclipses#{anchor}")


SOLAR_DATA = eclipse_step("推日食用數", "The data of an eclipse", "2b", "data")
LUNAR_DATA = eclipse_step("推月食用數", "The data of a lunar eclipse", "7b", "data")
MEAN_FROM_NODE = eclipse_step("推交常度", "Degrees from the node, by mean motion", "3a", "data")
TRUE_FROM_NODE = eclipse_step("推交定度", "Degrees from the node", "3b", "data")
SUN_DAYS = eclipse_step("推食甚入盈縮曆", "The sun at greatest eclipse", "4a", "sun")
SUN_INEQUALITY = eclipse_step("推食甚盈縮差", "The sun's inequality then", "4b", "sun")
SUN_ARC = eclipse_step("推食甚入盈縮曆行定度", "The sun's true distance from the solstice", "4b", "sun")
SUN_AT_HORIZON = eclipse_step("推日帶食", "Rising or setting in eclipse", "7a", "horizon")
MOON_AT_HORIZON = eclipse_step("推月帶食", "The moon rises or sets in eclipse", "10a", "horizon")


class EclipseData(Result, step=SOLAR_DATA):
    mean: Fraction = quantity("經朔望", CYCLE_DAYS, "the mean new or full moon")
    true: Fraction = quantity("定朔望", CYCLE_DAYS, "the true one")
    node: Fraction = quantity("入交汎分", DAYS, "time since the moon crossed to the south")
    half: str = quantity("遲疾", TEXT, "the half of the moon's cycle of speed")
    in_half: Fraction = quantity("定入遲疾曆", DAYS, "from its start to the true phase")
    step: int = quantity("定限", STEPS, "the row of the lunar table")
    motion: Fraction = quantity(
        "定限行度", DEGREES, "the moon's speed in that step, as the durations take it"
    )
    sunrise: Fraction = quantity("日出分", DAYS, "sunrise")
    sunset: Fraction = quantity("日入分", DAYS, "sunset")
    mean_arc: Fraction = quantity("交常度", DEGREES, "入交 as degrees", MEAN_FROM_NODE)
    arc: Fraction = quantity("交定度", DEGREES, "that, with the sun's inequality", TRUE_FROM_NODE)


class EclipseSun(Result, step=SUN_ARC):
    year: int
    half_year: Fraction
    half: str = quantity("盈縮", TEXT, "after the winter solstice (盈) or the summer one (縮)", SUN_DAYS)
    days: Fraction = quantity("食甚入盈縮曆", DAYS, "from that solstice to greatest eclipse", SUN_DAYS)
    lead: Fraction = quantity("食甚盈縮差", SIGNED_DEGREES, "the sun's inequality", SUN_INEQUALITY)
    arc: Fraction = quantity("行定度", DEGREES, "the sun's distance from that solstice")


class AtHorizon(Result, step=SUN_AT_HORIZON):
    horizon: Horizon
    when: str = quantity("帶食", TEXT, "at sunrise (晨刻) or at sunset (昏刻)")
    gap: Fraction = quantity("帶食差", DAYS, "between that and greatest eclipse")
    covered: Fraction = quantity("所見帶食分秒", TENTHS, "how much is covered then")


def within(windows: Sequence[tuple[Fraction, Fraction]], node: Fraction) -> bool:
    """入食限: say whether a phase is near enough to a node to be tried."""
    return any(low <= node <= high for low, high in windows)


@works(SOLAR_DATA, LUNAR_DATA, MEAN_FROM_NODE, TRUE_FROM_NODE)
def eclipse_data(phase: TruePhase, times: DayTimes, variant: Variant) -> EclipseData:
    """推日食用數, 推月食用數: what the rules take from the month's working and from the tables."""
    slow, in_half = divmod((phase.mean.anomaly + phase.correction) % ANOMALY_MONTH, HALF_ANOMALY)
    step = min(floor(in_half * STEPS_A_DAY), HALF_STEPS - 1)
    row = lunar_table()[step]
    mean_arc = phase.mean.node * MOON_MOTION
    return EclipseData(
        mean=phase.mean.in_cycle,
        true=phase.in_cycle,
        node=phase.mean.node,
        half="遲" if slow else "疾",
        in_half=in_half,
        step=step,
        motion=(row.slow_motion if slow else row.fast_motion) - (SUN_STEP if variant.divisor_less_sun else 0),
        sunrise=times.sunrise,
        sunset=times.sunset,
        mean_arc=mean_arc,
        arc=(mean_arc + phase.sun.lead) % variant.node_circle,
    )


@works(SUN_DAYS, SUN_INEQUALITY, SUN_ARC)
def eclipse_sun(greatest: Fraction, variant: Variant) -> EclipseSun:
    """推食甚入盈縮曆行定度: the sun's true distance from the last solstice, at greatest eclipse."""
    year = year_of(greatest, variant)
    solstice = year_roots(year, variant).solstice
    sun = solar_inequality(greatest - solstice.moment, solstice.year_length)
    return EclipseSun(year, solstice.year_length / 2, sun.quarter[0], sun.days, sun.lead, sun.days + sun.lead)


def lodge_at(sun: EclipseSun, beyond_sun: Fraction | int, variant: Variant) -> Position:
    """Name the point of the ecliptic that lies so many degrees east of the sun."""
    since_winter = sun.arc + (0 if sun.half == "盈" else sun.half_year)
    return ECLIPTIC.locate(solstice_place(sun.year, variant).ecliptic + since_winter + beyond_sun)


def half_duration(depth: Fraction, diameter: int, factor: Fraction, motion: Fraction) -> Fraction:
    """Return the time that the moon takes over half a chord which cuts `depth` into a circle."""
    return square_root(depth * (diameter - depth)) * factor / motion


@works(SUN_AT_HORIZON, MOON_AT_HORIZON)
def at_horizon(
    data: EclipseData,
    greatest: Fraction,
    lasts: Fraction,
    magnitude: Fraction,
    *,
    solar: bool,
    inner: Fraction | None = None,
) -> AtHorizon | None:
    """推日帶食, 推月帶食: what is covered at sunrise or sunset, if either falls within the eclipse.

    Given `inner`, half of totality, the moon stays whole in the shadow for that long, as in 元史.
    """
    morning = greatest % 1 < Fraction(1, 2)
    moment = floor(greatest) + (data.sunrise if morning else data.sunset)
    gap = abs(moment - greatest)
    if gap >= lasts:
        return None
    if inner is None:
        covered = magnitude - gap * magnitude / lasts
    else:
        covered = 10 - 10 * max(gap - inner, Fraction(0)) / (lasts - inner)
    event: Literal["rises", "sets"] = "rises" if morning == solar else "sets"
    return AtHorizon(Horizon(event, moment, float(covered / 10)), "晨刻" if morning else "昏刻", gap, covered)


def _hundredths(value: Fraction, whole: str, part: str) -> str:
    units, rest = divmod(floor(value * 100), 100)
    return (chinese(units) + whole if units else "") + (chinese(rest) + part if rest else "")


def magnitude_words(magnitude: Fraction) -> str:
    """Spell a magnitude as the Bureau reported it: 九分八十六秒."""
    return _hundredths(magnitude, "分", "秒") or "不及一秒"


def lodge_words(position: Position) -> str:
    """Spell a place as the Bureau reported it: 黃道翼宿十九度六十二分."""
    opening = "初度" if position.degrees < 1 else ""
    return f"黃道{position.lodge}宿{opening}{_hundredths(position.degrees, '度', '分')}"
