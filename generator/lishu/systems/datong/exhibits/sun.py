"""The sun of 1599, which 邢雲路 also works, and the lodges."""

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Series
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.systems.datong.constants import (
    YEAR,
)
from lishu.systems.datong.exhibits.axes import SEASON_TICKS, level
from lishu.systems.datong.months.roots import mean_term
from lishu.systems.datong.sun import lodges
from lishu.systems.datong.sun.course import (
    CARDINAL_NAMES,
    midnight_sun,
    solstice_day,
    station_entries,
    sun_quarters,
)
from lishu.systems.datong.sun.lodges import ECLIPTIC, EQUATOR, STATIONS, spell
from lishu.systems.datong.sun.noon import noon_sun
from lishu.systems.datong.sun.solstice import solstice_place
from lishu.systems.datong.variants import DATONG, SHOUSHI

EQUATOR_SOURCE, ECLIPTIC_SOURCE = lodges.EQUATOR_SOURCE, lodges.ECLIPTIC_SOURCE
STATION_SOURCES = lodges.STATION_SOURCES

SOLSTICES = {str(year): solstice_place(year, DATONG) for year in (1384, 1599, 1644)}
QUARTERS = dict(zip(CARDINAL_NAMES, sun_quarters(1599, DATONG), strict=True))
CARDINAL_POINTS = {name: quarter.opening for name, quarter in QUARTERS.items()}
MIDNIGHTS = {
    label: midnight_sun(jdn, DATONG)
    for jdn, label in enumerate(("冬至", "The next day", "The third"), solstice_day(1599, DATONG))
}
ENTRIES = {entry.station.name: entry for entry in station_entries(1599, DATONG)[:3]}
NOONS = {TERM_NAMES[at]: noon_sun(mean_term(1281, at, SHOUSHI).jdn, SHOUSHI) for at in (0, 3, 9)}


def widths() -> DataTable:
    rows = [
        (
            name,
            *(
                decimal(arc, 4)
                for ring in (EQUATOR, ECLIPTIC)
                for arc in (ring.widths[name], ring.starts[name] + ring.widths[name])
            ),
        )
        for name in EQUATOR.names
    ]
    headings = ("Lodge", "赤道 width", "赤道積度鈐", "黃道 width", "黃道積度鈐")
    return DataTable(
        headings,
        rows,
        "赤道積度鈐 and 黃道積度鈐: where each lodge ends, in 度 from the start of 箕",
        "lodges",
    )


def stations() -> DataTable:
    rows = [(each.name, each.branch, spell(each.on_ecliptic), spell(each.on_equator)) for each in STATIONS]
    headings = ("次", "辰", "Begins on the ecliptic", "On the equator")
    return DataTable(headings, rows, "黃道十二次宿度 and 赤道十二宮界宿次: the twelve stations")


def sun_motion(year: int) -> Chart:
    first = solstice_day(year, DATONG)
    motions = [(day, float(midnight_sun(first + day, DATONG).motion)) for day in range(0, 365, 2)]
    return Chart(
        f"The sun's daily motion from the solstice that opens {year}. The cubics meet in a point at each "
        "solstice, where the real sun's motion turns smoothly.",
        Axis("the year", (0, float(YEAR)), SEASON_TICKS),
        Axis("行定度, 度 a day"),
        [Series("the sun", motions, "red"), level("the mean sun", 1, 0, float(YEAR))],
    )
