"""Eclipses of the sun: the parallax corrections, the magnitude and the duration."""

from lishu.core.books import SONGSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import NUMBER, TEXT
from lishu.systems.mingtian.eclipses.nodes import HALF_CIRCLE, Approach
from lishu.systems.mingtian.sun.inequality import HALF_YEAR
from lishu.systems.mingtian.units import (
    DAY_PARTS,
    DEGREES,
    FEN,
    FIGURE,
    PARTS,
    SIGNED_FEN,
    TENTHS,
    cut,
    fold,
    limb_name,
    subtract_and_multiply,
)

CONSTANTS = Constants()
_add = CONSTANTS.add
LIMIT = _add("日食限", 1464, FEN, "the widest distance at which the sun is eclipsed", SONGSHI.at(75, "17b"))
WINTER_LIMB = _add(
    "盈初限縮末限", exact("60.875"), DEGREES, "either side of midwinter", SONGSHI.at(75, "17b")
)
SUMMER_LIMB = _add(
    "縮初限盈末限", exact("121.75"), DEGREES, "either side of midsummer", SONGSHI.at(75, "17b")
)
GREATEST_PARALLAX = _add("食差極數", 508, FEN, "the greatest of either correction", SONGSHI.at(75, "19b"))
FULL_DEPTH = _add("日食分法", 976, FEN, "the depth of a total eclipse", SONGSHI.at(75, "20b"))
PARALLAX_RATE = _add(
    "東西食差率",
    Fraction(106, 3093),
    FIGURE,
    "106 ÷ 3093: scales the east–west parabola",
    SONGSHI.at(75, "19b"),
)
DURATION_DIVISOR = _add(
    "日食汎用法", 271, NUMBER, "divides the parabola of the sun's depth", SONGSHI.at(75, "21a")
)
QUARTER_DAY = DAY_PARTS // 4

EMENDATIONS = (
    Emendation(
        "東西食差, the seasons of its sign",
        printed="盈初縮末限者; 縮初盈末限者",
        adopted="盈初末限者; 縮初末限者",
        why="The printed words repeat those of the sentence before, on the north–south correction. Here they "
        "reverse the correction just where it is greatest. 崇天曆 before it (卷73, 5b) and 授時曆 after it "
        "(元史 卷55, 13b) both change the sign at the solstices, where the correction is nothing.",
        citation=SONGSHI.at(75, "20a"),
        reconstructed=True,
    ),
)

FIND_PARALLAX = Step("求日食四正食差定數", "Season and hour", SONGSHI.at(75, "19a"), "eclipses#parallax")
FIND_TRUE_DISTANCE = Step(
    "求日月食去交定分", "The corrected distance", SONGSHI.at(75, "20a"), "eclipses#magnitude"
)
FIND_MAGNITUDE = Step("求日月食分", "The magnitude", SONGSHI.at(75, "20b"), "eclipses#magnitude")
FIND_DURATION = Step("求日食汎用刻分", "The sun's half duration", SONGSHI.at(75, "21a"), "eclipses#duration")


class Parallax(Result, step=FIND_PARALLAX):
    limb: str = quantity("盈縮初末", TEXT, "the part of the year")
    argument: Fraction = quantity("初末限", DEGREES, "distance from its solstice, doubled in winter")
    east_west_plain: int = quantity("東西食差汎數", FEN, "the correction for six in the morning or evening")
    north_south_plain: int = quantity("南北食差汎數", FEN, "the correction for noon")
    north_south: int = quantity(
        "南北食差定數", SIGNED_FEN, "the north–south correction for this hour; + is northward"
    )
    east_west: int = quantity(
        "東西食差定數", SIGNED_FEN, "the east–west correction for this hour; + is northward"
    )


class SolarDepth(Result, step=FIND_MAGNITUDE):
    parallax: Parallax
    distance: int = quantity("去交定分", FEN, "the corrected distance, on the north side", FIND_TRUE_DISTANCE)
    side: str = quantity("陰陽曆食", TEXT, "the moon passes north (陰) or south (陽) of the sun's centre")
    depth: int = quantity("陰陽曆食分", FEN, "how far inside the nearer limit")
    magnitude: Fraction = quantity("食分", TENTHS, "tenths of the diameter")
    plain_duration: int = quantity("汎用刻分", PARTS, "half the duration, at mean speed", FIND_DURATION)


def _share(plain: int, parts: Exact) -> int:
    """Take of a correction as much as `parts` are of a quarter of the day."""
    return int(Fraction(plain * parts, QUARTER_DAY))


@works(FIND_PARALLAX)
def parallax(sun: Fraction, after_noon: Fraction) -> Parallax:
    """求日食四正食差定數. The text's 內減外加 is a shift to the south, and its 內加外減 one to the north."""
    ahead = sun <= HALF_CIRCLE
    entered = sun if ahead else sun - HALF_CIRCLE
    first, distance = fold(entered, HALF_YEAR, WINTER_LIMB if ahead else SUMMER_LIMB)
    winter = ahead == first
    argument = cut(abs(distance), 2) * (2 if winter else 1)
    east_west = subtract_and_multiply(argument, 2 * SUMMER_LIMB) * PARALLAX_RATE // 1
    north_south = GREATEST_PARALLAX - east_west
    _, from_meridian = fold(abs(after_noon), 2 * QUARTER_DAY, QUARTER_DAY)
    toward_noon = QUARTER_DAY - abs(after_noon)
    eastward = from_meridian if after_noon <= 0 else -from_meridian
    return Parallax(
        limb=limb_name("盈" if ahead else "縮", first),
        argument=argument,
        east_west_plain=east_west,
        north_south_plain=north_south,
        north_south=_share(north_south, -toward_noon if winter else toward_noon),
        east_west=_share(east_west, -eastward if ahead else eastward),
    )


@works(FIND_TRUE_DISTANCE, FIND_MAGNITUDE, FIND_DURATION)
def solar_depth(near: Approach) -> SolarDepth | None:
    """求日食分: only a moon that ends up north of the node covers the sun, wholly at a third of the limit."""
    shift = parallax(near.sun, near.greatest.after_noon)
    distance = (near.distance if near.north else -near.distance) + shift.north_south + shift.east_west
    if not 0 < distance < LIMIT:
        return None
    side, depth = ("陽曆", 2 * distance) if 3 * distance <= LIMIT else ("陰曆", LIMIT - distance)
    magnitude = cut(Fraction(10 * depth, FULL_DEPTH), 2)
    duration = subtract_and_multiply(depth, 2 * FULL_DEPTH) // DURATION_DIVISOR
    return SolarDepth(shift, distance, side, depth, magnitude, duration)
