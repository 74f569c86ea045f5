"""The registers of a month's leaf: what each is called, and what it holds on each day of the year."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from lishu.almanac.days import Day
from lishu.almanac.printed import Printed
from lishu.core.calendar import Phase, Term
from lishu.site.stencils import escaped, part
from lishu.site.year.forms import Form
from lishu.site.year.glosses import Key

PARTS = "year/day.html"

# More characters than this need a third line.
LONGEST_PLAIN_ADVICE = 68


class Register(NamedTuple):
    """`heading` and `cells` are HTML. `key` is its class in the style sheets."""

    key: str
    english: str
    heading: str
    cells: Sequence[str]


class Alert(NamedTuple):
    """A red note on a day, and the anchor at which it is explained."""

    anchor: str
    text: str


@lru_cache(maxsize=8192)
def _advice(good: tuple[str, ...], bad: tuple[str, ...]) -> str:
    lists = [(word, " ".join(entries)) for word, entries in (("宜", good), ("不宜", bad)) if entries]
    text = " ".join(part(PARTS, "red")(word) + entries for word, entries in map(escaped, lists))
    dense = sum(len(entries) for _, entries in lists) > LONGEST_PLAIN_ADVICE
    return part(PARTS, "dense")(text) if dense else text


@lru_cache(maxsize=4096)
def _spirits(names: tuple[str, ...]) -> str:
    return " ".join(part(PARTS, "red")(name) if name in Printed.lucky else name for name in escaped(names))


class Registers:
    """Each method makes the register of its name, or None if the year has no such register."""

    def __init__(self, leaf: Printed, form: Form, gloss: Key, alerts: Mapping[int, Sequence[Alert]]) -> None:
        self._leaf, self._form, self._gloss, self._alerts = leaf, form, gloss, alerts
        self._days, self._kinds = leaf.days, leaf.kinds

    def in_order(self) -> list[Register]:
        makers: list[Callable[[], Register | None]] = [getattr(self, key) for key in self._form.registers]
        return [register for make in makers if (register := make())]

    def _entry(self, day: Day, each: Term | Phase) -> str:
        name = self._gloss.html(each.name)
        time = self._leaf.almanac.time_on(day.jdn, each.moment) if self._leaf.period.phase_times else ""
        return part(PARTS, "line")((part(PARTS, "red")(name) if isinstance(each, Term) else name) + time)

    def timed(self) -> Register:
        cells = [
            "".join([self._entry(day, each) for each in day.timed]) if day.terms or day.phases else ""
            for day in self._days
        ]
        heading = self._gloss.html("節氣" if self._leaf.period.all_terms else "八節")
        if not self._leaf.period.phases:
            return Register("timed", "Solar term", heading, cells)
        return Register(
            "timed", "Solar term, or phase of the moon", heading + self._gloss.html("朔", "朔望"), cells
        )

    def day(self) -> Register:
        names, kind = self._form.days, self._kinds.get("mourning")
        ring = part(PARTS, "ring")(self._gloss.anchor(kind), kind.name) if kind else ""
        cells = [names[day.day - 1] + ring if day.mourning else names[day.day - 1] for day in self._days]
        return Register("day", "Day of the month", "日", cells)

    def ganzhi(self) -> Register:
        cells = [day.ganzhi for day in self._days]
        return Register("ganzhi", "Cycle of sixty", self._gloss.html("干支"), cells)

    def nayin(self) -> Register:
        cells = [day.nayin for day in self._days]
        return Register("nayin", "Element", self._gloss.html(self._kinds["nayin"]), cells)

    def lodge(self) -> Register:
        return Register("lodge", "Lodge", self._gloss.html("值宿"), [day.mansion or "" for day in self._days])

    def jianchu(self) -> Register:
        cells = [day.jianchu for day in self._days]
        return Register("jianchu", "Round of twelve", self._gloss.html(self._kinds["jianchu"]), cells)

    def _notes_on(self, day: Day) -> str:
        gloss = self._gloss.html
        notes = [part(PARTS, "alert")(*escaped(alert)) for alert in self._alerts.get(day.jdn, ())]
        notes += [gloss("月升", phase.note) for phase in day.phases if phase.note]
        notes += [gloss(mark.kind, mark.text) for mark in day.marks]
        if day.daylight:
            lines = gloss(self._kinds["sunrise-lines"], day.daylight.replace("晝", " 晝"))
            notes.append(part(PARTS, "line")(lines))
        return " ".join(notes)

    def notes(self) -> Register:
        cells = [
            self._notes_on(day) if day.marks or day.phases or day.daylight or day.jdn in self._alerts else ""
            for day in self._days
        ]
        return Register("notes", "Seasons and feasts", self._gloss.html("曆注"), cells)

    def named(self) -> Register | None:
        """The day's spirits. A year has a thousand, so they are plain words, which a script links."""
        kind = self._leaf.day_spirits
        if kind is None:
            return None
        heading = self._gloss.html(kind)
        for name in dict.fromkeys(name for day in self._days for name in day.spirits):
            self._gloss.anchor(name)
        return Register("named", "Spirits of the day", heading, [_spirits(day.spirits) for day in self._days])

    def body(self) -> Register:
        cells = [f"人神在{day.body}" if day.body else "" for day in self._days]
        return Register("body", "Where not to use the needle", self._gloss.html(self._kinds["body"]), cells)

    def advice(self) -> Register | None:
        if "advice" not in self._kinds:
            return None
        heading = self._gloss.html(self._kinds["advice"], "宜忌　依協紀辨方書擬")
        cells = [_advice(*day.advice.printed) if day.advice else "" for day in self._days]
        return Register("advice", "What the day is fit and unfit for", heading, cells)
