"""The moon's place, on its own path and by the quick method: figures and examples."""

from collections.abc import Callable, Sequence

from lishu.core.calendar import PHASE_NAMES
from lishu.core.drawing import Axis, Chart, Colour, Series
from lishu.core.exact import Fraction, decimal
from lishu.core.exhibit import DataTable, Examples
from lishu.core.procedure import Result
from lishu.systems.mingtian.exhibits.sample import NEW_YEAR, curve
from lishu.systems.mingtian.moon import midnight, path, stages, twilight
from lishu.systems.mingtian.sun import lodges

_LUNATION = NEW_YEAR.lunation
PATH = path.path_of(_LUNATION)


def _by_phase(work: Callable[[int, int], Result]) -> dict[str, Result]:
    return {name: work(_LUNATION, quarter) for quarter, name in enumerate(PHASE_NAMES[:3])}


def _by_stage(found: Sequence[stages.Stage]) -> dict[str, Result]:
    return {f"From {name}": stage for name, stage in zip(PHASE_NAMES, found, strict=True)}


def examples() -> Examples:
    moons = twilight.twilight_moons(_LUNATION)
    return {
        "phases": _by_phase(path.at_phase),
        "twilight": _by_phase(twilight.phase_day),
        "stages": _by_stage(twilight.twilight_stages(_LUNATION)),
        "days": {f"Day {day}": moons[NEW_YEAR.first_jdn + day - 1] for day in (3, 4, 20, 21)},
        "midnight": _by_phase(midnight.midnight_moon),
        "quick_stages": _by_stage(midnight.midnight_stages(_LUNATION)),
    }


def path_widths() -> DataTable:
    ecliptic = lodges.ecliptic_ring(PATH.year).widths
    rows = [(name, decimal(ecliptic[name], 2), decimal(width, 2)) for name, width in PATH.ring.widths.items()]
    headings = ("Lodge", "On the ecliptic", f"On the {PATH.name}")
    return DataTable(headings, rows, "The widths of the lodges in that month, in 度")


def path_differences() -> Chart:
    def series(label: str, tilt: Fraction, colour: Colour) -> Series:
        return Series(
            label, curve(lambda x: path.path_difference(Fraction(x), tilt), range(0, 183, 2)), colour
        )

    return Chart(
        "How much the lodges are stretched on the moon's path. The equator's share depends on where the "
        "node lies, and can double the difference or cancel it.",
        Axis("degrees from the node", (0, 183), [(0, "正交"), (91.3, "半交"), (182.6, "正交")]),
        Axis("path less ecliptic, 度"),
        [
            series("同名, node at an equinox", Fraction(1), "red"),
            series("node at a solstice", Fraction(0), "ink"),
            series("異名, half way to an equinox", Fraction(-1, 2), "blue"),
        ],
    )
