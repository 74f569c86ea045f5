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


def _columns(almanac: Almanac, sky: Sky, form: Form) -> list[str]:
    """Set each day: its bodies' places, the treatise's own quantities, and its events."""
    events: defaultdict[int, str] = defaultdict(str)
    for event in sky.events:
        events[floor(event.moment)] += _event(event)
    show_place, bodies, columns = sky.engine.ephemeris.show_place, sky.bodies, []
    for day, seen in zip(almanac.days, sky.days, strict=True):
        places = seen.bodies
        figures = [show_place(places[body]) for body in bodies]
        figures += clock(seen.sunrise), clock(seen.sunset)
        figures += ["" if value is None else each.unit.show(value) for each, value in quantities(seen.own)]
        name = f"{form.days[day.day - 1].removesuffix('日')} {day.ganzhi}"
        fill = _day_stencil(len(bodies), len(figures) - len(bodies))
        margin = margin_date_of(day.jdn % 7, day.date[-5:])
        columns.append(fill(day.date, margin, name, events[day.jdn], *escaped(figures)))
    return columns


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
