"""An eclipse as it is handed over, whichever method worked it."""

from collections.abc import Sequence
from typing import Literal

from lishu.core.procedure import Result
from lishu.core.sky import Eclipse, Horizon
from lishu.systems.shixian.eclipses.announcement import announce, show_lodge, show_magnitude
from lishu.systems.shixian.eclipses.horizon import Course
from lishu.systems.shixian.sun.lodges import InLodge


def prediction(
    kind: Literal["solar", "lunar"],
    *,
    magnitude: float,
    worked: dict[str, float],
    course: Course,
    on_horizon: float,
    moon_north: bool,
    bearings: tuple[str, str],
    lodge: InLodge,
    results: Sequence[Result],
) -> Eclipse:
    """Round the `worked` moments. `on_horizon` is the magnitude as the disc rises or sets, if it does."""
    crossing = course.crossing(worked["first"], worked["last"])
    told = announce(worked | ({"horizon": crossing.moment} if crossing else {}))
    return Eclipse(
        kind=kind,
        magnitude=magnitude,
        magnitude_text=show_magnitude(magnitude),
        first=told.first,
        greatest=told.greatest,
        last=told.last,
        visible=course.in_view(worked["first"], worked["last"]),
        # The shadow passes on the side of the moon opposite to the moon's side of the shadow.
        passes="north" if moon_north == (kind == "solar") else "south",
        directions=(bearings[0], "", bearings[1]),
        lodge=show_lodge(lodge),
        results=[*results, told],
        totality=(told.total_from, told.total_to) if told.total_from and told.total_to else None,
        horizon=Horizon(crossing.event, told.horizon, on_horizon) if crossing and told.horizon else None,
    )
