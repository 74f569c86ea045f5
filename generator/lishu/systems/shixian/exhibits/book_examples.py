"""The two solar eclipses that 曆象考成後編 卷3 works for Beijing, with the figures that it prints.

The book starts from results of the sun and moon whose working it does not show. Each example can be
run from those, or from the constants.
"""

from collections.abc import Callable
from dataclasses import replace
from math import floor
from typing import NamedTuple

from lishu.systems.shixian.angles import arc
from lishu.systems.shixian.declarations.shixian import RULES
from lishu.systems.shixian.eclipses.ellipses.parallax import Scene, set_scene, view
from lishu.systems.shixian.eclipses.ellipses.solar_times import contact, greatest_eclipse, half_span
from lishu.systems.shixian.eclipses.ellipses.syzygy import Syzygy, within_limits
from lishu.systems.shixian.eclipses.ellipses.trial_times import triangle, tried_contact
from lishu.systems.shixian.eclipses.horizon import Observer
from lishu.systems.shixian.exhibits.record import ordinary_month

SECONDS_IN_DAY = 86400


class Printed(NamedTuple):
    """A figure of the book, in seconds of arc, or of time since midnight."""

    seconds: float
    leaf: str
    is_time: bool = False


class Example(NamedTuple):
    """`work` yields the `printed` figures, by name, from either scene."""

    own: Scene
    given: Scene
    printed: dict[str, Printed]
    work: Callable[[Scene], dict[str, float]]


def _time(hours: int, minutes: int, seconds: float, leaf: str) -> Printed:
    return Printed(3600 * hours + 60 * minutes + seconds, leaf, is_time=True)


def _seconds(moment: float) -> float:
    return moment % 1 * SECONDS_IN_DAY


def at_clock(scene: Scene, hours: int, minutes: int) -> float:
    """Return a moment of the eclipse's day."""
    return floor(scene.track.moment) + (hours + minutes / 60) / 24


def syzygy_of(year: int, number: int, full: bool) -> Syzygy:
    found = within_limits(RULES, ordinary_month(RULES, year, number).lunation, full)
    assert found is not None, "an example must be an eclipse"
    return found


def _as_given(scene: Scene, printed: dict[str, Printed], lean_sign: int) -> Scene:
    """Put the book's starting figures in place of ours."""
    given = {name: each.seconds for name, each in printed.items()}
    moment = floor(scene.track.moment) + given["食甚用時"] / SECONDS_IN_DAY
    return Scene(
        replace(scene.track, moment=moment, least=given["食甚實緯"], hourly=given["一小時兩經斜距"]),
        replace(scene.discs, parallax=given["地平高下差"], touching=given["併徑"]),
        replace(scene.sun, track_lean=lean_sign * given["赤白二經交角"]),
        scene.course,
    )


def _starting_figures(scene: Scene) -> dict[str, float]:
    return {
        "食甚用時": _seconds(scene.track.moment),
        "食甚實緯": scene.track.least,
        "一小時兩經斜距": scene.track.hourly,
        "赤白二經交角": abs(scene.sun.track_lean),
        "地平高下差": scene.discs.parallax,
        "併徑": scene.discs.touching,
    }


def _work_1730(scene: Scene) -> dict[str, float]:
    greatest = greatest_eclipse(scene)
    plain, near, true = greatest.views
    span = half_span(scene, greatest)
    first = contact(scene, greatest, span, first=True).views
    tried = tried_contact(scene, at_clock(scene, 11, 4), at_clock(scene, 11, 8))
    return _starting_figures(scene) | {
        "日距赤道北": scene.course.north,
        "用時日距午西": plain.hour_angle,
        "用時赤經高弧交角": plain.hour_circle,
        "用時日距天頂": plain.from_zenith,
        "用時高下差": plain.parallax,
        "用時白經高弧交角": plain.tilt,
        "用時東西差": -plain.east_shift,
        "用時南北差": -plain.north_shift,
        "用時兩心視相距": plain.distance,
        "食甚近時": _seconds(near.moment),
        "近時兩心視相距": near.distance,
        "食甚真時": _seconds(true.moment),
        "食甚定真時": _seconds(greatest.moment),
        "食甚真時兩心視相距": greatest.distance,
        "初虧復圓平距": span.arc,
        "初虧用時": _seconds(first[0].moment),
        "復圓用時": _seconds(greatest.moment + span.interval),
        "初虧近時": _seconds(first[1].moment),
        "初虧真時(又法)": _seconds(first[2].moment),
        "初虧前設時兩心視相距": tried.former,
        "初虧後設時兩心視相距": tried.latter,
        "初虧真時(設時法)": _seconds(tried.true),
    }


