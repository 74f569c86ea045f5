"""步交食: eclipses of the sun and the moon."""

from lishu.core.calendar import Month
from lishu.core.sky import Eclipse
from lishu.systems.datong.doors import Bound
from lishu.systems.datong.eclipses.lunar import lunar_eclipse
from lishu.systems.datong.eclipses.solar import solar_eclipse


class Eclipses(Bound):
    def predicted(self, month: Month) -> list[Eclipse]:
        variant, (steps, names) = self.rules.of_year(month.year), self.rules.wording()
        found = solar_eclipse(month.lunation, variant), lunar_eclipse(month.lunation, variant)
        return [eclipse._replace(steps=steps, names=names) for eclipse in found if eclipse is not None]
