// Small files for the readers' tests, and a short way to say what was read from one.
import { strToU8, zipSync } from "fflate";
import { readInstance } from "kcsp";

/** Such as ["a>b 2 red+blue"]. An undirected edge has "-" between its ends. */
export function edgesIn(file, options) {
  const { graph } = readInstance(file, options);
  const link = graph.directed ? ">" : "-";
  return graph.edges().map(({ from, to, cost, colours }) => `${from}${link}${to} ${cost} ${colours.join("+")}`.trim());
}

export const notesOn = (file, options) => readInstance(file, options).notes.join("\n");

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

/** A row of a sheet. A string is an inline text, and an array holds the XML of one cell. */
export function sheetRow(...cells) {
  const xml = cells.map((cell) => {
    if (Array.isArray(cell)) return cell[0];
    return typeof cell === "number" ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  });
  return `<row>${xml.join("")}</row>`;
}

/** An .xlsx file. `sheets` has the rows by the sheet's name. Style 1 is a date, and a sheet called Hidden is hidden. */
export function workbook(sheets, sharedTexts = "") {
  const names = Object.keys(sheets);
  const link = (id, type) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${id}.xml"/>`;
  const entry = (name, i) => `<sheet name="${name}" r:id="s${i}" state="${name === "Hidden" ? "hidden" : "visible"}"/>`;
  const links = [
    link("texts", "sharedStrings"),
    link("styles", "styles"),
    ...names.map((_, i) => link(`s${i}`, "worksheet")),
  ];
  return zipOf({
    "xl/workbook.xml": `<workbook><sheets>${names.map(entry).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/texts.xml": `<sst>${sharedTexts}</sst>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/s${i}.xml`,
        `<worksheet><sheetData>${sheets[name].join("")}</sheetData></worksheet>`,
      ]),
    ),
  });
}
