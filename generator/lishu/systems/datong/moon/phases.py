"""The moon's place at each true phase, and at that day's midnight, dawn and dusk."""

from functools import lru_cache
from math import floor

from lishu.core.books import MINGSHI
from lishu.core.exact import Fraction
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.common.lodges import Position
from lishu.systems.datong.constants import ANOMALY_MONTH, CIRCLE, HALF_YEAR, QUARTER_YEAR
from lishu.systems.datong.daylight.clepsydra import MIAO_IN_DAY
from lishu.systems.datong.daylight.day_times import sunrises_from, twilight_miao
from lishu.systems.datong.months.inequalities import SolarInequality, solar_inequality
from lishu.systems.datong.months.roots import year_of, year_roots
from lishu.systems.datong.months.syzygies import true_phase
from lishu.systems.datong.moon.constants import DAILY_MOTIONS
from lishu.systems.datong.moon.path import (
    FROM_CROSSING,
    IN_PATH_LODGE,
    THOUSANDTHS,
    PathPoint,
    path_at,
    path_difference,
)
from lishu.systems.datong.rules import Quadrant, Variant
from lishu.systems.datong.sun.lodges import EQUATOR, POSITION
from lishu.systems.datong.sun.solstice import equatorial_arc, solstice_place
from lishu.systems.datong.units import DAYS, DEGREES, SIGNED_DEGREES, cut


def _step(name: str, english: str, leaf: str, anchor: str) -> Step:
    return Step(name, english, MINGSHI.at(35, leaf), f"moon#{anchor}")


TRUE_SOLAR = _step("推定朔弦望入盈縮曆及盈縮定差", "The sun at a true phase", "22a", "phase-ecliptic")
PHASE_MEAN_ARC = _step("推定朔弦望加時中積", "The moon's arc, from the mean sun", "22b", "phase-ecliptic")
PHASE_ECLIPTIC = _step("推黃道加時定積度", "The moon on the ecliptic", "22b", "phase-ecliptic")
PHASE_EQUATOR = _step("推赤道加時定積度及宿次", "The moon on the equator", "23a", "phase-ecliptic")
PHASE_ARC = _step("推正半中交後積度", "The moon's distance from the crossing", "23b", "phase-path")
PHASE_ARGUMENT = _step("推初末限", "From the nearer end of the quadrant", "23b", "phase-path")
PHASE_DIFFERENCE = _step("推月道與赤道定差", "From the equator to the path", "23b", "phase-path")
PHASE_ALONG = _step("推正半中交加時月道定積度", "The moon along its path", "24a", "phase-path")
PHASE_LODGE = _step("推定朔弦望加時月道宿次", "Its lodge on the path", "24a", "phase-path")
MIDNIGHT_ANOMALY = _step("推夜半入轉日", "The cycle of speed at midnight", "24b", "midnight")
SINCE_MIDNIGHT = _step("推加時入轉度", "The moon's motion since midnight", "24b", "midnight")
MIDNIGHT_PLACE = _step("推定朔弦望夜半入轉積度及宿次", "The moon at midnight", "25a", "midnight")
TWILIGHT_MOTION = _step("推晨昏入轉日及轉度", "Its motion until dawn and dusk", "25b", "twilight")
TWILIGHT_PLACE = _step("推晨昏轉積度及宿次", "The moon at dawn and dusk", "26a", "twilight")


class TwilightPlace(Result, step=TWILIGHT_PLACE):
    part: Fraction = quantity("晨昏分", DAYS, "the time of dawn or of dusk", TWILIGHT_MOTION)
    anomaly: Fraction = quantity("晨昏入轉日", DAYS, "time since the moon was fastest", TWILIGHT_MOTION)
    moved: Fraction = quantity("晨昏轉度", DEGREES, "the moon's motion since midnight", TWILIGHT_MOTION)
    along: PathPoint = quantity("晨昏轉積度", FROM_CROSSING, "the moon then, along its path")
    position: PathPoint = quantity("晨昏宿次", IN_PATH_LODGE, "the same among the path's lodges")


