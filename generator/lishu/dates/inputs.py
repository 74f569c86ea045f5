"""Opens a user's file or stream, and finds the encoding of its text."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from lishu.core.errors import LishuError

MEGABYTE = 10**6
CHUNK_BYTES = 1 << 16
# How xlsx and docx files begin, and those of xls and doc.
ZIP, OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

# UTF-32's marks come first, since one of them opens with UTF-16's.
_MARKED = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be", "gb18030")
_WIDE = ("utf-16-le", "utf-16-be")
_LEGACY = ("gb18030", "cp950", "big5hkscs")
_SIGN_OF_A_DATE = re.compile(
    "[0-9元正一二三四五六七八九十][年月日]|[甲乙丙丁戊己庚辛壬癸][子丑寅卯辰巳午未申酉戌亥]|日期|年[號号]"
)
_ASCII = re.compile("[\t\n\r -~]+")
# The share of everyday characters in real Chinese, and the most that it has when wrongly decoded.
_EVERYDAY_IN_TEXT, _EVERYDAY_IN_NONSENSE = 0.8, 0.7
# A text with a larger share of bad bytes is in some other encoding.
_MOST_DAMAGE = 0.1
_REMEDY = "Name its encoding with --encoding, such as big5, gb18030 or cp1252, or save it as UTF-8."


@contextmanager
def opened(source: Path | IO[bytes], limit: int) -> Iterator[IO[bytes]]:
    """Yield a file of at most `limit` bytes that can be read again and again. A pipe is copied first."""
    too_large = LishuError(f"The input is larger than {limit // MEGABYTE:,} MB. Split it into parts.")
    if isinstance(source, Path):
        try:
            file = source.open("rb")
        except OSError as error:
            raise LishuError(f"Cannot read {source}: {error.strerror}. Check the file's name.") from None
        with file:
            if not source.is_file():
                with opened(file, limit) as copied:
                    yield copied
            elif source.stat().st_size > limit:
                raise too_large
            else:
                yield file
        return
    with TemporaryFile() as copy:
        while chunk := source.read(CHUNK_BYTES):
            copy.write(chunk)
            if copy.tell() > limit:
                raise too_large
        copy.seek(0)
        yield copy


def read_text(source: Path | IO[bytes], encoding: str | None, limit: int) -> str:
    """Return a file's text with its own line ends and no byte-order mark. A few bad bytes become U+FFFD."""
    with opened(source, limit) as file:
        data = file.read()
        if data.startswith((ZIP, OLD_OFFICE, b"%PDF")):
            raise LishuError("The file is a document or an archive, not plain text. Save it as .txt.")
        named = marked_encoding(data) or (encoding and known_encoding(encoding))
        try:
            text = data.decode(encoding_of(file, encoding))
        except LishuError:
            texts = (data.decode(name, "replace") for name in ([named] if named else ("utf-8", *_LEGACY)))
            text = max(texts, key=lambda each: len(_SIGN_OF_A_DATE.findall(each)))
            if text.count("\ufffd") > len(text) * _MOST_DAMAGE or not _SIGN_OF_A_DATE.search(text):
                raise
        return text.removeprefix("\ufeff")


def marked_encoding(opening: bytes) -> str | None:
    """Return the encoding whose byte-order mark opens a file, if any does."""
    return next((name for name in _MARKED if opening.startswith("\ufeff".encode(name))), None)


def known_encoding(encoding: str) -> str:
    """Return the standard name of an encoding that a user has named."""
    try:
        # The odd bytes make a codec fail that is not for files, such as punycode.
        b"\xff-\xff".decode(encoding, "replace")
    except (LookupError, ValueError):
        raise LishuError(
            f"There is no encoding {encoding!r}. Try utf-8, utf-16, gb18030, big5 or shift_jis."
        ) from None
    return codecs.lookup(encoding).name


def encoding_of(file: IO[bytes], named: str | None) -> str:
    """Return an encoding in which the whole file is valid. A byte-order mark outweighs the `named` one."""
    file.seek(0)
    opening = file.read(CHUNK_BYTES)
    named = named and known_encoding(named)
    encoding = marked_encoding(opening) or named
    if encoding == "utf-16" or (not encoding and b"\0" in opening):
        wide = max(_WIDE, key=lambda name: _sense(opening.decode(name, "replace")))
        if encoding or _sense(opening.decode(wide, "replace")) > _sense(opening.decode("utf-8", "replace")):
            encoding = wide
    encoding = "utf-32-le" if encoding == "utf-32" else encoding
    fault = _first_fault(file, encoding or "utf-8")
    if fault is None:
        return encoding or "utf-8"
    line, offset = fault
    file.seek(offset)
    if not encoding and (legacy := _legacy_encoding(file, file.read(CHUNK_BYTES))):
        return legacy
    expected = encoding or "UTF-8, and the file does not read as UTF-16, GB18030 or Big5"
    raise LishuError(f"Line {line:,} is not valid {expected}. {_REMEDY}")


def _sense(text: str) -> tuple[int, int]:
    """Count the signs that a text was decoded in units of the right width and order."""
    return len(_SIGN_OF_A_DATE.findall(text)), sum(len(run) - 1 for run in _ASCII.findall(text))


def _first_fault(file: IO[bytes], encoding: str) -> tuple[int, int] | None:
    """Return the line of the first bytes that are not valid, and the offset of a line at or before it."""
    file.seek(0)
    decoder, line, offset = codecs.getincrementaldecoder(encoding)(), 1, 0
    while True:
        chunk = file.read(CHUNK_BYTES)
        try:
            line += decoder.decode(chunk, final=not chunk).count("\n")
        except UnicodeError as error:
            before = chunk[: getattr(error, "start", 0)]
            offset = file.tell() - len(chunk) + before.rfind(b"\n") + 1 if b"\n" in before else offset
            return line + before.count(b"\n"), offset
        if not chunk:
            return None
        if b"\n" in chunk:
            offset = file.tell() - len(chunk) + chunk.rfind(b"\n") + 1


def _is_everyday(character: str) -> bool:
    """Say whether a character is a mark or a common character of the basic set of either script."""
    simplified, traditional = character.encode("gb2312", "ignore"), character.encode("big5", "ignore")
    return (
        simplified[:1] in (b"\xa1", b"\xa3")
        or b"\xb0" <= simplified < b"\xd8"
        or b"\xa4" <= traditional < b"\xc6"
    )


def _legacy_encoding(file: IO[bytes], sample: bytes) -> str | None:
    """Most Chinese bytes are valid in both GB18030 and Big5, but in the wrong one they are nonsense."""
    texts = {name: sample.decode(name, "ignore") for name in _LEGACY if _first_fault(file, name) is None}
    if "cp950" in texts:
        texts.pop("big5hkscs", None)
    signs = {name: len(_SIGN_OF_A_DATE.findall(text)) for name, text in texts.items()}
    if any(signs.values()):
        return max(signs, key=signs.__getitem__)
    shares = {}
    for name, text in texts.items():
        characters = _ASCII.sub("", text)
        shares[name] = sum(map(_is_everyday, characters)) / max(len(characters), 1)
    likely = [name for name, share in shares.items() if share > _EVERYDAY_IN_NONSENSE]
    return likely[0] if len(likely) == 1 and shares[likely[0]] >= _EVERYDAY_IN_TEXT else None
