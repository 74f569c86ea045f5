"""Remarks on how firm a date's months are."""

from lishu.core.western import iso_to_jdn
from lishu.dates import wording
from lishu.dates.almanacs import name_in_force
from lishu.dates.found import Found
from lishu.history.disputes import Dispute, disputes_of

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
