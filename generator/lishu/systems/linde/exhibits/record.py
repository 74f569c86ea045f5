"""What each rule adds to the agreement with the record."""

from collections.abc import Sequence

from lishu.core.exhibit import DataTable
from lishu.systems.linde.exhibits import evidence
from lishu.systems.linde.exhibits.sample import RecordedMonth


def agreement(recorded: Sequence[RecordedMonth]) -> DataTable:
    first_days = {month.computed.lunation: month.first_jdn for month in recorded}
    years = range(recorded[0].computed.year, recorded[-1].computed.year + 1)
    met = {trial.label: trial.agreement(first_days) for trial in evidence.trials(years)}
    rows = [(label, count, len(first_days) - count) for label, count in met.items()]
    return DataTable(("Rules", "First days met", "Missed"), rows, "Agreement with the modern tables")
