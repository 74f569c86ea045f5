// The Python reader's patterns, used in Python's ways. A match is its named groups, with `text` for the whole.

/** Fill in a sentence or a template. */
export function say(template, values) {
  return template.replace(/\{(\w+)\}/g, (_whole, name) => values[name]);
}

function parts(text, groups = {}) {
  return { ...Object.fromEntries(Object.entries(groups).map(([name, value]) => [name, value ?? ""])), text };
}

export class Pattern {
  #compiled = new Map();

  constructor(source) { this.source = source; }

  #regex(before, after, flags = "") {
    const key = before + after + flags;
    if (!this.#compiled.has(key)) this.#compiled.set(key, new RegExp(`${before}(?:${this.source})${after}`, `su${flags}`));
    return this.#compiled.get(key);
  }

  #find(text, before, after) {
    const found = this.#regex(before, after).exec(text);
    return found && parts(found[0], found.groups);
  }

  fullmatch(text) { return this.#find(text, "^", "$"); }
  match(text) { return this.#find(text, "^", ""); }
  search(text) { return this.#find(text, "", ""); }

  /** Return each match with the text before it and after it. */
  splits(text) {
    return [...text.matchAll(this.#regex("", "", "g"))].map(({ 0: found, index }) => (
      [text.slice(0, index), found, text.slice(index + found.length)]));
  }

  /** Replace every match by a function of its groups, or by a text in which {name} is a group. */
  replace(text, by = "") {
    return text.replace(this.#regex("", "", "g"), (found, ...rest) => {
      const groups = parts(found, typeof rest.at(-1) === "object" ? rest.at(-1) : {});
      return typeof by === "string" ? say(by, groups) : by(groups);
    });
  }
}

export function rewritten(text, rules) {
  return rules.reduce((sofar, [pattern, template]) => pattern.replace(sofar, template), text);
}
