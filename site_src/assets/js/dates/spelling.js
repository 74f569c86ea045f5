// The many ways to write the same character, number or 干支.

import { spelling } from "./data.js";
import { isAscii } from "./lists.js";
import { rewritten } from "./patterns.js";

const translated = (text, table) => Array.from(text, (character) => table[character] ?? character).join("");

export const tidy = (text) => rewritten(text, spelling.TIDYING);

function ordinal({ round, tens, units }) {
  return `${(spelling.TENS[round || tens] ?? 0) + (spelling.ORDINALS[units] ?? 0)}th`;
}

/** Reduce a text to standard characters, ASCII digits and bare small letters, without idle marks. */
export function normalise(text) {
  const small = spelling.RAISED.replace(text, "[*]").normalize("NFKD").toLowerCase();
  const plain = translated(spelling.UNSEEN.replace(small), spelling.VARIANTS);
  if (!spelling.LATIN.search(plain)) return tidy(plain);
  return tidy(rewritten(spelling.ORDINAL_WORD.replace(plain, ordinal), spelling.LATIN_RULES));
}

/** Read 16, 十六, 十有六, 廿三, 一五八八 or 元 from normalised text, or return null if it is no number. */
export function readNumber(text) {
  const digit = (character) => spelling.DIGITS.indexOf(character);
  if (isAscii(text)) return /^[0-9]+$/.test(text) ? Number(text) : null;
  if (text === "元" || text === "〇") return Number(text === "元");
  if (spelling.FIGURE_BY_FIGURE.fullmatch(text)) return Number(Array.from(text, digit).join(""));
  const spelt = spelling.SPELT_NUMBER.fullmatch(translated(text, spelling.SHORTHAND));
  if (!spelt || /[有又]$/.test(text)) return null;
  return Object.entries(spelling.PLACE_VALUES)
    .reduce((sum, [place, value]) => sum + (spelt[place] ? value * Math.max(digit(spelt[place][0]), 1) : 0), 0);
}

/** Return a stem and a branch in their standard characters, whether or not the cycle has the pair. */
export function readGanzhi(text) {
  const parts = text && spelling.GANZHI_PARTS.fullmatch(text);
  return parts ? spelling.STEM_SPELLINGS[parts.stem] + spelling.BRANCH_SPELLINGS[parts.branch] : "";
}
