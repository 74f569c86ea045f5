"""The reign eras (年號) of every court, and those of the claimants who issued no almanac that we know.

Of the sources, when_exe is 須賀隆's library of the world's calendars, DILA the Time Authority of
法鼓文理學院, and sanmiao Daniel Patrick Morgan's converter. A `court` is a court's id.
"""

from functools import cache
from typing import NamedTuple

from lishu.core.numerals import reign_year_name
from lishu.core.western import iso_to_jdn
from lishu.history.dynasties import DYNASTIES, Dynasty, listed
from lishu.history.tables import read_rows


class Era(NamedTuple):
    """One spell of an era; 洪武 has two. `years` are those in which it held at least one day.

    `ruler` proclaimed it, and lends his `name` to years that had none. `known` says whether `first_jdn` is
    known to the "day", or is only the start of the right "month" or "year".
    `also` is another era by which its years were counted afterwards. `guest_in` is the court and year of
    an almanac that it took over, as 建隆 did that of 後周 for 960. From `zai_from` a year is called 載.
    `counted_to` is the number that it reached unofficially, as 乾隆 did inside the palace.

    Its `marks` are any of:
    nameless: there was no era name.
    bare: documents gave the year's number alone.
    resumed, struck-out: it was taken up again; it was abolished afterwards.
    ran-on: it was still kept elsewhere after the next had begun.
    default: where eras share a name, the bare name means this one.
    """

    name: str
    pinyin: str
    dynasty: Dynasty
    year_one: int
    years: range
    source: str
    note: str
    ruler: str = ""
    other_names: tuple[str, ...] = ()
    first_jdn: int | None = None
    known: str = "year"
    marks: tuple[str, ...] = ()
    also: str = ""
    guest_in: tuple[str, int] | None = None
    zai_from: int | None = None
    counted_to: int | None = None

    @property
    def court(self) -> str:
        return self.dynasty.court

    @property
    def nameless(self) -> bool:
        return "nameless" in self.marks


class ReignYear(NamedTuple):
    """A year by one of its names. As text it is what documents wrote: 萬曆十六年, 天寶三載, or plain 元年."""

    era: Era
    number: int

    @property
    def year(self) -> int:
        return self.era.year_one + self.number - 1

    @property
    def in_full(self) -> str:
        """The name that tells the year apart even where documents gave no era: 肅宗元年."""
        name = self.era.name + reign_year_name(self.number)
        return name[:-1] + "載" if self.era.zai_from and self.year >= self.era.zai_from else name

    def __str__(self) -> str:
        return reign_year_name(self.number) if "bare" in self.era.marks else self.in_full


def _era(row: dict[str, str]) -> Era:
    host, _, year = row["guest_in"].partition(" ")
    return Era(
        row["name"],
        row["pinyin"],
        DYNASTIES[row["dynasty"]],
        int(row["year_one"]),
        range(int(row["first_year"]), int(row["last_year"]) + 1),
        row["source"],
        row["note"],
        row["ruler"],
        listed(row["other_names"]),
        iso_to_jdn(row["first_day"]) if row["first_day"] else None,
        row["known"],
        tuple(row["marks"].split()),
        row["also"],
        (host, int(year)) if host else None,
        int(row["zai_from"]) if row["zai_from"] else None,
        int(row["counted_to"]) if row["counted_to"] else None,
    )


ERAS = tuple(map(_era, read_rows("eras.csv")))


@cache
def claimants_eras() -> tuple[Era, ...]:
    """Return the eras of other states and of rebels, by year. One whose date is lost has no `years`.

    A state is keyed as 夏 (竇建德) where its name alone would not tell it from another.
    """
    eras = []
    for row in read_rows("claimants.csv"):
        state = Dynasty(row["state"], row["state"].split()[0], other_names=listed(row["other_names"]))
        years = range(int(row["year_one"]), int(row["last_year"]) + 1) if row["year_one"] else range(0)
        eras.append(Era(row["name"], row["pinyin"], state, years.start, years, row["source"], row["note"]))
    return tuple(eras)


@cache
def eras_of(court: str) -> tuple[Era, ...]:
    """Return a court's own eras in order of time, with those from before its first almanac."""
    return tuple(era for era in ERAS if era.court == court)


def counted_by(era: Era, year: int) -> ReignYear:
    return ReignYear(era, year - era.year_one + 1)


_GUESTS = {era.guest_in: era for era in ERAS if era.guest_in}


@cache
def reign_years(court: str, year: int) -> tuple[ReignYear, ...]:
    """Return the names that a court's year bore, in order of time. One that was resumed comes twice.

    In a year when the dynasty changed, the names of both dynasties are there.
    """
    eras = [era for era in eras_of(court) if year in era.years]
    if guest := _GUESTS.get((court, year)):
        eras = sorted([*eras, guest], key=lambda era: era.first_jdn or 0)
    return tuple(counted_by(era, year) for era in eras)


def later_names(court: str, year: int) -> tuple[ReignYear, ...]:
    """Return the names that a year was given only afterwards: 洪武三十二年 for 建文元年."""
    borne = reign_years(court, year)
    others = {name.era.also for name in borne} - {name.era.name for name in borne}
    return tuple(
        counted_by(era, year) for era in eras_of(court) if era.name in others and era.years[0] < year
    )


def reign_year_on(court: str, year: int, jdn: int) -> ReignYear | None:
    """Return the name in force on a day of the year, or None if the court had no such year."""
    names = reign_years(court, year)
    for name in names[:0:-1]:
        if name.era.first_jdn is not None and name.era.first_jdn <= jdn:
            return name
    return names[0] if names else None


@cache
def year_by_era(court: str, year: int) -> ReignYear:
    """Name a year as a court's table of years (紀年) does: by its last name, or else by its forerunner's."""
    while court:
        if names := [name for name in reign_years(court, year) if name.era.dynasty.title]:
            return names[-1]
        begun = [era for era in eras_of(court) if era.years[0] > year]
        court = begun[0].dynasty.follows if begun else ""
    raise ValueError(f"no era counts the year {year}")
