"""沒 and 滅: the days by which the terms outrun fifteen days each, and the months fall short of thirty.

Before 大衍 a 滅 is a 沒 that leaves no remainder. From 大衍 on it is the month's own day, `mie_day`.
"""

from typing import NamedTuple

from lishu.core.exact import Exact, Fraction
from lishu.systems.common.count import Count


class Vanishing(NamedTuple):
    """A 沒 or 滅 day, so many `days` after the day of its term or new moon, with the division's remainder."""

    days: int
    remainder: Exact
    jdn: int


def year_surplus(count: Count) -> Exact:
    """策餘: the year less 360 days. It divides for a 沒."""
    return count.year - 360 * count.day


def mo_limit(count: Count) -> Exact:
    """沒限: the least 小餘 of a term that has a 沒 day."""
    return 16 * count.day - count.term


def month_deficit(count: Count) -> Exact:
    """朔虛分: thirty days less the month. It divides for a 滅."""
    return 30 * count.day - count.month


def mo_day(count: Count, term: int) -> Vanishing | None:
    """沒日: the day by which a term exceeds fifteen, if it has one.

    The older treatises count a 沒 every year ÷ (year − 360) days from the epoch, which gives the same days.
    """
    time = count.term_time(term)
    parts = time % count.day
    if parts < mo_limit(count):
        return None
    days, remainder = divmod(count.year - 360 * parts, year_surplus(count))
    return Vanishing(days, remainder, count.day_of(time) + days)


def mo_day_by_sixteenths(count: Count, term: int) -> Vanishing | None:
    """沒日, by a shorter rule: what the term lacks of a whole day, in sixteenths of its excess over fifteen.

    Three quarters of a day count as one. The day is that of `mo_day`, or one beside it.
    """
    time = count.term_time(term)
    parts = time % count.day
    if parts < mo_limit(count):
        return None
    divisor = (count.term - 15 * count.day) / 2
    days, remainder = divmod(8 * (count.day - parts), divisor)
    days += remainder >= divisor * Fraction(3, 4)
    return Vanishing(days, remainder, count.day_of(time) + days)


def mie_day(count: Count, lunation: int) -> Vanishing | None:
    """滅日, as 大衍 has it: the day by which a mean month falls short of thirty, if it has one."""
    time = count.new_moon(lunation)
    parts = time % count.day
    if parts >= month_deficit(count):
        return None
    days, remainder = divmod(30 * parts, month_deficit(count))
    return Vanishing(days, remainder, count.day_of(time) + days)
