"""Sets shared steps and results under one system's own headings and names."""

from collections.abc import Mapping
from typing import NamedTuple

from lishu.core.procedure import Result, Step
from lishu.core.working import Case, Table
from lishu.systems.shixian.rules import Rules


class OwnWords(NamedTuple):
    rules: Rules

    def step(self, shared: Step) -> Step:
        return self.rules.steps.get(shared, shared)

    def table(self, cases: Result | Mapping[str, Result]) -> Table:
        labelled = {"": cases} if isinstance(cases, Result) else cases
        return Table("", [Case(*each) for each in labelled.items()], "", self.rules.steps, self.rules.names)
