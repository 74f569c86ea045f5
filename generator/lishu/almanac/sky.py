"""A year's 七政曆: where the sun, the moon and the planets stand each day."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import floor
from typing import Any

from lishu.almanac.months import months_of
from lishu.almanac.records import SCHEMA, Record
from lishu.almanac.titles import almanac_title
from lishu.almanac.volume import Volume
from lishu.core.procedure import quantities
from lishu.core.sky import BODY_NAMES, Place, SkyDay, SkyEvent
from lishu.core.version import VERSION
from lishu.core.western import iso_date
from lishu.history.imprints import Imprint
from lishu.systems import SYSTEMS

# Finer than any of the systems reckons.
PLACES = 6


def _place(place: Place) -> Record:
    record = {
        "lodge": place.lodge,
        "degrees": round(place.degrees, PLACES),
        "longitude": round(place.longitude, PLACES) % 360,
    }
    if place.latitude is not None:
        record["latitude"] = round(place.latitude, PLACES)
    return record


def _day(day: SkyDay) -> Record:
    return {
        "jdn": day.jdn,
        "date": iso_date(day.jdn),
        "sunrise": float(day.sunrise),
        "sunset": float(day.sunset),
        "bodies": {body: _place(place) for body, place in day.bodies.items()},
        "quantities": {
            quantity.name: None if value is None else quantity.unit.show(value)
            for quantity, value in quantities(day.own)
        },
    }


@dataclass(frozen=True, repr=False)
class Sky(Volume):
    """The daily places of a year, and what the bodies do in it. It has no days where we do not work them."""

    days: Sequence[SkyDay] = ()
    events: Sequence[SkyEvent] = ()

    @property
    def bodies(self) -> list[str]:
        """Name the bodies that the system has, in a fixed order."""
        return [body for body in BODY_NAMES if self.days and body in self.days[0].bodies]

    def to_dict(self) -> dict[str, Any]:
        """Return what `lishu sky --json` prints."""
        return {
            "schema": SCHEMA,
            "year": self.year,
            "court": self.court,
            "system": self.system,
            "worked": list(self.worked),
            "version": VERSION,
            "days": [_day(day) for day in self.days],
            "events": [
                event._asdict() | {"moment": float(event.moment), "date": iso_date(floor(event.moment))}
                for event in self.events
            ],
        }


def has_sky(imprint: Imprint) -> bool:
    return "sky" in SYSTEMS[imprint.adoption.computed_by].worked


def make_sky(imprint: Imprint) -> Sky:
    """Work the sky for the days of an almanac."""
    title, months = almanac_title(imprint), months_of(imprint)
    engine, span = months[-1].engine, (months[0].first_jdn, months[-1].last_jdn)
    if not has_sky(imprint):
        return Sky(imprint, title, months)
    return Sky(imprint, title, months, engine.ephemeris.days(*span), engine.ephemeris.events(*span))
