"""The pages on 新法."""

from lishu.core.books import KAOCHENG_SHANGBIAN as SHANGBIAN
from lishu.core.books import WENXIAN_TONGKAO
from lishu.core.books import XINFA_SUANSHU as XINFA
from lishu.core.calendar import TERM_NAMES
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.core.western import to_jdn
from lishu.systems.shixian.angles import HALF_CIRCLE, SIGN, arc
from lishu.systems.shixian.clock import MINUTES_IN_DAY, show_time
from lishu.systems.shixian.declarations import xinfa as declared
from lishu.systems.shixian.declarations.xinfa import RULES
from lishu.systems.shixian.exhibits.figures import circles as draw
from lishu.systems.shixian.exhibits.figures.seasons import hard_leap
from lishu.systems.shixian.exhibits.own_words import OwnWords
from lishu.systems.shixian.exhibits.printed import Check, beside, moment, of_arc, of_time
from lishu.systems.shixian.months import phases, terms
from lishu.systems.shixian.months.count import months
from lishu.systems.shixian.moon import circles, roots
from lishu.systems.shixian.sun import apparent_time, eccentric, place, solstice

__all__ = ["apparent_time", "beside", "circles", "declared", "draw", "eccentric", "hard_leap", "phases"]
__all__ += ["RULES", "place", "roots", "solstice", "terms"]

OWN = OwnWords(RULES)
SUN_CONSTANTS = [*declared.SUN, *eccentric.CONSTANTS]

# The book's own example of the sun: 崇禎四年正月初一.
SUN_DAY = to_jdn(1631, 2, 1)
SUN = place.sun_at(RULES, SUN_DAY)
YEARS = {str(year): place.opening(RULES, year) for year in (1629, 1631, 1632)}
TERM = terms.true_term(RULES, 1679, TERM_NAMES.index("小滿"))
TERM_TIME = show_time(TERM.apparent.moment)

# The new moon that should have opened 1662.
NEW_MOON = phases.true_phase(RULES, months(RULES, 1662)[0].lunation, 0)
MOON = declared.THEORY.moon(RULES, NEW_MOON.jdn)
MOON_ROOTS = roots.roots(RULES, 1662)

FIRST_LEAP_TERM = show_time(terms.term(RULES, 1645, TERM_NAMES.index("大暑")).moment)
FIRST_LEAP_MOON = show_time(months(RULES, 1645)[6].conjunction)

# 新法算書 卷25, 12a to 13a: the days, hours and minutes from the mean solstice of 1628 to each later term.
PRINTED_TERMS = (
    (14, 21, 33), (29, 14, 32), (44, 9, 5), (59, 4, 52), (74, 3, 44), (89, 5, 46),
    (104, 11, 8), (119, 19, 55), (135, 7, 48), (150, 22, 35), (166, 15, 27), (182, 9, 33),
    (198, 4, 8), (213, 22, 15), (229, 14, 35), (245, 4, 55), (260, 16, 8), (276, 0, 7),
    (291, 4, 49), (306, 6, 8), (321, 4, 31), (336, 0, 29), (350, 18, 12), (365, 10, 59),
)  # fmt: skip


def term_misses() -> dict[str, float]:
    """Return the minutes by which each term of the epoch's year is later by the rule than as printed."""
    start = float(RULES.epoch.solstice)
    return {
        TERM_NAMES[count % 24]: (terms.true_term(RULES, RULES.epoch.year, count).mean_moment - start - days)
        * MINUTES_IN_DAY
        - (60 * hours + minutes)
        for count, (days, hours, minutes) in enumerate(PRINTED_TERMS, 1)
    }


def terms_of_the_epoch() -> DataTable:
    rows = [
        (name, f"{days} d {hours:02d}:{minutes:02d}", decimal(round(miss) + 0, 0, signed=True))
        for (name, miss), (days, hours, minutes) in zip(term_misses().items(), PRINTED_TERMS, strict=True)
    ]
    headings = "Term", "Printed, from the mean solstice", "Ours is later by, in minutes"
    return DataTable(headings, rows, "The terms of 1628, in mean time.")


def sun_checks() -> list[Check]:
    """Work the book's examples of the sun, and what later sources print from these rules."""
    first, revised = declared.PERIGEES
    return [
        *(
            of_arc(f"The root of {year}", XINFA.at(25, leaf), printed, place.opening(RULES, year).root)
            for year, leaf, printed in (
                (1629, "18a", arc(0, 39, 16, 17)),
                (1631, "6b", arc(0, 10, 37, 33)),
                (1632, "18b", arc(0, 55, 26, 31)),
            )
        ),
        *(
            of_arc(f"The perigee of {year}", source, printed, place.roots(RULES, year, perigee).perigee)
            for year, perigee, source, printed in (
                (1631, first, XINFA.at(25, "6b"), arc(6, 2, 14)),
                (1717, revised, SHANGBIAN.at(4, "44a"), arc(7, 43, 49)),
            )
        ),
        *(
            of_arc(f"均數, 30° from the {apsis}", XINFA.at(26, leaf), printed, abs(equation.equation))
            for apsis, leaf, printed, equation in (
                ("apogee", "16a", arc(1, 0, 39), eccentric.two_triangles(HALF_CIRCLE + SIGN)),
                ("perigee, as emended", "17b", arc(1, 2, 30), eccentric.two_triangles(SIGN)),
            )
        ),
        of_arc("The mean sun at New Year, 1631", XINFA.at(25, "15a"), arc(40, 35, 19), SUN.mean),
        of_arc("The true sun then", XINFA.at(25, "15a"), arc(41, 46, 12), SUN.longitude),
        *(
            of_time(
                f"{name} for {year}", source, printed, terms.term(RULES, year, TERM_NAMES.index(name)).moment
            )
            for name, year, source, printed in (
                ("冬至", 1629, XINFA.at(25, "6a"), moment(1628, 12, 21, 13, 20, 29)),
                ("冬至", 1631, XINFA.at(25, "6b"), moment(1630, 12, 22, 0, 58, 20)),
                ("冬至", 1633, XINFA.at(25, "14a"), moment(1632, 12, 21, 12, 38)),
                ("小滿", 1679, "The almanac, as Y. T. Liu quotes it", moment(1679, 5, 21, 9, 1)),
                ("夏至", 1711, WENXIAN_TONGKAO.at(256, "13a"), moment(1711, 6, 22, 12, 45)),
            )
        ),
    ]


def moon_checks() -> list[Check]:
    """Work the examples that bear on the phases. Those of 卷65 are by the eclipse tables."""
    lead = declared.THEORY.moon(RULES, to_jdn(1631, 11, 9)).sundial.lead * MINUTES_IN_DAY
    printed = 9 + 56 / 60
    spelt = f"{printed:.1f} min", f"{lead:.1f} min"
    equation = declared.THEORY.first_equation(arc(158, 46, 16))[0]
    full = phases.true_phase(RULES, phases.lunation_before(RULES, to_jdn(1632, 5, 4)), 2)
    mean_time = full.moment - declared.THEORY.moon(RULES, full.jdn + 1).sundial.lead
    return [
        Check("太陰日差, 9 November 1631", str(XINFA.at(32, "6a")), *spelt, lead - printed, " min"),
        of_arc("前均數 at 158°46′16″", XINFA.at(65, "21a"), -arc(1, 50, 43), equation),
        of_time("A full moon, in mean time", XINFA.at(65, "23b"), moment(1632, 5, 4, 19, 55, 50), mean_time),
    ]
