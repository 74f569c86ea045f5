"""Links the citations that stand in plain words, as in a collation note, to the Kanseki Repository."""

import re

from lishu.core import books
from lishu.core.citation import Book

BOOKS = {book.title: book for book in vars(books).values() if isinstance(book, Book)}

# The place is sought first, as a fixed beginning is much the quickest. Most are links already.
_PLACE = re.compile(r" 卷(?>(\d+)[上下]?(?:, \d+[ab](?:–\d*[ab])?)?)(?!</a>)")
_TITLE = re.compile(f"(?<![一-鿿])(?:{'|'.join(BOOKS)})$")
_LONGEST_TITLE = max(map(len, BOOKS))
_NO_LINK_WITHIN = (("<a ", "</a>"), ("<", ">"), ("<svg", "</svg>"), ("<title", "</title>"))


def link_citations(html: str) -> str:
    pieces, done = [], 0
    for place in _PLACE.finditer(html):
        at = place.start()
        if any(html.rfind(opens, 0, at) > html.rfind(closes, 0, at) for opens, closes in _NO_LINK_WITHIN):
            continue
        title = _TITLE.search(html, max(0, at - _LONGEST_TITLE), at)
        if title and (url := BOOKS[title[0]].at(int(place[1])).url):
            pieces += [html[done : title.start()], f'<a href="{url}">{title[0]}{place[0]}</a>']
            done = place.end()
    return "".join(pieces) + html[done:]
