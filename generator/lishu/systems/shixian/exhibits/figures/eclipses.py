"""The figures of the method pages on eclipses."""

from math import floor

from lishu.core.drawing import Axis, Chart, Circle, Diagram, Dot, Line, Note, Point, Series
from lishu.core.units import clock
from lishu.core.western import long_date
from lishu.systems.shixian.angles import DEGREE, MINUTE, cos, sin
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.eclipses.announcement import to_the_minute
from lishu.systems.shixian.eclipses.ellipses.lunar import Contacts, Shadow, Totality
from lishu.systems.shixian.eclipses.ellipses.parallax import view
from lishu.systems.shixian.eclipses.ellipses.passage import Passage, Sizes
from lishu.systems.shixian.eclipses.ellipses.solar_times import Greatest
from lishu.systems.shixian.exhibits import eclipses as examples
from lishu.systems.shixian.exhibits import record
from lishu.systems.shixian.exhibits.figures.shapes import polar

_ORIGIN = (0.0, 0.0)


def _on_sky(east: float, north: float) -> Point:
    """Place a point as it is seen with north above, which puts the east on the left."""
    return -east / MINUTE, north / MINUTE


def slant() -> Diagram:
    """The hour's triangle, with the inclination and the sun's motion both enlarged."""
    moon = (0.0, 2.0)
    moved, held = (-9.0, 4.6), (-6.0, 4.6)
    share = -moon[1] * (held[1] - moon[1]) / (held[0] ** 2 + (held[1] - moon[1]) ** 2)
    foot = (share * held[0], moon[1] + share * (held[1] - moon[1]))
    return Diagram(
        "Take the sun's hourly motion from the moon's, and the sun may be held still. The moon then goes by "
        "on a steeper track, and is nearest a little before or after new moon. The angles are enlarged.",
        [
            Line([(-10, 0), (4, 0)], "grey"),
            Line([_ORIGIN, (-3, 0)], "ochre", arrow=True),
            Line([moon, moved], "blue", arrow=True),
            Line([moved, held], "ochre", dashed=True, arrow=True),
            Line([(3, 0.7), held], "red", arrow=True),
            Line([_ORIGIN, moon], "grey", dashed=True),
            Line([_ORIGIN, foot], "ink"),
            Dot(_ORIGIN, "ochre"),
            Dot(moon, "blue"),
            Dot(foot, "red"),
            Note((-9, 0), "黃道 ecliptic", "below", "grey"),
            Note((-2.6, 0), "the sun in an hour", "below", "ochre"),
            Note(_ORIGIN, "sun", "below", "ochre"),
            Note((-5.2, 3.2), "the moon in an hour", "left", "blue"),
            Note((-3.6, 3.9), "兩經斜距 the slanting track", "right", "red"),
            Note((0, 2.35), "實朔 new moon", "right", "blue"),
            Note((foot[0] + 0.15, foot[1] + 0.1), "食甚 nearest", "right", "red"),
            Note((0.35, 0.6), "食甚實緯", "right"),
        ],
    )


def shadow_cone() -> Diagram:
    sun, moon_x, apex = -9.0, 4.5, 9.0
    sun_radius, at_moon = (apex - sun) / apex, (apex - moon_x) / apex
    return Diagram(
        "The shadow narrows because the sun is larger than the earth. Where the moon crosses it, its radius "
        "is the two parallaxes less the sun's radius. Not to scale.",
        [
            Line([(0, 1), (apex, 0), (0, -1)], "grey", filled=True),
            *(Line([(sun, side * sun_radius), (apex, 0)], "ochre", dashed=True) for side in (1, -1)),
            Circle((sun, 0), sun_radius, "ochre", filled=True),
            Circle(_ORIGIN, 1, "blue", filled=True),
            Line([polar(_ORIGIN, moon_x, angle * DEGREE) for angle in range(-30, 31, 3)], dashed=True),
            Line([(moon_x, 0), (moon_x, at_moon)], "red"),
            Circle(polar(_ORIGIN, moon_x, -14 * DEGREE), 0.25, filled=True),
            Note((sun, 0), "sun"),
            Note(_ORIGIN, "earth"),
            Note((moon_x, at_moon + 0.4), "影半徑", "right", "red"),
            Note((moon_x + 0.2, -1.2), "moon", "right"),
        ],
    )


