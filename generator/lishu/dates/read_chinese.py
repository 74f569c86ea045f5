"""Takes apart a Chinese date."""

from lishu.core.ganzhi import BRANCHES, GANZHI
from lishu.core.numerals import chinese
from lishu.dates import grammar, vocabulary, wording
from lishu.dates.errors import UnreadableDate
from lishu.dates.openings import Opening, openings
from lishu.dates.patterns import Parts
from lishu.dates.read_western import read_year
from lishu.dates.spelling import FIGURE_BY_FIGURE, LATIN, read_ganzhi, read_number
from lishu.dates.written import ChineseDate, WrittenMonth


class _Malformed(Exception):
    """A form fits, but its parts make no sense, like the number 十十."""


def chinese_dates(plain: str, shown: str, *, yearless: bool = False) -> list[ChineseDate]:
    """Return each way to read a text as a Chinese date. If it is one but for a part, say which is lacking.

    `shown` is the text for a message. A `yearless` date takes its year from a Western one beside it.
    """
    found, lack = [], None
    for opening in openings(_in_usual_order(plain)):
        try:
            if date := _date(opening, shown, yearless):
                found.append(date)
        except UnreadableDate as error:
            lack = lack or error
        except _Malformed:
            continue
    if lack and not found:
        raise lack
    # 漢建元年 is more likely a first year than the whole of an era that ends in 元.
    return list(dict.fromkeys([each for each in found if each.names_a_year] or found))


def _in_usual_order(plain: str) -> str:
    parts = grammar.IN_ENGLISH.fullmatch(plain) if LATIN.search(plain) else None
    if parts and bool(parts["year"]) != bool(parts["year_after"]):
        month = parts["month"] and f"/{'r' if parts['leap'] or parts['leap_after'] else ''}{parts['month']}"
        return (
            f"{parts['era']}{parts['year']}{parts['year_after']}{month}{parts['day'] and '/'}{parts['day']}"
        )
    return grammar.BARE_FIRST_YEAR[0].replace(plain, grammar.BARE_FIRST_YEAR[1])


def _date(opening: Opening, shown: str, yearless: bool) -> ChineseDate | None:
    rest = opening.rest
    # Without an era, a stop before the figures could only be a sign that we do not know.
    figures = grammar.HAS_FIGURES.search(rest) and (opening.era or rest[0] not in "-/.:")
    parts = (figures and grammar.IN_FIGURES.fullmatch(rest)) or grammar.IN_CHARACTERS.fullmatch(rest)
    if parts is None or not any(opening):
        return None
    date = _with_day(_with_month(_with_year(opening, parts), parts), parts)
    if not yearless and not _says_which_year(date, parts):
        raise UnreadableDate(wording.NEEDS_ERA.format(text=shown))
    if date.month is None and _needs_month(date, parts):
        raise UnreadableDate(wording.NEEDS_MONTH.format(text=shown))
    return date._replace(remarks=tuple(_remarks(date, parts)))


def _says_which_year(date: ChineseDate, parts: Parts) -> bool:
    if date.year is not None:
        return bool(date.era or date.year >= 100 or grammar.WESTERN_YEAR.fullmatch(parts["year"]))
    if date.year_sign:
        # A branch alone, as in 鼠年, fits too many years.
        return bool(date.year_sign[1:] or date.era or date.dynasty)
    return bool(date.era) and not (date.month or date.season or date.names_a_day)


def _needs_month(date: ChineseDate, parts: Parts) -> bool:
    by_month = bool(date.day_word) and not vocabulary.DAY_WORDS[date.day_word].terms
    return date.day is not None or bool(parts.get("lone_day")) or (by_month and not date.day_ganzhi)


def _number(text: str, era: str = "") -> int | None:
    if not text:
        return None
    number = read_year(text)
    # 乾隆三四年 is two years, which make a range.
    if number is None or (era and (text[0] == "−" or grammar.RUN_TOGETHER.search(text))):
        raise _Malformed
    return number


def _with_year(opening: Opening, parts: Parts) -> ChineseDate:
    numbers = [
        text for text in (parts["year"], parts.get("year_after"), parts.get("first_year") and "1") if text
    ]
    if numbers[1:]:
        raise _Malformed
    animal = parts.get("year_animal", "")
    sign = (
        read_ganzhi(parts["year_ganzhi"])
        or vocabulary.ANIMALS.get(animal, animal)
        or vocabulary.YEAR_STEMS.get(parts.get("year_stem", ""), "")
        + vocabulary.YEAR_BRANCHES.get(parts.get("year_branch", ""), "")
    )
    return ChineseDate(*opening[:3], _number("".join(numbers), opening.era), sign)


def read_month(word: str, leap: bool = False) -> WrittenMonth | None:
    """Read 三月, 3, 正月 or 仲春 from normalised text, or return None if it is no month."""
    if word in vocabulary.MONTH_WORDS:
        name = "正月" if word in vocabulary.FIRST_MONTH_WORDS else word
        return WrittenMonth(vocabulary.MONTH_WORDS[word], (name,), leap)
    if word == "中秋":
        return WrittenMonth(8, (word,), leap)
    if word == "月":
        return WrittenMonth(None, (), leap)
    number = read_number(word.removesuffix("月"))
    if number is None:
        return None
    # The figure 1 stands for 正月 as well as 一月, which under 武則天 were two months.
    names = ("一月", "正月") if number == 1 and word[0].isascii() else (chinese(number) + "月",)
    return WrittenMonth(number, names, leap)


