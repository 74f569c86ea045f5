"""Reads a list of dates a line at a time, in whichever encoding it proves to have."""

import codecs
import io
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import BinaryIO, NamedTuple

from lishu.core.errors import LishuError
from lishu.dates.grammar import MAX_LENGTH
from lishu.dates.inputs import known_encoding, marked_encoding
from lishu.dates.reading import try_read

_CHUNK_BYTES = 1 << 16
_SAMPLE_BYTES = 1 << 12
# No character takes more than four bytes, so a line cut here is still seen to be too long.
_KEPT_OF_A_LINE = 4 * (MAX_LENGTH + 2)
ENDLESS_LINE = 1 << 28

_UNMARKED = ("utf-8", "gb18030", "cp950", "big5hkscs")
_BYTE_FOR_BYTE = "latin-1"
_REMEDY = "Name the list's encoding with --encoding, or save it as UTF-8."


class Line(NamedTuple):
    """A line without its end. `fault` says why its text is not to be trusted."""

    text: str
    fault: str = ""


def read_lines(stream: BinaryIO, encoding: str | None) -> Iterator[Line]:
    """Yield each line as soon as it ends, in bounded memory. A byte-order mark outweighs `encoding`."""
    chunks = _chunks(stream)
    opening = b""
    for chunk in chunks:
        opening += chunk
        if len(opening) >= 4 or opening == b"\n":
            break
    known = marked_encoding(opening) or _named_encoding(encoding, opening) or _wide_encoding(opening)
    lines = _split(chain([opening], chunks), known or _BYTE_FOR_BYTE)
    return (_checked(line, known) for line in lines) if known else _decoded_by_evidence(lines)


def _chunks(stream: BinaryIO) -> Iterator[bytes]:
    # read1 does not wait for a full chunk, so dates can be typed or piped in one at a time.
    take = getattr(stream, "read1", stream.read)
    while chunk := take(_CHUNK_BYTES):
        yield chunk


def _named_encoding(encoding: str | None, opening: bytes) -> str | None:
    if encoding is None:
        return None
    name = known_encoding(encoding)
    # Without a mark, these two leave the order of their bytes open.
    return (_wide_encoding(opening) or f"{name}-le") if name in ("utf-16", "utf-32") else name


def _wide_encoding(opening: bytes) -> str | None:
    """Recognise UTF-16 without a mark by a line that is a date only when read so."""
    for name in ("utf-16-le", "utf-16-be"):
        if any(map(try_read, opening[:_SAMPLE_BYTES].decode(name, "replace").splitlines())):
            return name
    return None


def _split(chunks: Iterable[bytes], encoding: str) -> Iterator[str]:
    """Split at LF, CR LF or CR, keeping only the start of a line that is far too long."""
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)("replace"), translate=True)
    line, length = "", 0
    for chunk in chain(chunks, [None]):
        *ended, rest = decoder.decode(chunk or b"", final=chunk is None).split("\n")
        for part in ended:
            yield (line + part)[:_KEPT_OF_A_LINE]
            line, length = "", 0
        line, length = (line + rest)[:_KEPT_OF_A_LINE], length + len(rest)
        if length > ENDLESS_LINE:
            raise LishuError(f"A line has no end. Give one date a line, of at most {MAX_LENGTH} characters.")
    if line:
        yield line


def _checked(text: str, encoding: str) -> Line:
    text = text.removeprefix("\ufeff")
    damaged = "\ufffd" in text and len(text) <= MAX_LENGTH
    return Line(text, f"The line is not valid {encoding}. {_REMEDY}" if damaged else "")


def _decoded_by_evidence(lines: Iterable[str]) -> Iterator[Line]:
    """Decode each line in the encoding in which it is a date.

    Most Chinese bytes are valid in both GB18030 and Big5, so validity proves nothing. But in the wrong
    one they are nonsense, and the reader knows what a date looks like.
    """
    proved = None
    for line in lines:
        raw = line.encode(_BYTE_FOR_BYTE)
        if raw.isascii() or len(raw) >= _KEPT_OF_A_LINE:
            yield Line(raw.decode(proved or "utf-8", "replace"))
            continue
        if proved and try_read(text := raw.decode(proved, "replace")):
            yield _checked(text, proved)
            continue
        dates = {name: found for name in _UNMARKED if (found := try_read(raw.decode(name, "replace")))}
        if len(set(dates.values())) > 1:
            yield Line(
                raw.decode("ascii", "replace"),
                f"The line is one date in each of {', '.join(dates)}. {_REMEDY}",
            )
            continue
        proved = next(iter(dates), proved)
        decoded = _checked(raw.decode(proved or "utf-8", "replace"), proved or "utf-8")
        if decoded.fault:
            decoded = decoded._replace(fault=f"The line is not a date in UTF-8, GB18030 or Big5. {_REMEDY}")
        yield decoded