def through_the_shadow() -> Diagram:
    eclipse = examples.LUNAR
    track, dark = examples.part(eclipse, Passage), examples.part(eclipse, Shadow)
    times, total = examples.part(eclipse, Contacts), examples.part(eclipse, Totality)
    radius = examples.part(eclipse, Sizes).moon_radius / MINUTE

    def at(moment: float) -> Point:
        along = track.along(moment)
        east = along * cos(track.slant) - track.least * sin(track.slant)
        return _on_sky(east, along * sin(track.slant) + track.least * cos(track.slant))

    phases = {
        "初虧": times.first,
        "食既": total.begins,
        "食甚": track.moment,
        "生光": total.ends,
        "復圓": times.last,
    }
    edge = dark.touching / MINUTE + radius + 4
    return Diagram(
        f"The eclipse of {long_date(floor(track.moment))}, to scale, with north above. The moon goes from "
        "right to left. It touches the shadow from outside at 初虧 and 復圓, and from inside at 食既 "
        "and 生光.",
        [
            Circle(_ORIGIN, dark.radius / MINUTE, "grey", filled=True),
            Line([(-edge, 0), (edge, 0)], "grey", dashed=True),
            *(
                Circle(at(when), radius, "red" if when == track.moment else "blue")
                for when in phases.values()
            ),
            Line([at(times.first - 0.03), at(times.last + 0.03)], "blue", arrow=True),
            *(Dot(at(when), "blue") for when in phases.values()),
            *(
                Note((at(when)[0], at(when)[1] + radius), f"{name} {clock(to_the_minute(when))}", "above")
                for name, when in phases.items()
            ),
            Note((0, -0.75 * dark.radius / MINUTE), "地影 the shadow", colour="grey"),
        ],
    )


def bearings() -> Diagram:
    names = ("上偏右", "右偏上", "右偏下", "下偏右", "下偏左", "左偏下", "左偏上", "上偏左")
    return Diagram(
        "The bearings are the observer's own: 上 is towards the zenith, not the north.",
        [
            Circle(_ORIGIN, 1, "ochre", filled=True),
            *(
                Line([_ORIGIN, polar(_ORIGIN, 1, eighth * 45 * DEGREE)], "grey", dashed=True)
                for eighth in range(8)
            ),
            *(
                Note(polar(_ORIGIN, 0.7, (67.5 - 45 * eighth) * DEGREE), name)
                for eighth, name in enumerate(names)
            ),
            Line([(-2.4, -1.3), (2.4, -1.3)], "green"),
            Note((2, -1.3), "horizon", "above", "green"),
            Note((0, 1), "正上 up", "above"),
            Note((0, -1), "正下 down", "below"),
            Note((-1, 0), "正左 left", "left"),
            Note((1, 0), "正右 right", "right"),
        ],
    )


def parallax() -> Diagram:
    observer, moon = polar(_ORIGIN, 1, 70 * DEGREE), (4.5, 0.0)
    beyond = (1.5 * moon[0] - 0.5 * observer[0], -0.5 * observer[1])
    return Diagram(
        "From the earth's centre this moon stands right before the sun. An observer on the surface sees it "
        "lower, and the far-off sun hardly moved. The nearer the horizon, the greater the gap. Not to scale.",
        [
            Circle(_ORIGIN, 1, "blue", filled=True),
            Line([_ORIGIN, polar(_ORIGIN, 1.9, 70 * DEGREE)], "grey", dashed=True, arrow=True),
            Line([_ORIGIN, (7, 0)], "ochre", arrow=True),
            Line([observer, (7, observer[1])], "ochre", arrow=True),
            Line([observer, beyond], "red", arrow=True),
            Line([polar(observer, 2.6, -angle * DEGREE) for angle in range(14)], "red"),
            Circle(moon, 0.2, filled=True),
            Dot(observer),
            Note(polar(_ORIGIN, 1.9, 70 * DEGREE), "天頂 zenith", "above", "grey"),
            Note((0.25, 1.2), "observer", "left"),
            Note((0, -0.3), "earth"),
            Note((4.5, -0.2), "moon", "below"),
            Note((3, 0.66), "高下差", "right", "red"),
            Note((6.3, 0.47), "to the sun", colour="ochre"),
        ],
    )


