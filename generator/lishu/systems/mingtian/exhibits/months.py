"""Examples of the mean terms and phases, and of the 沒 and 滅 days."""

from lishu.core.calendar import PHASE_NAMES
from lishu.core.exhibit import Examples
from lishu.systems.mingtian.exhibits.sample import MONTHS, NEW_YEAR, SAMPLE_YEAR, TERMS
from lishu.systems.mingtian.months import mean

SOLSTICE = mean.winter_solstice(SAMPLE_YEAR)
OPENING_MOON = mean.opening_moon(SAMPLE_YEAR)


def examples() -> Examples:
    terms = list(TERMS.values())
    new_moons = {f"Month {month.number}": mean.mean_phase(month.lunation) for month in MONTHS[:6]}
    return {
        "terms": {term.name: term for term in terms[:4]},
        "phases": {name: mean.mean_phase(NEW_YEAR.lunation, at) for at, name in enumerate(PHASE_NAMES)},
        "mo": {term.name: mo for term in terms[:16] if (mo := mean.mo_day(term))},
        "mie": {label: mie for label, new_moon in new_moons.items() if (mie := mean.mie_day(new_moon))},
    }
