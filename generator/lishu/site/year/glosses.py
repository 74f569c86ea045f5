"""The key to a leaf: a gloss for each term and kind of note that a page shows."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from lishu.core.calendar import NoteKind
from lishu.site.glossary import glossary
from lishu.site.rendering import macro
from lishu.site.stencils import escaped, part


class Gloss(NamedTuple):
    """`url` is from the site's root. `kind` is there if the gloss is of a kind of note."""

    name: str
    english: str
    text: str
    url: str
    kind: NoteKind | None = None


class Key:
    """Gathers glosses as a page asks for them, so that its key holds just those.

    A specimen has no key, and its terms are not `linked`.
    """

    def __init__(self, *, linked: bool = True) -> None:
        self.linked = linked
        self.subjects: dict[str, str | NoteKind] = {}

    def anchor(self, subject: str | NoteKind) -> str:
        """Put a subject in the key, and return its name there."""
        key = subject if isinstance(subject, str) else subject.key
        self.subjects.setdefault(key, subject)
        return key

    def html(self, subject: str | NoteKind, text: str = "") -> str:
        """Return a link that shows `text`, or the subject's name, and opens the subject's gloss."""
        text = text or (subject if isinstance(subject, str) else subject.name)
        return _link(self.anchor(subject), text) if self.linked else escaped([text])[0]

    def __call__(self, subject: str | NoteKind, text: str = "") -> Markup:
        return Markup(self.html(subject, text))

    def entries(self, root: str) -> Markup:
        return Markup("".join([_entry(key, subject, root) for key, subject in self.subjects.items()]))

    def others(self, subjects: Iterable[str | NoteKind]) -> "Key":
        """Return a key of those subjects that this one lacks."""
        rest = Key()
        for subject in subjects:
            rest.anchor(subject)
        rest.subjects = {key: each for key, each in rest.subjects.items() if key not in self.subjects}
        return rest


@lru_cache(maxsize=4096)
def _link(key: str, text: str) -> str:
    return part("year/key.html", "gloss_link")(*escaped([key, text]))


@lru_cache(maxsize=4096)
def _entry(key: str, subject: str | NoteKind, root: str) -> str:
    return macro("year/key.html", "entry")(key, _gloss_of(subject), root)


def _gloss_of(subject: str | NoteKind) -> Gloss:
    if isinstance(subject, str):
        entry = glossary()[subject]
        return Gloss(
            subject, f"{entry.pinyin}, {entry.english}", entry.gloss, entry.see or f"glossary/#{subject}"
        )
    known = glossary().get(subject.name)
    english = f"{known.pinyin}, {known.english}" if known else ""
    return Gloss(subject.name, english, subject.gloss, subject.url, subject)
