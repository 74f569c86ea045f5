"""The figures of the method pages of 明天曆."""

from collections.abc import Callable, Iterable
from math import floor

from lishu.core.calendar import TERM_NAMES
from lishu.core.drawing import Axis, Chart, Colour, Note, Point, Series
from lishu.core.exact import Fraction, Number
from lishu.systems.mingtian import calendar
from lishu.systems.mingtian.daylight import clepsydra, shadows
from lishu.systems.mingtian.eclipses import lunar, solar
from lishu.systems.mingtian.months import first_days, mean, seasons
from lishu.systems.mingtian.moon import inequality as moon
from lishu.systems.mingtian.moon import path
from lishu.systems.mingtian.origins import epoch, rates
from lishu.systems.mingtian.planets import cycle, elements, table
from lishu.systems.mingtian.planets.inequality import inequality
from lishu.systems.mingtian.sun import lodges
from lishu.systems.mingtian.sun.inequality import DEGREE_PARTS, solar_inequality
from lishu.systems.mingtian.units import DAY_PARTS

SAMPLE_YEAR = 1066
_SEASONS = Axis(
    "the year, by its terms",
    (0, 366),
    [(float(place * mean.YEAR_DAYS / 24), TERM_NAMES[place % 24]) for place in range(0, 25, 3)],
)


def _curve(function: Callable[[int], Number], arguments: Iterable[int]) -> list[Point]:
    return [(each, float(function(each))) for each in arguments]


def _through_year(function: Callable[[int], Number]) -> list[Point]:
    solstice = calendar.terms(SAMPLE_YEAR)[0].jdn
    return _curve(lambda days: function(solstice + days), range(0, 366, 3))


def _hours(parts: Number) -> float:
    return float(24 * parts / DAY_PARTS)


def excess_and_deficit() -> Chart:
    tuned = rates.day_divisor()
    short, over, month = -tuned.deficit / DEGREE_PARTS, tuned.surplus / DEGREE_PARTS, tuned.month / tuned.day
    return Chart(
        "After 29 days the moon has not caught up with the sun, and after 30 it has passed it. The new moon "
        "divides that day in the ratio of the deficit to the surplus.",
        Axis("days since the last new moon", (28.8, 30.2), [(29, "29"), (month, "朔"), (30, "30")]),
        Axis("the moon ahead of the sun, 度", (-8, 8)),
        [
            Series("the moon's lead", [(29, short), (30, over)]),
            Series("不足, the deficit", [(29, 0), (29, short)], "blue"),
            Series("盈, the surplus", [(30, 0), (30, over)], "red"),
        ],
    )


def two_shadows() -> Chart:
    readings = (epoch.AUTUMN_READING, epoch.SPRING_READING)
    solstice = epoch.solstice_from_shadows(*readings, epoch.DAILY_CHANGE).moment
    day = floor(solstice)
    curve = _curve(lambda days: shadows.noon_shadow(day + days).length, range(-60, 61, 2))
    points = [(each.jdn - day, float(each.length)) for each in readings]
    return Chart(
        "Near the solstice the shadow hardly changes. Six weeks either side it changes fastest, so a "
        "length there fixes a time.",
        Axis("days from the solstice of December 1051", (-60, 60)),
        Axis("noon shadow, 尺", (8, 13.5)),
        [Series("the shadow by the rule", curve), Series("周琮's measurements", points, "red", "dots")],
        [Note(points[0], "立冬", "right", "red"), Note(points[1], "立春", "left", "red")],
    )


def growing_excess() -> Chart:
    points = [
        (year + months / 12, float(seasons.excess(year, months).parts / DAY_PARTS))
        for year in range(1064, 1069)
        for months in range(12)
    ]
    limit = float(mean.LEAP_LIMIT / DAY_PARTS)
    return Chart(
        "Each 中氣 falls nearly a day later in its month than the last. When it reaches the month's end, "
        "the next month has none, and is a leap month.",
        Axis("year", (1064, 1069), [(year, str(year)) for year in range(1064, 1070)]),
        Axis("閏餘, days", (0, 32)),
        [
            Series("中氣 after the mean new moon", points, "ink", "dots"),
            Series("閏限", [(1064, limit), (1069, limit)], "red", "dashed"),
        ],
    )


