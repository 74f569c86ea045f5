"""`lishu year`: prints almanacs."""

import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import floor

import click

from lishu.almanac.book import Almanac, make_almanac
from lishu.almanac.days import Day
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.records import json_bytes
from lishu.cli.options import NEGATIVE_YEARS, YEARS_HELP, chosen, court_option, json_option, system_option
from lishu.core.numerals import day_name
from lishu.core.units import clock, show_day
from lishu.core.western import iso_date, year_text
from lishu.history.imprints import Imprint
from lishu.history.remarks import remarks_on
from lishu.site.exports import CSV_HEAD, csv_days

CALENDARS = "Western dates are in the Julian calendar until 4 October 1582, then in the Gregorian."
# Neighbouring years share much of their computing, so a process takes this many at a time.
BATCH = 16


def _day_line(almanac: Almanac, day: Day) -> str:
    timed = [each.name + almanac.time_on(day.jdn, each.moment) for each in day.timed]
    notes = " ".join(
        [
            *timed,
            *(phase.note for phase in day.phases if phase.note),
            *(mark.text for mark in day.marks),
            *day.spirits,
        ]
    )
    return f"  {day.date}  {day_name(day.day)}  {' '.join(day.cycles)}  {notes}".rstrip()


def _notes_on(almanac: Almanac, month: AlmanacMonth) -> Iterator[str]:
    for _, subject, computed, recorded, place, (reason, source) in almanac.collation:
        if place is month:
            yield f"  校記: {subject}: computed {computed}, recorded {recorded}. {reason} ({source})"
    for first_jdn, name, source, settled in month.disputes:
        reading = f"{name or month.name} from {show_day(first_jdn or month.first_jdn)}"
        yield f"  {'Another reading, since corrected' if settled else 'Disputed'}: {reading} ({source})"


def _lines(almanac: Almanac) -> Iterator[str]:
    basis = f"the recorded calendar of {almanac.court}" if almanac.recorded else "the bare computation"
    yield almanac.title
    yield f"{year_text(almanac.year)}, {almanac.system}, {basis}: {len(almanac.days)} days. {CALENDARS}"
    if almanac.stand_in:
        yield f"The system is lost, and {almanac.stand_in} stands in for it."
    elif almanac.engine.caveat:
        yield almanac.engine.caveat
    for remark in remarks_on(almanac.imprint):
        yield f"{remark.text} ({remark.source})"
    era = almanac.days[0].era
    for month in almanac.months:
        yield f"\n{month.name}{month.size}  {iso_date(month.first_jdn)} to {iso_date(month.last_jdn)}"
        yield from _notes_on(almanac, month)
        for day in almanac.days_of(month):
            changed = day.reign and day.era != era and not day.reign.era.nameless
            yield _day_line(almanac, day) + (f"  改元{day.era}" if changed else "")
            era = day.era
    yield ""
    if almanac.reconstructed:
        yield f"Reconstructed notes: {', '.join(kind.name for kind in almanac.reconstructed)}"
    if "eclipses" not in almanac.worked:
        yield "We do not work this system's eclipses."
    for eclipse in almanac.eclipses:
        when = f"{iso_date(floor(eclipse.greatest))} at {clock(eclipse.greatest)}"
        seen = "visible" if eclipse.visible else "not visible"
        yield f"Predicted: {eclipse.kind} eclipse, {when}, magnitude {eclipse.magnitude:.2f}, {seen}"


def _as_text(almanac: Almanac) -> bytes:
    return ("\n".join(_lines(almanac)) + "\n").encode()


def _as_json(almanac: Almanac) -> bytes:
    return json_bytes(almanac.to_dict())


def _as_csv(almanac: Almanac) -> bytes:
    return csv_days(almanac).encode()


def _spelt(spell: Callable[[Almanac], bytes], imprints: Sequence[Imprint]) -> bytes:
    return b"".join(spell(make_almanac(imprint)) for imprint in imprints)


def _write(text: bytes) -> None:
    """Pass UTF-8 straight on, unless the output is a console, which may have another encoding."""
    if sys.stdout.isatty():
        sys.stdout.write(text.decode())
    else:
        sys.stdout.buffer.write(text)


def _print_all(spell: Callable[[Almanac], bytes], imprints: Sequence[Imprint], jobs: int | None) -> None:
    if len(imprints) <= 2 * BATCH or jobs == 1:
        for imprint in imprints:
            _write(spell(make_almanac(imprint)))
        return
    from lishu.site.workers import in_order

    batches = [imprints[at : at + BATCH] for at in range(0, len(imprints), BATCH)]
    with in_order(partial(_spelt, spell), batches, jobs) as texts:
        for text in texts:
            _write(text)


@click.command("year", context_settings=NEGATIVE_YEARS, epilog=YEARS_HELP)
@click.argument("years", nargs=-1, required=True)
@court_option
@system_option
@json_option
@click.option("--csv", "as_csv", is_flag=True, help="Print one CSV table, with a row a day.")
@click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="Processes for many years; one a core by default."
)
def year_command(
    years: tuple[str, ...],
    court: str | None,
    system_id: str | None,
    as_json: bool,
    as_csv: bool,
    jobs: int | None,
) -> None:
    """Print the almanac of each year."""
    if as_json and as_csv:
        raise click.UsageError("Choose one of --json and --csv.", click.get_current_context())
    imprints = chosen(years, court, system_id)
    if as_csv:
        _write(CSV_HEAD.encode())
    _print_all(_as_json if as_json else _as_csv if as_csv else _as_text, imprints, jobs)
