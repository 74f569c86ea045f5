"""The figures that explain the family's procedures."""

from functools import partial
from itertools import pairwise

from lishu.core.drawing import Axis, Chart, Colour, Diagram, Dot, Line, Note, Series
from lishu.core.system import System
from lishu.systems.true_moons.declarations import chongxuan, dayan, qintian, wuji, wuyinyuan, xuanming
from lishu.systems.true_moons.declare import treatise_of
from lishu.systems.true_moons.exhibits import example
from lishu.systems.true_moons.exhibits.curves import (
    YEAR_AXIS,
    clock_axis,
    moon_curve,
    sun_curve,
    through_year,
)
from lishu.systems.true_moons.months.phases import true_phase

ADDED = Axis("Hours added to the mean phase")


def sun() -> Chart:
    series = [
        Series(dayan.SYSTEM.name, sun_curve(dayan.TREATISE), "red"),
        Series(wuyinyuan.SYSTEM.name, sun_curve(wuyinyuan.TREATISE), "blue", "dashed"),
    ]
    caption = "The sun's correction. 大衍曆's is symmetrical, and 戊寅曆's uneven from term to term."
    return Chart(caption, YEAR_AXIS, ADDED, series)


def moon() -> Chart:
    series = [
        Series(f"{dayan.SYSTEM.name}, from the slowest day", moon_curve(dayan.TREATISE), "red"),
        Series(f"{wuji.SYSTEM.name}, from the fastest", moon_curve(wuji.TREATISE), "blue", "dashed"),
    ]
    caption = (
        "The moon's correction. The two systems nearly agree, but start their cycles at opposite points."
    )
    return Chart(caption, Axis("Days into the moon's cycle", (0, 28)), ADDED, series)


def corrections() -> Chart:
    phases = [true_phase(example.TREATISE, month.lunation) for month in example.MONTHS]
    hour = example.COUNT.day / 24
    suns = [(at, phase.sun.parts / hour) for at, phase in enumerate(phases) if phase.sun]
    moons = [(at, phase.moon.parts / hour) for at, phase in enumerate(phases) if phase.moon]
    both = [(at, sun + moon) for (at, sun), (_, moon) in zip(suns, moons, strict=True)]
    ticks = [(at, f"{'閏' * month.leap}{month.number}") for at, month in enumerate(example.MONTHS)]
    return Chart(
        f"How far each true new moon of {example.YEAR} lies from the mean one.",
        Axis("Month", (-0.6, len(phases) - 0.4), ticks),
        ADDED,
        [
            Series("Both", both, "grey", "bars"),
            Series("The sun", suns, "red"),
            Series("The moon", moons, "blue"),
        ],
    )


def limits_of(system: System, colour: Colour) -> Series:
    treatise = treatise_of(system)
    assert treatise.advance
    limit = partial(treatise.advance.limit, treatise.night, treatise.count)
    return Series(system.name, through_year(treatise, limit), colour)


def limits() -> Chart:
    series = [
        limits_of(dayan.SYSTEM, "ink"),
        limits_of(wuji.SYSTEM, "blue"),
        limits_of(xuanming.SYSTEM, "red"),
        limits_of(chongxuan.SYSTEM, "green"),
        limits_of(qintian.SYSTEM, "ochre"),
    ]
    caption = "Limits of 進朔 before the Song. A new moon on or above a line opens its month on the next day."
    return Chart(caption, YEAR_AXIS, clock_axis("Time of the true new moon", 16, 23), series, aspect=0.6)


def leap_month() -> Diagram:
    at = example.MONTHS.index(example.LEAP)
    months = example.MONTHS[at - 1 : at + 2]
    origin = months[0].first_jdn
    edges = [*(month.first_jdn - origin for month in months), months[-1].first_jdn + months[-1].days - origin]
    shapes: list[Line | Dot | Note] = []
    for month, (left, right) in zip(months, pairwise(edges), strict=True):
        colour: Colour = "red" if month.leap else "ink"
        box = [(left, 0), (right, 0), (right, 7), (left, 7), (left, 0)]
        shapes += [
            Line(box, colour, filled=month.leap),
            Note(((left + right) / 2, 3.5), example.name_of(month)),
        ]
    for term in example.SYSTEM.calendar.terms(example.YEAR)[::2]:
        if 0 <= (day := term.jdn - origin + 0.5) < edges[-1]:
            shapes += [
                Line([(day, 7), (day, 11)], "blue"),
                Dot((day, 7), "blue"),
                Note((day, 11), term.name, "above", "blue"),
            ]
    return Diagram(f"The leap month of {example.YEAR} fits between two 中氣.", shapes)


def _dawns(system: System, colour: Colour) -> Series:
    treatise = treatise_of(system)
    return Series(system.name, through_year(treatise, partial(treatise.night.dawn, treatise.count)), colour)


def dawn() -> Chart:
    series = [
        _dawns(wuyinyuan.SYSTEM, "blue"),
        _dawns(dayan.SYSTEM, "red"),
        _dawns(chongxuan.SYSTEM, "green"),
    ]
    return Chart("Dawn by two tables and a formula.", YEAR_AXIS, clock_axis("Dawn", 4, 7), series)
