"""行星: a planet's phases, each a number of days in which its daily motion changes evenly."""

from collections.abc import Iterator

from lishu.core.constants import Emendation
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY as DATE
from lishu.core.units import decimal_unit
from lishu.systems.linde.interpolation import summed
from lishu.systems.linde.planets.appearance import Appearance
from lishu.systems.linde.sun.lodges import IN_LODGE
from lishu.systems.linde.units import DAY, FIGURE, HALF_DAY, OF_CIRCLE, day_of, midnight_of, old, rounded

EMENDATIONS = (
    Emendation(
        "A phase's days and degrees",
        "they change by so many in so many days, with no rule for what is left over",
        "in proportion to the whole days, rounded to whole days and degrees",
        "The phases run from midnight to midnight, and the chapter rounds its other days so.",
        old("41b"),
        reconstructed=True,
    ),
)

ADJUST_FIRST = Step("行星術", "The length of the first phase", old("39a"), "planets#motion")
FIND_FIRST_MIDNIGHT = Step("求初見日後夜半星所在", "The first midnight", old("39b"), "planets#motion")
FIND_NEXT_MIDNIGHT = Step("轉求次日夜半星行所至", "Each later midnight", old("40a"), "planets#motion")
FIND_MOTION = Step("求平行度及分", "A planet's daily motion", old("40b"), "planets#motion")

PARTS = decimal_unit("分", 2, signed=True, part="670ths of a degree")


class Leg(Result, step=FIND_MOTION):
    """One phase. Backward motion is negative."""

    name: str
    jdn: int = quantity("初日", DATE, "the day at whose opening midnight it begins", FIND_NEXT_MIDNIGHT)
    arc: Exact = quantity("夜半所在", IN_LODGE, "the planet at that midnight", FIND_NEXT_MIDNIGHT)
    days: int = quantity("日率", FIGURE, "the days of the phase")
    degrees: Exact = quantity(
        "度率", decimal_unit("度", 2, signed=True, part=OF_CIRCLE), "the degrees of the phase"
    )
    daily_change: Exact = quantity("日差", PARTS, "the change of the motion from day to day")
    first_motion: Exact = quantity("初日行分", PARTS, "the motion on the phase's first day")

    @property
    def last_motion(self) -> Exact:
        return self.first_motion + (self.days - 1) * self.daily_change

    @works(FIND_NEXT_MIDNIGHT)
    def arc_on(self, jdn: int) -> Exact:
        """轉求次日夜半星行所至: add the motions of the days so far."""
        days = jdn - self.jdn
        gone = (
            summed(self.first_motion, self.daily_change, days)
            if self.daily_change
            else days * self.first_motion
        )
        return self.arc + Fraction(gone, HALF_DAY)

    @works(FIND_NEXT_MIDNIGHT)
    def arcs_on(self, days: range) -> Iterator[Exact]:
        """The same for days in a row: add each day's motion to the place, and 日差 to the motion."""
        arc, change = self.arc_on(days.start), Fraction(self.daily_change, HALF_DAY)
        motion = Fraction(self.first_motion, HALF_DAY) + (days.start - self.jdn) * change
        for _ in days:
            yield arc
            arc += motion
            if change:
                motion += change


def in_degrees(whole: int, parts: int) -> Fraction:
    return whole + Fraction(parts, HALF_DAY)


@works(FIND_MOTION)
def first_motion(days: int, degrees: Exact, daily_change: Exact) -> Exact:
    """求平行度及分: the mean daily motion, less half of all its change (差率)."""
    return Fraction(degrees * HALF_DAY, days) - Fraction((days - 1) * daily_change, 2)


class Itinerary:
    """The phases that follow one appearance, laid end to end as they are found."""

    def __init__(self, appearance: Appearance) -> None:
        self.appearance = appearance
        self.legs: list[Leg] = []

    @property
    def next_jdn(self) -> int:
        return self.legs[-1].jdn + self.legs[-1].days if self.legs else day_of(self.appearance.time) + 1

    @property
    def time(self) -> Exact:
        """The time by whose season the next phase is chosen."""
        return midnight_of(self.next_jdn) if self.legs else self.appearance.time

    @works(ADJUST_FIRST)
    def adjusted(self, days: int) -> int:
        """息加消減: give back to the first phase the days by which the sun moved the appearance."""
        return days - rounded(Fraction(self.appearance.solar_shift, DAY))

    @works(FIND_FIRST_MIDNIGHT)
    def go(self, name: str, days: int, degrees: Exact = 0, daily_change: Exact = 0) -> None:
        """Add a phase, unless it has no days. The first begins at the midnight after the appearance."""
        if days <= 0:
            return
        motion = first_motion(days, degrees, daily_change)
        if self.legs:
            arc = self.legs[-1].arc + self.legs[-1].degrees
        else:
            arc = self.appearance.arc + Fraction((DAY - self.appearance.time % DAY) * motion, DAY * HALF_DAY)
        self.legs.append(Leg(name, self.next_jdn, arc, days, degrees, daily_change, motion))