def _with_month(date: ChineseDate, parts: Parts) -> ChineseDate:
    leap = bool(parts["leap"] or parts.get("leap_after") or parts.get("minus"))
    month = None
    if sign := read_ganzhi(parts.get("month_ganzhi", "")):
        month = WrittenMonth((BRANCHES.index(sign[1]) - 2) % 12 + 1, (), leap, sign)
    elif parts["month"]:
        month = read_month(parts["month"], leap)
        if month is None or (date.era and grammar.RUN_TOGETHER.search(parts["month"])):
            raise _Malformed
    if month and parts.get("month_again"):
        again = read_month(parts["month_again"], leap)
        if again is None or again.number != month.number:
            raise UnreadableDate(
                wording.TWO_MONTHS.format(first=parts["month"] or sign, second=parts["month_again"])
            )
        month = again._replace(sign=sign) if parts["month_again"].endswith("月") else month
    return date._replace(
        season=parts.get("season", ""), month=month and month._replace(size=parts.get("size", ""))
    )


def _offsets(parts: Parts) -> tuple[int, ...]:
    days = _number(parts.get("offset", ""))
    if days is None:
        return (1,) if parts.get("next_day") else (-1,) if parts.get("eve") else (0,)
    return (-days,) if parts["way"] == "前" else (days,) if parts["way"] == "後" else (days - 1, days)


def _with_day(date: ChineseDate, parts: Parts) -> ChineseDate:
    word, closing, rhyme = parts.get("day_word", ""), parts.get("closing_word", ""), parts.get("rhyme", "")
    date = date._replace(
        first_ganzhi=read_ganzhi(parts.get("first_ganzhi", "")),
        day=_number(parts["day"], date.era),
        day_word=word or closing,
        offsets=_offsets(parts),
        day_ganzhi=read_ganzhi(parts["day_ganzhi"]),
    )
    counts_from_nothing = date.offsets != (0,) and not (word or date.first_ganzhi or date.day)
    if (word and closing) or counts_from_nothing or (parts.get("early") and (date.day or 0) > 10):
        raise _Malformed
    if (parts.get("hour") and not date.names_a_day) or _two_years(date, parts):
        raise _Malformed
    if rhyme:
        return date._replace(day=vocabulary.RHYME_DAYS[rhyme], rhyme=rhyme)
    return _in_month_of_feast(date)


def _two_years(date: ChineseDate, parts: Parts) -> bool:
    """Tell whether 甲寅乙卯 is two years in a row, and so not a year and a day."""
    pair = (date.year_sign, date.day_ganzhi)
    if date.month or not parts["text"].endswith(parts["year_ganzhi"] + parts["day_ganzhi"]):
        return False
    return all(each in GANZHI for each in pair) and (GANZHI.index(pair[1]) - GANZHI.index(pair[0])) % 60 == 1


def _in_month_of_feast(date: ChineseDate) -> ChineseDate:
    number = vocabulary.DAY_WORDS[date.day_word].month if date.day_word else None
    if number is None:
        return date
    if date.month is None:
        names = {1: ("正月",), 12: ("臘月", "十二月")}.get(number, (chinese(number) + "月",))
        return date._replace(month=WrittenMonth(number, names) if number else WrittenMonth(None))
    if date.month.number != (number or 12):
        raise UnreadableDate(wording.FEAST_ELSEWHERE.format(word=date.day_word))
    return date


def _remarks(date: ChineseDate, parts: Parts) -> list[str]:
    remarks = [
        wording.BY_FIGURES.format(written=text, number=read_number(text))
        for text in (parts["year"], parts["month"].removesuffix("月"), parts["day"])
        if date.era and len(text) == 2 and "〇" not in text and FIGURE_BY_FIGURE.fullmatch(text)
    ]
    if figure := grammar.BARE_FIGURE.search(parts["text"]):
        remarks.append(wording.BARE_FIGURE.format_map(figure))
    if parts.get("minus"):
        remarks.append(wording.MINUS_FOR_LEAP)
    if (
        date.era
        and (two := grammar.YEAR_DASH_MONTH.search(parts["text"]))
        and int(two["year"]) < int(two["month"])
    ):
        remarks.append(wording.YEAR_AND_MONTH.format_map(two))
    if parts.get("vague"):
        if date.names_a_day:
            raise _Malformed
        remarks.append(wording.VAGUE.format(word=parts["vague"]))
    if parts.get("night"):
        remarks.append(wording.AFTER_MIDNIGHT)
    if date.rhyme:
        remarks.append(wording.RHYME.format(word=date.rhyme, day=date.day))
    if date.month is None and date.day_ganzhi and not date.day_word:
        remarks.append(wording.NO_MONTH)
    return remarks
