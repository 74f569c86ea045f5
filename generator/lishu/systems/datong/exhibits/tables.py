"""The 立成 of the sun, the moon and the clepsydra, and the tables of the 法原, as they are published."""

from itertools import pairwise, zip_longest

from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.systems.datong.daylight.clepsydra import City, dawn_table
from lishu.systems.datong.exhibits.columns import fixed
from lishu.systems.datong.months.tables import SUMMER_CUBIC, WINTER_CUBIC, Cubic, lunar_table, solar_table
from lishu.systems.datong.origins import observations
from lishu.systems.datong.origins.day_length import BEIJING_ARC, day_length_table
from lishu.systems.datong.origins.differences import (
    PARTS_IN_DEGREE,
    ThreeDifferences,
    from_steady_difference,
    stretches,
    three_differences,
)
from lishu.systems.datong.origins.equator import declination_table, equator_table
from lishu.systems.datong.origins.observations import Observations
from lishu.systems.datong.sun.course import table_motions


def solar(winter: bool) -> DataTable:
    """太陽盈縮立成."""
    table, cubic = solar_table(winter), WINTER_CUBIC if winter else SUMMER_CUBIC
    motions = table_motions(0 if winter else 2, len(table))
    rows = [
        (
            day,
            fixed(row.gain - (cubic.at(day + 2) - cubic.at(day + 1)), 8),
            fixed(row.gain, 8),
            fixed(row.total, 8),
            fixed(motions[day], 6),
        )
        for day, row in enumerate(table)
    ]
    name, season = ("盈初縮末", "winter") if winter else ("縮初盈末", "summer")
    return DataTable(
        ("積日", "平立合差", "加分", "盈縮積", "行度"), rows, f"太陽{name}限立成", f"sun-{season}"
    )


def lunar() -> DataTable:
    """太陰遲疾立成."""
    rows = [
        (
            step,
            fixed(row.start, 4),
            fixed(row.gain, 8),
            fixed(row.total, 8),
            fixed(row.fast_motion, 4),
            fixed(row.slow_motion, 4),
        )
        for step, row in enumerate(lunar_table())
    ]
    return DataTable(("限", "日率", "損益分", "遲疾積", "疾行度", "遲行度"), rows, "太陰遲疾立成", "moon")


def dawn(city_name: str) -> DataTable:
    """晨昏分立成, for 南京 or 北京."""
    city = City(city_name)
    rows = [
        (day, *(fixed(time, 2) for time in (winter.dawn, winter.dusk, summer.dawn, summer.dusk)))
        for day, (winter, summer) in enumerate(
            zip(dawn_table(True, city), dawn_table(False, city), strict=True)
        )
    ]
    headings = ("積日", "冬至後晨分", "冬至後昏分", "夏至後晨分", "夏至後昏分")
    return DataTable(headings, rows, f"冬夏二至後晨昏分立成, {city.value}", f"dawn-{city.name.lower()}")


def ecliptic_lines() -> DataTable:
    """黃赤道相求弧矢諸率立成上."""
    rows = [
        (
            decimal(row.ecliptic, 4),
            *(fixed(each, 4) for each in (row.sagitta, row.chord, row.level, row.daily_radius)),
        )
        for row in equator_table()
    ]
    headings = ("黃道積度", "黃道矢度", "黃道半弧弦", "黃赤道小股", "赤道小弦")
    return DataTable(headings, rows, "黃赤道相求弧矢諸率立成上", "ecliptic")


def equator_lines() -> DataTable:
    """黃赤道相求弧矢諸率立成下."""
    table = equator_table()
    rates = [later.equator - row.equator for row, later in pairwise(table)]
    rows = [
        (
            decimal(row.ecliptic, 4),
            *(fixed(each, 4) for each in (row.equator_chord, row.equator_sagitta, row.equator, rate)),
            fixed(row.equator - row.ecliptic, 4),
        )
        for row, rate in zip_longest(table, rates)
    ]
    headings = ("黃道積度", "赤道半弧弦", "赤道矢度", "赤道積度", "度率", "黃赤道差")
    return DataTable(headings, rows, "黃赤道相求弧矢諸率立成下", "equator")


def declination() -> DataTable:
    """黃道每度去赤道內外及去北極立成."""
    rows = [
        (
            decimal(row.ecliptic, 4),
            *(fixed(length, 4) for length in (row.sagitta, row.chord, row.declination)),
            *(fixed(arc, 4) for arc in (row.winter_polar, row.summer_polar)),
        )
        for row in declination_table()
    ]
    headings = ("黃道積度", "內外矢", "內外半弧弦", "內外度", "冬至前後去極", "夏至前後去極")
    return DataTable(headings, rows, "黃道每度去赤道內外及去北極立成", "declination")


def day_length() -> DataTable:
    """黃道每度晝夜刻立成."""
    rows = [
        (
            decimal(row.ecliptic, 4),
            *(fixed(each, 4) for each in (row.arc, row.circuit, row.shift, row.short, row.long)),
        )
        for row in day_length_table(BEIJING_ARC)
    ]
    headings = ("黃道積度", "出入差半弧背", "日行百刻度", "出入差刻", "冬晝夏夜", "冬夜夏晝")
    return DataTable(headings, rows, "黃道每度晝夜刻立成, 北京", "day-length")


def differences(observed: Observations) -> DataTable:
    """Lay out one body's observations with their differences, as 卷33 does."""
    rows = [
        (
            decimal(row.days, 3),
            fixed(row.total, 8),
            *(fixed(each, 2) for each in (row.mean, row.first, row.second)),
        )
        for row in stretches(observed)
    ]
    caption = f"{observed.name}: 積差 in 度, the rest in hundred-millionths of a 度 ({observed.citation})"
    return DataTable(("積日", "積差", "平差", "一差", "二差"), rows, caption)


def planetary_derivations() -> dict[Observations, ThreeDifferences]:
    """Derive the three differences of each planet, by the way that the text takes with it."""
    return {
        observed: (from_steady_difference if observed is observations.MARS_LOSING else three_differences)(
            observed
        )
        for observed in observations.PLANETARY
    }


def planetary_differences() -> DataTable:
    """List each planet's three differences, and the observations that do not lie on its cubic."""
    rows = []
    for observed, found in planetary_derivations().items():
        cubic = Cubic(round(found.linear), round(found.square), round(found.cube))
        astray = [
            str(number)
            for number, row in enumerate(stretches(observed), 1)
            if abs(row.total - cubic.at(row.days)) * PARTS_IN_DEGREE >= 1
        ]
        spelt = (decimal(each, 0) for each in cubic)
        rows.append((observed.name, decimal(observed.stretch, 3), *spelt, ", ".join(astray) or "none"))
    headings = ("Planet", "段", "定差", "平差", "立差", "Rows off the cubic")
    return DataTable(headings, rows, "The three differences as derived, in hundred-millionths of a 度")
