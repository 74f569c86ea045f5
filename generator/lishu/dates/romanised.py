"""Spells a name in Wade–Giles, given its pinyin, as the reader sees both: without tones or hyphens."""

import re
import unicodedata

_SYLLABLE = re.compile("([zcs]h|[b-df-hj-np-tw-z])?([aeiou]+(?:ng(?![aeiou])|[nr](?![aeiou]))?)")
_INITIALS = {
    "b": "p", "p": "p'", "d": "t", "t": "t'", "g": "k", "k": "k'", "j": "ch", "q": "ch'", "x": "hs",
    "zh": "ch", "ch": "ch'", "r": "j", "z": "ts", "c": "ts'",
}  # fmt: skip
_FINALS = {"ong": "ung", "iong": "iung", "ian": "ien", "ie": "ieh", "ue": "ueh", "uo": "o", "er": "erh"}
_WHOLE = {
    "zhi": "chih", "chi": "ch'ih", "shi": "shih", "ri": "jih", "zi": "tzu", "ci": "tz'u", "si": "ssu",
    "ge": "ko", "ke": "k'o", "he": "ho", "guo": "kuo", "kuo": "k'uo", "huo": "huo", "shuo": "shuo",
    "gui": "kuei", "kui": "k'uei", "yan": "yen", "ye": "yeh", "you": "yu", "yi": "i",
}  # fmt: skip


def toneless(pinyin: str) -> str:
    """Keep the apostrophes and spaces, which tell where a syllable ends."""
    return unicodedata.normalize("NFD", pinyin).encode("ascii", "ignore").decode().lower()


def wade_giles(pinyin: str) -> str:
    """Spell Jiāqìng as chiach'ing."""
    return "".join(
        _WHOLE.get(initial + final) or _INITIALS.get(initial, initial) + _FINALS.get(final, final)
        for initial, final in _SYLLABLE.findall(toneless(pinyin))
    )
