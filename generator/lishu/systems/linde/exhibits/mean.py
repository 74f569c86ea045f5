"""Examples of the mean terms and phases."""

from lishu.core.calendar import PHASE_NAMES
from lishu.core.exhibit import DataTable, Examples
from lishu.core.units import show_moment
from lishu.systems.linde.exhibits.sample import SAMPLE_YEAR, TERMS
from lishu.systems.linde.months import mean
from lishu.systems.linde.months.mean import TERM_NAMES
from lishu.systems.linde.units import IN_CYCLE, moment_of


def examples() -> Examples:
    return {
        "solstice": {str(year): mean.winter_solstice(year) for year in (664, SAMPLE_YEAR)},
        "terms": {TERM_NAMES[place]: mean.mean_term(TERMS[place]) for place in (3, 4, 5)},
        "first_moon": {str(SAMPLE_YEAR): mean.first_moon(SAMPLE_YEAR)},
    }


def mean_phases() -> DataTable:
    first = 4 * mean.first_moon(SAMPLE_YEAR).lunation
    times = {name: mean.mean_phase(at) for at, name in enumerate(("朔", *PHASE_NAMES[1:], "次朔"), first)}
    rows = [(name, IN_CYCLE.show(time), show_moment(moment_of(time))) for name, time in times.items()]
    caption = "The mean phases of the month that holds that solstice"
    return DataTable(("Phase", "大餘, 小餘", "Date and time"), rows, caption)
