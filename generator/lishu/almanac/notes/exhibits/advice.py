"""For the two pages on the rules of 宜 and 忌."""

from collections.abc import Iterable

from lishu.almanac.notes import advice
from lishu.almanac.notes.advice import ADVICE, activities, day_spirits, occasions, precedence, rules
from lishu.almanac.notes.advice.precedence import GRADES, GRADINGS, Verdict
from lishu.almanac.notes.exhibits.cells import day_table, leaf, spelt, station_table, words
from lishu.almanac.notes.stations import Spirit
from lishu.core.exhibit import DataTable
from lishu.core.ganzhi import GANZHI

__all__ = ["ADVICE", "activities", "day_spirits", "occasions", "precedence", "rules"]

VERDICTS = {
    Verdict.FAVOUR: "the good prevails",
    Verdict.CANCEL: "good and bad cancel",
    Verdict.FORBID: "the bad prevails",
    Verdict.NOTHING_FIT: "nothing is fit",
}
EMENDATIONS = day_spirits.EMENDATIONS + rules.EMENDATIONS + precedence.EMENDATIONS + occasions.EMENDATIONS
KEPT_BY_OPPRESSOR = next(spelt(each.still_forbids) for each in GRADINGS if each.sign == "月厭")
SPARED = spelt(precedence.SPARED)
MONTHLY_TABOO_DAYS = [day for day, sign in occasions.FIXED_DAYS.items() if sign == "月忌日"]


def grades() -> DataTable:
    rows = [(each.name, VERDICTS[each.with_virtue], VERDICTS[each.without]) for each in GRADES]
    return DataTable(["Grade", "With a great spirit", "Without"], rows)


def gradings() -> DataTable:
    return DataTable(
        ["Spirit", *(grade.name for grade in GRADES), "Source"],
        [
            (each.sign, *(each.months.get(grade, "") for grade in GRADES), leaf(each.citation))
            for each in GRADINGS
        ],
        "The months, by their branches, in which each spirit has each grade. In the others a heavier spirit "
        "shares the day and decides it, except that 月破 simply prevails.",
    )


def compared(month: int, *days: str) -> DataTable:
    """Set days of a 節 month side by side."""

    def column(index: int) -> tuple[str, ...]:
        day, ruling = advice.for_day(month, index), advice.ruling_on(month, index)
        outcome = ruling.grade.name if ruling.grade else "—", VERDICTS[ruling.verdict]
        return words(day.auspicious), words(day.baleful), *outcome, words(day.good), words(day.bad)

    labels = ("Auspicious", "Baleful", "Grade", "Outcome", "宜", "不宜")
    return DataTable(
        ["Day", *days], list(zip(labels, *(column(GANZHI.index(day)) for day in days), strict=True))
    )


def _is_regular(spirit: Spirit) -> bool:
    """Say whether a spirit stands on one stem or branch in every month, and so fits a narrow column."""
    return all(len("".join(signs)) == 1 for signs in spirit.stations)


def regular_spirits() -> DataTable:
    found = filter(_is_regular, day_spirits.DAY_SPIRITS)
    return station_table(found, range(1, 13), "Spirits with one sign in each month.", "day-spirits")


def other_spirits() -> DataTable:
    found = (each for each in day_spirits.DAY_SPIRITS if not _is_regular(each))
    return day_table(found, "The other spirits.", "other-day-spirits")


def _condition(rule: rules.Favour | rules.Taboo) -> str:
    if isinstance(rule, rules.Favour):
        return f". Only with {words(rule.only_with)}" if rule.only_with else ""
    lifted = f". Lifted by {words(rule.lifted_by)}" if rule.lifted_by else ""
    return lifted + (f", but not with {words(rule.unless)}" if rule.unless else "")


def rule_table(table: Iterable[rules.Favour | rules.Taboo], caption: str, csv: str) -> DataTable:
    rows = [
        (words(rule.signs), spelt(rule.activities) + _condition(rule), leaf(rule.citation)) for rule in table
    ]
    return DataTable(["On a day with", "Activities", "Source"], rows, caption, csv)


def links() -> DataTable:
    rows = [(spelt(link.leaders), spelt(link.followers), leaf(link.citation)) for link in precedence.LINKS]
    return DataTable(["Cancelled", "Freed with it", "Source"], rows)
