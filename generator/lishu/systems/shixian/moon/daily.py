"""The moon at each midnight, by whichever theory a system has."""

from functools import lru_cache

from lishu.systems.shixian.rules import MoonPlace, Rules


@lru_cache(maxsize=1024)
def moon_on(rules: Rules, jdn: int) -> MoonPlace:
    return rules.moon.place(rules, jdn)
