"""Lays results side by side, quantity by quantity, for the working and the worked examples."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

from markupsafe import Markup

from lishu.core.constants import Constant
from lishu.core.procedure import Quantity, Step, quantities
from lishu.core.working import Table
from lishu.site.rendering import macro
from lishu.site.stencils import escaped, stencil

# More cases than this would not fit across a page, so they run down it.
MOST_CASES_ACROSS = 6


def unit_notes(named: Iterable[Quantity | Constant]) -> list[tuple[str, str]]:
    """Say what each unit is a part of. Where one name serves two units, say which figures are in each."""
    users: dict[str, dict[str, dict[str, None]]] = {}
    for each in named:
        users.setdefault(each.unit.name, {}).setdefault(each.unit.part, {})[each.name] = None
    return [
        (unit if unit and len(parts) == 1 else f"{unit} in {'、'.join(names)}".removeprefix(" in "), part)
        for unit, parts in users.items()
        for part, names in parts.items()
        if part
    ]


class Frame(NamedTuple):
    """A table without its values, which recurs from month to month and from year to year."""

    title: str
    quantities: tuple[Quantity, ...]
    cases: int

    @property
    def cases_run_down(self) -> bool:
        return self.cases > MOST_CASES_ACROSS

    @property
    def steps(self) -> list[Step]:
        return list(dict.fromkeys(each.step for each in self.quantities))

    @property
    def units(self) -> list[tuple[str, str]]:
        return unit_notes(self.quantities)


class Row(NamedTuple):
    """A quantity and its value in each case, which is None where it does not apply."""

    quantity: Quantity
    values: Sequence[Any]


def _merged(cases: Sequence[Sequence[tuple[Quantity, Any]]]) -> list[Row]:
    """Merge cases of different shapes, in the order of their steps."""
    order: list[tuple[int, int]] = []
    rows: dict[tuple[int, int], tuple[Quantity, list[Any]]] = {}
    for column, case in enumerate(cases):
        # One quantity can come twice in a case, as at the two midnights that enclose a new moon.
        seen: dict[int, int] = {}
        previous = None
        for quantity, value in case:
            identity = id(quantity)
            seen[identity] = times = seen.get(identity, 0) + 1
            key = identity, times
            if key not in rows:
                rows[key] = quantity, [None] * len(cases)
                order.insert(0 if previous is None else order.index(previous) + 1, key)
            rows[key][1][column] = value
            previous = key
    return [Row(*rows[key]) for key in order]


def _rows(table: Table) -> Iterable[tuple[Quantity, Sequence[Any]]]:
    cases = [quantities(case.result) for case in table.cases]
    if not (cases and all(cases)):
        return _merged(cases)
    shapes, values = zip(*(zip(*case, strict=True) for case in cases), strict=True)
    if shapes.count(shapes[0]) < len(shapes):
        return _merged(cases)
    return zip(shapes[0], zip(*values, strict=True), strict=True)


def _in_own_words(quantity: Quantity, table: Table) -> Quantity:
    name, unit, gloss, step = quantity
    return Quantity(table.names.get(name, name), unit, gloss, table.steps.get(step, step))


@lru_cache(maxsize=2048)
def _stencil(frame: Frame, methods: str, role: str) -> Callable[..., str]:
    setting = partial(macro("parts/results.html", "result_table"), frame, methods, role)
    return stencil(setting, 1 + (1 + len(frame.quantities)) * frame.cases)


def _spelt(table: Table) -> tuple[Frame, list[str]]:
    """Return a table's frame, and its labels and values as HTML."""
    shown, texts = [], [case.label or "Value" for case in table.cases]
    for quantity, values in _rows(table):
        show = quantity.unit.show
        spelt = ["" if value is None else show(value) for value in values]
        if any(spelt):
            shown.append(_in_own_words(quantity, table) if table.steps or table.names else quantity)
            texts += spelt
    return Frame(table.title, tuple(shown), len(table.cases)), escaped(texts)


def table_html(table: Table, methods: str) -> Markup:
    """Set a table by itself. `methods` is the way to its system's method pages."""
    frame, texts = _spelt(table)
    return Markup(_stencil(frame, methods, "alone")("", *texts))


class PageOfTables:
    """Sets the tables of one page, which writes out the meanings and sources of like tables only once."""

    def __init__(self, methods: str) -> None:
        self._methods = methods
        self._anchors: dict[tuple[Quantity, ...], str] = {}

    def __call__(self, table: Table) -> Markup:
        frame, texts = _spelt(table)
        if frame.cases_run_down:
            return Markup(_stencil(frame, self._methods, "alone")("", *texts))
        fresh = f"t{len(self._anchors) + 1}"
        anchor = self._anchors.setdefault(frame.quantities, fresh)
        return Markup(
            _stencil(frame, self._methods, "first" if anchor == fresh else "repeat")(anchor, *texts)
        )
