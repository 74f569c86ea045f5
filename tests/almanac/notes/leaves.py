"""Almanacs as their leaves print them, each worked once for all these tests."""

from functools import cache

import lishu
from lishu.almanac.printed import Printed


@cache
def leaf(year, court=None):
    return Printed(lishu.year(year, court=court))


def day(year, month, number, court=None):
    return next(each for each in leaf(year, court).days if (each.month, each.day) == (month, number))
