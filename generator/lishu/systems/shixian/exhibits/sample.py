"""The day that the pages on 癸卯元 take for their example, and two ways of setting a result."""

from lishu.core.exhibit import DataTable
from lishu.core.procedure import Result, Step, quantities
from lishu.systems.shixian.angles import SIGN, SIGN_NAMES, show_degrees
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.months.count import months
from lishu.systems.shixian.months.phases import true_phase

# The almanacs that these rules made.
YEARS = range(1734, 1912)

# One month serves all the pages: 光緒三十二年四月, whose new moon falls within minutes of midnight.
YEAR = 1906
MONTH = months(RULES, YEAR)[3]
DAY = true_phase(RULES, MONTH.lunation, 0).jdn


def lines(result: Result, *steps: Step, caption: str = "") -> DataTable:
    """Pick from a long result what some steps yield: each quantity's name, value and meaning."""
    picked = [(each, value) for each, value in quantities(result) if each.step in steps]
    rows = [
        (each.name, f"{each.unit.show(value)} {each.unit.name}".strip(), each.gloss) for each, value in picked
    ]
    units = dict.fromkeys(f"“{each.unit.name}” are {each.unit.part}." for each, _ in picked if each.unit.part)
    return DataTable(("Quantity", "Value", "Meaning"), rows, " ".join((caption, *units)).strip())


def in_sign(longitude: float) -> str:
    return f"{SIGN_NAMES[int(longitude // SIGN) % 12]} {show_degrees(longitude % SIGN)}"
