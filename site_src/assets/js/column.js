// The finder's column of dates: one a line, answered in a table that can be copied back beside them.

import { copyText } from "./clipboard.js";
import { attempt, findDate } from "./dates/index.js";
import { printable } from "./dates/reading.js";
import { element } from "./element.js";
import { link, showFailure } from "./matches.js";
import { asRow, cellsOf, HEADINGS, remarksOf } from "./rows.js";
import { spellDates } from "./western-dates.js";

const MOST_LINES = 10000, ROWS_SHOWN = 500, LINES_A_TURN = 500;

function answer(text, options) {
  if (!text.trim()) return { text };
  const outcome = attempt(() => findDate(text, options));
  return Array.isArray(outcome) ? { text, matches: outcome } : { text, error: outcome };
}

function showRows({ text, matches = [], error }) {
  const cell = (content, attributes = {}) => element("td", attributes, content), columns = HEADINGS.length - 1;
  const rows = matches.map((match, at) => {
    const [date, calendar, reignDate, ...rest] = cellsOf(match).map((each) => each.replace(" to ", " to\n"));
    const western = /^(-|0000)/.test(match.date) ? spellDates(match.date, match.span?.last_date).replace(" (Julian)", "") : date;
    return element("tr", {}, cell(at ? "or" : printable(text)), cell(link(match.url, western)), cell(calendar),
      cell(reignDate, { lang: "zh-Hant" }), ...rest.map((each) => cell(each)));
  });
  if (error) rows.push(element("tr", {}, cell(printable(text)), cell("No date", { colspan: columns - 1 })));
  const notes = error?.message ?? remarksOf(matches);
  return notes ? [...rows, element("tr", { class: "notes" }, cell(element("p", {}, notes), { colspan: columns }))] : rows;
}

function showTable(answers) {
  return element("table", {},
    element("thead", {}, element("tr", {}, ...HEADINGS.slice(0, -1).map((name) => element("th", { scope: "col" }, name)))),
    element("tbody", {}, ...answers.slice(0, ROWS_SHOWN).flatMap(showRows)));
}

function summary(answers) {
  const failed = answers.filter(({ error }) => error).length, several = answers.filter(({ matches }) => matches?.length > 1).length;
  return [
    `${answers.filter(({ matches }) => matches).length} converted`,
    several && `${several} with several readings`,
    failed && `${failed} refused`,
    answers.length > ROWS_SHOWN && `the first ${ROWS_SHOWN} lines shown, and all copied`,
  ].filter(Boolean).join(", ");
}

/** Set the column's form to work. `ready` resolves once dates can be read, and `options` gives those in force. */
export function startColumn(form, ready, options) {
  const status = form.querySelector("[role=status]"), output = form.querySelector("#rows"), copied = form.querySelector("#copied");
  const { lines: box, copy } = form.elements;
  let latest;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    latest = event;
    const lines = box.value.replace(/\n$/, "").split("\n"), answers = [];
    copy.hidden = true;
    status.textContent = "";
    if (lines.length > MOST_LINES) {
      output.replaceChildren(showFailure("Too many lines", `The limit is ${MOST_LINES}. Paste fewer, or use the command “lishu convert”.`));
      return;
    }
    await ready;
    for (const line of lines) {
      if (answers.push(answer(line, options())) % LINES_A_TURN) continue;
      status.textContent = `${answers.length} of ${lines.length}…`;
      await new Promise((resume) => setTimeout(resume));
      if (latest !== event) return;
    }
    output.replaceChildren(showTable(answers));
    copied.textContent = answers.map(asRow).join("\n");
    status.textContent = `${summary(answers)}.`;
    copy.hidden = false;
  });
  copy.addEventListener("click", async () => {
    status.textContent = await copyText(copied) ? "Copied: one row a line, to paste beside your column." : "The browser refused to copy.";
  });
}
