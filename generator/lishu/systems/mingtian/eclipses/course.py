"""The course of an eclipse: the bearings and watches of its phases, and what shows at the horizon."""

from math import floor
from typing import NamedTuple

from lishu.core.books import SONGSHI
from lishu.core.constants import Emendation
from lishu.core.exact import Fraction
from lishu.core.numerals import chinese
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import TEXT, YES_NO
from lishu.systems.mingtian.daylight.clepsydra import sunrise_and_sunset, twilight
from lishu.systems.mingtian.eclipses import lunar, solar
from lishu.systems.mingtian.eclipses.contacts import Contacts, contacts
from lishu.systems.mingtian.eclipses.nodes import Approach, approach
from lishu.systems.mingtian.months.hours import KE_PARTS, VIGIL
from lishu.systems.mingtian.months.phases import TruePhase
from lishu.systems.mingtian.units import DATE, DAY_PARTS, PARTS, TENTHS, cut, remainder

EMENDATIONS = (
    Emendation(
        "帶食 in a total eclipse",
        printed="take 既內刻分 from 帶食差; if it cannot be taken, the moon is total at the horizon",
        adopted="divide 帶食差 by 既外刻分; if it is the greater, the moon is total at the horizon",
        why="The note is taken over from 崇天曆 (卷73, 8b), which counts 帶食差 from the greatest phase. "
        "This rule counts it from the outer contact, so a barely touched moon would be total.",
        citation=SONGSHI.at(75, "23a"),
        reconstructed=True,
    ),
)

FIND_BEARINGS = Step("求日月食初虧復滿方位", "The bearings", SONGSHI.at(75, "22a"), "eclipses#bearings")
FIND_WATCH_LENGTH = Step("求月食更點定法", "The length of a watch", SONGSHI.at(75, "22a"), "eclipses#watches")
FIND_WATCHES = Step(
    "求月食入更點", "The watches of a lunar eclipse", SONGSHI.at(75, "22b"), "eclipses#watches"
)
FIND_HORIZON = Step(
    "求日月帶食出入所見分數", "Rising or setting in eclipse", SONGSHI.at(75, "23a"), "eclipses#horizon"
)


class Bearings(Result, step=FIND_BEARINGS):
    first: str = quantity("初虧方位", TEXT, "where the disc is first touched")
    greatest: str | None = quantity("食甚方位", TEXT, "the side that is covered")
    last: str = quantity("復滿方位", TEXT, "where it is last touched")


class Watches(Result, step=FIND_WATCHES):
    watch: Fraction = quantity("更法", PARTS, "a fifth of the night, dusk to dawn", FIND_WATCH_LENGTH)
    point: Fraction = quantity("點法", PARTS, "a fifth of a watch", FIND_WATCH_LENGTH)
    first: str | None = quantity("虧初更點", TEXT, "the watch of first contact")
    greatest: str | None = quantity("食甚更點", TEXT, "the watch of the greatest phase")
    last: str | None = quantity("復滿更點", TEXT, "the watch of last contact")


class AtHorizon(Result, step=FIND_HORIZON):
    moment: Fraction = quantity("日出入", DATE, "the sunrise or sunset that falls within the eclipse")
    rises: bool = quantity("帶食出", YES_NO, "the eclipsed body is rising")
    span: Fraction = quantity("帶食差", PARTS, "from the nearer contact")
    magnitude: Fraction = quantity("所見之分", TENTHS, "tenths of the diameter then covered")


class Course(NamedTuple):
    """An eclipse as far as its contacts, from which the rest follows."""

    near: Approach
    depth: solar.SolarDepth | lunar.LunarDepth
    contacts: Contacts
    totality: lunar.Totality | None

    @property
    def is_solar(self) -> bool:
        return isinstance(self.depth, solar.SolarDepth)

    @property
    def passes_north(self) -> bool:
        """Whether the moon goes by north of the sun's centre, or the shadow north of the moon's."""
        return self.depth.side == "陰曆" if isinstance(self.depth, solar.SolarDepth) else not self.near.north


def eclipse_at(phase: TruePhase) -> Course | None:
    """Work the eclipse at a new or full moon, if there is one."""
    near = approach(phase)
    depth = lunar.lunar_depth(near) if phase.mean.quarter else solar.solar_depth(near)
    if depth is None:
        return None
    times = contacts(near, depth.plain_duration)
    total = lunar.totality(depth, times.duration) if isinstance(depth, lunar.LunarDepth) else None
    return Course(near, depth, times, total)


@works(FIND_BEARINGS)
def bearings(eclipse: Course) -> Bearings:
    """求日月食初虧復滿方位, on the meridian. To be central, the sun must pass 8 分, the moon reach it."""
    magnitude = eclipse.depth.magnitude
    begins, ends, central = ("西", "東", magnitude > 8) if eclipse.is_solar else ("東", "西", magnitude >= 8)
    if central:
        return Bearings(f"正{begins}", None, f"正{ends}")
    side = "北" if eclipse.passes_north else "南"
    return Bearings(begins + side, f"正{side}", ends + side)


@works(FIND_WATCH_LENGTH, FIND_WATCHES)
def watches(eclipse: Course, *, palace: bool = False) -> Watches:
    """求月食入更點: the watch and point of each phase in the night, which the `palace` ends early."""
    greatest = eclipse.near.greatest.moment
    light = twilight(floor(greatest))
    watch = (2 * light.dawn - palace * VIGIL * KE_PARTS) / 5

    def name(moment: Fraction) -> str | None:
        since_dusk = (remainder(moment) - light.dusk) % DAY_PARTS
        whole, points = divmod(since_dusk // (watch / 5), 5)
        return f"{chinese(whole + 1) if whole else '初'}更{chinese(points + 1)}點" if whole < 5 else None

    return Watches(
        watch, watch / 5, name(eclipse.contacts.first), name(greatest), name(eclipse.contacts.last)
    )


@works(FIND_HORIZON)
def at_horizon(eclipse: Course) -> AtHorizon | None:
    """求日月帶食出入所見分數: the magnitude grows evenly from each contact."""
    times = eclipse.contacts
    sunrise, sunset = sunrise_and_sunset(floor(eclipse.near.greatest.moment))
    for moment in (sunrise, sunset):
        if times.first < moment < times.last:
            span = min(moment - times.first, times.last - moment) * DAY_PARTS
            growth = eclipse.totality.outer if eclipse.totality else times.duration
            magnitude = cut(eclipse.depth.magnitude * min(span / growth, Fraction(1)), 2)
            return AtHorizon(moment, eclipse.is_solar == (moment == sunrise), span, magnitude)
    return None
