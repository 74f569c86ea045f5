"""The eclipse of the sun in 1066 and of the moon in 1067, and figures of the rules."""

from lishu.core.drawing import Axis, Chart, Colour, Note, Series
from lishu.core.exact import Fraction
from lishu.core.exhibit import Examples
from lishu.systems.common.axes import hours_axis
from lishu.systems.mingtian import calendar
from lishu.systems.mingtian.eclipses import course, lunar, solar
from lishu.systems.mingtian.exhibits.sample import in_hours
from lishu.systems.mingtian.months.phases import true_phase
from lishu.systems.mingtian.units import DAY_PARTS, remainder


def _eclipse(year: int, month: int, quarter: int) -> course.Course:
    found = course.eclipse_at(true_phase(calendar.months(year)[month - 1].lunation, quarter))
    if found is None:
        raise LookupError(f"明天 has no such eclipse in month {month} of {year}")
    return found


SUN, MOON = _eclipse(1066, 9, 0), _eclipse(1067, 2, 2)
MOONSET = course.at_horizon(MOON)


def examples() -> Examples:
    both = {"Sun, 1066": SUN, "Moon, 1067": MOON}
    return {
        "nodes": {label: each.near.nodes for label, each in both.items()},
        "greatest": {label: each.near.greatest for label, each in both.items()},
        "contacts": {label: each.contacts for label, each in both.items()},
        "bearings": {label: course.bearings(each) for label, each in both.items()},
        "watches": {
            "Moon, 1067": course.watches(MOON),
            "By the palace clock": course.watches(MOON, palace=True),
        },
    }


def growing_shadow() -> Chart:
    if MOON.totality is None or MOONSET is None:
        raise LookupError("the sample eclipse of the moon must be total, and cross the horizon")
    greatest, inner = remainder(MOON.near.greatest.moment), MOON.totality.inner
    half = MOON.contacts.duration
    corners = [
        (in_hours(greatest + parts), size)
        for parts, size in ((-half, 0), (-inner, 10), (inner, 10), (half, 0))
    ]
    sets = (in_hours(remainder(MOONSET.moment)), float(MOONSET.magnitude))
    return Chart(
        "The eclipse of 1067. The shadow spreads evenly from first contact to totality, and withdraws in the "
        "same way. The moon sets just before it is wholly covered.",
        hours_axis("hour", 4, 10, 1),
        Axis("tenths of the diameter covered", (0, 12)),
        [
            Series("in sight", [corners[0], sets], "red"),
            Series("below the horizon", [sets, *corners[1:]], "grey", "dashed"),
            Series("sunrise, when the moon sets", [sets], "red", "dots"),
        ],
        [
            Note((corners[0][0], 0.8), "虧初", "left"),
            Note((in_hours(greatest), 10), "食甚", "above"),
            Note((corners[-1][0], 0.8), "復滿", "right"),
        ],
    )


def parallax_by_hour() -> Chart:
    def series(label: str, sun: int, colour: Colour) -> Series:
        shifts = {
            hour: solar.parallax(Fraction(sun), Fraction((hour - 12) * DAY_PARTS, 24))
            for hour in range(5, 20)
        }
        return Series(
            label,
            [(hour, (each.north_south + each.east_west) / 100) for hour, each in shifts.items()],
            colour,
        )

    return Chart(
        "The two corrections together. A low winter sun needs a moon that is farther north. At the equinoxes "
        "the ecliptic is aslant, and morning and evening differ.",
        Axis("hour of the greatest phase", (5, 19), [(hour, f"{hour}:00") for hour in range(6, 19, 3)]),
        Axis("shift to the north, 度", (-6, 6)),
        [
            series("冬至", 0, "blue"),
            series("春分", 91, "green"),
            series("夏至", 182, "red"),
            series("秋分", 274, "ochre"),
        ],
    )


def eclipse_limits() -> Chart:
    total, edge = lunar.TOTAL_LIMIT / 100, lunar.LIMIT / 100
    return Chart(
        "The moon's limits are alike on both sides of the node. The sun's lie wholly to the north, since "
        "an observer in China sees the moon displaced southward.",
        Axis("去交定分: degrees from the node, on the south (−) or north (+) side", (-16, 16)),
        Axis("食分, tenths", (0, 11)),
        [
            Series("the moon", [(-edge, 0), (-total, 10), (total, 10), (edge, 0)], "blue"),
            Series("the sun", [(0, 0), (solar.LIMIT / 300, 10), (solar.LIMIT / 100, 0)], "red"),
        ],
    )
