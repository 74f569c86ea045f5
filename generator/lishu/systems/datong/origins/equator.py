"""黃赤道差 and 黃赤道內外度: from a degree of the ecliptic to the equator, along it and across it."""

from functools import cache

from lishu.core.books import MINGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.datong.digits import square_root, to_miao
from lishu.systems.datong.origins.arcs import (
    LAST_ARC,
    QUADRANT,
    RADIUS,
    TABLE_ARCS,
    arc_excess,
    find_sagitta,
)
from lishu.systems.datong.runs import Proportion
from lishu.systems.datong.units import DEGREES

CONSTANTS = Constants()
ROUND_OBLIQUITY = CONSTANTS.add(
    "二至黃赤道內外半弧背", 24, DEGREES, "the ecliptic's tilt, rounded, for 黃赤道差", MINGSHI.at(32, "3a")
)
GREAT_LEG = CONSTANTS.add(
    "黃赤道大股", exact("56.0268"), DEGREES, "the radius less that arc's sagitta", MINGSHI.at(32, "3a")
)
OBLIQUITY = CONSTANTS.add(
    "二至黃赤道內外度", exact("23.90"), DEGREES, "the ecliptic's tilt, as measured", MINGSHI.at(33, "27b")
)
OBLIQUITY_CHORD = CONSTANTS.add(
    "二至內外半弧弦", exact("23.71"), DEGREES, "the half-chord of the measured tilt", MINGSHI.at(33, "28a")
)

EMENDATIONS = (
    Emendation(
        "黃赤道內外度",
        printed="the excess is added to the small sagitta, 小弧矢",
        adopted="it is added to the small half-chord, 小弧弦",
        why="An arc is its chord plus the excess. The punctuated edition and the worked example have it so.",
        citation=MINGSHI.at(32, "17a"),
    ),
)

FIND_EQUATOR_ARC = Step(
    "求黃道各度下赤道積度術",
    "From the ecliptic to the equator",
    MINGSHI.at(32, "6a"),
    "origins-sphere#equator",
)
FIND_DECLINATION = Step(
    "推黃道各度距赤道內外及去極遠近術",
    "The sun's distance from the equator and the pole",
    MINGSHI.at(32, "16b"),
    "origins-sphere#declination",
)


class EquatorArc(Result, step=FIND_EQUATOR_ARC):
    ecliptic: Exact = quantity("黃道積度", DEGREES, "the arc of the ecliptic from a solstice")
    sagitta: Exact = quantity("黃道矢度", DEGREES, "its sagitta")
    slant: Exact = quantity("黃赤道小弦", DEGREES, "the radius less the sagitta, in the ecliptic's plane")
    level: Exact = quantity("黃赤道小股", DEGREES, "that line, laid down on the equator's plane")
    chord: Exact = quantity("黃道半弧弦", DEGREES, "the half-chord of the ecliptic's arc")
    daily_radius: Exact = quantity("赤道小弦", DEGREES, "the distance from the polar axis")
    equator_chord: Exact = quantity("赤道半弧弦", DEGREES, "the half-chord, enlarged to reach the equator")
    equator_leg: Exact = quantity("赤道橫大句", DEGREES, "the level line, enlarged likewise")
    equator_sagitta: Exact = quantity("赤道橫弧矢", DEGREES, "the radius less that")
    equator: Exact = quantity("赤道積度", DEGREES, "the arc of the equator from the solstice")


class Declination(Result, step=FIND_DECLINATION):
    ecliptic: Exact = quantity("黃道積度", DEGREES, "the arc of the ecliptic from a solstice")
    sagitta: Exact = quantity("內外矢", DEGREES, "the radius less the distance from the polar axis")
    chord: Exact = quantity("內外半弧弦", DEGREES, "the height above or below the equator's plane")
    excess: Exact = quantity("半背弦差", DEGREES, "sagitta² ÷ diameter")
    declination: Exact = quantity("內外度", DEGREES, "the arc from the equator")
    winter_polar: Exact = quantity("冬至前後去極", DEGREES, "from the north pole, near the winter solstice")
    summer_polar: Exact = quantity("夏至前後去極", DEGREES, "from the north pole, near the summer solstice")


@works(FIND_EQUATOR_ARC)
def equator_arc(ecliptic: Exact) -> EquatorArc:
    """求黃道各度下赤道積度術: the arc of the equator that matches an arc of the ecliptic from a solstice."""
    sagitta = find_sagitta(ecliptic).sagitta
    slant = RADIUS - sagitta
    level = to_miao(slant * GREAT_LEG / RADIUS)
    chord = ecliptic - arc_excess(sagitta)
    daily_radius = square_root(chord**2 + level**2)
    equator_chord = to_miao(chord * RADIUS / daily_radius)
    equator_leg = to_miao(level * RADIUS / daily_radius)
    equator_sagitta = RADIUS - equator_leg
    equator = equator_chord + arc_excess(equator_sagitta)
    return EquatorArc(
        ecliptic,
        sagitta,
        slant,
        level,
        chord,
        daily_radius,
        equator_chord,
        equator_leg,
        equator_sagitta,
        equator,
    )


@works(FIND_DECLINATION)
def declination(arc: EquatorArc) -> Declination:
    """推黃道各度距赤道內外及去極遠近術: how far a point of the ecliptic lies from the equator."""
    sagitta = RADIUS - arc.daily_radius
    chord = to_miao(arc.slant * OBLIQUITY_CHORD / RADIUS)
    excess = arc_excess(sagitta)
    away = chord + excess
    return Declination(arc.ecliptic, sagitta, chord, excess, away, QUADRANT + away, QUADRANT - away)


@cache
def equator_table() -> tuple[EquatorArc, ...]:
    """黃赤道相求弧矢諸率立成: a row for each degree from a solstice, and one for the equinox."""
    return tuple(equator_arc(arc) for arc in TABLE_ARCS)


@cache
def declination_table() -> tuple[Declination, ...]:
    """黃道每度去赤道內外及去北極立成."""
    return tuple(declination(row) for row in equator_table())


@cache
def _to_equator() -> Proportion:
    return Proportion((row.ecliptic, row.equator) for row in equator_table())


@cache
def _to_ecliptic() -> Proportion:
    return Proportion((row.equator, row.ecliptic) for row in equator_table())


def to_equator(ecliptic: Exact) -> Exact:
    """Turn an ecliptic arc of up to a quadrant from a solstice into the equator's.

    From an equinox the two columns change places, so that this turns the equator's into the ecliptic's.
    """
    return ecliptic if ecliptic >= LAST_ARC else _to_equator()(ecliptic)


def to_ecliptic(equator: Exact) -> Exact:
    """Undo `to_equator`."""
    return equator if equator >= LAST_ARC else _to_ecliptic()(equator)
