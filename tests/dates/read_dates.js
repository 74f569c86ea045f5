// Runs the browser's reader under node: `node read_dates.js FOLDER`, where FOLDER holds the finder's data.
// Reads a JSON list of [text, calendar, court], and prints for each its matches or its error, and its row.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { attempt, findDate, loadData } from "../../site_src/assets/js/dates/index.js";
import { asRow } from "../../site_src/assets/js/rows.js";

function outcome([text, style, court]) {
  const found = attempt(() => findDate(text, { style, court }));
  if (Array.isArray(found)) return { matches: found, row: asRow({ text, matches: found }) };
  return { error: found.kind, message: found.message, row: asRow({ text, error: found }) };
}

await loadData((name) => readFileSync(join(process.argv[2], name), "utf8"));
console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(outcome)));
