// An .xlsx file: a zip archive of XML parts that hold the list of sheets, the shared texts, the styles and the cells.
import { InputError, quote } from "../../support/errors.js";
import { MOST_COLUMNS, TOO_WIDE } from "./bounds.js";
import { foreignArchive } from "./foreign.js";
import { RichText, unescaped } from "./rich-text.js";
import type { CellKind, Rows, RowVisitor } from "./types.js";
import { XmlStream, type XmlAttributes, type XmlHandlers } from "./xml.js";
import { Zip } from "./zip.js";

export interface Sheet extends Rows {
  name: string;
  hidden: boolean;
}

/** The built-in number formats that show a date. */
const DATE_FORMATS = ["14", "15", "16", "17", "22"];
const DAY_ZERO = Date.UTC(1899, 11, 30);
const MOST_SHEETS = 1000;

/** The column of a cell such as "AB12", counting from 0. */
const columnOf = (reference: string): number =>
  [...reference.replace(/[^A-Z]/g, "")].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;

export class Workbook {
  readonly sheets: Sheet[] = [];
  private readonly zip: Zip;
  private readonly texts: string[] = [];
  private readonly styleIsDate: boolean[] = [];

  constructor(bytes: Uint8Array) {
    this.zip = new Zip(bytes);
    if (!this.zip.has("xl/workbook.xml")) throw foreignArchive(this.zip.names);
    const worksheets = new Map<string | undefined, string>();
    this.parse("xl/_rels/workbook.xml.rels", {
      open: (_, { Id, Type = "", Target = "" }) => {
        const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
        if (Type.endsWith("/worksheet") && worksheets.size < MOST_SHEETS) worksheets.set(Id, path);
        if (Type.endsWith("/sharedStrings") && this.texts.length === 0) this.readTexts(path);
        if (Type.endsWith("/styles") && this.styleIsDate.length === 0) this.readStyles(path);
      },
    });
    this.parse("xl/workbook.xml", {
      open: (tag, markup) => {
        const path = worksheets.get(Object.entries(markup).find(([key]) => key.endsWith(":id"))?.[1]);
        if (tag !== "sheet" || !path || this.sheets.length >= MOST_SHEETS) return;
        const { name = "", state = "visible" } = markup;
        const place = (row: number): string => `Sheet ${quote(name)}, row ${row}`;
        this.sheets.push({ name, hidden: state !== "visible", place, each: (visit) => this.readRows(path, visit) });
      },
    });
  }

  private parse(path: string, handlers: XmlHandlers, done = (): boolean => false): void {
    const xml = new XmlStream(handlers, () => `The spreadsheet's part ${quote(path)}`);
    if (this.zip.read(path, (text) => xml.write(text) && done())) xml.close();
  }

  private readTexts(path: string): void {
    const text = new RichText();
    this.parse(path, {
      open: (tag) => text.open(tag),
      close: (tag, content) => (tag === "si" ? this.texts.push(text.take()) : text.close(tag, content)),
    });
  }

  private readStyles(path: string): void {
    const dates = new Set(DATE_FORMATS);
    let inCellStyles = false;
    this.parse(path, {
      open: (tag, { numFmtId = "", formatCode = "" }, depth) => {
        if (depth === 2) inCellStyles = tag === "cellXfs";
        const code = formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\.|general|standard/gi, "");
        if (tag === "numFmt" && /[dy]/i.test(code) && dates.size < MOST_COLUMNS) dates.add(numFmtId);
        if (tag === "xf" && inCellStyles) this.styleIsDate.push(dates.has(numFmtId));
      },
    });
  }

  private cellOf({ t: type = "n", s: style }: XmlAttributes, value?: string, formula?: string): [string, CellKind?] {
    if (formula !== undefined && !value && type !== "str") return [`=${formula}`, "broken"];
    if (!value) return [""];
    if (type === "s") return [this.texts[Number(value)] ?? ""];
    if (type === "b") return [value === "1" || value === "true" ? "TRUE" : "FALSE"];
    if (type === "e") return [value, "broken"];
    if (type !== "n" || !Number.isFinite(Number(value))) return [unescaped(value)];
    // A spreadsheet turns a typed 1.5 or 1/2 into a date, whose number of days would be a wrong cost.
    const date = this.styleIsDate[Number(style)] && new Date(DAY_ZERO + Number(value) * 86_400_000).toJSON();
    if (date) return [date.replace(/T00:00:00\.000Z$/, "")];
    return [/^\d+$/.test(value) ? value : String(Number(Number(value).toPrecision(15))), "number"];
  }

  private readRows(path: string, visit: RowVisitor): void {
    const inline = new RichText();
    let [cells, kinds]: [string[], CellKind[]] = [[], []];
    let cell: { markup: XmlAttributes; value?: string; formula?: string } = { markup: {} };
    let [row, column] = [0, -1];
    let done = false;
    const open = (tag: string, markup: XmlAttributes): void => {
      if (tag === "row") [cells, kinds, row, column] = [[], [], Number(markup.r ?? row + 1), -1];
      else if (tag === "c") [cell, column] = [{ markup }, markup.r ? columnOf(markup.r) : column + 1];
      else inline.open(tag);
    };
    const close = (tag: string, content: string): void => {
      if (tag === "v") cell.value = content;
      else if (tag === "f") cell.formula = content;
      else if (tag === "is") cell.value = inline.take();
      else if (tag === "row") done ||= cells.length > 0 && Boolean(visit(cells, row, kinds));
      else if (tag !== "c") inline.close(tag, content);
      else {
        const [text, kind] = this.cellOf(cell.markup, cell.value, cell.formula);
        if (!text.trim()) return;
        if (column < 0 || column >= MOST_COLUMNS) throw new InputError(`Row ${row}: ${TOO_WIDE}.`);
        while (cells.length < column) cells.push("");
        [cells[column], kinds[column]] = [text.trim(), kind];
      }
    };
    this.parse(path, { open, close }, () => done);
  }
}
