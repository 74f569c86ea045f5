"""The accuracy pages: a summary of all the systems, and a page for each."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mean

import ephem

from lishu.almanac.agreement import Agreement, agreement
from lishu.almanac.collation import collation_by_cause
from lishu.core.sky import BODY_NAMES
from lishu.core.system import System
from lishu.history.adoptions import first_use
from lishu.history.courts import Capital
from lishu.history.imprints import all_imprints
from lishu.site.accuracy.measures import DAYS_A_SAMPLE, EclipsePair, YearMeasures
from lishu.site.accuracy.plots import story, system_plots, typical
from lishu.site.accuracy.true_sky import BODIES
from lishu.site.edition import Edition
from lishu.site.figures.svg import figure_html
from lishu.site.rendering import render_page
from lishu.systems import SYSTEMS


@dataclass(frozen=True)
class Summary:
    """A system's measures over those of its years that the build has."""

    system: System
    years: Sequence[YearMeasures]

    @property
    def agreement(self) -> Agreement:
        return agreement(self.system.id)

    @property
    def span(self) -> list[int]:
        return sorted({each.year for each in self.years})

    @property
    def capitals(self) -> list[Capital]:
        return list({each.capital.name: each.capital for each in self.years}.values())

    @property
    def conjunction_error(self) -> float | None:
        return typical(error for year in self.years for error in year.conjunctions)

    @property
    def conjunction_bias(self) -> float:
        return mean(error for year in self.years for error in year.conjunctions)

    def longitude_error(self, body: str) -> float | None:
        return typical(error for year in self.years for error in year.longitudes[body])

    def eclipses(self, kind: str, *, announced: bool, seen: bool) -> list[EclipsePair]:
        pairs = (pair for year in self.years for pair in year.eclipses)
        return [pair for pair in pairs if (pair.kind, pair.announced, pair.seen) == (kind, announced, seen)]

    def eclipse_error(self, kind: str) -> float | None:
        return typical(pair.minutes_late or 0 for pair in self.eclipses(kind, announced=True, seen=True))


def pages(measures: Sequence[YearMeasures], edition: Edition) -> dict[str, str]:
    """Return each page's text under its name from the site's root."""
    by_system: dict[str, list[YearMeasures]] = {}
    for each in sorted(measures, key=lambda each: each.imprint.key):
        by_system.setdefault(each.system, []).append(each)
    summaries = [Summary(SYSTEMS[each], by_system[each]) for each in sorted(by_system, key=first_use)]
    shared = {
        "partial": len(edition.almanacs) < len(all_imprints()),
        "bodies": {body: BODY_NAMES[body] for body in BODIES},
        "figure": figure_html,
    }
    files = {
        "accuracy/index.html": render_page(
            "accuracy/index.html",
            "accuracy/",
            edition,
            summaries=summaries,
            story=story(measures),
            days_a_sample=DAYS_A_SAMPLE,
            ephem_version=ephem.__version__,
            **shared,
        )
    }
    for summary in summaries:
        path = f"accuracy/{summary.system.id}/"
        files[f"{path}index.html"] = render_page(
            "accuracy/system.html",
            path,
            edition,
            summary=summary,
            plots=system_plots(summary.years),
            by_cause=collation_by_cause(summary.system.id),
            **shared,
        )
    return files
