"""The tables of 步五星 and 步四餘, as they are published."""

from lishu.core.exact import decimal
from lishu.core.exhibit import DataTable
from lishu.systems.datong.exhibits.columns import fixed
from lishu.systems.datong.planets import remainders
from lishu.systems.datong.planets.elements import PLANETS, SECTOR
from lishu.systems.datong.planets.inequality import SECTORS_IN_HALF, sector_table
from lishu.systems.datong.planets.phases import offsets
from lishu.systems.datong.planets.planet import Planet
from lishu.systems.datong.planets.remainders import REMAINDERS, Remainder
from lishu.systems.datong.planets.speeds import OVERSHOOT_SHARES
from lishu.systems.datong.variants import DATONG


def elements() -> DataTable:
    """The constants of the five planets, with the offsets at 大統's epoch."""
    rows = [
        (
            planet.name,
            planet.citation.leaf,
            *(decimal(days, 8) for days in (planet.period, planet.anomaly_period, planet.days_per_degree)),
            *(decimal(days, 8) for days in offsets(planet, DATONG)),
            ", ".join(decimal(limit, 1) for limit in dict.fromkeys((planet.far_limit, planet.near_limit))),
        )
        for planet in PLANETS
    ]
    headings = ("Planet", "Leaf", "周率", "曆率", "度率", "合應", "曆應", "伏見")
    return DataTable(headings, rows, "The planets' constants, in days; 伏見 in 度 (明史 卷36)", "planets")


def phases(planet: Planet) -> DataTable:
    """段目: a planet's phases. Backward degrees and speeds have a minus sign."""
    rows = [
        (
            phase.name,
            decimal(phase.days, 4),
            *(
                decimal(amount, 5) if amount else ""
                for amount in (
                    phase.direction * phase.degrees,
                    phase.anomaly,
                    phase.direction * phase.first_speed,
                )
            ),
        )
        for phase in planet.phases
    ]
    return DataTable(
        ("段目", "段日", "平度", "限度", "初行率"), rows, f"{planet.name}段目", f"{planet.key}-phases"
    )


def sectors() -> DataTable:
    """五星盈縮入曆度率立成: where each row of a planet's table begins."""
    rows = [(row, fixed(row * SECTOR, 7)) for row in range(1, SECTORS_IN_HALF + 1)]
    return DataTable(("入曆策", "度率"), rows, "五星盈縮入曆度率立成", "sectors")


def inequality(planet: Planet) -> DataTable:
    """五星盈縮立成."""
    rows = [
        (half, number, *(fixed(amount, 8) for amount in row))
        for half, ahead in (("盈", True), ("縮", False))
        for number, row in enumerate(sector_table(planet, ahead))
    ]
    headings = ("盈縮", "策", "損益率", "盈縮積", "行定度", "行積度")
    return DataTable(headings, rows, f"{planet.name}盈縮立成", f"{planet.key}-inequality")


def overshoot() -> DataTable:
    """不倫分."""
    rows = [
        (days, fixed(share, 5), f"{(days - 1) / (days + 1):.5f}") for days, share in OVERSHOOT_SHARES.items()
    ]
    return DataTable(("日率", "不倫分", "(days − 1) ÷ (days + 1)"), rows, "不倫分 (明史 卷36, 23a)")


def remainder_elements() -> DataTable:
    """The constants of the 四餘, with 至後策 at 大統's epoch."""
    rows = [
        (
            each.name,
            "forward" if each.forward else "backward",
            *(
                decimal(days, 8)
                for days in (each.period, each.days_per_degree, remainders.offset(each, DATONG))
            ),
        )
        for each in REMAINDERS
    ]
    return DataTable(
        ("Point", "Motion", "周日", "度率", "至後策"), rows, "The constants, in days (明史 卷36, 24a–25a)"
    )


def _shared_name(remainder: Remainder) -> tuple[str, str]:
    """羅睺 and 計都 have one table between them."""
    return (remainder.name, remainder.key) if remainder.forward else ("羅計", "luohou-jidu")


def remainder_lodges(remainder: Remainder) -> DataTable:
    """宿次日分立成."""
    name, key = _shared_name(remainder)
    rows = [
        (
            row.lodge,
            *(fixed(amount, 4) for amount in (row.width, row.width % 1 * remainder.days_per_degree)),
            *(fixed(days, 4) for days in (row.days, row.entered)),
        )
        for row in remainders.lodge_table(remainder)
    ]
    return DataTable(
        ("宿", "黃道度", "宿零分日分", "全日分", "入宿積日"), rows, f"{name}宿次日分立成", f"{key}-lodges"
    )


def remainder_stations(remainder: Remainder) -> DataTable:
    """交宮積日鈐."""
    name, key = _shared_name(remainder)
    rows = [(row.name, fixed(row.entered, 4)) for row in remainders.station_table(remainder)]
    return DataTable(("交宮", "積日"), rows, f"{name}交宮積日鈐", f"{key}-stations")