class PhasePlace(Result, step=PHASE_LODGE):
    """`ecliptic` counts from the 天正冬至 of `year`; `path` is the count of the node whose path it is on.

    `ahead` says that `solar` is a 盈曆, and not a 縮曆.
    """

    moment: Fraction
    jdn: int
    ahead: bool
    year: int
    path: int
    solar: Fraction = quantity("定盈縮曆", DAYS, "from the last solstice to the true phase", TRUE_SOLAR)
    lead: Fraction = quantity("盈縮定差", SIGNED_DEGREES, "the sun's inequality then", TRUE_SOLAR)
    mean_arc: Fraction = quantity("加時中積", DEGREES, "the mean sun, and a quadrant a phase", PHASE_MEAN_ARC)
    ecliptic: Fraction = quantity("黃道加時定積度", DEGREES, "the moon, from 冬至", PHASE_ECLIPTIC)
    equatorial: Fraction = quantity("赤道加時定積度", DEGREES, "the same on the equator", PHASE_EQUATOR)
    on_equator: Position = quantity("赤道加時宿次", POSITION, "among the equator's lodges", PHASE_EQUATOR)
    arc: PathPoint = quantity(
        "正半中交後積度", FROM_CROSSING, "along the equator from the crossing", PHASE_ARC
    )
    argument: Fraction = quantity("初末限", DEGREES, "from the nearer end of its quadrant", PHASE_ARGUMENT)
    difference: Fraction = quantity("定差", SIGNED_DEGREES, "the path less the equator", PHASE_DIFFERENCE)
    along: PathPoint = quantity("加時月道定積度", FROM_CROSSING, "along the path", PHASE_ALONG)
    position: PathPoint = quantity("加時月道宿次", IN_PATH_LODGE, "among the path's lodges")
    anomaly: Fraction = quantity(
        "夜半入轉日", DAYS, "since the moon was fastest, at midnight", MIDNIGHT_ANOMALY
    )
    motion: Fraction = quantity("轉定度", DEGREES, "its motion on that day of the cycle", SINCE_MIDNIGHT)
    moved: Fraction = quantity("加時入轉度", DEGREES, "its motion from midnight to the phase", SINCE_MIDNIGHT)
    midnight: PathPoint = quantity("夜半積度", FROM_CROSSING, "the moon at midnight", MIDNIGHT_PLACE)
    at_midnight: PathPoint = quantity("夜半宿次", IN_PATH_LODGE, "among the path's lodges", MIDNIGHT_PLACE)


def _mean_arc(sun: SolarInequality, quarter: int, quadrant: Quadrant) -> Fraction:
    """加時中積: the mean sun's degrees from 冬至, and a quadrant more for each phase."""
    if quadrant is Quadrant.OF_YEAR:
        return sun.days + (quarter + (0 if sun.ahead else 2)) % 4 * QUARTER_YEAR
    return sun.days + (0 if sun.ahead else HALF_YEAR) + quarter * CIRCLE / 4


@works(
    TRUE_SOLAR, PHASE_MEAN_ARC, PHASE_ECLIPTIC, PHASE_EQUATOR, PHASE_ARC, PHASE_ARGUMENT, PHASE_DIFFERENCE,
    PHASE_ALONG, PHASE_LODGE, MIDNIGHT_ANOMALY, SINCE_MIDNIGHT, MIDNIGHT_PLACE,
)  # fmt: skip
@lru_cache(maxsize=128)
def phase_place(count: int, variant: Variant) -> PhasePlace:
    """Place the moon at a true phase, from the sun. Phases count from the epoch's 天正經朔, four a month."""
    lunation, quarter = divmod(count, 4)
    phase = true_phase(lunation, quarter, variant)
    year = year_of(phase.moment, variant)
    solstice = year_roots(year, variant).solstice
    sun = solar_inequality(phase.moment - solstice.moment, solstice.year_length)
    mean_arc = _mean_arc(sun, quarter, variant.moon_quadrant) % CIRCLE
    ecliptic = (mean_arc + sun.lead) % CIRCLE
    equatorial = equatorial_arc(ecliptic)
    from_origin = solstice_place(year, variant).equatorial + equatorial

    path, arc = path_at(phase.moment, from_origin, variant)
    argument, thousandths = path_difference(arc, path.crossing.limit, path.quadrant)
    difference = thousandths / THOUSANDTHS
    along = PathPoint(path, arc + difference)

    jdn, part = divmod(phase.moment, 1)
    anomaly = (phase.mean.anomaly + phase.correction - part) % ANOMALY_MONTH
    motion = DAILY_MOTIONS[floor(anomaly)]
    moved = (cut(part, 4) if variant.cuts_phase_time else part) * motion
    midnight = PathPoint(path, along.degrees - moved)
    return PhasePlace(
        moment=phase.moment,
        jdn=jdn,
        ahead=sun.ahead,
        year=year,
        path=path.count,
        solar=sun.days,
        lead=sun.lead,
        mean_arc=mean_arc,
        ecliptic=ecliptic,
        equatorial=equatorial,
        on_equator=EQUATOR.locate(from_origin),
        arc=PathPoint(path, arc),
        argument=argument,
        difference=difference,
        along=along,
        position=along,
        anomaly=anomaly,
        motion=motion,
        moved=moved,
        midnight=midnight,
        at_midnight=midnight,
    )


def twilights(place: PhasePlace, days: int, variant: Variant, *, at_dusk: bool) -> list[int]:
    """晨昏分: dawn or dusk, in 秒 since midnight, on so many days from that of a phase."""
    sunrises = sunrises_from(place.jdn, place.ahead, place.solar, days, variant)
    return [twilight_miao(sunrise, at_dusk=at_dusk) for sunrise in sunrises]


@works(TWILIGHT_MOTION, TWILIGHT_PLACE)
@lru_cache(maxsize=4)
def twilight_place(count: int, variant: Variant, *, at_dusk: bool) -> TwilightPlace:
    """推晨昏轉積度及宿次: the moon at dawn or at dusk on the day of a phase."""
    place = phase_place(count, variant)
    part = Fraction(twilights(place, 1, variant, at_dusk=at_dusk)[0], MIAO_IN_DAY)
    moved = part * place.motion
    along = PathPoint(place.midnight.path, place.midnight.degrees + moved)
    return TwilightPlace(part, (place.anomaly + part) % ANOMALY_MONTH, moved, along, along)
