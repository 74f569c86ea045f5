"""The treatise's tables, as rows of text for the method pages."""

from lishu.core.exact import decimal
from lishu.systems.linde.daylight import clepsydra, shadows
from lishu.systems.linde.months import seasons
from lishu.systems.linde.months.mean import TERM_NAMES
from lishu.systems.linde.moon import inequality as lunar
from lishu.systems.linde.moon import latitude
from lishu.systems.linde.moon import places as moon
from lishu.systems.linde.planets.schedule import Schedule
from lishu.systems.linde.sun import inequality as solar
from lishu.systems.linde.units import DAY

Rows = list[list[str]]


def pentads() -> Rows:
    return [
        [name, "" if place % 2 else seasons.PITCH_PIPES[place // 2], *seasons.PENTAD_NAMES[place]]
        for place, name in enumerate(TERM_NAMES)
    ]


def sun() -> Rows:
    return [
        [
            name,
            solar.PACE.show(solar.PACE_RATES[place]),
            solar.TERM_SHIFT.show(solar.TERM_SHIFTS[place]),
            solar.PHASE_RATE.show(solar.PHASE_RATES[place]),
            solar.PHASE_SHIFT.show(solar.PHASE_SHIFTS[place]),
        ]
        for place, name in enumerate(TERM_NAMES)
    ]


def moon_speed() -> Rows:
    return [
        [
            str(day + 1),
            str(motion),
            solar.PACE.show(moon.MOTION_CHANGES[day]),
            lunar.GAIN.show(lunar.quick_lead(day * DAY).rate),
            lunar.LEAD.show(lead),
        ]
        for day, (motion, lead) in enumerate(lunar.TABLE)
    ]


def moon_distance() -> Rows:
    return [
        [str(day), solar.PACE.show(each.rate if each.growing else -each.rate), decimal(each.total, 1)]
        for day, each in enumerate(latitude.table_stretches(), 1)
    ]


def gnomon() -> Rows:
    return [
        [name, shadows.FEET.show(length), shadows.CHANGE.show(rate)]
        for name, length, rate in zip(TERM_NAMES, shadows.SHADOWS, shadows.RATES, strict=True)
    ]


def nights() -> Rows:
    return [
        [
            name,
            clepsydra.MARKS.show(clepsydra.DAWNS[place]),
            decimal(clepsydra.POLAR_DISTANCES[place], 1),
            clepsydra.NIGHT_CHANGE.show(clepsydra.night_rates(place)[0]),
            decimal(clepsydra.night_rates(place)[1], 3, signed=True),
        ]
        for place, name in enumerate(TERM_NAMES)
    ]


def schedules(named: dict[str, Schedule]) -> Rows:
    """List each row of some seasonal amounts: whose it is, when it begins, its value and its change."""
    return [
        [
            label,
            f"{row.term} + {row.day} days" if row.day else row.term,
            decimal(row.value, 0),
            f"{decimal(row.change, 3, signed=True)} {'a day' if row.every == 1 else f'in {row.every} days'}"
            if row.change
            else "",
        ]
        for label, schedule in named.items()
        for row in schedule.rows
    ]
