"""One cycle of a planet: when and where each phase begins, and the place at each midnight."""

from functools import lru_cache
from itertools import pairwise
from math import floor
from typing import NamedTuple

from lishu.core.books import SONGSHI
from lishu.core.calendar import TERM_NAMES
from lishu.core.exact import Exact, Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, NUMBER, TEXT
from lishu.systems.common.lodges import Position
from lishu.systems.mingtian.months import mean
from lishu.systems.mingtian.planets.elements import Anomaly, Leg, Planet
from lishu.systems.mingtian.planets.inequality import FIND_INEQUALITY, FIND_LAG, inequality, lag, slope
from lishu.systems.mingtian.planets.speeds import FIND_SPANS, Pace, paces
from lishu.systems.mingtian.planets.table import Phase, phase_table
from lishu.systems.mingtian.sun.inequality import CIRCLE, CIRCLE_PARTS, DEGREE_PARTS
from lishu.systems.mingtian.sun.lodges import POSITION, carried, on_ecliptic
from lishu.systems.mingtian.units import DAYS, DEGREES, SIGNED_DEGREES, SIGNED_FEN, cut, in_days

FIND_MEAN = Step("求五星天正冬至後諸段中積中星", "The mean phases", SONGSHI.at(75, "29b"), "planets#mean")
FIND_ANOMALY = Step("求木火土三星入曆", "The place in the inequality", SONGSHI.at(75, "29b"), "planets#mean")
FIND_TIME = Step("求五星諸段定積", "When a phase begins", SONGSHI.at(75, "31a"), "planets#true")
FIND_MONTH = Step("求五星諸段所在月日", "The month and day of a phase", SONGSHI.at(75, "31a"), "planets#true")
FIND_PLACE = Step("求五星諸段加時定星", "Where a phase begins", SONGSHI.at(75, "31b"), "planets#true")
FIND_MIDNIGHT = Step(
    "求五星諸段初日晨前夜半定星", "The midnight before", SONGSHI.at(75, "32a"), "planets#midnight"
)
FIND_EACH_DAY = Step("求每日晨前夜半星行宿次", "Each midnight", SONGSHI.at(75, "33b"), "planets#days")
FIND_ANY_DAY = Step("徑求其日宿次", "Any midnight, directly", SONGSHI.at(75, "34a"), "planets#days")

# The share of 留退差 in the phase that begins at opposition, and in the station after it.
LAG_SHARES = {"後退": Fraction(1, 2), "後留": Fraction(1)}


class MeanConjunction(Result, step=FIND_MEAN):
    year: int
    count: int = quantity("積合", NUMBER, "cycles since the epoch")
    days: Fraction = quantity("平合中積", DAYS, "the mean conjunction, in days from the winter solstice")
    drift: Fraction | None = quantity("差度", DEGREES, "where the inequality begins", FIND_ANOMALY)
    anomaly: Fraction | None = quantity("平合入曆", DEGREES, "the conjunction, from there", FIND_ANOMALY)


class Start(Result, step=FIND_TIME):
    phase: Phase
    moment: Fraction
    mean_days: Fraction = quantity("中積", DAYS, "the phase's mean beginning, from the solstice", FIND_MEAN)
    mean_place: Fraction = quantity("中星", DEGREES, "the mean place", FIND_MEAN)
    anomaly: Fraction | None = quantity("入曆", DEGREES, "degrees into the inequality", FIND_ANOMALY)
    lag: Fraction | None = quantity(
        "留退差", SIGNED_DEGREES, "the correction while the planet goes back", FIND_LAG
    )
    shift: Fraction | None = quantity("盈縮定差", SIGNED_DEGREES, "added to time and place", FIND_INEQUALITY)
    days: Fraction = quantity("定積", DAYS, "the phase's true beginning, from the solstice")
    jdn: int = quantity("日辰", DAY, "its first day")
    months: int = quantity("月數", NUMBER, "mean months since the 天正 month", FIND_MONTH)
    in_month: Fraction = quantity("入月日", DAYS, "since the mean new moon", FIND_MONTH)
    term: str = quantity("所入氣", TEXT, "the mean term before it", FIND_MONTH)
    in_term: Fraction = quantity("入氣日", DAYS, "since the last mean term", FIND_MONTH)
    place: Fraction = quantity("加時定星", DEGREES, "the true place", FIND_PLACE)
    speed: Fraction = quantity("初日定行分", SIGNED_FEN, "the speed on the first day", FIND_MIDNIGHT)
    midnight: Fraction = quantity("夜半定星", DEGREES, "the place at the midnight before", FIND_MIDNIGHT)
    position: Position = quantity("夜半宿次", POSITION, "its lodge", FIND_MIDNIGHT)


class Stretch(Result, step=FIND_SPANS):
    start: Start
    pace: Pace


class Cycle(NamedTuple):
    """Its places count from the solstice of `year`, and run on past a whole circle."""

    year: int
    stretches: tuple[Stretch, ...]


