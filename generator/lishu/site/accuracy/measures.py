"""Measures one year against the true sky. An error is the computed value less the true one."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from lishu.almanac.book import Almanac
from lishu.almanac.months import AlmanacMonth
from lishu.almanac.sky import Sky
from lishu.core.system import System
from lishu.history.courts import COURTS, Capital
from lishu.history.imprints import Imprint
from lishu.site.accuracy.true_sky import TrueEclipse, TrueSky
from lishu.site.year.almanac_page import placed_eclipses

# Not near a month, so that the samples go round the moon's phases.
DAYS_A_SAMPLE = 37


class Prediction(NamedTuple):
    magnitude: float
    greatest: float
    visible: bool
    anchor: str


class EclipsePair(NamedTuple):
    """A prediction beside what happened. One of them may be missing."""

    kind: str
    predicted: Prediction | None
    true: TrueEclipse | None

    @property
    def greatest(self) -> float:
        return next(each.greatest for each in (self.predicted, self.true) if each)

    @property
    def announced(self) -> bool:
        return self.predicted is not None and self.predicted.visible

    @property
    def seen(self) -> bool:
        return self.true is not None and self.true.seen

    @property
    def minutes_late(self) -> float | None:
        return (self.predicted.greatest - self.true.greatest) * 1440 if self.predicted and self.true else None


class YearMeasures(NamedTuple):
    """An almanac's months under one system. Times are in minutes, and longitudes in degrees."""

    imprint: Imprint
    system: str
    capital: Capital
    delta_t: float
    solstice: float
    conjunctions: list[float]
    longitudes: dict[str, list[float]]
    eclipses: list[EclipsePair]

    @property
    def year(self) -> int:
        return self.imprint.year


def solstice_error(system: System, year: int, capital: Capital) -> float:
    """Return how many minutes late a system puts the solstice that opens a year."""
    moment = system.calendar.terms(year)[0].moment
    return (float(moment) - TrueSky(system, capital).solstice_near(moment)) * 1440


def _eclipse_pairs(almanac: Almanac, truth: TrueSky) -> Iterator[EclipsePair]:
    predicted = placed_eclipses(almanac)
    syzygies = (phase for day in almanac.days for phase in day.phases if phase.name in ("合朔", "望"))
    for phase in syzygies:
        near = (
            Prediction(float(each.magnitude), float(each.greatest), each.visible, anchor)
            for each, _, anchor in predicted
            if abs(float(each.greatest - phase.moment)) < 2
        )
        solar = phase.name == "合朔"
        true = truth.eclipse_near(phase.moment, solar=solar)
        pair = EclipsePair("solar" if solar else "lunar", next(near, None), true)
        if pair.predicted or pair.seen:
            yield pair


def _longitude_errors(sky: Sky, truth: TrueSky) -> dict[str, list[float]]:
    errors: dict[str, list[float]] = {}
    for day in sky.days:
        if day.jdn % DAYS_A_SAMPLE == 0:
            for body, true in truth.longitudes(day.jdn).items():
                errors.setdefault(body, []).append((day.bodies[body].longitude - true + 180) % 360 - 180)
    return errors


def _measure(almanac: Almanac, sky: Sky, months: list[AlmanacMonth]) -> YearMeasures:
    engine, capital = months[0].engine, COURTS[almanac.court or ""].nearest_capital(almanac.year)
    truth = TrueSky(engine, capital)
    conjunctions = [float(month.computed.conjunction) for month in months]
    return YearMeasures(
        imprint=almanac.imprint,
        system=months[0].system,
        capital=capital,
        delta_t=truth.delta_t(conjunctions[0]) / 60,
        solstice=solstice_error(engine, almanac.year, capital),
        conjunctions=[(moment - truth.new_moon_near(moment)) * 1440 for moment in conjunctions],
        longitudes=_longitude_errors(sky, truth),
        eclipses=list(_eclipse_pairs(almanac, truth)) if "eclipses" in engine.worked else [],
    )


def measure(almanac: Almanac, sky: Sky) -> list[YearMeasures]:
    """Measure a court's almanac, once for each system that was in force in it."""
    return [
        _measure(almanac, sky, list(run)) for _, run in groupby(almanac.months, lambda month: month.system)
    ]