def suns_inequality() -> Chart:
    return Chart(
        "Four arcs of one parabola. Each stops a little short of its summit, which leaves a slight corner "
        "at the equinoxes.",
        _SEASONS,
        Axis("the true sun less the mean, 度", (-3, 3)),
        [Series("盈縮差", _curve(lambda days: solar_inequality(days).degrees, range(366)), "red")],
        [Note((91, 1.2), "盈: ahead"), Note((274, -1.2), "縮: behind")],
    )


def lodge_widths() -> Chart:
    widths = lodges.ecliptic_widths(lodges.solstice_place(mean.BASE_YEAR).equator)
    equator = lodges.EQUATOR.widths
    computed = [(at, float(widths[name] - equator[name])) for at, name in enumerate(equator)]
    printed = [(at, float(lodges.PRINTED_WIDTHS[name] - equator[name])) for at, name in enumerate(equator)]
    return Chart(
        "Lodges near a solstice are narrower on the ecliptic, and those near an equinox wider. Only 心 is "
        "printed far from what the rule gives.",
        Axis("lodge", (-1, 28), list(enumerate(equator))),
        Axis("ecliptic less equator, 度"),
        [Series("by the rule", computed, "grey", "bars"), Series("as printed", printed, "red", "dots")],
    )


def shadow_year() -> Chart:
    joints = (shadows.WINTER_LIMB, mean.YEAR_DAYS - shadows.WINTER_LIMB)
    length = float(shadows.shadow_after(shadows.WINTER_LIMB, winter=True).length)
    return Chart(
        "The curve is sharp in winter and flat in summer. Their two rules meet at 立春 and 立冬.",
        _SEASONS,
        Axis("noon shadow, 尺", (0, 14)),
        [
            Series("晷景", _through_year(lambda jdn: shadows.noon_shadow(jdn).length)),
            Series("where the rules meet", [(float(day), length) for day in joints], "red", "dots"),
        ],
    )


def day_and_night() -> Chart:
    light = clepsydra.twilight
    return Chart(
        "All four curves are one quantity, 消息, added to or taken from a constant.",
        _SEASONS,
        Axis("hour", (3, 21), [(hour, f"{hour}:00") for hour in range(3, 22, 3)]),
        [
            Series("昏 dusk", _through_year(lambda jdn: _hours(light(jdn).dusk)), "blue", "dashed"),
            Series("日入 sunset", _through_year(lambda jdn: _hours(light(jdn).sunset)), "blue"),
            Series("日出 sunrise", _through_year(lambda jdn: _hours(light(jdn).sunrise)), "red"),
            Series("晨 dawn", _through_year(lambda jdn: _hours(light(jdn).dawn)), "red", "dashed"),
        ],
    )


def moons_inequality() -> Chart:
    return Chart(
        "The cycle opens where the moon is slowest. In the half called 疾 it gathers speed, but all the "
        "while it is behind its mean place, so the new moon comes late.",
        Axis(
            "入轉度",
            (0, 369),
            [
                (float(quarter * moon.QUADRANT), name)
                for quarter, name in enumerate(("slowest", "象度", "fastest", "", "轉終"))
            ],
        ),
        Axis("the true moon less the mean, 度", (-6, 6)),
        [Series("遲疾差度", _curve(lambda x: moon.lunar_inequality(x).degrees, range(0, 369, 2)), "blue")],
        [Note((92, -2.5), "疾: behind"), Note((276, 2.5), "遲: ahead")],
    )


