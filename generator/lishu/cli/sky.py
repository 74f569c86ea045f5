"""`lishu sky`: prints the daily places of the sun, the moon and the planets."""

import sys
from collections.abc import Iterable, Iterator
from unicodedata import east_asian_width

import click

from lishu.almanac.coverage import NotCovered, spans_text, systems_in_order
from lishu.almanac.records import json_line
from lishu.almanac.sky import Sky, has_sky, make_sky
from lishu.cli.options import NEGATIVE_YEARS, YEARS_HELP, chosen, court_option, json_option, system_option
from lishu.cli.year import CALENDARS
from lishu.core.sky import BODY_NAMES
from lishu.core.units import clock, show_day, show_moment
from lishu.core.western import iso_date, year_text


def _width(text: str) -> int:
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in text)


def _aligned(rows: list[list[str]]) -> Iterable[str]:
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(cell + " " * (wide - _width(cell)) for cell, wide in zip(row, widths, strict=True))


def _lines(sky: Sky) -> Iterator[str]:
    yield f"{sky.title} 七政"
    yield f"{year_text(sky.year)}, {sky.system}: places at each day's opening midnight. {CALENDARS}\n"
    rows = [["date", "日出", "日入", *(BODY_NAMES[body] for body in sky.bodies)]]
    for day in sky.days:
        places = (sky.engine.ephemeris.show_place(day.bodies[body]) for body in sky.bodies)
        rows.append([iso_date(day.jdn), clock(day.sunrise), clock(day.sunset), *places])
    yield from map(str.rstrip, _aligned(rows))
    yield ""
    for event in sky.events:
        # Some events are dated by the day alone.
        when = show_moment(event.moment) if event.moment % 1 else show_day(int(event.moment))
        yield f"{when}  {BODY_NAMES[event.body]} {event.name} ({event.kind})"


@click.command("sky", context_settings=NEGATIVE_YEARS, epilog=YEARS_HELP)
@click.argument("years", nargs=-1, required=True)
@court_option
@system_option
@json_option
def sky_command(years: tuple[str, ...], court: str | None, system_id: str | None, as_json: bool) -> None:
    """Print the daily places of the sun, moon and planets."""
    named = chosen(years, court, system_id)
    worked = [each for each in named if has_sky(each)]
    if len(worked) < len(named):
        left_out = spans_text({each.year for each in named if not has_sky(each)})
        whole = ", ".join(each.id for each in systems_in_order() if "sky" in each.worked)
        cause = f"We do not work the sky of {left_out}"
        if not worked:
            raise NotCovered(
                f"{cause} by this system. Name a year of one of these, or give it as --system: {whole}."
            )
        click.echo(f"lishu: {cause}, and leave it out.", err=True)
    for sky in map(make_sky, worked):
        sys.stdout.write(json_line(sky.to_dict()) if as_json else "\n".join(_lines(sky)) + "\n")
