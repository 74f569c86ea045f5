"""The noon shadow, day and night, and the stars due south."""

from lishu.core.drawing import Axis, Chart, Note, Point, Series
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable, Examples
from lishu.systems.common.axes import hours_axis
from lishu.systems.linde.daylight import arrows, clepsydra, meridian, shadows
from lishu.systems.linde.exhibits.sample import (
    NEW_YEAR,
    SOLSTICE_JDN,
    TERMS,
    YEAR_DAYS,
    terms_axis,
)
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.sun import places as sun
from lishu.systems.linde.units import DAY, midnight_of

JDN = NEW_YEAR.first_jdn


def examples() -> Examples:
    morning = clepsydra.dawn(JDN)
    sunrises = {"冬至": clepsydra.DAWNS[0], "New Year": morning.sunrise, "夏至": clepsydra.DAWNS[12]}
    return {
        "shadow_rate": {TERM_NAMES[place]: shadows.term_shadow(TERMS[place]) for place in (0, 3)},
        "shadow": {"New Year": shadows.noon_shadow(JDN)},
        "dawn": {"New Year": morning},
        "day": {label: clepsydra.day_and_night(sunrise) for label, sunrise in sunrises.items()},
        "arrows": {"New Year": arrows.arrow_for(morning.sunrise)},
        "stars": {"New Year": meridian.meridian_stars(JDN, sun.midnight_sun(midnight_of(JDN)))},
    }


def arrow_table() -> DataTable:
    rows = [
        (each.number, each.day // clepsydra.MARK, *map(clepsydra.clock_name, (*each.watches, each.daybreak)))
        for each in map(arrows.arrow, arrows.ARROWS)
    ]
    headings = ("Arrow", "晝漏, 刻", *(f"{watch}夜" for watch in clepsydra.WATCHES), "Night ends")
    return DataTable(headings, rows, "When each watch begins, on each of the arrows", "arrows")


def gnomon() -> DataTable:
    rows = [
        [name, shadows.FEET.show(length), shadows.CHANGE.show(rate)]
        for name, length, rate in zip(TERM_NAMES, shadows.SHADOWS, shadows.RATES, strict=True)
    ]
    caption = "The noon shadows"
    return DataTable(
        ("Mean term", "Shadow, in 尺", "陟降率, in hundredths of a 尺"), rows, caption, "shadows"
    )


def nights() -> DataTable:
    rows = [
        [
            name,
            clepsydra.MARKS.show(clepsydra.DAWNS[place]),
            decimal(clepsydra.POLAR_DISTANCES[place], 1),
            clepsydra.NIGHT_CHANGE.show(clepsydra.night_rates(place)[0]),
            decimal(clepsydra.night_rates(place)[1], 3, signed=True),
        ]
        for place, name in enumerate(TERM_NAMES)
    ]
    caption = "The clepsydra's table. The last two columns are reconstructed."
    return DataTable(("True term", "晨前刻", "黃道去極度", "屈申率", "發斂差"), rows, caption, "clepsydra")


def noon_shadows() -> Chart:
    curve = [(day, float(shadows.noon_shadow(SOLSTICE_JDN + day).length) / 100) for day in YEAR_DAYS]
    rows = [(float(place * TERM / DAY), shadows.SHADOWS[place % 24] / 100) for place in range(25)]
    return Chart(
        "The noon shadow on each day of a year, drawn out from the 24 lengths of the table.",
        terms_axis(),
        Axis("尺", (0, 14)),
        [Series("each day", curve, "blue"), Series("the table", rows, "ink", "dots")],
    )


def day_and_night() -> Chart:
    sunrises = {day: clepsydra.dawn(SOLSTICE_JDN + day).sunrise for day in YEAR_DAYS[::2]}

    def both_ends(earlier: int) -> list[Point | None]:
        hours = {day: (sunrise - earlier) * 24 / clepsydra.WHOLE_DAY for day, sunrise in sunrises.items()}
        return [*hours.items(), None, *((day, 24 - hour) for day, hour in hours.items())]

    return Chart(
        "Sunrise and sunset through the year. The clepsydra's day runs from one dashed line to the other, "
        "and the five watches share what is left.",
        terms_axis(),
        hours_axis("time of day", 3, 21, 3),
        [
            Series("sunrise and sunset", both_ends(0), "red"),
            Series("the ends of 晝漏", both_ends(clepsydra.TWILIGHT), "blue", "dashed"),
        ],
        [Note((183, 12), "晝 day")],
    )
