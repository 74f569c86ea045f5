"""晷漏: day and night by the water clock, or sunrise and sunset, from a table of the 24 terms."""

from functools import cache
from math import floor

from lishu.core.books import SONGSHI
from lishu.core.calendar import Daylight
from lishu.core.constants import Emendation
from lishu.core.errors import LishuError
from lishu.core.exact import Exact, Fraction, exact
from lishu.core.ganzhi import BRANCHES
from lishu.core.numerals import chinese
from lishu.core.procedure import works
from lishu.systems.mean_moons import steps
from lishu.systems.mean_moons.tables import term_rows
from lishu.systems.mean_moons.treatise import Treatise
from lishu.systems.mean_moons.variants import Sunrises, WaterClock

DAY_KE = 100
TWILIGHT_KE = Fraction(5, 2)
# The 分 to a 刻, in a table of the water clock and in one of sunrises.
CLOCK_FEN, SUNRISE_FEN = 10, 60
SUNRISE_DAY = DAY_KE * SUNRISE_FEN

EMENDATIONS = (
    Emendation(
        "Sunrise and sunset from a table of the water clock",
        printed="only the 刻 of day and of night, which meet at dawn and dusk",
        adopted="sunrise 2½ 刻 after dawn, and sunset as long before dusk",
        why="These treatises do not state the length of twilight. The later rule makes their day at the "
        "equinox about half of the whole, and gives at the solstices the very times of 大業's sunrises.",
        citation=SONGSHI.at(76, "5a"),
        reconstructed=True,
    ),
)


@cache
def nights(table: WaterClock) -> tuple[Fraction, ...]:
    """夜漏: the 刻 from dusk to dawn at each term."""
    return tuple(exact(row["night"]) for row in term_rows(table.file))


def _since_midnight(hour: str, ke: str, fen: str) -> int:
    """In a table of sunrises, 子 has midnight at its middle."""
    return (2 * BRANCHES.index(hour) - 1) * SUNRISE_DAY // 24 + int(ke) * SUNRISE_FEN + int(fen)


@cache
def risings_and_settings(table: Sunrises) -> tuple[tuple[int, int], ...]:
    """日出 and 日入 at each term, in 分 since midnight."""
    return tuple(
        (
            _since_midnight(row["rise_hour"], row["rise_ke"], row["rise_fen"]),
            _since_midnight(row["set_hour"], row["set_ke"], row["set_fen"]),
        )
        for row in term_rows(table.file)
    )


def before_dawn(treatise: Treatise, moment: Exact) -> bool:
    """夜漏未盡: say whether a moment's 刻 and 分 fall short of half the night of the nearest term."""
    if not isinstance(treatise.daylight, WaterClock):
        raise LishuError("phases that go by the dawn need a table of the water clock: declare `daylight`")
    count = treatise.count
    nearest = count.term_at(count.time_of(moment) + count.term / 2)
    ke = Fraction(floor(moment % 1 * DAY_KE * CLOCK_FEN), CLOCK_FEN)
    return ke < nights(treatise.daylight)[nearest % 24] / 2


def _in_words(fen: int, fen_to_ke: int) -> str:
    ke, rest = divmod(fen, fen_to_ke)
    return f"{chinese(ke)}刻" + (f"{chinese(rest)}分" if rest else "")


@cache
def _by_water_clock(table: WaterClock, place: int) -> Daylight:
    """Return times since midnight. A term's figures hold until the next term."""
    night = nights(table)[place]
    sunrise = (night / 2 + TWILIGHT_KE) / DAY_KE
    day, night_words = (_in_words(int(ke * CLOCK_FEN), CLOCK_FEN) for ke in (DAY_KE - night, night))
    return Daylight(sunrise, 1 - sunrise, day, night_words)


@cache
def _by_sunrises(table: Sunrises, place: int, days_in: int) -> Daylight:
    """求日出入所在: times since midnight. Each day of a term makes a fifteenth of the change to the next."""
    times = risings_and_settings(table)
    rise, set_ = (
        now + int(Fraction((then - now) * days_in, 15))
        for now, then in zip(times[place], times[(place + 1) % 24], strict=True)
    )
    day, night = (_in_words(fen, SUNRISE_FEN) for fen in (set_ - rise, SUNRISE_DAY - set_ + rise))
    return Daylight(Fraction(rise, SUNRISE_DAY), Fraction(set_, SUNRISE_DAY), day, night)


@works(steps.DAYLIGHT)
def daylight_on(treatise: Treatise, jdn: int) -> Daylight | None:
    """Return a day's sunrise and sunset and the lengths of day and night, if the treatise has a table."""
    table, count = treatise.daylight, treatise.count
    if table is None:
        return None
    # A term has the whole of its day. Terms fall on 24ths of a part, so this is the last before the next day.
    term = (24 * count.midnight_of(jdn + 1) - 1) // count.year + count.epoch_term
    if isinstance(table, WaterClock):
        sunrise, sunset, day, night = _by_water_clock(table, term % 24)
    else:
        sunrise, sunset, day, night = _by_sunrises(
            table, term % 24, jdn - count.day_of(count.term_time(term))
        )
    return Daylight(jdn + sunrise, jdn + sunset, day, night)
