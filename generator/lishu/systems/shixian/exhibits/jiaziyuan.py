"""The pages on 甲子元."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.numerals import month_name
from lishu.systems.shixian.angles import arc
from lishu.systems.shixian.declarations import jiaziyuan as declared
from lishu.systems.shixian.declarations.jiaziyuan import RULES
from lishu.systems.shixian.eclipses import predicted
from lishu.systems.shixian.eclipses.circles import constants, lunar, solar, syzygy, triangles
from lishu.systems.shixian.exhibits import places, record
from lishu.systems.shixian.exhibits.eclipses import labelled, part, parts
from lishu.systems.shixian.exhibits.figures import circles as draw
from lishu.systems.shixian.exhibits.own_words import OwnWords
from lishu.systems.shixian.exhibits.printed import Check, beside, moment, of_arc, of_time
from lishu.systems.shixian.exhibits.sample import lines
from lishu.systems.shixian.months import mean_terms, phases, terms
from lishu.systems.shixian.months.count import months
from lishu.systems.shixian.moon import circles
from lishu.systems.shixian.sun import circles as sun_circles
from lishu.systems.shixian.sun import place

__all__ = ["beside", "circles", "constants", "declared", "draw", "labelled", "lines", "lunar", "part"]
__all__ += ["parts", "places", "record", "solar", "sun_circles", "syzygy", "triangles"]

OWN = OwnWords(RULES)
SUN_CONSTANTS = [*declared.SUN, *sun_circles.CONSTANTS]
EMENDATIONS = (*declared.EMENDATIONS, *constants.EMENDATIONS)

# 雍正八年正月初五: between the phases, where all three of the moon's equations show.
YEAR = 1730
DAY = months(RULES, YEAR)[0].first_jdn + 4
OPENING = {str(year): place.opening(RULES, year) for year in (YEAR, 1722)}
SUN = place.sun_at(RULES, DAY)
MOON = declared.THEORY.moon(RULES, DAY)
NEW_MOON = phases.true_phase(RULES, months(RULES, YEAR)[0].lunation, 0)

(LUNAR,) = predicted(RULES, record.ordinary_month(RULES, 1729, 1))
SOLAR = predicted(RULES, record.ordinary_month(RULES, 1730, 6))[0]
SUNRISE = predicted(RULES, record.ordinary_month(RULES, 1731, 12))[0]

# The almanac for 1733, as 柯棋瀚's 赫赫曆藏 quotes it: the hour and minute of each month's 合朔.
ALMANAC_YEAR = 1733
PRINTED_NEW_MOONS = (
    (21, 48), (8, 18), (17, 12), (1, 8), (8, 49), (17, 8),
    (2, 59), (15, 23), (6, 42), (0, 42), (20, 1), (14, 37),
)  # fmt: skip


def recorded() -> tuple[record.Comparison, ...]:
    return record.comparisons(RULES, record.EARLY_YEARS)


def new_moon_checks() -> list[Check]:
    return [
        of_time(
            month_name(month.number, month.leap),
            "The almanac",
            month.first_jdn + (hours + minutes / 60) / 24,
            month.conjunction,
        )
        for month, (hours, minutes) in zip(months(RULES, ALMANAC_YEAR), PRINTED_NEW_MOONS, strict=True)
    ]


def book_checks() -> list[Check]:
    """Work the equinox and the eclipse from which the book derives its epoch."""
    observed = moment(1717, 3, 20, 21, 28, 30)
    back = mean_terms.mean_from_true(RULES, observed, 6)
    eclipse = predicted(RULES, record.ordinary_month(RULES, 1721, 11))[-1]
    mean, true = part(eclipse, syzygy.MeanSyzygy), part(eclipse, syzygy.TrueSyzygy)
    near, dark = part(eclipse, syzygy.Nearest), part(eclipse, lunar.Shadow)
    outer, at = part(eclipse, lunar.Span), XIABIAN.at
    return [
        of_time("春分 of 1717", at(1, "17b"), observed, terms.term(RULES, 1717, 6).moment),
        of_time("The same in mean time", at(1, "19a"), moment(1717, 3, 20, 21, 36, 37), back.mean_time),
        of_time("The mean 春分", at(1, "19b"), moment(1717, 3, 22, 23, 1, 7), back.mean),
        of_time("平望, the mean full moon", at(3, "57a"), moment(1722, 1, 2, 23, 58, 6), mean.moment),
        of_time("實望, the true one", at(3, "57a"), moment(1722, 1, 2, 22, 24, 2), true.mean_moment),
        of_time(
            "The same by the sundial", at(3, "57a"), moment(1722, 1, 2, 22, 19, 13), true.apparent.moment
        ),
        of_time("初虧", at(3, "55b"), moment(1722, 1, 2, 20, 12, 24), outer.begins),
        of_time("食甚", at(3, "55b"), moment(1722, 1, 2, 22, 19, 1), near.moment),
        of_time("復圓", at(3, "55b"), moment(1722, 1, 3, 0, 25, 38), outer.ends),
        of_arc("太陽實均", at(3, "56b"), arc(0, 8, 56, 54), true.sun_equation),
        of_arc("太陰實均", at(3, "56b"), arc(0, 56, 43, 44), true.moon_equation),
        of_arc("月距日實行", at(3, "56b"), arc(0, 27, 45, 44), near.hourly),
        of_arc("食甚距緯", at(3, "56b"), arc(0, 2, 12, 38), near.least),
        of_arc("太陰半徑", at(3, "56b"), arc(0, 15, 57, 57), near.moon_radius),
        of_arc("地影半徑", at(3, "56b"), arc(0, 42, 39, 52), dark.radius),
        of_arc("初虧復圓距弧", at(3, "56b"), arc(0, 58, 35, 19), outer.arc),
    ]
