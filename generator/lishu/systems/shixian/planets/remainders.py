"""四餘: the four unseen bodies. Three are points of the moon's orbit, and 紫氣 is a bare mean motion."""

from lishu.core.books import KAOCHENG_HOUBIAN as HOUBIAN
from lishu.core.books import QINGSHIGAO
from lishu.core.procedure import Result, Step, quantity, works
from lishu.systems.shixian.angles import CIRCLE, HALF_CIRCLE, LONGITUDE
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.place import opening

FIND_ZIQI = Step("推紫氣法", "紫氣", QINGSHIGAO.at(50), "planets-remainders#ziqi")
FIND_YUEBEI = Step("求月孛宿度", "The moon's apogee", HOUBIAN.at(4, "27b"), "planets-remainders#lunar")
FIND_LUOHOU = Step("求羅睺宿度", "One node", HOUBIAN.at(4, "28a"), "planets-remainders#lunar")
FIND_JIDU = Step("求計都宿度", "The other", HOUBIAN.at(4, "28a"), "planets-remainders#lunar")


class Remainders(Result, step=FIND_ZIQI):
    ziqi: float | None = quantity("紫氣行", LONGITUDE, "紫氣, from the winter solstice")
    yuebei: float = quantity("月孛", LONGITUDE, "the moon's apogee", FIND_YUEBEI)
    luohou: float = quantity("羅睺", LONGITUDE, "one of its true nodes", FIND_LUOHOU)
    jidu: float = quantity("計都", LONGITUDE, "the true node opposite 羅睺", FIND_JIDU)


@works(FIND_ZIQI, FIND_YUEBEI, FIND_LUOHOU, FIND_JIDU)
def remainders_on(rules: Rules, jdn: int) -> Remainders:
    """The 四餘 at a day's opening midnight."""
    moon, sky = moon_on(rules, jdn), rules.worked_sky
    ziqi = sky.ziqi.motion.after(jdn - opening(rules, sky.ziqi.year).first_jdn) if sky.ziqi else None
    ascending, descending = moon.node, (moon.node + HALF_CIRCLE) % CIRCLE
    nodes = (ascending, descending) if sky.ascending_node == "luohou" else (descending, ascending)
    return Remainders(ziqi, moon.apogee, *nodes)
