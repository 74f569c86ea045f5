"""A year's sky page (七政曆)."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache, partial
from math import floor

from lishu.almanac.book import Almanac
from lishu.almanac.sky import Sky
from lishu.core.procedure import quantities
from lishu.core.sky import BODY_NAMES, PLANETS, SkyEvent
from lishu.core.units import clock
from lishu.site.edition import Edition
from lishu.site.figures.svg import figure_html
from lishu.site.rendering import macro, margin_date_of, render_page
from lishu.site.stencils import escaped, part, stencil
from lishu.site.year.almanac_page import page_values
from lishu.site.year.forms import Form, form_of
from lishu.site.year.registers import PARTS
from lishu.site.year.sky_chart import year_chart

EVENTS_IN_ENGLISH = {
    "conjunction": "meets the sun",
    "opposition": "stands opposite the sun",
    "station": "stands still",
    "retrograde": "turns backward",
    "direct": "turns forward",
    "first_visible": "appears",
    "last_visible": "disappears",
}


@cache
def _day_stencil(bodies: int, own: int) -> Callable[..., str]:
    return stencil(partial(macro(PARTS, "sky_day"), bodies), 4 + bodies + own)


def _event(event: SkyEvent) -> str:
    (text,) = escaped([BODY_NAMES[event.body] + event.name])
    if event.kind != "ingress":
        return part(PARTS, "event")(text)
    return part(PARTS, "line")(f"{text} {clock(event.moment)}" if event.moment % 1 else text)


def _figures(sky: Sky) -> list[list[str]]:
    """Spell each register for all the days: the bodies' places, the daylight, and the treatise's own."""
    show_place, days = sky.engine.ephemeris.show_place, sky.days
    registers = [[show_place(day.bodies[body]) for day in days] for body in sky.bodies]
    registers += [clock(day.sunrise) for day in days], [clock(day.sunset) for day in days]
    for own in zip(*(quantities(day.own) for day in days), strict=True):
        show = own[0][0].unit.show
        registers.append(["" if value is None else show(value) for _, value in own])
    return [escaped(each) for each in registers]


def _columns(almanac: Almanac, sky: Sky, form: Form) -> list[str]:
    """Set each day, with its figures and its events."""
    events: defaultdict[int, str] = defaultdict(str)
    for event in sky.events:
        events[floor(event.moment)] += _event(event)
    registers, names = _figures(sky), [each.removesuffix("日") for each in form.days]
    fill = _day_stencil(len(sky.bodies), len(registers) - len(sky.bodies))
    return [
        fill(
            day.date,
            margin_date_of(day.jdn % 7, day.date[-5:]),
            f"{names[day.day - 1]} {day.ganzhi}",
            events[day.jdn],
            *figures,
        )
        for day, figures in zip(almanac.days, zip(*registers, strict=True), strict=True)
    ]


def sky_page(almanac: Almanac, sky: Sky, edition: Edition) -> str:
    return render_page(
        "year/sky.html",
        f"{sky.imprint.path}sky/",
        edition,
        chart=figure_html(year_chart(sky)),
        bodies=sky.bodies,
        body_names=BODY_NAMES,
        own=[quantity for quantity, _ in quantities(sky.days[0].own)],
        columns=_columns(almanac, sky, form_of(almanac.imprint)),
        planet_events={
            planet: [
                event for event in sky.events if event.body == planet and event.kind in EVENTS_IN_ENGLISH
            ]
            for planet in PLANETS
        },
        events_in_english=EVENTS_IN_ENGLISH,
        **page_values(almanac),
    )
