"""The planets and the 四餘 in 1599, which 邢雲路 also works, and 授時's formulas in 1300."""

from lishu.systems.datong.exhibits.readings import XING_READING
from lishu.systems.datong.planets import remainders
from lishu.systems.datong.planets.course import period, planet_day
from lishu.systems.datong.planets.elements import JUPITER, MARS, MERCURY, PLANETS, VENUS
from lishu.systems.datong.planets.formulas import true_meetings, true_sightings
from lishu.systems.datong.planets.ingress import ingresses
from lishu.systems.datong.planets.phases import conjunctions, in_month, phase_starts
from lishu.systems.datong.planets.visibility import meetings, sightings
from lishu.systems.datong.sun.course import solstice_day
from lishu.systems.datong.variants import DATONG, SHOUSHI_REVISED

ALL_PLANETS = PLANETS
BACKWARD_SPREADS = {planet.key: planet.backward_spread for planet in (JUPITER, VENUS, MERCURY)}

CONJUNCTIONS = {planet.name: conjunctions(planet, 1599, DATONG) for planet in (JUPITER, MARS, VENUS)}
PERIOD, VENUS_PERIOD = (
    period(planet, CONJUNCTIONS[planet.name].count, DATONG) for planet in (JUPITER, VENUS)
)
MONTH = in_month(PERIOD.legs[0].start.year, PERIOD.legs[0].start.time, DATONG)
XING_START = next(phase_starts(JUPITER, conjunctions(JUPITER, 1599, XING_READING).count, XING_READING))
DAYS = {
    label: planet_day(JUPITER, jdn, DATONG)
    for jdn, label in enumerate(("first day", "second", "third"), PERIOD.legs[2].start.jdn)
}
INGRESS = next(ingresses(PERIOD))
MEETINGS = dict(
    zip(
        ("木星", "金星, beyond the sun", "金星, before the sun"),
        (*meetings(JUPITER, PERIOD.number, DATONG), *meetings(VENUS, VENUS_PERIOD.number, DATONG)),
        strict=True,
    )
)
SIGHTINGS = {f"木星 {each.name}": each for each in sightings(JUPITER, PERIOD.number, DATONG)}

_YUAN_PERIODS = {planet: conjunctions(planet, 1300, SHOUSHI_REVISED).count for planet in (JUPITER, VENUS)}
TRUE_MEETINGS = {
    f"{planet.name} {each.name}": each
    for planet, number in _YUAN_PERIODS.items()
    for each in true_meetings(planet, number, SHOUSHI_REVISED)
}
TRUE_SIGHTINGS = {
    f"{planet.name} {each.name}": each
    for planet, number in _YUAN_PERIODS.items()
    for each in true_sightings(planet, number, SHOUSHI_REVISED)[:2]
}

POINTS = remainders.REMAINDERS
POINT_YEARS = {point.name: remainders.remainder_year(point, 1599, DATONG) for point in POINTS}
_FIRST_DAY = solstice_day(1599, DATONG)
POINT_ENTRIES = {
    point.name: next(remainders.station_entries(point, _FIRST_DAY, _FIRST_DAY + 600, DATONG))
    for point in POINTS[1:3]
}
