"""The constants of 步五星: each planet's periods, its inequality and its table of phases (段)."""

import tomllib
from importlib.resources import files
from typing import Any

from lishu.core.books import MINGSHI, YUANSHI
from lishu.core.constants import Constants, Emendation
from lishu.core.exact import Fraction, exact
from lishu.systems.datong.constants import CIRCLE
from lishu.systems.datong.months.tables import Cubic
from lishu.systems.datong.planets.planet import Gait, Phase, Planet
from lishu.systems.datong.units import DEGREES

CONSTANTS = Constants()
ANOMALY_CIRCLE = CONSTANTS.add("曆度", CIRCLE, DEGREES, "one round of the inequality", MINGSHI.at(36, "10a"))
HALF_CIRCLE = CONSTANTS.add("曆中", CIRCLE / 2, DEGREES, "half of it", MINGSHI.at(36, "10a"))
SECTOR = CONSTANTS.add("曆策", HALF_CIRCLE / 12, DEGREES, "one row of its table", YUANSHI.at(55, "18a"))

EMENDATIONS = (
    Emendation(
        "曆策",
        printed="half of 曆中",
        adopted="a twelfth of 曆中, 15.2190625 度",
        why="元史 gives this figure, and the tables of 卷34 have twelve rows to each half.",
        citation=MINGSHI.at(36, "10a"),
    ),
    Emendation(
        "金星 夕退, 晨退 段日",
        printed="10.9531",
        adopted="10.9513",
        why="So 元史 reads, and only so do the phases add up to the period.",
        citation=MINGSHI.at(36, "16a"),
    ),
    Emendation(
        "金星 段目",
        printed="the notes on 合應 and 曆應 have run into the first rows of the table",
        adopted="the rows of the morning phases, in reverse",
        why="The punctuated edition has these days and degrees, and with them the columns add up.",
        citation=MINGSHI.at(36, "15b"),
    ),
    Emendation(
        "火星 夕遲末 段日",
        printed="29",
        adopted="39",
        why="So 元史 and the punctuated edition read, and only so do the phases add up to the period.",
        citation=MINGSHI.at(36, "13a"),
    ),
    Emendation(
        "水星 合退伏 限度, 晨遲 平度",
        printed="2.18 and 10.13",
        adopted="2.108 and 10.12",
        why="So the punctuated edition reads, and so do the phases that mirror these two.",
        citation=MINGSHI.at(36, "17b"),
    ),
    Emendation(
        "水星 曆率",
        printed="365.2375",
        adopted="365.2575",
        why="It is the circle of the sky, as for Venus. 元史 agrees, and the printed 曆應 needs it.",
        citation=MINGSHI.at(36, "17a"),
    ),
)


def _planet(key: str, entry: dict[str, Any]) -> Planet:
    phases = tuple(
        Phase(name, Fraction(days), Fraction(degrees), Fraction(anomaly), Fraction(speed), Gait[gait])
        for name, days, degrees, anomaly, speed, gait in entry.pop("phases")
    )
    return Planet(
        key=key,
        citation=MINGSHI.at(36, entry.pop("leaf")),
        gaining=Cubic(*entry.pop("gaining")),
        losing=Cubic(*entry.pop("losing")),
        phases=phases,
        **entry,
    )


_ENTRIES = tomllib.loads((files(__package__) / "elements.toml").read_text("utf-8"), parse_float=exact)

# In the treatise's order: wood, fire, earth, metal, water.
PLANETS = tuple(_planet(key, entry) for key, entry in _ENTRIES.items())
JUPITER, MARS, SATURN, VENUS, MERCURY = PLANETS
