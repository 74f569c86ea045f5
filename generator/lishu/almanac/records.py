"""An almanac as plain data. site_src/assets/schema/almanac.json describes it; keys are never removed."""

from typing import Any

import orjson

from lishu.almanac.contents import Contents
from lishu.almanac.days import Day
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.notes import ages, body, fixed_tables, spirits
from lishu.almanac.notes.kinds import in_force
from lishu.almanac.notes.palaces import Square
from lishu.almanac.notes.periods import period_of
from lishu.almanac.terms import AlmanacTerm
from lishu.almanac.volume import Volume
from lishu.core.numerals import month_name
from lishu.core.sky import Eclipse
from lishu.core.version import VERSION
from lishu.core.western import iso_date
from lishu.history.disputes import Dispute
from lishu.history.eras import ReignYear, year_by_era
from lishu.history.imprints import Imprint
from lishu.history.remarks import remarks_on

SCHEMA = 1
Record = dict[str, Any]


def json_bytes(record: Record) -> bytes:
    """Spell a record on one line, in UTF-8."""
    return orjson.dumps(record, option=orjson.OPT_APPEND_NEWLINE)


def json_line(record: Record) -> str:
    return json_bytes(record).decode()


def _square(square: Square) -> list[list[str]]:
    return [[palace.name for palace in row] for row in square]


def _month_spirits(month: AlmanacMonth) -> Record | None:
    head = spirits.head_of(month)
    if head is None:
        return None
    return {"lines": list(head.lines), "palaces": _square(head.palaces), "reconstructed": head.reconstructed}


def _firmness(of: Volume | AlmanacMonth) -> Record:
    return {"system": of.system, "stand_in": of.stand_in, "survival": of.survival}


def _dispute(month: AlmanacMonth, dispute: Dispute) -> Record:
    first_jdn = dispute.first_jdn or month.first_jdn
    return {
        "name": dispute.name or month.name,
        "first_jdn": first_jdn,
        "first_date": iso_date(first_jdn),
        "source": dispute.source,
        "settled": dispute.settled,
    }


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
        **_firmness(month),
        "disputes": [_dispute(month, each) for each in month.disputes],
    }


def _term(almanac: Contents, term: AlmanacTerm) -> Record:
    light = almanac.daylight(term.jdn)
    return {
        "name": term.name,
        "jdn": term.jdn,
        "moment": float(term.moment),
        "time": term.time,
        "departure": term.departure and term.departure._asdict(),
        "date": iso_date(term.jdn),
        "sunrise": light and float(light.sunrise),
        "sunset": light and float(light.sunset),
        "day_length": light and light.day,
        "night_length": light and light.night,
    }


def _phases_and_marks(almanac: Contents) -> tuple[list[Record], list[Record]]:
    phases: list[Record] = []
    marks: list[Record] = []
    for month in almanac.months:
        time_of_day = month.engine.calendar.time_of_day
        for day in almanac.days_of(month):
            for name, jdn, moment, note in day.phases:
                timed = {"moment": float(moment), "time": time_of_day(moment)}
                phases.append({"name": name, "jdn": jdn, **timed, "note": note or None})
            for kind, text, jdn, when in day.marks:
                marks.append({"kind": kind.key, "text": text, "jdn": jdn})
                if when is not None:
                    marks[-1] |= {"moment": float(when), "time": time_of_day(when)}
    return phases, marks


def _day(day: Day) -> Record:
    reign = day.reign
    record: Record = {
        "jdn": day.jdn,
        "date": day.date,
        "month": day.month,
        "day": day.day,
        "ganzhi": day.ganzhi,
        "era": reign and reign.era.name,
        "era_year": reign and reign.number,
        "nayin": day.nayin,
        "jianchu": day.jianchu,
        "mansion": day.mansion,
        "solar_month": day.solar_month,
        "notes": day.notes,
    }
    if day.spirits:
        record["spirits"] = list(day.spirits)
    if day.daylight:
        record["daylight"] = day.daylight
    if day.mourning:
        record["mourning"] = True
    if (ruling := day.advice) is not None:
        printed = {"good": list(ruling.printed.good), "bad": list(ruling.printed.bad)}
        record["advice"] = {"good": list(ruling.good), "bad": list(ruling.bad), "printed": printed}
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
    name = year_by_era(row.court, row.year)
    return {
        "year": row.year,
        "ganzhi": row.ganzhi,
        "nayin": row.nayin,
        "age": row.age,
        "animal": row.animal,
        "man_palace": row.man_palace,
        "woman_palace": row.woman_palace,
        "era": name.era.name,
        "era_year": name.number,
    }


def _tables(imprint: Imprint) -> dict[str, list[str]]:
    """Return what goes by the day of the month or by the cycle alone, and so is given once."""
    kinds = in_force(imprint)
    tables = (fixed_tables.BODY_OF_THE_TANG,) if body.BODY.key in kinds else ()
    return {
        table.title: list(table.entries)
        for table in (fixed_tables.TABLES if fixed_tables.FIXED_TABLES.key in kinds else tables)
    }


def almanac_record(almanac: Contents) -> Record:
    imprint, year, days = almanac.imprint, almanac.year, almanac.days
    named = days[0].era is not None
    phases, marks = _phases_and_marks(almanac)
    return {
        "schema": SCHEMA,
        "year": year,
        "court": almanac.court,
        **_firmness(almanac),
        "worked": list(almanac.worked),
        "title": almanac.title,
        "period": period_of(imprint).key,
        "version": VERSION,
        "recorded": almanac.recorded,
        "eras": [_era(name, days[0].jdn) for name in imprint.names if named],
        "later_names": [str(name) for name in imprint.later_names],
        "remarks": [remark._asdict() for remark in remarks_on(imprint)],
        "months": [_month(month) for month in almanac.months],
        "terms": [_term(almanac, term) for term in almanac.terms],
        "phases": phases,
        "marks": marks,
        "reconstructed": [kind.key for kind in almanac.reconstructed],
        "omens": [omen.text for omen in almanac.omens],
        "spirits": _year_spirits(year),
        "ages": [_age(row) for row in ages.age_table(year, imprint.named_by)],
        "tables": _tables(imprint),
        "days": [_day(day) for day in days],
        "eclipses": [_eclipse(eclipse) for eclipse in almanac.eclipses],
    }
