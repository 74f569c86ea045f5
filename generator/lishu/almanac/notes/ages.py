"""The table of years (紀年) that closes an almanac: find your year of birth, and read your age."""

from typing import NamedTuple

from lishu.almanac.months import recorded_months
from lishu.almanac.notes.cycles import ELEMENTS
from lishu.almanac.notes.palaces import UPPER_EPOCH, of_nine
from lishu.almanac.notes.periods import BEFORE_EDICT, YUAN_TO_QING
from lishu.core.books import WENXIAN_TONGKAO
from lishu.core.calendar import NoteKind
from lishu.core.ganzhi import GANZHI, year_index
from lishu.history.courts import COURTS
from lishu.history.imprints import imprint

AGES = NoteKind(
    "ages",
    "紀年",
    "The past years, each with the age, the animal and the palace of someone born in it.",
    WENXIAN_TONGKAO.at(256, "27a"),
    "methods/notes/ages/",
    YUAN_TO_QING,
)
KINDS = (AGES,)

FIRST_LONG_TABLE = 1771
ANIMALS = "鼠牛虎兔龍蛇馬羊猴雞狗豬"

# The palace of someone born in the year that opens an 上元 (星曆考原 卷2, 25b).
MAN_BEFORE_EDICT, MAN_AFTER_EDICT, WOMAN = 7, 1, 5


class AgeRow(NamedTuple):
    """A year of birth. `age` is in 歲, one at birth; the palaces are 男宮 and 女宮, from 1 to 9."""

    year: int
    ganzhi: str
    nayin: str
    age: int
    animal: str
    man_palace: int
    woman_palace: int
    court: str

    @property
    def leap_month(self) -> str:
        """Name the year's leap month, or nothing if it had none."""
        almanac = imprint(self.year, self.court if COURTS[self.court].issued(self.year) else None)
        return next((month.name for month in recorded_months(almanac) if month.leap), "")


def age_table(year: int, court: str | None = None) -> tuple[AgeRow, ...]:
    """Return the 紀年 of a year's almanac, from that year backwards, or nothing if it had none."""
    if year not in AGES.years:
        return ()
    own = imprint(year, court).court or ""
    first_man = MAN_BEFORE_EDICT if year in BEFORE_EDICT else MAN_AFTER_EDICT

    def row(born: int) -> AgeRow:
        index, elapsed = year_index(born), born - UPPER_EPOCH
        man, woman = of_nine(first_man - elapsed), of_nine(WOMAN + elapsed)
        return AgeRow(
            born, GANZHI[index], ELEMENTS[index], year - born + 1, ANIMALS[index % 12], man, woman, own
        )

    return tuple(row(year - back) for back in range(120 if year >= FIRST_LONG_TABLE else 60))
