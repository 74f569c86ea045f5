// Looks for a query in the text of the prose, whatever its script, its case and its tone marks.

const SHOWN_BEFORE = 50;
// About two lines, ending with a word, or else with a paragraph or a cell.
const EXCERPT = /^(?:[^]{50,170}?(?=\n|$)|[^]{0,170}\S*)/;

/** Return the places of a word's matches. A Latin word matches only from the start of one. */
function places(folded, word) {
  const found = [], latin = /^[a-z]/.test(word);
  for (let at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + word.length)) {
    if (!latin || !/[a-z]/.test(folded.charAt(at - 1))) found.push(at);
  }
  return found;
}

/** Cut the stretch of a text around its first match into runs, of which every second one is a match. */
function excerpt({ text, folded }, words) {
  const marks = words.flatMap((word) => places(folded, word).map((at) => [at, at + word.length]));
  marks.sort(([one], [other]) => one - other);
  const first = marks[0]?.[0] ?? 0, line = text.lastIndexOf("\n", first) + 1;
  const space = first - line > SHOWN_BEFORE ? text.indexOf(" ", first - SHOWN_BEFORE) + 1 : line;
  const start = space > line && space <= first ? space : Math.max(line, first - SHOWN_BEFORE);
  const end = start + EXCERPT.exec(text.slice(start))[0].length;
  const runs = [];
  let at = start;
  for (const [from, to] of marks) {
    if (from < at || to > end) continue;
    runs.push(text.slice(at, from), text.slice(from, to));
    at = to;
  }
  runs.push(text.slice(at, end) + (text[end] === " " ? " …" : ""));
  if (start > line) runs[0] = `… ${runs[0]}`;
  return runs.map((run) => run.replaceAll("\n", " · "));
}

function score(section, words, typed) {
  let total = section.heading.folded === words.join(" ") ? 100 : 0;
  // 乾 and 干 fold to one character, so what is spelt as it was typed comes first.
  if (section.body.text.includes(typed) || section.heading.text.includes(typed)) total += 6;
  for (const word of words) {
    const count = places(section.body.folded, word).length, headed = places(section.heading.folded, word).length;
    if (count || headed) total += 20 + (headed ? 10 : 0) + Math.log(1 + count);
  }
  return total;
}

export class Index {
  #folding;
  #pages;

  constructor({ folding, pages }) {
    this.#folding = folding;
    this.#pages = pages.map(({ path, title, sections }) => ({
      path,
      title: this.#both(title),
      sections: sections.map(([anchor, heading, text]) => ({ anchor, heading: this.#both(heading), body: this.#both(text) })),
    }));
  }

  #fold(text) {
    return text.replace(/[A-Z]|\P{ASCII}/gu, (each) => this.#folding[each] ?? each.toLowerCase());
  }

  /** Pair a text with its folded form, in which each character keeps its place. */
  #both(text) {
    return { text, folded: this.#fold(text) };
  }

  /** Return the pages that have every word of a query, the best first, each with its sections that have any. */
  search(query) {
    const typed = query.normalize("NFC").trim();
    // The singular finds the plural too.
    const words = this.#fold(typed).split(/[\s,，、。"“”「」《》]+/).filter(Boolean).map((word) => word.replace(/(?<=[a-z]{3}[^s])s$/, ""));
    const has = (part, word) => places(part.folded, word).length > 0;
    const within = (section, word) => has(section.heading, word) || has(section.body, word);
    const found = [];
    for (const { path, title, sections } of words.length ? this.#pages : []) {
      if (!words.every((word) => has(title, word) || sections.some((section) => within(section, word)))) continue;
      const met = sections.filter((section) => words.some((word) => within(section, word)));
      const ranked = (met.length ? met : sections.slice(0, 1))
        .map((section) => ({ ...section, score: score(section, words, typed) }))
        .sort((one, other) => other.score - one.score);
      found.push({
        path,
        title: title.text,
        score: ranked[0].score + Math.log(ranked.length) + 8 * words.filter((word) => has(title, word)).length,
        sections: ranked.map(({ anchor, heading, body }) => ({ anchor, heading: heading.text, runs: excerpt(body, words) })),
      });
    }
    return found.sort((one, other) => other.score - one.score);
  }
}
