"""人神: the part of the body in which a person's spirit sits on each day, where no needle may go."""

from lishu.almanac.notes.periods import TANG_AND_SONG
from lishu.core.books import WAITAI, XIEJI
from lishu.core.calendar import NoteKind

BODY = NoteKind(
    "body",
    "人神",
    "Where the body's spirit sits on this day of the month. That part was spared the needle and moxa.",
    WAITAI.at(39, "9a"),
    "methods/notes/tang-and-song/#body",
    TANG_AND_SONG,
    reconstructed=True,
)

# From the first day of the month. Where 外臺祕要方 names several places, this is the first.
OF_THE_TANG = (
    "足大指", "外踝", "股內", "腰", "口", "手小指", "內踝", "足腕", "尻", "腰眼",
    "鼻柱", "髮際", "牙齒", "胃脘", "遍身", "胸乳", "氣衝", "腹內", "足趺", "膝以下",
    "唇舌", "伏兔", "肝俞", "手陽明", "足陽明", "手足", "膝", "陰中", "膝頭", "足趺",
)  # fmt: skip
OF_THE_BOOK = (
    "足大指", "外踝", "股內", "腰", "口", "手", "內踝", "腕", "尻", "腰背",
    "鼻柱", "髮際", "牙齒", "胃脘", "遍身", "胸", "氣衝", "股內", "足", "內踝",
    "手小指", "外踝", "肝及足", "手陽明", "足陽明", "胸", "膝", "陰", "膝脛", "足趺",
)  # fmt: skip
BOOK_CITATION = XIEJI.at(35, "11a")
