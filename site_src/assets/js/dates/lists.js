// What Python's lists and strings do of themselves.

/** Keep the first of each value, comparing records by their contents. */
export function distinct(items) {
  const seen = new Set();
  return items.filter((item) => !seen.has(JSON.stringify(item)) && seen.add(JSON.stringify(item)));
}

/** Return the first item with the least measure. */
export function least(items, measure) {
  return items.reduce((best, item) => (measure(item) < measure(best) ? item : best), items[0]);
}

/** Put the items that pass a test before the others, and keep their order otherwise. */
export const firstThose = (items, test) => [...items.filter(test), ...items.filter((item) => !test(item))];
export const orElse = (items, others) => (items.length ? items : others());

// A rare character takes two places in a string, so texts are cut and counted by their characters.
export const length = (text) => [...text].length;
export const slice = (text, start, end) => [...text].slice(start, end).join("");
export const isAscii = (text) => /^\p{ASCII}*$/u.test(text);
export const count = (text, mark) => text.split(mark).length - 1;
