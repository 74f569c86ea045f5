"""The figures that the 法原 prints, beside those that its rules give."""

from typing import NamedTuple

from lishu.core.books import MINGSHI
from lishu.core.citation import Citation
from lishu.core.exact import Exact, decimal, exact
from lishu.core.exhibit import DataTable
from lishu.systems.datong.digits import TO_FEN
from lishu.systems.datong.origins import arcs, crossing, equator, gnomon
from lishu.systems.datong.origins import day_length as daylight


class Figure(NamedTuple):
    """A figure of the text. `remark` says why it differs, where it does."""

    name: str
    printed: str
    computed: Exact
    citation: Citation
    remark: str = ""

    @property
    def agrees(self) -> bool:
        return exact(self.printed) == self.computed


def sighting_figures() -> tuple[Figure, ...]:
    winter, summer = gnomon.sighting(gnomon.WINTER_ALTITUDE), gnomon.sighting(gnomon.SUMMER_ALTITUDE)
    front, back = MINGSHI.at(32, "2a"), MINGSHI.at(32, "2b")
    return (
        Figure("冬至 矢度", "5.915", winter.sagitta, front, "The text stops at half a 分."),
        Figure("冬至 半弧弦", "26.1766", winter.height, front, "One digit off what its own sagitta gives."),
        Figure("夏至 矢度", "43.7425", summer.sagitta, back, "A slip: the next figure needs ours."),
        Figure("夏至 半弧弦", "58.455", summer.height, back, "The text rounds to half a 分."),
        Figure("赤道出地度", "50.365", gnomon.pole_height().equator, back),
        Figure("北極出地度", "40.949375", gnomon.pole_height().pole, MINGSHI.at(32, "3a")),
    )


def sphere_figures() -> tuple[Figure, ...]:
    first, tilt = equator.equator_table()[1], arcs.find_sagitta(equator.ROUND_OBLIQUITY)
    sun, moon = equator.declination_table()[44], crossing.greatest_crossing()
    return (
        Figure("二至 弧矢", "4.8482", tilt.sagitta, MINGSHI.at(32, "3a")),
        Figure("一度 矢度", "0.0082", first.sagitta, MINGSHI.at(32, "6a")),
        Figure("一度 赤道小弦", "56.0281", first.daily_radius, MINGSHI.at(32, "8a")),
        Figure("一度 赤道積度", "1.0865", first.equator, MINGSHI.at(32, "9a")),
        Figure(
            "四十四度 背弦差",
            "0.0521",
            sun.excess,
            MINGSHI.at(32, "18a"),
            "Rounded here, but cut in the sum.",
        ),
        Figure("四十四度 內外度", "17.3089", sun.declination, MINGSHI.at(32, "18a")),
        Figure("四十四度 去極度", "108.623275", sun.winter_polar, MINGSHI.at(32, "18a")),
        Figure(
            "白道 度差", "2.37", moon.slope, MINGSHI.at(32, "21b"), "Rounded up; the next figure needs ours."
        ),
        Figure("白道 容半長", "13.4782", moon.half_length, MINGSHI.at(32, "21b")),
        Figure("白道 極數", "14.66", moon.arc, MINGSHI.at(32, "21b")),
    )


def daylight_figures() -> tuple[Figure, ...]:
    solstice = daylight.solstice_arc(daylight.BEIJING_POLE, TO_FEN)
    day = daylight.day_length_table(daylight.BEIJING_ARC)[44]
    return (
        Figure("大三斜中股", "39.26", solstice.pole_chord, MINGSHI.at(33, "27b")),
        Figure("小股", "15.29", solstice.centre_height, MINGSHI.at(33, "28b")),
        Figure("大股", "43.16", solstice.rise, MINGSHI.at(33, "28b")),
        Figure("出入差半弧弦", "19.87", solstice.chord, MINGSHI.at(33, "28b"), "The text rounds up."),
        Figure(
            "出入差半弧背",
            "19.9614",
            arcs.half_arc(exact("19.87")),
            MINGSHI.at(33, "29a"),
            "From the printed half-chord; the last digit turns on rounding.",
        ),
        Figure("四十四度 出入差刻", "4.1375", day.shift, MINGSHI.at(33, "30b")),
        Figure("四十四度 晝刻", "41.725", day.short, MINGSHI.at(33, "31a")),
    )


def beside_ours(figures: tuple[Figure, ...]) -> DataTable:
    rows = [
        (each.name, each.citation.leaf, each.printed, decimal(each.computed, 6), each.remark or "The same.")
        for each in figures
    ]
    caption = f"The figures of 明史 卷{figures[0].citation.juan}, and ours"
    return DataTable(("Quantity", "Leaf", "Printed", "Computed", "Remark"), rows, caption)
