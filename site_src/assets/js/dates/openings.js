// Takes the dynasty, the ruler and the era off the front of a Chinese date.

import { grammar, history } from "./data.js";
import { eraNames } from "./history.js";
import { isAscii, least } from "./lists.js";

/** Return each name with which the text opens, longest first, with the rest of the text. */
function prefixes(text, names) {
  const characters = [...text], found = [];
  const longest = isAscii(characters[0] ?? "") ? grammar.LONGEST_LATIN_NAME : grammar.LONGEST_NAME;
  for (let length = Math.min(characters.length, longest); length > 0; length--) {
    const name = characters.slice(0, length).join("");
    if (name in names) found.push([name, text.slice(name.length)]);
  }
  return found;
}

function withAndWithout(opening, text) {
  const found = opening.match(text);
  return found ? [text, text.slice(found.text.length)] : [text];
}

function* dynasties(plain) {
  for (const bare of withAndWithout(grammar.HONOUR, plain)) {
    if (bare === plain || isAscii(plain[0])) yield ["", bare];
    for (const [dynasty, after] of prefixes(bare, history.dynasty_names)) {
      for (const rest of withAndWithout(grammar.DYNASTY_SUFFIX, after)) yield [dynasty, rest];
    }
  }
}

function* rulers(text) {
  yield ["", text];
  const index = history.ruler_names;
  for (const [ruler, after] of prefixes(text, index)) {
    for (const titled of withAndWithout(grammar.RULER_SUFFIX, after)) {
      yield [ruler, titled];
      for (const [second, rest] of prefixes(titled, index)) {
        if (index[second].some((each) => index[ruler].includes(each))) {
          yield [least([ruler, second], (name) => index[name].length), rest];
        }
      }
    }
  }
}

/** Return each way in which the text may open, down to that with no name at all. */
export function openings(plain) {
  const found = [];
  for (const [dynasty, after] of dynasties(plain)) {
    for (const [ruler, rest] of rulers(after)) {
      for (const [era, tail] of prefixes(rest, eraNames(/^[a-z]/.test(rest)))) found.push({ dynasty, ruler, era, rest: tail });
      if (dynasty || ruler || rest === plain) found.push({ dynasty, ruler, era: "", rest });
    }
  }
  return found;
}
