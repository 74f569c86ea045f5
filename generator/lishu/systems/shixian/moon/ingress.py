"""推交宮時刻法: the moon's entries into the 宮."""

from lishu.core.books import KAOCHENG_XIABIAN as XIABIAN
from lishu.core.procedure import Result, Step, quantity, works
from lishu.core.units import DAY, TEXT
from lishu.systems.shixian.angles import ARC, LONGITUDE, SIGN, SIGN_NAMES, signed
from lishu.systems.shixian.clock import TIME
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.moon.sundial import apparent_between
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import ApparentTime

FIND_INGRESS = Step("推交宮時刻法", "The moon enters a 宮", XIABIAN.at(2, "24a"), "daily#ingress")


class Ingress(Result, step=FIND_INGRESS):
    sign: str = quantity("交宮", TEXT, "the 宮 that the moon enters")
    jdn: int = quantity("本日", DAY, "the last day at whose opening midnight it has not entered")
    today: float = quantity("本日太陰實行", LONGITUDE, "the true moon at the day's opening midnight")
    daily: float = quantity("一日之實行", ARC, "its motion to the next")
    remaining: float = quantity("距宮初度", ARC, "what it had still to go")
    by_proportion: float = quantity("交宮時刻", TIME, "the time of entry, by proportion")
    apparent: ApparentTime | None
    moment: float


@works(FIND_INGRESS)
def moon_ingress(rules: Rules, jdn: int) -> Ingress | None:
    """推交宮時刻法: the moon's entry into a 宮 between a day's two midnights, if it makes one."""
    today = moon_on(rules, jdn).longitude
    daily = signed(moon_on(rules, jdn + 1).longitude - today)
    remaining = -today % SIGN
    if remaining >= daily:
        return None
    share = remaining / daily
    sign = SIGN_NAMES[round((today + remaining) / SIGN) % 12]
    apparent = apparent_between(rules, jdn, share)
    moment = apparent.moment if apparent else jdn + share
    return Ingress(sign, jdn, today, daily, remaining, jdn + share, apparent, moment)
