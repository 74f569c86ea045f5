"""Remarks on how firm a date's months are."""

from collections.abc import Iterator

from lishu.almanac.computed import HALF_MONTH
from lishu.almanac.months import recorded_months
from lishu.core.western import iso_date, iso_to_jdn
from lishu.dates import wording
from lishu.dates.almanacs import full_month_name, month_near, name_in_force
from lishu.dates.found import Found
from lishu.history.disputes import Dispute, disputes_of
from lishu.history.imprints import Imprint, imprint
from lishu.history.remarks import remarks_on

# The day on which an era lost its capital. Later days carry the era's note.
CAPITAL_LOST = {"崇禎": iso_to_jdn("1644-04-25")}


def _worded(template: str, dispute: Dispute, first_jdn: int) -> str:
    days = (dispute.first_jdn or first_jdn) - first_jdn
    return template.format(
        witness=dispute.source,
        name=dispute.name,
        days="a day" if abs(days) == 1 else f"{abs(days)} days",
        way="earlier" if days < 0 else "later",
    )


def on_month(court: str | None, first_jdn: int) -> list[str]:
    """Word the unsettled disputes over the month that begins on a day."""
    return [
        _worded(template, each, first_jdn)
        for each in disputes_of(court, first_jdn)
        for template, differs in (
            (wording.DISPUTED_START, each.first_jdn),
            (wording.DISPUTED_NAME, each.name),
        )
        if differs and not each.settled
    ]


def on_month_end(court: str | None, next_jdn: int) -> list[str]:
    disputes = disputes_of(court, next_jdn)
    return [
        _worded(wording.DISPUTED_END, each, next_jdn)
        for each in disputes
        if each.first_jdn and not each.settled
    ]


def _computed_leap(almanac: Imprint) -> Iterator[tuple[str, str]]:
    """Yield the leap month of the year's own system, if a decree or a new system took it away."""
    months = recorded_months(almanac)
    for leap in (each for each in months[-1].engine.calendar.months(almanac.year) if each.leap):
        day = leap.first_jdn + HALF_MONTH
        month = month_near(day, next((each for each in months if day <= each.last_jdn), months[-1]))
        if month and not month.leap:
            name = month.reckoning.month_name(leap.number, leap=True)
            told = [each.text for each in remarks_on(almanac) if "leap month" in each.text]
            yield (
                name,
                wording.COMPUTED_LEAP.format(
                    leap=name,
                    first=iso_date(leap.first_jdn),
                    actual=full_month_name(month),
                    reason=month.departure.reason
                    if month.departure
                    else " ".join(told) or wording.SYSTEM_CHANGED,
                ),
            )


def other_leaps(court: str, year: int) -> dict[str, str]:
    """Word, by its name, each leap month that the computation or a witness has and the record lacks."""
    almanac = imprint(year, court)
    found = dict(_computed_leap(almanac))
    for month in recorded_months(almanac):
        for each in month.disputes:
            if each.name and each.name.startswith("閏"):
                first, actual = iso_date(each.first_jdn or month.first_jdn), full_month_name(month)
                found[each.name] = wording.DISPUTED_LEAP.format(
                    leap=each.name, first=first, actual=actual, witness=each.source
                )
    return found


def firmness_remarks(found: Found) -> list[str]:
    month, last_month = found.month, found.last_month
    era = name_in_force(found.first, month).era
    remarks = [era.note] if found.first > CAPITAL_LOST.get(era.name, found.first) else []
    if month.departures:
        remarks.append(wording.DEPARTURE)
    remarks += on_month(month.court, month.first_jdn)
    if found.last == last_month.last_jdn:
        remarks += on_month_end(last_month.court, found.last + 1)
    elif last_month is not month:
        remarks += on_month(last_month.court, last_month.first_jdn)
    return remarks
