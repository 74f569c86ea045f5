"""Lays results side by side, quantity by quantity, for the working and the worked examples."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from lishu.core.constants import Constant
from lishu.core.procedure import Quantity, Step, quantities
from lishu.core.working import Table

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


class Row(NamedTuple):
    """A quantity and its value in each case. A value is empty where it does not apply."""

    quantity: Quantity
    values: list[str]


class ResultTable(NamedTuple):
    title: str
    note: str
    labels: list[str]
    rows: list[Row]

    @property
    def cases_run_down(self) -> bool:
        return len(self.labels) > MOST_CASES_ACROSS

    @property
    def steps(self) -> list[Step]:
        return list(dict.fromkeys(row.quantity.step for row in self.rows))

    @property
    def by_step(self) -> list[tuple[Step, list[Row]]]:
        return [(step, list(rows)) for step, rows in groupby(self.rows, key=lambda row: row.quantity.step)]

    @property
    def units(self) -> list[tuple[str, str]]:
        return unit_notes(row.quantity for row in self.rows)

    def case_values(self, case: int) -> list[str]:
        return [row.values[case] for row in self.rows]


def _in_own_words(quantity: Quantity, table: Table) -> Quantity:
    if not (table.steps or table.names):
        return quantity
    name, step = quantity.name, quantity.step
    return quantity._replace(name=table.names.get(name, name), step=table.steps.get(step, step))


def lay_out(table: Table) -> ResultTable:
    """Spell a table's values. Cases of different shapes are merged in the order of their steps."""
    order: list[tuple[int, int]] = []
    rows: dict[tuple[int, int], Row] = {}
    for column, case in enumerate(table.cases):
        # One quantity can come twice in a case, as at the two midnights that enclose a new moon.
        seen: dict[int, int] = {}
        previous = None
        for quantity, value in quantities(case.result):
            identity = id(quantity)
            seen[identity] = times = seen.get(identity, 0) + 1
            key = identity, times
            if key not in rows:
                rows[key] = Row(_in_own_words(quantity, table), [""] * len(table.cases))
                order.insert(0 if previous is None else order.index(previous) + 1, key)
            if value is not None:
                rows[key].values[column] = quantity.unit.show(value)
            previous = key
    labels = [case.label for case in table.cases]
    return ResultTable(table.title, table.note, labels, [rows[key] for key in order if any(rows[key].values)])
