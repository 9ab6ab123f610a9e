// The texts of a spreadsheet's cells.
import { InputError } from "../../support/errors.js";
import { MOST_ITEM_CHARACTERS, TOO_LONG } from "./bounds.js";

/** Excel writes a character that XML cannot hold as _x000D_. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Joins the runs of a text that has several styles. A guide to pronunciation, in `rPh`, is not part of it. */
export class RichText {
  private runs = "";
  private before = "";

  open(tag: string): void {
    if (tag === "rPh") this.before = this.runs;
  }

  close(tag: string, text: string): void {
    if (tag === "t") this.runs += text;
    if (tag === "rPh") this.runs = this.before;
    if (this.runs.length > MOST_ITEM_CHARACTERS) throw new InputError(`In the spreadsheet, ${TOO_LONG}.`);
  }

  take(): string {
    const text = unescaped(this.runs);
    this.runs = "";
    return text;
  }
}
