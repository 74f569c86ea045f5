"""The day that the pages on 癸卯元 take for their example, and ways of setting a result."""

from lishu.core.exhibit import DataTable
from lishu.core.procedure import Result, Step, quantities
from lishu.systems.shixian.angles import SIGN, SIGN_NAMES, show_arc, show_degrees
from lishu.systems.shixian.clock import MINUTES_IN_DAY
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.months.count import months
from lishu.systems.shixian.months.phases import true_phase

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


def size(angle: float) -> str:
    """Spell an arc for a sentence that says its direction in words: to the second, without its sign."""
    return show_arc(round(abs(angle))).replace(".00", "")


def lapse(days: float) -> str:
    """The same for a length of time."""
    minutes, seconds = divmod(round(abs(days) * MINUTES_IN_DAY * 60), 60)
    return f"{minutes} min {seconds} s"


def in_sign(longitude: float) -> str:
    return f"{SIGN_NAMES[int(longitude // SIGN) % 12]} {show_degrees(longitude % SIGN)}"
