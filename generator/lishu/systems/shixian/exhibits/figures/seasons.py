"""Terms, the equation of time, the leap rule, daylight and the places."""

from functools import partial
from itertools import pairwise

from lishu.core.drawing import Axis, Chart, Colour, Diagram, Dot, Line, Note, Series
from lishu.core.numerals import day_name, month_name
from lishu.systems.shixian.angles import DEGREE, HALF_CIRCLE, MINUTE, as_time, signed
from lishu.systems.shixian.clock import MINUTES_IN_DAY, MINUTES_IN_KE
from lishu.systems.shixian.daylight.gazetteer import FIRST_TABLES_YEAR
from lishu.systems.shixian.daylight.sunrise import rising_gain
from lishu.systems.shixian.declarations.shixian import PLACES, RULES
from lishu.systems.shixian.exhibits import place_checks
from lishu.systems.shixian.exhibits.figures.shapes import through_the_year, year_axis
from lishu.systems.shixian.exhibits.sample import MONTH, YEAR
from lishu.systems.shixian.months.count import major_terms, months
from lishu.systems.shixian.months.mean_terms import true_from_mean
from lishu.systems.shixian.months.phases import true_phase
from lishu.systems.shixian.months.terms import terms, true_term
from lishu.systems.shixian.moon.daily import moon_on
from lishu.systems.shixian.rules import Rules
from lishu.systems.shixian.sun.apparent_time import ApparentTime, apparent_time
from lishu.systems.shixian.sun.place import sun_at


def true_against_mean() -> Chart:
    lateness = [
        (
            term.jdn,
            true_term(RULES, YEAR, term.place).mean_moment - true_from_mean(RULES, YEAR, term.place).mean,
        )
        for term in terms(RULES, YEAR)
    ]
    return Chart(
        "Each true term against the mean one. They nearly agree at the solstices; the true spring equinox "
        "comes about two days early, and the true autumn equinox as much late.",
        year_axis(),
        Axis("Days after the mean term"),
        [Series("", lateness, "red", "bars")],
        aspect=0.42,
    )


def solar_months() -> Chart:
    majors = *terms(RULES, YEAR)[::2], terms(RULES, YEAR + 1)[0]
    lengths = [
        ((one.jdn + other.jdn) / 2, float(other.moment - one.moment)) for one, other in pairwise(majors)
    ]
    ends = majors[0].jdn, majors[-1].jdn
    return Chart(
        "From one 中氣 to the next. Mean terms are always further apart than a month is long. True ones in "
        "midwinter are not, so a month can hold two.",
        year_axis(),
        Axis("Days"),
        [
            Series("True terms", lengths, "red"),
            Series("", lengths, "red", "dots"),
            Series("Mean terms", [(end, float(RULES.epoch.length / 12)) for end in ends], "ink", "dashed"),
            Series("The mean month", [(end, RULES.mean_month) for end in ends], "blue", "dashed"),
        ],
    )


def equation_of_time() -> Chart:
    def parts(jdn: int) -> ApparentTime:
        return apparent_time(RULES.sphere, 0, sun_at(RULES, jdn).equation, sun_at(RULES, jdn).longitude)

    return Chart(
        "What is added to mean time to get the sundial's. One part comes from the sun's uneven speed, the "
        "other from the slant of the ecliptic.",
        year_axis(),
        Axis("Minutes"),
        [
            through_the_year("均數時差", lambda jdn: parts(jdn).by_equation * MINUTES_IN_DAY, "blue"),
            through_the_year("升度時差", lambda jdn: parts(jdn).by_ascension * MINUTES_IN_DAY, "green"),
            through_the_year("Their sum", lambda jdn: parts(jdn).moment * MINUTES_IN_DAY, "red"),
        ],
    )


def two_midnights() -> Chart:
    phase = true_phase(RULES, MONTH.lunation, 1)

    def lead(hour: int) -> float:
        when = phase.jdn + hour // 24
        return signed(moon_on(RULES, when).longitude - sun_at(RULES, when).longitude) / DEGREE

    hour = (phase.by_proportion - phase.jdn) * 24
    return Chart(
        "The first quarter of the sample month. The sun and moon are worked for two midnights only, and "
        "the phase is where the straight line between them reaches its angle.",
        Axis("Hours of mean time", (-3, 27), [(each, str(each)) for each in range(0, 25, 6)]),
        Axis("Degrees from the sun to the moon", (lead(0) - 2, lead(24) + 2)),
        [
            Series("", [(-3, 90), (hour, 90), (hour, lead(0) - 2)], "red", "dashed"),
            Series("", [(0, lead(0)), (24, lead(24))]),
            Series("", [(0, lead(0)), (24, lead(24))], style="dots"),
        ],
        [
            Note((0, lead(0)), "本日", "below"),
            Note((24, lead(24)), "次日", "above"),
            Note((hour, 90), "上弦", "above", "red"),
        ],
        aspect=0.42,
    )


