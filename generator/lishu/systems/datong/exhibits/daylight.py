"""Day, night and the meridian at 立春 of 1588, and at 大都."""

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Note, Point, Series
from lishu.systems.datong.constants import (
    CIRCLE,
    DAY_PARTS,
    TERM,
)
from lishu.systems.datong.daylight.clepsydra import (
    WATCHES,
    City,
    DawnAndDusk,
    dawn_table,
    nanjing_pole,
    watch_of,
    watches,
)
from lishu.systems.datong.daylight.culmination import evening_sky, night_sky
from lishu.systems.datong.daylight.day_times import daylight
from lishu.systems.datong.daylight.declination import local_night, sun_declination
from lishu.systems.datong.exhibits.legible import agreement
from lishu.systems.datong.months.roots import mean_term
from lishu.systems.datong.variants import DATONG, DATONG_AT_BEIJING, SHOUSHI

THROUGH_YEAR = Axis(
    "the year, by its mean terms",
    ticks=[(float(place * TERM), TERM_NAMES[place % 24]) for place in range(0, 25, 3)],
)

NANJING_POLE = nanjing_pole()
NANJING_POLE_IN_DEGREES = float(NANJING_POLE * 360 / CIRCLE)

NIGHT = night_sky(mean_term(1588, 3, DATONG).jdn, DATONG)
DAYLIGHT = daylight(NIGHT.jdn, DATONG)
MIDNIGHT_WATCH = watch_of(0, NIGHT.hours.dawn)
LONGEST_DAY_OF_1449 = daylight(mean_term(1449, 12, DATONG).jdn, DATONG_AT_BEIJING)
LONGEST_DAYS = {city.value: dawn_table(False, city)[0] for city in City}

_YUAN_DAY = mean_term(1281, 3, SHOUSHI).jdn
EVENING = evening_sky(_YUAN_DAY, SHOUSHI)
DECLINATION = sun_declination(_YUAN_DAY, SHOUSHI)
NANJING_NIGHT = local_night(DECLINATION, dawn_table(True, City.NANJING)[0].night)


def _year(city: City) -> list[DawnAndDusk]:
    return [*dawn_table(True, city), *dawn_table(False, city)]


def day_lengths() -> Chart:
    """The length of the day in the two capitals."""
    lengths = {city: [(day, float(row.day)) for day, row in enumerate(_year(city))][::2] for city in City}
    return Chart(
        "The day in the two capitals. The court moved north, and its almanac kept the southern curve.",
        THROUGH_YEAR,
        Axis("晝刻"),
        [
            Series("南京", lengths[City.NANJING], "red"),
            Series("北京", lengths[City.BEIJING], "blue", "dashed"),
        ],
    )


def night_watches() -> Chart:
    """The five watches through the year."""
    rows = list(enumerate(_year(City.NANJING)))[::5]

    def boundary(watch: int) -> list[Point]:
        return [
            (day, float((row.dusk + watch * watches(row.dawn).watch) * 24 / DAY_PARTS)) for day, row in rows
        ]

    lines = [boundary(watch) for watch in range(WATCHES + 1)]
    labels = [
        Note((14, (opening[3][1] + closing[3][1]) / 2), f"{number}更")
        for number, opening, closing in zip("一二三四五", lines, lines[1:], strict=False)
    ]
    return Chart(
        "The watches stretch and shrink with the night. Midnight always falls in the middle of the third.",
        THROUGH_YEAR,
        Axis("hour", (31, 17), [(hour, f"{hour % 24:02d}:00") for hour in range(18, 31, 2)]),
        [
            Series("昏 dusk", lines[0], "blue"),
            *(Series("", line, "grey") for line in lines[1:-1]),
            Series("晨 dawn", lines[-1], "red"),
        ],
        labels,
    )


def rebuilt_against_printed() -> Chart:
    """The rebuilt table for 南京, less each legible entry."""
    half_year = len(dawn_table(True))
    errors = [
        (each.day + (0 if each.after_winter else half_year), float(each.error))
        for each in agreement().residuals
    ]
    return Chart(
        "The rebuilt dawn less the printed one, at each legible entry. The table counts in hundredths.",
        THROUGH_YEAR,
        Axis("分 of a day", (-0.05, 0.05)),
        [Series("", errors, "red", "dots")],
        aspect=0.36,
    )
