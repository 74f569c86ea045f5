"""Citations: book, 卷 and leaf, and where a reader can open them."""

from typing import NamedTuple

KANSEKI = "https://www.kanripo.org/ed/"
_ANY_JUAN = range(1000)


class Book(NamedTuple):
    """`kanseki` is its id and edition in the Kanseki Repository, if it is there.

    The Repository numbers a book's parts, which are not always its 卷. `shifts` gives, for each run of
    卷 whose place we know, what to add to reach that number.
    """

    title: str
    english: str
    kanseki: str = ""
    shifts: tuple[tuple[range, int], ...] = ((_ANY_JUAN, 0),)

    def at(self, juan: int, leaf: str = "") -> "Citation":
        """Cite a 卷, and a leaf of the book's edition: "5a" is the front of the fifth.

        Where a 卷 has an upper and a lower part, the leaves are counted on through both.
        """
        return Citation(self, juan, leaf)

    def part(self, juan: int) -> int | None:
        """Return the Repository's number for a 卷, if we know it."""
        return next((juan + shift for run, shift in self.shifts if juan in run), None)


class Citation(NamedTuple):
    book: Book
    juan: int
    leaf: str

    def __str__(self) -> str:
        return f"{self.book.title} 卷{self.juan}" + (f", {self.leaf}" if self.leaf else "")

    @property
    def url(self) -> str:
        """The address of the 卷 in the Kanseki Repository, or nothing."""
        part = self.book.part(self.juan)
        return f"{KANSEKI}{self.book.kanseki}/{part:03d}" if self.book.kanseki and part is not None else ""
