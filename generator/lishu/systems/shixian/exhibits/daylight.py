"""The page on day, night and the stars of the south.

`south_stars.csv` has, from 皇朝文獻通考 卷261, those stars of dusk and dawn that we have in a catalogue.
"""

import csv
from pathlib import Path
from typing import NamedTuple

from lishu.core.calendar import TERM_NAMES
from lishu.core.exhibit import DataTable
from lishu.systems.shixian.angles import CIRCLE, HALF_CIRCLE, MINUTE, as_time, show_degrees, signed
from lishu.systems.shixian.clock import MINUTES_IN_DAY
from lishu.systems.shixian.daylight import culmination, sunrise
from lishu.systems.shixian.declarations.shixian import HORIZON, RULES
from lishu.systems.shixian.exhibits.figures import seasons as draw
from lishu.systems.shixian.exhibits.sample import DAY
from lishu.systems.shixian.months.terms import TERM_ARC
from lishu.systems.shixian.sphere import FIND_DECLINATION
from lishu.systems.shixian.sun.place import sun_at
from lishu.systems.shixian.sun.stars import LATE

__all__ = ["DAY", "FIND_DECLINATION", "HORIZON", "culmination", "draw", "sunrise"]

TIMES = sunrise.sun_times(RULES, sun_at(RULES, DAY).longitude)
TERM_TIMES, TERM_TWILIGHTS = sunrise.at_terms(RULES), culmination.at_terms(RULES)
SOUTH = culmination.at_dawn_and_dusk(RULES, DAY)
DUSK_STAR = culmination.star_time(RULES, DAY, SOUTH["昏"].star)

# The list was made for 協紀辨方書.
LIST_YEAR = 1741


class SouthStar(NamedTuple):
    """A star at a term's dusk or dawn, and how far east of the south it is, as printed and as worked."""

    term: str
    time: str
    star: str
    printed: float
    worked: float
    leaf: str


def south_stars() -> list[SouthStar]:
    """Work the list with the sun at each term's own degree, as it was made, and the later catalogue."""
    known = LATE.carried(LATE.lodges() | LATE.others(), LIST_YEAR)

    def compare(row: dict[str, str]) -> SouthStar:
        sun = TERM_NAMES.index(row["term"]) * TERM_ARC
        twilight = culmination.dawn_and_dusk(RULES, sun)
        minute = twilight.dusk if row["time"] == "昏" else twilight.dawn
        south = RULES.sphere.right_ascension(sun) + minute / MINUTES_IN_DAY * CIRCLE + HALF_CIRCLE
        east = signed(RULES.sphere.to_equator(*known[row["star"]])[0] - south)
        return SouthStar(
            row["term"], row["time"], row["star"], int(row["minutes_east"]) * MINUTE, east, row["leaf"]
        )

    with Path(__file__).with_name("south_stars.csv").open(encoding="utf-8", newline="") as table:
        return list(map(compare, csv.DictReader(table)))


def south_stars_met() -> int:
    """Count those that are within the sky's turn in half a minute, as the times are whole minutes."""
    return sum(abs(as_time(each.worked - each.printed)) * MINUTES_IN_DAY <= 0.5 for each in south_stars())


def beside_the_list() -> DataTable:
    def side(angle: float) -> str:
        return f"{show_degrees(abs(angle) + MINUTE / 2)} {'E' if angle > 0 else 'W'}"

    rows = [
        (term, time, star, side(printed), side(worked), round(abs(worked - printed) / MINUTE), leaf)
        for term, time, star, printed, worked, leaf in south_stars()
    ]
    headings = "Term", "Time", "Star", "Printed", "Ours", "Minutes apart", "Leaf"
    return DataTable(headings, rows, "How far each star is from the south.", csv="south-stars")
