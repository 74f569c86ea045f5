"""Examples of the hours, and of the days that are counted from the terms."""

from lishu.core.drawing import Diagram, Line, Note
from lishu.core.exhibit import DataTable, Examples
from lishu.core.western import iso_date
from lishu.systems.linde.exhibits.sample import TERMS
from lishu.systems.linde.months import mean, seasons
from lishu.systems.linde.months.hours import FIRST_HALF, SECOND_HALF
from lishu.systems.linde.months.mean import TERM_NAMES


def examples() -> Examples:
    named = dict(zip(TERM_NAMES, TERMS, strict=True))
    mo_days = filter(None, map(seasons.mo_day, TERMS))
    return {
        "hours": {"立春": mean.mean_term(named["立春"])},
        "earth": {name: reign for name, term in named.items() if (reign := seasons.earth_reign(term))},
        "mo": dict(zip(("first", "second", "third"), mo_days, strict=False)),
        "pipes": {name: seasons.pitch_pipe(named[name]) for name in ("冬至", "大寒", "啟蟄")},
    }


def spring_pentads() -> str:
    return ", ".join(f"{name} from {iso_date(jdn)}" for name, jdn in seasons.pentads(TERMS[3]))


def pentads() -> DataTable:
    rows = [
        [name, "" if place % 2 else seasons.PITCH_PIPES[place // 2], *seasons.PENTAD_NAMES[place]]
        for place, name in enumerate(TERM_NAMES)
    ]
    caption = "The pipes and the 72 候"
    return DataTable(("Term", "律", "初候", "次候", "末候"), rows, caption, "pentads")


def twelfths() -> Diagram:
    names = [name or "卯" for name in (*FIRST_HALF, *SECOND_HALF)]
    return Diagram(
        "The twelve parts of one 辰, here 卯. Each lasts ten minutes, and is named after the 辰: "
        "卯少, 卯半, 卯太強.",
        [
            Line([(0, 0), (12, 0), (12, 1), (0, 1), (0, 0)]),
            *(Line([(at, 0), (at, 1)], "grey" if at % 3 else "ink") for at in range(1, 12)),
            *(
                Note((at + 0.5, 0.5), name, colour="ink" if at % 3 else "red")
                for at, name in enumerate(names)
            ),
            *(Note((at, 0), f"{5 + at // 6}:{at % 6 * 10:02d}", "below", "grey") for at in range(0, 13, 3)),
        ],
    )
