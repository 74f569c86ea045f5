"""The entries of the 南京 table of dawn (明史 卷34) that can be read, to hold the rebuilt table against.

We have the table only in a machine's reading of a scan. An entry counts as legible if it and the dusk
beside it add up to a whole day in their last four digits. Every such entry is here but the two solstices.
Their days and their hundreds, which the reading seldom keeps, are model-labelled: from the order of the
rows, with the rebuilt table in view. Only the last four digits are evidence.
"""

from collections.abc import Iterator
from typing import NamedTuple

from lishu.core.exact import Fraction
from lishu.systems.datong.daylight.clepsydra import dawn_table
from lishu.systems.datong.months.tables import solar_table

# 晨分 in hundredths of a 分, by days since the solstice.
# fmt: off
AFTER_WINTER = {
    1: 268162, 2: 268139, 3: 268101, 4: 268048, 5: 267979, 6: 267896, 7: 267797, 8: 267683,
    9: 267555, 10: 267411, 11: 267252, 12: 267078, 14: 266685, 18: 265719, 19: 265441, 20: 265147,
    21: 264839, 23: 264181, 24: 263829, 25: 263464, 26: 263085, 27: 262692, 28: 262284, 29: 261866,
    30: 261433, 31: 260988, 32: 260531, 33: 260061, 34: 259579, 35: 259085, 37: 258065, 38: 257539,
    39: 257002, 40: 256456, 41: 255900, 42: 255336, 44: 254181, 45: 253592, 46: 252996, 48: 251782,
    50: 250544, 52: 249286, 53: 248650, 54: 248010, 55: 247366, 57: 246067, 58: 245414, 59: 244759,
    60: 244102, 61: 243442, 62: 242781, 63: 242119, 64: 241456, 66: 240128, 67: 239463, 69: 238133,
    70: 237468, 71: 236803, 72: 236138, 73: 235474, 74: 234810, 75: 234147, 78: 232162, 79: 231503,
    81: 230184, 84: 228213, 85: 227558, 88: 225596, 89: 224939, 90: 224286, 91: 223634, 107: 213217,
    109: 211919, 110: 211271, 111: 210623, 125: 201744, 127: 200525, 130: 198734, 131: 198149, 132: 197569,
    133: 196996, 134: 196430, 135: 195871, 136: 195319, 137: 194775, 138: 194239, 139: 193713, 140: 193194,
    141: 192685, 142: 192186, 143: 191696, 144: 191216, 145: 190746, 147: 189839, 148: 189402, 149: 188976,
    150: 188561, 151: 188157, 152: 187767, 154: 187017, 155: 186662, 156: 186318, 157: 185987, 173: 182414,
    174: 182299,
}
AFTER_SUMMER = {
    1: 181836, 2: 181856, 68: 208282, 107: 233740, 109: 235067, 110: 235731, 125: 245670, 126: 246323,
    127: 246973, 128: 247619, 129: 248262, 130: 248900, 131: 249535, 148: 259285, 149: 259774, 150: 260252,
    151: 260717, 152: 261169, 153: 261609, 154: 262036, 155: 262450, 156: 262852, 158: 263612, 159: 263972,
    160: 264317, 162: 264964, 164: 265554, 165: 265827, 166: 266085, 168: 266557, 169: 266769, 171: 267152,
    172: 267319, 173: 267472, 174: 267611, 175: 267733, 176: 267841, 177: 267932, 178: 268010,
}
# fmt: on


class Residual(NamedTuple):
    """The rebuilt dawn less the printed one, in 分."""

    after_winter: bool
    day: int
    error: Fraction


def _residuals() -> Iterator[Residual]:
    for after_winter, printed in ((True, AFTER_WINTER), (False, AFTER_SUMMER)):
        for day, dawn in printed.items():
            yield Residual(after_winter, day, dawn_table(after_winter)[day].dawn - Fraction(dawn, 100))


class Agreement(NamedTuple):
    residuals: tuple[Residual, ...]
    exact: int
    worst: Fraction


def agreement(first_quarter: bool = False) -> Agreement:
    """Hold the rebuilt table against each legible entry, or those between a solstice and its equinox."""
    residuals = tuple(
        each for each in _residuals() if not first_quarter or each.day < len(solar_table(each.after_winter))
    )
    errors = [abs(each.error) for each in residuals]
    return Agreement(residuals, errors.count(Fraction(0)), max(errors))
