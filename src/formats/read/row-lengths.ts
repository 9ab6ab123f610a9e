// A delimiter inside a value that has no quotes shifts the rest of its row.
import { InputError, quote } from "../../support/errors.js";
import { firstRows } from "./header.js";
import type { Layout } from "./layout.js";

/** Refuses a row that has values beyond the last column that has a name. */
export function checkWidth({ body, headers, hasHeader }: Layout, width: number, cells: string[], line: number): void {
  const { delimiter } = body;
  if (!delimiter || !cells.slice(width).some(Boolean) || (cells.length <= headers.length && delimiter !== ",")) return;
  const sample = firstRows(body, 100);
  const named = hasHeader && sample.length > 1 && sample.every((row) => row.cells.length === headers.length + 1);
  const advice = named
    ? "If each row starts with a row name, give that column a header"
    : `Put quotes around a value that contains ${quote(delimiter)}`;
  const fault = `has more values than the ${hasHeader ? "header" : "first row"}'s ${width}`;
  throw new InputError(`${body.place(line)}: ${quote(cells.join(delimiter))} ${fault}. ${advice}.`);
}

/** Watches for a cost such as 1,200 that its comma has split, in a row that is thus longer than others. */
export class SplitCosts {
  private shortest = Infinity;
  private suspect?: { cells: string[]; line: number };

  constructor(private readonly cost: number) {}

  see(cells: string[], line: number): void {
    const { cost } = this;
    if (cells.length < this.shortest) this.shortest = cells.length;
    if (cells.length <= (this.suspect?.cells.length ?? 0) || cells[cost + 1]?.length !== 3) return;
    if (/^\d{1,3},\d{3}$/.test(`${cells[cost]},${cells[cost + 1]}`)) this.suspect = { cells, line };
  }

  notes(): string[] {
    if (!this.suspect || this.suspect.cells.length <= this.shortest) return [];
    const [whole, rest] = this.suspect.cells.slice(this.cost);
    return [
      `Line ${this.suspect.line}: the cost is read as ${whole}. If ${whole},${rest} is one number, put quotes around it.`,
    ];
  }
}
