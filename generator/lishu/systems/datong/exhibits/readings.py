"""The rules as other writers read them, for setting beside their results."""

from dataclasses import replace

from lishu.systems.datong.rules import LunarShift, PlanetReading
from lishu.systems.datong.variants import DATONG, SHOUSHI

# 明史 卷36, 8a: the middle of a lunar eclipse is the full moon itself.
MINGSHI_READING = replace(DATONG, name="大統, as in 明史", lunar_shift=LunarShift.NONE)
# 朱載堉 works from 元史, but his times show that he understood the divisor as the Ming books do.
ZHU_READING = replace(SHOUSHI, name="授時, by 朱載堉", divisor_less_sun=True)
XING_READING = replace(SHOUSHI, name="授時, by 邢雲路", planet_reading=PlanetReading.DEGREES)
