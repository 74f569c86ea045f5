"""The page on the sun."""

from collections.abc import Iterable

from lishu.core.exhibit import DataTable
from lishu.systems.shixian.angles import MINUTE, SIGN, SIGN_NAMES, arc, show_degrees
from lishu.systems.shixian.declarations import shixian as declared
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.exhibits.figures import sun as draw
from lishu.systems.shixian.exhibits.sample import DAY, YEAR, in_sign, lines
from lishu.systems.shixian.sun import ellipse, lodges, place, solstice, stars

__all__ = ["DAY", "YEAR", "declared", "draw", "ellipse", "lines", "lodges", "place", "solstice", "stars"]

SUN = place.sun_at(RULES, DAY)
SOLSTICES = {str(year): place.opening(RULES, year) for year in (YEAR, 1684)}
ROOTS = {str(year): place.roots(RULES, year, declared.PERIGEE) for year in (YEAR, 1736)}
FIRST_JDN = place.opening(RULES, YEAR).first_jdn
FIRST_LODGE = lodges.day_lodge(RULES, FIRST_JDN)
IN_LODGE = lodges.IN_LODGE.show(lodges.in_lodge(RULES, SUN.longitude, DAY))
ON_EQUATOR = lodges.IN_LODGE.show(
    lodges.in_equatorial_lodge(RULES, RULES.sphere.right_ascension(SUN.longitude), DAY)
)

# 清史稿 卷28: the lodge at the start of each 宮 of the equator, from 星紀.
PRINTED_ON_EQUATOR = {
    stars.EARLY: (
        ("箕", arc(3, 39)), ("斗", arc(23, 27)), ("危", arc(2, 34)), ("壁", arc(0, 42)),
        ("婁", arc(5, 42)), ("昴", arc(8, 40)), ("觜", arc(10, 29)), ("井", arc(29)),
        ("張", arc(5, 57)), ("軫", arc(0, 2)), ("亢", arc(1)), ("房", arc(5, 3)),
    ),
    stars.LATE: (
        ("箕", arc(2, 40, 14)), ("斗", arc(22, 35, 47)), ("危", arc(1, 50, 27)), ("室", arc(17, 0, 38)),
        ("婁", arc(4, 52, 33)), ("昴", arc(7, 34, 3)), ("參", arc(8, 1, 55)), ("井", arc(28, 8, 15)),
        ("張", arc(5, 12, 1)), ("翼", arc(18, 8, 31)), ("亢", arc(0, 10, 30)), ("房", arc(4, 8, 17)),
    ),
}  # fmt: skip


def lodge_starts() -> DataTable:
    early, late, now = (
        {lodge: in_sign(start) for start, lodge in lodges.ecliptic_table(catalogue, year)}
        for catalogue, year in (
            (stars.EARLY, stars.EARLY.year),
            (stars.LATE, stars.LATE.year),
            (stars.LATE, YEAR),
        )
    )
    return DataTable(
        ("Lodge", f"Begins, in {stars.EARLY.year}", f"In {stars.LATE.year}", f"In {YEAR}"),
        [(lodge, start, late[lodge], now[lodge]) for lodge, start in early.items()],
        "Where the lodges begin, by 宮 and degree. The last two columns are by the later catalogue.",
        csv="lodges",
    )


def signs_on_equator(catalogue: stars.Catalogue) -> list[lodges.InLodge]:
    """Find the lodge at the start of each 宮 of the equator, in the catalogue's own year."""
    table = lodges.equator_table(RULES.sphere, catalogue, catalogue.year)
    return [lodges.look_up(table, sign * SIGN) for sign in range(12)]


def beside_the_history() -> DataTable:
    def spelt(places: Iterable[tuple[str, float]]) -> list[str]:
        return [f"{lodge} {show_degrees(into + MINUTE / 2)}" for lodge, into in places]

    columns = {
        f"{catalogue.year}, {whose}": spelt(places)
        for catalogue, printed in PRINTED_ON_EQUATOR.items()
        for whose, places in (("printed", printed), ("ours", signs_on_equator(catalogue)))
    }
    caption = "The lodge in which each 宮 of the equator begins, to the nearest minute."
    return DataTable(("宮", *columns), list(zip(SIGN_NAMES, *columns.values(), strict=True)), caption)
