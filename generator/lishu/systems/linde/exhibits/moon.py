"""The moon's uneven pace: its table, figures and examples."""

from lishu.core.drawing import Axis, Chart, Note, Series
from lishu.core.exhibit import DataTable, Examples
from lishu.systems.linde.exhibits.sample import NEW_MOON
from lishu.systems.linde.months import phases
from lishu.systems.linde.moon import inequality as lunar
from lishu.systems.linde.moon import places as moon
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.units import DAY


def examples() -> Examples:
    phase = phases.reckon(NEW_MOON, in_full=True)
    return {
        "anomaly": {"The new moon": phase},
        "quick": {"The new moon": lunar.quick_lead(phase.entry)},
        "full": {"The new moon": phase.moon},
    }


def moon_speed() -> DataTable:
    rows = [
        [
            str(day + 1),
            str(motion),
            solar.PACE.show(moon.MOTION_CHANGES[day]),
            lunar.GAIN.show(lunar.quick_lead(day * DAY).rate),
            lunar.LEAD.show(lead),
        ]
        for day, (motion, lead) in enumerate(lunar.TABLE)
    ]
    caption = (
        "The lunar table. 離程 is the day's motion in 67ths of a degree. For days 14 and 28, which are "
        "divided, the rate is that of the first part, scaled to a whole day."
    )
    return DataTable(("Day", "離程", "進退差", "增減率", "遲速積"), rows, caption, "lunar-table")


def lunar_lead() -> Chart:
    entries = range(0, int(lunar.ANOMALY), DAY // 10)
    return Chart(
        "遲速積 through the moon's cycle of speed. The lead grows while the moon is faster than its mean.",
        Axis("days since perigee", (0, 28)),
        Axis("分"),
        [
            Series("the quick way", [(at / DAY, lunar.quick_lead(at).lead) for at in entries], "blue"),
            Series("the table", [(day, lead) for day, (_, lead) in enumerate(lunar.TABLE)], "ink", "dots"),
        ],
        [Note((7, 200), "速: the phase is early"), Note((20.6, -200), "遲: it is late")],
    )


def two_ways() -> Chart:
    entries = range(0, int(lunar.ANOMALY), DAY // 14)
    gaps = [(at / DAY, lunar.full_lead(at).lead - lunar.quick_lead(at).lead) for at in entries]
    return Chart(
        "What the full way adds to the moon's lead. Its last correction grows through each day and starts "
        "afresh with the next, so the difference is a row of teeth. One 分 is a little over a minute.",
        Axis("days since perigee", (0, 28)),
        Axis("full less quick, in 分"),
        [Series("", gaps, "red")],
        aspect=0.4,
    )