def _work_1731(scene: Scene) -> dict[str, float]:
    sunrise, _ = scene.course.rising_and_setting(scene.track.moment)
    seen = view(scene, sunrise)
    return _starting_figures(scene) | {
        "日出": _seconds(sunrise),
        "帶食距弧": -seen.along,
        "帶食兩心實相距": triangle(scene, sunrise).true_distance,
        "日出時赤經高弧交角": -seen.hour_circle,
        "日出時白經高弧交角": -seen.tilt,
        "帶食東西差": seen.east_shift,
        "帶食南北差": -seen.north_shift,
        "帶食兩心視相距": seen.distance,
    }


_PRINTED_1730 = {
    "食甚用時": _time(12, 39, 58.95, "68b"),
    "食甚實緯": Printed(arc(0, 23, 28.45), "70a"),
    "一小時兩經斜距": Printed(arc(0, 27, 16.56), "73a"),
    "赤白二經交角": Printed(arc(15, 6, 15.86), "70b"),
    "地平高下差": Printed(arc(0, 53, 49.90), "64b"),
    "併徑": Printed(arc(0, 30, 18.65), "98a"),
    "日距赤道北": Printed(arc(21, 38, 12.02), "67a"),
    "用時日距午西": Printed(arc(9, 59, 44.25), "68b"),
    "用時赤經高弧交角": Printed(arc(22, 43, 8.39), "69a"),
    "用時日距天頂": Printed(arc(20, 9, 48.27), "69a"),
    "用時高下差": Printed(arc(0, 18, 33.34), "69a"),
    "用時白經高弧交角": Printed(arc(7, 36, 52.53), "71a"),
    "用時東西差": Printed(arc(0, 2, 27.53), "85b"),
    "用時南北差": Printed(arc(0, 18, 23.52), "86a"),
    "用時兩心視相距": Printed(arc(0, 5, 38.74), "71b"),
    "食甚近時": _time(12, 45, 23.47, "89a"),
    "近時兩心視相距": Printed(arc(0, 4, 51.23), "90b"),
    "食甚真時": _time(12, 51, 39, "92a"),
    "食甚定真時": _time(12, 51, 40.79, "93b"),
    "食甚真時兩心視相距": Printed(arc(0, 4, 29.24), "103a"),
    "初虧復圓平距": Printed(arc(0, 29, 58.61), "103b"),
    "初虧用時": _time(11, 9, 48.13, "104a"),
    "復圓用時": _time(14, 33, 33.45, "104a"),
    "初虧近時": _time(11, 6, 18.97, "107a"),
    "初虧真時(又法)": _time(11, 6, 11.02, "110b"),
    "初虧前設時兩心視相距": Printed(arc(0, 30, 55.01), "100a"),
    "初虧後設時兩心視相距": Printed(arc(0, 29, 48.44), "101a"),
    "初虧真時(設時法)": _time(11, 6, 11.09, "102a"),
}

_PRINTED_1731 = {
    "食甚用時": _time(8, 31, 51.16, "115a"),
    "食甚實緯": Printed(arc(0, 43, 37.80), "115b"),
    "一小時兩經斜距": Printed(arc(0, 33, 10.23), "115a"),
    "赤白二經交角": Printed(arc(8, 40, 50.68), "115b"),
    "地平高下差": Printed(arc(0, 59, 20.21), "116b"),
    "併徑": Printed(arc(0, 32, 21.44), "117b"),
    "日出": _time(7, 24, 29.23, "115a"),
    "帶食距弧": Printed(arc(0, 37, 14.54), "115a"),
    "帶食兩心實相距": Printed(arc(0, 57, 21.81), "115b"),
    "日出時赤經高弧交角": Printed(arc(45, 40, 48.38), "116a"),
    "日出時白經高弧交角": Printed(arc(36, 59, 57.70), "116a"),
    "帶食東西差": Printed(arc(0, 35, 42.56), "118a"),
    "帶食南北差": Printed(arc(0, 47, 23.33), "118a"),
    "帶食兩心視相距": Printed(arc(0, 4, 3.57), "117b"),
}


def noon_eclipse() -> Example:
    """雍正八年六月戊戌朔, 15 July 1730, whose error led to the new tables."""
    own = set_scene(syzygy_of(1730, 6, full=False), Observer(RULES.pole))
    return Example(own, _as_given(own, _PRINTED_1730, lean_sign=1), _PRINTED_1730, _work_1730)


def sunrise_eclipse() -> Example:
    """雍正九年十二月庚寅朔, 29 December 1731, when the sun rose in eclipse."""
    own = set_scene(syzygy_of(1731, 12, full=False), Observer(RULES.pole))
    return Example(own, _as_given(own, _PRINTED_1731, lean_sign=-1), _PRINTED_1731, _work_1731)
