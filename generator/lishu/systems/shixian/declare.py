"""Makes a `System` of a declaration's rules."""

from lishu.core.exact import Number
from lishu.core.system import ALL_PARTS, System
from lishu.systems.shixian.rules import Rules


def declare(
    rules: Rules, *, id: str, name: str, pinyin: str, summary: str, mean_year: Number, caveat: str = ""
) -> System:
    return System(
        id=id,
        name=name,
        pinyin=pinyin,
        summary=summary,
        survival="whole",
        package="lishu.systems.shixian",
        methods="shixian",
        open_door=rules.open_door,
        worked=ALL_PARTS if rules.sky else ("calendar",),
        mean_year=mean_year,
        mean_month=rules.mean_month,
        apparent_time=True,
        caveat=caveat,
    )