def hard_leap(year: int, rules: Rules = RULES) -> Diagram:
    """Draw the months about a year's end, with their 中氣."""
    shown = [
        month
        for month in months(rules, year) + months(rules, year + 1)
        if (year, 8) <= (month.year, month.number) <= (year + 1, 3)
    ]
    shapes: list[Line | Dot | Note] = [
        Note((day - 0.5, 1.4), day_name(day), "above", "grey") for day in (1, 10, 20, 30)
    ]
    for row, month in enumerate(shown):
        foot, majors = -2 * row, major_terms(rules, month)
        colour: Colour = "red" if month.leap else "grey" if len(majors) == 1 else "blue"
        box = [(0, foot), (month.days, foot), (month.days, foot + 1.4), (0, foot + 1.4), (0, foot)]
        shapes.append(Line(box, colour, filled=colour != "grey"))
        shapes.append(Note((0, foot + 0.7), month_name(month.number, month.leap), "left"))
        for term in majors:
            at = term.jdn - month.first_jdn + 0.5, foot + 0.7
            shapes += [Dot(at), Note(at, term.name, "right" if at[0] < month.days / 2 else "left")]
    return Diagram(
        f"The months of {year}–{year + 1}, one to a row, with the day of each 中氣. A month with none or "
        "with two is tinted, and the leap month is red.",
        shapes,
    )


def _day_minutes(longitude: float, pole: float) -> float:
    """Find the length of a day without the rounding, which would make a curve ragged."""
    return (0.5 + 2 * as_time(rising_gain(RULES.sphere.declination(longitude), pole))) * MINUTES_IN_DAY


def day_lengths() -> Chart:
    def hours(pole: float, jdn: int) -> float:
        return _day_minutes(sun_at(RULES, jdn).longitude, pole) / 60

    colours: dict[str, Colour] = {"尼布楚": "blue", "京師": "red", "廣東": "green"}
    return Chart(
        "The length of the day at the capital, and at two places far to its north and south.",
        year_axis(),
        Axis("Hours, of four 刻 each"),
        [
            through_the_year(each.name, partial(hours, each.pole), colours[each.name])
            for each in PLACES.localities()
            if each.name in colours
        ],
    )


def place_map() -> Chart:
    groups: dict[str, tuple[tuple[int | None, ...], Colour]] = {
        "Capital, and undated": ((None, FIRST_TABLES_YEAR), "ink"),
        "1693 and 1714": ((1693, 1714), "blue"),
        "1758 and 1761": ((1758, 1761), "red"),
        "1775": ((1775,), "green"),
        "1779": ((1779,), "ochre"),
    }
    at = {each: (each.offset / DEGREE, each.pole / DEGREE) for each in PLACES.localities()}
    named = "京師", "朝鮮", "廣東", "雲南", "黑龍江", "塔什干", "尼布楚"
    return Chart(
        "The places, by the first almanac that listed them. The tables grew westward with the empire.",
        Axis("偏度: degrees east of the capital", (-54, 16)),
        Axis("北極高: degrees of the pole's height", (20, 55)),
        [
            Series(label, [point for each, point in at.items() if each.first_year in years], colour, "dots")
            for label, (years, colour) in groups.items()
        ],
        [
            Note(point, each.name, "below" if each == PLACES.capital else "above")
            for each, point in at.items()
            if each.name in named
        ],
        aspect=0.68,
    )


def shared_days() -> Chart:
    north = [each for each in place_checks.longest_days() if each.locality.pole > 36 * DEGREE]
    poles = range(36 * DEGREE, 54 * DEGREE + 1, 30 * MINUTE)
    return Chart(
        "The printed longest days of the northern places climb in level steps, which cut across the curve "
        "of the rule: one figure serves a band of latitude.",
        Axis("北極高: degrees of the pole's height"),
        Axis("Longest day, in 刻"),
        [
            Series(
                "The rule",
                [(pole / DEGREE, _day_minutes(HALF_CIRCLE, pole) / MINUTES_IN_KE) for pole in poles],
                "grey",
            ),
            Series(
                "As printed",
                [(each.locality.pole / DEGREE, each.printed / MINUTES_IN_KE) for each in north],
                "red",
                "dots",
            ),
        ],
        aspect=0.68,
    )
