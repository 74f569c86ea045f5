"""Finds what a package declares: its steps, the functions that work them, its constants and emendations."""

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pkgutil import walk_packages
from typing import Any, NamedTuple

from lishu.core.constants import Emendation
from lishu.core.procedure import Step


class Procedure(NamedTuple):
    """A step, and the functions that work it, named from the package down."""

    step: Step
    functions: tuple[str, ...]


def declared(package: str) -> Iterator[tuple[str, Any]]:
    """Yield each module's name with each of its top-level values, imported ones too."""
    for found in walk_packages(import_module(package).__path__, f"{package}."):
        for name, value in vars(import_module(found.name)).items():
            if not name.startswith("__"):
                yield found.name, value


def _page_order(citation_holder: Step | Emendation) -> tuple[str, int, int, str]:
    book, juan, leaf = citation_holder.citation
    return book.title, juan, int(leaf[:-1] or 0), leaf[-1:]


@cache
def procedures(package: str) -> tuple[Procedure, ...]:
    """List a package's steps in the order of their books' leaves."""
    workers: dict[Step, dict[str, None]] = {}
    for module, value in declared(package):
        if isinstance(value, Step):
            workers.setdefault(value, {})
        elif getattr(value, "__module__", None) == module:
            members = vars(value).values() if isinstance(value, type) else (value,)
            for function in filter(callable, members):
                for step in getattr(function, "__dict__", {}).get("steps", ()):
                    name = f"{module.removeprefix(package + '.')}.{function.__qualname__}"
                    workers.setdefault(step, {})[name] = None
    return tuple(Procedure(step, tuple(workers[step])) for step in sorted(workers, key=_page_order))


def step_named(package: str, name: str) -> Step:
    """Return the one step that has this heading in its treatise."""
    found = [each.step for each in procedures(package) if each.step.name == name]
    if len(found) != 1:
        raise KeyError(f"{package} has {len(found)} steps named {name}")
    return found[0]


@cache
def emendations(package: str) -> tuple[Emendation, ...]:
    """List the emendations in a package's top-level tuples, in the order of their books' leaves."""
    found = {
        each: None
        for _, value in declared(package)
        if type(value) is tuple
        for each in value
        if isinstance(each, Emendation)
    }
    return tuple(sorted(found, key=_page_order))
