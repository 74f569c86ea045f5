"""An almanac as plain data. site_src/assets/schema/almanac.json describes it; keys are never removed."""

import json
from typing import TYPE_CHECKING, Any

from lishu.almanac.days import Day
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes import ages, spirits
from lishu.almanac.notes.palaces import Square
from lishu.core.exact import Moment
from lishu.core.numerals import month_name
from lishu.core.sky import Eclipse
from lishu.core.system import System
from lishu.core.version import VERSION
from lishu.core.western import iso_date
from lishu.history.earlier_eras import ReignYear, later_names, reign_years, year_by_era

if TYPE_CHECKING:
    from lishu.almanac.book import Almanac, AlmanacTerm

SCHEMA = 1
Record = dict[str, Any]


def json_line(record: Record) -> str:
    return json.dumps(record, ensure_ascii=False, separators=(",", ":"), check_circular=False) + "\n"


def _timed(system: System, moment: Moment) -> Record:
    return {"moment": float(moment), "time": system.calendar.time_of_day(moment)}


def _square(square: Square) -> list[list[str]]:
    return [[palace.name for palace in row] for row in square]


def _month_spirits(month: AlmanacMonth) -> Record | None:
    head = spirits.head_of(month)
    if head is None:
        return None
    return {"lines": list(head.lines), "palaces": _square(head.palaces), "reconstructed": head.reconstructed}


def _month(month: AlmanacMonth) -> Record:
    computed = month.computed
    return {
        "name": month.name,
        "number": month.number,
        "leap": month.leap,
        "first_jdn": month.first_jdn,
        "first_date": iso_date(month.first_jdn),
        "days": month.days,
        "ganzhi": month.ganzhi,
        "anchor": month.anchor,
        "computed": {
            "first_jdn": computed.first_jdn,
            "conjunction": float(computed.conjunction),
            "name": month_name(computed.number, computed.leap),
            "remark": computed.remark or None,
        },
        "departure": month.departure and month.departure._asdict(),
        "spirits": _month_spirits(month),
    }


def _term(system: System, term: "AlmanacTerm") -> Record:
    light = system.annotations.daylight(term.jdn)
    return {
        "name": term.name,
        "jdn": term.jdn,
        "moment": float(term.moment),
        "time": term.time,
        "departure": term.departure and term.departure._asdict(),
        "date": iso_date(term.jdn),
        "sunrise": float(light.sunrise),
        "sunset": float(light.sunset),
        "day_length": light.day,
        "night_length": light.night,
    }


def _day(day: Day) -> Record:
    record = {
        "jdn": day.jdn,
        "date": day.date,
        "month": day.month,
        "day": day.day,
        "ganzhi": day.ganzhi,
        "era": day.era,
        "era_year": day.era_year,
        "nayin": day.nayin,
        "jianchu": day.jianchu,
        "mansion": day.mansion,
        "solar_month": day.solar_month,
        "notes": day.notes,
    }
    if day.advice is not None:
        record["advice"] = {"good": list(day.advice.good), "bad": list(day.advice.bad)}
    return record


def _eclipse(eclipse: Eclipse) -> Record:
    horizon = eclipse.horizon
    return {
        "kind": eclipse.kind,
        "magnitude": float(eclipse.magnitude),
        "first": float(eclipse.first),
        "greatest": float(eclipse.greatest),
        "last": float(eclipse.last),
        "visible": eclipse.visible,
        "magnitude_text": eclipse.magnitude_text,
        "totality": eclipse.totality and [float(moment) for moment in eclipse.totality],
        "directions": list(eclipse.directions),
        "lodge": eclipse.lodge,
        "horizon": horizon
        and {"event": horizon.event, "moment": float(horizon.moment), "magnitude": float(horizon.magnitude)},
    }


def _era(name: ReignYear, first_jdn: int) -> Record:
    return {
        "era": name.era.name,
        "era_year": name.number,
        "dynasty": name.era.dynasty.name,
        "first_jdn": max(name.era.first_jdn or first_jdn, first_jdn),
        "note": name.era.note or None,
    }


def _year_spirits(year: int) -> Record | None:
    diagram = spirits.year_spirits(year)
    if diagram is None:
        return None
    return {
        "heading": diagram.heading,
        "virtues": [each.text for each in diagram.virtues],
        "directions": {each.name: [spirit.name for spirit in each.spirits] for each in diagram.directions},
        "palaces": _square(diagram.palaces),
        "reconstructed": diagram.reconstructed,
    }


def _age(row: ages.AgeRow) -> Record:
    era, era_year = year_by_era(row.year)
    return {**row._asdict(), "era": era, "era_year": era_year}


def almanac_record(almanac: "Almanac") -> Record:
    system, year, days = almanac.engine, almanac.year, almanac.days
    named = days[0].era is not None
    return {
        "schema": SCHEMA,
        "year": year,
        "system": almanac.system,
        "title": almanac.title,
        "version": VERSION,
        "recorded": almanac.recorded,
        "eras": [_era(name, days[0].jdn) for name in reign_years(year) if named],
        "later_names": [str(name) for name in later_names(year)],
        "months": [_month(month) for month in almanac.months],
        "terms": [_term(system, term) for term in almanac.terms],
        "phases": [
            {"name": phase.name, "jdn": phase.jdn, **_timed(system, phase.moment), "note": phase.note or None}
            for day in days
            for phase in day.phases
        ],
        "marks": [
            {"kind": mark.kind.key, "text": mark.text, "jdn": mark.jdn}
            | ({} if mark.moment is None else _timed(system, mark.moment))
            for day in days
            for mark in day.marks
        ],
        "reconstructed": [kind.key for kind in almanac.reconstructed],
        "omens": [omen.text for omen in almanac.omens],
        "spirits": _year_spirits(year),
        "ages": [_age(row) for row in ages.age_table(year)],
        "days": [_day(day) for day in days],
        "eclipses": [_eclipse(eclipse) for eclipse in almanac.eclipses],
    }
