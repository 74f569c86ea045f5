"""Examples of the pentads, hexagrams and elements, and of the time of day."""

from collections.abc import Mapping

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Diagram, Line, Note, Series
from lishu.core.exact import Fraction
from lishu.core.exhibit import DataTable, Examples
from lishu.systems.common.seasons import HEXAGRAM_NAMES, HEXAGRAM_SOURCE, PENTAD_NAMES, PENTAD_SOURCE, RANKS
from lishu.systems.mingtian.exhibits.sample import SAMPLE_YEAR, TERMS
from lishu.systems.mingtian.months import hours, mean, seasons
from lishu.systems.mingtian.units import DAY_PARTS, remainder

SOURCES = {"pentads": PENTAD_SOURCE, "hexagrams": HEXAGRAM_SOURCE}


def examples() -> Examples:
    duke, _, marquis = seasons.hexagrams(TERMS["大寒"])
    distances = seasons.distances(SAMPLE_YEAR, 0)
    excesses = {"雨水 1067": 2, "春分": 3, "穀雨": 4, "小滿": 5}
    return {
        "pentads": dict(zip(("立春 初候", "次候", "末候"), seasons.pentads(TERMS["立春"]), strict=True)),
        "hexagrams": {"大寒": duke, "Two turns later": marquis, "立春": seasons.hexagrams(TERMS["立春"])[0]},
        "elements": dict(zip(("End of winter", "Spring"), seasons.reigns(SAMPLE_YEAR), strict=False)),
        "time": {name: hours.name_time(remainder(TERMS[name].moment)) for name in ("冬至", "立春")},
        "excess": {label: seasons.excess(1067, months) for label, months in excesses.items()},
        "distances": {
            "荔挺生": distances["荔挺生"],
            "蚯蚓結, at 冬至": distances["蚯蚓結"],
            "麋角解": distances["麋角解"],
            "辟復": distances["辟復"],
        },
    }


def pentads() -> DataTable:
    rows = [(term, *names) for term, names in zip(TERM_NAMES, PENTAD_NAMES, strict=True)]
    return DataTable(("Term", "初候", "次候", "末候"), rows, "The seventy-two pentads", "pentads")


def hexagrams() -> DataTable:
    rows = [(term, *names) for term, names in zip(TERM_NAMES[::2], HEXAGRAM_NAMES, strict=True)]
    return DataTable(("From", *RANKS), rows, "The sixty hexagrams", "hexagrams")


def turns() -> Diagram:
    start, terms = TERMS["大寒"].moment, (TERMS["大寒"], TERMS["立春"])
    end = float(TERMS["雨水"].moment - start)

    def band(low: float, named: Mapping[str, Fraction]) -> list[Line | Note]:
        edges = [*(float(moment - start) for moment in named.values()), end]
        return [
            Line([(0, low), (end, low), (end, low + 2), (0, low + 2), (0, low)]),
            *(Line([(edge, low), (edge, low + 2)]) for edge in edges[1:-1]),
            *(Note(((edges[at] + edges[at + 1]) / 2, low + 1), name) for at, name in enumerate(named)),
        ]

    pentad_starts = {each.name: each.moment for term in terms for each in seasons.pentads(term)}
    # The marquis's two trigrams are drawn as one turn.
    ranks = {
        each.name.removesuffix("內"): each.moment
        for term in terms
        for each in seasons.hexagrams(term)
        if not each.name.endswith("外")
    }
    return Diagram(
        "From one 中氣 to the next there are six pentads, but five hexagrams. So the term between them "
        "opens a pentad, and cuts the marquis's turn in two.",
        [
            *band(3, pentad_starts),
            *band(0, ranks),
            *(
                Line([(end / 2, low), (end / 2, high)], "red", dashed=True)
                for low, high in ((-0.6, 0.4), (1.6, 5.6))
            ),
            *(
                Note((end * at / 2, 5.6), name, "above", "red")
                for at, name in enumerate(("大寒", "立春", "雨水"))
            ),
        ],
    )


def growing_excess() -> Chart:
    points = [
        (year + months / 12, float(seasons.excess(year, months).parts / DAY_PARTS))
        for year in range(1064, 1069)
        for months in range(12)
    ]
    limit = float(mean.LEAP_LIMIT / DAY_PARTS)
    return Chart(
        "Each 中氣 falls nearly a day later in its month than the last. When it reaches the month's end, "
        "the next month has none, and is a leap month.",
        Axis("year", (1064, 1069), [(year, str(year)) for year in range(1064, 1070)]),
        Axis("閏餘, days", (0, 32)),
        [
            Series("中氣 after the mean new moon", points, "ink", "dots"),
            Series("閏限", [(1064, limit), (1069, limit)], "red", "dashed"),
        ],
    )
