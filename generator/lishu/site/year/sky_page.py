"""A year's sky page (七政曆)."""

from collections import defaultdict
from collections.abc import Sequence
from math import floor
from typing import NamedTuple

from lishu.almanac.book import Almanac
from lishu.almanac.sky import Sky
from lishu.core.procedure import quantities
from lishu.core.sky import BODY_NAMES, PLANETS, SkyEvent
from lishu.core.units import clock
from lishu.site.edition import Edition
from lishu.site.figures.svg import figure_html
from lishu.site.rendering import render_page
from lishu.site.year.almanac_page import page_values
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


class Column(NamedTuple):
    """What a day shows: its bodies' places, its events, and the treatise's own quantities."""

    places: list[str]
    events: Sequence[SkyEvent]
    own: list[str]


def _columns(sky: Sky) -> dict[int, Column]:
    events_on = defaultdict(list)
    for event in sky.events:
        events_on[floor(event.moment)].append(event)
    show_place, bodies = sky.engine.ephemeris.show_place, sky.bodies
    return {
        day.jdn: Column(
            [show_place(day.bodies[body]) for body in bodies],
            events_on.get(day.jdn, ()),
            [
                clock(day.sunrise),
                clock(day.sunset),
                *("" if value is None else each.unit.show(value) for each, value in quantities(day.own)),
            ],
        )
        for day in sky.days
    }


def sky_page(almanac: Almanac, sky: Sky, edition: Edition) -> str:
    return render_page(
        "year/sky.html",
        f"{sky.imprint.path}sky/",
        edition,
        chart=figure_html(year_chart(sky)),
        bodies=sky.bodies,
        body_names=BODY_NAMES,
        own=[quantity for quantity, _ in quantities(sky.days[0].own)],
        columns=_columns(sky),
        planet_events={
            planet: [
                event for event in sky.events if event.body == planet and event.kind in EVENTS_IN_ENGLISH
            ]
            for planet in PLANETS
        },
        events_in_english=EVENTS_IN_ENGLISH,
        **page_values(almanac),
    )
