"""What a reader must be told of an odd year: a moved New Year, a change of system, a famous leap month."""

from functools import cache
from typing import NamedTuple

from lishu.history.imprints import Imprint
from lishu.history.tables import read_toml
from lishu.history.year_starts import reforms_of


class Remark(NamedTuple):
    text: str
    source: str


@cache
def _told() -> dict[tuple[str | None, int], list[Remark]]:
    found: dict[tuple[str | None, int], list[Remark]] = {}
    for file in read_toml("remarks/*.toml"):
        for each in file["remark"]:
            for year in each["years"]:
                found.setdefault((each["court"], year), []).append(Remark(each["text"], each["source"]))
    return found


def remarks_on(imprint: Imprint) -> list[Remark]:
    if imprint.court is None:
        return []
    reforms = reforms_of({imprint.court, imprint.neighbour(imprint.year + 1).court})
    reckoned = [Remark(each.remark, each.source) for each in reforms if imprint.year in each.years]
    return reckoned + _told().get((imprint.court, imprint.year), [])
