// The files that the build wrote under find/: the Python reader's own tables and names, and the almanacs.
// The reader's modules in this folder mirror those of the same names in lishu.dates.

import { Pattern } from "./patterns.js";

function revive(_key, value) {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  if ("pattern" in value) return new Pattern(value.pattern);
  if ("fields" in value) return value.rows.map((row) => Object.fromEntries(value.fields.map((field, at) => [field, row[at]])));
  // Without a prototype, a typed word such as "constructor" is found in no table.
  return Object.setPrototypeOf(value, null);
}

/** Put the records themselves in place of the numbers and keys by which they name one another. */
function link(table) {
  table.houses = new Map(table.dynasties.map((dynasty) => [dynasty.key, dynasty]));
  for (const era of table.eras) {
    era.dynasty = table.houses.get(era.dynasty);
    era.court = era.dynasty.court;
    era.nameless = era.marks.includes("nameless");
  }
  for (const reign of table.reigns) {
    reign.spells = reign.spells.map((place) => table.eras[place]);
    [reign.era] = reign.spells;
    reign.years = { first: reign.era.years.first, last: reign.spells.at(-1).years.last };
    reign.default = reign.era.marks.includes("default");
  }
  const indexes = { dynasty_names: "dynasties", ruler_names: "rulers", era_names: "reigns", latin_era_names: "reigns" };
  for (const [name, things] of Object.entries(indexes)) {
    for (const spelt in table[name]) table[name][spelt] = table[name][spelt].map((place) => table[things][place]);
  }
  return table;
}

export let spelling, grammar, vocabulary, wording, counting, history, built;

/** Load the tables, once, before any date is read. `readText` resolves a file's name to its text. */
export async function loadData(readText) {
  const [words, eras, months] = await Promise.all(
    ["words.json", "eras.json", "months.json"].map(async (name) => JSON.parse(await readText(name), revive)),
  );
  ({ spelling, grammar, vocabulary, wording, counting } = words);
  history = link(eras);
  built = months;
}
