"""The sun's uneven pace: its table, figures and examples."""

from lishu.core.drawing import Axis, Chart, Note, Series
from lishu.core.exhibit import DataTable, Examples
from lishu.systems.linde.exhibits.sample import NEW_MOON, SOLSTICE_JDN, TERMS, YEAR_DAYS, terms_axis
from lishu.systems.linde.interpolation import size
from lishu.systems.linde.months import mean
from lishu.systems.linde.months.mean import TERM, TERM_NAMES
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.units import DAY, midnight_of

_MEAN = mean.mean_phase(NEW_MOON)


def examples() -> Examples:
    return {
        "true_terms": {TERM_NAMES[place]: solar.true_term(TERMS[place]) for place in (0, 6, 14)},
        "pace": {"That day": solar.solar_day(_MEAN // DAY * DAY)},
        "quick": {"The new moon": solar.quick_shift(_MEAN)},
        "full": {"The new moon": solar.full_shift(_MEAN)},
    }


def area_under_rate() -> Chart:
    full = solar.full_shift(_MEAN)
    length, days = solar.term_hours(full.term % 24) / solar.HOURS, full.hours / solar.HOURS
    first, last = abs(float(full.first_rate)), abs(float(full.last_rate))
    now, even = first + (last - first) * days / length, size(solar.quick_shift(_MEAN).rate) / 15
    return Chart(
        "The daily rate through the true term of the example. The full way takes the area under the "
        "sloping line, up to the new moon. The quick way puts the level line in its place.",
        Axis(f"days since {TERM_NAMES[full.term % 24]}", (0, 16)),
        Axis("分 a day", (0, 3.5)),
        [
            Series("the rate, in full", [(0, first), (length, last)], "blue"),
            Series("the quick way", [(0, float(even)), (15, float(even))], "grey", "dashed"),
            Series("the new moon", [(days, 0), (days, now)], "red"),
        ],
        [
            Note((days / 2, now / 2), "總數"),
            Note((0.8, first), "初率", "above"),
            Note((length, last), "末率", "below"),
        ],
        aspect=0.4,
    )


def solar_table() -> DataTable:
    rows = [
        [
            name,
            solar.PACE.show(solar.PACE_RATES[place]),
            solar.TERM_SHIFT.show(solar.TERM_SHIFTS[place]),
            solar.PHASE_RATE.show(solar.PHASE_RATES[place]),
            solar.PHASE_SHIFT.show(solar.PHASE_SHIFTS[place]),
        ]
        for place, name in enumerate(TERM_NAMES)
    ]
    caption = "The solar table, in 分. Each rate is the change to the next row."
    return DataTable(("True term", "躔差率", "消息總", "先後率", "盈朒積"), rows, caption, "solar-table")


def solar_pace() -> Chart:
    days = [solar.solar_day(midnight_of(SOLSTICE_JDN + day)) for day in YEAR_DAYS]
    return Chart(
        "躔差率 through a year. The sun is fast from 秋分 to 春分 and slow in the other half. In "
        "the sky its pace "
        "passes smoothly through the mean at the equinoxes; in the table it leaps across.",
        terms_axis(),
        Axis("分 a day, more or less than a degree"),
        [Series("", [(at, float(day.pace)) for at, day in enumerate(days)], "red")],
        [Note((45, 20), "進 fast"), Note((183, -20), "退 slow"), Note((320, 20), "進 fast")],
    )


def solar_shift() -> Chart:
    rows = [
        (float((place * TERM + solar.TERM_SHIFTS[place % 24]) / DAY), solar.PHASE_SHIFTS[place % 24])
        for place in range(25)
    ]
    curve = [(day, solar.full_shift(day * DAY).shift) for day in YEAR_DAYS]
    return Chart(
        "盈朒積. When the sun is ahead of its mean place, the moon needs longer to catch it, and "
        "the phase is late.",
        terms_axis(),
        Axis("分 added to the mean phase"),
        [Series("read in full", curve, "blue"), Series("the table, at each true term", rows, "ink", "dots")],
    )
