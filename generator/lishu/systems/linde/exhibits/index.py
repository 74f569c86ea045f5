"""The periods behind 麟德's calendar."""

from lishu.core.exact import Exact, Fraction, decimal
from lishu.core.exhibit import DataTable
from lishu.systems.linde.moon import inequality as lunar
from lishu.systems.linde.moon.nodes import NODAL_MONTH
from lishu.systems.linde.units import DAY, MONTH, YEAR


def periods() -> DataTable:
    lengths: dict[str, Exact] = {
        "The year": YEAR,
        "The month, new moon to new moon": MONTH,
        "Perigee to perigee": lunar.ANOMALY,
        "Node to the same node": NODAL_MONTH,
    }
    rows = [(name, decimal(parts, 3), decimal(Fraction(parts, DAY), 6)) for name, parts in lengths.items()]
    return DataTable(("Period", "In 分", "In days"), rows, "The four periods behind the calendar")
