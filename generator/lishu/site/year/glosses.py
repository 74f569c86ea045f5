"""The key to a leaf: a gloss for each term and kind of note that a page shows."""

from typing import NamedTuple

from markupsafe import Markup

from lishu.core.calendar import NoteKind
from lishu.site.glossary import glossary
from lishu.site.rendering import macro


class Gloss(NamedTuple):
    """`url` is from the site's root. `kind` is there if the gloss is of a kind of note."""

    name: str
    english: str
    text: str
    url: str
    kind: NoteKind | None = None


class Key:
    """Gathers glosses as a page asks for them, so that its key holds just those."""

    def __init__(self) -> None:
        self.glosses: dict[str, Gloss] = {}
        self._links: dict[tuple[str, str], Markup] = {}

    def __call__(self, subject: str | NoteKind, text: str = "") -> Markup:
        """Return a link that shows `text`, or the subject's name, and opens the subject's gloss."""
        key, name = (subject, subject) if isinstance(subject, str) else (subject.key, subject.name)
        if (key, text) not in self._links:
            self.glosses.setdefault(key, _gloss_of(subject))
            self._links[key, text] = macro("year/key.html", "gloss_link")(key, text or name)
        return self._links[key, text]


def _gloss_of(subject: str | NoteKind) -> Gloss:
    if isinstance(subject, str):
        entry = glossary()[subject]
        return Gloss(
            subject, f"{entry.pinyin}, {entry.english}", entry.gloss, entry.see or f"glossary/#{subject}"
        )
    known = glossary().get(subject.name)
    english = f"{known.pinyin}, {known.english}" if known else ""
    return Gloss(subject.name, english, subject.gloss, subject.url, subject)