def advancing_new_moons() -> Chart:
    points: dict[bool, list[Point]] = {False: [], True: []}
    for month in (month for year in range(1065, 1068) for month in calendar.months(year)):
        days = float(mean.mean_phase(month.lunation).since_solstice)
        points[month.first_jdn > month.conjunction].append((days, float(24 * (month.conjunction % 1))))
    return Chart(
        "Every new moon of the years of use, by season and hour. Those above the line opened their month "
        "on the next day.",
        _SEASONS,
        Axis("hour", (0, 24), [(hour, f"{hour}:00") for hour in range(0, 25, 6)]),
        [
            Series("the limit", _through_year(lambda jdn: _hours(first_days.advance_limit(jdn)))),
            Series("進朔", points[True], "red", "dots"),
            Series("on its own day", points[False], "grey", "dots"),
        ],
    )


def path_differences() -> Chart:
    def series(label: str, tilt: Fraction, colour: Colour) -> Series:
        return Series(
            label, _curve(lambda x: path.path_difference(Fraction(x), tilt), range(0, 183, 2)), colour
        )

    return Chart(
        "How much the lodges are stretched on the moon's path. The equator's share depends on where the "
        "node lies, and can double the difference or cancel it.",
        Axis("degrees from the node", (0, 183), [(0, "正交"), (91.3, "半交"), (182.6, "正交")]),
        Axis("path less ecliptic, 度"),
        [
            series("同名, node at an equinox", Fraction(1), "red"),
            series("node at a solstice", Fraction(0), "ink"),
            series("異名, half way to an equinox", Fraction(-1, 2), "blue"),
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


def rebuilt_speeds(planet: elements.Planet) -> Chart:
    hidden, direct, station, (backward, *_) = planet.outline
    rebuilt = table.phase_table(planet)

    def steps(legs: Iterable[elements.Leg]) -> list[Point]:
        points, day = [], 0.0
        for days, degrees in legs:
            speed = float(degrees / days)
            points += [(day, speed), (day + float(days), speed)]
            day += float(days)
        return points

    return Chart(
        f"{planet.name} from conjunction to opposition. The rebuilt phases cover the same distance as the "
        "outline's one long phase, but slow down toward the station.",
        Axis("days from conjunction"),
        Axis("mean speed, 度 a day"),
        [
            Series(
                "rebuilt",
                steps(elements.Leg(row.days, row.degrees) for row in rebuilt[: len(rebuilt) // 2]),
                "red",
            ),
            Series("the 義略", steps((hidden, direct, elements.Leg(station, 0), backward)), "ink", "dashed"),
        ],
    )


def planets_inequalities() -> Chart:
    def series(planet: elements.Planet, anomaly: elements.Anomaly, colour: Colour) -> Series:
        return Series(
            planet.name, _curve(lambda x: inequality(anomaly, Fraction(x)), range(0, 366, 3)), colour
        )

    colours: dict[str, Colour] = {"jupiter": "green", "mars": "red", "saturn": "ochre"}
    return Chart(
        "The inequality of Mars is large and lopsided: it passes quickly through the part of its cycle "
        "where it is fastest.",
        Axis("入曆, 度", (0, 365)),
        Axis("盈縮定差, 度"),
        [series(each, each.anomaly, colours[each.body]) for each in elements.PLANETS if each.anomaly],
    )


def planets_course(planet: elements.Planet, count: int) -> Chart:
    stretches = cycle.cycle_of(planet, count).stretches
    first = stretches[0].start.jdn
    places = [
        (jdn - first, float(place)) for each in stretches for jdn, place in cycle.daily_places(each).items()
    ]
    starts = [(each.start.jdn - first, float(each.start.midnight)) for each in stretches]
    return Chart(
        f"One cycle of {planet.name}. The rules fix the dots, and the daily motions join them.",
        Axis("days from conjunction"),
        Axis("度 from the winter solstice"),
        [Series("each midnight", places[::2]), Series("the first day of a phase", starts, "red", "dots")],
    )
