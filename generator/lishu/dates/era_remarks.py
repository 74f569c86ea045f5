"""Remarks on the era by which a text names its days."""

from lishu.almanac.months import AlmanacMonth
from lishu.core.western import year_text
from lishu.dates import wording
from lishu.dates.almanacs import both_dates, court_of, month_near, name_in_force
from lishu.dates.firmness import CAPITAL_LOST
from lishu.dates.found import Found
from lishu.dates.written import ChineseDate
from lishu.dates.years import NamedYear, ruler_unchecked
from lishu.history.courts import COURTS
from lishu.history.eras import Era, counted_by, reign_years


def on_reign(named: NamedYear, written: ChineseDate) -> list[str]:
    """Say where a year is dated by another's almanac, or counted by a ruler's name."""
    if named.reign is None:
        return []
    era, remarks = named.reign.era, []
    state = era.dynasty.key
    if era.court != named.court:
        host = COURTS[named.court].name
        remarks.append(
            wording.GUEST.format(state=state, name=named.name, year=year_text(named.year), host=host)
        )
    if not era.court and era.note:
        remarks.append(era.note)
    if era.nameless and not written.dynasty:
        remarks.append(wording.NAMELESS.format(ruler=era.name, state=state))
    if ruler_unchecked(era, written):
        remarks.append(wording.RULER_UNCHECKED.format(ruler=written.ruler))
    return remarks


def _start(era: Era, near: AlmanacMonth) -> str:
    jdn = era.first_jdn or 0
    month = month_near(jdn, near)
    if era.known == "day" or month is None:
        return wording.ON_DAY.format(day=both_dates(jdn, near))
    return wording.IN_MONTH.format(month=counted_by(era, month.year).in_full + month.name)


def on_era(named: NamedYear, found: Found) -> tuple[list[str], list[str]]:
    """Remark on a written era that held none of these days, and on each era that began among them."""
    month = found.month
    eras = [name.era for name in reign_years(court_of(month), month.year)]
    opening = name_in_force(found.first, month)
    begun = [era for era in eras if found.first < (era.first_jdn or 0) <= found.last]
    held = [opening.era, *begun]
    written = named.reign.era if named.reign else opening.era
    # Where only the month of a change is known, any of its days may belong to the era before.
    if opening.era.known == "month" and opening.era.first_jdn == month.first_jdn and opening.era in eras[1:]:
        before = eras[eras.index(opening.era) - 1]
        if before.name == written.name:
            held, begun = [before, *held], held
    changes = [wording.ERA_CHANGE.format(era=era.name, start=_start(era, month)) for era in begun]
    foreign = written.court != named.court and written not in eras
    if any(era.name == written.name for era in held) or (foreign and not named.overrun):
        return [], changes
    if written.first_jdn and found.last < written.first_jdn:
        remark = wording.ERA_NOT_YET.format(
            era=written.name, start=_start(written, month), actual=opening.in_full
        )
        note = written.note
    else:
        ran_on = "ran-on" in written.marks and not named.overrun
        remark = (wording.ERA_RAN_ON if ran_on else wording.ERA_OVER).format(
            era=written.name, actual=opening.in_full
        )
        # The note of an era that lost its capital is about its end, and not its start.
        note = ("" if opening.era.name in CAPITAL_LOST else opening.era.note) or (
            written.note if written.also else ""
        )
    return [remark, note] if note else [remark], changes
