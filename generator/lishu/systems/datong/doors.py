"""Binds the engine's doors to one system's rules."""

from dataclasses import dataclass
from importlib import import_module
from typing import Any

from lishu.core.system import Door, System
from lishu.systems.datong.rules import Rulebook

ENGINE = "lishu.systems.datong"


@dataclass(frozen=True)
class Bound:
    """What each door knows. A door's module has one such class, named after it."""

    system: System
    rules: Rulebook


def open_door(door: Door, system: System, rules: Rulebook) -> Any:
    return getattr(import_module(f"{ENGINE}.{door}"), door.capitalize())(system, rules)
