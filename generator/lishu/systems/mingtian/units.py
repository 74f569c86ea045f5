"""The units of 明天曆, and the two devices of arithmetic that all its chapters share."""

from math import floor

from lishu.core.exact import Exact, Fraction, decimal
from lishu.core.ganzhi import day_ganzhi, day_index
from lishu.core.units import Unit, decimal_unit

DAY_PARTS = 39000  # 元法
PART_SECONDS = 18  # 秒母


def spell_parts(parts: Exact) -> str:
    """Spell parts of a day, with any remainder in eighteenths (秒): 8520 秒15."""
    whole, rest = divmod(parts, 1)
    return f"{whole} 秒{decimal(rest * PART_SECONDS, 1)}" if rest else str(whole)


def spell_span(parts: Exact) -> str:
    """Spell a span of parts in days, parts and 秒: 15 days 8520 parts 15 秒."""
    days, rest = divmod(abs(Fraction(parts)), DAY_PARTS)
    counts: dict[str, Exact] = {"days": days, "parts": rest // 1, "秒": rest % 1 * PART_SECONDS}
    words = " ".join(f"{decimal(count, 1)} {unit}" for unit, count in counts.items() if count)
    return ("−" if parts < 0 else "") + (words or "0")


def spell_hundredths(value: Exact) -> str:
    """Cut to two decimals, and keep both, so that a register of daily figures lines up."""
    return f"{float(cut(value, 2)):.2f}"


def spell_date(moment: Exact) -> str:
    """Spell a moment by its day in the cycle of sixty (大餘) and its parts (小餘): 辛酉 57 · 17000."""
    jdn = floor(moment)
    return f"{day_ganzhi(jdn)} {day_index(jdn)} · {spell_parts(remainder(moment))}"


OF_DAY = f"{DAY_PARTS}ths of a day"
OF_CIRCLE = "the sun's mean motion in a day, about a 365th of the circle"
OF_DEGREE = "hundredths of a degree"
PARTS = decimal_unit("parts", 2, part=OF_DAY)
SIGNED_PARTS = decimal_unit("parts", 2, signed=True, part=OF_DAY)
SPAN = Unit(
    "", spell_span, part=f"a part is a {DAY_PARTS}th of a day, and a 秒 an {PART_SECONDS}th of a part"
)
DATE = Unit("大餘 · 小餘", spell_date, part=f"the day in the cycle of sixty, and {OF_DAY} after midnight")
DAYS = decimal_unit("days", 4)
SIGNED_DAYS = decimal_unit("days", 4, signed=True)
DEGREES = decimal_unit("度", 4, part=OF_CIRCLE)
SIGNED_DEGREES = decimal_unit("度", 4, signed=True, part=OF_CIRCLE)
FEN = decimal_unit("分", 2, part=OF_DEGREE)
SIGNED_FEN = decimal_unit("分", 2, signed=True, part=OF_DEGREE)
TENTHS = decimal_unit("分", 2, part="tenths of the diameter")
KE = decimal_unit("刻", 2, part="hundredths of a day")
CHI = decimal_unit("尺", 4, part="feet, of which the gnomon has eight")
FIGURE = decimal_unit("", 4)


def remainder(moment: Exact) -> Fraction:
    """小餘: the parts of the day that have passed since midnight."""
    return Fraction(moment % 1 * DAY_PARTS)


def in_days(parts: Exact) -> Fraction:
    return Fraction(parts, DAY_PARTS)


def cut(value: Exact, places: int = 4) -> Fraction:
    """約分: carry a division to so many decimal places, and drop the rest."""
    scale = 10**places
    size = abs(value.numerator) * scale // value.denominator
    return Fraction(size if value.numerator >= 0 else -size, scale)


def fold(entered: Fraction, whole: Exact, turn: Exact) -> tuple[bool, Fraction]:
    """初末限: say whether a place is in the first limb, up to `turn`, and measure it from that limb's end."""
    return (True, entered) if entered <= turn else (False, whole - entered)


def limb_name(half: str, first: bool) -> str:
    """Name a limb of one half of a cycle: 盈初, 遲末."""
    return half + ("初" if first else "末")


def subtract_and_multiply(upper: Exact, lower: Exact) -> Exact:
    """相減相乘: take the upper number from the lower, and multiply the rest by the upper. A parabola."""
    return upper * (lower - upper)
