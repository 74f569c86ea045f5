"""How far the sun and the moon stand from their mean places: 盈縮差 and 遲疾差, read from the 立成."""

from math import floor

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT
from lishu.systems.datong.constants import (
    ANOMALY_MONTH,
    HALF_ANOMALY,
    STEP_DAYS,
    STEPS_A_DAY,
    SUMMER_QUARTER,
    WINTER_QUARTER,
    YEAR,
)
from lishu.systems.datong.months.tables import HALF_STEPS, lunar_table, solar_table
from lishu.systems.datong.units import DAYS, DEGREES, SIGNED_DEGREES, STEPS

SOLAR_ANOMALY = Step("推各月盈縮曆", "Days since a solstice", MINGSHI.at(35, "7b"), "phases#sun")
SOLAR_ARGUMENT = Step("推初末限", "Days from the nearer solstice", MINGSHI.at(35, "7b"), "phases#sun")
SOLAR_INEQUALITY = Step("推盈縮差", "The sun's inequality", MINGSHI.at(35, "7b"), "phases#sun")
LUNAR_ANOMALY = Step(
    "推各月遲疾曆", "Days since the fastest or slowest moon", MINGSHI.at(35, "8a"), "phases#moon"
)
LUNAR_STEP = Step("推遲疾限", "The step of the lunar table", MINGSHI.at(35, "8a"), "phases#moon")
LUNAR_INEQUALITY = Step("求遲疾差", "The moon's inequality", MINGSHI.at(35, "8a"), "phases#moon")


class SolarInequality(Result, step=SOLAR_INEQUALITY):
    days: Fraction = quantity("盈縮曆", DAYS, "time since the last solstice", SOLAR_ANOMALY)
    quarter: str = quantity("盈縮初末", TEXT, "ahead (盈) or behind (縮); first or last part", SOLAR_ARGUMENT)
    argument: Fraction = quantity(
        "初末限", DAYS, "time from the solstice that rules this part", SOLAR_ARGUMENT
    )
    gain: Fraction = quantity("加分", DEGREES, "what that day adds, from the table")
    total: Fraction = quantity("盈縮積", DEGREES, "the inequality at that day's start, from the table")
    size: Fraction = quantity("盈縮差", DEGREES, "the sun's distance from its mean place")

    @property
    def ahead(self) -> bool:
        """Say whether this is the 盈 half, from the winter solstice to the summer one."""
        return self.quarter[0] == "盈"

    @property
    def lead(self) -> Fraction:
        """Return the true place less the mean."""
        return self.size if self.ahead else -self.size


class LunarInequality(Result, step=LUNAR_INEQUALITY):
    half: str = quantity("遲疾", TEXT, "ahead of its mean place (疾) or behind (遲)", LUNAR_ANOMALY)
    days: Fraction = quantity("遲疾曆", DAYS, "time since that half began", LUNAR_ANOMALY)
    step: int = quantity("遲疾限", STEPS, "the row of the table", LUNAR_STEP)
    start: Fraction = quantity("日率", DAYS, "when that row begins")
    gain: Fraction = quantity("損益分", SIGNED_DEGREES, "what the row adds (益) or takes away (損)")
    total: Fraction = quantity("遲疾積", DEGREES, "the inequality at the row's start")
    size: Fraction = quantity("遲疾差", DEGREES, "the moon's distance from its mean place")
    motion: Fraction = quantity("限行度", DEGREES, "the moon's motion during that step")

    @property
    def lead(self) -> Fraction:
        """Return the true place less the mean."""
        return self.size if self.half == "疾" else -self.size


@works(SOLAR_ANOMALY, SOLAR_ARGUMENT, SOLAR_INEQUALITY)
def solar_inequality(since_winter: Fraction, year_length: Fraction = YEAR) -> SolarInequality:
    """推盈縮差, at a time counted in days from any winter solstice."""
    half_year = year_length / 2
    halves, days = divmod(since_winter, half_year)
    ahead = halves % 2 == 0
    early = days <= (WINTER_QUARTER if ahead else SUMMER_QUARTER)
    argument = days if early else half_year - days
    total, gain = solar_table(ahead == early)[floor(argument)]
    quarter = ("盈" if ahead else "縮") + ("初" if early else "末")
    return SolarInequality(days, quarter, argument, gain, total, total + argument % 1 * gain)


@works(LUNAR_ANOMALY, LUNAR_STEP, LUNAR_INEQUALITY)
def lunar_inequality(since_fastest: Fraction) -> LunarInequality:
    """求遲疾差, at a time (入轉) counted in days from any moment when the moon was fastest."""
    slow, days = divmod(since_fastest % ANOMALY_MONTH, HALF_ANOMALY)
    table = lunar_table()
    step = min(floor(days * STEPS_A_DAY), HALF_STEPS - 1)
    if days < table[step].start:  # 如不及減，則退一位
        step -= 1
    row = table[step]
    size = row.total + (days - row.start) * row.gain / STEP_DAYS
    motion = row.slow_motion if slow else row.fast_motion
    return LunarInequality("遲" if slow else "疾", days, step, row.start, row.gain, row.total, size, motion)
