// The files that the build wrote under find/: the Python reader's own tables, and the months.
// The reader's modules in this folder mirror those of the same names in lishu.dates.

/** A pattern that is used in Python's four ways. A match is its named groups, with `text` for the whole. */
class Pattern {
  constructor(source) {
    this.whole = new RegExp(`^(?:${source})$`, "u");
    this.opening = new RegExp(`^(?:${source})`, "u");
    this.anywhere = new RegExp(source, "u");
    this.everywhere = new RegExp(source, "gu");
  }

  fullmatch(text) { return groups(this.whole.exec(text)); }
  match(text) { return groups(this.opening.exec(text)); }
  search(text) { return groups(this.anywhere.exec(text)); }
  replace(text, by = "") { return text.replace(this.everywhere, by); }
}

function groups(found) {
  return found && { ...found.groups, text: found[0] };
}

function revive(_key, value) {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  // Without a prototype, a typed word such as "constructor" is found in no table.
  return "pattern" in value ? new Pattern(value.pattern) : Object.setPrototypeOf(value, null);
}

function record(fields, values) {
  return Object.fromEntries(fields.map((field, place) => [field, values[place]]));
}

function reignsBySpelling(eras) {
  const index = Object.create(null);
  for (const row of eras.reigns) {
    const reign = record(eras.reign_fields, row);
    for (const written of reign.spellings) (index[written] ??= []).push(reign);
  }
  return index;
}

function monthsByYear(table) {
  const years = new Map();
  for (const [year, { system, first_jdn, months }] of Object.entries(table.years)) {
    let next = first_jdn;
    years.set(Number(year), months.map(([kind, days]) => {
      const first = next;
      next += days;
      return { ...record(table.kind_fields, table.kinds[kind]), year: Number(year), system, days, first, last: next - 1 };
    }));
  }
  return years;
}

export let spelling, grammar, wording, names, eras, calendar;

/** Load the tables, once, before any date is read. `readText` resolves a file's name to its text. */
export async function loadData(readText) {
  const [words, eraTable, monthTable] = await Promise.all(
    ["words.json", "eras.json", "months.json"].map(async (name) => JSON.parse(await readText(name), revive)),
  );
  ({ spelling, grammar, wording, names } = words);
  eras = { spells: eraTable.spells, reigns: reignsBySpelling(eraTable), dynasties: eraTable.dynasties };
  calendar = { ...monthTable, years: monthsByYear(monthTable) };
}
