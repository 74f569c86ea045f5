"""Numbers, spelt for the columns of a table."""

from lishu.core.exact import Exact, decimal


def fixed(value: Exact | None, places: int) -> str:
    """Spell a number for a column: cut to `places` decimals, and padded to them."""
    if value is None:
        return ""
    whole, _, part = decimal(value, places).removesuffix("…").partition(".")
    return f"{whole}.{part:0<{places}}"