@works(FIND_ANOMALY)
def starting_point(anomaly: Anomaly, years: int) -> Fraction:
    """差度: where the inequality begins, east of the solstice, so many years after the epoch."""
    return cut(Fraction(anomaly.drift * years % CIRCLE_PARTS, DEGREE_PARTS))


@works(FIND_MEAN, FIND_ANOMALY)
def mean_conjunction(planet: Planet, count: int) -> MeanConjunction:
    """求平合中積 and 入曆, from the winter solstice before the conjunction."""
    year = mean.year_at(mean.COUNT.moment_of(count * planet.period))
    solstice = mean.winter_solstice(year)
    days = cut(in_days(count * planet.period - solstice.total))
    if planet.anomaly is None:
        return MeanConjunction(year, count, days, None, None)
    drift = starting_point(planet.anomaly, solstice.years)
    return MeanConjunction(year, count, days, drift, (days - drift) % CIRCLE)


@works(FIND_MIDNIGHT)
def true_speed(speed: Fraction, change: Exact) -> Fraction:
    """初日定行分: a growing inequality adds both to the day's motion and to the day in which it is made."""
    gain = abs(speed) * change
    return cut((speed + speed * change) * 100 / (100 + gain), 2)


@works(FIND_TIME, FIND_MONTH, FIND_PLACE, FIND_MIDNIGHT)
def _start(planet: Planet, conjunction: MeanConjunction, passed: list[Start], phase: Phase) -> Start:
    """The beginning of a phase, after those that have `passed` since the conjunction."""
    year = conjunction.year
    mean_days = conjunction.days + sum(each.phase.days for each in passed)
    mean_place = conjunction.days + sum(each.phase.degrees for each in passed)
    standing = passed[-1] if passed and not passed[-1].phase.degrees else None
    anomaly = held = shift = None
    speed = phase.first_speed
    if planet.anomaly and conjunction.anomaly is not None:
        anomaly = (conjunction.anomaly + sum(each.phase.anomaly for each in passed)) % CIRCLE
        if phase.name in LAG_SHARES:
            held = LAG_SHARES[phase.name] * lag(planet.anomaly, anomaly)
        shift = standing.shift if standing else inequality(planet.anomaly, anomaly) + (held or 0)
        speed = true_speed(speed, slope(planet.anomaly, anomaly))
    days, place = mean_days + (shift or 0), mean_place + (shift or 0)
    moment = mean.winter_solstice(year).moment + days
    months, in_month = divmod(days + in_days(mean.opening_moon(year).excess), in_days(mean.MONTH))
    terms, in_term = divmod(days, in_days(mean.TERM))
    midnight = place - cut(speed * (moment % 1) / 100)
    return Start(
        phase=phase,
        moment=moment,
        mean_days=mean_days,
        mean_place=mean_place,
        anomaly=anomaly,
        lag=held,
        shift=shift,
        days=days,
        jdn=floor(moment),
        months=months,
        in_month=in_month,
        term=TERM_NAMES[terms % 24],
        in_term=in_term,
        place=place,
        speed=speed,
        midnight=midnight,
        position=on_ecliptic(year, midnight),
    )


@works(FIND_SPANS)
@lru_cache(maxsize=64)
def cycle_of(planet: Planet, count: int) -> Cycle:
    """求諸段日度率: each phase runs from its own first midnight to that of the next."""
    conjunction, following = mean_conjunction(planet, count), mean_conjunction(planet, count + 1)
    table = phase_table(planet)
    starts: list[Start] = []
    for phase in table:
        starts.append(_start(planet, conjunction, starts, phase))
    end = _start(planet, following, [], table[0])
    last_motion = (carried(end.midnight, following.year, conjunction.year) - starts[-1].midnight) % CIRCLE
    legs = [Leg(after.jdn - start.jdn, after.midnight - start.midnight) for start, after in pairwise(starts)]
    legs.append(Leg(end.jdn - starts[-1].jdn, last_motion))
    return Cycle(conjunction.year, tuple(map(Stretch, starts, paces(planet, legs))))


def cycles_over(planet: Planet, first_jdn: int, last_jdn: int) -> list[Cycle]:
    """Return the cycles that can touch these days. All corrections together are under 40 days."""
    first, last = (mean.COUNT.time_of(jdn) // planet.period for jdn in (first_jdn - 40, last_jdn + 40))
    return [cycle_of(planet, count) for count in range(first, last + 1)]


@works(FIND_ANY_DAY)
def place_after(stretch: Stretch, days: int) -> Fraction:
    """徑求其日宿次: the days, times the mean of the first day's motion and the latest's."""
    latest = stretch.pace.first + (days - 1) * stretch.pace.change
    return stretch.start.midnight + (stretch.pace.first + latest) / 2 * days / 100


@works(FIND_EACH_DAY)
def daily_places(stretch: Stretch) -> dict[int, Fraction]:
    """求每日晨前夜半星行宿次: add each day's motion, and change the motion by 日差."""
    places = {}
    place, motion = stretch.start.midnight, stretch.pace.first
    for day in range(floor(stretch.pace.days)):
        places[stretch.start.jdn + day] = place
        place, motion = place + motion / 100, motion + stretch.pace.change
    return places
