"""What an engine's own declarations say of a term: its quantities, constants and steps."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from lishu.core import survey
from lishu.core.constants import Constant, Constants
from lishu.core.procedure import Quantity, Result, Step, declared_quantities


class Gloss(NamedTuple):
    """`url` is where the term's step is explained, as in `Step`. A constant has none."""

    text: str
    url: str = ""


def _named(value: Any) -> Iterator[tuple[str, Gloss]]:
    if isinstance(value, type) and issubclass(value, Result) and value is not Result:
        value = declared_quantities(value)
    if isinstance(value, Quantity):
        yield value.name, Gloss(value.gloss, value.step.url)
    elif isinstance(value, Constant):
        yield value.name, Gloss(value.gloss)
    elif isinstance(value, tuple | list | dict | Constants):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _named(each)


@cache
def declared_glosses(package: str) -> dict[str, list[Gloss]]:
    """Return each name's glosses. One name can serve several chapters, each in its own sense."""
    values = {id(value): value for _, value in survey.declared(package)}.values()
    glosses: dict[str, dict[Gloss, None]] = {}
    for value in values:
        for name, gloss in _named(value):
            glosses.setdefault(name, {})[gloss] = None
    for step in (value for value in values if isinstance(value, Step)):
        glosses.setdefault(step.name, {Gloss(step.english, step.url): None})
    return {name: list(found) for name, found in glosses.items()}
