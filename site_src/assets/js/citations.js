// Writes a citation in each format. A subject is what is cited:
// { key, chinese, western, almanac, system, version, issued, url, accessed }.
// `issued` and `accessed` are Dates, in the reader's own time.

const AUTHOR = "lishu";

function title({ chinese, western }) {
  return `${chinese} = ${western}`;
}

function container({ chinese, almanac }) {
  // A whole year is cited by its almanac's title, which need not be said twice.
  return chinese === almanac ? "曆書 lishu" : almanac;
}

function note({ system, version }) {
  return `Computed by ${system}, lishu version ${version}`;
}

function dateParts(date) {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()];
}

function inFigures(date, separator) {
  return dateParts(date).map((part) => String(part).padStart(2, "0")).join(separator);
}

function inWords(date) {
  return date.toLocaleDateString("en-US", { dateStyle: "long" });
}

/** A note, since that is where a historian cites a date. */
function chicago(subject) {
  const within = subject.chinese === subject.almanac ? "" : `in ${subject.almanac}, `;
  return `“${title(subject)},” ${within}computed by ${subject.system}, ${AUTHOR}, version ${subject.version}, `
    + `${inWords(subject.issued)}, accessed ${inWords(subject.accessed)}, ${subject.url}.`;
}

function bibtex(subject) {
  const escaped = (text) => text.replace(/[#$%&_{}]/g, "\\$&");
  const fields = {
    author: `{${AUTHOR}}`,
    title: `{${escaped(title(subject))}}`,
    howpublished: escaped(container(subject)),
    note: escaped(note(subject)),
    version: escaped(subject.version),
    // BibTeX reads the year, and biblatex the date.
    year: subject.issued.getFullYear(),
    date: inFigures(subject.issued, "-"),
    url: subject.url,
    urldate: inFigures(subject.accessed, "-"),
  };
  const lines = Object.entries(fields).map(([name, value]) => `  ${name} = {${value}}`);
  return `@misc{${subject.key},\n${lines.join(",\n")}\n}`;
}

function ris(subject) {
  const fields = {
    TY: "ELEC",
    AU: AUTHOR,
    TI: title(subject),
    T2: container(subject),
    ET: subject.version,
    PY: subject.issued.getFullYear(),
    DA: inFigures(subject.issued, "/"),
    N1: note(subject),
    UR: subject.url,
    Y2: inFigures(subject.accessed, "/"),
    ER: "",
  };
  return Object.entries(fields).map(([tag, value]) => `${tag}  - ${value}\n`).join("");
}

function cslJson(subject) {
  const item = {
    "id": subject.key,
    "type": "webpage",
    "author": [{ literal: AUTHOR }],
    "title": title(subject),
    "container-title": container(subject),
    "version": subject.version,
    "issued": { "date-parts": [dateParts(subject.issued)] },
    "note": note(subject),
    "URL": subject.url,
    "accessed": { "date-parts": [dateParts(subject.accessed)] },
  };
  const lines = Object.entries(item).map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  return `[{\n${lines.join(",\n")}\n}]`;
}

export const FORMATS = [
  { name: "Chicago", write: chicago, prose: true },
  { name: "Permalink", write: (subject) => subject.url },
  { name: "BibTeX", write: bibtex },
  { name: "RIS", write: ris },
  { name: "CSL-JSON", write: cslJson },
];
