"""The steps that a method page explains, by their anchors."""

from lishu.core import survey
from lishu.core.procedure import Step
from lishu.systems.datong.doors import ENGINE


def at(url: str, heading: str = "") -> list[Step]:
    """Return the steps explained at "page#anchor" in the order of their leaves, but `heading` first."""
    found = [each.step for each in survey.procedures(ENGINE) if each.step.url == url]
    if not found or heading not in ("", *(step.name for step in found)):
        raise LookupError(f"no step {heading} is explained at {url}")
    return sorted(found, key=lambda step: step.name != heading)
