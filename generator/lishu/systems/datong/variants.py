"""授時 and 大統: one procedure, with each book's epoch and its choices where they differ."""

from dataclasses import replace

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.citation import Citation
from lishu.core.constants import Constants
from lishu.core.exact import Fraction, exact
from lishu.core.units import TEXT
from lishu.core.western import to_jdn
from lishu.systems.datong import constants
from lishu.systems.datong.constants import CIRCLE, SKY_OFFSET, YEAR
from lishu.systems.datong.rules import (
    Hours,
    LunarShift,
    Meridian,
    OddDays,
    PlanetReading,
    Quadrant,
    Variant,
    Visibility,
)
from lishu.systems.datong.sun.lodges import STATIONS, YUAN_STATIONS
from lishu.systems.datong.units import DAYS, DEGREES

CONSTANTS = Constants()


def _days(name: str, value: str, gloss: str, citation: Citation) -> Fraction:
    return CONSTANTS.add(name, exact(value), DAYS, gloss, citation)


SHOUSHI = Variant(
    name="授時",
    epoch_year=CONSTANTS.add("元", 1281, TEXT, "授時's epoch year, 至元十八年辛巳", YUANSHI.at(54, "1a")),
    origin_jdn=to_jdn(1280, 10, 20),
    century_change=_days(
        "消長", "0.0001", "what the year loses with each full century", YUANSHI.at(54, "2b")
    ),
    solstice_offset=_days(
        "氣應", "55.06", "from a 甲子 midnight to the epoch's solstice", YUANSHI.at(54, "2a")
    ),
    leap_offset=_days("閏應", "20.185", "the mean moon's age then", YUANSHI.at(54, "2a")),
    anomaly_offset=_days("轉應", "13.1904", "time since the moon was fastest", YUANSHI.at(54, "23a")),
    node_offset=_days("交應", "26.018786", "time since it crossed to the south", YUANSHI.at(55, "10b")),
    sky_offset=CONSTANTS.add(
        "周應", SKY_OFFSET, DEGREES, "from 虛 6 度 to the solstice", YUANSHI.at(54, "8a")
    ),
    odd_days=OddDays.BY_DIVISION,
    names_all_elements=True,
    guesses_leap_month=False,
    stations=YUAN_STATIONS,
    hours=Hours.BEIJING_BY_DEGREES,
    meridian=Meridian.FROM_NOON,
    moon_quadrant=Quadrant.OF_CIRCLE,
    cuts_phase_time=False,
    drops_broken_day=False,
    node_circle=CONSTANTS.add(
        "交終度", exact("363.7934"), DEGREES, "the moon's way from node to node", YUANSHI.at(55, "10b")
    ),
    lunar_shift=LunarShift.FROM_MIDNIGHT,
    lunar_steps=7,
    divisor_less_sun=False,
    spares_unseen=False,
    totality_at_horizon=True,
    planet_reading=PlanetReading.CUBIC,
    casts_out_years=False,
    visibility=Visibility.BY_FORMULA,
    has_palaces=False,
    has_remainders=False,
)

# Three offsets were revised after 授時 came into use. 大統's are these, carried forward.
SHOUSHI_REVISED = replace(
    SHOUSHI,
    name="授時, revised",
    leap_offset=_days("通軌閏應", "20.205", "閏應 as revised", MINGSHI.at(35, "3a")),
    anomaly_offset=_days("通軌轉應", "13.0205", "轉應 as revised", MINGSHI.at(35, "3a")),
    node_offset=_days("通軌交應", "26.0388", "交應 as revised", MINGSHI.at(35, "3b")),
)

DATONG = Variant(
    name="大統",
    epoch_year=constants.EPOCH_YEAR,
    origin_jdn=to_jdn(1383, 10, 20),
    century_change=Fraction(0),
    solstice_offset=constants.SOLSTICE_OFFSET,
    leap_offset=constants.LEAP_OFFSET,
    anomaly_offset=constants.ANOMALY_OFFSET,
    node_offset=constants.NODE_OFFSET,
    sky_offset=SKY_OFFSET - (constants.EPOCH_YEAR - SHOUSHI.epoch_year) * (CIRCLE - YEAR),
    odd_days=OddDays.BY_FACTORS,
    names_all_elements=False,
    guesses_leap_month=True,
    stations=STATIONS,
    hours=Hours.NANJING_BY_DAYS,
    meridian=Meridian.FROM_MIDNIGHT,
    moon_quadrant=Quadrant.OF_YEAR,
    cuts_phase_time=True,
    drops_broken_day=True,
    node_circle=constants.NODE_CIRCLE,
    lunar_shift=LunarShift.ALWAYS_LATER,  # not 明史's: the Bureau's recorded predictions follow its handbook
    lunar_steps=6,
    divisor_less_sun=True,
    spares_unseen=True,
    totality_at_horizon=False,
    planet_reading=PlanetReading.SECTORS,
    casts_out_years=True,
    visibility=Visibility.BY_COURSE,
    has_palaces=True,
    has_remainders=True,
)

DATONG_AT_BEIJING = replace(DATONG, name="大統, with the hours of 北京", hours=Hours.BEIJING_BY_DAYS)
