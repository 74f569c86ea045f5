"""步交會: the nodes, and the eclipses of the sun and the moon that 明天曆 predicts."""

from lishu.core.calendar import Month
from lishu.core.sky import Eclipse


def predicted(month: Month) -> list[Eclipse]:
    """Return the eclipses at the month's new and full moon, visible at the capital or not."""
    # 進朔 needs a part of this chapter for every year's months, and a date should not wait for the rest.
    from lishu.systems.mingtian.eclipses.prediction import eclipse_of

    return [eclipse for quarter in (0, 2) if (eclipse := eclipse_of(month.lunation, quarter))]
