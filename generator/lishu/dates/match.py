"""A day that was found, with both its dates."""

from dataclasses import asdict, dataclass
from typing import Any

from lishu.core.ganzhi import day_ganzhi
from lishu.core.system import Survival
from lishu.core.western import Style, iso_date, style_on, weekday
from lishu.dates.almanacs import court_of, months_of, name_in_force, reign_date
from lishu.dates.firmness import firmness_remarks
from lishu.dates.found import Found, Unit
from lishu.history.imprints import imprint


@dataclass(frozen=True, slots=True)
class Span:
    """The days for which a text stands, if it names more than one, counted from its match's own day."""

    unit: Unit
    days: int
    last_jdn: int
    last_date: str
    last_reign_date: str


@dataclass(frozen=True, slots=True)
class DateMatch:
    """One reading of a date: a day, or with a `span` the first of several.

    `court` issued the almanac that dates it, and `era` and `era_year` are those in force there on the day,
    whatever the text called it. `system`, `stand_in` and `survival` are those of its month.
    `calendar` is the one that `date` is in, and `url` starts from the site's root.
    """

    jdn: int
    date: str
    year: int
    era: str
    era_year: int
    month: str
    day: int
    ganzhi: str
    url: str
    dynasty: str
    reign_date: str
    calendar: Style
    weekday: str
    system: str
    span: Span | None
    remarks: tuple[str, ...]
    court: str = ""
    stand_in: str | None = None
    survival: Survival = "whole"

    def to_dict(self) -> dict[str, Any]:
        """Return the match as `lishu date --json` prints it."""
        fields = {name: getattr(self, name) for name in self.__slots__}
        return fields | {"span": self.span and asdict(self.span), "remarks": list(self.remarks)}


def _anchor(found: Found) -> str:
    """Lead to the year or the month that a span opens, or else to its first day."""
    month = found.month
    if found.unit in ("era", "year"):
        if found.first == months_of(court_of(month), month.year)[0].first_jdn:
            return ""
    elif found.unit and found.first == month.first_jdn and found.last == found.last_month.last_jdn:
        return f"#{month.anchor}"
    return f"#d{iso_date(found.first)}"


def match_of(found: Found) -> DateMatch:
    jdn, last, month = found.first, found.last, found.month
    name, span = name_in_force(jdn, month), None
    if found.unit:
        span = Span(found.unit, last - jdn + 1, last, iso_date(last), reign_date(last, found.last_month))
    return DateMatch(
        jdn=jdn,
        date=iso_date(jdn),
        year=month.year,
        era=name.era.name,
        era_year=name.number,
        month=month.name,
        day=jdn - month.first_jdn + 1,
        ganzhi=day_ganzhi(jdn),
        url=imprint(month.year, month.court).path + _anchor(found),
        dynasty=name.era.dynasty.name,
        reign_date=reign_date(jdn, month),
        calendar=style_on(jdn),
        weekday=weekday(jdn),
        system=month.system,
        span=span,
        remarks=tuple(dict.fromkeys([*found.remarks, *firmness_remarks(found)])),
        court=court_of(month),
        stand_in=month.stand_in,
        survival=month.survival,
    )
