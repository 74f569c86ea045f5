"""The moon's distance from the ecliptic, and its nodes."""

from lishu.core.drawing import Axis, Chart, Note, Series
from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable, Examples
from lishu.systems.linde.exhibits.sample import SEVENTH_MONTH
from lishu.systems.linde.moon import latitude
from lishu.systems.linde.moon.nodes import NODAL_MONTH, NODE_TO_NODE
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.units import DAY, midnight_of


def examples() -> Examples:
    midnight = midnight_of(SEVENTH_MONTH.first_jdn)
    days, node = {"the 1st": 0, "the 6th": 5, "the 12th": 11}, midnight // NODE_TO_NODE
    return {
        "distance": {label: latitude.latitude(midnight + day * DAY) for label, day in days.items()},
        "nodes": {
            label: latitude.crossing(at) for at, label in enumerate(("first", "second", "third"), node)
        },
    }


def moon_distance() -> DataTable:
    rows = [
        [str(day), solar.PACE.show(each.rate if each.growing else -each.rate), decimal(each.total, 1)]
        for day, each in enumerate(latitude.table_stretches(), 1)
    ]
    caption = (
        "The moon's distance from the ecliptic, in tenths of a degree. The last day is cut short by the "
        "node, and its rate is scaled to a whole day."
    )
    return DataTable(("Day", "去交差", "差積"), rows, caption, "node-table")


def moon_latitude() -> Chart:
    curve = [
        (time / DAY, float(latitude.latitude(time).north)) for time in range(0, int(NODAL_MONTH), DAY // 6)
    ]
    near, end = float(latitude.GRAZING), float(NODAL_MONTH / DAY)
    return Chart(
        "The moon's distance from the ecliptic through a nodal month. Between the dashed lines it can be "
        "eclipsed, eclipse the sun, or cover a planet.",
        Axis("days since the descending node", (0, 28)),
        Axis("度 north"),
        [
            Series("去日道度", curve, "blue"),
            Series("沾黃道", [(0, near), (end, near), None, (0, -near), (end, -near)], "red", "dashed"),
        ],
        [Note((6.8, -3.5), "外道 outside"), Note((20.4, 3.5), "內道 inside")],
    )