def seen_track() -> Diagram:
    scene, eclipse = examples.SCENE, examples.SOLAR
    first, last = float(eclipse.first), float(eclipse.last)
    views = [view(scene, first + (last - first) * step / 24) for step in range(-1, 26)]
    phases = {
        name: view(scene, float(moment))
        for name, moment in (("初虧", first), ("食甚", eclipse.greatest), ("復圓", last))
    }
    true = {name: _on_sky(each.along, scene.track.least) for name, each in phases.items()}
    seen = {name: _on_sky(each.east, each.north) for name, each in phases.items()}
    radius = scene.discs.sizes.moon_radius / MINUTE
    return Diagram(
        f"The eclipse of {long_date(floor(first))} at Beijing, to scale. From the earth's centre the moon "
        "would only graze the sun (dashed). Parallax (red) carries it down, by an amount and in a direction "
        "that change as the day goes on.",
        [
            Circle(_ORIGIN, scene.discs.sun_radius / MINUTE, "ochre", filled=True),
            Line([_on_sky(each.along, scene.track.least) for each in views], "grey", dashed=True, arrow=True),
            Line([_on_sky(each.east, each.north) for each in views], "blue", arrow=True),
            *(Circle(at, radius, "blue") for at in seen.values()),
            *(Line([true[name], seen[name]], "red", arrow=True) for name in phases),
            *(Dot(at, "grey") for at in true.values()),
            *(Note(true[name], f"{name} {clock(each.moment)}", "above") for name, each in phases.items()),
            Note((0, -scene.discs.sun_radius / MINUTE), "sun", "below", "ochre"),
        ],
    )


def closing_in() -> Chart:
    scene, eclipse = examples.SCENE, examples.SOLAR
    day = floor(eclipse.greatest)
    hours = [10.75 + step / 20 for step in range(81)]
    trials = examples.part(eclipse, Greatest).views
    touching = scene.discs.touching / MINUTE
    return Chart(
        "The distance of the centres through the eclipse. Three trials find the bottom of the curve, and "
        "the contacts are where it crosses the sum of the radii.",
        Axis("time at Beijing", ticks=[(hour, f"{hour}:00") for hour in range(11, 15)]),
        Axis("minutes of arc", span=(0, 40)),
        [
            Series(
                "兩心視相距",
                [(hour, view(scene, day + hour / 24).distance / MINUTE) for hour in hours],
                "blue",
            ),
            Series("併徑", [(hours[0], touching), (hours[-1], touching)], "grey", "dashed"),
            Series(
                "用時, 近時, 真時",
                [(each.moment % 1 * 24, each.distance / MINUTE) for each in trials],
                "red",
                "dots",
            ),
        ],
        [
            Note((float(eclipse.first) % 1 * 24, touching + 1.5), "初虧", "right"),
            Note((float(eclipse.last) % 1 * 24, touching + 1.5), "復圓", "left"),
        ],
    )


def against_the_record() -> Chart:
    def misses(kind: str) -> list[Point]:
        return [
            (each.month.year + each.month.number / 12, miss)
            for each in record.comparisons(RULES, record.LATE_YEARS)
            for miss in each.unrounded.values()
            if each.eclipse.kind == kind and abs(miss) < 2 * record.TIME_TOLERANCE
        ]

    return Chart(
        "Our time, before rounding, less the recorded one, for every phase. The record's own rounding "
        "accounts for half a minute either way. The slips of copying are off the chart.",
        Axis("year", ticks=[(year, str(year)) for year in range(1740, 1790, 10)]),
        Axis("minutes", span=(-3, 3)),
        [Series("lunar", misses("lunar"), "blue", "dots"), Series("solar", misses("solar"), "red", "dots")],
    )
